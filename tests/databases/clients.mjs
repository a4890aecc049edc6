// Each client as its users open it. A function takes the database's URL. Its `given` goes to the
// store, and its other members take the handler's `tx` first.
import { knexAdapter, sequelizeAdapter } from "./adapters.mjs";

const file = (url) => url.replace("sqlite:///", "");
const isMySQL = (url) => url.startsWith("mysql:");
const query = (tx, text) => tx.query(text);
const rollback = (tx) => tx.rollback();
const commit = (tx) => tx.commit();
const sqlite = (given) => ({ given, isSync: true, sql: (tx, text) => tx.exec(text) });

async function drizzle(driver, connection, config) {
  const { drizzle } = await import(`drizzle-orm/${driver}`);
  const given = drizzle({ connection, ...config });
  return { given, sql: (tx, text) => tx.execute(text), rollback };
}

const MONGO_OPTIONS = { serverSelectionTimeoutMS: 2000 };
const mongo = (given, database) => ({
  given,
  insert: (session, table, id) => database.collection(table).insertOne({ id }, { session }),
  rollback: (session) => session.abortTransaction(),
  commit: (session) => session.commitTransaction(),
});

async function prisma(url, options) {
  const { PrismaClient } = await import(`${process.env.PRISMA_CLIENT}/index.js`);
  const adapter = isMySQL(url)
    ? new (await import("@prisma/adapter-mariadb")).PrismaMariaDb(url)
    : new (await import("@prisma/adapter-pg")).PrismaPg({ connectionString: url });
  return {
    given: new PrismaClient({ adapter, ...options }),
    sql: (tx, text) => tx.$executeRawUnsafe(text),
    insert: (tx, table, id) => tx[table].createMany({ data: [{ id }] }),
  };
}

// The settings that docs/stores.md gives for a pooler.
const POOLED = { prepare: false, fetch_types: false };
const postgresOptions = () => ({ ...(process.env.IS_POOLED && POOLED), onnotice() {} });

export const CLIENTS = {
  async pg(url) {
    const { default: pg } = await import("pg");
    return { given: new pg.Pool({ connectionString: url }), sql: query };
  },

  async mysql2(url) {
    const { createPool } = await import("mysql2/promise");
    return { given: createPool(url), sql: query, rollback, commit };
  },

  async postgresjs(url) {
    const { default: postgres } = await import("postgres");
    return { given: postgres(url, postgresOptions()), sql: (tx, text) => tx.unsafe(text) };
  },

  // Its default limits would end a paused handler on a busy machine.
  prisma: (url) => prisma(url, { transactionOptions: { maxWait: 60_000, timeout: 120_000 } }),
  "hasty-prisma": (url) => prisma(url, { transactionOptions: { timeout: 1000 } }),

  drizzle: (url) => (isMySQL(url) ? drizzle("mysql2", url) : drizzle("node-postgres", url)),
  "drizzle-postgresjs": (url) => drizzle("postgres-js", { url, ...postgresOptions() }),

  "better-sqlite3": async (url) => sqlite(new (await import("better-sqlite3")).default(file(url))),
  "node-sqlite": async (url) => sqlite(new (await import("node:sqlite")).DatabaseSync(file(url))),

  async mongodb(url) {
    const database = new (await import("mongodb")).MongoClient(url, MONGO_OPTIONS).db();
    return mongo(database, database);
  },

  async mongoose(url) {
    const { default: mongoose } = await import("mongoose");
    // Not awaited: apps build the Receiver while Mongoose is still connecting.
    const connection = mongoose.createConnection(url, MONGO_OPTIONS);
    return mongo(connection, connection);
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
    return { given, sql: (tx, text) => tx.raw(text), rollback, commit };
  },

  async sequelize(url) {
    const { Sequelize } = await import("sequelize");
    const sequelize = new Sequelize(url, { logging: false });
    const sql = (transaction, text) => sequelize.query(text, { transaction });
    return { given: sequelizeAdapter(sequelize), sql, rollback, commit };
  },

  async supabase() {
    const { createClient } = await import("@supabase/supabase-js");
    const { SUPABASE_URL, SUPABASE_KEY } = process.env;
    const realtime = { transport: (await import("ws")).default };
    return { given: createClient(SUPABASE_URL, SUPABASE_KEY, { realtime }) };
  },

  unrecognised: () => ({ given: { execute() {} } }),
};
