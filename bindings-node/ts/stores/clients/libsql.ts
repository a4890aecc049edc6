// @libsql/client, on a file or on Turso.
import { SQLITE } from "../../generated/statements.js";
import { hasMethods } from "../../options.js";
import { within } from "../deadline.js";
import {
  type Bound,
  connectionOf,
  inTurns,
  type TransactingClient,
  withOnlyTransactions,
  withQuestionMarks,
} from "./client.js";
import { troubleOf } from "./trouble.js";

interface Transaction {
  execute(statement: { sql: string; args: Bound }): Promise<{ rows: unknown[] }>;
  executeMultiple(sql: string): Promise<void>;
  commit(): Promise<void>;
  /** It rolls back, unless there has been a commit. */
  close(): void;
}

interface LibSQL {
  readonly protocol: string;
  transaction(mode: "write" | "deferred"): Promise<Transaction>;
}

export const isLibSQL = (given: unknown): given is LibSQL =>
  hasMethods(given, "execute", "executeMultiple", "transaction");

const connectionOn = (tx: Transaction) =>
  connectionOf(async (statement, args) => {
    return (await tx.execute({ sql: withQuestionMarks(statement), args })).rows;
  });

export function libsqlClient(libsql: LibSQL, timeout: number): TransactingClient {
  const isFile = libsql.protocol === "file";
  const isBusy = (error: unknown) => troubleOf(SQLITE, error) === "locked";
  const client = withOnlyTransactions(SQLITE, connectionOn, async (work) => {
    const tx = await libsql.transaction(isFile ? "deferred" : "write");
    try {
      // Once any other method has found the file locked, its connection can commit nothing more.
      if (isFile) await tx.executeMultiple("ROLLBACK; BEGIN IMMEDIATE");
      await work(tx);
      if (!isFile) return await tx.commit();
      // Outside WAL mode, a commit must wait for readers.
      await within(timeout, (wait) => wait.persist(() => tx.executeMultiple("COMMIT"), isBusy));
    } finally {
      tx.close();
    }
  });
  return inTurns(libsql, client);
}
