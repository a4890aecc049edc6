import { SQLITE } from "../generated/store-format.js";
import {
  answerIn,
  type Driver,
  DurableStore,
  parameters,
  type Statement,
  type StoreOptions,
  type Values,
} from "./durable.js";
import { hasMethods, invalidOption, openTransaction } from "./options.js";

interface SQLiteDatabase {
  /** better-sqlite3's name. */
  readonly inTransaction?: boolean;
  /** node:sqlite's name. */
  readonly isTransaction?: boolean;
  prepare(sql: string): {
    run(...parameters: (string | number)[]): unknown;
    all(...parameters: (string | number)[]): unknown[];
  };
}

const POLL_MILLISECONDS = 10;

export const isMissingTable = (error: unknown): boolean => String(error).includes("no such table");

function driver(database: SQLiteDatabase): Driver {
  // D1 has `batch`, and the sqlite3 package, whose calls are asynchronous, has `each`.
  const isAsynchronous = hasMethods(database, "batch") || hasMethods(database, "each");
  if (!hasMethods(database, "prepare", "exec") || isAsynchronous) {
    throw invalidOption("database", "an open node:sqlite or better-sqlite3 database");
  }
  const isInTransaction = () => database.inTransaction ?? database.isTransaction;

  function execute(statements: readonly Statement[], values: Values): unknown {
    let rows: unknown[] | undefined;
    for (const statement of statements) {
      const [sql] = statement;
      const prepared = database.prepare(sql);
      if (sql.startsWith("SELECT")) rows = prepared.all(...parameters(statement, values));
      else prepared.run(...parameters(statement, values));
    }
    return answerIn(rows);
  }

  return async (operation, values, isLate) => {
    let statements: readonly Statement[] = SQLITE[operation];
    for (;;) {
      if (isInTransaction()) throw openTransaction();
      try {
        return execute(statements, values);
      } catch (error) {
        if (isMissingTable(error) && statements === SQLITE[operation]) {
          statements = [...SQLITE.create, ...statements];
          continue;
        }
        // By default node:sqlite does not wait for another process's lock.
        if (!String(error).includes("database is locked")) throw error;
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
        if (isLate()) throw error;
      }
    }
  };
}

/** Remembers events in a node:sqlite or better-sqlite3 database. */
export class SQLiteStore extends DurableStore {
  constructor(database: SQLiteDatabase, options: StoreOptions = {}) {
    super(driver(database), options);
  }
}
