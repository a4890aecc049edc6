// The fake of Cashfree's API.

import { invalidOption } from "../errors.js";
import { checkOptionNames, textOrEmpty } from "../options.js";
import { toBytes } from "../request/body.js";
import { call, pack, read, send } from "../wire/protocol.js";
import { type Listener, listen } from "./fake-server.js";
import { type Overrides, packOverrides } from "./overrides.js";

export interface FakeApiOptions {
  /** The default is `"test-id"`. */
  clientId?: string | undefined;
  /** The default is `"test-secret"`. */
  clientSecret?: string | undefined;
  /** Makes it play this merchant of a partner, whose key is `clientSecret`. */
  merchantId?: string | undefined;
}

interface FakeOrderOptions {
  /** The default is `"ACTIVE"`. */
  status?: "ACTIVE" | "EXPIRED" | "TERMINATED" | "TERMINATION_REQUESTED" | undefined;
  overrides?: Overrides | undefined;
}

export interface FakePaymentOptions {
  /** The default is `"SUCCESS"`. */
  status?:
    | "SUCCESS"
    | "PENDING"
    | "FLAGGED"
    | "NOT_ATTEMPTED"
    | "FAILED"
    | "USER_DROPPED"
    | undefined;
  overrides?: Overrides | undefined;
  /** The payment link that the order belongs to. */
  linkId?: string | undefined;
}

interface FakeRefundOptions {
  /** The default is `"SUCCESS"`. */
  status?: "SUCCESS" | "CANCELLED" | "PENDING" | "ONHOLD" | undefined;
  overrides?: Overrides | undefined;
  /** Whether Cashfree made it by itself. */
  auto?: boolean | undefined;
}

interface FakeChargeOptions {
  /** The default is `"SUCCESS"`. */
  status?: "SUCCESS" | "FAILED" | "CANCELLED" | undefined;
  overrides?: Overrides | undefined;
}

/** Python takes these as plain arguments, so the error shows how the call looks here. */
function checkOptions(options: unknown, known: readonly string[], example: string): void {
  if (typeof options !== "object")
    throw invalidOption(
      `the second argument of ${example.split("(")[0]}`,
      `an object, as in ${example}`,
    );
  checkOptionNames(options, known);
}

/** Answers the calls that a `Reconciler` makes. */
export class FakeApi {
  readonly clientId: string;
  readonly clientSecret: string;
  /** The path of each request so far. */
  readonly requests: string[] = [];
  readonly #merchantId: string | undefined;
  readonly #ledgers = new Map<string | null, string>();
  readonly #failures: number[] = [];
  #serial = 0;
  #listener: Listener | undefined;

  constructor(options: FakeApiOptions = {}) {
    checkOptionNames(options, ["clientId", "clientSecret", "merchantId"]);
    this.clientId = options.clientId ?? "test-id";
    this.clientSecret = options.clientSecret ?? "test-secret";
    this.#merchantId = options.merchantId;
  }

  /** To give to the `Reconciler`. Without `listen`, it is an address that cannot be reached. */
  get baseUrl(): string {
    return this.#listener
      ? `http://127.0.0.1:${this.#listener.port}/pg`
      : "https://fake.invalid/pg";
  }

  /** Serves on loopback until `close`. It needs Node 20.16 or later, Deno or Bun. */
  async listen(port = 0): Promise<this> {
    this.#listener ??= await listen(port, this.fetch);
    return this;
  }

  async close(): Promise<void> {
    await this.#listener?.close();
  }

  /** Stands in for the global `fetch`, where there can be no server. It is bound. */
  readonly fetch = async (input: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const { url, headers } =
      typeof input === "object" && "url" in input ? input : new Request(input, init);
    const path = new URL(url).pathname;
    this.requests.push(path);
    const expected =
      this.#merchantId === undefined
        ? { "x-client-id": this.clientId, "x-client-secret": this.clientSecret }
        : { "x-partner-merchantid": this.#merchantId, "x-partner-apikey": this.clientSecret };
    const isAuthentic = Object.entries(expected).every(([name, it]) => headers.get(name) === it);
    const ledger = this.#ledgers.get(call("fake", "route", path) as string | null);
    const status = call("fake", "answer", path, isAuthentic, ledger, this.#failures.shift());
    const replyHeaders = read() as [string, string][];
    return new Response(read() as string, { status: status as number, headers: replyHeaders });
  };

  /** Adds an order with no attempt. `overrides` are `sample`'s, for the order and customer. */
  addOrder(orderId: string, options: FakeOrderOptions = {}): void {
    checkOptions(options, ["status", "overrides"], 'addOrder(id, { status: "EXPIRED" })');
    this.#add("orders", "order", orderId, options.status ?? "ACTIVE", options.overrides);
  }

  /** Adds an attempt made just now, and its order if need be. Gives its webhook's body. */
  addPayment(orderId: string, options: FakePaymentOptions = {}): string {
    checkOptions(
      options,
      ["status", "overrides", "linkId"],
      'addPayment(id, { status: "FAILED" })',
    );
    const body = this.#add("orders", "payment", orderId, options.status, options.overrides);
    if (options.linkId !== undefined) {
      const name = `links/${options.linkId}`;
      this.#ledgers.set(name, `${this.#ledgers.get(name) ?? ""}${body}\n`);
    }
    return body;
  }

  /** Refunds the order's latest successful payment in full. Gives the webhook's body. */
  addRefund(orderId: string, options: FakeRefundOptions = {}): string {
    checkOptions(options, ["status", "overrides", "auto"], 'addRefund(id, { status: "PENDING" })');
    const kind = options.auto ? "auto_refund" : "refund";
    return this.#add("orders", kind, orderId, options.status, options.overrides);
  }

  /** Adds a subscription's charge, made just now. Gives the webhook's body. */
  addCharge(subscriptionId: string, options: FakeChargeOptions = {}): string {
    checkOptions(options, ["status", "overrides"], 'addCharge(id, { status: "FAILED" })');
    return this.#add("subscriptions", "charge", subscriptionId, options.status, options.overrides);
  }

  /** Answers the next requests with an error. */
  fail(status: number, options: { times?: number | undefined } = {}): void {
    checkOptions(options, ["times"], "fail(503, { times: 2 })");
    const { times = 1 } = options;
    call("fake", "fail", status, times);
    for (let left = times; left > 0; left--) this.#failures.push(status);
  }

  #add(
    collection: string,
    kind: string,
    id: string,
    status?: string,
    overrides: Overrides = {},
  ): string {
    const name = `${collection}/${id}`;
    const entry = pack(
      kind,
      textOrEmpty(id),
      status ?? "SUCCESS",
      this.#merchantId,
      ++this.#serial,
    );
    const request = `fake${pack("add", this.#ledgers.get(name))}${entry}`;
    send(request, toBytes(packOverrides(overrides)), Date.now());
    this.#ledgers.set(name, read() as string);
    return read() as string;
  }
}
