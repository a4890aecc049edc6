// Hosts that read a request before we do, or end its work when the sender hangs up.
import "next/dist/server/node-environment-baseline.js";
import "reflect-metadata";
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { describe, test } from "node:test";
import { Controller, Module, Next, Post, Req, Res } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { middleware } from "cashfree-webhooks/express";
import { createLocalRequestContext } from "next/dist/server/after/builtin-request-context.js";
import { payment, signedHeaders } from "../support/deliveries.mjs";
import { ROOT, waitUntil } from "../support/processes.mjs";
import { outcome } from "./support/client.mjs";
import { watchedReceiver } from "./support/local.mjs";

// Parsing and writing this again would change it.
const BODY = payment({ payment_message: "₹ राम" }).replaceAll(":170,", ":170.00,");

describe("NestJS", () => {
  async function serveNest(t, options) {
    const watched = watchedReceiver();
    class Webhooks {
      receive(request, response, next) {
        middleware(watched.receiver)(request, response, next);
      }
    }
    class App {}
    // What TypeScript makes of the decorators.
    const { prototype } = Webhooks;
    for (const [at, Part] of [Req, Res, Next].entries()) Part()(prototype, "receive", at);
    Post()(prototype, "receive", Object.getOwnPropertyDescriptor(prototype, "receive"));
    Controller()(Webhooks);
    Module({ controllers: [Webhooks] })(App);
    const app = await NestFactory.create(App, { logger: false, ...options });
    t.after(() => app.close());
    await app.listen(0, "127.0.0.1");
    return { ...watched, url: await app.getUrl() };
  }

  test("by default loses the bytes, and the log names its option", async (t) => {
    const { url, log } = await serveNest(t);
    assert.equal(await outcome(url, BODY), "500 misconfigured");
    assert.match(log[0], /NestJS.*rawBody: true/);
  });

  test("verifies with that option", async (t) => {
    const { url } = await serveNest(t, { rawBody: true });
    assert.equal(await outcome(url, BODY), "200 handled");
  });
});

describe("a Vercel function, on Vercel's development server", () => {
  async function serveVercel(t) {
    const child = fork(`${ROOT}tests/node_modules/@vercel/node/dist/dev-server.mjs`, {
      cwd: `${ROOT}tests/node/adapters`,
      env: { ...process.env, VERCEL_DEV_ENTRYPOINT: "apps/vercel.mjs" },
      execArgv: [],
      silent: true,
    });
    t.after(() => child.kill("SIGKILL"));
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => {
        output += chunk;
      });
    const exited = once(child, "exit").then(() => assert.fail(output));
    const [{ port }] = await Promise.race([once(child, "message"), exited]);
    return { url: `http://127.0.0.1:${port}`, output: () => output };
  }

  const forwarded = (body, options) => ({
    ...signedHeaders(body, options),
    "x-forwarded-host": "127.0.0.1",
  });

  test("verifies the bytes that the helpers replay, and asks the host to wait", async (t) => {
    const { url, output } = await serveVercel(t);
    const post = (body, options) => outcome(url, body, forwarded(body, options));
    assert.equal(await post(BODY), "200 handled");
    await waitUntil(() => output().includes("waitUntil"), "waitUntil", 30);
    assert.equal(await post(BODY + " ".repeat(200_000)), "200 duplicate");
    assert.equal(await post("{not JSON", { secret: "another" }), "400 signature_mismatch");
    assert.equal(await post(" ".repeat(2 ** 20 + 1)), "413 body_too_large");
  });
});

test("a Next.js host is asked to wait for the handlers", async (t) => {
  const [name, context, waits] = [
    Symbol.for("@next/request-context"),
    createLocalRequestContext(),
    [],
  ];
  globalThis[name] = context;
  t.after(() => delete globalThis[name]);
  const { receiver, events } = watchedReceiver();
  const waitUntil = (work) => waits.push(work);
  context.run({ waitUntil }, () => receiver.handle(BODY, signedHeaders(BODY)));
  assert.equal(waits.length, 1);
  await waits[0];
  assert.equal(events.length, 1);
});
