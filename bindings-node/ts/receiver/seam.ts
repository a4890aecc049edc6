// What a Receiver shares with the stores, the Reconciler and Orders. Those are bundled apart from it,
// so they meet through shared symbols, never through `instanceof`.
import { invalidOption } from "../errors.js";
import type { Operation, Parameter, TABLES, Trouble } from "../generated/statements.js";
import type { Happened, StoreKind } from "../generated/steps.js";
import type { Dispatcher } from "./dispatcher.js";

/** A Receiver keeps its `Dispatcher` under this. */
export const DISPATCHER: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.dispatcher");
/** A store that keeps its marks in a table keeps its `Database` under this. */
export const DATABASE: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.database");
export const IN_MEMORY: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.inMemory");

export type Awaitable<T> = T | PromiseLike<T>;
export type Values = { readonly [_ in Parameter]?: string | number };
export type Rows = readonly Record<string, unknown>[];
/** Anything can be thrown, even `undefined`. */
export type Failure = { readonly error: unknown };

/** Empty if there is none. */
export const answerIn = (rows: unknown): string => String((rows as Rows)[0]?.answer ?? "");

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";

export type Steps<T> = Generator<unknown, T, unknown>;

/** Runs `steps`, and waits only for what it yields that is pending. So it suits SQLite too. */
export function drive<T>(steps: Steps<T>, from = steps.next()): Awaitable<T> {
  let next = from;
  while (!next.done && !isThenable(next.value)) next = steps.next(next.value);
  if (next.done) return next.value;
  return Promise.resolve(next.value).then(
    (value) => drive(steps, steps.next(value)),
    (error) => drive(steps, steps.throw(error)),
  );
}

export function dispatcherOf(receiver: unknown): Dispatcher {
  const dispatcher = Object(receiver)[DISPATCHER];
  if (!dispatcher) throw invalidOption("receiver", "a Receiver");
  return dispatcher;
}

export interface Borrower {
  /** Runs the handlers. */
  run(tx: unknown): Awaitable<void>;
  /** Logs a set-up that weakens the promise, once. The text names the fix. */
  warn(text: string): void;
}

/** Each method throws once the transaction is over. */
export interface Transaction {
  /** In a batch, an operation that gives rows runs at once, and any other at the commit. */
  query(operation: Operation, values: Values): Awaitable<Rows>;
  /** Gives the handlers their `tx`. If they fail, it gives their error. */
  lend(borrower: Borrower): Awaitable<Failure | undefined>;
}

/** One namespace of our tables. `Tx` is what the handlers get. */
export interface Database<Tx = unknown> {
  /** Only for its type. */
  readonly tx?: Tx;
  readonly kind: StoreKind;
  readonly dialect: string;
  readonly isDriver: boolean;
  /** Whether a transaction must end before any other code runs. */
  readonly isSynchronous: boolean;
  /** Whether one open transaction keeps every other statement waiting. */
  readonly isExclusive: boolean;
  /** The client that the user gave. */
  readonly address: object;
  readonly namespace: string;
  /** Seconds that a copy waits for the first. */
  readonly timeout: number;
  /** Has a table made before the next operation. */
  require(table: keyof typeof TABLES): void;
  addInbox(source: string): void;
  query(operation: Operation, values: Values): Promise<Rows>;
  /** Commits if `work` returns, and rolls back if it throws. */
  transact(work: (open: Transaction) => Awaitable<void>, takesTurn: boolean): Promise<void>;
  /** What an error of `transact` means. */
  judge(error: unknown): Happened;
  /** What a handler's error means to the database, if anything. */
  troubleOf(error: unknown): Trouble | undefined;
}
