// The drop-in and the real `cashfree-pg`, on the same inputs.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { createRequire } from "node:module";
import { test } from "node:test";
import { inspect } from "node:util";
import { VerificationError } from "cashfree-webhooks";
import * as compat from "cashfree-webhooks/compat";
import { payment, SECRET } from "../support/deliveries.mjs";

const sdk = createRequire(import.meta.url)("cashfree-pg");

const BODY = payment({ payment_message: "₹ राम", payment_amount: 170.5 });
const YEARS_AGO = "1617695238078";
const MISMATCH = "Generated signature and received signature did not match.";

function signed(body = BODY, timestamp = YEARS_AGO, secret = SECRET) {
  const signature = createHmac("sha256", secret).update(timestamp).update(body).digest("base64");
  return [signature, body, timestamp];
}

// The seventh argument keeps the SDK from starting its error reporting.
const client = ({ Cashfree, CFEnvironment }, secret) =>
  new Cashfree(CFEnvironment.SANDBOX, "app-id", secret, undefined, undefined, undefined, false);

function outcome(module, args, secret = SECRET) {
  try {
    return { ...client(module, secret).PGVerifyWebhookSignature(...args) };
  } catch (error) {
    return error.message;
  }
}

const [SIGNATURE] = signed();

for (const [name, args, isAccepted] of [
  ["an old delivery", signed(), true],
  ["seconds", signed(BODY, "1756915924"), true],
  ["the future", signed(BODY, "4102444800000"), true],
  ["a numeric timestamp", [SIGNATURE, BODY, Number(YEARS_AGO)], true],
  ["a Buffer", signed(Buffer.from(BODY)), true],
  ["a long id", signed('{"type":"NEW","id":1460000000000000016,"amount":5.00}\n'), true],
  ["no type", signed('{"event_type":"KYC_LINK_SUCCESS"}'), true],
  ["an array", signed("[1]"), true],
  ["two megabytes", signed(`{"note":"${"x".repeat(2e6)}"}`), true],
  ["another secret", signed(BODY, YEARS_AGO, "other"), false],
  ["another body", [SIGNATURE, `${BODY}\n`, YEARS_AGO], false],
  ["another time", [SIGNATURE, BODY, "1617695238079"], false],
  ["a cut signature", [SIGNATURE.slice(0, -1), BODY, YEARS_AGO], false],
  ["no headers", [undefined, BODY, undefined], false],
  ["forged text", [SIGNATURE, "not json", YEARS_AGO], false],
  ["signed text", signed("not json"), false],
  ["a signed form", signed("type=FORM"), false],
  ["a byte-order mark", signed(`\ufeff${BODY}`), false],
]) {
  test(`the same result or message for ${name}`, () => {
    const ours = outcome(compat, args);
    assert.deepEqual(ours, outcome(sdk, args));
    assert.equal(typeof ours === "object", isAccepted);
  });
}

test("the same environments, and the same property for the secret", () => {
  assert.deepEqual(compat.CFEnvironment, sdk.CFEnvironment);
  for (const module of [sdk, compat]) {
    const cashfree = client(module, undefined);
    cashfree.XClientSecret = SECRET;
    assert.ok(cashfree.PGVerifyWebhookSignature(...signed()) instanceof module.PGWebhookEvent);
  }
});

test("the static style of older SDKs", (t) => {
  const { Cashfree } = compat;
  t.after(() => {
    Cashfree.XClientSecret = undefined;
  });
  Cashfree.XClientId = "app-id";
  Cashfree.XClientSecret = SECRET;
  Cashfree.XEnvironment = Cashfree.Environment.SANDBOX;
  assert.equal(Cashfree.PGVerifyWebhookSignature(...signed()).type, "PAYMENT_SUCCESS_WEBHOOK");
  assert.equal(new Cashfree(Cashfree.SANDBOX).PGVerifyWebhookSignature(...signed()).raw, BODY);
  assert.equal(outcome(compat, signed(), "its-own"), MISMATCH);
  assert.doesNotMatch(inspect([Cashfree, client(compat, SECRET)]), new RegExp(SECRET));
});

test("what only the drop-in accepts", () => {
  for (const [args, secret] of [
    [signed(new TextEncoder().encode(BODY)), SECRET],
    [signed(Buffer.from('{"name":"\xff"}', "latin1")), SECRET],
    [signed(), `${SECRET}\n`],
    [signed(), ["new", SECRET]],
  ]) {
    assert.equal(outcome(compat, args, secret).raw, args[1]);
    assert.equal(typeof outcome(sdk, args, secret), "string");
  }
});

test("what only the SDK accepts", () => {
  for (const [args, secret, message] of [
    [signed(BODY, "123"), SECRET, MISMATCH],
    [signed(BODY, ""), SECRET, MISMATCH],
    [signed(BODY, YEARS_AGO, "null"), "null", "The secret is the text of an unset variable."],
  ]) {
    assert.equal(outcome(sdk, args, secret).raw, BODY);
    assert.equal(outcome(compat, args, secret), message);
  }
});

test("errors have codes", () => {
  const verify = (secret, ...args) => client(compat, secret).PGVerifyWebhookSignature(...args);
  assert.throws(() => verify("other", ...signed()), VerificationError);
  assert.throws(() => verify(SECRET, SIGNATURE, BODY), { code: "missing_timestamp" });
  assert.throws(() => verify(SECRET, SIGNATURE, {}, YEARS_AGO), { code: "body_not_raw" });
  assert.throws(() => verify(undefined, ...signed()), { code: "invalid_secret" });
  assert.equal(outcome(sdk, [SIGNATURE, {}, YEARS_AGO]), MISMATCH);
});
