import { SQLITE } from "../generated/store-format.js";
import {
  answerIn,
  type Driver,
  DurableStore,
  parameters,
  type Statement,
  type StoreOptions,
  type Values,
} from "./durable.js";
import { hasMethods, invalidOption } from "./options.js";
import { isMissingTable } from "./sqlite.js";

interface D1Binding {
  prepare(sql: string): { bind(...parameters: (string | number)[]): unknown };
  batch(statements: unknown[]): Promise<{ results?: unknown[] }[]>;
}

function driver(database: D1Binding): Driver {
  if (!hasMethods(database, "prepare", "batch")) {
    throw invalidOption("database", "a D1 binding, such as env.DB");
  }

  async function execute(statements: readonly Statement[], values: Values): Promise<unknown> {
    const bound = statements.map((each) =>
      database.prepare(each[0]).bind(...parameters(each, values)),
    );
    return answerIn((await database.batch(bound)).at(-1)?.results);
  }

  return async (operation, values) => {
    try {
      return await execute(SQLITE[operation], values);
    } catch (error) {
      if (!isMissingTable(error)) throw error;
      return execute([...SQLITE.create, ...SQLITE[operation]], values);
    }
  };
}

/** Remembers events in Cloudflare D1. It holds no state, so one for each request costs nothing. */
export class D1Store extends DurableStore {
  constructor(database: D1Binding, options: StoreOptions = {}) {
    super(driver(database), options);
  }
}
