// Next.js loads this once for a page and once more for a route.
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";

function open(namespace) {
  const store = new TransactionalStore(new Database(process.env.SHOP_DB), { namespace });
  const options = { store, inbox: true, autoDrain: true };
  return new Receiver(process.env.CASHFREE_WEBHOOK_SECRET, options);
}

function credit(event, tx) {
  const { order } = event.data;
  tx.prepare("INSERT INTO credits (id) VALUES (?)").run(order.order_id);
}

globalThis.safe ??= open("safe").on("PAYMENT_SUCCESS_WEBHOOK", credit);

globalThis.mistaken ??= open("mistaken");
globalThis.mistaken.on("PAYMENT_SUCCESS_WEBHOOK", credit);

export const receivers = { safe: globalThis.safe, mistaken: globalThis.mistaken };
console.log("made the receivers");
