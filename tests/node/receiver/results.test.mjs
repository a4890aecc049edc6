// A handler can return work that it has not done. That work is finished, or the reply is no 200.
import assert from "node:assert/strict";
import { Readable, Transform } from "node:stream";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { Redis } from "ioredis";
import knex from "knex";
import { MongoClient } from "mongodb";
import { createClient } from "redis";
import { defer, delay, mergeMap, of, throwError } from "rxjs";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { recordingLogger } from "./engines.mjs";

async function deliver(handler) {
  const [logger, errors, body] = [recordingLogger(), [], payment()];
  const receiver = new Receiver(SECRET, { logger }).onError((error) => errors.push(error));
  const reply = await receiver.onAny(handler).handle(body, signedHeaders(body));
  return { reply: `${reply.status} ${reply.body}`, errors, log: logger.lines.join("\n") };
}

const later = (work) =>
  of(1).pipe(
    delay(5),
    mergeMap(() => defer(async () => work())),
  );

const FINISHED = {
  "an Observable": (work) => later(work),
  "a promise of an Observable": async (work) => later(work),
  "an array of promises": (work) => [sleep(1), sleep(5).then(work)],
  "a promise of an array of Observables": async (work) => [of(1), later(work)],
};

for (const [name, give] of Object.entries(FINISHED)) {
  test(`${name} has run once before the reply`, async () => {
    let runs = 0;
    const { reply } = await deliver(() => give(() => runs++));
    assert.deepEqual([reply, runs], ["200 handled", 1]);
  });

  test(`${name} that fails is a failure`, async () => {
    const error = new Error("no");
    const { reply, errors } = await deliver(() => give(() => Promise.reject(error)));
    assert.deepEqual([reply, errors], ["500 handler_failed", [error]]);
  });
}

test("the rest of an array has finished before a failure is answered", async () => {
  let runs = 0;
  const { reply } = await deliver(() => [throwError(() => new Error()), later(() => runs++)]);
  assert.deepEqual([reply, runs], ["500 handler_failed", 1]);
});

test("queries that run when awaited are run", async (t) => {
  const connection = { filename: ":memory:" };
  const db = knex({ client: "better-sqlite3", connection, useNullAsDefault: true });
  t.after(() => db.destroy());
  await db.raw("CREATE TABLE credits (id)");
  await deliver(() => db("credits").insert({ id: 1 }));
  await deliver(() => [2, 3].map((id) => db("credits").insert({ id })));
  assert.deepEqual(await db("credits").pluck("id"), [1, 2, 3]);
});

// None of these clients connects.
const sqlite = new Database(":memory:").exec("CREATE TABLE credits (id)");
const orders = new MongoClient("mongodb://127.0.0.1").db("shop").collection("orders");
const ioredis = new Redis({ lazyConnect: true });

const REFUSED = {
  "a function": () => async () => {},
  "an array of functions": () => [() => {}],
  "an async generator": () => (async function* () {})(),
  "an iterator": () => new Database(":memory:").prepare("SELECT 1").iterate(),
  "a mapped stream": () => Readable.from([1]).map(String),
  "a web stream": () => new ReadableStream(),
  "a MongoDB aggregation": () => orders.aggregate([{ $merge: "credits" }]),
  "a prepared statement": () => sqlite.prepare("INSERT INTO credits VALUES (?)").bind(1),
  "a node-redis transaction": () => createClient().multi().incr("credits"),
  "an ioredis pipeline": () => ioredis.pipeline().incr("credits"),
  "a query builder": () => ({ execute: async () => {} }),
};

for (const [name, give] of Object.entries(REFUSED)) {
  test(`${name} is refused, with or without a promise`, async () => {
    for (const handler of [give, async () => give()]) {
      const { reply, errors, log } = await deliver(handler);
      assert.deepEqual([reply, errors[0].code], ["500 misconfigured", "invalid_option"]);
      assert.match(log, /returned a|not a generator/);
    }
  });
}

test("what is left over from finished work is no mistake", async () => {
  // winston's `info` returns its logger, which is a Transform.
  const values = [null, 1, "text", [{ id: 1 }], new Map(), new Set([1]), new Response("")];
  for (const value of [
    ...values,
    Buffer.alloc(1),
    new Transform(),
    sqlite,
    ioredis,
    createClient(),
  ])
    assert.equal((await deliver(() => value)).reply, "200 handled");
});
