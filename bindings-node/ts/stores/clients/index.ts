// Tells the clients apart by their methods.
import { invalidOption } from "../../errors.js";
import { adapterClient, isAdapter } from "./adapter.js";
import type { TransactingClient } from "./client.js";
import { type BatchingClient, d1Client, isD1 } from "./d1.js";
import { drizzleClient, isDrizzle } from "./drizzle.js";
import { isKysely, kyselyClient } from "./kysely.js";
import { isLibSQL, libsqlClient } from "./libsql.js";
import { isMongoClient, isMongoDb, isMongoose, mongoClient } from "./mongodb.js";
import { isMySQLCallbackPool, isMySQLPool, mysqlClient } from "./mysql2.js";
import { isPgPool, pgPoolClient } from "./pg.js";
import { isPostgresJs, postgresJsClient } from "./postgres-js.js";
import { isPrisma, prismaClient } from "./prisma.js";
import { isSQLite, sqliteClient } from "./sqlite.js";
import { isTypeORM, typeormClient } from "./typeorm.js";
import { fixFor } from "./unfit.js";

export type { KnownClient, TransactionOf } from "./types.js";

const KNOWN =
  "a pg or mysql2 pool, postgres.js, Prisma, Drizzle, Kysely, a TypeORM DataSource, a " +
  "better-sqlite3 or node:sqlite database, @libsql/client, a D1 binding, a mongodb client or Db, " +
  "or Mongoose. For any other, write an adapter: see docs/javascript-databases.md#other-clients";

type Recognised = TransactingClient | BatchingClient;

function match(given: unknown, timeout: number): Recognised | undefined {
  // First, because it is a proxy that may seem to have any method.
  if (isPrisma(given)) return prismaClient(given);
  if (isAdapter(given)) return adapterClient(given);
  if (isDrizzle(given)) {
    const driver = recognise(given.session.client, timeout);
    return "batch" in driver ? driver : drizzleClient(given, driver);
  }
  if (isKysely(given)) return kyselyClient(given);
  if (isTypeORM(given)) return typeormClient(given);
  if (isPgPool(given)) return pgPoolClient(given);
  if (isMySQLPool(given)) return mysqlClient(given);
  if (isMySQLCallbackPool(given)) return mysqlClient(given.promise());
  if (isPostgresJs(given)) return postgresJsClient(given);
  if (isMongoDb(given) || isMongoose(given)) return mongoClient(given);
  if (isMongoClient(given)) return mongoClient(given.db());
  if (isMongoose(Object(given).connection)) return mongoClient(Object(given).connection);
  if (isLibSQL(given)) return libsqlClient(given, timeout);
  if (isSQLite(given)) return sqliteClient(given, timeout);
  return isD1(given) ? d1Client(given) : undefined;
}

export function recognise(given: unknown, timeout: number): Recognised {
  const client = match(given, timeout);
  if (!client) throw invalidOption("client", fixFor(given) ?? KNOWN);
  return client;
}
