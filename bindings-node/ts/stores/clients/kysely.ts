import { type Dialect, MYSQL, POSTGRES, SQLITE } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import {
  connectionOf,
  inTurns,
  type TransactingClient,
  withOnlyTransactions,
  withPlaceholders,
} from "./client.js";

interface Kysely {
  withoutPlugins(): Kysely;
  selectFrom(table: string): { limit(count: number): { compile(): { sql: string } } };
  executeQuery(query: object): Promise<{ rows: unknown[] }>;
  transaction(): { execute(work: (tx: Kysely) => Promise<void>): Promise<void> };
}

export const isKysely = (given: unknown): given is Kysely =>
  hasMethods(given, "selectFrom", "withoutPlugins", "transaction");

/** Kysely keeps its dialect private, but the SQL that it writes gives it away. */
function dialectOf(kysely: Kysely): Dialect | undefined {
  const { sql } = kysely.withoutPlugins().selectFrom("t").limit(1).compile();
  if (sql.includes("`")) return MYSQL;
  if (sql.includes("$1")) return POSTGRES;
  return sql.includes("?") ? SQLITE : undefined;
}

export function kyselyClient(kysely: Kysely): TransactingClient | undefined {
  const dialect = dialectOf(kysely);
  if (!dialect) return undefined;
  // Without plugins, which may rename our columns.
  const connectionOn = (tx: Kysely) =>
    connectionOf(async (statement, parameters) => {
      const sql = withPlaceholders(dialect, statement);
      const query = { kind: "RawNode", sqlFragments: [sql], parameters: [] };
      const compiled = { sql, parameters, query, queryId: { queryId: "cashfree-webhooks" } };
      return (await tx.withoutPlugins().executeQuery(compiled)).rows;
    });
  const client = withOnlyTransactions(dialect, connectionOn, (work) =>
    kysely.transaction().execute(work),
  );
  return dialect === SQLITE ? inTurns(kysely, client) : client;
}
