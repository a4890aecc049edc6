import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { inspect } from "node:util";
import * as esm from "cashfree-webhooks";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";

const { affects, toMinorUnits, Verifier } = esm;
const verified = (body) => new Verifier(SECRET).verify(body, signedHeaders(body));

test("an event's JSON has every member but raw", () => {
  const event = verified(payment());
  const { raw: _raw, ...members } = event;
  const names = "type raw_type id key body_version event_time merchant_id data warnings delivery";
  assert.deepEqual(Object.keys(members), names.split(" "));
  assert.deepEqual(JSON.parse(JSON.stringify(event)), members);
});

test("an event clones, spreads, compares and prints as a plain object", () => {
  const event = verified(payment({ newField: 1 }));
  assert.deepEqual(structuredClone(event), event);
  assert.deepEqual({ ...event.data.payment }, event.data.payment);
  const respelt = payment({ paymentId: 7100000001, payment_amount: "170.0", newField: 1 });
  assert.deepEqual(verified(respelt).data, event.data);
  assert.notDeepEqual(verified(payment({ newField: 2 })).data, event.data);
  assert.match(inspect(event.data), /payment_amount: '170.00'/);
});

test("events share nothing", () => {
  const [first, second] = [verified(payment()), verified(payment())];
  first.warnings.push("mine");
  first.data.order.order_id = "mine";
  assert.deepEqual([second.warnings, second.data.order.order_id], [[], "order_1042"]);
});

test("a sender's __proto__ is an ordinary key", () => {
  const attempt = verified(payment({ ["__proto__"]: { polluted: true } })).data.payment;
  assert.ok(Object.hasOwn(attempt, "__proto__"));
  assert.deepEqual([attempt.polluted, {}.polluted], [undefined, undefined]);
});

test("minor units are exact or throw", () => {
  assert.deepEqual(
    ["19.99", "1.1", "3", "-0.07"].map((amount) => toMinorUnits(amount)),
    [1999, 110, 300, -7],
  );
  assert.deepEqual([toMinorUnits("170.00", "JPY"), toMinorUnits("1.234", "KWD")], [170, 1234]);
  assert.equal(toMinorUnits("90071992547409.91"), Number.MAX_SAFE_INTEGER);
  for (const values of [["0.005"], ["lots"], ["90071992547409.92"], ["1", "rupees"], ["1", null]]) {
    assert.throws(() => toMinorUnits(...values), RangeError);
  }
  for (const inexact of [19.99, null]) assert.throws(() => toMinorUnits(inexact), TypeError);
});

test("what an incident affects", () => {
  const card = { type: "ALL", scheme: "VISA", issuers: ["All Banks"] };
  const data = { incident: { id: "1" }, instruments: { upi: { issuers: ["Axis Bank"] }, card } };
  const event = structuredClone(verified(JSON.stringify({ type: "HEALTH_ALERT", data })));
  assert.ok(esm.BANK_NAMES.includes("Axis Bank") && esm.WALLET_NAMES.includes("Paytm"));
  assert.ok(affects(event, "upi"));
  assert.ok(affects(event, "upi", "axis bank"));
  assert.ok(affects(event, "card", "Canara Bank", { cardType: "DEBIT_CARD", cardScheme: "VISA" }));
  event.data.instruments.card.scheme = "MASTER";
  assert.ok(affects(event, "card", null, { cardType: "credit_card", cardScheme: "mastercard" }));
  assert.ok(!affects(event, "upi", "Canara Bank"));
  assert.ok(!affects(event, "card", null, { cardScheme: "RUPAY" }));
  assert.ok(!affects(event, "wallet"));
  assert.throws(() => affects(event, "cash"), esm.ConfigurationError);
  assert.throws(() => affects(verified(payment()), "upi"), esm.ConfigurationError);
});

test("ESM and CommonJS have the same exports, and know each other's errors", () => {
  const cjs = createRequire(import.meta.url)("cashfree-webhooks");
  assert.notEqual(cjs.Verifier, esm.Verifier);
  assert.deepEqual(Object.keys(cjs).sort(), Object.keys(esm).sort());
  assert.equal(cjs.engine, esm.engine);
  for (const [thrower, catcher] of [
    [esm, cjs],
    [cjs, esm],
  ]) {
    const isOnly = (kind, other) => (error) => error instanceof kind && !(error instanceof other);
    const { VerificationError, ConfigurationError } = catcher;
    assert.throws(
      () => new thrower.Verifier(SECRET).verify("", {}),
      isOnly(VerificationError, ConfigurationError),
    );
    assert.throws(() => new thrower.Verifier(""), isOnly(ConfigurationError, VerificationError));
  }
});
