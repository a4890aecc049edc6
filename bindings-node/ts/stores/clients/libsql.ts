// @libsql/client, on a file or on Turso.
import { SQLITE } from "../../generated/statements.js";
import { within } from "../deadline.js";
import { hasMethods } from "../options.js";
import {
  type Bound,
  connectionOf,
  inTurns,
  type TransactingClient,
  withQuestionMarks,
} from "./client.js";
import { troubleOf } from "./trouble.js";

interface Handle {
  execute(statement: { sql: string; args: Bound }): Promise<{ rows: unknown[] }>;
  executeMultiple(sql: string): Promise<void>;
}

interface LibSQL extends Handle {
  transaction(mode: "write"): Promise<Handle & { close(): void }>;
}

export const isLibSQL = (given: unknown): given is LibSQL =>
  hasMethods(given, "execute", "executeMultiple", "transaction");

const connectionOn = (handle: Handle) =>
  connectionOf(async (statement, args) => {
    return (await handle.execute({ sql: withQuestionMarks(statement), args })).rows;
  });

export function libsqlClient(libsql: LibSQL, timeout: number): TransactingClient {
  return inTurns(libsql, {
    dialect: SQLITE,
    connectionOn,
    borrow: (work) => work(connectionOn(libsql)),
    async transaction(work) {
      const tx = await libsql.transaction("write");
      try {
        await work(connectionOn(tx), tx);
        // Outside WAL mode a commit must wait for readers, and `tx.commit()` gives up at once.
        await within(timeout, (deadline) =>
          deadline.persist(
            () => tx.executeMultiple("COMMIT"),
            (error) => troubleOf(SQLITE, error) === "busy",
          ),
        );
      } finally {
        tx.close();
      }
    },
  });
}
