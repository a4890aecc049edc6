// Drizzle. Its driver's adapter holds the transaction and lends it, because Drizzle leaks a
// connection whose BEGIN fails, and lets one that is lost end the process.

import { hasMethods } from "../../options.js";
import type { Awaitable } from "../../receiver/seam.js";
import type { Client, TransactingClient } from "./client.js";
import { standIn } from "./stand-in.js";

interface Session {
  readonly client?: unknown;
  transaction(work: (tx: Transaction) => unknown): unknown;
}

interface Transaction {
  readonly session: object;
}

interface Drizzle {
  readonly session: Session;
}

export const isDrizzle = (given: unknown): given is Drizzle =>
  hasMethods(given, "select", "transaction") && hasMethods(Object(given).session, "transaction");

type Work = (tx: unknown) => unknown;

/** As much of every driver as Drizzle needs to believe that it has begun a transaction. */
const IDLE_DRIVER = {
  query: async () => [{}],
  begin: (work: Work) => work(IDLE_DRIVER),
  transaction: (work?: Work) => ({ deferred: work }),
};

/** Has Drizzle make its own transaction object, whose statements go to `driver`. */
function transactionOn(session: Session, driver: unknown, client: Client): Awaitable<Transaction> {
  const idle: Session = Object.create(session, { client: { value: IDLE_DRIVER, writable: true } });
  const connected = (tx: Transaction) => {
    Object.assign(tx.session, { client: driver, tx: driver });
    return tx;
  };
  if (client.isSynchronous) return connected(idle.transaction((tx) => tx) as Transaction);
  return new Promise((resolve, reject) => {
    // The callback never ends, so that Drizzle sends no COMMIT of its own.
    const keepOpen = (tx: Transaction) => new Promise(() => resolve(connected(tx)));
    Promise.resolve(idle.transaction(keepOpen)).catch(reject);
  });
}

export function drizzleClient({ session }: Drizzle, driver: TransactingClient): TransactingClient {
  return {
    ...driver,
    lend(tx, loan, run) {
      const made = transactionOn(session, standIn(tx, loan), driver);
      return made instanceof Promise ? made.then(run) : run(made);
    },
  };
}
