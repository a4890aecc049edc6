// The inbox: a table of the events that were received and are not yet handled.
import type { WebhookEvent } from "../generated/events.js";
import { type Operation, PAGE_SIZE } from "../generated/statements.js";
import { checkOptionNames } from "../options.js";
import { type Argument, NO_BODY, pack, read, readBytes } from "../wire/protocol.js";
import { strictNumber } from "../wire/settings.js";
import { type Arrival, NO_EVENT, readArrival } from "./arrival.js";
import { Attempt } from "./attempt.js";
import type { Dispatcher } from "./dispatcher.js";
import { answerIn, type Database, type Rows, type Values } from "./seam.js";

export interface InboxEntry<E = WebhookEvent> {
  readonly key: string;
  /** The event's type when it was saved. */
  readonly type: string;
  /** `drain` no longer tries a dead entry. */
  readonly state: "waiting" | "dead";
  readonly attempts: number;
  readonly receivedAt: Date;
  /** Read afresh from the saved body. It is null if the entry is damaged. */
  readonly event: E | null;
  /** The reason of a `NeedsReview`, or else the last reply's code. Null if none was recorded. */
  readonly reason: string | null;
  /** The class name of the last error. */
  readonly error: string | null;
  /** When it runs next. Null if it is dead. */
  readonly dueAt: Date | null;
}

export interface InboxSummary {
  readonly waiting: number;
  readonly dead: number;
  /** The age of the oldest entry in seconds, or null if there is none. */
  readonly oldest: number | null;
  /** How many entries have each reason. */
  readonly reasons: Readonly<Record<string, number>>;
}

export interface DrainResult {
  /** How many entries are done with, including those whose event had been handled already. */
  readonly handled: number;
  /** How many were tried, and stay. */
  readonly failed: number;
}

/** The events that were received and are not yet handled. */
export interface Inbox<E = WebhookEvent> {
  /** Runs the entries that are due, one at a time, up to `limit`. The default is 100. */
  drain(options?: { limit?: number | undefined }): Promise<DrainResult>;
  /** The entries, oldest first and 100 to a page. The first page is 1. */
  entries(options?: { page?: number | undefined }): Promise<InboxEntry<E>[]>;
  /** Runs one entry now, whatever its state. It gives the reply's code, or `not_found`. */
  run(key: string): Promise<string>;
  /** Deletes one entry unhandled, and says whether there was one. */
  discard(key: string): Promise<boolean>;
  summary(): Promise<InboxSummary>;
}

/** While it `goesOn`, a drain asks for the entry that is due at `offset`. */
interface Drain extends DrainResult {
  readonly goesOn: boolean;
  readonly left: number;
  readonly offset: number;
}

export interface OpenInbox {
  readonly inbox: Inbox;
  /** It awaits `beforeEach` before it asks for an entry. */
  drain(limit: unknown, beforeEach?: () => Promise<void>): Promise<Drain>;
  /** For the command line. */
  find(key: string): Promise<InboxEntry | undefined>;
}

/** Undoes a client's setting that turns column names into camelCase. */
function inSnakeCase(row: object): Rows[number] {
  const rename = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [rename(name), value]));
}

function option(options: object, name: string, byDefault: number): unknown {
  checkOptionNames(options, [name]);
  const { [name]: value = byDefault } = options as Record<string, unknown>;
  return value;
}

export function openInbox(dispatcher: Dispatcher, database: Database): OpenInbox {
  const { source } = dispatcher.setup;
  const ask = (...question: unknown[]) =>
    dispatcher.ask("inbox", pack(...(question as Argument[])), NO_BODY, Date.now());
  const rowsOf = async (operation: Operation, values: unknown): Promise<Rows> =>
    values ? (await database.query(operation, values as Values)).map(inSnakeCase) : [];
  const rowsFor = async (operation: Operation, key: unknown) =>
    rowsOf(operation, typeof key === "string" ? ask("key", true, key) : ask("key", false));

  function readEntry(row: Rows[number]): [Arrival, InboxEntry] {
    const receivedAt = Number(row.received_at);
    const key = ask("entry", row.event_key, row.body, row.delivery, row.note, receivedAt) as string;
    const [reason, error, raw] = [read() as string | null, read() as string | null, readBytes()];
    const arrival = raw ? readArrival(raw) : { ...NO_EVENT, facts: read() as string };
    const entry: InboxEntry = {
      key,
      type: row.event_type as string,
      state: row.due_at == null ? "dead" : "waiting",
      attempts: Number(row.attempts),
      receivedAt: new Date(receivedAt),
      event: arrival.event,
      reason,
      error,
      dueAt: row.due_at == null ? null : new Date(Number(row.due_at)),
    };
    return [{ ...arrival, key }, entry];
  }

  async function drain(limit: unknown, beforeEach?: () => Promise<void>): Promise<Drain> {
    let progress = ask("drain", strictNumber(limit)) as Drain;
    for (let lastKey: unknown; progress.goesOn; ) {
      await beforeEach?.();
      const [row] = await rowsOf("due", { source, offset: progress.offset });
      if (!row) break;
      const attempt = new Attempt(dispatcher, readEntry(row)[0], "drain");
      await attempt.run();
      const counts = [progress.left, progress.offset, progress.handled, progress.failed];
      const isRepeat = row.event_key === lastKey;
      progress = ask("drain_after", ...counts, attempt.step.state, isRepeat) as Drain;
      lastKey = row.event_key;
    }
    return progress;
  }

  const inbox: Inbox = {
    async drain(options = {}) {
      const { handled, failed } = await drain(option(options, "limit", PAGE_SIZE));
      return { handled, failed };
    },
    async run(key) {
      const [row] = await rowsFor("entry", key);
      if (row) return (await dispatcher.deliver(readEntry(row)[0], "run")).body;
      return answerIn(await rowsFor("look", key)) === "done" ? "duplicate" : "not_found";
    },
    async entries(options = {}) {
      const values = ask("page", strictNumber(option(options, "page", 1)));
      return (await rowsOf("entries", values)).map((row) => readEntry(row)[1]);
    },
    discard: async (key) => (await rowsFor("discard", key)).length > 0,
    async summary() {
      const rows = await rowsOf("summary", { source });
      const columns = rows.flatMap((row) => [
        row.note,
        ...[row.waiting, row.dead, row.oldest_ms].map(Number),
      ]);
      const summary = ask("summary", rows.length, ...columns) as InboxSummary;
      return { ...summary, oldest: summary.oldest && summary.oldest / 1000 };
    },
  };
  database.addInbox(source);
  const find = async (key: string) => (await rowsFor("entry", key)).map(readEntry)[0]?.[1];
  return { inbox, drain, find };
}
