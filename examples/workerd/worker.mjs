// Set the secret with `wrangler secret put CASHFREE_WEBHOOK_SECRET`. serve.mjs runs this locally.
import { Receiver } from "cashfree-webhooks";
import { addShopHandlers } from "../shop.mjs";

let receiver;

export default {
  fetch(request, env) {
    if (new URL(request.url).pathname !== "/webhook") return new Response(null, { status: 404 });
    if (!receiver) {
      // Each isolate has its own memory. In production, add { store: new D1Store(env.DB) }.
      receiver = new Receiver(env.CASHFREE_WEBHOOK_SECRET);
      addShopHandlers(receiver);
    }
    return receiver.fetch(request);
  },
};
