// The Express app that `throughput.py` loads. `express-app.mjs WORKERS`
import cluster from "node:cluster";
import { Receiver } from "cashfree-webhooks";
import { middleware } from "cashfree-webhooks/express";
import { TransactionalStore } from "cashfree-webhooks/stores";
import express from "express";
import pg from "pg";

if (cluster.isPrimary) {
  for (let left = Number(process.argv[2]); left > 0; left--) cluster.fork();
} else {
  const store = new TransactionalStore(new pg.Pool({ connectionString: process.env.DATABASE_URL }));
  const receiver = new Receiver(process.env.SECRET, { store });
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", ({ data: { payment, order } }, tx) =>
    tx.query("INSERT INTO credits VALUES ($1, $2)", [payment.cf_payment_id, order.order_id]),
  );
  express().post("/webhook", middleware(receiver)).listen(Number(process.env.PORT), "127.0.0.1");
}
