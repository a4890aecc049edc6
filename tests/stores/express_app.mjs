// The JavaScript half of test_fleet.py. flask_app.py does the same.
import { appendFileSync, existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Receiver } from "cashfree-webhooks";
import { middleware } from "cashfree-webhooks/express";
import express from "express";
import { CLIENTS } from "../node/stores/clients.mjs";

const { CASHFREE_WEBHOOK_SECRET, CLIENT, FOLDER, PORT, STORE_URL } = process.env;

function note(stage, order) {
  const line = { stage, order, app: "express", pid: process.pid, at: Date.now() / 1000 };
  appendFileSync(`${FOLDER}/journal`, `${JSON.stringify(line)}\n`);
}

async function paid(event) {
  const order = event.data.order.order_id;
  note("started", order);
  await sleep(20); // Long enough for the copies to overlap.
  while (existsSync(`${FOLDER}/hold-${order}`)) await sleep(20);
  if (existsSync(`${FOLDER}/fail-${order}`)) throw new Error("the handler failed");
  note("finished", order);
}

const [Store, client] = await CLIENTS[CLIENT](STORE_URL);
const store = new Store(client);

const app = express();
for (const lease of [2, 600]) {
  const receiver = new Receiver(CASHFREE_WEBHOOK_SECRET, { store, lease });
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", paid);
  app.post(`/lease/${lease}`, middleware(receiver));
}
app.listen(Number(PORT), "127.0.0.1");
