// Runs the core's operations on a client, and keeps their tables in being.
import type { Operation } from "../generated/statements.js";
import type { Happened } from "../generated/steps.js";
import type { Awaitable } from "../receiver/seam.js";
import type { Client, Rows } from "./clients/client.js";
import { troubleOf } from "./clients/trouble.js";
import { isDisconnection } from "./connections.js";
import { type Deadline, within } from "./deadline.js";
import { claimResult, type Driver, markValues, type Values } from "./durable.js";
import { invalidOption, type Settings } from "./options.js";

export interface Table {
  readonly check: Operation;
  readonly create: Operation;
}

export const MARKS: Table = { check: "check", create: "create" };
export const INBOX: Table = { check: "check_inbox", create: "create_inbox" };

/** By the user's client, so that a store for each request costs no query. */
const checkedTables = /* @__PURE__ */ new WeakMap<object, Set<Table>>();

export const answerIn = (rows: Rows): unknown => rows[0]?.answer;

export class Database<C extends Client = Client> {
  readonly client: C;
  readonly settings: Settings;
  readonly #checked: Set<Table>;

  /** `client` is the adapter of `given`. */
  constructor(given: object, client: C, settings: Settings) {
    this.client = client;
    this.settings = settings;
    this.#checked = checkedTables.get(given) ?? new Set();
    checkedTables.set(given, this.#checked);
  }

  readonly driver: Driver = async (operation, values, deadline) => {
    const rows = await this.persist([MARKS], deadline, () => this.runOnce(operation, values));
    if (operation === "clear") await this.#clearInbox(values, deadline);
    return answerIn(rows);
  };

  run(table: Table, operation: Operation, values: Values): Promise<Rows> {
    return within(this.settings.timeout, (deadline) =>
      this.persist([table], deadline, () => this.runOnce(operation, values)),
    );
  }

  runOnce(operation: Operation, values: Values = {}): Awaitable<Rows> {
    const statements = this.client.dialect.operations[operation];
    if (statements.length === 0) return [];
    return this.client.borrow((connection) => connection.run(statements, values));
  }

  async look(key: string, token: string): Promise<Happened> {
    const answer = answerIn(await this.run(MARKS, "look", markValues(this.settings, key, token)));
    return answer === undefined ? "finished" : claimResult(answer);
  }

  /** Does `work`, which must be safe to repeat, once `tables` are there. */
  persist<T>(tables: readonly Table[], deadline: Deadline, work: () => Awaitable<T>): Promise<T> {
    let hasRechecked = false;
    const isReady = (table: Table) => this.#checked.has(table);
    const attempt = () => (tables.every(isReady) ? work() : this.#prepare(tables).then(work));
    return deadline.persist(attempt, (error) => {
      const trouble = this.notice(error);
      if (trouble === "unfit") throw this.#unfit();
      if (trouble !== "missing_table") return trouble !== undefined || isDisconnection(error);
      const isFirst = !hasRechecked;
      hasRechecked = true;
      return isFirst;
    });
  }

  /** Says what an error of our own statements means, and remembers if a table has gone. */
  notice(error: unknown): ReturnType<typeof troubleOf> {
    const trouble = troubleOf(this.client.dialect, error);
    if (trouble === "missing_table") this.#checked.clear();
    return trouble;
  }

  async #prepare(tables: readonly Table[]): Promise<void> {
    for (const table of tables) {
      if (this.#checked.has(table)) continue;
      const answer = String(answerIn(await this.runOnce(table.check)));
      if (answer === "unfit") throw this.#unfit();
      if (answer !== "ok") await this.runOnce(table.create);
      this.#checked.add(table);
    }
  }

  /** An app with no inbox does not get its table for this. */
  async #clearInbox(values: Values, deadline: Deadline): Promise<void> {
    try {
      await this.persist([], deadline, () => this.runOnce("clear_inbox", values));
    } catch (error) {
      if (this.notice(error) !== "missing_table") throw error;
    }
  }

  #unfit(): Error {
    return invalidOption("the database", this.client.dialect.fix);
  }
}
