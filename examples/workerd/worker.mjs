// The shop on D1. Set the secret with `wrangler secret put CASHFREE_WEBHOOK_SECRET`.
// serve.mjs runs this locally.
import { openShop, SCHEMA } from "../shop.mjs";

let shop;

async function open(env) {
  if (!shop) await env.DB.batch(SCHEMA.map((sql) => env.DB.prepare(sql)));
  const statement = (sql, values) => env.DB.prepare(sql).bind(...values);
  shop ??= openShop(env, env.DB, {
    write: (tx, sql, values) => tx.push(statement(sql, values)),
    read: (sql, values, column) => statement(sql, values).first(column),
  });
  return shop;
}

export default {
  async fetch(request, env, context) {
    const { receiver, returnPage } = await open(env);
    const { pathname } = new URL(request.url);
    if (pathname === "/webhook") return receiver.fetch(request, env, context);
    if (pathname === "/return") return new Response(await returnPage(request.url));
    return new Response(null, { status: 404 });
  },

  async scheduled(_controller, env) {
    await (await open(env)).receiver.inbox.drain();
  },
};
