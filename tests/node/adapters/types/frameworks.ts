import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import { Receiver, type Source } from "cashfree-webhooks";
import { middleware } from "cashfree-webhooks/express";
import { plugin } from "cashfree-webhooks/fastify";
import { handler } from "cashfree-webhooks/node";
import express, { type RequestHandler } from "express";
import Fastify, { type FastifyPluginAsync } from "fastify";
import { Hono } from "hono";
import type { NextRequest } from "next/server.js";

declare const source: Source;

for (const receiver of [
  new Receiver("secret"),
  new Receiver("secret", { source: "payouts_v1" }),
  new Receiver("secret", { source }),
]) {
  express().post("/webhook", middleware(receiver));
  express.Router().post("/:shop/webhook", express.raw(), middleware(receiver));
  middleware(receiver) satisfies RequestHandler;

  Fastify().register(plugin(receiver), { prefix: "/webhook" });
  Fastify({ http2: true }).register(plugin(receiver), { prefix: "/webhook" });
  plugin(receiver) satisfies FastifyPluginAsync;

  http.createServer(handler(receiver));
  https.createServer({}, handler(receiver));
  http2.createServer(handler(receiver));

  new Hono().post("/webhook", receiver.fetch);
  receiver.fetch satisfies (
    request: NextRequest,
    context: { params: Promise<object> },
  ) => Promise<Response>;

  // @ts-expect-error It is not a Fetch handler.
  new Hono().post("/webhook", (c) => handler(receiver)(c.req.raw, c.res));
}
