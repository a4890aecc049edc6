// That a built example runs its shop. tests/python/adapters/test_examples.py has the shop's rules.
import assert from "node:assert/strict";
import { payment, signedHeaders } from "../../support/deliveries.mjs";
import { outcome } from "./client.mjs";

export async function assertRunsTheShop(app) {
  const url = app.url("webhook");
  const page = async () => (await fetch(app.url("return?order_id=order_1042"))).text();
  const forged = signedHeaders(payment(), { secret: "another" });
  assert.equal(await outcome(url, payment(), forged), "400 signature_mismatch");
  assert.equal(await page(), "We are checking your payment.");
  assert.equal(await outcome(url, payment()), "200 handled");
  assert.equal(await outcome(url, payment()), "200 duplicate");
  assert.equal(await page(), "Paid, with 0.00 rupees refunded.");
}
