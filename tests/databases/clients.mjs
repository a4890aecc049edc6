// Each client as its users open it. A function takes the database's URL. Its `given` goes to the
// store, and its other members take the handler's `tx` first.
import { once } from "node:events";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { knexAdapter, sequelizeAdapter } from "./adapters.mjs";

const file = (url) => url.replace("sqlite:///", "");
const isMySQL = (url) => url.startsWith("mysql:");
const query = (tx, text) => tx.query(text);
const rollback = (tx) => tx.rollback();
const commit = (tx) => tx.commit();
const nest = (tx, work) => tx.transaction(work);
const isSQLite = (url) => url.startsWith("sqlite:");
const libsqlUrl = (url) => `file:${file(url)}`;
/** For `prepare`: a query that is built now, and runs when it is awaited. */
const later = (query) => [() => query];

const sqlite = (given) => ({
  given,
  isSync: true,
  sql: (tx, text) => tx.exec(text),
  nest: (tx, work) => tx.transaction(work)(tx),
  prepare(tx, text) {
    const statement = tx.prepare(text);
    return [() => statement.run()];
  },
});

const mysql2 = (given, pool) => ({
  given,
  pool,
  sql: query,
  rollback,
  commit,
  async prepare(tx, text) {
    const statement = await tx.prepare(text);
    const core = tx.connection.promise();
    return [() => statement.execute([]), () => core.query(text)];
  },
});

async function drizzle(driver, connection) {
  const { drizzle } = await import(`drizzle-orm/${driver}`);
  const core = await import(`drizzle-orm/${driver === "mysql2" ? "mysql" : "pg"}-core`);
  const { sql } = await import("drizzle-orm");
  const credits = (core.pgTable ?? core.mysqlTable)("credits", { id: core.text() });
  return {
    given: drizzle({ connection }),
    sql: (tx, text) => tx.execute(text),
    read: (tx) => tx.execute(sql`SELECT ${"one"}`),
    prepare: (tx, _, id) => later(tx.insert(credits).values({ id })),
    nest,
    rollback,
  };
}

async function drizzleOnSQLite(driver, connection) {
  const { drizzle } = await import(`drizzle-orm/${driver}`);
  const { sqliteTable, text } = await import("drizzle-orm/sqlite-core");
  const row = (tx, table, id) => tx.insert(sqliteTable(table, { id: text() })).values({ id });
  return {
    given: drizzle({ connection }),
    sql: (tx, statement) => tx.run(statement),
    insert: (tx, table, id) => row(tx, table, id).run(),
    prepare(tx, _, id) {
      const statement = row(tx, "credits", id).prepare();
      return [() => statement.run()];
    },
    nest,
    rollback,
  };
}

const MONGO_OPTIONS = { serverSelectionTimeoutMS: 2000 };
const mongo = (given, database) => ({
  given,
  pool: null,
  insert: (session, table, id) => database.collection(table).insertOne({ id }, { session }),
  read: (session) => database.collection("locks").findOne({}, session ? { session } : {}),
  async prepare(session) {
    const cursor = await database.collection("locks").find({}, { session });
    return [() => cursor.toArray()];
  },
  rollback: (session) => session.abortTransaction(),
  commit: (session) => session.commitTransaction(),
});

// Prisma's default limits would end a paused handler on a busy machine.
const PATIENT = { transactionOptions: { maxWait: 60_000, timeout: 120_000 } };

async function prismaAdapter(url) {
  if (isMySQL(url)) return new (await import("@prisma/adapter-mariadb")).PrismaMariaDb(url);
  if (!isSQLite(url))
    return new (await import("@prisma/adapter-pg")).PrismaPg({ connectionString: url });
  const { PrismaBetterSqlite3 } = await import("@prisma/adapter-better-sqlite3");
  return new PrismaBetterSqlite3({ url: libsqlUrl(url) });
}

async function prisma(url, options = PATIENT) {
  const { PrismaClient } = await import(`${process.env.PRISMA_CLIENT}/index.js`);
  const insert = (tx, table, id) => tx[table].createMany({ data: [{ id }] });
  return {
    given: new PrismaClient({ adapter: await prismaAdapter(url), ...options }),
    sql: (tx, text) => tx.$executeRawUnsafe(text),
    read: (tx) => tx.locks.findFirst(),
    nest: (tx, work) => tx.$transaction(work),
    insert,
    prepare: (tx, _, id) => later(insert(tx, "credits", id)),
  };
}

async function kyselyDialect(kysely, url) {
  if (isMySQL(url))
    return new kysely.MysqlDialect({ pool: (await import("mysql2")).createPool(url) });
  if (isSQLite(url)) {
    const { default: Database } = await import("better-sqlite3");
    return new kysely.SqliteDialect({ database: new Database(file(url)) });
  }
  const pool = new (await import("pg")).default.Pool({ connectionString: url });
  // The listeners that docs/javascript-databases.md asks for.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  return new kysely.PostgresDialect({ pool });
}

/** Neon's driver speaks PostgreSQL's protocol through a WebSocket. Gives the proxy's port. */
async function webSocketProxyTo({ hostname, port }) {
  const { WebSocketServer, createWebSocketStream } = await import("ws");
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  server.on("connection", (socket) => {
    const client = createWebSocketStream(socket);
    pipeline(client, connect(port, hostname).setNoDelay(), client, () => {});
  });
  await once(server, "listening");
  return server.address().port;
}

// The settings that docs/javascript-databases.md gives for a pooler.
const POOLED = { prepare: false, fetch_types: false };
const postgresOptions = () => ({ ...(process.env.IS_POOLED && POOLED), onnotice() {} });

export const CLIENTS = {
  async pg(url) {
    const { default: pg } = await import("pg");
    const { default: Cursor } = await import("pg-cursor");
    return {
      given: new pg.Pool({ connectionString: url }),
      sql: query,
      async prepare(tx) {
        const cursor = tx.query(new Cursor("SELECT generate_series(1, 9)"));
        await cursor.read(1);
        return [() => cursor.read(1)];
      },
    };
  },

  async neon(url) {
    const { Pool, neonConfig } = await import("@neondatabase/serverless");
    const { WebSocket } = await import("ws");
    const proxy = `127.0.0.1:${await webSocketProxyTo(new URL(url))}`;
    const plain = { useSecureWebSocket: false, pipelineConnect: false };
    Object.assign(neonConfig, plain, { webSocketConstructor: WebSocket, wsProxy: () => proxy });
    return { given: new Pool({ connectionString: url }), sql: query };
  },

  async "bun-sql"(url) {
    return {
      given: new (await import("bun")).SQL(url),
      sql: (tx, text) => tx.unsafe(text),
      // With no value to bind, postgres.js would pipeline it, and that can hang behind a pooler.
      read: (tx) => tx`SELECT ${"one"}`,
      nest: (tx, work) => tx.savepoint(work),
      prepare: (tx, _, id) => later(tx`INSERT INTO credits (id) VALUES (${id})`),
    };
  },

  async mysql2(url) {
    const { createPool } = await import("mysql2/promise");
    return mysql2(createPool(url));
  },

  async "mysql2-callbacks"(url) {
    const pool = (await import("mysql2")).createPool(url);
    return mysql2(pool, pool.promise());
  },

  async postgresjs(url) {
    const { default: postgres } = await import("postgres");
    return {
      given: postgres(url, postgresOptions()),
      sql: (tx, text) => tx.unsafe(text),
      // With no value to bind, postgres.js would pipeline it, and that can hang behind a pooler.
      read: (tx) => tx`SELECT ${"one"}`,
      nest: (tx, work) => tx.savepoint(work),
      prepare: (tx, _, id) => later(tx`INSERT INTO credits (id) VALUES (${id})`),
    };
  },

  prisma,
  async "prisma-libsql"(url) {
    const { PrismaLibSql } = await import("@prisma/adapter-libsql");
    const adapter = new PrismaLibSql({ url: libsqlUrl(url), timeout: 5000 });
    return prisma(url, { ...PATIENT, adapter });
  },
  "hasty-prisma": (url) => prisma(url, { transactionOptions: { timeout: 1000 } }),

  drizzle: (url) => (isMySQL(url) ? drizzle("mysql2", url) : drizzle("node-postgres", url)),
  "drizzle-postgresjs": (url) => drizzle("postgres-js", { url, ...postgresOptions() }),
  "drizzle-sqlite": async (url) => ({
    ...(await drizzleOnSQLite("better-sqlite3", file(url))),
    isSync: true,
  }),
  "drizzle-libsql": (url) => drizzleOnSQLite("libsql", libsqlUrl(url)),

  async libsql(url) {
    const given = (await import("@libsql/client")).createClient({ url: libsqlUrl(url) });
    return { given, sql: (tx, text) => tx.execute(text), rollback, commit };
  },

  async kysely(url) {
    const kysely = await import("kysely");
    const dialect = await kyselyDialect(kysely, url);
    return {
      given: new kysely.Kysely({ dialect, plugins: [new kysely.CamelCasePlugin()] }),
      sql: (tx, text) => kysely.sql.raw(text).execute(tx),
      insert: (tx, table, id) => tx.insertInto(table).values({ id }).execute(),
      prepare(tx, _, id) {
        const builder = tx.insertInto("credits").values({ id });
        return [() => builder.execute()];
      },
    };
  },

  async typeorm(url) {
    const { DataSource, EntitySchema } = await import("typeorm");
    const columns = { id: { type: "varchar", primary: true } };
    const entities = ["credits", "locks"].map((name) => new EntitySchema({ name, columns }));
    const source = new DataSource({ type: isMySQL(url) ? "mariadb" : "postgres", url, entities });
    return {
      given: await source.initialize(),
      sql: query,
      insert: (tx, table, id) => tx.insert(table, { id }),
      nest,
      prepare(tx, _, id) {
        const credits = tx.getRepository("credits");
        const builder = credits.createQueryBuilder().insert().values({ id });
        return [() => credits.save({ id }), () => builder.execute()];
      },
      rollback: (tx) => tx.queryRunner.rollbackTransaction(),
      commit: (tx) => tx.queryRunner.commitTransaction(),
    };
  },

  "better-sqlite3": async (url) => sqlite(new (await import("better-sqlite3")).default(file(url))),
  "node-sqlite": async (url) => sqlite(new (await import("node:sqlite")).DatabaseSync(file(url))),

  async mongodb(url) {
    const database = new (await import("mongodb")).MongoClient(url, MONGO_OPTIONS).db();
    return mongo(database, database);
  },

  async "mongodb-client"(url) {
    const client = new (await import("mongodb")).MongoClient(url, MONGO_OPTIONS);
    return mongo(client, client.db());
  },

  /** Its models are given no session. */
  async "mongoose-itself"(url) {
    const { default: mongoose } = await import("mongoose");
    mongoose.set("transactionAsyncLocalStorage", true);
    mongoose.connect(url, { ...MONGO_OPTIONS, autoCreate: false, autoIndex: false });
    const model = (name) => mongoose.model(name, new mongoose.Schema({ id: String }), name);
    const models = { credits: model("credits"), locks: model("locks") };
    const explicit = mongo(mongoose, mongoose.connection);
    return {
      ...explicit,
      // What was kept from another event names its session, or it would join the current one.
      insert: (session, table, id) =>
        session === mongoose.transactionAsyncLocalStorage.getStore()?.session
          ? models[table].create({ id })
          : explicit.insert(session, table, id),
      read: (session) => models.locks.findOne({}, null, session ? {} : { session: null }),
    };
  },

  async mongoose(url) {
    const { default: mongoose } = await import("mongoose");
    // Not awaited: apps build the Receiver while Mongoose is still connecting.
    const connection = mongoose.createConnection(url, MONGO_OPTIONS);
    const schema = new mongoose.Schema({ id: String }, { autoCreate: false, autoIndex: false });
    const Credit = connection.model("credits", schema, "credits");
    let credit;
    return {
      ...mongo(connection, connection),
      // A document remembers its session, and its `save` is not given one.
      build(session, id) {
        credit = new Credit({ id });
        credit.$session(session);
      },
      save: () => credit.save(),
    };
  },

  async knex(url) {
    const { default: connect } = await import("knex");
    const knex = connect({ client: isMySQL(url) ? "mysql2" : "pg", connection: url });
    const forMySQL = {
      ...knexAdapter(knex),
      dialect: "mysql",
      query: async (tx, sql, parameters) => (await tx.raw(sql, parameters))[0],
    };
    const given = isMySQL(url) ? forMySQL : knexAdapter(knex);
    return {
      given,
      pool: knex,
      nest,
      sql: (tx, text) => tx.raw(text),
      prepare: (tx, _, id) => [
        ...later(tx("credits").insert({ id })),
        ...later(knex("credits").transacting(tx).insert({ id })),
      ],
      rollback,
      commit,
    };
  },

  async sequelize(url) {
    const { Sequelize } = await import("sequelize");
    const sequelize = new Sequelize(url, { logging: false });
    const sql = (transaction, text) => sequelize.query(text, { transaction });
    const nest = (transaction, work) => sequelize.transaction({ transaction }, work);
    return { given: sequelizeAdapter(sequelize), pool: null, sql, nest, rollback, commit };
  },

  async supabase() {
    const { createClient } = await import("@supabase/supabase-js");
    const { SUPABASE_URL, SUPABASE_KEY } = process.env;
    const realtime = { transport: (await import("ws")).default };
    const given = createClient(SUPABASE_URL, SUPABASE_KEY, { realtime });
    const lock = (id) => given.from("locks").insert({ id });
    return { given, clash: () => lock("a"), lock: (_, order) => lock(order) };
  },

  unrecognised: () => ({ given: { execute() {} } }),
};
