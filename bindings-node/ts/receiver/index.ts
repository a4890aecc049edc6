import { ConfigurationError } from "../errors.js";
import { readEvent } from "../event/read.js";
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
import { withFix } from "./errors.js";
import { type FetchHandler, peerAddress, unwrap } from "./fetch.js";
import { addressText } from "./ip.js";
import { checkMethods, packGate, RECEIVER_OPTIONS, type ReceiverOptions } from "./settings.js";
import {
  conclude,
  deliver,
  type ErrorHook,
  type Handler,
  isGenerator,
  nextStep,
  notAHandler,
  readStep,
  type Surroundings,
} from "./steps.js";

function checked<F>(handler: unknown): F {
  if (typeof handler !== "function" || isGenerator(handler)) throw notAHandler();
  return handler as F;
}

/** Verifies each delivery, runs its handlers once, and says what to answer. */
export class Receiver<S extends Source = "payments"> {
  /** The product whose deliveries this accepts. */
  readonly source: S;
  /** The size at which a server can stop reading a body. */
  readonly maxBodyBytes: number;
  /** Answers a Fetch API request or a Hono context. It is bound, so pass it as it is. */
  readonly fetch: FetchHandler;
  // Set in the constructor, because a bundler keeps an unused class that has a computed key.
  declare readonly [BODY_CONSUMED]: (fix: string) => Reply;
  readonly #request: string;
  readonly #surroundings: Surroundings;
  readonly #handlers = new Map<string | null, readonly Handler[]>();
  readonly #catchAll: Handler[] = [];

  /** @throws {ConfigurationError} if a secret or an option cannot be used. */
  constructor(secret: Secret, options: ReceiverOptions<S> = {}) {
    checkOptionNames(options, RECEIVER_OPTIONS);
    const { store = new MemoryStore(), logger = console, lease = DEFAULT_LEASE } = options;
    checkMethods("store", store, ["claim", "complete", "release"]);
    checkMethods("logger", logger, ["warn", "error"]);
    const settings = packGate(secret, options, store, lease);
    send(`check_receiver${settings}`, NO_BODY, 0);
    this.#surroundings = { store, logger, lease, ttl: read() as number, hooks: [] };
    this.#request = ["admit", settings].join("");
    this.source = options.source ?? ("payments" as S);
    this.maxBodyBytes = options.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
    this.fetch = async (first: Parameters<typeof unwrap>[0], second?: unknown) => {
      const { status, body } = await this.#handleRequest(...unwrap(first, second));
      return new Response(body, { status, headers: { "content-type": REPLY_CONTENT_TYPE } });
    };
    Object.defineProperty(this, BODY_CONSUMED, {
      value: (fix: string) => this.#misconfigured(bodyConsumed(fix)),
    });
  }

  /**
   * Adds a handler for one type. The handlers of a type run in the order added.
   * @throws {ConfigurationError} if the source has no such type.
   */
  on<T extends EventsBySource[S]["type"]>(
    type: T,
    handler: Handler<Extract<EventsBySource[S], { type: T }>>,
  ): this {
    const name = call("event_type", this.source, typeof type === "string" ? type : "") as string;
    this.#handlers.set(name, [...(this.#handlers.get(name) ?? []), checked(handler)]);
    return this;
  }

  /** Adds a handler for every event. It runs after those of the event's type. */
  onAny(handler: Handler<EventsBySource[S]>): this {
    this.#catchAll.push(checked(handler));
    return this;
  }

  /** Adds a hook for a failure of a handler or the store, and for an event that was unreadable. */
  onError(hook: ErrorHook<EventsBySource[S]>): this {
    this.#surroundings.hooks.push(checked(hook));
    return this;
  }

  /** Takes the body as received and the request's headers. It resolves once the handlers have run. */
  async handle(
    body: RawBody,
    headers: RequestHeaders | null,
    options: HandleOptions = {},
  ): Promise<Reply> {
    let bytes: Uint8Array;
    try {
      checkOptionNames(options, ["remoteAddress", "now"]);
      bytes = toBytes(body);
      const peer = packText(addressText(options.remoteAddress));
      send(this.#request + peer + packHeaders(headers), bytes, epochMs(options.now));
    } catch (error) {
      if (error instanceof ConfigurationError) return this.#misconfigured(error);
      throw error;
    }
    if (!read()) return conclude(this.#surroundings.logger, readStep());
    const intended = read() as string | null;
    const event = readEvent(bytes);
    const handlers = [...(this.#handlers.get(event.type) ?? []), ...this.#catchAll];
    const missed = this.#handlers.has(intended) ? intended : null;
    return deliver(this.#surroundings, event, handlers, missed);
  }

  async #handleRequest(request: Request, context: unknown): Promise<Reply> {
    // Asked first, because a server can forget the address once the body is read.
    const remoteAddress = request ? peerAddress(request, context) : null;
    let body: Uint8Array;
    try {
      body = await readFetchBody(request, this.maxBodyBytes);
    } catch (error) {
      if (error instanceof ConfigurationError) return this.#misconfigured(error);
      return conclude(this.#surroundings.logger, nextStep(["body_cut_short"]));
    }
    return this.handle(body, request.headers, { remoteAddress });
  }

  #misconfigured(error: ConfigurationError): Reply {
    return conclude(this.#surroundings.logger, nextStep(["misconfigured", withFix(error)]));
  }
}
