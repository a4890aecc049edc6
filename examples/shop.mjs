// The shop behind every JavaScript example. A real one keeps its orders in a database.
const orders = new Map([["order_1042", { amount: "170.00", currency: "INR", status: "pending" }]]);

function paid(order, { order_amount, order_currency }) {
  // The order's amount, because an offer or a surcharge changes the payment's. Amounts are decimal
  // strings in one form, so equal amounts are equal strings.
  if (order_amount !== order.amount || order_currency !== order.currency)
    return "not marked: wrong amount or currency";
  if (order.status === "paid") return "already paid";
  order.status = "paid";
  return "paid";
}

function failed(order) {
  // An earlier attempt's failure can arrive after a later attempt's success.
  if (order.status === "paid") return "stays paid";
  order.status = "failed";
  return "failed";
}

function update({ data }, change) {
  const id = data.order.order_id;
  const order = orders.get(id);
  if (order) console.log(`${id} ${change(order, data.order)}`);
  // Throwing would bring retries, to no purpose. The encoding keeps control characters out.
  else console.log(`unknown order ${encodeURIComponent(id)}`);
}

/** Dispatches on type, not status: a PAYMENT_CHARGES_WEBHOOK says SUCCESS too. */
export function addShopHandlers(receiver) {
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event) => update(event, paid));
  receiver.on("PAYMENT_FAILED_WEBHOOK", (event) => update(event, failed));
}
