// What every example must do with its orders.
import assert from "node:assert/strict";
import { payment, signedHeaders } from "../../support/deliveries.mjs";
import { assertPrints } from "./app.mjs";
import { outcome, post } from "./client.mjs";

const FAILED = { type: "PAYMENT_FAILED_WEBHOOK", payment_status: "FAILED" };

const WRONG = "order_1042 not marked: wrong amount or currency";

const STEPS = [
  [payment({ paymentId: "1" }).replaceAll(":170,", ":1.7,"), WRONG],
  [payment({ paymentId: "2" }).replaceAll("INR", "USD"), WRONG],
  [payment({ paymentId: "5", type: "PAYMENT_CHARGES_WEBHOOK" })],
  [payment({ paymentId: "3", ...FAILED }), "order_1042 failed"],
  [payment({ paymentId: "5", payment_amount: 150 }), "order_1042 paid"],
  [payment({ paymentId: "5", payment_amount: 150 })],
  [payment({ paymentId: "4", ...FAILED }), "order_1042 stays paid"],
  [payment({ paymentId: "6" }), "order_1042 already paid"],
  [payment({ paymentId: "7", orderId: "a\n\u001b[2J" }), "unknown order a%0A%1B%5B2J"],
];

export async function assertRunsTheShop(app) {
  const url = app.url("webhook");
  const forged = signedHeaders(payment(), { secret: "another" });
  assert.equal(await outcome(url, payment(), forged), "400 signature_mismatch");
  for (const [body] of STEPS) assert.equal((await post(url, body)).status, 200);
  const expected = STEPS.flatMap(([, line]) => line ?? []);
  await assertPrints(app, expected.at(-1));
  assert.deepEqual(app.output().match(/^(order_|unknown ).*/gm), expected);
}
