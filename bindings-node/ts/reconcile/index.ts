// Asks Cashfree's API what a webhook would have said, and gives it to the webhook's own handlers.

import { invalidOption } from "../errors.js";
import { checkOptionNames, textOrEmpty } from "../options.js";
import type { Dispatcher } from "../receiver/dispatcher.js";
import { dispatcherOf } from "../receiver/seam.js";
import { pause } from "../stores/deadline.js";
import { NO_BODY, pack, read, send } from "../wire/protocol.js";
import { strictNumber } from "../wire/settings.js";
import type { ChargeConfirmation, Confirmation, RefundConfirmation } from "./results.js";
import { readStep, type Step } from "./steps.js";
import { type Ending, get, type Transport } from "./transport.js";

export {
  type ApiCode,
  ApiError,
  type ChargeConfirmation,
  type Confirmation,
  type RefundConfirmation,
} from "./results.js";

export interface ReconcilerOptions {
  /** There is no default. */
  environment?: "sandbox" | "production" | undefined;
  /** Replaces the environment's address. It is HTTPS, or loopback for tests. */
  baseUrl?: string | undefined;
  /** Seconds that one request may take. The default is 10. */
  timeout?: number | undefined;
}

type Task = "confirm" | "sweep" | "sweep_refunds" | "link" | "link_order" | "subscription";

/** The option by which `forPartner` tells the constructor that the id is a merchant's. */
const PARTNER = Symbol("partner");

function one(name: string, id: unknown): string[] {
  // No query string gives these, and `not_found` would hide the program's mistake.
  if (["number", "bigint"].includes(typeof id)) throw invalidOption(name, "a string");
  return [textOrEmpty(id)];
}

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
  readonly #dispatcher: Dispatcher;
  /** The start of every request to the core. */
  readonly #settings: string;
  readonly #transport: Transport;
  /** Kept between calls, so that a loop of them stays within the rate limits too. */
  #paces = "";

  /** @throws {ConfigurationError} if the receiver, a credential or an option cannot be used. */
  constructor(
    receiver: { readonly source: "payments"; readonly maxBodyBytes: number },
    clientId: string | undefined,
    clientSecret: string | undefined,
    options: ReconcilerOptions,
  ) {
    checkOptionNames(options ?? {}, ["environment", "baseUrl", "timeout"]);
    const { environment, baseUrl, timeout } = options ?? {};
    const dispatcher = dispatcherOf(receiver);
    this.#dispatcher = dispatcher;
    this.#settings = `reconcile${pack(
      environment,
      baseUrl,
      timeout === undefined ? null : strictNumber(timeout),
      PARTNER in Object(options) ? textOrEmpty(clientId) : null,
      dispatcher.setup.source,
      strictNumber(dispatcher.store.retention),
      dispatcher.isInMemory,
      dispatcher.setup.hasInbox,
    )}`;
    send(
      this.#settings + pack("check", textOrEmpty(clientId), textOrEmpty(clientSecret)),
      NO_BODY,
      0,
    );
    this.#transport = {
      headers: read() as [string, string][],
      timeoutMs: read() as number,
      maxBytes: read() as number,
    };
    // A handler may now call `confirm`, which must not wait for that handler.
    dispatcher.tracksNesting = true;
  }

  /** A reconciler for one of a partner's merchants. Its events name that merchant. */
  static forPartner(
    receiver: { readonly source: "partner"; readonly maxBodyBytes: number },
    partnerKey: string | undefined,
    merchantId: string | undefined,
    options: ReconcilerOptions,
  ): Reconciler {
    const forPartner = { ...options, [PARTNER]: true };
    return new Reconciler(receiver as never, merchantId, partnerKey, forPartner);
  }

  /**
   * Asks whether an order is paid, and if so runs the handlers, unless they have run. The id may
   * be whatever the customer's query string was parsed into.
   * @throws {ApiError} if the API gives no answer.
   */
  async confirm(orderId: string | null | undefined): Promise<Confirmation> {
    const [result] = await this.#do("confirm", one("orderId", orderId));
    return result as Confirmation;
  }

  /**
   * Confirms each order in turn, within the API's rate limits. One with no answer is `api_failed`.
   * @throws {ApiError} if the credentials are refused.
   */
  async sweep(orderIds: Iterable<string> | AsyncIterable<string>): Promise<Confirmation[]> {
    return this.#do("sweep", await listed(orderIds));
  }

  /**
   * As `sweep`, for each order's finished refunds.
   * @throws {ApiError} if the credentials are refused.
   */
  async sweepRefunds(
    orderIds: Iterable<string> | AsyncIterable<string>,
  ): Promise<RefundConfirmation[]> {
    return this.#do("sweep_refunds", await listed(orderIds));
  }

  /**
   * Confirms each paid order of a payment link.
   * @throws {ApiError} if it cannot list them.
   */
  async confirmLink(linkId: string | null | undefined): Promise<Confirmation[]> {
    return this.#do("link", one("linkId", linkId));
  }

  /**
   * Runs the handlers for each successful charge of a subscription, unless they have run.
   * @throws {ApiError} if the API gives no answer.
   */
  async confirmSubscription(
    subscriptionId: string | null | undefined,
  ): Promise<ChargeConfirmation[]> {
    return this.#do("subscription", one("subscriptionId", subscriptionId));
  }

  async #do<Result>(task: Task, ids: readonly string[]): Promise<Result[]> {
    await this.#dispatcher.autoDrain?.wake();
    return this.#forEach(task, ids);
  }

  async #forEach<Result>(task: Task, ids: readonly string[]): Promise<Result[]> {
    const results: Result[] = [];
    for (const orderId of ids) {
      let step = readStep(this.#settings + pack("begin", this.#paces, task, orderId), NO_BODY);
      while (step.kind === "get" || step.kind === "look" || step.kind === "deliver") {
        const { packed, body } = await this.#carryOut(step);
        step = readStep(this.#settings + pack("advance", this.#paces, step.memo) + packed, body);
        this.#paces = step.paces;
      }
      if (step.kind === "failed") throw step.error;
      if (step.kind === "done")
        results.push(...step.results.map((it) => ({ orderId, ...it }) as Result));
      if (step.kind === "orders")
        results.push(...(await this.#forEach<Result>("link_order", step.orderIds)));
    }
    return results;
  }

  async #carryOut(step: Step & { kind: "get" | "look" | "deliver" }): Promise<Ending> {
    if (step.kind === "get") {
      if (step.pauseMs > 0) await pause(step.pauseMs);
      return get(this.#transport, step.url);
    }
    const answers: (boolean | string)[] = [];
    for (const arrival of step.arrivals) {
      const { body } = await this.#dispatcher.deliver(
        arrival,
        step.kind === "look" ? "look" : "api",
      );
      answers.push(step.kind === "look" ? body === "duplicate" : body);
    }
    return { packed: pack(step.kind, answers.length, ...answers), body: NO_BODY };
  }
}
