import { invalidOption } from "../../errors.js";
import { type Dialect, MYSQL, POSTGRES } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import {
  type Bound,
  connectionOf,
  poolSizeIn,
  type TransactingClient,
  withOnlyTransactions,
  withPlaceholders,
} from "./client.js";

interface EntityManager {
  readonly queryRunner: {
    query(sql: string, values: Bound, isStructured: true): Promise<{ records: unknown[] }>;
  };
}

interface DataSource {
  readonly options: { readonly type: string; readonly poolSize?: number; readonly extra?: object };
  transaction(work: (tx: EntityManager) => Promise<void>): Promise<void>;
}

const TYPES: Record<string, Dialect> = { postgres: POSTGRES, mysql: MYSQL, mariadb: MYSQL };

export const isTypeORM = (given: unknown): given is DataSource =>
  hasMethods(given, "createQueryRunner", "initialize", "transaction");

export function typeormClient(source: DataSource): TransactingClient {
  const { type, poolSize, extra } = source.options;
  const dialect = TYPES[type];
  if (!dialect) {
    throw invalidOption(
      "client",
      "a DataSource on PostgreSQL, MySQL or MariaDB. On SQLite, TypeORM runs every request's " +
        "queries in whichever transaction is open, so give the store a better-sqlite3 database",
    );
  }
  const connectionOn = ({ queryRunner }: EntityManager) =>
    connectionOf(async (statement, values) => {
      return (await queryRunner.query(withPlaceholders(dialect, statement), values, true)).records;
    });
  return {
    ...withOnlyTransactions(dialect, connectionOn, (work) => source.transaction(work)),
    poolSize: poolSizeIn({ max: poolSize, ...extra }),
  };
}
