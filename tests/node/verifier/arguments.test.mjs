import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { test } from "node:test";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { Verifier } from "cashfree-webhooks";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";

const TEXT = payment({ payment_message: "₹ राम 😀" });
const BYTES = new TextEncoder().encode(TEXT);
const ID = "payments:PAYMENT_SUCCESS_WEBHOOK:7100000001:SUCCESS";
const verifier = new Verifier(SECRET);
const refusal = (code) => ({ name: "VerificationError", code });
const mistake = (code) => ({ name: "ConfigurationError", code });

test("each form of body", () => {
  const padded = new Uint8Array([1, 2, ...BYTES, 3]);
  const foreign = runInNewContext("Uint8Array").from(BYTES);
  const views = [padded.subarray(2, -1), new DataView(padded.buffer, 2, BYTES.length)];
  for (const body of [
    TEXT,
    BYTES,
    BYTES.buffer,
    Buffer.from(TEXT),
    ...views,
    foreign,
    foreign.buffer,
  ]) {
    const event = verifier.verify(body, signedHeaders(TEXT));
    assert.deepEqual([event.id, event.raw], [ID, BYTES]);
  }
});

test("a parsed body is the program's mistake", () => {
  for (const body of [JSON.parse(TEXT), [1], null, undefined, 7, Promise.resolve(TEXT)]) {
    assert.throws(() => verifier.verify(body, signedHeaders(TEXT)), mistake("body_not_raw"));
  }
});

test("each container of headers", () => {
  const pairs = Object.entries(signedHeaders(TEXT));
  const object = (change) => Object.fromEntries(pairs.map(change));
  for (const headers of [
    pairs,
    pairs.flat(),
    pairs.values(),
    new Headers(pairs),
    new Map(pairs),
    { forEach: (visit) => new Map(pairs).forEach(visit) },
    object(([name, value]) => [name.toUpperCase(), value]),
    object(([name, value]) => [name, [value]]),
    object(([name, value]) => [name, Number(value) || value]),
    object(([name, value]) => [`HTTP_${name.toUpperCase().replaceAll("-", "_")}`, value]),
  ]) {
    assert.equal(verifier.verify(TEXT, headers).id, ID);
  }
});

async function received(headers) {
  const server = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const sent = request({
    host: "127.0.0.1",
    port: server.address().port,
    headers,
    agent: false,
  }).end();
  const [[incoming], [reply]] = await Promise.all([
    once(server, "request"),
    once(sent, "response"),
  ]);
  reply.resume();
  server.close();
  return [incoming.headers, incoming.rawHeaders, incoming.headersDistinct];
}

test("an IncomingMessage's headers, none of which hides a conflicting repeat", async () => {
  const signed = signedHeaders(TEXT);
  const time = signed["x-webhook-timestamp"];
  for (const headers of await received({ ...signed, "x-webhook-timestamp": [time, time] })) {
    assert.equal(verifier.verify(TEXT, headers).id, ID);
  }
  for (const headers of await received({ ...signed, "x-webhook-timestamp": [time, "1"] })) {
    assert.throws(() => verifier.verify(TEXT, headers), refusal("conflicting_headers"));
  }
});

test("a NUL in one header cannot add another", () => {
  const headers = { "x-note": ["", ...Object.entries(signedHeaders(TEXT)).flat()].join("\0") };
  assert.throws(() => verifier.verify(TEXT, headers), refusal("missing_signature"));
});

test("no headers is a refusal, and what is not headers is a mistake", () => {
  for (const headers of [null, {}, [], { "x-webhook-signature": undefined }]) {
    assert.throws(() => verifier.verify(TEXT, headers), refusal("missing_signature"));
  }
  for (const headers of [undefined, "a signature", 7, [7], new Map([[1, "a"]])]) {
    assert.throws(() => verifier.verify(TEXT, headers), mistake("invalid_option"));
  }
});

test("a bad secret", () => {
  for (const secret of [
    undefined,
    null,
    "",
    "undefined",
    [],
    [SECRET, undefined],
    7,
    {},
    "\0",
    "\ud800",
  ]) {
    assert.throws(() => new Verifier(secret), mistake("invalid_secret"), inspect(secret));
  }
});

test("a bad option", () => {
  for (const options of [
    ...["payment", "", null, 1].map((source) => ({ source })),
    ...[-1, Number.NaN, Infinity, "300", false].map((tolerance) => ({ tolerance })),
    ...[0, -1, 1.5, 2 ** 40, null, "1"].map((maxBodyBytes) => ({ maxBodyBytes })),
    { max_body_bytes: 1 },
    "payouts",
    null,
  ]) {
    assert.throws(() => new Verifier(SECRET, options), mistake("invalid_option"), inspect(options));
  }
});

test("now lets a queue verify later, and must be a Date", () => {
  const headers = signedHeaders(TEXT, { age: 1200 });
  assert.throws(() => verifier.verify(TEXT, headers), refusal("timestamp_too_old"));
  assert.equal(verifier.verify(TEXT, headers, { now: new Date(Date.now() - 1_200_000) }).id, ID);
  for (const options of [{ now: 1 }, { now: new Date("never") }, { now: null }, new Date()]) {
    assert.throws(() => verifier.verify(TEXT, headers, options), mistake("invalid_option"));
  }
});

test("nothing printed holds the secret, the body or the right signature", () => {
  const right = signedHeaders(TEXT);
  const printed = [inspect(verifier, { showHidden: true }), JSON.stringify(verifier)];
  for (const action of [
    () => verifier.verify(TEXT, { ...right, "x-webhook-signature": `${"A".repeat(43)}=` }),
    () => verifier.verify(JSON.parse(TEXT), right),
    () => new Verifier([SECRET, ""]),
    () => new Verifier("payments", { source: SECRET }),
  ]) {
    assert.throws(action, (error) => printed.push(inspect(error, { showHidden: true })) > 0);
  }
  for (const text of [SECRET, right["x-webhook-signature"], "order_1042"]) {
    assert.ok(!printed.join().includes(text), text);
  }
});

function post(body) {
  return new Request("http://127.0.0.1/", {
    method: "POST",
    headers: signedHeaders(TEXT),
    body,
    duplex: "half",
  });
}

test("verifyRequest joins chunks that split a character", async () => {
  const chunks = Array.from(BYTES, (byte) => Uint8Array.of(byte));
  const event = await verifier.verifyRequest(post(ReadableStream.from(chunks)));
  assert.equal(event.data.payment.payment_message, "₹ राम 😀");
});

test("verifyRequest stops reading at the limit", async () => {
  let pulls = 0;
  const pull = (stream) => (++pulls > 100 ? stream.close() : stream.enqueue(new Uint8Array(100)));
  const long = post(new ReadableStream({ pull }, { highWaterMark: 0 }));
  const small = new Verifier(SECRET, { maxBodyBytes: 1000 });
  await assert.rejects(small.verifyRequest(long), refusal("body_too_large"));
  assert.equal(pulls, 11);
  const exact = new Verifier(SECRET, { maxBodyBytes: BYTES.length });
  assert.equal((await exact.verifyRequest(post(TEXT))).id, ID);
});

test("verifyRequest names a consumed body, a GET and a wrong argument", async () => {
  const consumed = post(TEXT);
  await consumed.json();
  await assert.rejects(verifier.verifyRequest(consumed), {
    code: "body_not_raw",
    hint: /json\(\)/,
  });
  const get = new Request("http://127.0.0.1/");
  await assert.rejects(verifier.verifyRequest(get), {
    code: "missing_signature",
    hint: /return_url/,
  });
  await assert.rejects(verifier.verifyRequest({ headers: {} }), mistake("invalid_option"));
});
