// An inbox entry's row, as both languages write and read it.
import type { Delivery } from "../event/base.js";
import type { WebhookEvent } from "../generated/events.js";
import type { Values } from "./durable.js";

/** Each client has its own type for a large integer. */
type Integer = number | bigint | string;

export interface EntryRow {
  readonly event_key: string;
  readonly event_type: string;
  readonly body: string;
  readonly delivery: string;
  readonly attempts: Integer;
  readonly received_at: Integer;
  readonly due_at: Integer | null;
}

/** Few enough to pass as arguments. */
const CHUNK_BYTES = 8192;

function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK_BYTES));
  return btoa(binary);
}

export function bodyOf({ body }: EntryRow): Uint8Array {
  const binary = atob(body);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

export const deliveryOf = (row: EntryRow): Delivery => JSON.parse(row.delivery);

/** ASCII alone, which a database of any encoding can hold. */
const toJson = (delivery: Delivery): string =>
  JSON.stringify(delivery).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const entryValues = ({ key, type, raw, delivery }: WebhookEvent): Values => ({
  key,
  type,
  body: toBase64(raw),
  delivery: toJson(delivery),
});

/** Undoes a client's setting that turns column names into camelCase. */
export function inSnakeCase<Row>(row: object): Row {
  const rename = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const columns = Object.entries(row).map(([name, value]) => [rename(name), value]);
  return Object.fromEntries(columns);
}
