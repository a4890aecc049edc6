// Gives the handlers their `tx`, and takes it back when they end. Every client passes through here.
import { type Awaitable, type Borrower, drive, type Steps } from "../../receiver/seam.js";
import type { Client } from "./client.js";
import { Loan } from "./loan.js";
import { standIn } from "./stand-in.js";

// Read early, before an app's tests can fake it. Vercel's edge has a `setImmediate` that throws.
const soon: (wake: () => void) => unknown = /* @__PURE__ */ (() =>
  (!("EdgeRuntime" in globalThis) && Reflect.get(globalThis, "setImmediate")) || setTimeout)();

function* forOneEvent(client: Client, tx: unknown, borrower: Borrower): Steps<void> {
  const loan = new Loan(client, tx, (text) => borrower.warn(text));
  const run = (lent: unknown) => borrower.run(lent);
  try {
    yield client.lend ? client.lend(tx, loan, run) : run(standIn(tx, loan));
    // A call that was made but not awaited can need a few promises' time to reach `tx`.
    if (!client.isSynchronous) yield new Promise<void>((wake) => soon(wake));
  } catch (error) {
    loan.hasFailed = true;
    throw error;
  } finally {
    yield loan.end();
  }
  if (loan.reasonToRollBack) throw loan.reasonToRollBack;
}

/** When this ends, nothing of the handlers' is under way, and they can send nothing more. */
export const lend = (client: Client, tx: unknown, borrower: Borrower): Awaitable<void> =>
  drive(forOneEvent(client, tx, borrower));
