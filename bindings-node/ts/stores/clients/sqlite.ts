// better-sqlite3 and node:sqlite. Nothing here waits, so no other code can enter a transaction.

import { invalidOption } from "../../errors.js";
import { SQLITE, type Statement } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import { isThenable } from "../../receiver/seam.js";
import { openTransaction } from "../options.js";
import {
  type Bound,
  connectionOf,
  givesRows,
  type TransactingClient,
  withQuestionMarks,
} from "./client.js";
import { troubleOf } from "./trouble.js";

interface Prepared {
  run(...parameters: Bound): unknown;
  all(...parameters: Bound): unknown[];
}

export interface SQLiteDatabase {
  /** better-sqlite3's name. */
  readonly inTransaction?: boolean;
  /** node:sqlite's name. */
  readonly isTransaction?: boolean;
  prepare(sql: string): Prepared;
}

const BEGIN: Statement = [["BEGIN IMMEDIATE"], [], false];
const COMMIT: Statement = [["COMMIT"], [], false];
const ROLLBACK: Statement = [["ROLLBACK"], [], false];
const POLL_MILLISECONDS = 2;

// D1 has `batch`, and the sqlite3 package, whose calls are asynchronous, has `each`.
export const isSQLite = (given: unknown): given is SQLiteDatabase =>
  hasMethods(given, "prepare", "exec") && !hasMethods(given, "batch") && !hasMethods(given, "each");

/** libsql's two entry points have the same methods, and only their results tell them apart. */
function refuseLibSQLPromises(database: SQLiteDatabase): void {
  const prepared: unknown = hasMethods(database, "sync") && database.prepare("SELECT 1");
  if (!isThenable(prepared)) return;
  prepared.then(null, () => {});
  throw invalidOption(
    "the database",
    'synchronous, which "libsql/promise" is not. Import it from "libsql", or give a ' +
      "TransactionalStore a client from @libsql/client",
  );
}

export function sqliteClient(database: SQLiteDatabase, timeout: number): TransactingClient {
  refuseLibSQLPromises(database);
  const prepared = new Map<Statement, Prepared>();
  // Undefined in an older node:sqlite.
  const isInTransaction = () => database.inTransaction ?? database.isTransaction;

  function execute(statement: Statement, values: Bound = []): unknown {
    const known = prepared.get(statement);
    const ready = known ?? database.prepare(withQuestionMarks(statement));
    if (!known) prepared.set(statement, ready);
    try {
      return givesRows(statement) ? ready.all(...values) : ready.run(...values);
    } catch (error) {
      // It is void if the database has been closed and opened again.
      prepared.delete(statement);
      throw error;
    }
  }

  /** Outside WAL mode a commit must wait for readers, which node:sqlite by default does not. */
  function commit(): void {
    for (const until = Date.now() + timeout * 1000; ; ) {
      try {
        return void execute(COMMIT);
      } catch (error) {
        if (troubleOf(SQLITE, error) !== "locked" || Date.now() >= until) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MILLISECONDS);
      }
    }
  }

  const connection = connectionOf(execute);
  return {
    dialect: SQLITE,
    isSynchronous: true,
    borrow(work) {
      if (isInTransaction()) throw openTransaction();
      return work(connection);
    },
    transaction(work) {
      if (isInTransaction()) throw openTransaction();
      execute(BEGIN);
      try {
        work(connection, database);
        if (isInTransaction() !== false) commit();
      } catch (error) {
        if (isInTransaction() !== false) execute(ROLLBACK);
        throw error;
      }
    },
  };
}
