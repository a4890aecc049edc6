// Opens a transaction for an attempt, and keeps the attempt out of it once it is over.
import type { Operation } from "../generated/statements.js";
import {
  type Awaitable,
  type Borrower,
  drive,
  type Failure,
  type Rows,
  type Steps,
  type Transaction,
  type Values,
} from "../receiver/seam.js";
import type { Connection, TransactingClient } from "./clients/client.js";
import { lend } from "./clients/lend.js";
import type { ClientDatabase } from "./database.js";
import { type Deadline, within } from "./deadline.js";
import { takeTurn } from "./turns.js";

type Work = (open: Transaction) => Awaitable<void>;

/** MySQL's `hold` waits a second for a rival's lock, and the server can take another to notice. */
const MYSQL_HOLD_SECONDS = 2;

const OVER = /* @__PURE__ */ new Error("The event's transaction has ended.");

class OpenTransaction {
  readonly #database: ClientDatabase;
  readonly #client: TransactingClient;
  readonly #deadline: Deadline;
  /** Why we rolled back. A client may replace the error that we throw for that, or swallow it. */
  #failure: Failure | undefined;
  #isOver = false;

  constructor(database: ClientDatabase, client: TransactingClient, deadline: Deadline) {
    this.#database = database;
    this.#client = client;
    this.#deadline = deadline;
  }

  async run(work: Work): Promise<void> {
    let inside: Awaitable<void> | undefined;
    try {
      this.#check();
      await this.#client.transaction((connection, tx) => {
        inside = drive(this.#inside(connection, tx, work));
        return inside;
      });
    } catch (error) {
      this.#failure ??= { error };
    }
    const failure = this.#failure;
    this.#isOver = true;
    // If the client ended the transaction under the handlers, a retry should not overlap them.
    this.#deadline.start();
    await Promise.allSettled([inside]);
    if (failure) throw failure.error;
  }

  #check(): void {
    if (this.#isOver || this.#deadline.isLate) throw OVER;
  }

  *#inside(connection: Connection, tx: unknown, work: Work): Steps<void> {
    try {
      this.#check();
      if (this.#database.dialect === "mysql") this.#deadline.start(MYSQL_HOLD_SECONDS);
      yield work({
        query: (operation, values) => drive(this.#query(connection, operation, values)),
        lend: (borrower) => drive(this.#lend(tx, borrower)),
      });
    } catch (error) {
      this.#failure ??= { error };
      yield* this.#restoreWaits(connection);
      throw error;
    }
  }

  *#restoreWaits(connection: Connection): Steps<void> {
    try {
      if (!this.#isOver)
        yield connection.run(this.#database.tables.statements("restore_waits"), {});
    } catch {
      // The first error is the one to tell of.
    }
  }

  *#query(connection: Connection, operation: Operation, values: Values): Steps<Rows> {
    const { tables, namespace } = this.#database;
    this.#check();
    const rows = yield connection.run(tables.statements(operation), { namespace, ...values });
    this.#check();
    return rows as Rows;
  }

  /** The store's time-out is for the store, and not for the handlers. */
  *#untimed(handlers: () => Awaitable<void>): Steps<void> {
    this.#deadline.stop();
    try {
      yield handlers();
    } finally {
      if (!this.#isOver) this.#deadline.start();
    }
  }

  *#lend(tx: unknown, borrower: Borrower): Steps<Failure | undefined> {
    try {
      const run = (lent: unknown) => drive(this.#untimed(() => borrower.run(lent)));
      yield lend(this.#client, tx, { run, warn: borrower.warn });
    } catch (error) {
      return { error };
    }
    this.#check();
    return undefined;
  }
}

export function transact(
  database: ClientDatabase,
  client: TransactingClient,
  work: Work,
  takesTurn: boolean,
): Promise<void> {
  return within(database.timeout, async (deadline) => {
    await database.prepare();
    const endTurn = takesTurn ? await takeTurn(database.address, client) : undefined;
    try {
      await new OpenTransaction(database, client, deadline).run(work);
    } catch (error) {
      throw database.troubleOf(error) === "unfit" ? database.tables.unfit() : error;
    } finally {
      endTurn?.();
    }
  });
}
