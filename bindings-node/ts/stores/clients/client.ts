// All that a store needs of a database's client: to run statements, and to open a transaction.
import type { Dialect, Statement } from "../../generated/statements.js";
import { type Awaitable, isThenable } from "../../receiver/seam.js";
import type { Values } from "../durable.js";

export type Rows = readonly Record<string, unknown>[];
export type Bound = (string | number)[];

export interface Connection {
  /** Runs statements in order, and gives the rows of the last that gives rows. */
  run(statements: readonly Statement[], values: Values): Awaitable<Rows>;
}

export interface Client {
  readonly dialect: Dialect;
  /** Lends a connection whose writes are committed by the time that this ends. */
  borrow(work: (connection: Connection) => Awaitable<Rows>): Awaitable<Rows>;
}

/** `tx` is what the handlers get. */
export type Inside = (connection: Connection, tx: unknown) => Awaitable<void>;

export interface TransactingClient extends Client {
  /** Whether a transaction ends before `transaction` returns. */
  readonly isSynchronous?: boolean;
  /** Whether `transaction` runs `guard` and `unguard` itself, with its own statements. */
  readonly guards?: boolean;
  /** The most connections that the client opens. It is absent if that cannot be read. */
  readonly poolSize?: number | undefined;
  /** Commits if `work` returns, and rolls back if it throws. */
  transaction(work: Inside): Awaitable<unknown>;
}

export type Steps<T> = Generator<unknown, T, unknown>;

/** Runs `steps`, and waits only for what it yields that is pending. So it suits SQLite too. */
export function drive<T>(steps: Steps<T>, from = steps.next()): Awaitable<T> {
  let next = from;
  while (!next.done && !isThenable(next.value)) next = steps.next(next.value);
  if (next.done) return next.value;
  return Promise.resolve(next.value).then(
    (value) => drive(steps, steps.next(value)),
    (error) => drive(steps, steps.throw(error)),
  );
}

export const bound = ([, names]: Statement, values: Values): Bound =>
  names.map((name) => values[name] as string | number);

export const withQuestionMarks = ([around]: Statement): string => around.join("?");

export const withNumbers = ([around]: Statement): string =>
  around.reduce((sql, piece, number) => `${sql}$${number}${piece}`);

export const givesRows = (statement: Statement): boolean => statement[2];

/** A connection, from a function that runs one statement and gives its rows, if it has any. */
export function connectionOf(query: (statement: Statement, values: Bound) => unknown): Connection {
  function* inTurn(statements: readonly Statement[], values: Values): Steps<Rows> {
    let rows: Rows = [];
    for (const statement of statements) {
      const result = yield query(statement, bound(statement, values));
      if (givesRows(statement)) rows = result as Rows;
    }
    return rows;
  }
  return { run: (statements, values) => drive(inTurn(statements, values)) };
}

/** For a client that has no other way to keep to one connection. */
export function withOnlyTransactions(
  dialect: Dialect,
  transaction: TransactingClient["transaction"],
): TransactingClient {
  async function borrow(work: (connection: Connection) => Awaitable<Rows>): Promise<Rows> {
    let rows: Rows | undefined;
    await transaction(async (connection) => {
      rows = await work(connection);
    });
    if (!rows) throw new Error("The client's transaction ended before its work did.");
    return rows;
  }
  return { dialect, borrow, transaction };
}
