// CASHFREE_WEBHOOK_SECRET=... deno run --allow-env --allow-net examples/deno/server.mjs
import { Receiver } from "cashfree-webhooks";
import { addShopHandlers } from "../shop.mjs";

const receiver = new Receiver(Deno.env.get("CASHFREE_WEBHOOK_SECRET"));
addShopHandlers(receiver);

const port = Number(Deno.env.get("PORT") ?? 3000);
Deno.serve({ hostname: "127.0.0.1", port }, (request, info) =>
  new URL(request.url).pathname === "/webhook"
    ? receiver.fetch(request, info)
    : new Response(null, { status: 404 }),
);
