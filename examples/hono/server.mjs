// CASHFREE_WEBHOOK_SECRET=... node examples/hono/server.mjs
import { serve } from "@hono/node-server";
import { Receiver } from "cashfree-webhooks";
import { Hono } from "hono";
import { addShopHandlers } from "../shop.mjs";

const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET);
addShopHandlers(receiver);

const app = new Hono();
app.post("/webhook", receiver.fetch);
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 3000) });
