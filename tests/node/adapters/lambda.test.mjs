// Lambda events that frameworks.test.mjs does not make.
import assert from "node:assert/strict";
import { test } from "node:test";
import { handler } from "cashfree-webhooks/aws-lambda";
import { payment, signedHeaders } from "../support/deliveries.mjs";
import { watchedReceiver } from "./support/local.mjs";

const body = payment();
const headers = signedHeaders(body);

async function invoke(event, options) {
  const { receiver, log } = watchedReceiver(options);
  const result = await handler(receiver)(event);
  return { result, log, outcome: `${result.statusCode} ${result.body}` };
}

test("decodes a Base64 body, and answers in the form that every service reads", async () => {
  const { result } = await invoke({ body: btoa(body), isBase64Encoded: true, headers });
  assert.deepEqual(result, {
    statusCode: 200,
    body: "handled",
    isBase64Encoded: false,
    headers: { "content-type": "text/plain; charset=utf-8" },
  });
});

test("the size limit counts decoded bytes", async () => {
  const event = { body: btoa(body), isBase64Encoded: true, headers };
  assert.equal((await invoke(event, { maxBodyBytes: body.length })).outcome, "200 handled");
  assert.equal((await invoke(event, { maxBodyBytes: body.length - 1 })).result.statusCode, 413);
});

test("null and absent members are an unsigned request", async () => {
  const nulls = { body: null, headers: null, multiValueHeaders: null, requestContext: null };
  for (const event of [{ requestContext: {} }, nulls, { ...nulls, isBase64Encoded: true }])
    assert.equal((await invoke(event)).outcome, "400 missing_signature");
});

test("an event that is not an HTTP request is a set-up error", async () => {
  for (const event of [JSON.parse(body), body, null])
    assert.equal((await invoke(event)).outcome, "500 misconfigured");
});

test("a parsed body names the fix, unless the text was kept", async () => {
  const parsed = { body: JSON.parse(body), headers };
  const { outcome, log } = await invoke(parsed);
  assert.equal(outcome, "500 misconfigured");
  assert.match(log[0], /proxy integration/);
  assert.equal((await invoke({ ...parsed, rawBody: body })).outcome, "200 handled");
});
