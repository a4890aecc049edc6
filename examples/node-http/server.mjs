// CASHFREE_WEBHOOK_SECRET=... node examples/node-http/server.mjs
import { createServer } from "node:http";
import { handler } from "cashfree-webhooks/node";
import { receiver, returnPage } from "../sqlite.mjs";

const webhook = handler(receiver);
createServer(async (request, response) => {
  if (request.url === "/webhook") return webhook(request, response);
  if (!request.url.startsWith("/return?")) return response.writeHead(404).end();
  response.end(await returnPage(request.url).catch(() => "Try again."));
}).listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
