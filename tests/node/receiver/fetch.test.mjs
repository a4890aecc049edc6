import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { Receiver } from "cashfree-webhooks";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { bin, ROOT, serve } from "../support/processes.mjs";
import { recordingLogger } from "./engines.mjs";

const FORGED = { "cf-connecting-ip": "203.0.113.7", "x-forwarded-for": "203.0.113.7" };

function request(body = payment(), url = "http://127.0.0.1/") {
  const headers = { ...signedHeaders(payment()), ...FORGED };
  return new Request(url, { method: "POST", body, headers, duplex: "half" });
}

function setUp(options) {
  const logger = recordingLogger();
  const { fetch } = new Receiver(SECRET, { logger, ...options }).onAny(() => {});
  return { handler: fetch, lines: logger.lines };
}

async function summary(pending) {
  const response = await pending;
  assert.equal(response.headers.get("content-type"), "text/plain; charset=utf-8");
  return `${response.status} ${await response.text()}`;
}

test("fetch is bound, and takes whatever a server passes second", async () => {
  for (const context of [undefined, null, { params: Promise.resolve({}) }, { server: "name" }])
    assert.equal(await summary(setUp().handler(request(), context)), "200 handled");
});

test("a request with no body is refused", async () => {
  const reply = setUp().handler(new Request("http://127.0.0.1/"));
  assert.equal(await summary(reply), "400 missing_signature");
});

test("an endless body is read only to the limit", async () => {
  let sent = 0;
  const pull = (stream) => {
    sent += 100;
    stream.enqueue(new Uint8Array(100));
  };
  const reply = setUp({ maxBodyBytes: 1000 }).handler(request(new ReadableStream({ pull })));
  assert.equal(await summary(reply), "413 body_too_large");
  assert.ok(sent <= 1300, `${sent} bytes`);
});

test("a body that breaks off is a 400", async () => {
  const { handler, lines } = setUp();
  const body = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
  assert.equal(await summary(handler(request(body))), "400 invalid_body");
  assert.match(lines[0], /connection broke/);
});

test("a consumed body, or no Request, is a 500 with its fix", async () => {
  const { handler, lines } = setUp();
  const consumed = request();
  await consumed.json();
  for (const given of [consumed, { headers: {} }, undefined])
    assert.equal(await summary(handler(given)), "500 misconfigured");
  assert.match(lines.join("\n"), /request\.json\(\).*\n.*a Fetch API Request.*\n.*a Fetch API/);
});

test("CF-Connecting-IP counts only on a request that has cf", async () => {
  const { handler } = setUp({ allowedIps: ["203.0.113.7"] });
  assert.equal(await summary(handler(request())), "403 ip_not_allowed");
  assert.equal(await summary(handler(Object.assign(request(), { cf: {} }))), "200 handled");
});

const APP = fileURLToPath(new URL("address-app.mjs", import.meta.url));
const RUNTIMES = {
  Node: [process.execPath, APP],
  Deno: [
    bin("deno"),
    "run",
    "--no-lock",
    "--allow-net=127.0.0.1",
    "--allow-env",
    "--allow-read",
    APP,
  ],
  Bun: [bin("bun"), APP],
};

for (const [name, command] of Object.entries(RUNTIMES)) {
  test(`${name} gives the socket's address, whatever the headers say`, async (context) => {
    const server = await serve(command, { cwd: `${ROOT}tests` });
    context.after(server.stop);
    const post = (path) => summary(fetch(request(payment(), `${server.url}/${path}`)));
    for (const way of ["plain", "hono", "mounted"]) {
      assert.equal(await post(`${way}/local`), "200 ignored", way);
      assert.equal(await post(`${way}/other`), "403 ip_not_allowed", way);
    }
  });
}
