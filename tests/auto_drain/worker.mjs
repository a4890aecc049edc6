import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";

const receivers = {};

function open({ DB, SECRET }, namespace) {
  const store = new TransactionalStore(DB, { namespace });
  const options = { store, inbox: true, defer: namespace === "deferred", autoDrain: true };
  return new Receiver(SECRET, options).on("PAYMENT_SUCCESS_WEBHOOK", ({ data }, tx) => {
    for (const table of ["locks", "credits"])
      tx.push(DB.prepare(`INSERT INTO ${table} (id) VALUES (?)`).bind(data.order.order_id));
  });
}

export default {
  async fetch(request, env, context) {
    // The first query makes the database's file, which the tests then read.
    if (request.method === "GET") return Response.json(await env.DB.exec("PRAGMA table_list"));
    const namespace = new URL(request.url).pathname.slice(1);
    receivers[namespace] ??= open(env, namespace);
    return receivers[namespace].fetch(request, env, context);
  },
};
