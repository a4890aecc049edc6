// Everyday ways to use each client, none of which may notice that `tx` is a proxy. Each function
// takes `tx` and an id, and leaves that id in `credits` once.
import assert from "node:assert/strict";

const BOTH = ["a", "b"];
const ids = (rows) => rows.map(({ id }) => id).sort();

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const IDIOMS = {
  async pg(tx, id) {
    const { promisify } = await import("node:util");
    assert.ok(tx instanceof (await import("pg")).default.Client);
    const text = "SELECT id FROM locks WHERE id = ANY($1)";
    assert.deepEqual(ids((await tx.query({ name: "both", text, values: [BOTH] })).rows), BOTH);
    assert.deepEqual(ids((await promisify(tx.query).call(tx, text, [BOTH])).rows), BOTH);
    const { drizzle } = await import("drizzle-orm/node-postgres");
    assert.equal((await drizzle(tx).execute("SELECT 1")).rowCount, 1);
    await tx.query.bind(tx)(`INSERT INTO credits VALUES (${tx.escapeLiteral(id)})`);
    tx.release();
  },

  async mysql2(tx, id) {
    const stream = tx.connection.query("SELECT id FROM locks WHERE id IN (?)", [BOTH]).stream();
    assert.deepEqual(ids(await all(stream)), BOTH);
    await tx.beginTransaction();
    await tx.execute("INSERT INTO credits VALUES (?)", [id]);
    await tx.commit();
    await tx.query({ sql: "INSERT INTO credits SET ?" }, { id });
    await tx.rollback();
    tx.release();
  },

  async postgresjs(tx, id) {
    const both = () => tx`SELECT ${tx("id")} FROM locks ${tx`WHERE id IN ${tx(BOTH)}`}`;
    assert.deepEqual(ids((await all(both().cursor())).flat()), BOTH);
    assert.deepEqual((await both().values()).flat().sort(), BOTH);
    const [row] = await tx`SELECT CASE WHEN true THEN ${tx.json({ id })}::jsonb ${tx`END`} AS data`;
    await tx`INSERT INTO credits ${tx(row.data)}`;
  },

  async prisma(tx, id) {
    const { Prisma } = await import(`${process.env.PRISMA_CLIENT}/index.js`);
    const both = Prisma.sql`SELECT id FROM locks WHERE id IN (${Prisma.join(BOTH)})`;
    assert.deepEqual(ids(await tx.$queryRaw(both)), BOTH);
    const found = BOTH.map((id) => tx.locks.findUnique({ where: { id } }));
    assert.deepEqual(ids(await Promise.all(found)), BOTH);
    await tx.$executeRaw`INSERT INTO credits VALUES (${id})`;
  },

  async kysely(tx, id) {
    assert.ok(tx instanceof (await import("kysely")).Transaction && tx.isTransaction);
    const both = tx.selectFrom("locks").select("id").where("id", "in", BOTH);
    const named = tx.with("pair", () => both).selectFrom("pair");
    assert.deepEqual(ids(await named.selectAll().execute()), BOTH);
    const counted = tx.selectFrom(both.as("pair")).select(tx.fn.countAll().as("n"));
    assert.equal(Number((await counted.executeTakeFirstOrThrow()).n), 2);
    await tx.executeQuery(tx.insertInto("credits").values({ id }).compile());
  },

  async typeorm(tx, id) {
    const { EntityManager, In } = await import("typeorm");
    assert.ok(tx instanceof EntityManager);
    const locks = tx.getRepository("locks").extend({
      both() {
        return this.find({ where: { id: In(BOTH) }, lock: { mode: "pessimistic_read" } });
      },
    });
    assert.deepEqual(ids(await tx.withRepository(locks).both()), BOTH);
    await tx.queryRunner.startTransaction();
    await tx.save("credits", tx.create("credits", { id }));
    await tx.queryRunner.commitTransaction();
  },

  async knex(tx, id) {
    const both = tx("locks").whereIn("id", BOTH).select("id");
    assert.deepEqual(ids(await tx("locks").whereIn("id", both).forUpdate()), BOTH);
    assert.ok((await tx.select(tx.raw("? AS at", [tx.fn.now()])).first()).at);
    assert.ok(tx.isTransaction && (await tx.schema.hasTable("credits")));
    const nested = await tx.transaction();
    await nested("credits").insert({ id });
    await nested.rollback();
    await tx.batchInsert("credits", [{ id }]);
  },

  async sequelize(transaction, id) {
    const columns = { id: { type: "VARCHAR(200)", primaryKey: true } };
    const Credit = transaction.sequelize.define("credits", columns, { timestamps: false });
    await Credit.findOrCreate({ where: { id }, transaction });
    assert.ok(await Credit.findByPk(id, { transaction, lock: transaction.LOCK.UPDATE }));
  },

  async libsql(tx, id) {
    await tx.batch(["SELECT 1", { sql: "INSERT INTO credits VALUES (?)", args: [id] }]);
    await tx.commit();
    tx.close();
  },

  async "mongoose-itself"(session, id) {
    const { default: mongoose } = await import("mongoose");
    const { credits, locks } = mongoose.models;
    assert.ok(session instanceof mongoose.mongo.ClientSession && session.inTransaction());
    const both = { id: { $in: BOTH } };
    assert.deepEqual(
      ids(await all(locks.find(both).session(session).cursor({ batchSize: 1 }))),
      BOTH,
    );
    assert.deepEqual(ids(await locks.aggregate([{ $match: both }])), BOTH);
    await session.withTransaction(() => credits.insertMany([{ id: "draft" }]));
    const credit = await credits.findOne({ id: "draft" });
    await credit.set({ id }).save();
    await session.endSession();
  },
};
