// Asks the core about an order. `core/src/orders/host.rs` describes the answers.
import { ConfigurationError } from "../errors.js";
import type { WebhookEvent } from "../generated/events.js";
import type { Dispatcher } from "../receiver/dispatcher.js";
import { asUnusable } from "../receiver/results.js";
import { type Argument, call, NO_BODY, pack, read, send } from "../wire/protocol.js";
import type { Order, Refund } from "./order.js";

export type Step =
  | { do: "nothing" }
  | { do: "ask_price"; order: Order }
  | { do: "fail" | "review"; reason: string }
  | { do: "write"; record: string; calls: (Order & { refund?: Refund })[] };

type Subject = { order_id: string; key: string } | { order_id: null; key: null };
type Warned<T> = T & { warning: string | null };

function ask(values: Argument[], body = NO_BODY): string {
  try {
    send(`orders${pack(...values)}`, body, 0);
  } catch (error) {
    throw error instanceof ConfigurationError ? asUnusable(error) : error;
  }
  return read() as string;
}

/** Checks the receiver and `accept`, and gives the event types to handle. */
export function check({ setup, database, handlers }: Dispatcher, accept: unknown): string[] {
  const transacts = database !== undefined && database.kind !== "lease";
  const receiver = [setup.source, transacts, setup.hasInbox, handlers.builtIn.size > 0];
  const names = Array.isArray(accept) ? accept : [""];
  return call("orders", "check", ...receiver, names.length, ...names) as string[];
}

// No value can match, as the quotes inside one are escaped.
const parse = (json: string) => JSON.parse(json.replaceAll('"paid_at":', '"paidAt":'));

export const keyOf = (orderId: string): string => ask(["key", orderId]);

export const orderOf = (orderId: string, stored: string): Order =>
  parse(ask(["order", orderId, stored]));

export const subjectOf = (event: WebhookEvent): Warned<Subject> =>
  parse(ask(["subject"], event.raw));

/** `price` is absent until the price function has been asked. */
export function answer(
  event: WebhookEvent,
  stored: string,
  hasOnPaid: boolean,
  accept: readonly string[],
  price: Argument[] = [],
): Warned<{ step: Step }> {
  return parse(ask(["answer", stored, hasOnPaid, accept.length, ...accept, ...price], event.raw));
}

/** What the price function gave. The decimals of Prisma, Mongoose and others spell themselves. */
export function packPrice(given: unknown): Argument[] {
  const [amount, currency] = Array.isArray(given) && given.length === 2 ? given : [given];
  if (amount == null) return ["given", null];
  if (Array.isArray(amount)) return ["unusable", "an array that is not a pair"];
  const isSpelt = amount.toString !== undefined && amount.toString !== Object.prototype.toString;
  if (!isSpelt) return ["unusable", "an object"];
  return ["given", String(amount), currency === undefined ? null : String(currency)];
}
