// What is known about one `tx` while the handlers have it.
import type { Awaitable } from "../../receiver/seam.js";
import type { Client } from "./client.js";
import type { Verb } from "./transaction-sql.js";
import { troubleOf } from "./trouble.js";

const USED_LATE =
  "tx was used after its handler had ended, so nothing was sent. Await all work on tx before the " +
  "handler returns, and do not keep tx or a statement made from it.";
const NOT_SYNCHRONOUS = " With this SQLite client, a handler must not be async.";
const ROLLED_BACK =
  "A handler rolled back the event's transaction, so the event failed. To undo only some of its " +
  "writes, use a savepoint.";
const COMMITTED =
  "A handler tried to commit the event's transaction, so the event failed. Remove that commit: " +
  "the library commits when the handler returns.";

export class Loan {
  readonly client: Client;
  readonly warn: (text: string) => void;
  /** Why the transaction must not commit, even if the handlers return. */
  reasonToRollBack: unknown;
  hasFailed = false;
  readonly #tx: unknown;
  readonly #underWay = new Set<Promise<unknown>>();
  readonly #closers = new Set<() => unknown>();
  #hasEnded = false;
  /** How many transactions of their own the handlers believe to be open. */
  #depth = 0;
  #hasSavepoint = false;

  constructor(client: Client, tx: unknown, warn: (text: string) => void) {
    this.client = client;
    this.#tx = tx;
    this.warn = warn;
  }

  get isOver(): boolean {
    return this.#hasEnded || this.reasonToRollBack !== undefined;
  }

  /** The error for a use that comes too late. It is logged too, as late work often swallows it. */
  refusal(): unknown {
    if (this.reasonToRollBack) return this.reasonToRollBack;
    const text = USED_LATE + (this.client.isSynchronous ? NOT_SYNCHRONOUS : "");
    this.warn(text);
    return new Error(text);
  }

  /** Gives a promise like `statement`, which the loan will outlast. */
  track<T>(statement: Promise<T>): Promise<T> {
    const settled = statement.catch((error) => this.#notice(error));
    this.#underWay.add(settled);
    void settled.then(() => this.#underWay.delete(settled));
    // A new promise, so that a failure which the handler ignores is still reported by the runtime.
    return statement.then();
  }

  /** An open cursor would keep the connection busy. */
  atEnd(closeCursor: () => unknown): void {
    this.#closers.add(closeCursor);
  }

  end(): Awaitable<unknown> {
    this.#hasEnded = true;
    const closing = [...this.#closers].map(async (close) => close());
    const pending = [...this.#underWay, ...closing];
    const settled = pending.length > 0 ? Promise.allSettled(pending) : undefined;
    return this.client.isSynchronous ? undefined : settled;
  }

  abandon(): void {
    this.#fail(ROLLED_BACK);
  }

  /** The statement to send in place of a handler's own BEGIN, COMMIT or ROLLBACK. */
  substitute(verb: Verb): string {
    // As the server itself would: the transaction's guard fails any commit but ours.
    if (verb === "commit" && this.#depth === 0 && this.client.dialect.name === "postgres")
      throw this.#fail(COMMITTED);
    return this.#onSavepoint(verb);
  }

  #onSavepoint(verb: Verb): string {
    if (verb !== "begin") this.#depth = Math.max(this.#depth - 1, 0);
    const savepoint = `SAVEPOINT cashfree_webhooks_${this.#depth}`;
    if (verb === "begin") this.#depth++;
    if (verb !== "rollback") this.#hasSavepoint = true;
    else if (this.#hasSavepoint) return `ROLLBACK TO ${savepoint}`;
    else {
      this.abandon();
      // After an error, PostgreSQL takes no savepoint, but it does take an empty statement.
      if (this.client.dialect.name === "postgres") return ";";
    }
    return savepoint;
  }

  /** For a handler's call of a method such as `commit()`. */
  sendSubstitute(verb: Verb): Awaitable<unknown> {
    const sql = this.#onSavepoint(verb);
    const connection = this.isOver ? undefined : this.client.connectionOn?.(this.#tx);
    return connection?.run([[[sql], [], false]], {});
  }

  #fail(text: string): unknown {
    this.warn(text);
    this.hasFailed = true;
    this.reasonToRollBack ??= new Error(text);
    return this.reasonToRollBack;
  }

  /** After a deadlock, MySQL would commit each further statement at once. */
  #notice(error: unknown): void {
    const { dialect } = this.client;
    if (dialect.name !== "mysql" || troubleOf(dialect, error) !== "conflict") return;
    this.reasonToRollBack ??= error;
  }
}
