// Tells the clients apart, at run time by their methods and for TypeScript by their types.
import { invalidOption } from "../options.js";
import { adapterClient, type DatabaseAdapter, isAdapter } from "./adapter.js";
import type { TransactingClient } from "./client.js";
import { type BatchingClient, type D1Binding, d1Client, isD1 } from "./d1.js";
import { drizzleClient, isDrizzle } from "./drizzle.js";
import { isMongoDb, isMongoose, mongoClient } from "./mongodb.js";
import { isMySQLPool, mysqlClient } from "./mysql2.js";
import { isPgPool, pgPoolClient } from "./pg.js";
import { isPostgresJs, postgresJsClient } from "./postgres-js.js";
import { isPrisma, prismaClient } from "./prisma.js";
import { isSQLite, type SQLiteDatabase, sqliteClient } from "./sqlite.js";

const KNOWN =
  "a pg Pool, a mysql2 promise pool, a postgres.js client, Prisma on PostgreSQL or MySQL, " +
  "Drizzle over one of those three, a better-sqlite3 or node:sqlite database, a D1 binding, a " +
  "mongodb Db or a Mongoose connection. For any other, write an adapter: see " +
  "docs/stores.md#other-clients";

function match(given: unknown, timeout: number): TransactingClient | BatchingClient | undefined {
  // First, because it is a proxy that may seem to have any method.
  if (isPrisma(given)) return prismaClient(given);
  if (isAdapter(given)) return adapterClient(given);
  if (isDrizzle(given)) return drizzleClient(given);
  if (isPgPool(given)) return pgPoolClient(given);
  if (isMySQLPool(given)) return mysqlClient(given);
  if (isPostgresJs(given)) return postgresJsClient(given);
  if (isMongoDb(given) || isMongoose(given)) return mongoClient(given);
  if (isSQLite(given)) return sqliteClient(given, timeout);
  return isD1(given) ? d1Client(given) : undefined;
}

export function recognise(given: unknown, timeout: number): TransactingClient | BatchingClient {
  const client = match(given, timeout);
  if (!client) throw invalidOption("client", KNOWN);
  return client;
}

type Method = (...given: never) => unknown;

export type KnownClient =
  // biome-ignore lint/suspicious/noExplicitAny: `Tx` is both given and taken, so only `any` admits every one.
  | DatabaseAdapter<any>
  | { $transaction: Method }
  | { select: Method; transaction: Method }
  | { idleCount: number; connect: Method }
  | { getConnection(): Promise<unknown> }
  | { unsafe: Method; begin: Method }
  | { command: Method; client: { startSession: Method } }
  | { asPromise: Method; startSession: Method }
  | D1Binding
  | SQLiteDatabase;

/** What handlers get as `tx`. Each pattern meets the last overloads of the client's method. */
export type TransactionOf<C> = C extends {
  dialect: string;
  query(tx: infer Tx, ..._: never): unknown;
}
  ? Tx
  : C extends { $transaction(work: (tx: infer Tx) => never): unknown }
    ? Tx
    : C extends { select: Method; transaction(work: (tx: infer Tx) => never): unknown }
      ? Tx
      : C extends { idleCount: number; connect(): Promise<infer Tx>; connect(_: never): void }
        ? Tx
        : C extends { getConnection(): Promise<infer Tx> }
          ? Tx
          : C extends { begin(options: string, work: (tx: infer Tx) => never): unknown }
            ? Tx
            : C extends { client: { startSession(): infer Tx } }
              ? Tx
              : C extends { startSession(): Promise<infer Tx> }
                ? Tx
                : C extends { batch: Method; prepare(sql: string): infer Statement }
                  ? Statement[]
                  : C;
