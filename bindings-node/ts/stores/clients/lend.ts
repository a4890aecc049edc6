// Gives the handlers their `tx`.
import type { Awaitable } from "../../receiver/seam.js";
import type { Client } from "./client.js";

export interface Borrower {
  /** Runs the handlers. */
  run(tx: unknown): Awaitable<void>;
  /** Logs a set-up that weakens the promise, once. The text names the fix. */
  warn(text: string): void;
}

export function lend(_client: Client, tx: unknown, borrower: Borrower): Awaitable<void> {
  return borrower.run(tx);
}
