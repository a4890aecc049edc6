import { POSTGRES } from "../generated/store-format.js";
import {
  answerIn,
  type Driver,
  DurableStore,
  parameters,
  type Statement,
  type StoreOptions,
  surviveDisconnection,
  type Values,
} from "./durable.js";
import { hasMethods, invalidOption, openTransaction } from "./options.js";

interface PostgresClient {
  query(sql: string, parameters: (string | number)[]): Promise<{ rows: unknown[] }>;
  getTransactionStatus?(): string | null;
}

const UNDEFINED_TABLE = "42P01";
// Only where the default isolation is above READ COMMITTED.
const SERIALIZATION_FAILURE = "40001";

function driver(client: PostgresClient): Driver {
  if (!hasMethods(client, "query", "connect")) {
    throw invalidOption("client", "a Pool or a Client from pg");
  }
  const isPool = "idleCount" in client;
  // A bare Client never reconnects, so its errors are left to stop the process.
  if (isPool) surviveDisconnection(client);

  async function execute([statement]: readonly [Statement], values: Values): Promise<unknown> {
    const status = client.getTransactionStatus?.();
    if (status === "T" || status === "E") throw openTransaction();
    return answerIn((await client.query(statement[0], parameters(statement, values))).rows);
  }

  const run: Driver = async (operation, values, isLate) => {
    for (let hasCreated = false; ; ) {
      try {
        return await execute(POSTGRES[operation], values);
      } catch (error) {
        const { code } = Object(error);
        if (code === UNDEFINED_TABLE && !hasCreated) {
          await execute(POSTGRES.create, values);
          hasCreated = true;
        } else if (code !== SERIALIZATION_FAILURE || isLate()) {
          throw error;
        }
      }
    }
  };
  return isPool ? run : oneAtATime(run);
}

/** pg has deprecated giving a Client a query while it runs another. */
function oneAtATime(run: Driver): Driver {
  let previous: Promise<unknown> = Promise.resolve();
  return (...call) => {
    const result = previous.then(() => run(...call));
    previous = result.catch(() => {});
    return result;
  };
}

/** Remembers events in PostgreSQL, through pg. Only a Pool reconnects after the server restarts. */
export class PostgresStore extends DurableStore {
  constructor(client: PostgresClient, options: StoreOptions = {}) {
    super(driver(client), options);
  }
}
