// The shop on an SQLite file, which the Node, Deno and Bun examples mount.
import { env, getBuiltinModule } from "node:process";
import { openShop, SCHEMA } from "./shop.mjs";

// Node has had SQLite of its own since 22.13.
const Database =
  getBuiltinModule("node:sqlite")?.DatabaseSync ?? (await import("better-sqlite3")).default;

const database = new Database(env.SHOP_DB ?? "shop.db", { timeout: 5000 });
database.exec(SCHEMA.join(";"));

export const { receiver, returnPage } = openShop(env, database, {
  write: (tx, sql, values) => tx.prepare(sql).run(...values),
  read: (sql, values, column) => database.prepare(sql).get(...values)?.[column],
});
