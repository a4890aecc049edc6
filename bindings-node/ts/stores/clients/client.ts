// All that a store needs of a database's client: to run statements, and to open a transaction.
import type { Dialect, Statement } from "../../generated/statements.js";
import { type Awaitable, drive, type Rows, type Steps, type Values } from "../../receiver/seam.js";
import type { Loan } from "./loan.js";

export type Bound = (string | number)[];

export interface Connection {
  /** Runs statements in order, and gives the rows of the last that gives rows. */
  run(statements: readonly Statement[], values: Values): Awaitable<Rows>;
}

export interface Client {
  readonly dialect: Dialect;
  /** Lends a connection whose writes are committed by the time that this ends. */
  borrow(work: (connection: Connection) => Awaitable<Rows>): Awaitable<Rows>;
  /** Whether a transaction ends before `transaction` returns. */
  readonly isSynchronous?: boolean;
  /** Runs our own statements in `tx`. */
  connectionOn?(tx: unknown): Connection;
  /** Calls `run` with what the handlers get, where that is not the usual stand-in for `tx`. */
  lend?(tx: unknown, loan: Loan, run: (lent: unknown) => Awaitable<void>): Awaitable<void>;
}

/** `tx` is what the handlers get. */
export type Inside = (connection: Connection, tx: unknown) => Awaitable<void>;

export interface TransactingClient extends Client {
  /** Whether `transaction` runs `guard` and `unguard` itself, with its own statements. */
  readonly guards?: boolean;
  /** The most connections that the client opens. It is absent if that cannot be read. */
  readonly poolSize?: number | undefined;
  /** Commits if `work` returns, and rolls back if it throws. */
  transaction(work: Inside): Awaitable<unknown>;
}

export const bound = ([, names]: Statement, values: Values): Bound =>
  names.map((name) => values[name] as string | number);

export const withQuestionMarks = ([around]: Statement): string => around.join("?");

export const withNumbers = ([around]: Statement): string =>
  around.reduce((sql, piece, number) => `${sql}$${number}${piece}`);

export const withPlaceholders = ({ name }: Dialect, statement: Statement): string =>
  name === "postgres" ? withNumbers(statement) : withQuestionMarks(statement);

export const givesRows = (statement: Statement): boolean => statement[2];

/** A connection, from a function that runs one statement and gives its rows, if it has any. */
export function connectionOf(query: (statement: Statement, values: Bound) => unknown): Connection {
  function* inOrder(statements: readonly Statement[], values: Values): Steps<Rows> {
    let rows: Rows = [];
    for (const statement of statements) {
      const result = yield query(statement, bound(statement, values));
      if (givesRows(statement)) rows = result as Rows;
    }
    return rows;
  }
  return { run: (statements, values) => drive(inOrder(statements, values)) };
}

/** For a client that has no other way to keep to one connection. */
export function withOnlyTransactions<Tx>(
  dialect: Dialect,
  connectionOn: (tx: Tx) => Connection,
  open: (work: (tx: Tx) => Promise<void>) => PromiseLike<unknown>,
): TransactingClient {
  const transaction = (work: Inside) => open(async (tx) => work(connectionOn(tx), tx));
  async function borrow(work: (connection: Connection) => Awaitable<Rows>): Promise<Rows> {
    let rows: Rows | undefined;
    await transaction(async (connection) => {
      rows = await work(connection);
    });
    if (!rows) throw new Error("The client's transaction ended before its work did.");
    return rows;
  }
  return { dialect, connectionOn, borrow, transaction };
}

const lastTurns = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

/** Runs `work` once all earlier work for the same `owner` has ended. */
export function inTurn<T>(owner: object, work: () => Awaitable<T>): Promise<T> {
  const result = Promise.resolve(lastTurns.get(owner)).then(work);
  lastTurns.set(
    owner,
    result.catch(() => {}),
  );
  return result;
}

/**
 * For SQLite behind promises. It has one writer, and a second that waited for the lock would block
 * the thread on which the first has to finish.
 */
export const inTurns = (given: object, client: TransactingClient): TransactingClient => ({
  ...client,
  poolSize: 1,
  borrow: (work) => inTurn(given, () => client.borrow(work)),
  transaction: (work) => inTurn(given, () => client.transaction(work)),
});

/** From the settings of a pool of pg, postgres.js, mysql2 or mariadb. Each has ten by default. */
export function poolSizeIn(settings: unknown): number {
  const { connectionLimit, max } = Object(settings);
  // To mysql2, 0 is no limit.
  return Number(connectionLimit ?? max ?? 10) || Number.POSITIVE_INFINITY;
}
