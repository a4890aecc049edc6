// What the JavaScript binding adds. The rules themselves are tested from Rust and Python.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { createRequire } from "node:module";
import { test } from "node:test";
import { inspect } from "node:util";
import { ConfigurationError, engine, Verifier } from "cashfree-webhooks";
import { diagnose, sample, sign } from "cashfree-webhooks/testing";
import { SECRET, signedHeaders } from "../support/deliveries.mjs";

const PAID = "PAYMENT_SUCCESS_WEBHOOK";
const now = new Date("2026-03-02T05:34:07.250Z");
const mac = (message) => createHmac("sha256", SECRET).update(message).digest("base64");
const codes = (...args) => diagnose(...args).map((finding) => finding.code);

function read(overrides) {
  const { body, headers } = sign(sample(PAID, { overrides }), SECRET);
  const event = new Verifier(SECRET).verify(body, headers);
  assert.deepEqual(event.warnings, []);
  return event;
}

test("the engine is the one asked for", () => {
  assert.equal(engine, process.env.CASHFREE_WEBHOOKS_ENGINE ?? "native");
});

test("sign agrees with node:crypto, and a string stays a string", () => {
  const body = '\ufeff{"name":"₹ राम 😀"}';
  assert.deepEqual(sign(body, SECRET, { now }), {
    body,
    headers: {
      "content-type": "application/json",
      "x-webhook-timestamp": "1772429647250",
      "x-webhook-signature": mac(`1772429647250${body}`),
    },
  });
  const inBody = sign(body, SECRET, { source: "payouts_v1" }).body;
  assert.equal(inBody, `${body.slice(0, -1)},"signature":"${mac("₹ राम 😀")}"}`);
});

test("sign keeps bytes that are not text", () => {
  const body = Buffer.from('{"a":"\xff\0"}', "latin1");
  assert.deepEqual(sign(body, SECRET).body, new Uint8Array(body));
  const signed = Buffer.from(sign(body, SECRET, { source: "payouts_v1" }).body).toString("latin1");
  assert.equal(signed, `{"a":"\xff\0","signature":"${mac(Buffer.from([255, 0]))}"}`);
});

test("a signed sample spreads into a Request", async () => {
  const options = { source: "payouts_v1" };
  const signed = sign(sample("TRANSFER_SUCCESS", options), SECRET, options);
  const request = new Request("http://127.0.0.1/", { method: "POST", ...signed });
  const event = await new Verifier(SECRET, options).verifyRequest(request);
  assert.equal(event.data.transfer_id, "payout_1042");
});

test("overrides take JavaScript's values", () => {
  const event = read({
    event_time: now,
    "data.payment.cf_payment_id": 1460000000000000016n,
    "payment.payment_amount": "0.1",
    payment: { payment_time: now, payment_message: "d\0\x01😀", payment_currency: undefined },
    order: { order_amount: 5, order_tags: JSON.parse('{"__proto__":"n1"}') },
    "payment.international_payment.international": true,
    payment_offers: [{ offer_id: "a" }],
    customer_details: null,
  });
  const { order, payment, payment_offers, customer_details } = event.data;
  assert.equal(event.event_time, "2026-03-02T11:04:07.25+05:30");
  assert.deepEqual(new Date(payment.payment_time), now);
  assert.equal(payment.cf_payment_id, "1460000000000000016");
  assert.deepEqual([order.order_amount, payment.payment_amount], ["5.00", "0.10"]);
  assert.deepEqual([payment.payment_message, payment.payment_currency], ["d\0\x01😀", "INR"]);
  assert.deepEqual(Object.entries(order.order_tags), [["__proto__", "n1"]]);
  assert.equal(payment.international_payment.international, true);
  assert.deepEqual([payment_offers[0].offer_id, customer_details], ["a", null]);
});

for (const [mistake, code, words] of [
  [() => read({ "order.order_amount": 0.1 + 0.2 }), "invalid_option", /float may have lost/],
  [() => read({ "order.order_amount": Number.NaN }), "invalid_option", /order_amount/],
  [() => read({ "payment.cf_payment_id": 2 ** 60 }), "invalid_option", /exact number/],
  [() => read({ event_time: new Date("never") }), "invalid_option", /event_time/],
  [() => read({ order: { orderId: "7" } }), "invalid_option", /nearest is data.order.order_id/],
  [() => read({ order: new Map() }), "invalid_option", /plain objects/],
  [() => read("order"), "invalid_option", /overrides/],
  [() => sample(PAID, { "order.order_id": "7" }), "invalid_option", /source, overrides/],
  [() => sample("PAYMENT_SUCCES_WEBHOOK"), "invalid_option", /nearest is PAYMENT_SUCCESS_WEBHOOK/],
  [() => sign({}, SECRET), "body_not_raw", /parsed object/],
  [() => sign("{}", undefined), "invalid_secret", /missing/],
  [() => sign("{}", [SECRET]), "invalid_secret", /takes one/],
  [() => sign("{}", SECRET, "payouts"), "invalid_option", /source, now/],
  [() => sign("{}", SECRET, { now: 5 }), "invalid_option", /Date/],
  [() => diagnose(undefined, {}, SECRET), "body_not_raw", /undefined/],
  [() => diagnose("{}", {}, SECRET, { source: "payout" }), "invalid_option", /one of payments/],
]) {
  test(`refuses ${mistake}`, () => {
    assert.throws(mistake, (error) => {
      assert.ok(error instanceof ConfigurationError);
      assert.equal(error.code, code);
      assert.match(`${error.message} ${error.hint}`, words);
      return true;
    });
  });
}

test("diagnose names what JavaScript does to a body", () => {
  const body = sample(PAID, { overrides: { "customer_details.customer_name": "₹ राम" } });
  const [headers, bytes, parsed] = [signedHeaders(body), Buffer.from(body), JSON.parse(body)];
  for (const [received, code] of [
    [parsed, "body_reserialized"],
    [JSON.stringify(parsed), "body_reserialized"],
    [JSON.stringify(parsed, null, "\t"), "body_reserialized"],
    [JSON.stringify(body), "body_reserialized"],
    [JSON.stringify(bytes), "body_repr"],
    [String(new Uint8Array(bytes)), "body_repr"],
    [bytes.toString("base64"), "body_base64"],
    [bytes.toString("latin1"), "text_encoding"],
    [Buffer.from(`${body}\n`), "trailing_newline"],
  ]) {
    assert.deepEqual(codes(received, new Headers(headers), ["old", SECRET]), [code]);
  }
});

test("diagnose finds the id that JSON.parse rounded", () => {
  const body = '{"cf_payment_id":1460000000000000016,"payment_amount":5.00}';
  const received = JSON.stringify(JSON.parse(body));
  assert.equal(received, '{"cf_payment_id":1460000000000000000,"payment_amount":5}');
  assert.deepEqual(codes(received, signedHeaders(body), SECRET), ["body_reserialized"]);
});

test("a diagnosis is a plain array that prints its summary", () => {
  const body = sample(PAID);
  for (const [options, verdict, words] of [
    [{}, "valid", /^The signature is valid\.$/],
    [{ age: 2520 }, "stale", /valid but stale/],
    [{ secret: "production-secret" }, "unmatched", /Nothing matched.*Environment.*Rotation/s],
  ]) {
    const found = diagnose(body, signedHeaders(body, options), SECRET);
    assert.deepEqual(found, []);
    assert.equal(found.verdict, verdict);
    for (const text of [found.summary, `${found}`, inspect(found)]) assert.match(text, words);
  }
  const found = diagnose(body, signedHeaders(body), SECRET, { source: "payouts_v1" });
  assert.equal(`${found}`, `${found.summary}\n- wrong_source: ${found[0].message}`);
  assert.equal(diagnose(body, signedHeaders(body), SECRET, { now }).verdict, "stale");
});

test("CommonJS has the kit too", () => {
  const required = createRequire(import.meta.url)("cashfree-webhooks/testing");
  assert.equal(required.sample(PAID), sample(PAID));
});
