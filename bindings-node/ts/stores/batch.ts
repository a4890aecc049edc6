// One event on D1. The handlers only list statements, which then run in one batch with the marks.
import type { Operation } from "../generated/statements.js";
import { messageOf } from "../receiver/errors.js";
import type { Ending, Work } from "../receiver/seam.js";
import type { BatchingClient } from "./clients/d1.js";
import { lend } from "./clients/lend.js";
import type { Database } from "./database.js";
import { within } from "./deadline.js";
import { markValues } from "./durable.js";
import { isFormer, maybeSweep, tablesOf } from "./transaction.js";

/** `done` or `busy`, if another attempt has one of the marks. */
async function rival(database: Database, work: Work<unknown>): Promise<Ending | undefined> {
  for (const mark of work.arrival.marks) {
    const happened = await database.look(mark, work.token);
    if (happened === "done" || happened === "busy") return { happened };
  }
  return undefined;
}

function batchOf(
  { client, settings }: Database<BatchingClient>,
  work: Work<unknown>,
  theirs: readonly unknown[],
): unknown[] {
  const { arrival, token, lease, ttl, hasInbox } = work;
  const ours = (operation: Operation, key: string, holder: string, seconds?: number) =>
    client.prepare(
      client.dialect.operations[operation],
      markValues(settings, key, holder, seconds),
    );
  const marks = arrival.marks.flatMap((mark, place) =>
    isFormer(work, place)
      ? [...ours("mark", mark, token, lease), ...ours("release", mark, token)]
      : ours("mark", mark, "", ttl),
  );
  return [...marks, ...theirs, ...(hasInbox ? ours("forget", arrival.key, token) : [])];
}

export async function transactInBatch(
  database: Database<BatchingClient>,
  work: Work<unknown>,
): Promise<Ending> {
  const first = await rival(database, work);
  if (first) return first;
  const theirs: unknown[] = [];
  try {
    await lend(database.client, theirs, work);
  } catch (error) {
    return { happened: "raised", error };
  }
  try {
    // Frozen, so that a statement pushed too late throws rather than vanishes.
    const batch = batchOf(database, work, Object.freeze(theirs));
    const send = () => batch.length > 0 && database.client.batch(batch);
    await within(database.settings.timeout, (deadline) =>
      database.persist(tablesOf(work), deadline, async () => send()),
    );
  } catch (error) {
    const happened = messageOf(error).includes("SQLITE_") ? "raised" : "commit_failed";
    return (await rival(database, work).catch(() => undefined)) ?? { happened, error };
  }
  await maybeSweep(database);
  return { happened: "finished" };
}
