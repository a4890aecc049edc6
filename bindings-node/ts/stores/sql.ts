// The stores that keep their marks in a table, and so can have an inbox beside it.

import { invalidOption } from "../errors.js";
import type { StoreKind } from "../generated/steps.js";
import { DATABASE, type Database } from "../receiver/seam.js";
import type { Client } from "./clients/client.js";
import { type D1Binding, d1Client, isD1 } from "./clients/d1.js";
import { type KnownClient, recognise, type TransactionOf } from "./clients/index.js";
import { isPg, isPgPool, type PgQueryable, pgBareClient, pgPoolClient } from "./clients/pg.js";
import { isSQLite, type SQLiteDatabase, sqliteClient } from "./clients/sqlite.js";
import { ClientDatabase } from "./database.js";
import { DurableStore } from "./durable.js";
import { readOptions, type Settings, type StoreOptions } from "./options.js";

class DatabaseStore extends DurableStore {
  constructor(given: object, client: Client, settings: Settings, kind?: StoreKind) {
    const database = new ClientDatabase(given, client, settings, kind);
    super(database.driver, settings);
    Object.defineProperty(this, DATABASE, { value: database });
  }
}

/** Remembers events in a node:sqlite or better-sqlite3 database. */
export class SQLiteStore extends DatabaseStore {
  constructor(database: SQLiteDatabase, options: StoreOptions = {}) {
    if (!isSQLite(database))
      throw invalidOption("database", "an open node:sqlite or better-sqlite3 database");
    const settings = readOptions(options);
    super(database, sqliteClient(database, settings.timeout), settings);
  }
}

/** Remembers events in PostgreSQL, through pg. Only a Pool reconnects after the server restarts. */
export class PostgresStore extends DatabaseStore {
  constructor(client: PgQueryable, options: StoreOptions = {}) {
    if (!isPg(client)) throw invalidOption("client", "a Pool or a Client from pg");
    const adapter = isPgPool(client) ? pgPoolClient(client) : pgBareClient(client);
    super(client, adapter, readOptions(options));
  }
}

/** Remembers events in Cloudflare D1. One for each request costs nothing. */
export class D1Store extends DatabaseStore {
  constructor(database: D1Binding, options: StoreOptions = {}) {
    if (!isD1(database)) throw invalidOption("database", "a D1 binding, such as env.DB");
    super(database, d1Client(database), readOptions(options));
  }
}

/**
 * Runs each event's handlers in a transaction of your own client, which they get as `tx`. Their
 * writes and the event's mark are committed together or not at all.
 */
export class TransactionalStore<C extends KnownClient = KnownClient> extends DatabaseStore {
  declare readonly [DATABASE]: Database<TransactionOf<C>>;

  /** @throws {ConfigurationError} if the client is not one that it knows. */
  constructor(client: C, options: StoreOptions = {}) {
    const settings = readOptions(options);
    const adapter = recognise(client, settings.timeout);
    super(client, adapter, settings, "batch" in adapter ? "batch" : "transaction");
  }
}
