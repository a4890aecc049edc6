// Tells the clients apart for TypeScript, without importing any of their types.
import type { DatabaseAdapter } from "./adapter.js";
import type { D1Binding } from "./d1.js";
import type { SQLiteDatabase } from "./sqlite.js";

type Method = (...given: never) => unknown;

export type KnownClient =
  // biome-ignore lint/suspicious/noExplicitAny: `Tx` is both given and taken, so only `any` admits every one.
  | DatabaseAdapter<any>
  | { $transaction: Method }
  | { select: Method; transaction: Method }
  | { selectFrom: Method; transaction: Method }
  | { createQueryRunner: Method; initialize: Method }
  | { idleCount: number; connect: Method }
  | { getConnection(): Promise<unknown> }
  | { getConnection: Method; promise: Method }
  | { unsafe: Method; begin: Method }
  | { command: Method; client: { startSession: Method } }
  | { db: Method; startSession: Method }
  | { asPromise: Method; startSession: Method }
  | { connection: { asPromise: Method }; startSession: Method }
  | { executeMultiple: Method; transaction: Method }
  | D1Binding
  | SQLiteDatabase;

// Each pattern meets the last overloads of the client's method, and is `never` for other clients.

type OfAdapter<C> = C extends { dialect: string; query(tx: infer Tx, ..._: never): unknown }
  ? Tx
  : never;

type OfDrizzleOnD1<C> = C extends {
  $client: { prepare: Method; batch: Method };
  batch(queries: infer Queries extends readonly unknown[]): unknown;
}
  ? Queries[number][]
  : never;

type OfOrm<C> = C extends { $transaction(work: (tx: infer Tx) => never): unknown }
  ? Tx
  : C extends { select: Method; transaction(work: (tx: infer Tx) => never): unknown }
    ? Tx
    : C extends { transaction(): { execute(work: (tx: infer Tx) => never): unknown } }
      ? Tx
      : C extends { createQueryRunner: Method; manager: infer Tx }
        ? Tx
        : never;

type OfPool<C> = C extends {
  idleCount: number;
  connect(): Promise<infer Tx>;
  connect(_: never): void;
}
  ? Tx
  : C extends { getConnection: Method; promise(): { getConnection(): Promise<infer Tx> } }
    ? Tx
    : C extends { getConnection(): Promise<infer Tx> }
      ? Tx
      : C extends { begin(options: string, work: (tx: infer Tx) => never): unknown }
        ? Tx
        : never;

type OfMongo<C> = C extends { client: { startSession(): infer Tx } }
  ? Tx
  : C extends { startSession(): infer Tx }
    ? Awaited<Tx>
    : never;

type OfSQLite<C> = C extends { executeMultiple: Method; transaction(): Promise<infer Tx> }
  ? Tx
  : C extends { batch: Method; prepare(sql: string): infer Statement }
    ? Statement[]
    : C;

type FirstOf<Types> = Types extends [infer First, ...infer Rest]
  ? [First] extends [never]
    ? FirstOf<Rest>
    : First
  : never;

/** What handlers get as `tx`. */
export type TransactionOf<C> = C extends unknown
  ? FirstOf<[OfAdapter<C>, OfDrizzleOnD1<C>, OfOrm<C>, OfPool<C>, OfMongo<C>, OfSQLite<C>]>
  : never;
