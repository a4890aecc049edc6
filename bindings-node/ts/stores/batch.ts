// A transaction on D1. The handlers only list statements, which then run in one batch with ours.
import type { Awaitable, Transaction } from "../receiver/seam.js";
import { givesRows } from "./clients/client.js";
import type { BatchingClient } from "./clients/d1.js";
import { lend } from "./clients/lend.js";
import type { ClientDatabase } from "./database.js";
import { within } from "./deadline.js";

export async function transactInBatch(
  database: ClientDatabase,
  client: BatchingClient,
  work: (open: Transaction) => Awaitable<void>,
): Promise<void> {
  const batch: unknown[] = [];
  await work({
    query(operation, values) {
      const statements = database.tables.statements(operation);
      if (statements.some(givesRows)) return database.query(operation, values);
      batch.push(...client.prepare(statements, { namespace: database.namespace, ...values }));
      return [];
    },
    async lend(borrower) {
      const theirs: unknown[] = [];
      try {
        await lend(client, theirs, borrower);
      } catch (error) {
        return { error };
      }
      batch.push(...theirs);
      return undefined;
    },
  });
  if (batch.length === 0) return;
  // After a conflict the handlers must run again, so the same batch is not sent twice for one.
  const send = () => client.batch(batch);
  await within(database.timeout, (deadline) => database.persist(deadline, send, ["locked"]));
}
