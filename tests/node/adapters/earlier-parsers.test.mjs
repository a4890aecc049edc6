// The adapters beside other code that reads, or seems to read, the same request.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { describe, test } from "node:test";
import { middleware } from "cashfree-webhooks/express";
import { plugin } from "cashfree-webhooks/fastify";
import { handler } from "cashfree-webhooks/node";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { payment, signedHeaders } from "../support/deliveries.mjs";
import { waitUntil } from "../support/processes.mjs";
import { outcome } from "./support/client.mjs";
import { listen, watchedReceiver } from "./support/local.mjs";

// Parsing and writing this again would change it.
const BODY = payment({ payment_message: "₹ राम" }).replaceAll(":170,", ":170.00,");

const keepBytes = (request, _response, bytes) => {
  request.rawBody = bytes;
};

for (const [name, express] of Object.entries({ "Express 5": express5, "Express 4": express4 })) {
  describe(`${name} after`, () => {
    async function behind(t, earlier, options) {
      const watched = watchedReceiver(options);
      const app = express().use(earlier).post("/", middleware(watched.receiver));
      app.use((error, _request, _response, _next) => watched.log.push(error));
      return { ...watched, url: await listen(t, createServer(app)) };
    }

    const harmless = {
      "express.json() that keeps rawBody": express.json({ verify: keepBytes }),
      "express.raw()": express.raw({ type: "*/*" }),
      "express.text()": express.text({ type: "*/*" }),
      "a parser for another content type": express.urlencoded({ extended: false }),
      "a slow middleware": (_request, _response, next) => setTimeout(next, 50),
      "pause()": (request, _response, next) => request.pause() && next(),
      "setEncoding()": (request, _response, next) => request.setEncoding("utf8") && next(),
    };
    for (const [what, earlier] of Object.entries(harmless)) {
      test(`${what} still verifies`, async (t) => {
        const { url, events } = await behind(t, earlier);
        assert.equal(await outcome(url, BODY), "200 handled");
        assert.equal(events[0].data.payment.payment_message, "₹ राम");
      });
    }

    test("express.json() fails at once, and names the fix", async (t) => {
      const { url, log } = await behind(t, express.json());
      // Even a body that JSON.stringify would reproduce, or the fault would pass a first test.
      for (const body of [BODY, payment()])
        assert.equal(await outcome(url, body), "500 misconfigured");
      assert.match(log[0], /before app\.use\(express\.json\(\)\).*req\.rawBody/s);
    });

    test("express.json() does not blame the set-up for an empty body", async (t) => {
      const { url } = await behind(t, express.json());
      const headers = { "content-type": "application/json" };
      assert.equal(await outcome(url, "", headers), "400 missing_signature");
    });

    test("express.raw() keeps the size limit", async (t) => {
      const { url } = await behind(t, express.raw({ type: "*/*" }), { maxBodyBytes: 100 });
      assert.equal(await outcome(url, BODY), "413 body_too_large");
    });

    test("a time-out that has answered raises no error", async (t) => {
      const timeOut = (_request, response, next) => response.status(503).end("late") && next();
      const { url, log, events } = await behind(t, [express.raw({ type: "*/*" }), timeOut]);
      assert.equal(await outcome(url, BODY), "503 late");
      await waitUntil(() => events.length, "the handler");
      assert.deepEqual(log, []);
    });
  });
}

describe("Fastify", () => {
  async function serveFastify(t, prepare) {
    const watched = watchedReceiver();
    const app = Fastify();
    prepare(app);
    app.register(plugin(watched.receiver), { prefix: "/webhook" });
    app.post("/orders", async (request) => request.body.data.order.order_id);
    t.after(() => app.close());
    return { ...watched, app, url: await app.listen({ host: "127.0.0.1", port: 0 }) };
  }

  test("leaves other routes their JSON", async (t) => {
    const { url } = await serveFastify(t, () => {});
    assert.equal(await outcome(`${url}/webhook`, BODY), "200 handled");
    assert.equal(await outcome(`${url}/orders`, BODY), "200 order_1042");
  });

  test("ignores the application's own parsers", async (t) => {
    const { url } = await serveFastify(t, (app) => {
      for (const type of ["application/json", "*"])
        app.addContentTypeParser(type, (_request, _payload, done) => done(new Error("parsed")));
    });
    assert.equal(await outcome(`${url}/webhook`, BODY), "200 handled");
  });

  test("answers inject()", async (t) => {
    const { app } = await serveFastify(t, () => {});
    const request = { method: "POST", url: "/webhook", body: BODY, headers: signedHeaders(BODY) };
    assert.equal((await app.inject(request)).body, "handled");
  });

  for (const [member, expected] of [
    ["rawBody", "200 handled"],
    ["other", "500 misconfigured"],
  ]) {
    test(`gives ${expected} after a hook reads the body into request.${member}`, async (t) => {
      const { url } = await serveFastify(t, (app) =>
        app.addHook("onRequest", async (request) => {
          request[member] = await text(request.raw);
        }),
      );
      assert.equal(await outcome(`${url}/webhook`, BODY), expected);
    });
  }
});

test("node:http names the fix when the request was read first", async (t) => {
  const { receiver, log } = watchedReceiver();
  const server = createServer(async (request, response) => {
    await once(request.resume(), "end");
    handler(receiver)(request, response);
  });
  assert.equal(await outcome(await listen(t, server), BODY), "500 misconfigured");
  assert.match(log[0], /before any body parser/);
});
