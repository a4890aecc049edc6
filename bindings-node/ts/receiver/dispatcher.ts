// All that a Receiver is behind its public methods. `seam.ts` has the part that others may use.
import { ConfigurationError, reasonOf } from "../errors.js";
import type { Source } from "../generated/constants.js";
import type { WebhookEvent } from "../generated/events.js";
import type { InboxMode, Notice, Via } from "../generated/steps.js";
import type { Store } from "../stores/store.js";
import { invalidOption } from "../wire/mistakes.js";
import { pack } from "../wire/protocol.js";
import type { Reply } from "./adapter.js";
import { reread } from "./arrival.js";
import { Attempt } from "./attempt.js";
import { withCode, withFix, withFrames, withMessage } from "./errors.js";
import type { InboxEntry } from "./inbox.js";
import { ambientHost, keepAlive } from "./lifetime.js";
import { Log } from "./log.js";
import { nestingOf, runningHandlers } from "./nesting.js";
import { finish } from "./results.js";
import { type Outcome, Routes } from "./routes.js";
import {
  type Arrival,
  type Awaitable,
  type BuiltIn,
  DATABASE,
  type Database,
  type Dispatcher,
  drive,
  IN_MEMORY,
  type OpenInbox,
  type Steps,
  type Transaction,
} from "./seam.js";
import type { Logger } from "./settings.js";
import { drainAfter, noticeLine, type Step } from "./steps.js";

/** Times are in seconds. */
export interface Settings {
  readonly source: Source;
  readonly store: Store;
  readonly lease: number;
  readonly ttl: number;
  readonly inboxMode: InboxMode;
  readonly enqueue: ((key: string) => unknown) | undefined;
  readonly autoDrains: boolean;
  readonly logger: Logger;
  readonly logsMessages: boolean;
  /** One for each secret. */
  readonly fingerprints: readonly string[];
}

export const databaseOf = (store: Store): Database | undefined => Reflect.get(store, DATABASE);

/** By the user's client, then by namespace and source: the secrets of the latest receiver there. */
const accounts = /* @__PURE__ */ new WeakMap<object, Map<string, readonly string[]>>();

export class ReceiverDispatcher implements Dispatcher {
  readonly source: Source;
  readonly store: Store;
  readonly database: Database | undefined;
  readonly retention: number;
  readonly lease: number;
  readonly ttl: number;
  readonly isInMemory: boolean;
  readonly hasInbox: boolean;
  readonly inbox: OpenInbox | undefined;
  readonly enqueue: Settings["enqueue"];
  readonly routes = new Routes();
  readonly logs: Log;
  /** The receiver's share of an attempt's facts, packed for the engine. */
  readonly facts: string;
  /** On Node 20 this slows every promise of the app, so the default store starts without it. */
  tracksNesting: boolean;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    const { source, store, inboxMode } = settings;
    const database = databaseOf(store);
    this.#settings = settings;
    this.source = source;
    this.store = store;
    this.database = database;
    this.retention = store.retention;
    this.lease = settings.lease;
    this.ttl = settings.ttl;
    this.isInMemory = IN_MEMORY in store;
    this.tracksNesting = !this.isInMemory;
    this.hasInbox = inboxMode !== "off";
    this.enqueue = settings.enqueue;
    this.logs = new Log(settings.logger);
    const { kind = "lease", dialect = "none", isDriver = false } = database ?? {};
    this.facts = pack(kind, dialect, isDriver, inboxMode);
    if (database) this.#warnOfAnotherAccount(database);
    if (!this.hasInbox) return;
    this.inbox = database?.openInbox({
      source,
      reread: (body, delivery) => reread(source, body, delivery),
      attempt: (entry, via) => this.#drive(new Attempt(this, entry.arrival, via, entry).run()),
      drainAfter,
      notice: (name, error) => this.noticeOf(name, "", { error }),
    });
  }

  #warnOfAnotherAccount({ address, namespace }: Database): void {
    const [ours, place] = [this.#settings.fingerprints, `${namespace} ${this.source}`];
    const known = accounts.get(address) ?? new Map<string, readonly string[]>();
    if (known.get(place)?.every((theirs) => !ours.includes(theirs)))
      this.noticeOf("shared_namespace", "");
    accounts.set(address, known.set(place, ours));
  }

  #drive<T>(steps: Steps<T>): Promise<T> {
    return keepAlive(new Promise((resolve) => resolve(drive(steps))), ambientHost());
  }

  /** 32 hexadecimal digits. Within one process a cheaper token is as good. */
  newToken(): string {
    return this.isInMemory ? String(Math.random()) : crypto.randomUUID().replaceAll("-", "");
  }

  /** `host` is the context that came with a Fetch API request. */
  deliver(arrival: Arrival, via: Via, host?: unknown): Promise<Reply> {
    return this.#drive(this.#deliver(arrival, via, host));
  }

  *#deliver(arrival: Arrival, via: Via, host: unknown): Steps<Reply> {
    const { status, code } = yield* new Attempt(this, arrival, via).run();
    yield this.wake(host, code === "stored");
    return { status, body: code };
  }

  /** Answers a request that gave no event. */
  async refuse(step: Step, host?: unknown, began = Date.now()): Promise<Reply> {
    for (const line of step.lines) void this.logs.write(line);
    await this.announce(step, "request", undefined, began);
    await this.wake(host);
    return { status: step.status, body: step.code };
  }

  wake(host?: unknown, hasStored = false): Awaitable<void> {
    // What a handler starts would inherit its context, such as Mongoose's session.
    if (!this.#settings.autoDrains || runningHandlers().length > 0) return;
    return this.inbox?.wake(host, hasStored);
  }

  async isHandled({ marks }: Arrival): Promise<boolean> {
    if (nestingOf(this, marks, "api") === "blocking") return false;
    try {
      for (const key of marks) if ((await this.#look(key, this.newToken())) === "done") return true;
    } catch {
      // The delivery that follows will tell of the store's error.
    }
    return false;
  }

  async #look(key: string, token: string): Promise<unknown> {
    if (this.database)
      return String((await this.database.query("look", { key, token }))[0]?.answer);
    const answer = await this.store.claim(key, token, this.lease);
    if (answer === "claimed") await this.store.release(key, token);
    return answer;
  }

  expectNesting(): void {
    this.tracksNesting = true;
  }

  get hasBuiltIns(): boolean {
    return this.routes.builtIn.size > 0;
  }

  addBuiltIn(type: string, handler: BuiltIn): void {
    this.routes.addBuiltIn(type, handler);
  }

  openTransaction(): Transaction | undefined {
    return runningHandlers().find(({ scope }) => scope.store === this.store)?.transaction;
  }

  openedInbox(): OpenInbox {
    if (!this.inbox) throw invalidOption("inbox", "true, for the receiver to have one");
    return this.inbox;
  }

  findEntry(key: string): Promise<InboxEntry | undefined> {
    return this.openedInbox().find(key);
  }

  /** Calls the outcome hooks. */
  announce(step: Step, way: Via, event: WebhookEvent | undefined, began: number): Awaitable<void> {
    const hooks = this.routes.outcomeHooks;
    if (hooks.length === 0) return;
    const outcome: Outcome = Object.freeze({
      via: way === "request" || way === "api" ? way : "inbox",
      code: step.code,
      status: step.status,
      event: event ?? null,
      seconds: Math.max(0, Date.now() - began) / 1000,
    });
    return this.callHooks(hooks, "outcome_hook_failed", event, outcome);
  }

  async callHooks<Given extends unknown[]>(
    hooks: readonly ((...given: Given) => unknown)[],
    notice: Notice,
    event: WebhookEvent | undefined,
    ...given: Given
  ): Promise<void> {
    for (const hook of hooks) {
      try {
        await finish(hook(...given));
      } catch (error) {
        this.noticeOf(notice, event?.key ?? "", { error });
      }
    }
  }

  /** The core chooses which of an error's descriptions is safe for a line. */
  words(key: string, sentType: string, failure?: { readonly error: unknown }): string {
    if (!failure) return pack(key, sentType, "", "", "", false);
    const { error } = failure;
    const summary = reasonOf(error) ?? withCode(error);
    const message = error instanceof ConfigurationError ? withFix(error) : withMessage(error);
    return pack(key, sentType, summary, message, withFrames(error), this.#settings.logsMessages);
  }

  noticeOf(name: Notice, key: string, failure?: { readonly error: unknown }): void {
    void this.logs.write(noticeLine(name, this.words(key, "", failure)));
  }

  log(level: "warn" | "error", text: string): void {
    void this.logs.write([level, text, null]);
  }
}
