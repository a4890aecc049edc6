import { drizzle } from "drizzle-orm/d1";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { openShop } from "./shop.mjs";

let answer;

const CLIENTS = {
  d1: (DB) => ({ given: DB, sql: (tx, statement) => tx.push(DB.prepare(statement)) }),
  "drizzle-d1"(DB) {
    const db = drizzle(DB);
    return {
      given: db,
      sql: (tx, statement) => tx.push(db.run(statement)),
      insert: (tx, table, id) =>
        tx.push(db.insert(sqliteTable(table, { id: text() })).values({ id })),
    };
  },
};

function open({ CLIENT, DB, HOST, SECRET }) {
  const remote = (name) => (argument) =>
    HOST.fetch("http://host/", { method: "POST", body: JSON.stringify([name, argument]) });
  const host = { secret: SECRET, say: remote("say"), pause: remote("pause"), die: remote("die") };
  return openShop(CLIENTS[CLIENT](DB), host);
}

export default {
  async fetch(request, env) {
    // The first query makes the database's file, which the tests then read.
    if (request.method === "GET") return Response.json(await env.DB.exec("PRAGMA table_list"));
    answer ??= open(env);
    return new Response(await answer(await request.text()));
  },
};
