import { ConfigurationError } from "../errors.js";
import { DEFAULT_LEASE, DEFAULT_MAX_BODY_BYTES, type Source } from "../generated/constants.js";
import type { EventsBySource } from "../generated/events.js";
import { FROM_REQUEST } from "../generated/steps.js";
import { type RawBody, toBytes } from "../request/body.js";
import { epochMs } from "../request/clock.js";
import { readFetchBody } from "../request/fetch-body.js";
import { packHeaders, type RequestHeaders } from "../request/headers.js";
import { MemoryStore } from "../stores/memory.js";
import type { Store } from "../stores/store.js";
import { bodyConsumed, checkOptionNames, invalidOption } from "../wire/mistakes.js";
import { call, NO_BODY, packText, read, send } from "../wire/protocol.js";
import type { Secret } from "../wire/settings.js";
import { BODY_CONSUMED, type HandleOptions, REPLY_CONTENT_TYPE, type Reply } from "./adapter.js";
import { readArrival, reread } from "./arrival.js";
import { withFix } from "./errors.js";
import { type FetchHandler, peerAddress, unwrap } from "./fetch.js";
import type { Inbox } from "./inbox.js";
import { addressText } from "./ip.js";
import { ambientHost, keepAlive } from "./lifetime.js";
import { deliver, type Surroundings } from "./path.js";
import { isAsyncFunction, isGenerator, notAHandler, notSynchronous } from "./results.js";
import { type AnyHandler, type ErrorHook, type Handler, Routes } from "./routes.js";
import { type Arrival, DELIVER, type InboxOwner, powersOf, STORE } from "./seam.js";
import {
  checkMethods,
  optionFlags,
  packGate,
  RECEIVER_OPTIONS,
  type ReceiverOptions,
} from "./settings.js";
import { Log, nextStep, readStep } from "./steps.js";

const HANDLE_OPTIONS = ["remoteAddress", "now"];

function checked<F>(handler: unknown): F {
  if (typeof handler !== "function" || isGenerator(handler)) throw notAHandler();
  return handler as F;
}

/**
 * Verifies each delivery, runs its handlers once, and says what to answer.
 * `Tx` is what a `TransactionalStore` gives each handler after the event.
 */
export class Receiver<S extends Source = "payments", Tx = never> {
  /** The product whose deliveries this accepts. */
  readonly source: S;
  /** The size at which a server can stop reading a body. */
  readonly maxBodyBytes: number;
  /** Answers a Fetch API request or a Hono context. It is bound, so pass it as it is. */
  readonly fetch: FetchHandler;
  // Set in the constructor, because a bundler keeps an unused class that has a computed key.
  declare readonly [BODY_CONSUMED]: (fix: string) => Reply;
  declare readonly [DELIVER]: (arrival: Arrival, way: number) => Promise<Reply>;
  declare readonly [STORE]: Store;
  readonly #request: string;
  readonly #around: Surroundings;

  /** @throws {ConfigurationError} if a secret or an option cannot be used. */
  constructor(secret: Secret, options: ReceiverOptions<S, Tx> = {}) {
    checkOptionNames(options, RECEIVER_OPTIONS);
    const { store = new MemoryStore(), logger = console, lease = DEFAULT_LEASE, defer } = options;
    checkMethods("store", store, ["claim", "complete", "release"]);
    checkMethods("logger", logger, ["warn", "error"]);
    const powers = powersOf(store);
    const flags = optionFlags(options, powers);
    const settings = packGate(secret, options, store, lease);
    send(`check_receiver${settings}`, NO_BODY, 0);
    const [ttl, warning] = [read() as number, read() as string | null];
    // Joined, so that V8 holds one flat string rather than a tree to walk at every call.
    this.#request = ["receive", settings].join("");
    this.source = options.source ?? ("payments" as S);
    this.maxBodyBytes = options.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
    this.fetch = async (first: unknown, second?: unknown, third?: unknown) => {
      const { request, context, host } = unwrap(first, second, third);
      const { status, body } = await keepAlive(this.#handleRequest(request, context), host);
      return new Response(body, { status, headers: { "content-type": REPLY_CONTENT_TYPE } });
    };
    Object.defineProperties(this, {
      [BODY_CONSUMED]: { value: (fix: string) => this.#misconfigured(withFix(bodyConsumed(fix))) },
      [DELIVER]: { value: (arrival: Arrival, way: number) => this.#deliver(arrival, way) },
      [STORE]: { value: store },
    });
    this.#around = {
      flags,
      routes: new Routes(),
      store,
      powers,
      inbox: options.inbox ? powers.openInbox?.(this.#asOwner()) : undefined,
      enqueue: typeof defer === "function" ? defer : undefined,
      log: new Log(logger),
      logsMessages: options.logErrorMessages === true,
      lease,
      ttl,
    };
    if (warning !== null) void this.#around.log.write(["warn", warning, null]);
  }

  /**
   * The events that were received and are not yet handled.
   * @throws {ConfigurationError} if this receiver has no inbox.
   */
  get inbox(): Inbox<EventsBySource[S]> {
    const inbox = this.#around.inbox?.inbox;
    if (!inbox) throw invalidOption("inbox", "true, for the receiver to have one");
    return inbox as Inbox<EventsBySource[S]>;
  }

  /**
   * Adds a handler for one type. The handlers of a type run in the order added.
   * @throws {ConfigurationError} if the source has no such type.
   */
  on<T extends EventsBySource[S]["type"]>(
    type: T,
    handler: Handler<Extract<EventsBySource[S], { type: T }>, Tx>,
  ): this {
    const name = call("event_type", this.source, typeof type === "string" ? type : "") as string;
    this.#around.routes.add(name, this.#checkedHandler(handler));
    return this;
  }

  /** Adds a handler for every event. It runs after those of the event's type. */
  onAny(handler: Handler<EventsBySource[S], Tx>): this {
    this.#around.routes.addCatchAll(this.#checkedHandler(handler));
    return this;
  }

  /** Adds a hook for a failure of a handler or the store, and for an event that was unreadable. */
  onError(hook: ErrorHook<EventsBySource[S]>): this {
    const { routes } = this.#around;
    routes.hooks = [...routes.hooks, checked(hook)];
    return this;
  }

  /** Takes the body as received and the request's headers. It resolves once the handlers have run. */
  handle(body: RawBody, headers: RequestHeaders | null, options?: HandleOptions): Promise<Reply> {
    try {
      if (options !== undefined) checkOptionNames(options, HANDLE_OPTIONS);
      const bytes = toBytes(body);
      const peer = packText(addressText(options?.remoteAddress));
      send(this.#request + peer + packHeaders(headers), bytes, epochMs(options?.now));
      if (read()) return this.#deliver(readArrival(bytes), FROM_REQUEST);
      return Promise.resolve(this.#around.log.conclude(readStep()));
    } catch (error) {
      if (!(error instanceof ConfigurationError)) return Promise.reject(error);
      return Promise.resolve(this.#misconfigured(withFix(error)));
    }
  }

  async #handleRequest(request: Request, context: unknown): Promise<Reply> {
    // Asked first, because a server can forget the address once the body is read.
    const remoteAddress = request ? peerAddress(request, context) : null;
    let body: Uint8Array;
    try {
      body = await readFetchBody(request, this.maxBodyBytes);
    } catch (error) {
      if (error instanceof ConfigurationError) return this.#misconfigured(withFix(error));
      return this.#around.log.conclude(nextStep(0, { happened: "body_cut_short" }));
    }
    return this.handle(body, request.headers, { remoteAddress });
  }

  #deliver(arrival: Arrival, way: number): Promise<Reply> {
    return keepAlive(deliver(this.#around, arrival, way), ambientHost());
  }

  #checkedHandler(handler: unknown): AnyHandler {
    // Refused before it can run, because what follows its first `await` would not be rolled back.
    if (this.#around.powers.transactions?.isSynchronous && isAsyncFunction(handler))
      throw notSynchronous();
    return checked(handler);
  }

  #asOwner(): InboxOwner {
    return {
      source: this.source,
      reread: (body, delivery) => reread(this.source, body, delivery),
      deliver: this[DELIVER],
      misconfigured: (fix) => this.#misconfigured(fix),
    };
  }

  #misconfigured(detail: string): Reply {
    return this.#around.log.conclude(nextStep(0, { happened: "misconfigured", detail }));
  }
}
