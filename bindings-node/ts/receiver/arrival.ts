// What comes into a Receiver: an event from a request or the API, an inbox entry, or a refusal.
import { readEvent } from "../event/read.js";
import type { WebhookEvent } from "../generated/events.js";
import { read } from "../wire/protocol.js";
import type { Step } from "./steps.js";

export interface Arrival {
  /** Its share of an attempt's facts, packed for the engine. */
  readonly facts: string;
  /** It is `event.key`, unless a release that read the event otherwise saved it. */
  readonly key: string;
  /** The type that an `UNKNOWN` event was sent as, if we know it. */
  readonly intendedType: string | null;
  readonly marks: readonly string[];
  /** Null for a refusal and for a damaged entry. */
  readonly event: WebhookEvent | null;
  /** The step that answers a request which gave no event. */
  readonly refusal?: Step;
}

export const NO_EVENT: Arrival = { facts: "", key: "", intendedType: null, marks: [], event: null };

/** Builds what `write_arrival` in `wire/src/receive.rs` wrote next in the engine's reply. */
export function readArrival(raw: Uint8Array): Arrival {
  const [facts, intendedType, marks] = [read(), read(), read()];
  const event = readEvent(raw);
  return { facts, key: event.key, intendedType, marks: marks ?? [event.key], event } as Arrival;
}
