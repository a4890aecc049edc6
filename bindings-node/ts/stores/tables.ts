// Finds our tables in a database, and makes those that are missing.

import { invalidOption } from "../errors.js";
import { type Operation, SCHEMA_MARKER, type Statement, TABLES } from "../generated/statements.js";
import { type Awaitable, answerIn, type Rows, type Values } from "../receiver/seam.js";
import type { Client } from "./clients/client.js";

export type Table = keyof typeof TABLES;

const RECHECK_MS = 60_000;

interface Known {
  readonly present: Set<Table>;
  /** The statements that have been given the tables' schema. */
  readonly located: Map<Operation, readonly Statement[]>;
  schema: string;
  inboxAbsentUntil: number;
}

/** By the user's client, so that a store for each request costs no query. */
const knownByClient = /* @__PURE__ */ new WeakMap<object, Known>();

export class Tables {
  readonly #client: Client;
  readonly #known: Known;

  constructor(given: object, client: Client) {
    const fresh: Known = {
      present: new Set(),
      located: new Map(),
      schema: "",
      inboxAbsentUntil: 0,
    };
    this.#client = client;
    this.#known = knownByClient.get(given) ?? fresh;
    knownByClient.set(given, this.#known);
  }

  statements(operation: Operation): readonly Statement[] {
    const { name, operations } = this.#client.dialect;
    if (name !== "postgres") return operations[operation];
    const { located, schema } = this.#known;
    const locate = ([around, ...rest]: Statement): Statement => [
      around.map((piece) => piece.replaceAll(SCHEMA_MARKER, schema)),
      ...rest,
    ];
    if (!located.has(operation)) located.set(operation, operations[operation].map(locate));
    return located.get(operation) ?? [];
  }

  /** Runs an operation once, on a connection of its own. */
  run(operation: Operation, values: Values = {}): Awaitable<Rows> {
    const statements = this.statements(operation);
    if (statements.length === 0) return [];
    return this.#client.borrow((connection) => connection.run(statements, values));
  }

  /** It gives no promise if there is nothing to do. */
  prepare(tables: ReadonlySet<Table>): Promise<void> | undefined {
    const missing = [...tables].filter((table) => !this.#known.present.has(table));
    return missing.length > 0 ? this.#make(missing) : undefined;
  }

  doubt(): void {
    this.#known.present.clear();
  }

  async has(table: Table): Promise<boolean> {
    const { check } = TABLES[table];
    return this.statements(check).length === 0 || (await this.run(check)).length > 0;
  }

  async mayHaveInbox(): Promise<boolean> {
    const known = this.#known;
    if (known.present.has("inbox")) return true;
    if (Date.now() < known.inboxAbsentUntil) return false;
    const isThere = await this.has("inbox");
    if (!isThere) known.inboxAbsentUntil = Date.now() + RECHECK_MS;
    return isThere;
  }

  unfit(): Error {
    return invalidOption("the database", this.#client.dialect.fix);
  }

  async #make(tables: readonly Table[]): Promise<void> {
    const known = this.#known;
    if (known.present.size === 0) {
      known.schema = answerIn(await this.run("locate"));
      known.located.clear();
    }
    for (const table of tables) {
      const answer = answerIn(await this.run(TABLES[table].check));
      if (answer === "unfit") throw this.unfit();
      if (answer !== "ok") await this.run(TABLES[table].create);
      known.present.add(table);
    }
  }
}
