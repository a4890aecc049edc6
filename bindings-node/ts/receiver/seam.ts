// What a Receiver shares with the stores and the Reconciler. Those are bundled apart from it, so
// they meet through shared symbols, never through `instanceof`.
import type { Delivery } from "../event/base.js";
import type { Source } from "../generated/constants.js";
import type { WebhookEvent } from "../generated/events.js";
import type { Happened } from "../generated/steps.js";
import type { Store } from "../stores/store.js";
import type { Reply } from "./adapter.js";
import type { Inbox, InboxEntry } from "./inbox.js";

export const DELIVER: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.deliver");
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.store");
export const POWERS: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.powers");
export const ENTRY: unique symbol = /* @__PURE__ */ Symbol.for("cashfree-webhooks.entry");

export type Awaitable<T> = T | PromiseLike<T>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";

export interface Arrival {
  /** The event's share of the first state. */
  readonly flags: number;
  /** The type that an `UNKNOWN` event was sent as, if we know it. */
  readonly intendedType: string | null;
  readonly marks: readonly string[];
  /** Names its inbox entry. It is `event.key`, unless a release that read it otherwise saved it. */
  readonly key: string;
  readonly event: WebhookEvent;
}

/** A `Receiver` of any source, to the other ways in. */
export interface Entrance {
  readonly source: Source;
  readonly [STORE]: Store;
  /** `way` is `FROM_REQUEST`, `FROM_ENTRY`, or 0 for the API. It never rejects. */
  [DELIVER](arrival: Arrival, way: number): Promise<Reply>;
}

/** One event's transaction. Times are in seconds. */
export interface Work<Tx> {
  readonly arrival: Arrival;
  readonly token: string;
  readonly lease: number;
  readonly ttl: number;
  readonly hasInbox: boolean;
  /** Runs the handlers. */
  run(tx: Tx): Awaitable<void>;
  warn(text: string): void;
}

/** How an action ended. It has `error` only if something was thrown. */
export interface Ending {
  readonly happened: Happened;
  readonly error?: unknown;
}

export interface Transactions<Tx> {
  /** Seconds that a copy waits for the first. */
  readonly timeout: number;
  /** Whether a transaction must end before any other code runs. */
  readonly isSynchronous: boolean;
  /** It throws only if no handler ran. */
  transact(work: Work<Tx>): Promise<Ending>;
}

/** What an inbox needs of its Receiver, which has the engine. */
export interface InboxOwner {
  readonly source: Source;
  deliver(arrival: Arrival, way: number): Promise<Reply>;
  reread(body: Uint8Array, delivery: Delivery): Arrival;
  /** Logs `fix`, and gives the 500. */
  misconfigured(fix: string): Reply;
}

/** An inbox, to the command line. */
export interface SearchableInbox extends Inbox {
  [ENTRY](key: string): Promise<InboxEntry | undefined>;
}

/** The steps that an inbox carries out, and its public face. */
export interface OpenInbox {
  readonly inbox: Inbox;
  save(operation: "save" | "defer", event: WebhookEvent): Promise<Happened>;
  forget(key: string): Promise<unknown>;
  /** Waits for the `defer` function, for as long as for the store. */
  enqueue(call: () => unknown): Promise<unknown>;
}

/** What one of our own stores can do beyond the `Store` contract. */
export interface Powers<Tx = unknown> {
  readonly isMemory?: boolean;
  readonly transactions?: Transactions<Tx>;
  /** Answers as `claim` would, or `finished` if the key is free. */
  look?(key: string, token: string): Promise<Happened>;
  openInbox?(owner: InboxOwner): OpenInbox;
}

export const powersOf = (store: Store): Powers => (store as { [POWERS]?: Powers })[POWERS] ?? {};
