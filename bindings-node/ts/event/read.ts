import type { WebhookEvent } from "../generated/events.js";
import { EVENT_RECORDS } from "../generated/records.js";
import { read } from "../wire/protocol.js";

const UNKNOWN = ["UNKNOWN", undefined] as const;

// An own, hidden property rather than a class, so that an event is a plain object and equals its
// `structuredClone`.
const TO_JSON: PropertyDescriptor = {
  value(this: WebhookEvent): object {
    const { raw: _raw, ...members } = this;
    return members;
  },
};

/** Builds the event that comes next in the engine's reply. */
export function readEvent(raw: Uint8Array): WebhookEvent {
  const index = read() as number | null;
  const declared = (index === null ? undefined : EVENT_RECORDS[index]) ?? UNKNOWN;
  const rawType = read();
  const id = read();
  const event = {
    type: declared[0],
    raw_type: rawType,
    id,
    key: read() ?? id,
    body_version: read(),
    event_time: read(),
    merchant_id: read(),
    data: read(declared[1]),
    warnings: read(),
    delivery: {
      timestamp_ms: read(),
      secret_index: read(),
      attempt: read(),
      version: read(),
      idempotency_key: read(),
      origin: read() ? "api" : "webhook",
    },
    raw,
  };
  return Object.defineProperty(event, "toJSON", TO_JSON) as WebhookEvent;
}
