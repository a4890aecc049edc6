// What every adapter and runtime must do, against the receivers of apps/receivers.mjs.
import assert from "node:assert/strict";
import { createHmac } from "node:crypto";
import { connect } from "node:net";
import { test } from "node:test";
import { promisify } from "node:util";
import { payment, SECRET, signedHeaders } from "../../support/deliveries.mjs";
import { assertPrints } from "./app.mjs";
import { open, outcome, post } from "./client.mjs";

const LIMIT = 4096;
let lastId = 7_200_000_000;

function fresh(fields) {
  const id = String(++lastId);
  return { id, body: payment({ paymentId: id, ...fields }) };
}

/** How often a handler ran. A later delivery's line shows that all earlier output has come. */
async function runs(app, id) {
  const marker = fresh();
  await post(app.url("main"), marker.body);
  await assertPrints(app, `ran ${marker.id}`);
  return app.output().split(`ran ${id}`).length - 1;
}

const CASES = {
  async "runs the handler for a signed delivery"(app) {
    const { id, body } = fresh();
    const reply = await post(app.url("main"), body);
    assert.deepEqual([reply.status, reply.body], [200, "handled"]);
    assert.match(reply.type, /^text\/plain/);
    assert.equal(await runs(app, id), 1);
  },

  async "refuses a tampered delivery"(app) {
    const { id, body } = fresh();
    const reply = await outcome(app.url("main"), body.replace("170", "171"), signedHeaders(body));
    assert.equal(reply, "400 signature_mismatch");
    assert.equal(await runs(app, id), 0);
  },

  async "refuses a request with no body and no headers"(app) {
    assert.equal(await outcome(app.url("main"), "", {}), "400 missing_signature");
  },

  async "verifies the dashboard's ping, and answers it"(app) {
    const body = '{"data":{"test_object":{"test_key":"test_value"}},"type":"WEBHOOK"}';
    assert.equal((await post(app.url("main"), body)).status, 200);
    const forged = signedHeaders(body, { secret: "another" });
    assert.equal(await outcome(app.url("main"), body, forged), "400 signature_mismatch");
  },

  async "runs once for two versions of a payment at once, and for a later copy"(app) {
    const { id, body } = fresh({ payment_message: "slow" });
    const numeric = body.replace(`"${id}"`, id).replaceAll(":170,", ":170.00,");
    const replies = await Promise.all([body, numeric].map((one) => post(app.url("main"), one)));
    replies.push(await post(app.url("main"), body));
    const statuses = replies.map(({ status }) => status);
    assert.deepEqual(statuses, [200, 200, 200]);
    assert.equal(await runs(app, id), 1);
  },

  async "accepts a retry after 42 minutes, but not one older than the store remembers"(app) {
    const { body } = fresh();
    const aged = (age) => ({ ...signedHeaders(body, { age }), "x-webhook-attempt": "4" });
    assert.equal(await outcome(app.url("main"), body, aged(7200)), "400 timestamp_too_old");
    assert.equal(await outcome(app.url("main"), body, aged(42 * 60)), "200 handled");
  },

  async "keeps text that is split inside a character"(app) {
    const { id, body } = fresh({ payment_message: "₹ राम" });
    const bytes = Buffer.from(body);
    const cuts = [0, bytes.indexOf("₹") + 1, bytes.indexOf("र") + 2];
    const chunks = cuts.map((cut, at) => bytes.subarray(cut, cuts[at + 1]));
    assert.equal(await outcome(app.url("main"), chunks, signedHeaders(body)), "200 handled");
    assert.equal(await runs(app, `${id} ₹ राम`), 1);
  },

  async "verifies bytes that are not UTF-8"(app) {
    const bytes = Buffer.from(fresh({ payment_message: "café" }).body, "latin1");
    assert.equal(await outcome(app.url("main"), bytes), "200 handled");
  },

  async "answers 500 when the handler throws, and runs it again for the retry"(app) {
    const { id, body } = fresh({ payment_message: "throw once" });
    const reply = await post(app.url("main"), body);
    assert.equal(reply.status, 500);
    assert.match(reply.body, /^[a-z_]+$/);
    assert.equal(await outcome(app.url("main"), body), "200 handled");
    assert.equal(await runs(app, id), 2);
  },

  async "accepts a body at the size limit, and not one byte more"(app) {
    const { body } = fresh();
    assert.equal(await outcome(app.url("main"), body.padEnd(LIMIT + 1)), "413 body_too_large");
    assert.equal(await outcome(app.url("main"), body.padEnd(LIMIT)), "200 handled");
  },

  async "refuses a repeated signature header that disagrees"(app) {
    const { body } = fresh();
    const headers = signedHeaders(body);
    const real = headers["x-webhook-signature"];
    const other = signedHeaders(body, { secret: "another" })["x-webhook-signature"];
    const send = (...values) =>
      outcome(app.url("main"), body, { ...headers, "x-webhook-signature": values });
    assert.equal(await send(real, other), "400 conflicting_headers");
    assert.equal(await send(other, real), "400 conflicting_headers");
    assert.equal(await send(real, real), "200 handled");
  },

  async "reads a form-encoded source"(app) {
    const id = String(++lastId);
    const fields = { event: "TRANSFER_FAILED", reason: "No funds & ₹", transferId: id };
    const message = Object.values(fields).join("");
    const signature = createHmac("sha256", SECRET).update(message).digest("base64");
    const body = String(new URLSearchParams({ ...fields, signature }));
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    assert.equal(await outcome(app.url("form"), body, headers), "200 handled");
    assert.equal(await runs(app, `${id} No funds & ₹`), 1);
  },

  async "refuses an address off the list, whatever X-Forwarded-For says"(app) {
    const { body } = fresh();
    const headers = { ...signedHeaders(body), "x-forwarded-for": "192.0.2.7" };
    assert.equal(await outcome(app.url("elsewhere"), body, headers), "403 ip_not_allowed");
  },

  async "takes the sender from X-Forwarded-For behind one proxy"(app) {
    const { body } = fresh();
    const from = (chain) =>
      outcome(app.url("oneProxy"), body, { ...signedHeaders(body), "x-forwarded-for": chain });
    assert.equal(await from("192.0.2.7, 198.51.100.1"), "403 ip_not_allowed");
    assert.equal(await from("198.51.100.1, 192.0.2.7"), "200 handled");
  },

  async "outlives a client that leaves in the middle of its body"(app) {
    const { id, body } = fresh();
    const { outgoing, reply } = open(app.url("main"), signedHeaders(body));
    outgoing.write(body);
    await runs(app, id);
    outgoing.destroy();
    await assert.rejects(reply);
    assert.equal(await runs(app, id), 0);
  },
};

const ADDRESS_CASES = {
  async "accepts an address on the list"(app) {
    assert.equal(await outcome(app.url("loopback"), fresh().body), "200 handled");
  },

  async "believes only what a trusted proxy added to X-Forwarded-For"(app) {
    const { body } = fresh();
    const from = (chain) =>
      outcome(app.url("proxied"), body, { ...signedHeaders(body), "x-forwarded-for": chain });
    assert.equal(await from(["192.0.2.7", "198.51.100.1"]), "403 ip_not_allowed");
    assert.equal(await from("198.51.100.1, 192.0.2.7"), "200 handled");
  },
};

const STREAM_CASES = {
  async "answers 413 before an oversized body has ended"(app) {
    for (const framing of [{}, { "content-length": 1_000_000 }]) {
      const headers = { ...signedHeaders(""), ...framing, connection: "keep-alive" };
      const { outgoing, reply } = open(app.url("main"), headers);
      outgoing.write(Buffer.alloc(LIMIT * 2, " "));
      const { status, body } = await reply;
      assert.deepEqual([status, body], [413, "body_too_large"]);
    }
  },
};

const LINGER_CASES = {
  async "gets its refusal to a client that sends everything before it reads"(app) {
    const refusals = { main: /^HTTP\/1.1 413.*body_too_large$/s, elsewhere: /^HTTP\/1.1 403/ };
    for (const [name, refusal] of Object.entries(refusals)) {
      const body = " ".repeat(12_000_000);
      const socket = connect(new URL(app.url(name)).port, "127.0.0.1").pause();
      const head = `POST /${name} HTTP/1.1\r\nhost: x\r\nconnection: close\r\n`;
      await promisify(socket.write).call(
        socket,
        `${head}content-length: ${body.length}\r\n\r\n${body}`,
      );
      assert.match((await socket.toArray()).join(""), refusal);
    }
  },
};

const FETCH_CASES = {
  async "names the cause when request.json() was called first"(app) {
    assert.equal(await outcome(app.url("parsed"), fresh().body), "500 misconfigured");
    await assertPrints(app, "request.clone()");
  },
};

/** `app` has `url(receiverName)` and `output()`. The flags say what its platform can do. */
export function sharedCases(app, flags) {
  const { knowsAddress = true, streams = true, lingers, hasParsedRoute } = flags;
  const cases = {
    ...CASES,
    ...(knowsAddress && ADDRESS_CASES),
    ...(streams && STREAM_CASES),
    ...(lingers && LINGER_CASES),
    ...(hasParsedRoute && FETCH_CASES),
  };
  for (const [name, check] of Object.entries(cases))
    test(name, { timeout: 180_000 }, () => check(app));
}
