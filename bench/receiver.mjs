// Times a whole Receiver on new events. `receiver.mjs DIRECTORY` prints seconds by store and round.
// With `distant` after that, it times only PostgreSQL, on fewer events.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { Orders } from "cashfree-webhooks/orders";
import { TransactionalStore } from "cashfree-webhooks/stores";
import pg from "pg";
import { plan, ROUNDS, secondsPerCall, stream } from "./rounds.mjs";
import { verifyWithSdk } from "./sdk.mjs";

const WARM_UPS = 4;
const TABLES = `CREATE TABLE credits (payment_id TEXT, order_id TEXT);
  CREATE TABLE seen (payment_id TEXT PRIMARY KEY)`;

const deliveries = stream();
const rowOf = ({ data }) => [data.payment.cf_payment_id, data.order.order_id];

/** Seconds per delivery, by contender and round. `count` shows that each event was new. */
async function race(contenders, perRound) {
  const rounds = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    const batch = deliveries.slice(round * perRound, (round + 1) * perRound);
    for (const [name, { handle }] of Object.entries(contenders)) {
      const seconds = await secondsPerCall(async () => {
        for (const { body, headers } of batch) {
          const result = handle(body, headers);
          if (result instanceof Promise) await result;
        }
      }, perRound);
      if (round >= WARM_UPS) rounds[name].push(seconds);
    }
  }
  for (const { count } of Object.values(contenders))
    assert.equal(await count(), (WARM_UPS + ROUNDS) * perRound);
  return rounds;
}

function withHandler(options, credit) {
  const receiver = new Receiver(plan.secret, options);
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", (event, tx) => credit(tx, rowOf(event)));
  return (body, headers) => receiver.handle(body, headers);
}

/** Its `price` makes no query, so that the one row is all of the shop's own work. */
function withOrders(options, credit) {
  const receiver = new Receiver(plan.secret, options);
  const orders = new Orders(receiver, { price: () => plan.price });
  orders.onPaid((order, tx) => credit(tx, rowOf(order.event)));
  return (body, headers) => receiver.handle(body, headers);
}

function inMemory() {
  const handled = { ours: 0, sdk: 0 };
  const keep = (name, row) => {
    globalThis.kept = row;
    handled[name]++;
  };
  const ours = withHandler({}, (_, row) => keep("ours", row));
  const sdk = (body, headers) => keep("sdk", rowOf(verifyWithSdk(body, headers)));
  const contenders = {
    "no inbox": { handle: ours, count: () => handled.ours },
    sdk: { handle: sdk, count: () => handled.sdk },
  };
  return race(contenders, 1000);
}

async function inATransaction(newShop, perRound = 32) {
  const options = (client, inbox) => ({ store: new TransactionalStore(client), inbox });
  const setUps = {
    sdk: (shop) => (body, headers) => shop.byHand(rowOf(verifyWithSdk(body, headers))),
    "no inbox": ({ client, credit }) => withHandler(options(client, false), credit),
    inbox: ({ client, credit }) => withHandler(options(client, true), credit),
    orders: ({ client, credit }) => withOrders(options(client, true), credit),
  };
  const contenders = {};
  for (const [name, setUp] of Object.entries(setUps)) {
    const shop = await newShop();
    contenders[name] = { handle: setUp(shop), count: shop.count };
  }
  return race(contenders, perRound);
}

function onSqlite(journal) {
  const client = new Database(`${process.argv[2]}/${randomUUID()}.db`);
  client.exec(`PRAGMA journal_mode = ${journal}; PRAGMA synchronous = FULL; ${TABLES}`);
  const insert = client.prepare("INSERT INTO credits VALUES (?, ?)");
  const remember = client.prepare("INSERT INTO seen VALUES (?) ON CONFLICT DO NOTHING");
  const once = client.transaction((row) => {
    if (remember.run(row[0]).changes) insert.run(row);
  });
  return {
    client,
    credit: (_, row) => insert.run(row),
    byHand: (row) => once.immediate(row),
    count: () => client.prepare("SELECT count(*) FROM credits").pluck().get(),
  };
}

async function onPostgres() {
  const url = new URL(process.env.DATABASE_URL);
  const server = new pg.Pool({ connectionString: url.href });
  url.pathname = `bench_${randomUUID().replaceAll("-", "")}`;
  await server.query(`CREATE DATABASE ${url.pathname.slice(1)}`);
  await server.end();
  const client = new pg.Pool({ connectionString: url.href, allowExitOnIdle: true });
  await client.query(TABLES);
  const credit = (tx, row) => tx.query("INSERT INTO credits VALUES ($1, $2)", row);
  async function byHand(row) {
    const tx = await client.connect();
    await tx.query("BEGIN");
    const added = await tx.query("INSERT INTO seen VALUES ($1) ON CONFLICT DO NOTHING", [row[0]]);
    if (added.rowCount) await credit(tx, row);
    await tx.query("COMMIT");
    tx.release();
  }
  const count = async () => (await client.query("SELECT 1 FROM credits")).rowCount;
  return { client, credit, byHand, count };
}

const results = process.argv.includes("distant")
  ? { "PostgreSQL, 5 ms each way": await inATransaction(onPostgres, 1) }
  : {
      Memory: await inMemory(),
      SQLite: await inATransaction(() => onSqlite("DELETE"), 8),
      "SQLite with WAL": await inATransaction(() => onSqlite("WAL")),
      PostgreSQL: await inATransaction(onPostgres),
    };
console.log(JSON.stringify(results));
