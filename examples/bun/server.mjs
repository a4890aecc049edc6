// CASHFREE_WEBHOOK_SECRET=... bun examples/bun/server.mjs
import { Receiver } from "cashfree-webhooks";
import { addShopHandlers } from "../shop.mjs";

const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET);
addShopHandlers(receiver);

Bun.serve({
  hostname: "127.0.0.1",
  port: Number(process.env.PORT ?? 3000),
  routes: { "/webhook": { POST: receiver.fetch } },
});
