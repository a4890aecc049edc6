// postgres.js, and Bun's `SQL`, which follows it.

import { invalidOption } from "../../errors.js";
import { POSTGRES } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import { pause } from "../deadline.js";
import {
  type Bound,
  connectionOf,
  poolSizeIn,
  type TransactingClient,
  withNumbers,
} from "./client.js";

interface Handle {
  unsafe(sql: string, parameters: Bound): PromiseLike<unknown>;
}

export interface PostgresJs extends Handle {
  /** Only Bun's `SQL` has an `adapter`. */
  readonly options?: { readonly adapter?: string };
  begin(work: (tx: Handle) => unknown): Promise<unknown>;
}

export const isPostgresJs = (given: unknown): given is PostgresJs =>
  hasMethods(given, "unsafe", "begin");

// `unsafe` is its name for a query that is not a template. It binds, and does not prepare.
const connectionOn = (handle: Handle) =>
  connectionOf((statement, values) => handle.unsafe(withNumbers(statement), values));

/**
 * Once its connection is lost, a query on a transaction's handle either ends the process or runs
 * on the next connection, outside the transaction.
 */
function guarded<H extends object>(tx: H, isOver: () => boolean): H {
  const checked = <T>(use: () => T): T => {
    if (!isOver()) return use();
    throw Object.assign(new Error("The transaction has ended."), { code: "CONNECTION_CLOSED" });
  };
  return new Proxy(tx, {
    apply: (target, self, given) => checked(() => Reflect.apply(target as never, self, given)),
    get(target, name) {
      const value = Reflect.get(target, name);
      const isMethod = typeof value === "function" && !(name in Function.prototype);
      return isMethod ? guarded(value, isOver) : value;
    },
  });
}

export function postgresJsClient(sql: PostgresJs): TransactingClient {
  if ((sql.options?.adapter ?? "postgres") !== "postgres") {
    throw invalidOption(
      "client",
      "on PostgreSQL, if it is Bun's SQL. For SQLite, use a Database from bun:sqlite. For MySQL, " +
        "use a pool from mysql2",
    );
  }
  return {
    dialect: POSTGRES,
    poolSize: poolSizeIn(sql.options),
    connectionOn,
    borrow: (work) => work(connectionOn(sql)),
    async transaction(work) {
      let isOver = false;
      // Were the callback to end after the loss, postgres.js itself would make such a query.
      const hangIfOver = () => (isOver ? new Promise(() => {}) : undefined);
      try {
        await sql.begin(async (handle) => {
          const tx = guarded(handle, () => isOver);
          try {
            await work(connectionOn(tx), tx);
          } catch (error) {
            // A query fails a moment before its socket is known to be closed.
            await pause(1);
            throw error;
          } finally {
            await hangIfOver();
          }
        });
      } finally {
        isOver = true;
      }
    },
  };
}
