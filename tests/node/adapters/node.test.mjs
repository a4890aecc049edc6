// The Node adapter at the level of connections, and over HTTP/2.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import http2 from "node:http2";
import { connect } from "node:net";
import { test } from "node:test";
import { handler } from "cashfree-webhooks/node";
import { payment, signedHeaders } from "../support/deliveries.mjs";
import { open, outcome } from "./support/client.mjs";
import { listen, watchedReceiver } from "./support/local.mjs";

async function overHttp2(t, options) {
  const watched = watchedReceiver(options);
  const calls = [];
  const server = http2.createServer((...args) => calls.push(handler(watched.receiver)(...args)));
  const session = http2.connect(await listen(t, server));
  t.after(() => session.destroy());
  const begin = (body, options) =>
    session.request({ ":method": "POST", ...signedHeaders(body) }, options);
  return { ...watched, server, calls, begin };
}

async function replyOf(stream) {
  const [headers] = await once(stream, "response");
  return `${headers[":status"]} ${await once(stream, "data")}`;
}

test("HTTP/2: handles a delivery from an allowed address", async (t) => {
  const { begin } = await overHttp2(t, { allowedIps: ["127.0.0.1"] });
  assert.equal(await replyOf(begin(payment()).end(payment())), "200 handled");
});

test("HTTP/2: refuses an endless body, closes its stream and keeps the session", async (t) => {
  const { begin } = await overHttp2(t, { maxBodyBytes: 1000 });
  const endless = begin("");
  endless.write(Buffer.alloc(2000));
  assert.equal(await replyOf(endless), "413 body_too_large");
  await once(endless, "close");
  assert.equal(await replyOf(begin(payment()).end(payment())), "200 handled");
});

test("HTTP/2: a cancelled request runs nothing and logs nothing", async (t) => {
  const { begin, server, calls, events, log } = await overHttp2(t);
  const cancel = new AbortController();
  const stream = begin(payment(), { signal: cancel.signal }).on("error", () => {});
  stream.write(payment().slice(0, 20));
  await once(server, "request");
  cancel.abort();
  await calls[0];
  assert.deepEqual([events, log], [[], []]);
});

for (const when of ["before", "after"]) {
  test(`settles quietly when the client leaves ${when} the call`, async (t) => {
    const { receiver, events, log } = watchedReceiver();
    const server = createServer();
    const { outgoing, reply } = open(await listen(t, server), signedHeaders(payment()));
    outgoing.write(payment());
    const [request, response] = await once(server, "request");
    outgoing.destroy();
    const refused = assert.rejects(reply);
    if (when === "before") await new Promise((resolve) => request.on("close", resolve));
    await handler(receiver)(request, response);
    await refused;
    assert.deepEqual([events, log], [[], []]);
  });
}

test("an unexpected error is logged and answered 500", async (t) => {
  const { receiver } = watchedReceiver();
  const fault = new Error("The engine failed.");
  t.mock.method(receiver, "handle", () => Promise.reject(fault));
  const logged = t.mock.method(console, "error", () => {});
  const url = await listen(t, createServer(handler(receiver)));
  assert.equal(await outcome(url, payment()), "500 internal_error");
  assert.deepEqual(logged.mock.calls[0].arguments, [fault]);
});

test("takes a bounded amount from a client that never stops, then closes", async (t) => {
  const server = createServer(handler(watchedReceiver().receiver));
  const client = connect(new URL(await listen(t, server)).port, "127.0.0.1");
  const [socket] = await once(server, "connection");
  const chunk = Buffer.alloc(1 << 20);
  client.on("error", () => {});
  client.write("POST / HTTP/1.1\r\nhost: x\r\ncontent-length: 99999999999\r\n\r\n");
  const flood = () => client.write(chunk, (error) => error || setImmediate(flood));
  flood();
  assert.match(String(await once(client, "data")), /^HTTP\/1.1 413/);
  await once(socket, "close");
  assert.ok(socket.bytesRead < 20 << 20, `read ${socket.bytesRead} bytes`);
});
