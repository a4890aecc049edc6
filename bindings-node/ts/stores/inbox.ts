// The inbox: a table of the events that were received and are not yet handled.
import type { WebhookEvent } from "../generated/events.js";
import { type Operation, PAGE_SIZE } from "../generated/statements.js";
import { FROM_ENTRY } from "../generated/steps.js";
import type { DrainResult, InboxEntry, InboxSummary } from "../receiver/inbox.js";
import {
  type Arrival,
  ENTRY,
  type InboxOwner,
  type OpenInbox,
  type SearchableInbox,
} from "../receiver/seam.js";
import { answerIn, type Database, INBOX } from "./database.js";
import { within } from "./deadline.js";
import type { Values } from "./durable.js";
import { bodyOf, deliveryOf, type EntryRow, entryValues, inSnakeCase } from "./entry.js";
import { checkNames, invalidOption } from "./options.js";

/** Every key is like this. A database would refuse some other text, or cut it short. */
const KEY = /^[ -~]{1,200}$/;

function counted(options: object, name: string, byDefault: number): number {
  checkNames(options, [name]);
  const { [name]: count = byDefault } = options as Record<string, number | undefined>;
  if (Number.isSafeInteger(count) && count > 0) return count;
  throw invalidOption(name, "a whole number above 0");
}

function couldBeKey(key: unknown): boolean {
  if (typeof key !== "string") throw invalidOption("key", "an entry's key, as text");
  return KEY.test(key);
}

class StoredInbox implements SearchableInbox {
  readonly #database: Database;
  readonly #owner: InboxOwner;

  constructor(database: Database, owner: InboxOwner) {
    this.#database = database;
    this.#owner = owner;
  }

  async drain(options = {}): Promise<DrainResult> {
    const limit = counted(options, "limit", PAGE_SIZE);
    let [handled, failed] = [0, 0];
    for await (const key of this.#dueKeys()) {
      const [row] = await this.#rows("take", { key, token: crypto.randomUUID() });
      // Another worker took it.
      if (!row) continue;
      const code = await this.#deliver(row);
      if (code === "handled" || code === "duplicate") handled++;
      else failed++;
      if (handled + failed >= limit) break;
    }
    return { handled, failed };
  }

  async entries(options = {}): Promise<InboxEntry[]> {
    const offset = (counted(options, "page", 1) - 1) * PAGE_SIZE;
    return (await this.#rows("entries", { offset })).map((row) => this.#entryOf(row));
  }

  async [ENTRY](key: string): Promise<InboxEntry | undefined> {
    const [row] = couldBeKey(key) ? await this.#rows("entry", { key }) : [];
    return row && this.#entryOf(row);
  }

  async run(key: string): Promise<string> {
    if (!couldBeKey(key)) return "not_found";
    const [row] = await this.#rows("take_now", { key });
    if (row) return this.#deliver(row);
    return (await this.#database.look(key, "")) === "done" ? "duplicate" : "not_found";
  }

  async discard(key: string): Promise<boolean> {
    return couldBeKey(key) && (await this.#rows("discard", { key })).length > 0;
  }

  async summary(): Promise<InboxSummary> {
    const [row] = await this.#rows<Record<string, unknown>>("summary");
    const { waiting = 0, dead = 0, oldest_ms: age } = row ?? {};
    const oldest = age == null ? null : Number(age) / 1000;
    return { waiting: Number(waiting), dead: Number(dead), oldest };
  }

  /** Gives each key once, however long the drain takes. */
  async *#dueKeys(): AsyncGenerator<string> {
    const seen = new Set<string>();
    for (let before = -1; before < seen.size; ) {
      before = seen.size;
      for (const { event_key: key } of await this.#rows("due")) {
        if (seen.has(key)) continue;
        seen.add(key);
        yield key;
      }
    }
  }

  #entryOf(row: EntryRow): InboxEntry {
    return {
      key: row.event_key,
      type: row.event_type,
      state: row.due_at == null ? "dead" : "waiting",
      attempts: Number(row.attempts),
      receivedAt: new Date(Number(row.received_at)),
      event: this.#read(row)?.event ?? null,
    };
  }

  #read(row: EntryRow): Arrival | undefined {
    try {
      return { ...this.#owner.reread(bodyOf(row), deliveryOf(row)), key: row.event_key };
    } catch {
      return undefined;
    }
  }

  async #deliver(row: EntryRow): Promise<string> {
    const arrival = this.#read(row);
    if (arrival) return (await this.#owner.deliver(arrival, FROM_ENTRY)).body;
    const key = JSON.stringify(row.event_key);
    return this.#owner.misconfigured(`The inbox entry ${key} is damaged. Discard it.`).body;
  }

  async #rows<Row = EntryRow>(operation: Operation, values: Values = {}): Promise<Row[]> {
    const rows = await runOnInbox(this.#database, this.#owner, operation, values);
    return rows.map((row) => inSnakeCase<Row>(row));
  }
}

function runOnInbox(database: Database, owner: InboxOwner, operation: Operation, values: Values) {
  const ours = { namespace: database.settings.namespace, source: owner.source };
  return database.run(INBOX, operation, { ...ours, ...values });
}

export function openInbox(database: Database, owner: InboxOwner): OpenInbox {
  return {
    inbox: new StoredInbox(database, owner),
    async save(operation: "save" | "defer", event: WebhookEvent) {
      const rows = await runOnInbox(database, owner, operation, entryValues(event));
      return answerIn(rows) === "overdue" ? "overdue" : "finished";
    },
    forget: (key) => runOnInbox(database, owner, "forget", { key }),
    enqueue: (call) => within(database.settings.timeout, async () => call()),
  };
}
