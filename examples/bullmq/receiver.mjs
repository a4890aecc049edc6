// Answers Cashfree at once, and leaves the work to BullMQ. In this folder, with REDIS_URL set:
//
//   node server.mjs
//   node worker.mjs
//   cashfree-webhooks inbox receiver.mjs:receiver drain   # from cron, every minute
import Database from "better-sqlite3";
import { Queue } from "bullmq";
import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";
import { Redis } from "ioredis";

const database = new Database(process.env.SHOP_DATABASE ?? "shop.db");
database.exec("CREATE TABLE IF NOT EXISTS credits (order_id TEXT, amount TEXT)");

// While Redis is down, fail at once rather than keep Cashfree waiting.
const connection = new Redis(process.env.REDIS_URL, { enableOfflineQueue: false });
const queue = new Queue("webhooks", {
  connection,
  skipWaitingForReady: true,
  skipVersionCheck: true,
});
queue.on("error", (error) => console.error(`queue: ${error.message}`));

export const receiver = new Receiver(process.env.CASHFREE_WEBHOOK_SECRET, {
  store: new TransactionalStore(database),
  inbox: true,
  defer: (key) => queue.add("run", { key }, { removeOnComplete: true, removeOnFail: true }),
});

receiver.on("PAYMENT_SUCCESS_WEBHOOK", ({ data: { order } }, tx) => {
  tx.prepare("INSERT INTO credits VALUES (?, ?)").run(order.order_id, order.order_amount);
});
