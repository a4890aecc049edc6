// CASHFREE_WEBHOOK_SECRET=... node examples/fastify/server.mjs
import { Receiver } from "cashfree-webhooks";
import { plugin } from "cashfree-webhooks/fastify";
import Fastify from "fastify";
import { addShopHandlers } from "../shop.mjs";

const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET);
addShopHandlers(receiver);

const app = Fastify();
app.register(plugin(receiver), { prefix: "/webhook" });
await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 3000) });
