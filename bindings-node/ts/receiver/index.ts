import { ConfigurationError } from "../errors.js";
import { DEFAULT_LEASE, DEFAULT_MAX_BODY_BYTES, type Source } from "../generated/constants.js";
import type { EventsBySource } from "../generated/events.js";
import { type RawBody, toBytes } from "../request/body.js";
import { epochMs } from "../request/clock.js";
import { readFetchBody } from "../request/fetch-body.js";
import { packHeaders, type RequestHeaders } from "../request/headers.js";
import { MemoryStore } from "../stores/memory.js";
import { bodyConsumed, checkOptionNames } from "../wire/mistakes.js";
import { call, NO_BODY, packText, read, send } from "../wire/protocol.js";
import type { Secret } from "../wire/settings.js";
import { BODY_CONSUMED, type HandleOptions, REPLY_CONTENT_TYPE, type Reply } from "./adapter.js";
import { readArrival } from "./arrival.js";
import { databaseOf, ReceiverDispatcher } from "./dispatcher.js";
import { withFix } from "./errors.js";
import { type FetchHandler, peerAddress, unwrap } from "./fetch.js";
import type { Inbox } from "./inbox.js";
import { addressText } from "./ip.js";
import { keepAlive } from "./lifetime.js";
import { isAsyncFunction, isGenerator, notAHandler, notSynchronous } from "./results.js";
import type { AnyHandler, ErrorHook, Handler, OutcomeHook } from "./routes.js";
import { DISPATCHER } from "./seam.js";
import {
  checkMethods,
  inboxMode,
  packGate,
  RECEIVER_OPTIONS,
  type ReceiverOptions,
} from "./settings.js";
import { readStep, unreadStep } from "./steps.js";

const ADDED_TWICE =
  "If that is a mistake, it now runs twice for each event. The usual cause is a receiver on " +
  "globalThis, in a module that is loaded twice. Add the handlers where the receiver is made.";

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
  declare readonly [BODY_CONSUMED]: (fix?: string) => Promise<Reply>;
  readonly #request: string;
  readonly #dispatcher: ReceiverDispatcher;

  /** @throws {ConfigurationError} if a secret or an option cannot be used. */
  constructor(secret: Secret, options: ReceiverOptions<S, Tx> = {}) {
    checkOptionNames(options, RECEIVER_OPTIONS);
    const { store = new MemoryStore(), logger = console, lease = DEFAULT_LEASE, defer } = options;
    checkMethods("store", store, ["claim", "complete", "release"]);
    checkMethods("logger", logger, ["warn", "error"]);
    const mode = inboxMode(options, databaseOf(store) !== undefined);
    const settings = packGate(secret, options, store, lease);
    send(`check_receiver${settings}`, NO_BODY, 0);
    const [ttl, warning] = [read() as number, read() as string | null];
    const fingerprints = read() as string[];
    // Joined, so that V8 holds one flat string rather than a tree to walk at every call.
    this.#request = ["receive", settings].join("");
    this.source = options.source ?? ("payments" as S);
    this.maxBodyBytes = options.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
    this.fetch = async (first: unknown, second?: unknown, third?: unknown) => {
      const { request, context, host } = unwrap(first, second, third);
      const { status, body } = await keepAlive(this.#handleRequest(request, context, host), host);
      return new Response(body, { status, headers: { "content-type": REPLY_CONTENT_TYPE } });
    };
    this.#dispatcher = new ReceiverDispatcher({
      source: this.source,
      store,
      lease,
      ttl,
      inboxMode: mode,
      enqueue: typeof defer === "function" ? defer : undefined,
      autoDrains: options.autoDrain === true,
      logger,
      logsMessages: options.logErrorMessages === true,
      fingerprints,
    });
    const consumed = (fix?: string) =>
      this.#dispatcher.refuse(
        fix ? unreadStep(withFix(bodyConsumed(fix))) : { ...unreadStep(), lines: [] },
      );
    Object.defineProperties(this, {
      [BODY_CONSUMED]: { value: consumed },
      [DISPATCHER]: { value: this.#dispatcher },
    });
    if (warning !== null) this.#dispatcher.log("warn", warning);
  }

  /**
   * The events that were received and are not yet handled.
   * @throws {ConfigurationError} if this receiver has no inbox.
   */
  get inbox(): Inbox<EventsBySource[S]> {
    return this.#dispatcher.openedInbox().inbox as Inbox<EventsBySource[S]>;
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
    return this.#add(name, handler);
  }

  /** Adds a handler for every event. It runs after those of the event's type. */
  onAny(handler: Handler<EventsBySource[S], Tx>): this {
    return this.#add(undefined, handler);
  }

  /** Adds a hook for a failure of a handler or the store, and for an event that was unreadable. */
  onError(hook: ErrorHook<EventsBySource[S]>): this {
    const { routes } = this.#dispatcher;
    routes.errorHooks = [...routes.errorHooks, checked(hook)];
    return this;
  }

  /**
   * Adds a hook for every request, inbox run and event from the API. It runs after any commit.
   * The reply waits for it, but it cannot change the reply.
   */
  onOutcome(hook: OutcomeHook<EventsBySource[S]>): this {
    const { routes } = this.#dispatcher;
    routes.outcomeHooks = [...routes.outcomeHooks, checked(hook)];
    return this;
  }

  /** Takes the body as received and the request's headers. It resolves once the handlers have run. */
  handle(body: RawBody, headers: RequestHeaders | null, options?: HandleOptions): Promise<Reply> {
    return this.#handle(body, headers, options);
  }

  #handle(body: RawBody, headers: RequestHeaders | null, options?: HandleOptions, host?: unknown) {
    const [dispatcher, began] = [this.#dispatcher, Date.now()];
    try {
      if (options !== undefined) checkOptionNames(options, HANDLE_OPTIONS);
      const bytes = toBytes(body);
      const peer = packText(addressText(options?.remoteAddress));
      send(this.#request + peer + packHeaders(headers), bytes, epochMs(options?.now));
      if (read()) return dispatcher.deliver(readArrival(bytes), "request", host);
      return dispatcher.refuse(readStep(), host, began);
    } catch (error) {
      if (!(error instanceof ConfigurationError)) return Promise.reject(error);
      return dispatcher.refuse(unreadStep(withFix(error)), host, began);
    }
  }

  async #handleRequest(request: Request, context: unknown, host: unknown): Promise<Reply> {
    // Asked first, because a server can forget the address once the body is read.
    const remoteAddress = request ? peerAddress(request, context) : null;
    let body: Uint8Array;
    try {
      body = await readFetchBody(request, this.maxBodyBytes);
    } catch (error) {
      const fix = error instanceof ConfigurationError ? withFix(error) : undefined;
      return this.#dispatcher.refuse(unreadStep(fix), host);
    }
    return this.#handle(body, request.headers, { remoteAddress }, host);
  }

  #add(type: string | undefined, handler: unknown): this {
    const { database, routes, logs } = this.#dispatcher;
    // Refused before it can run, because what follows its first `await` would not be rolled back.
    if (database?.isSynchronous && isAsyncFunction(handler)) throw notSynchronous();
    if (routes.add(type, checked<AnyHandler>(handler)))
      logs.warnOnce(`the same code was added twice for ${type ?? "every event"}. ${ADDED_TWICE}`);
    return this;
  }
}
