// The pool has no listener for errors, as in most apps.
import { existsSync, rmSync } from "node:fs";
import { Receiver } from "cashfree-webhooks";
import { middleware } from "cashfree-webhooks/express";
import { TransactionalStore } from "cashfree-webhooks/stores";
import express from "express";
import pg from "pg";

const { CASHFREE_WEBHOOK_SECRET, DATABASE_URL, FUSE, PORT } = process.env;
const pool = new pg.Pool({ connectionString: DATABASE_URL, idleTimeoutMillis: 0 });

async function credit({ data: { order } }, tx) {
  for (const table of ["locks", "credits"])
    await tx.query(`INSERT INTO ${table} (id) VALUES ($1)`, [order.order_id]);
  console.log(`ran ${order.order_id}`);
  if (order.order_id !== "killer" || !existsSync(FUSE)) return;
  rmSync(FUSE);
  process.kill(process.pid, "SIGKILL");
}

const app = express();
for (const namespace of ["main", "late", "deferred"]) {
  const store = new TransactionalStore(pool, { namespace });
  const options = { store, inbox: true, defer: namespace === "deferred", autoDrain: true };
  const receiver = new Receiver(CASHFREE_WEBHOOK_SECRET, options);
  app.post(`/${namespace}`, middleware(receiver.on("PAYMENT_SUCCESS_WEBHOOK", credit)));
}
const server = app.listen(Number(PORT), "127.0.0.1");
// With no call of process.exit, any timer of ours could keep the process.
process.on("SIGTERM", () => server.close(() => pool.end()));
