// Deliveries signed with node:crypto, never with our own signer.
import { createHmac } from "node:crypto";

export const SECRET = "test-secret";

export function signedHeaders(body, { secret = SECRET, age = 0 } = {}) {
  const timestamp = String(Date.now() - age * 1000);
  const signature = createHmac("sha256", secret).update(timestamp).update(body).digest("base64");
  return {
    "content-type": "application/json",
    "x-webhook-timestamp": timestamp,
    "x-webhook-signature": signature,
  };
}

export function payment({
  paymentId = "7100000001",
  orderId = "order_1042",
  type = "PAYMENT_SUCCESS_WEBHOOK",
  ...fields
} = {}) {
  const order = { order_id: orderId, order_amount: 170, order_currency: "INR" };
  const attempt = {
    cf_payment_id: paymentId,
    payment_status: "SUCCESS",
    payment_amount: 170,
    payment_currency: "INR",
    ...fields,
  };
  return JSON.stringify({
    data: { order, payment: attempt },
    event_time: "2026-03-02T11:04:05+05:30",
    type,
  });
}
