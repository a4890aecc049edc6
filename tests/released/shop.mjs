// A small shop, on SQLite (sqlite.mjs) or on D1 (workerd/worker.mjs). D1 cannot read inside a
// transaction, so each decision is made in SQL.
import { Receiver, toMinorUnits } from "cashfree-webhooks";
import { ApiError, Reconciler } from "cashfree-webhooks/reconcile";
import { TransactionalStore } from "cashfree-webhooks/stores";

// Amounts are in paise. A payment that is no order's `paid_by` is money to look into or give back.
export const SCHEMA = [
  "CREATE TABLE IF NOT EXISTS orders (order_id TEXT PRIMARY KEY, amount INTEGER, currency TEXT, paid_by TEXT)",
  "CREATE TABLE IF NOT EXISTS payments (payment_id TEXT PRIMARY KEY, order_id TEXT, amount INTEGER)",
  "CREATE TABLE IF NOT EXISTS refunds (refund_id TEXT PRIMARY KEY, payment_id TEXT, amount INTEGER)",
  "CREATE TABLE IF NOT EXISTS shipments (order_id TEXT)",
  "INSERT OR IGNORE INTO orders VALUES ('order_1042', 17000, 'INR', NULL)",
];

// An unknown order, a wrong price or a second payment matches no row. Throwing would only bring retries.
const PAYABLE = "order_id = ? AND amount = ? AND currency = ? AND paid_by IS NULL";

const SHIP = `INSERT INTO shipments SELECT order_id FROM orders WHERE ${PAYABLE}
  AND NOT EXISTS (SELECT 1 FROM refunds WHERE payment_id = ? GROUP BY payment_id HAVING sum(amount) >= ?)`;

const STATUS = `SELECT paid_by, (SELECT coalesce(sum(amount), 0) FROM refunds WHERE payment_id = paid_by) AS refunded
  FROM orders WHERE order_id = ?`;

/** `write(tx, sql, values)` adds a statement to a transaction, and `read(sql, values)` gives a row. */
export function openShop(env, database, { write, read }) {
  const secret = env.CASHFREE_WEBHOOK_SECRET;
  const receiver = new Receiver(secret, { store: new TransactionalStore(database), inbox: true });
  const api = { environment: env.CASHFREE_ENVIRONMENT, baseUrl: env.CASHFREE_API_URL };
  const reconciler =
    env.CASHFREE_CLIENT_ID && new Reconciler(receiver, env.CASHFREE_CLIENT_ID, secret, api);

  receiver.on("PAYMENT_SUCCESS_WEBHOOK", ({ data: { order, payment } }, tx) => {
    const id = payment.cf_payment_id;
    const received = toMinorUnits(payment.payment_amount, payment.payment_currency ?? "INR");
    write(tx, "INSERT OR IGNORE INTO payments VALUES (?, ?, ?)", [id, order.order_id, received]);

    // The order's amount is the one to compare: an offer or a surcharge changes the payment's.
    const price = toMinorUnits(order.order_amount ?? "0", order.order_currency ?? "INR");
    const payable = [order.order_id, price, order.order_currency];
    write(tx, SHIP, [...payable, id, received]);
    write(tx, `UPDATE orders SET paid_by = ? WHERE ${PAYABLE}`, [id, ...payable]);
  });

  // A row of its own, so that refunds add up, and can arrive before their payment.
  function recordRefund(refund, tx) {
    if (refund.refund_status !== "SUCCESS") return;
    const amount = toMinorUnits(refund.refund_amount, refund.refund_currency ?? "INR");
    const row = [refund.cf_refund_id, refund.cf_payment_id, amount];
    write(tx, "INSERT OR IGNORE INTO refunds VALUES (?, ?, ?)", row);
  }
  receiver.on("REFUND_STATUS_WEBHOOK", ({ data }, tx) => recordRefund(data.refund, tx));
  receiver.on("AUTO_REFUND_STATUS_WEBHOOK", ({ data }, tx) => recordRefund(data.auto_refund, tx));

  async function status(orderId) {
    const order = await read(STATUS, [orderId]);
    if (!order) return "No such order.";
    return order.paid_by ? `Paid, with ${order.refunded} paise refunded.` : "Not paid yet.";
  }

  /** What the customer sees after paying. The shop's own tables decide, never the URL. */
  async function returnPage(url) {
    const orderId = new URL(url, "http://shop").searchParams.get("order_id") ?? "";
    try {
      // Runs the payment's handler, unless the webhook has.
      if (reconciler && (await status(orderId)) === "Not paid yet.")
        await reconciler.confirm(orderId);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      console.error(`Cashfree's API: ${error.code}. ${error.hint}`);
      return "We could not check your payment. Reload this page in a minute.";
    }
    return status(orderId);
  }

  return { receiver, returnPage };
}
