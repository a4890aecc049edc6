// The inbox: a table of the events that were received and are not yet handled.
import { type Operation, PAGE_SIZE } from "../generated/statements.js";
import type { DrainResult, Inbox, InboxEntry, InboxSummary } from "../receiver/inbox.js";
import type { Database, Drain, InboxOwner, OpenInbox, Values } from "../receiver/seam.js";
import { AutoDrain } from "./auto-drain.js";
import { within } from "./deadline.js";
import {
  type EntryRow,
  entryKeys,
  entryOf,
  inSnakeCase,
  readNote,
  storedArrival,
} from "./entry.js";
import { checkNames, invalidOption } from "./options.js";

const LARGEST_COUNT = 2 ** 31;

/** Every key is like this. A database would refuse some other text, or cut it short. */
const KEY = /^[ -~]{1,200}$/;

function counted(options: object, name: string, byDefault: number): number {
  checkNames(options, [name]);
  const { [name]: count = byDefault } = options as Record<string, number | undefined>;
  if (Number.isSafeInteger(count) && count > 0) return Math.min(count, LARGEST_COUNT);
  throw invalidOption(name, "a whole number above 0");
}

function couldBeKey(key: unknown): boolean {
  if (typeof key !== "string") throw invalidOption("key", "an entry's key, as text");
  return KEY.test(key);
}

export function openInbox(database: Database, owner: InboxOwner): OpenInbox {
  const { source } = owner;

  async function rowsOf<Row = EntryRow>(operation: Operation, values: Values = {}): Promise<Row[]> {
    return (await database.query(operation, { source, ...values })).map(inSnakeCase<Row>);
  }

  const rowOf = async (operation: Operation, key: string): Promise<EntryRow | undefined> =>
    couldBeKey(key) ? (await rowsOf(operation, entryKeys(source, key)))[0] : undefined;

  async function drainUpTo(left: number, beforeEach?: () => Promise<void>): Promise<DrainResult> {
    let progress: Drain = { left, offset: 0, handled: 0, failed: 0 };
    let lastKey: string | undefined;
    while (progress.left > 0) {
      await beforeEach?.();
      const [row] = await rowsOf("due", { offset: progress.offset });
      if (!row) break;
      const step = await owner.attempt(storedArrival(owner, row), "drain");
      progress = owner.drainAfter(progress, step, row.event_key === lastKey);
      lastKey = row.event_key;
    }
    return { handled: progress.handled, failed: progress.failed };
  }

  async function run(key: string): Promise<string> {
    if (!couldBeKey(key)) return "not_found";
    const row = await rowOf("entry", key);
    if (row) return (await owner.attempt(storedArrival(owner, row), "run")).code;
    const [mark] = await database.query("look", { key, token: "" });
    return String(mark?.answer) === "done" ? "duplicate" : "not_found";
  }

  async function entries(options = {}): Promise<InboxEntry[]> {
    const offset = (counted(options, "page", 1) - 1) * PAGE_SIZE;
    return (await rowsOf("entries", { offset })).map((row) => entryOf(owner, row));
  }

  async function summary(): Promise<InboxSummary> {
    const reasons = new Map<string, number>();
    let [waiting, dead, oldest]: [number, number, number | null] = [0, 0, null];
    for (const row of await rowsOf<Record<string, unknown>>("summary")) {
      const { reason } = readNote(row.note);
      const count = Number(row.waiting) + Number(row.dead);
      waiting += Number(row.waiting);
      dead += Number(row.dead);
      oldest = Math.max(oldest ?? -Infinity, Number(row.oldest_ms) / 1000);
      if (reason) reasons.set(reason, (reasons.get(reason) ?? 0) + count);
    }
    return { waiting, dead, oldest, reasons: Object.fromEntries(reasons) };
  }

  const drain = async (options = {}) => drainUpTo(counted(options, "limit", PAGE_SIZE));
  const discard = async (key: string) => (await rowOf("discard", key)) !== undefined;
  const inbox: Inbox = { drain, run, entries, discard, summary };
  const autoDrain = new AutoDrain(drainUpTo, owner);
  return {
    inbox,
    find: (key) => rowOf("entry", key).then((row) => row && entryOf(owner, row)),
    enqueue: (call) => within(database.timeout, async () => call()),
    wake: (host, hasStored) => autoDrain.wake(host, hasStored),
  };
}
