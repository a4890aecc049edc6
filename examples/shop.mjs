// A small shop, on SQLite (sqlite.mjs) or on D1 (workerd/worker.mjs).
import { Receiver } from "cashfree-webhooks";
import { Orders } from "cashfree-webhooks/orders";
import { ApiError, Reconciler } from "cashfree-webhooks/reconcile";
import { TransactionalStore } from "cashfree-webhooks/stores";

export const SCHEMA = [
  "CREATE TABLE IF NOT EXISTS purchases (order_id TEXT PRIMARY KEY, rupees TEXT)",
  "CREATE TABLE IF NOT EXISTS shipments (order_id TEXT, is_cancelled INTEGER DEFAULT 0)",
  "INSERT OR IGNORE INTO purchases VALUES ('order_1042', '170.00')",
];

/** `write(tx, sql, values)` adds a statement to a transaction. `read(sql, values, column)` reads. */
export function openShop(env, database, { write, read }) {
  const secret = env.CASHFREE_WEBHOOK_SECRET;
  const store = new TransactionalStore(database);
  const receiver = new Receiver(secret, { store, inbox: true, autoDrain: true });

  const priceOf = (id) => read("SELECT rupees FROM purchases WHERE order_id = ?", [id], "rupees");
  const orders = new Orders(receiver, { price: (order) => priceOf(order.id) });

  orders.onPaid((order, tx) => {
    write(tx, "INSERT INTO shipments (order_id) VALUES (?)", [order.id]);
  });

  orders.onRefund((order, tx) => {
    if (order.state === "refunded")
      write(tx, "UPDATE shipments SET is_cancelled = 1 WHERE order_id = ?", [order.id]);
  });

  const api = { environment: env.CASHFREE_ENVIRONMENT, baseUrl: env.CASHFREE_API_URL };
  const reconciler =
    env.CASHFREE_CLIENT_ID && new Reconciler(receiver, env.CASHFREE_CLIENT_ID, secret, api);

  /** What the customer sees after paying. Anyone can open this URL, so it proves nothing. */
  async function returnPage(url) {
    const orderId = new URL(url, "http://shop").searchParams.get("order_id") ?? "";
    if (!(await priceOf(orderId))) return "No such order.";
    let outcome;
    if (reconciler && (await orders.get(orderId)).state === "unpaid") {
      try {
        ({ outcome } = await reconciler.confirm(orderId)); // Ships the order, if it is paid.
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        console.error(`Cashfree's API: ${error.code}. ${error.hint}`);
      }
    }
    const order = await orders.get(orderId);
    if (order.state !== "unpaid") return `Paid, with ${order.refunded} rupees refunded.`;
    if (outcome === "refunded") return "Your payment has been refunded.";
    // Only Cashfree can tell that there is no payment. One may be waiting for a retry or a person.
    return outcome === "unpaid" ? "Not paid yet." : "We are checking your payment.";
  }

  return { receiver, returnPage };
}
