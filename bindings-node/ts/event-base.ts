/** How an event arrived. Only the timestamp is signed. */
export interface Delivery {
  /** The signed timestamp, in epoch milliseconds. The older schemes have none. */
  readonly timestamp_ms: number | null;
  /** Which of the secrets matched, from 0. */
  readonly secret_index: number;
  /** `x-webhook-attempt`, from 1. */
  readonly attempt: number | null;
  /** `x-webhook-version`. */
  readonly version: string | null;
  /** `x-idempotency-key`. It differs between versions of one event, so prefer `event.id`. */
  readonly idempotency_key: string | null;
}

/** A value that no declaration covers. A number is its text, digit for digit. */
export type Untyped = null | boolean | string | readonly Untyped[] | UntypedObject;

export interface UntypedObject {
  readonly [name: string]: Untyped;
}

/** What every event has. `JSON.stringify` gives each member but `raw`. */
export interface BaseEvent<Type extends string, Data> {
  /** Cashfree's type string in its main spelling, which selects the type of `data`. */
  readonly type: Type;
  /** The type as sent. */
  readonly raw_type: string | null;
  /** A key that is equal across retries and versions of one event, and never changes between releases. */
  readonly id: string;
  /** When the event happened, in ISO 8601, if the body says. */
  readonly event_time: string | null;
  /** The merchant whom the event concerns, in deliveries that name one. */
  readonly merchant_id: string | null;
  readonly data: Data;
  /** One line for each value that could not be read, with its path. */
  readonly warnings: readonly string[];
  readonly delivery: Delivery;
  /** The body's bytes. It shares memory with the buffer that was verified. */
  readonly raw: Uint8Array;
}

/** A type that this release does not know, or one whose required field is unreadable. */
export interface UnknownEvent extends BaseEvent<"UNKNOWN", UntypedObject> {}
