// Times a whole Receiver on new events. `receiver.mjs DIRECTORY` prints seconds by store and round.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";
import pg from "pg";
import { plan, ROUNDS, secondsPerCall, stream } from "./rounds.mjs";
import { verifyWithSdk } from "./sdk.mjs";

const WARM_UPS = 4;
const TABLES = `CREATE TABLE credits (payment_id TEXT, order_id TEXT);
  CREATE TABLE seen (payment_id TEXT PRIMARY KEY)`;

const deliveries = stream();
const rowOf = ({ data }) => [data.payment.cf_payment_id, data.order.order_id];

/** Seconds per delivery, by contender and round. `countOurs` shows that each event was new. */
async function race(contenders, perRound, countOurs) {
  const rounds = { ours: [], sdk: [] };
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    const batch = deliveries.slice(round * perRound, (round + 1) * perRound);
    for (const [name, contender] of Object.entries(contenders)) {
      const seconds = await secondsPerCall(async () => {
        for (const { body, headers } of batch) {
          const result = contender(body, headers);
          if (result instanceof Promise) await result;
        }
      }, perRound);
      if (round >= WARM_UPS) rounds[name].push(seconds);
    }
  }
  assert.equal(await countOurs(), (WARM_UPS + ROUNDS) * perRound);
  return rounds;
}

function ours(store, handler) {
  const receiver = new Receiver(plan.secret, { store }).on("PAYMENT_SUCCESS_WEBHOOK", handler);
  return (body, headers) => receiver.handle(body, headers);
}

function inMemory() {
  let handled = 0;
  const handler = (event) => {
    globalThis.kept = rowOf(event);
    handled++;
  };
  const sdk = (body, headers) => rowOf(verifyWithSdk(body, headers));
  return race({ ours: ours(undefined, handler), sdk }, 1000, () => handled);
}

function onSqlite(journal) {
  const [mine, theirs] = [0, 1].map(() => {
    const database = new Database(`${process.argv[2]}/${randomUUID()}.db`);
    database.exec(`PRAGMA journal_mode = ${journal}; PRAGMA synchronous = FULL; ${TABLES}`);
    return { database, credit: database.prepare("INSERT INTO credits VALUES (?, ?)") };
  });
  const remember = theirs.database.prepare("INSERT INTO seen VALUES (?) ON CONFLICT DO NOTHING");
  const once = theirs.database.transaction((row) => {
    if (remember.run(row[0]).changes) theirs.credit.run(row);
  });
  const contenders = {
    ours: ours(new TransactionalStore(mine.database), (event) => mine.credit.run(rowOf(event))),
    sdk: (body, headers) => once.immediate(rowOf(verifyWithSdk(body, headers))),
  };
  const count = mine.database.prepare("SELECT count(*) FROM credits").pluck();
  return race(contenders, 64, () => count.get());
}

async function newPool() {
  const url = new URL(process.env.DATABASE_URL);
  const server = new pg.Pool({ connectionString: url.href });
  url.pathname = `bench_${randomUUID().replaceAll("-", "")}`;
  await server.query(`CREATE DATABASE ${url.pathname.slice(1)}`);
  await server.end();
  const pool = new pg.Pool({ connectionString: url.href, allowExitOnIdle: true });
  await pool.query(TABLES);
  return pool;
}

async function onPostgres() {
  const [mine, theirs] = [await newPool(), await newPool()];
  const credit = (tx, row) => tx.query("INSERT INTO credits VALUES ($1, $2)", row);
  async function sdk(body, headers) {
    const row = rowOf(verifyWithSdk(body, headers));
    const tx = await theirs.connect();
    await tx.query("BEGIN");
    const added = await tx.query("INSERT INTO seen VALUES ($1) ON CONFLICT DO NOTHING", [row[0]]);
    if (added.rowCount) await credit(tx, row);
    await tx.query("COMMIT");
    tx.release();
  }
  const handler = (event, tx) => credit(tx, rowOf(event));
  const count = async () => (await mine.query("SELECT 1 FROM credits")).rowCount;
  return race({ ours: ours(new TransactionalStore(mine), handler), sdk }, 64, count);
}

const results = {
  Memory: await inMemory(),
  SQLite: await onSqlite("DELETE"),
  "SQLite with WAL": await onSqlite("WAL"),
  PostgreSQL: await onPostgres(),
};
console.log(JSON.stringify(results));
