// An inbox entry's row, as both languages write and read it.
import type { Delivery } from "../event/base.js";
import { NOTE_PREFIX, type Operation, SPARE_KEY_TAIL } from "../generated/statements.js";
import type { InboxEntry } from "../receiver/inbox.js";
import type { InboxOwner, Particulars, StoredArrival, Values } from "../receiver/seam.js";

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
  readonly note: string | null;
}

const DELIVERY = [
  "timestamp_ms",
  "secret_index",
  "attempt",
  "version",
  "idempotency_key",
  "origin",
];

/** Few enough to pass as arguments. */
const CHUNK_BYTES = 8192;

function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK_BYTES));
  return btoa(binary);
}

function bodyOf({ body }: EntryRow): Uint8Array {
  const binary = atob(body);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

/** ASCII alone, which a database of any encoding can hold. */
const toJson = (delivery: Delivery & { own_handler?: true }): string =>
  JSON.stringify(delivery).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** An entry has the spare key if another source's entry has its own. */
export function entryKeys(source: string, key: string, usesSpare = false): Values {
  const spare = `${source} ${key.slice(-SPARE_KEY_TAIL)}`;
  return { source, entry: usesSpare ? spare : key, spare };
}

export function entryValues(operation: Operation, attempt: Particulars): Values {
  const { event, hasOwnHandler, reason, errorName } = attempt;
  const keys = entryKeys(attempt.source, attempt.entryKey, attempt.usesSpareKey);
  if (!event || !["save", "save_unsynced", "defer"].includes(operation))
    return { ...keys, note: `${NOTE_PREFIX}${reason} ${errorName}` };
  const delivery = toJson({ ...event.delivery, ...(hasOwnHandler && { own_handler: true }) });
  return { ...keys, type: event.type, body: toBase64(event.raw), delivery };
}

export function readNote(note: unknown): Pick<InboxEntry, "reason" | "error"> {
  const [reason, error] = String(note ?? "")
    .slice(NOTE_PREFIX.length)
    .split(" ");
  return { reason: reason || null, error: error || null };
}

/** Reads the body afresh. */
export function storedArrival(owner: InboxOwner, row: EntryRow): StoredArrival {
  const prefix = `${owner.source} `;
  const key = row.event_key.slice(row.event_key.startsWith(prefix) ? prefix.length : 0);
  const ageSeconds = (Date.now() - Number(row.received_at)) / 1000;
  try {
    const { own_handler, ...delivery } = JSON.parse(row.delivery);
    if (!DELIVERY.every((name) => name in delivery)) throw new TypeError();
    const arrival = owner.reread(bodyOf(row), delivery);
    return { key, ageSeconds, arrival, needsOwnHandler: own_handler === true };
  } catch {
    return { key, ageSeconds, arrival: undefined, needsOwnHandler: false };
  }
}

export function entryOf(owner: InboxOwner, row: EntryRow): InboxEntry {
  const { key, arrival } = storedArrival(owner, row);
  return {
    key,
    type: row.event_type,
    state: row.due_at == null ? "dead" : "waiting",
    attempts: Number(row.attempts),
    receivedAt: new Date(Number(row.received_at)),
    event: arrival?.event ?? null,
    ...readNote(row.note),
    dueAt: row.due_at == null ? null : new Date(Number(row.due_at)),
  };
}

/** Undoes a client's setting that turns column names into camelCase. */
export function inSnakeCase<Row>(row: object): Row {
  const rename = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const columns = Object.entries(row).map(([name, value]) => [rename(name), value]);
  return Object.fromEntries(columns);
}
