import { ConfigurationError, invalidOption } from "../errors.js";
import type { Source } from "../generated/constants.js";
import type { EventsBySource } from "../generated/events.js";
import { checkOptionNames, textOrEmpty } from "../options.js";
import { type RawBody, toBytes } from "../request/body.js";
import { epochMs } from "../request/clock.js";
import { readFetchBody } from "../request/fetch-body.js";
import { packHeaders, type RequestHeaders } from "../request/headers.js";
import { bodyConsumed } from "../wire/mistakes.js";
import { call, packText, read } from "../wire/protocol.js";
import type { Secret } from "../wire/settings.js";
import { BODY_CONSUMED, type HandleOptions, REPLY_CONTENT_TYPE, type Reply } from "./adapter.js";
import { NO_EVENT, readArrival } from "./arrival.js";
import { Dispatcher } from "./dispatcher.js";
import { withFix } from "./errors.js";
import { type FetchHandler, peerAddress, unwrap } from "./fetch.js";
import type { AnyHandler, ErrorHook, Handler, OutcomeHook } from "./handlers.js";
import type { Inbox } from "./inbox.js";
import { addressText } from "./ip.js";
import { keepAlive } from "./lifetime.js";
import { RECEIVER_OPTIONS, type ReceiverOptions } from "./options.js";
import { isAsyncFunction, isGenerator, notAHandler, notSynchronous } from "./results.js";
import { DISPATCHER } from "./seam.js";
import type { Step } from "./steps.js";

const ADDED_TWICE =
  "If that is a mistake, it now runs twice for each event. The usual cause is a receiver on " +
  "globalThis, in a module that is loaded twice. Add the handlers where the receiver is made.";

const HANDLE_OPTIONS = ["remoteAddress", "now"];

/** Answers a request whose body could not be read. Any error but ours means a broken connection. */
const unreadStep = (error?: unknown): Step =>
  call("unread", error instanceof ConfigurationError ? withFix(error) : null) as Step;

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
  readonly #dispatcher: Dispatcher;

  /** @throws {ConfigurationError} if a secret or an option cannot be used. */
  constructor(secret: Secret, options: ReceiverOptions<S, Tx> = {}) {
    checkOptionNames(options, RECEIVER_OPTIONS);
    this.#dispatcher = new Dispatcher(secret, options);
    this.source = this.#dispatcher.setup.source as S;
    this.maxBodyBytes = this.#dispatcher.setup.maxBodyBytes;
    this.fetch = async (first: unknown, second?: unknown, third?: unknown) => {
      const { request, context, host } = unwrap(first, second, third);
      const { status, body } = await keepAlive(this.#handleRequest(request, context, host), host);
      return new Response(body, { status, headers: { "content-type": REPLY_CONTENT_TYPE } });
    };
    const consumed = (fix?: string) =>
      this.#refuse(fix ? unreadStep(bodyConsumed(fix)) : { ...unreadStep(), lines: [] });
    Object.defineProperties(this, {
      [BODY_CONSUMED]: { value: consumed },
      [DISPATCHER]: { value: this.#dispatcher },
    });
  }

  /**
   * The events that were received and are not yet handled.
   * @throws {ConfigurationError} if this receiver has no inbox.
   */
  get inbox(): Inbox<EventsBySource[S]> {
    if (!this.#dispatcher.inbox) throw invalidOption("inbox", "true, for the receiver to have one");
    return this.#dispatcher.inbox.inbox as Inbox<EventsBySource[S]>;
  }

  /**
   * Adds a handler for one type. The handlers of a type run in the order added.
   * @throws {ConfigurationError} if the source has no such type.
   */
  on<T extends EventsBySource[S]["type"]>(
    type: T,
    handler: Handler<Extract<EventsBySource[S], { type: T }>, Tx>,
  ): this {
    return this.#add(call("event_type", this.source, textOrEmpty(type)) as string, handler);
  }

  /** Adds a handler for every event. It runs after those of the event's type. */
  onAny(handler: Handler<EventsBySource[S], Tx>): this {
    return this.#add(undefined, handler);
  }

  /** Adds a hook for a failure of a handler or the store, and for an event that was unreadable. */
  onError(hook: ErrorHook<EventsBySource[S]>): this {
    const { handlers } = this.#dispatcher;
    handlers.errorHooks = [...handlers.errorHooks, checked(hook)];
    return this;
  }

  /**
   * Adds a hook for every request, inbox run and event from the API. It runs after any commit.
   * The reply waits for it, but it cannot change the reply.
   */
  onOutcome(hook: OutcomeHook<EventsBySource[S]>): this {
    const { handlers } = this.#dispatcher;
    handlers.outcomeHooks = [...handlers.outcomeHooks, checked(hook)];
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
      const request = packText(addressText(options?.remoteAddress)) + packHeaders(headers);
      if (dispatcher.ask("receive", request, bytes, epochMs(options?.now)))
        return dispatcher.deliver(readArrival(bytes), "request", host, began);
      return this.#refuse(read() as Step, host, began);
    } catch (error) {
      if (!(error instanceof ConfigurationError)) return Promise.reject(error);
      return this.#refuse(unreadStep(error), host, began);
    }
  }

  #refuse(refusal: Step, host?: unknown, began?: number): Promise<Reply> {
    return this.#dispatcher.deliver({ ...NO_EVENT, refusal }, "request", host, began);
  }

  async #handleRequest(request: Request, context: unknown, host: unknown): Promise<Reply> {
    // Asked first, because a server can forget the address once the body is read.
    const remoteAddress = request ? peerAddress(request, context) : null;
    let body: Uint8Array;
    try {
      body = await readFetchBody(request, this.maxBodyBytes);
    } catch (error) {
      return this.#refuse(unreadStep(error), host);
    }
    return this.#handle(body, request.headers, { remoteAddress }, host);
  }

  #add(type: string | undefined, handler: unknown): this {
    const { database, handlers, logs } = this.#dispatcher;
    // Refused before it can run, because what follows its first `await` would not be rolled back.
    if (database?.isSynchronous && isAsyncFunction(handler)) throw notSynchronous();
    if (handlers.add(type, checked<AnyHandler>(handler)))
      logs.warnOnce(`the same code was added twice for ${type ?? "every event"}. ${ADDED_TWICE}`);
    return this;
  }
}
