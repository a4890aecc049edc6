// CASHFREE_WEBHOOK_SECRET=... node examples/hono/server.mjs
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { receiver, returnPage } from "../sqlite.mjs";

const app = new Hono();
app.post("/webhook", receiver.fetch);
app.get("/return", async (context) => context.text(await returnPage(context.req.url)));
serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 3000) });
