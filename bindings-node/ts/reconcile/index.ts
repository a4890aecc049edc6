// Asks Cashfree's API about an order, and gives a paid one to the webhook's own handlers.
import type { PaymentSuccessEvent } from "../generated/events.js";
import { type Dispatcher, dispatcherOf } from "../receiver/seam.js";
import { checkOptionNames, invalidOption } from "../wire/mistakes.js";
import { NO_BODY, pack, read, send } from "../wire/protocol.js";
import { strictNumber } from "../wire/settings.js";
import type { Confirmation } from "./results.js";
import { advance, begin, conclude, type Payment, type Step } from "./steps.js";
import { get, type Transport } from "./transport.js";

export { type ApiCode, ApiError, type Confirmation } from "./results.js";

export interface ReconcilerOptions {
  /** There is no default. */
  environment?: "sandbox" | "production" | undefined;
  /** Replaces the environment's address. It is HTTPS, or loopback for tests. */
  baseUrl?: string | undefined;
  /** Seconds that one request may take. The default is 10. */
  timeout?: number | undefined;
}

const textOrEmpty = (value: unknown): string => (typeof value === "string" ? value : "");

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

async function listed(orderIds: Iterable<string> | AsyncIterable<string>): Promise<string[]> {
  const all: unknown[] = [];
  const given = typeof orderIds === "object" ? Object(orderIds) : {};
  const isIterable = Symbol.iterator in given || Symbol.asyncIterator in given;
  if (isIterable) for await (const orderId of orderIds) all.push(orderId);
  if (isIterable && all.every((orderId) => typeof orderId === "string")) return all;
  throw invalidOption("orderIds", "an array, or another iterable, of order ids as strings");
}

/** Fulfils an order from the return URL or from cron, with the receiver's handlers and marks. */
export class Reconciler {
  readonly #receiver: Dispatcher;
  readonly #settings: string;
  readonly #transport: Transport;

  /** @throws {ConfigurationError} if the receiver, a credential or an option cannot be used. */
  constructor(
    receiver: { readonly source: "payments"; readonly maxBodyBytes: number },
    clientId: string | undefined,
    clientSecret: string | undefined,
    options: ReconcilerOptions,
  ) {
    checkOptionNames(options ?? {}, ["environment", "baseUrl", "timeout"]);
    const { environment, baseUrl, timeout } = options ?? {};
    const store = dispatcherOf(receiver);
    if (!store) throw invalidOption("receiver", "a Receiver");
    this.#receiver = store;
    this.#settings = pack(
      environment,
      baseUrl,
      timeout === undefined ? null : strictNumber(timeout),
      receiver.source,
      strictNumber(store.retention),
      store.isInMemory,
    );
    const credentials = pack(textOrEmpty(clientId), textOrEmpty(clientSecret));
    send(`reconcile${pack("check")}${this.#settings}${credentials}`, NO_BODY, 0);
    this.#transport = {
      headers: read() as [string, string][],
      timeoutMs: read() as number,
      maxBytes: read() as number,
    };
  }

  /**
   * Asks whether an order is paid, and if so runs the handlers, unless they have run. The id may
   * be whatever the customer's query string was parsed into.
   * @throws {ApiError} if the API gives no answer.
   */
  async confirm(orderId: string | null | undefined): Promise<Confirmation> {
    // No query string gives these, and `not_found` would hide the program's mistake.
    if (["number", "bigint"].includes(typeof orderId)) throw invalidOption("orderId", "a string");
    const text = textOrEmpty(orderId);
    const [result] = await this.#lookUp(text, null);
    return result;
  }

  /**
   * Confirms each order in turn, within the API's rate limit. One with no answer is `api_failed`.
   * @throws {ApiError} if the credentials are refused.
   */
  async sweep(orderIds: Iterable<string> | AsyncIterable<string>): Promise<Confirmation[]> {
    const results: Confirmation[] = [];
    let memo = "";
    for (const orderId of await listed(orderIds)) {
      const [result, last] = await this.#lookUp(orderId, memo);
      results.push(result);
      memo = last.memo;
    }
    return results;
  }

  async #lookUp(orderId: string, sweep: string | null): Promise<[Confirmation, Step]> {
    let step = begin(this.#settings, orderId, sweep);
    while (step.kind === "get") {
      if (step.pauseMs > 0) await sleep(step.pauseMs);
      step = advance(this.#settings, orderId, step.memo, await get(this.#transport, step.url));
    }
    if (step.kind === "paid") return [await this.#deliver(orderId, step.payments), step];
    if (step.kind === "not_paid")
      return [{ orderId, paid: false, outcome: step.outcome, event: null, error: null }, step];
    if (sweep === null || step.endsSweep) throw step.error;
    return [{ orderId, paid: false, outcome: step.outcome, event: null, error: step.error }, step];
  }

  async #deliver(orderId: string, payments: readonly Payment[]): Promise<Confirmation> {
    const codes: (string | null)[] = [];
    for (const { isTooOld, arrival } of payments)
      codes.push(isTooOld ? null : (await this.#receiver.deliver(arrival, "api")).body);
    const [place, outcome] = conclude(codes);
    const event = payments[place]?.arrival.event as PaymentSuccessEvent;
    return { orderId, paid: true, outcome, event, error: null };
  }
}
