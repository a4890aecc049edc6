// CASHFREE_WEBHOOK_SECRET=... node examples/node-http/server.mjs
import { createServer } from "node:http";
import { Receiver } from "cashfree-webhooks";
import { handler } from "cashfree-webhooks/node";
import { addShopHandlers } from "../shop.mjs";

const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET);
addShopHandlers(receiver);

const webhook = handler(receiver);
createServer((request, response) => {
  if (request.method === "POST" && request.url === "/webhook") webhook(request, response);
  else response.writeHead(404).end();
}).listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
