// Runs the core's operations on a client, and keeps their tables in being.
import { ConfigurationError } from "../errors.js";
import { type Operation, SOURCES, TABLES, type Trouble } from "../generated/statements.js";
import type { Happened, StoreKind } from "../generated/steps.js";
import { codesOf, messageOf } from "../receiver/errors.js";
import type { Awaitable, Database, Rows, Transaction, Values } from "../receiver/seam.js";
import { transactInBatch } from "./batch.js";
import type { Client, TransactingClient } from "./clients/client.js";
import type { BatchingClient } from "./clients/d1.js";
import { troubleOf } from "./clients/trouble.js";
import { isDisconnection } from "./connections.js";
import { type Deadline, within } from "./deadline.js";
import type { Driver } from "./durable.js";
import type { Settings } from "./options.js";
import { type Table, Tables } from "./tables.js";
import { transact } from "./transaction.js";

export class ClientDatabase implements Database {
  readonly address: object;
  readonly kind: StoreKind;
  readonly dialect: string;
  readonly isDriver: boolean;
  readonly isSynchronous: boolean;
  readonly isExclusive: boolean;
  readonly namespace: string;
  readonly timeout: number;
  readonly tables: Tables;
  readonly #client: Client;
  readonly #required = new Set<Table>(["marks"]);
  readonly #sources = new Set<string>();

  /** `client` is the adapter of `given`. */
  constructor(given: object, client: Client, settings: Settings, kind: StoreKind = "lease") {
    const { guards = false, poolSize } = client as TransactingClient;
    this.address = given;
    this.kind = kind;
    this.dialect = client.dialect.name;
    this.isDriver = guards;
    this.isSynchronous = kind === "transaction" && client.isSynchronous === true;
    this.isExclusive = kind === "transaction" && (this.dialect === "sqlite" || poolSize === 1);
    this.namespace = settings.namespace;
    this.timeout = settings.timeout;
    this.tables = new Tables(given, client);
    this.#client = client;
  }

  /** For the methods of a store. */
  readonly driver: Driver = async (operation, values, deadline) => {
    if (operation === "clear") return this.#clear(deadline);
    return (await this.persist(deadline, () => this.#runOnce(operation, values)))[0]?.answer;
  };

  require(table: Table): void {
    this.#required.add(table);
  }

  addInbox(source: string): void {
    this.require("inbox");
    this.#sources.add(source);
  }

  query(operation: Operation, values: Values): Promise<Rows> {
    // A store with no inbox must not make the table, but may share another's.
    const isStray = operation === "forget" && !this.#required.has("inbox");
    const run = async () =>
      isStray && !(await this.tables.mayHaveInbox()) ? [] : this.#runOnce(operation, values);
    return within(this.timeout, (deadline) => this.persist(deadline, run));
  }

  transact(work: (open: Transaction) => Awaitable<void>, takesTurn: boolean): Promise<void> {
    return this.kind === "batch"
      ? transactInBatch(this, this.#client as BatchingClient, work)
      : transact(this, this.#client as TransactingClient, work, takesTurn);
  }

  prepare(): Promise<void> | undefined {
    return this.tables.prepare(this.#required);
  }

  /** Does `work`, which must be safe to repeat, once the tables are there. */
  persist<T>(deadline: Deadline, work: () => Awaitable<T>, repeats = ["locked", "conflict"]) {
    let hasRemadeTables = false;
    const attempt = () => this.prepare()?.then(work) ?? work();
    return deadline.persist(attempt, (error) => {
      const happened = this.judge(error);
      if (this.troubleOf(error) === "unfit") throw this.tables.unfit();
      if (happened !== "missing_table") return ["disconnected", ...repeats].includes(happened);
      const isFirst = !hasRemadeTables;
      hasRemadeTables = true;
      return isFirst;
    });
  }

  troubleOf(error: unknown): Trouble | undefined {
    return troubleOf(this.#client.dialect, error);
  }

  judge(error: unknown): Happened {
    const trouble = this.troubleOf(error);
    if (error instanceof ConfigurationError || trouble === "unfit") return "unusable";
    if (trouble === "missing_table") this.tables.doubt();
    if (trouble) return trouble;
    if (isDisconnection(error)) return "disconnected";
    if (codesOf(error).includes("ETIMEDOUT")) return "timed_out";
    // The database refused a statement of the batch, and ours fail only for a rival's mark.
    return this.kind === "batch" && messageOf(error).includes("SQLITE_")
      ? "raised"
      : "store_failed";
  }

  #runOnce(operation: Operation, values: Values): Awaitable<Rows> {
    return this.tables.run(operation, { namespace: this.namespace, ...values });
  }

  /** With receivers that have an inbox, it leaves the entries of other sources. */
  async #clear(deadline: Deadline): Promise<void> {
    const sources = this.#sources.size > 0 ? [...this.#sources] : SOURCES;
    for (const table of Object.keys(TABLES) as Table[]) {
      await this.persist(deadline, async () => {
        if (!this.#required.has(table) && !(await this.tables.has(table))) return;
        for (const source of table === "inbox" ? sources : [""])
          await this.#runOnce(TABLES[table].clear, { source });
      });
    }
  }
}
