// What a Receiver shares with the stores, the Reconciler and Orders. Those are bundled apart from it,
// so they meet through shared symbols, never through `instanceof`.
import type { Delivery } from "../event/base.js";
import type { Source } from "../generated/constants.js";
import type { WebhookEvent } from "../generated/events.js";
import type { Operation, Parameter, TABLES, Trouble } from "../generated/statements.js";
import type { Action, Happened, Notice, StoreKind, Via } from "../generated/steps.js";
import type { Reply } from "./adapter.js";
import type { DrainResult, Inbox, InboxEntry } from "./inbox.js";

/** A Receiver keeps its `Dispatcher` under this. */
export const DISPATCHER: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.dispatcher");
/** A store that keeps its marks in a table keeps its `Database` under this. */
export const DATABASE: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.database");
export const IN_MEMORY: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.inMemory");

export type Awaitable<T> = T | PromiseLike<T>;
export type Values = { readonly [_ in Parameter]?: string | number };
export type Rows = readonly Record<string, unknown>[];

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

/** An event on its way into a Receiver. */
export interface Arrival {
  /** The event's share of an attempt's facts, packed for the engine. */
  readonly facts: string;
  /** The type that an `UNKNOWN` event was sent as, if we know it. */
  readonly intendedType: string | null;
  readonly marks: readonly string[];
  readonly event: WebhookEvent;
}

/** An inbox entry on its way into a Receiver. */
export interface StoredArrival {
  /** It is `event.key`, unless a release that read the event otherwise saved it. */
  readonly key: string;
  /** Undefined if the entry is damaged. */
  readonly arrival: Arrival | undefined;
  readonly needsOwnHandler: boolean;
  readonly ageSeconds: number;
}

/** What one of the library's own handlers gets, inside the event's transaction. */
export interface Handling {
  readonly event: WebhookEvent;
  /** As the user's handlers get it. */
  readonly tx: unknown;
  readonly query: Transaction["query"];
  /** Waits for what a user's function returned, and refuses work that was never started. */
  finish(result: unknown): Awaitable<void>;
}

/** A handler of the library's own. It runs before the user's. */
export type BuiltIn = (handling: Handling) => Awaitable<void>;

/** All that a Receiver is behind its public methods. */
export interface Dispatcher {
  readonly source: Source;
  /** The store's, in seconds. */
  readonly retention: number;
  readonly isInMemory: boolean;
  readonly hasInbox: boolean;
  readonly database: Database | undefined;
  /** Takes an event from a request or the API to its outcome. It never rejects. */
  deliver(arrival: Arrival, via: "request" | "api"): Promise<Reply>;
  /** Whether any of the event's marks is done. False if the store cannot say. */
  isHandled(arrival: Arrival): Promise<boolean>;
  /** Tells `autoDrain` of a `confirm`. Wait for it before answering. */
  wake(): Awaitable<void>;
  /** From now on, a call from inside a handler is known for one, even on the default store. */
  expectNesting(): void;
  readonly hasBuiltIns: boolean;
  addBuiltIn(type: string, handler: BuiltIn): void;
  /** The transaction of the handler that is calling, if it is one of this receiver's. */
  openTransaction(): Transaction | undefined;
  log(level: "warn" | "error", text: string): void;
  /** For the command line. */
  findEntry(key: string): Promise<InboxEntry | undefined>;
}

export const dispatcherOf = (receiver: unknown): Dispatcher | undefined =>
  Object(receiver)[DISPATCHER];

/** How an attempt ended. */
export interface LastStep {
  readonly action: Action;
  readonly code: string;
}

/** While `left` is above 0, a drain asks for the entry that is due at `offset`. */
export interface Drain extends DrainResult {
  readonly left: number;
  readonly offset: number;
}

/** What an inbox needs of its Receiver, which has the engine. */
export interface InboxOwner {
  readonly source: Source;
  reread(body: Uint8Array, delivery: Delivery): Arrival;
  /** It rejects if the entry cannot be taken. */
  attempt(entry: StoredArrival, via: Via): Promise<LastStep>;
  drainAfter(drain: Drain, step: LastStep, isRepeat: boolean): Drain;
  notice(name: Notice, error: unknown): void;
}

export interface OpenInbox {
  readonly inbox: Inbox;
  find(key: string): Promise<InboxEntry | undefined>;
  /** Waits for the `defer` function, for as long as for the store. */
  enqueue(call: () => unknown): Promise<unknown>;
  /** For `autoDrain`. `host` is the request's context, and the reply waits for the result. */
  wake(host: unknown, hasStored: boolean): Awaitable<void>;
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
  lend(borrower: Borrower): Awaitable<{ readonly error: unknown } | undefined>;
}

/** What a step's operation may need to know of an attempt. Times are in seconds. */
export interface Particulars {
  readonly source: Source;
  readonly entryKey: string;
  readonly usesSpareKey: boolean;
  readonly mark: string;
  readonly token: string;
  readonly lease: number;
  readonly ttl: number;
  readonly event: WebhookEvent | undefined;
  readonly hasOwnHandler: boolean;
  readonly reason: string;
  readonly errorName: string;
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
  valuesFor(operation: Operation, attempt: Particulars): Values;
  query(operation: Operation, values: Values): Promise<Rows>;
  /** Commits if `work` returns, and rolls back if it throws. */
  transact(work: (open: Transaction) => Awaitable<void>, takesTurn: boolean): Promise<void>;
  /** What an error of `transact` means. */
  judge(error: unknown): Happened;
  /** What a handler's error means to the database, if anything. */
  troubleOf(error: unknown): Trouble | undefined;
  openInbox(owner: InboxOwner): OpenInbox;
}
