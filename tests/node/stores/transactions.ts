// Compiled, never run: `tx` has each client's own type.
import { createClient, type Transaction as LibSQLTransaction } from "@libsql/client";
import { type PoolClient as NeonClient, Pool as NeonPool } from "@neondatabase/serverless";
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { type DatabaseAdapter, TransactionalStore } from "cashfree-webhooks/stores";
import { drizzle as onBetterSQLite } from "drizzle-orm/better-sqlite3";
import type { DrizzleD1Database } from "drizzle-orm/d1";
import { drizzle as onLibSQL } from "drizzle-orm/libsql";
import { drizzle } from "drizzle-orm/node-postgres";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import knex, { type Knex } from "knex";
import type { Kysely, Transaction } from "kysely";
import { type ClientSession, MongoClient } from "mongodb";
import mongoose from "mongoose";
import { createPool as createCallbackPool } from "mysql2";
import { createPool, type PoolConnection } from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import type { DataSource, EntityManager } from "typeorm";

/** Compiles only if the handler's `tx` is a `Wanted`, and is not `any` or `never`. */
const gives =
  <Wanted>() =>
  <Tx extends Wanted>(
    receiver: Receiver<"payments", Tx>,
    ..._: 0 extends 1 & Tx ? [never] : [Tx] extends [never] ? [never] : []
  ) =>
    receiver;

const on = <C extends ConstructorParameters<typeof TransactionalStore>[0]>(client: C) =>
  new Receiver("secret", { store: new TransactionalStore(client) });

gives<pg.PoolClient>()(on(new pg.Pool()));
gives<PoolConnection>()(on(createPool("")));
gives<postgres.TransactionSql>()(on(postgres()));
gives<{ rollback(): never }>()(on(drizzle("")));
gives<Database.Database>()(on(new Database(":memory:")));
gives<ClientSession>()(on(new MongoClient("").db()));
gives<mongoose.ClientSession>()(on(mongoose.createConnection("")));
gives<mongoose.ClientSession>()(on(mongoose));
gives<ClientSession>()(on(new MongoClient("")));
gives<PoolConnection>()(on(createCallbackPool("")));
gives<NeonClient>()(on(new NeonPool()));
gives<LibSQLTransaction>()(on(createClient({ url: "" })));
gives<{ rollback(): never }>()(on(onLibSQL("")));
gives<{ rollback(): never }>()(on(onBetterSQLite("")));

type Tables = { credits: { id: string } };
declare const kysely: Kysely<Tables>;
declare const source: DataSource;
gives<Transaction<Tables>>()(on(kysely));
gives<EntityManager>()(on(source));

declare const onD1: DrizzleD1Database & { $client: { prepare(): unknown; batch(): unknown } };
const credits = sqliteTable("credits", { id: text() });
on(onD1).onAny((_event, tx) => tx.push(onD1.insert(credits).values({ id: "1" })));
// @ts-expect-error: text is not a query
on(onD1).onAny((_event, tx) => tx.push("DELETE FROM credits"));

const adapter: DatabaseAdapter<Knex.Transaction> = {
  dialect: "postgres",
  transaction: (work) => knex({}).transaction(work),
  query: (tx, sql, values) => tx.raw(sql, values),
};
on(adapter).onAny((_event, tx) => tx.isCompleted());
// @ts-expect-error: Knex's transaction has no such method
on(adapter).onAny((_event, tx) => tx.unsafe(""));

on(new pg.Pool()).on("PAYMENT_SUCCESS_WEBHOOK", (event, tx) => tx.query(event.data.order.order_id));
// @ts-expect-error: that is better-sqlite3's method
on(new pg.Pool()).onAny((_event, tx) => tx.prepare(""));
// @ts-expect-error: only a TransactionalStore gives one
new Receiver("secret").onAny((_event, tx: pg.PoolClient) => tx);
// @ts-expect-error: a URL is not a client
new TransactionalStore("postgresql://127.0.0.1/shop");
