// Bodies that pay for an order, and refund it.

import { checkOptionNames } from "../options.js";
import { toBytes } from "../request/body.js";
import { pack, read, send } from "../wire/protocol.js";
import { type Overrides, packOverrides } from "./overrides.js";

/** An amount with a fraction must be a string. */
type Amount = string | number | bigint;

export interface SamplePaymentOptions {
  /** As for `sample`. */
  overrides?: Overrides | undefined;
}

export interface SampleRefundOptions extends SamplePaymentOptions {
  /** The default is all of the payment. */
  amount?: Amount | undefined;
}

function make(payment: string | null, overrides: Overrides): string {
  const id = Math.floor((1 + Math.random() * 8) * 1e14);
  send(`sample_for_order${pack(id, payment)}`, toBytes(packOverrides(overrides)), 0);
  return read() as string;
}

/** The unsigned body of a new successful payment. */
export function samplePayment(
  orderId: string,
  amount: Amount,
  options: SamplePaymentOptions = {},
): string {
  checkOptionNames(options, ["overrides"]);
  const order = { "order.order_id": orderId, "order.order_amount": amount };
  return make(null, { ...order, ...options.overrides });
}

/** The unsigned body of a new refund of the payment with this body. */
export function sampleRefund(payment: string, options: SampleRefundOptions = {}): string {
  checkOptionNames(options, ["amount", "overrides"]);
  return make(String(payment), { "refund.refund_amount": options.amount, ...options.overrides });
}
