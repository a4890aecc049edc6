// The fake of Cashfree's API.
import { toBytes } from "../request/body.js";
import { checkOptionNames } from "../wire/mistakes.js";
import { call, pack, read, send } from "../wire/protocol.js";
import { type Listener, listen } from "./fake-server.js";
import { type Overrides, packOverrides } from "./overrides.js";

export interface FakeApiOptions {
  /** The default is `"test-id"`. */
  clientId?: string | undefined;
  /** The default is `"test-secret"`. */
  clientSecret?: string | undefined;
}

export interface FakePaymentOptions {
  /** The default is `"SUCCESS"`. */
  status?: "SUCCESS" | "PENDING" | "FAILED" | "USER_DROPPED" | undefined;
  overrides?: Overrides | undefined;
}

const textOrEmpty = (value: unknown): string => (typeof value === "string" ? value : "");

/** Answers the two calls that a `Reconciler` makes. */
export class FakeApi {
  readonly clientId: string;
  readonly clientSecret: string;
  /** The path of each request so far. */
  readonly requests: string[] = [];
  readonly #ledgers = new Map<string | null, string>();
  readonly #failures: number[] = [];
  #serial = 0;
  #listener: Listener | undefined;

  constructor(options: FakeApiOptions = {}) {
    checkOptionNames(options, ["clientId", "clientSecret"]);
    this.clientId = options.clientId ?? "test-id";
    this.clientSecret = options.clientSecret ?? "test-secret";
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
    const isAuthentic =
      headers.get("x-client-id") === this.clientId &&
      headers.get("x-client-secret") === this.clientSecret;
    const ledger = this.#ledgers.get(call("fake", "route", path) as string | null);
    const status = call("fake", "answer", path, isAuthentic, ledger, this.#failures.shift());
    const replyHeaders = read() as [string, string][];
    return new Response(read() as string, { status: status as number, headers: replyHeaders });
  };

  /** Adds an order with no attempt. `overrides` are `sample`'s, for the order and customer. */
  addOrder(orderId: string, options: { overrides?: Overrides | undefined } = {}): void {
    checkOptionNames(options, ["overrides"]);
    this.#add(pack("order", textOrEmpty(orderId)), orderId, options.overrides);
  }

  /** Adds an attempt made just now, and its order if need be. Gives its webhook's body. */
  addPayment(orderId: string, options: FakePaymentOptions = {}): string {
    checkOptionNames(options, ["status", "overrides"]);
    const [ledger, status] = [this.#ledgers.get(orderId), options.status ?? "SUCCESS"];
    const request = pack("payment", ledger, textOrEmpty(orderId), status, ++this.#serial);
    this.#add(request, orderId, options.overrides);
    return read() as string;
  }

  /** Answers the next requests with an error. */
  fail(status: number, options: { times?: number | undefined } = {}): void {
    checkOptionNames(options, ["times"]);
    const { times = 1 } = options;
    call("fake", "fail", status, times);
    for (let left = times; left > 0; left--) this.#failures.push(status);
  }

  #add(request: string, orderId: string, overrides: Overrides = {}): void {
    send(`fake${request}`, toBytes(packOverrides(overrides)), Date.now());
    this.#ledgers.set(orderId, read() as string);
  }
}
