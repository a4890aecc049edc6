// Reads an order's record, writes it, and calls the user. The rules are in `core/src/orders`.
import { invalidOption, NeedsReview, Postponed } from "../errors.js";
import { checkOptionNames } from "../options.js";
import type { Dispatcher } from "../receiver/dispatcher.js";
import { type AnyHandler, Handlers, type Handling } from "../receiver/handlers.js";
import type { Receiver } from "../receiver/index.js";
import { isAsyncFunction, isGenerator, notSynchronous } from "../receiver/results.js";
import {
  type Awaitable,
  answerIn,
  type Database,
  dispatcherOf,
  drive,
  isThenable,
  type Steps,
} from "../receiver/seam.js";
import { answer, check, keyOf, orderOf, packPrice, subjectOf } from "./core.js";
import type { Order, PaymentOrder, RefundOrder } from "./order.js";

export type * from "./order.js";

/** The objects are the decimals of Prisma, Mongoose and their like. */
type Amount = string | number | bigint | { toFixed(): string } | { _bsontype: "Decimal128" };

/** Rupees, or an amount and its currency, or nothing if you have no such order yet. */
export type Price = Amount | readonly [amount: Amount, currency: string] | null | undefined;

export interface OrdersOptions<Tx = unknown> {
  /** What your own records say that the order costs. */
  price: (order: PaymentOrder, tx: Tx) => Awaitable<Price>;
  /** For an account that serves several sites: false for an order that is not this app's. */
  only?: ((orderId: string) => Awaitable<boolean>) | undefined;
  /** The payments that you fulfil before their money is taken. The default is none. */
  accept?: readonly ("cash_on_delivery" | "authorization")[] | undefined;
}

/** Handles a receiver's successful payments, refunds and auto-refunds. */
export class Orders<Tx = unknown> {
  readonly #dispatcher: Dispatcher;
  readonly #database: Database;
  readonly #price: OrdersOptions<Tx>["price"];
  readonly #only: OrdersOptions["only"];
  readonly #accept: readonly string[];
  readonly #handlers = new Handlers();

  /** @throws {ConfigurationError} if the receiver or an option cannot be used. */
  constructor(receiver: Receiver<"payments", Tx>, options: OrdersOptions<Tx>) {
    const dispatcher = dispatcherOf(receiver);
    checkOptionNames(options, ["price", "only", "accept"]);
    const { price, only, accept = [] } = options;
    const types = check(dispatcher, accept);
    this.#dispatcher = dispatcher;
    this.#database = dispatcher.database as Database;
    this.#price = this.#checked("price", price, "(order, tx)");
    this.#only = only === undefined ? only : this.#checked("only", only, "(orderId)");
    this.#accept = [...accept];
    this.#database.require("orders");
    for (const type of types)
      dispatcher.handlers.addBuiltIn(type, (handling) => drive(this.#handle(handling)));
  }

  /** Adds a function that runs once for each order that is paid. */
  onPaid(handler: (order: PaymentOrder, tx: Tx) => unknown): this {
    return this.#add("onPaid", handler);
  }

  /** Adds a function that runs once for each refund of a paid order. */
  onRefund(handler: (order: RefundOrder, tx: Tx) => unknown): this {
    return this.#add("onRefund", handler);
  }

  /** What has been recorded of an order. One with no record is `unpaid`. */
  async get(orderId: string): Promise<Order> {
    if (typeof orderId !== "string") throw invalidOption("orderId", "a string");
    // Another connection could wait for the handler that is calling.
    const reader = this.#dispatcher.openTransaction() ?? this.#database;
    return orderOf(orderId, answerIn(await reader.query("read_order", { key: keyOf(orderId) })));
  }

  #checked<F>(name: string, given: F, takes: string): F {
    if (typeof given !== "function" || isGenerator(given))
      throw invalidOption(name, `a function that takes ${takes}`);
    if (this.#database.isSynchronous && isAsyncFunction(given)) throw notSynchronous();
    return given;
  }

  #add(name: string, handler: unknown): this {
    if (this.#handlers.add(name, this.#checked(name, handler, "(order, tx)") as AnyHandler)) {
      const fix = "Add it once, in the place where you make the Orders.";
      this.#dispatcher.logs.warn(
        `Cashfree webhooks: ${name} was given the same code twice, so it runs twice. ${fix}`,
      );
    }
    return this;
  }

  *#handle({ event, tx, query, finish }: Handling): Steps<void> {
    // A synchronous transaction cannot wait, and `finish` says so.
    const awaited = (result: unknown) =>
      this.#database.isSynchronous && isThenable(result) ? finish(result) : result;

    const { order_id: orderId, key, warning } = subjectOf(event);
    this.#dispatcher.logs.warn(warning);
    if (orderId === null || (this.#only && !(yield awaited(this.#only(orderId))))) return;

    const before = answerIn(yield query("lock_order", { key }));
    const hasOnPaid = this.#handlers.of("onPaid").length > 0;
    const ask = answer.bind(null, event, before, hasOnPaid, this.#accept);
    let answered = ask();
    if (answered.step.do === "ask_price") {
      const order = { ...answered.step.order, event } as PaymentOrder;
      answered = ask(packPrice(yield awaited(this.#price(order, tx as Tx))));
    }
    const { step } = answered;
    this.#dispatcher.logs.warn(answered.warning);
    if (step.do === "review") throw new NeedsReview(step.reason);
    if (step.do === "fail") throw new Postponed(step.reason);
    if (step.do !== "write") return;

    yield query("write_order", { key, before, record: step.record });
    for (const order of step.calls) {
      for (const handler of this.#handlers.of(order.refund ? "onRefund" : "onPaid"))
        yield finish(handler({ ...order, event } as never, tx));
    }
  }
}
