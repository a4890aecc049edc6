// The stores that keep their marks in a table, and so can have an inbox beside it.
import { POWERS, type Powers, type Transactions } from "../receiver/seam.js";
import { transactInBatch } from "./batch.js";
import { type D1Binding, d1Client, isD1 } from "./clients/d1.js";
import { type KnownClient, recognise, type TransactionOf } from "./clients/index.js";
import { isPg, isPgPool, type PgQueryable, pgBareClient, pgPoolClient } from "./clients/pg.js";
import { isSQLite, type SQLiteDatabase, sqliteClient } from "./clients/sqlite.js";
import { Database } from "./database.js";
import { DurableStore } from "./durable.js";
import { openInbox } from "./inbox.js";
import { invalidOption, readOptions, type StoreOptions } from "./options.js";
import { transact } from "./transaction.js";

class DatabaseStore extends DurableStore {
  constructor(database: Database, transactions?: Transactions<unknown>) {
    super(database.driver, database.settings);
    const powers: Powers = {
      ...(transactions && { transactions }),
      look: (key, token) => database.look(key, token),
      openInbox: (owner) => openInbox(database, owner),
    };
    Object.defineProperty(this, POWERS, { value: powers });
  }
}

/** Remembers events in a node:sqlite or better-sqlite3 database. */
export class SQLiteStore extends DatabaseStore {
  constructor(database: SQLiteDatabase, options: StoreOptions = {}) {
    if (!isSQLite(database))
      throw invalidOption("database", "an open node:sqlite or better-sqlite3 database");
    const settings = readOptions(options);
    super(new Database(database, sqliteClient(database, settings.timeout), settings));
  }
}

/** Remembers events in PostgreSQL, through pg. Only a Pool reconnects after the server restarts. */
export class PostgresStore extends DatabaseStore {
  constructor(client: PgQueryable, options: StoreOptions = {}) {
    if (!isPg(client)) throw invalidOption("client", "a Pool or a Client from pg");
    const adapter = isPgPool(client) ? pgPoolClient(client) : pgBareClient(client);
    super(new Database(client, adapter, readOptions(options)));
  }
}

/** Remembers events in Cloudflare D1. One for each request costs nothing. */
export class D1Store extends DatabaseStore {
  constructor(database: D1Binding, options: StoreOptions = {}) {
    if (!isD1(database)) throw invalidOption("database", "a D1 binding, such as env.DB");
    super(new Database(database, d1Client(database), readOptions(options)));
  }
}

/**
 * Runs each event's handlers in a transaction of your own client, which they get as `tx`. Their
 * writes and the event's mark are committed together or not at all.
 */
export class TransactionalStore<C extends KnownClient = KnownClient> extends DatabaseStore {
  declare readonly [POWERS]: Powers<TransactionOf<C>>;

  /** @throws {ConfigurationError} if the client is not one that it knows. */
  constructor(client: C, options: StoreOptions = {}) {
    const settings = readOptions(options);
    const { timeout } = settings;
    const adapter = recognise(client, timeout);
    if ("batch" in adapter) {
      const database = new Database(client, adapter, settings);
      super(database, {
        timeout,
        isSynchronous: false,
        transact: (work) => transactInBatch(database, work),
      });
    } else {
      const database = new Database(client, adapter, settings);
      super(database, {
        timeout,
        isSynchronous: adapter.isSynchronous === true,
        transact: (work) => transact(database, work),
      });
    }
  }
}
