// CASHFREE_WEBHOOK_SECRET=... deno run -ENRW examples/deno/server.mjs
import { receiver, returnPage } from "../sqlite.mjs";

const port = Number(Deno.env.get("PORT") ?? 3000);
Deno.serve({ hostname: "127.0.0.1", port }, async (request, info) => {
  const { pathname } = new URL(request.url);
  if (pathname === "/webhook") return receiver.fetch(request, info);
  if (pathname === "/return") return new Response(await returnPage(request.url));
  return new Response(null, { status: 404 });
});
