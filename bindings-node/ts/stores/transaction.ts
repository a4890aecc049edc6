// One event's transaction: hold its marks, run the handlers, seal the marks, commit.
import { type Operation, SWEEP_EVERY } from "../generated/statements.js";
import { HAS_FORMER_MARK } from "../generated/steps.js";
import type { Awaitable, Ending, Work } from "../receiver/seam.js";
import {
  type Connection,
  drive,
  type Rows,
  type Steps,
  type TransactingClient,
} from "./clients/client.js";
import { lend } from "./clients/lend.js";
import { troubleOf } from "./clients/trouble.js";
import { isDisconnection } from "./connections.js";
import { answerIn, type Database, INBOX, MARKS, type Table } from "./database.js";
import { type Deadline, within } from "./deadline.js";
import { claimResult, markValues } from "./durable.js";
import { invalidOption } from "./options.js";

/** MySQL's `hold` waits a second for a rival's lock, and the server can take another to notice. */
const MYSQL_HOLD_SECONDS = 2;

const ROLL_BACK = /* @__PURE__ */ new Error("The event's transaction is to be rolled back.");

export const tablesOf = ({ hasInbox }: Work<unknown>): Table[] =>
  hasInbox ? [MARKS, INBOX] : [MARKS];

export const isFormer = ({ arrival }: Work<unknown>, place: number): boolean =>
  place === 0 && (arrival.flags & HAS_FORMER_MARK) !== 0;

/** Now and then deletes some expired marks. The event is committed, so a failure changes nothing. */
export function maybeSweep(database: Database): Promise<unknown> | undefined {
  if (Math.random() * SWEEP_EVERY >= 1) return undefined;
  return within(database.settings.timeout, async () => database.runOnce("sweep")).catch(() => {});
}

class Attempt {
  stage: "holding" | "running" | "sealing" | "committing" = "holding";
  readonly #database: Database<TransactingClient>;
  readonly #work: Work<unknown>;
  readonly #deadline: Deadline;
  /** Why we rolled back. A client may replace the error that we throw for that, or swallow it. */
  #ending: Ending | undefined;
  #isOver = false;

  constructor(database: Database<TransactingClient>, work: Work<unknown>, deadline: Deadline) {
    this.#database = database;
    this.#work = work;
    this.#deadline = deadline;
  }

  /** It throws only if no handler ran. */
  async run(): Promise<Ending> {
    let inside: Awaitable<void> | undefined;
    let thrown: { error: unknown } | undefined;
    try {
      await this.#database.client.transaction((connection, tx) => {
        inside = drive(this.#steps(connection, tx));
        return inside;
      });
    } catch (error) {
      thrown = { error };
    }
    this.#isOver = true;
    if (this.stage === "committing")
      return thrown ? this.#afterFailedCommit(thrown.error) : { happened: "finished" };
    if (this.stage === "holding") return this.#ending ?? this.#afterFailedHold(thrown);
    if (!this.#ending) {
      // The client ended the transaction under the handlers. A retry should not overlap them.
      this.#deadline.start();
      await Promise.allSettled([inside]);
    }
    return this.#ending ?? { happened: "rolled_back", ...thrown };
  }

  *#steps(connection: Connection, tx: unknown): Steps<void> {
    try {
      if (this.#deadline.isLate) throw ROLL_BACK;
      const toHold = (yield* this.#guard(connection)) ? [] : this.#work.arrival.marks;
      yield* this.#hold(connection, toHold);
      this.#deadline.stop();
      this.stage = "running";
      yield lend(this.#database.client, tx, this.#work);
      if (this.#isOver) throw ROLL_BACK;
      this.stage = "sealing";
      this.#deadline.start();
      yield* this.#seal(connection, toHold);
      this.stage = "committing";
    } catch (error) {
      if (this.stage === "running" && !this.#isOver) this.#deadline.start();
      if (error !== ROLL_BACK) this.#ending = this.#endingOf(error);
      else if (this.stage === "sealing") this.#ending = { happened: "rolled_back" };
      throw error;
    }
  }

  /** Says whether the event is marked too. */
  *#guard(connection: Connection): Steps<boolean> {
    const { client } = this.#database;
    if (client.dialect.operations.guard.length === 0) return false;
    if (!client.guards) yield this.#run(connection, "guard");
    const [key, ...others] = this.#work.arrival.marks;
    if (key === undefined || others.length > 0) return false;
    return ((yield this.#run(connection, "try_mark", key, this.#work.ttl)) as Rows).length > 0;
  }

  *#hold(connection: Connection, marks: readonly string[]): Steps<void> {
    const { lease } = this.#work;
    if (this.#database.client.dialect.name === "mysql") this.#deadline.start(MYSQL_HOLD_SECONDS);
    for (const mark of marks) {
      let rows: unknown;
      try {
        rows = yield this.#run(connection, "hold", mark, lease);
      } finally {
        yield this.#run(connection, "after_hold", mark);
      }
      const happened = claimResult(answerIn(rows as Rows));
      if (happened === "claimed") continue;
      this.#ending = { happened };
      throw ROLL_BACK;
    }
    if (this.#deadline.isLate || this.#isOver) throw ROLL_BACK;
  }

  *#seal(connection: Connection, marks: readonly string[]): Steps<void> {
    const { arrival, ttl, hasInbox } = this.#work;
    for (const [place, mark] of marks.entries()) {
      if (isFormer(this.#work, place)) yield this.#run(connection, "release", mark);
      else if (!answerIn((yield this.#run(connection, "seal", mark, ttl)) as Rows)) throw ROLL_BACK;
    }
    if (hasInbox) yield this.#run(connection, "forget", arrival.key);
    if (!this.#database.client.guards) yield this.#run(connection, "unguard");
  }

  #run(connection: Connection, operation: Operation, key = "", seconds?: number) {
    const { client, settings } = this.#database;
    const values = markValues(settings, key, this.#work.token, seconds);
    return connection.run(client.dialect.operations[operation], values);
  }

  #endingOf(error: unknown): Ending | undefined {
    if (this.stage === "holding") return undefined;
    const isOurs = this.stage === "sealing";
    const { dialect } = this.#database.client;
    const trouble = isOurs ? this.#database.notice(error) : troubleOf(dialect, error);
    if (trouble === "conflict") return { happened: "conflict", error };
    return { happened: isOurs ? "rolled_back" : "raised", error };
  }

  #afterFailedHold(thrown: { error: unknown } | undefined): Ending {
    if (!thrown)
      throw invalidOption("the adapter's transaction", "a function that waits for its work");
    const trouble = troubleOf(this.#database.client.dialect, thrown.error);
    // Before the handlers, a conflict is only a rival for the same mark.
    if (trouble === "busy" || trouble === "conflict") return { happened: "busy" };
    throw thrown.error;
  }

  async #afterFailedCommit(error: unknown): Promise<Ending> {
    const trouble = this.#database.notice(error);
    if (trouble === "conflict") return { happened: "conflict", error };
    if (trouble === "lost") return { happened: "rolled_back", error };
    const key = this.#work.arrival.marks.at(-1);
    if (key === undefined || isDisconnection(error) || this.#database.client.guards)
      return { happened: "commit_failed", error };
    // Some clients run callbacks after a commit, and throw their errors as its own.
    const state = await this.#database.look(key, this.#work.token).catch(() => {});
    return { happened: state === "done" ? "raised_after_commit" : "commit_failed", error };
  }
}

export async function transact(
  database: Database<TransactingClient>,
  work: Work<unknown>,
): Promise<Ending> {
  let attempt: Attempt | undefined;
  try {
    const ending = await within(database.settings.timeout, (deadline) =>
      database.persist(tablesOf(work), deadline, () => {
        attempt = new Attempt(database, work, deadline);
        return attempt.run();
      }),
    );
    if (ending.happened === "finished") await maybeSweep(database);
    return ending;
  } catch (error) {
    if (!attempt || attempt.stage === "holding") throw error;
    return { happened: attempt.stage === "running" ? "rolled_back" : "commit_failed", error };
  }
}
