import { MYSQL } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import {
  connectionOf,
  poolSizeIn,
  type TransactingClient,
  withOnlyTransactions,
  withQuestionMarks,
} from "./client.js";

interface Query {
  sql: string;
  rowsAsArray: false;
  nestTables: false;
}

interface PoolConnection {
  query(sql: string | Query): Promise<unknown[]>;
  execute(sql: Query, values: string[]): Promise<unknown[]>;
  release(): void;
  destroy(): void;
}

export interface MySQLPool {
  readonly pool: { readonly config?: object };
  getConnection(): Promise<PoolConnection>;
}

// Not START TRANSACTION: what followed a swallowed deadlock would then be committed at once.
const BEGIN = "SET @cashfree_webhooks_autocommit = @@autocommit, autocommit = 0";
const RESTORE = "SET autocommit = @cashfree_webhooks_autocommit";

// A pool that takes callbacks has `promise`, and the mariadb package's has no `pool`.
export const isMySQLPool = (given: unknown): given is MySQLPool =>
  hasMethods(given, "getConnection", "execute") &&
  hasMethods(Object(given).pool, "promise") &&
  !hasMethods(given, "promise");

export const isMySQLCallbackPool = (given: unknown): given is { promise(): MySQLPool } =>
  hasMethods(given, "getConnection", "execute", "promise");

const mysqlConnection = (lent: PoolConnection) =>
  connectionOf(async (statement, values) => {
    const query: Query = {
      sql: withQuestionMarks(statement),
      rowsAsArray: false,
      nestTables: false,
    };
    // The server binds them, as mysql2's own escaping is wrong under NO_BACKSLASH_ESCAPES. They
    // are text, as a number would go as a double, which MySQL refuses for an OFFSET.
    const sent = values.length > 0 ? lent.execute(query, values.map(String)) : lent.query(query);
    return (await sent)[0];
  });

export function mysqlClient(pool: MySQLPool): TransactingClient {
  const client = withOnlyTransactions(MYSQL, mysqlConnection, async (work) => {
    const lent = await pool.getConnection();
    let isBroken = false;
    const discard = () => {
      isBroken = true;
    };
    try {
      await lent.query(BEGIN);
      await work(lent);
      await lent.query("COMMIT");
    } catch (error) {
      await lent.query("ROLLBACK").catch(discard);
      throw error;
    } finally {
      if (!isBroken) await lent.query(RESTORE).catch(discard);
      if (isBroken) lent.destroy();
      else lent.release();
    }
  });
  return { ...client, poolSize: poolSizeIn(pool.pool.config) };
}
