// The shop around the JavaScript samples of docs/production.md.
import { Receiver } from "cashfree-webhooks";
import { Orders } from "cashfree-webhooks/orders";
import { TransactionalStore } from "cashfree-webhooks/stores";
import { samplePayment, sign } from "cashfree-webhooks/testing";
import pg from "pg";
import PgBoss from "pg-boss";

const { CASHFREE_WEBHOOK_SECRET: secret, DATABASE_URL: connectionString } = process.env;
const pool = new pg.Pool({ connectionString });
const receiver = new Receiver(secret, { store: new TransactionalStore(pool), inbox: true });
const orders = new Orders(receiver, { price: () => 170 });
const boss = new PgBoss(connectionString);
await boss.start();

export let sendReceipt;
const sent = new Promise((resolve) => {
  sendReceipt = resolve;
});

// The page's samples go here.

const failures = [new Error("the first try fails after it has queued its job")];
orders.onPaid(() => {
  if (failures.length > 0) throw failures.pop();
});

const { body, headers } = sign(samplePayment("order_7", 170), secret);
for (let copy = 0; copy < 3; copy++) await receiver.handle(body, headers);
const { rowCount } = await pool.query("SELECT FROM pgboss.job WHERE name = 'receipt'");
console.log(JSON.stringify({ receipt: await sent, jobs: rowCount }));
process.exit();
