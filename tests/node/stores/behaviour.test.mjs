// What the contract leaves out: options, wrong clients, deadlines, transactions and memory.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { createRequire } from "node:module";
import { test } from "node:test";
import Database from "better-sqlite3";
import { ConfigurationError } from "cashfree-webhooks";
import * as stores from "cashfree-webhooks/stores";
import { Redis } from "ioredis";
import pg from "pg";
import { createClient } from "redis";
import { bin, ROOT, waitUntil } from "../support/processes.mjs";
import { openStore } from "./clients.mjs";

const { D1Store, MemoryStore, PostgresStore, RedisStore, SQLiteStore } = stores;
const { DATABASE_URL, REDIS_URL } = process.env;

function assertRefused(build, name) {
  assert.throws(build, (error) => {
    assert.ok(error instanceof ConfigurationError);
    assert.equal(error.code, "invalid_option");
    assert.equal(error.message, `The value of ${name} cannot be used.`);
    return true;
  });
}

async function opened(t, ...details) {
  const result = await openStore(...details);
  t.after(result.close);
  return result;
}

test("CommonJS has the same exports", () => {
  const required = createRequire(import.meta.url)("cashfree-webhooks/stores");
  assert.deepEqual(Object.keys(required).sort(), Object.keys(stores));
});

test("retention has a default and an option", () => {
  assert.equal(new MemoryStore().retention, 3600);
  assert.equal(new RedisStore(createClient()).retention, 604800);
  assert.equal(new RedisStore(createClient(), { retention: 90 }).retention, 90);
});

test("bad options are refused", () => {
  const client = createClient();
  for (const seconds of [0, -1, Number.NaN, Number.POSITIVE_INFINITY, "60", null, true, 2e9]) {
    assertRefused(() => new MemoryStore({ retention: seconds }), "retention");
    assertRefused(() => new RedisStore(client, { retention: seconds }), "retention");
    assertRefused(() => new RedisStore(client, { timeout: seconds }), "timeout");
  }
  for (const namespace of ["", "a:b", "{a}", "a b", "a\n", "é", "a".repeat(65), null, 1]) {
    assertRefused(() => new RedisStore(client, { namespace }), "namespace");
  }
  for (const options of [null, "shop", { prefix: "shop" }]) {
    assertRefused(() => new MemoryStore(options), "options");
    assertRefused(() => new RedisStore(client, options), "options");
  }
});

test("wrong clients are refused", () => {
  const [sqlite, pool, redis] = [new Database(":memory:"), new pg.Pool(), createClient()];
  const ioredis = new Redis(REDIS_URL, { lazyConnect: true });
  const never = [undefined, null, "webhooks.db", {}, Promise.resolve(redis)];
  for (const [Store, name, others] of [
    [RedisStore, "client", [sqlite, pool, redis.multi(), ioredis.pipeline(), Redis]],
    [PostgresStore, "client", [sqlite, redis, ioredis, pg.Pool]],
    [SQLiteStore, "database", [pool, redis, Database]],
    [D1Store, "database", [sqlite, pool]],
  ]) {
    for (const client of [...never, ...others]) assertRefused(() => new Store(client), name);
  }
});

test("a claim that lands after its deadline is released", async (t) => {
  const { store, client: pool } = await opened(t, "postgres", DATABASE_URL);
  const key = randomUUID();
  await store.release(key, "creates the table");
  const held = await Promise.all(Array.from({ length: pool.options.max }, () => pool.connect()));
  const impatient = new PostgresStore(pool, { timeout: 0.05 });
  await assert.rejects(impatient.claim(key, "late", 600), /did not answer within 0.05 s/);
  let finished = -held.length;
  pool.on("release", () => finished++);
  for (const client of held) client.release();
  await waitUntil(() => finished === 2, "the claim and its release");
  assert.equal(await store.claim(key, "retry", 600), "claimed");
});

test("a pg Client's transaction is neither committed nor joined", async (t) => {
  const { store, client } = await opened(t, "postgres client", DATABASE_URL);
  const key = randomUUID();
  await client.query("BEGIN");
  await assert.rejects(store.claim(key, "t1", 600), /in a transaction/);
  await client.query("ROLLBACK");
  assert.equal(await store.claim(key, "t2", 600), "claimed");
});

test("a pg Client is given one query at a time", async (t) => {
  const { store, client } = await opened(t, "postgres client", DATABASE_URL);
  const query = client.query.bind(client);
  const events = [];
  client.query = (...call) => {
    events.push("sent");
    return query(...call).finally(() => events.push("answered"));
  };
  await Promise.all([..."abcd"].map((token) => store.release("absent", token)));
  assert.match(events.join(""), /^(sentanswered){4,}$/);
});

test("the types take each real client", () => {
  const flags = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
  ];
  const options = { cwd: `${ROOT}tests`, encoding: "utf8" };
  const files = ["node/stores/types.ts", "node/stores/transactions.ts"];
  const { status, stdout } = spawnSync(bin("tsc"), [...flags, ...files], options);
  assert.equal(status, 0, stdout);
});

test("pg sessions race to create the table", async (t) => {
  const schema = `race_${randomUUID().replaceAll("-", "")}`;
  const url = `${DATABASE_URL}?options=-c%20search_path%3D${schema}`;
  const { store, client } = await opened(t, "postgres", url);
  await client.query(`CREATE SCHEMA ${schema}`);
  for (let round = 0; round < 5; round++) {
    const answers = await Promise.all([..."abcdefgh"].map((token) => store.claim("a", token, 600)));
    assert.deepEqual(answers.sort(), [...Array(7).fill("busy"), "claimed"]);
    await client.query(`DROP TABLE ${schema}.cashfree_webhooks_v1`);
  }
});

test("a store for each request adds one error listener in all", () => {
  const pool = new pg.Pool();
  for (let request = 0; request < 20; request++) new PostgresStore(pool);
  assert.equal(pool.listenerCount("error"), 1);
});

test("the memory store frees expired entries", () => {
  const program = `
    const { MemoryStore } = require("cashfree-webhooks/stores");
    const used = () => (gc(), process.memoryUsage().heapUsed);
    let now = 0;
    Date.now = () => now * 1000;
    const store = new MemoryStore();
    store.complete("kept", "t", 1e6);
    const before = used();
    for (; now < 200000; now++) store.complete("event" + now, "t", 100);
    console.log(JSON.stringify([used() - before, store.claim("kept", "u", 1)]));`;
  const output = execFileSync(process.execPath, ["--expose-gc", "-e", program], {
    cwd: `${ROOT}tests`,
  });
  const [growth, answer] = JSON.parse(output);
  assert.ok(growth < 2e6, `${growth} bytes`); // All 200,000 would take over 15 MB.
  assert.equal(answer, "done");
});
