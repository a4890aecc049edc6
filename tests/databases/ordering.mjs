// Orders for a worker's Receiver. README.md describes the plans.
import { Orders } from "cashfree-webhooks/orders";

export const described = ({ state, refunded, amount, currency, payments }) => ({
  ends: `${state} ${refunded}`,
  cost: amount && `${amount} ${currency}`,
  payments: payments.map((p) => [p.id, `${p.amount} ${p.currency}`, p.paidAt, p.refunded]),
});

export function openOrders(receiver, accept, { plans, say, take, isSync }) {
  function* follow(plan, { id }, tx, usual = []) {
    for (const step of plans[`${id} ${plan}`] ?? usual) yield take(step, id, tx);
  }

  function* paid(order, tx) {
    const id = order.event.data.order.order_id;
    yield say(`call ${id} paid: ${order.state} ${order.refunded}`);
    // It must not wait for a connection that this transaction holds.
    yield orders.get(id);
    yield* follow("paid", order, tx, ["write"]);
  }

  function* refunded(order, tx) {
    const amount = `${order.refund.amount} ${order.refund.currency}`;
    yield say(`call ${order.id} refund ${amount}: ${order.state} ${order.refunded}`);
    yield take("write", `${order.id} refund`, tx);
    yield* follow("refund", order, tx);
  }

  async function inTurn(steps, result) {
    for (const step of steps) await step;
    return result;
  }
  const run = isSync ? (steps, result) => Array.from(steps) && result : inTurn;

  function price(order, tx) {
    const { [`${order.id} price`]: planned = 170 } = plans;
    return run(follow("pricing", order, tx), planned);
  }

  const only = (id) => !id.startsWith("other");
  const orders = new Orders(receiver, { price, only, accept: accept.split(" ").filter(Boolean) });
  return orders
    .onPaid((order, tx) => run(paid(order, tx)))
    .onRefund((order, tx) => run(refunded(order, tx)));
}
