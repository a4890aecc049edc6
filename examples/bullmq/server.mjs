import { createServer } from "node:http";
import { handler } from "cashfree-webhooks/node";
import { receiver } from "./receiver.mjs";

createServer(handler(receiver)).listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
