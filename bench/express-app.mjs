// The README's set-up on Express, which `throughput.py` loads. `express-app.mjs WORKERS`
import cluster from "node:cluster";
import { Receiver } from "cashfree-webhooks";
import { middleware } from "cashfree-webhooks/express";
import { Orders } from "cashfree-webhooks/orders";
import { TransactionalStore } from "cashfree-webhooks/stores";
import express from "express";
import pg from "pg";

if (cluster.isPrimary) {
  for (let left = Number(process.argv[2]); left > 0; left--) cluster.fork();
} else {
  const store = new TransactionalStore(new pg.Pool({ connectionString: process.env.DATABASE_URL }));
  const receiver = new Receiver(process.env.SECRET, { store, inbox: true, autoDrain: true });
  async function price(order, tx) {
    const { rows } = await tx.query("SELECT amount FROM purchases WHERE id = $1", [order.id]);
    return rows[0]?.amount;
  }
  new Orders(receiver, { price }).onPaid((order, tx) =>
    tx.query("UPDATE purchases SET shipments = shipments + 1 WHERE id = $1", [order.id]),
  );
  express().post("/webhook", middleware(receiver)).listen(Number(process.env.PORT), "127.0.0.1");
}
