import assert from "node:assert/strict";
import { test } from "node:test";
import { Verifier } from "cashfree-webhooks";
import { samplePayment, sampleRefund } from "cashfree-webhooks/testing";
import { SECRET, signedHeaders } from "../support/deliveries.mjs";

const read = (body) => new Verifier(SECRET).verify(body, signedHeaders(body));

test("each payment is new, and a refund is of its payment", () => {
  const body = samplePayment("order_7", "499.50");
  const { key, data } = read(body);
  assert.notEqual(read(samplePayment("order_7", "499.50")).key, key);
  assert.deepEqual([data.order.order_id, data.payment.payment_amount], ["order_7", "499.50"]);
  const { refund } = read(sampleRefund(body, { amount: 20 })).data;
  assert.deepEqual(
    [refund.order_id, refund.cf_payment_id, refund.refund_amount],
    ["order_7", data.payment.cf_payment_id, "20.00"],
  );
  assert.equal(read(sampleRefund(body)).data.refund.refund_amount, "499.50");
});

test("a refund needs a payment", () => {
  assert.throws(() => sampleRefund("order_7"), { hint: /the body of a successful payment/ });
});
