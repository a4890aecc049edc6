// Drizzle, over pg, mysql2 or postgres.js. The driver's adapter takes the connection and runs our
// statements, because Drizzle leaks one whose BEGIN fails, and lets one that is lost end the process.
import { hasMethods } from "../options.js";
import type { Connection, Inside, TransactingClient } from "./client.js";
import { isMySQLPool, mysqlClient } from "./mysql2.js";
import { checkOut, isPgPool, pgConnection, pgPoolClient } from "./pg.js";
import { isPostgresJs, postgresJsClient } from "./postgres-js.js";

interface Session {
  readonly client?: unknown;
  transaction(work: (tx: unknown) => Promise<void>): Promise<void>;
}

interface Drizzle {
  readonly session: Session;
}

export const isDrizzle = (given: unknown): given is Drizzle =>
  hasMethods(given, "select", "transaction") && hasMethods(Object(given).session, "transaction");

export function drizzleClient({ session }: Drizzle): TransactingClient | undefined {
  const driver = session.client;

  /** Has Drizzle make its own transaction object, on the connection that we hold. */
  function transactOn(client: unknown, connection: Connection, work: Inside): Promise<void> {
    const onOurs: Session = Object.create(session, { client: { value: client } });
    return onOurs.transaction(async (tx) => work(connection, tx));
  }

  if (isPgPool(driver)) {
    const transaction = (work: Inside) =>
      checkOut(driver, (client) => transactOn(client, pgConnection(client), work));
    return { ...pgPoolClient(driver), guards: false, transaction };
  }
  const over = (inner: TransactingClient, asClient = (tx: unknown) => tx): TransactingClient => ({
    ...inner,
    transaction: (work) =>
      inner.transaction((connection, tx) => transactOn(asClient(tx), connection, work)),
  });
  if (isMySQLPool(driver)) return over(mysqlClient(driver));
  if (!isPostgresJs(driver)) return undefined;
  return over(postgresJsClient(driver), (tx) => ({
    begin: (work: (tx: unknown) => unknown) => work(tx),
  }));
}
