// CASHFREE_WEBHOOK_SECRET=... bun examples/bun/server.mjs
import { receiver, returnPage } from "../sqlite.mjs";

Bun.serve({
  hostname: "127.0.0.1",
  port: Number(process.env.PORT ?? 3000),
  routes: {
    "/webhook": { POST: receiver.fetch },
    "/return": async (request) => new Response(await returnPage(request.url)),
  },
});
