// All that a Receiver is behind its public methods. The inbox, the Reconciler and Orders reach a
// receiver only through its `Dispatcher`.
import { DEFAULT_LEASE, type Source } from "../generated/constants.js";
import type { Notice, Via } from "../generated/steps.js";
import { MemoryStore } from "../stores/memory.js";
import type { Store } from "../stores/store.js";
import { NO_BODY, pack, read, send } from "../wire/protocol.js";
import type { Secret } from "../wire/settings.js";
import type { Reply } from "./adapter.js";
import type { Arrival } from "./arrival.js";
import { Attempt } from "./attempt.js";
import { AutoDrain } from "./auto-drain.js";
import { described } from "./errors.js";
import { Handlers } from "./handlers.js";
import { type OpenInbox, openInbox } from "./inbox.js";
import { Log } from "./log.js";
import { runningHandlers } from "./nesting.js";
import { checkMethods, packSetup, type ReceiverOptions, type Setup } from "./options.js";
import { DATABASE, type Database, type Failure, IN_MEMORY, type Transaction } from "./seam.js";
import type { Line } from "./steps.js";

/** By the user's client, then by namespace and source: the secrets of the latest receiver there. */
const accounts = /* @__PURE__ */ new WeakMap<object, Map<string, readonly string[]>>();

export class Dispatcher {
  readonly setup: Setup;
  readonly store: Store;
  readonly database: Database | undefined;
  readonly lease: number;
  readonly defer: ((key: string) => unknown) | undefined;
  readonly isInMemory: boolean;
  readonly inbox: OpenInbox | undefined;
  readonly autoDrain: AutoDrain | undefined;
  readonly handlers = new Handlers();
  readonly logs: Log;
  /** On Node 20 this slows every promise of the app, so the default store starts without it. */
  tracksNesting: boolean;
  /** It holds the secrets. */
  readonly #packedSetup: string;
  readonly #tokenPrefix = `${Math.random()}.`;
  #tokensMade = 0;

  constructor(secret: Secret, options: ReceiverOptions<Source, unknown>) {
    const { store = new MemoryStore(), logger = console, lease = DEFAULT_LEASE, defer } = options;
    checkMethods("store", store, "claim", "complete", "release");
    checkMethods("logger", logger, "warn", "error");
    const database: Database | undefined = Reflect.get(store, DATABASE);
    // Joined, so that V8 holds one flat string rather than a tree to walk at every call.
    this.#packedSetup = packSetup(secret, options, store.retention, lease, database).join("");
    this.setup = this.ask("check_receiver", "") as Setup;
    this.store = store;
    this.database = database;
    this.lease = lease;
    this.defer = typeof defer === "function" ? defer : undefined;
    this.isInMemory = IN_MEMORY in store;
    this.tracksNesting = !this.isInMemory;
    this.logs = new Log(logger);
    if (database) this.#warnOfAnotherAccount(database);
    this.inbox = database && this.setup.hasInbox ? openInbox(this, database) : undefined;
    this.autoDrain = this.inbox && options.autoDrain ? new AutoDrain(this, this.inbox) : undefined;
    this.logs.warn(this.setup.warning);
  }

  #warnOfAnotherAccount({ address, namespace }: Database): void {
    const [ours, place] = [this.setup.fingerprints, `${namespace} ${this.setup.source}`];
    const known = accounts.get(address) ?? new Map<string, readonly string[]>();
    if (known.get(place)?.every((theirs) => !ours.includes(theirs)))
      this.notice("shared_namespace");
    accounts.set(address, known.set(place, ours));
  }

  /** Sends a packed question about this receiver to the core, and gives the reply's first value. */
  ask(operation: string, question: string, body = NO_BODY, nowMs = 0): unknown {
    send(operation + this.#packedSetup + question, body, nowMs);
    return read();
  }

  /** 32 hexadecimal digits. Within one process a count is as good. */
  newToken(): string {
    if (this.isInMemory) return this.#tokenPrefix + ++this.#tokensMade;
    return crypto.randomUUID().replaceAll("-", "");
  }

  /** Takes an arrival to its outcome. `host` is the context that came with a Fetch API request. */
  deliver(arrival: Arrival, via: Via, host?: unknown, began?: number): Promise<Reply> {
    return new Attempt(this, arrival, via, began).run(host);
  }

  /** The transaction of the handler that is calling, if it is one of this receiver's. */
  openTransaction(): Transaction | undefined {
    return runningHandlers().find(({ scope }) => scope.store === this.store)?.transaction;
  }

  notice(name: Notice, failure?: Failure, key = ""): void {
    void this.logs.write(this.ask("notice", pack(name, key, "", ...described(failure))) as Line);
  }
}
