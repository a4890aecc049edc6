import { Receiver } from "cashfree-webhooks";
import { Orders } from "cashfree-webhooks/orders";
import { TransactionalStore } from "cashfree-webhooks/stores";
import type { Decimal128 } from "mongodb";
import type { Pool, PoolClient } from "pg";

declare const pool: Pool;
declare const decimal: Decimal128;
const receiver = new Receiver("key", { store: new TransactionalStore(pool), inbox: true });

const orders = new Orders(receiver, {
  async price(order, tx) {
    const { rows } = await tx.query<{ rupees: string }>("SELECT $1", [order.id]);
    return rows[0]?.rupees;
  },
  accept: ["authorization"],
});
new Orders(receiver, { price: () => [decimal, "USD"] });
new Orders(receiver, { price: async () => [1, "USD"] });

orders.onPaid((order, tx) => {
  tx satisfies PoolClient;
  order.event.data.payment.cf_payment_id satisfies string;
  // @ts-expect-error Only a refund's order has one.
  order.refund;
  // @ts-expect-error `tx` is not `any`.
  tx.prepare();
});
orders.onRefund((order) => order.refund.amount satisfies string);
(await orders.get("a")).state satisfies "unpaid" | "paid" | "refunded";

// @ts-expect-error A whole row is no price.
new Orders(receiver, { price: () => ({ rupees: 170 }) });
// @ts-expect-error There is no such kind.
new Orders(receiver, { price: () => 170, accept: ["cod"] });
// @ts-expect-error It needs the source `payments`.
new Orders(new Receiver("key", { source: "payouts" }), { price: () => 170 });
