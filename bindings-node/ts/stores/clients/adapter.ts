// Any other client, through a few lines of the user's own.

import { invalidOption } from "../../errors.js";
import { MYSQL, POSTGRES, SQLITE } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import {
  connectionOf,
  givesRows,
  type TransactingClient,
  withOnlyTransactions,
  withQuestionMarks,
} from "./client.js";

/** Lets a `TransactionalStore` use a client that it does not know, such as Knex or Sequelize. */
export interface DatabaseAdapter<Tx> {
  readonly dialect: "postgres" | "mysql" | "sqlite";
  /** The most connections that the client opens. The store leaves some for the rest of the app. */
  readonly poolSize?: number | undefined;
  /** Calls `work` in a new transaction. It commits if that resolves, and else rolls back. */
  transaction(work: (tx: Tx) => Promise<void>): PromiseLike<unknown>;
  /** Runs `sql` in `tx`, with a value for each `?`. It gives the rows as objects, if there are any. */
  query(tx: Tx, sql: string, values: (string | number)[]): unknown;
}

export const isAdapter = (given: unknown): given is DatabaseAdapter<unknown> =>
  hasMethods(given, "transaction", "query") && typeof Object(given).dialect === "string";

const isRow = (row: unknown): boolean => Object(row) === row && !Array.isArray(row);

export function adapterClient(adapter: DatabaseAdapter<unknown>): TransactingClient {
  const dialect = [POSTGRES, MYSQL, SQLITE].find(({ name }) => name === adapter.dialect);
  if (!dialect) throw invalidOption("dialect", '"postgres", "mysql" or "sqlite"');
  const connectionOn = (tx: unknown) =>
    connectionOf(async (statement, values) => {
      const rows = await adapter.query(tx, withQuestionMarks(statement), values);
      if (!givesRows(statement) || (Array.isArray(rows) && rows.every(isRow))) return rows;
      throw invalidOption("the adapter's query", "a function that gives an array of row objects");
    });
  const client = withOnlyTransactions(dialect, connectionOn, (work) => adapter.transaction(work));
  return { ...client, poolSize: adapter.poolSize };
}
