// node-postgres. Its statements are unnamed, so any pooler suits.
import { POSTGRES } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import type { Awaitable } from "../../receiver/seam.js";
import { surviveDisconnection } from "../connections.js";
import { openTransaction } from "../options.js";
import {
  type Bound,
  type Client,
  type Connection,
  connectionOf,
  inTurn,
  poolSizeIn,
  type TransactingClient,
  withNumbers,
} from "./client.js";

export interface PgQueryable {
  query(sql: string, parameters: Bound): Promise<{ rows: unknown[] }>;
  /** An older pg lacks it. */
  getTransactionStatus?(): string | null;
}

interface PoolClient extends PgQueryable {
  release(isBroken?: boolean): void;
  on(event: "error", listener: () => void): unknown;
  off(event: "error", listener: () => void): unknown;
}

export interface PgPool {
  readonly idleCount: number;
  readonly options?: object;
  connect(): Promise<PoolClient>;
}

export const isPg = (given: unknown): given is PgQueryable => hasMethods(given, "query", "connect");

export const isPgPool = (given: unknown): given is PgPool => isPg(given) && "idleCount" in given;

const isInTransaction = (client: PgQueryable): boolean =>
  ["T", "E"].includes(client.getTransactionStatus?.() ?? "");

const pgConnection = (client: PgQueryable): Connection =>
  connectionOf(async (statement, values) => {
    return (await client.query(withNumbers(statement), values)).rows;
  });

/** `work` calls `discard` if it leaves the client in doubt. */
async function checkOut<T>(
  pool: PgPool,
  work: (client: PoolClient, discard: () => void) => Awaitable<T>,
): Promise<T> {
  const client = await pool.connect();
  let isBroken = false;
  const discard = () => {
    isBroken = true;
  };
  // The pool listens only while a client is idle.
  client.on("error", discard);
  try {
    // Other code gave it back with a transaction open. Closing it rolls that back.
    if (isInTransaction(client)) throw openTransaction();
    return await work(client, discard);
  } finally {
    client.release(isBroken || isInTransaction(client));
    client.off("error", discard);
  }
}

export function pgPoolClient(pool: PgPool): TransactingClient {
  surviveDisconnection(pool);
  const [guard, unguard] = [POSTGRES.operations.guard, POSTGRES.operations.unguard].map(
    (statements) => statements.map(withNumbers).join(";"),
  );
  return {
    dialect: POSTGRES,
    guards: true,
    poolSize: poolSizeIn(pool.options),
    connectionOn: pgConnection,
    borrow: (work) => checkOut(pool, (client) => work(pgConnection(client))),
    transaction: (work) =>
      checkOut(pool, async (client, discard) => {
        try {
          await client.query(`BEGIN; ${guard}`, []);
          await work(pgConnection(client), client);
          await client.query(`${unguard}; COMMIT`, []);
        } catch (error) {
          await client.query("ROLLBACK", []).catch(discard);
          throw error;
        }
      }),
  };
}

/** A bare Client never reconnects, so its errors are left to stop the process. */
export function pgBareClient(client: PgQueryable): Client {
  return {
    dialect: POSTGRES,
    // pg has deprecated giving a Client a query while it runs another.
    borrow: (work) =>
      inTurn(client, () => {
        if (isInTransaction(client)) throw openTransaction();
        return work(pgConnection(client));
      }),
  };
}
