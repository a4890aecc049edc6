// Cloudflare D1, which has batches in place of transactions.

import { SQLITE, type Statement } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import type { Rows, Values } from "../../receiver/seam.js";
import {
  type Bound,
  bound,
  type Client,
  type Connection,
  givesRows,
  withQuestionMarks,
} from "./client.js";

export interface D1Binding {
  prepare(sql: string): { bind(...parameters: Bound): unknown };
  batch(statements: unknown[]): Promise<{ results?: unknown[] }[]>;
}

export interface BatchingClient extends Client {
  prepare(statements: readonly Statement[], values: Values): unknown[];
  /** Runs prepared statements, all or none. */
  batch(prepared: unknown[]): Promise<unknown>;
}

// libSQL's client has a `batch` too, but of text.
export const isD1 = (given: unknown): given is D1Binding =>
  hasMethods(given, "prepare", "batch") && !hasMethods(given, "transaction");

interface DrizzleQuery {
  _prepare(): { getQuery(): { sql: string; params: Bound } };
}

export function d1Client(database: D1Binding): BatchingClient {
  const prepare = (statements: readonly Statement[], values: Values) =>
    statements.map((one) => database.prepare(withQuestionMarks(one)).bind(...bound(one, values)));
  const connection: Connection = {
    async run(statements, values) {
      const results = await database.batch(prepare(statements, values));
      return (results[statements.map(givesRows).lastIndexOf(true)]?.results ?? []) as Rows;
    },
  };
  function asStatement(pushed: unknown): unknown {
    if (!hasMethods(pushed, "_prepare")) return pushed;
    const { sql, params } = (pushed as DrizzleQuery)._prepare().getQuery();
    return database.prepare(sql).bind(...params);
  }
  return {
    dialect: SQLITE,
    borrow: (work) => work(connection),
    prepare,
    batch: (prepared) => database.batch(prepared.map(asStatement)),
    async lend(pushed, _loan, run) {
      try {
        await run(pushed);
      } finally {
        // A statement that is pushed too late then throws, rather than vanishes.
        Object.freeze(pushed);
      }
    },
  };
}
