// CASHFREE_WEBHOOK_SECRET=... node examples/express/server.mjs
import { middleware } from "cashfree-webhooks/express";
import express from "express";
import { receiver, returnPage } from "../sqlite.mjs";

const app = express();
// Before express.json(), which would consume the signed bytes.
app.post("/webhook", middleware(receiver));
app.use(express.json());
app.get("/return", async (request, response) => response.send(await returnPage(request.url)));
app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1");
