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
  /** `x-idempotency-key`. It differs between versions of one event, so prefer `event.key`. */
  readonly idempotency_key: string | null;
  /** Whether Cashfree sent the event, or was asked for it. */
  readonly origin: "webhook" | "api";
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
  /** What the event is about, and its state. Two events can share it, so store `key`. */
  readonly id: string;
  /** What to de-duplicate on: equal across retries and versions, and in every release. */
  readonly key: string;
  /** The body's own `version`, if it has one. */
  readonly body_version: string | null;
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
