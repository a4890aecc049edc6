// CASHFREE_WEBHOOK_SECRET=... node examples/fastify/server.mjs
import { plugin } from "cashfree-webhooks/fastify";
import Fastify from "fastify";
import { receiver, returnPage } from "../sqlite.mjs";

const app = Fastify();
app.register(plugin(receiver), { prefix: "/webhook" });
app.get("/return", (request) => returnPage(request.url));
await app.listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 3000) });
