import { openShop } from "./shop.mjs";

let answer;

function open({ DB, HOST, SECRET }) {
  const remote = (name) => (argument) =>
    HOST.fetch("http://host/", { method: "POST", body: JSON.stringify([name, argument]) });
  const host = { secret: SECRET, say: remote("say"), pause: remote("pause"), die: remote("die") };
  return openShop({ given: DB, sql: (tx, text) => tx.push(DB.prepare(text)) }, host);
}

export default {
  async fetch(request, env) {
    // The first query makes the database's file, which the tests then read.
    if (request.method === "GET") return Response.json(await env.DB.exec("PRAGMA table_list"));
    answer ??= open(env);
    return new Response(await answer(await request.text()));
  },
};
