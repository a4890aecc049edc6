// CASHFREE_WEBHOOK_SECRET=... node examples/express/server.mjs
import { Receiver } from "cashfree-webhooks";
import { middleware } from "cashfree-webhooks/express";
import express from "express";
import { addShopHandlers } from "../shop.mjs";

const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET);
addShopHandlers(receiver);

const app = express();
// Before express.json(), which would consume the signed bytes.
app.post("/webhook", middleware(receiver));
app.use(express.json());
app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
