// What needs no server. tests/python/databases runs unruly handlers on every client.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { neon } from "@neondatabase/serverless";
import Database from "better-sqlite3";
import { Receiver, toMinorUnits } from "cashfree-webhooks";
import { SQLiteStore, TransactionalStore } from "cashfree-webhooks/stores";
import { drizzle } from "drizzle-orm/neon-http";
import { drizzle as drizzleOnPg } from "drizzle-orm/node-postgres";
import LibSQL from "libsql";
import LibSQLPromises from "libsql/promise";
import pg from "pg";
import { DataSource } from "typeorm";
import { recordingLogger } from "../receiver/engines.mjs";
import { payment, SECRET, signedHeaders } from "../support/deliveries.mjs";
import { bin, ROOT } from "../support/processes.mjs";

function shop(handler, database = new Database(":memory:")) {
  database.exec("CREATE TABLE credits (id)");
  const logger = recordingLogger();
  const receiver = new Receiver(SECRET, { store: new TransactionalStore(database), logger });
  receiver.on("PAYMENT_SUCCESS_WEBHOOK", handler);
  return {
    deliver: async (body = payment()) => (await receiver.handle(body, signedHeaders(body))).body,
    rows: () => database.prepare("SELECT id FROM credits").all(),
    log: () => logger.lines.join("\n"),
  };
}

const credit = (tx, id = 1) => tx.prepare("INSERT INTO credits VALUES (?)").run(id);

test("an async helper behind a plain handler writes nothing on SQLite, and is told why", async () => {
  const calls = [];
  async function fulfil(tx) {
    await null;
    credit(tx);
  }
  const { deliver, rows, log } = shop((_event, tx) => calls[calls.push(fulfil(tx)) - 1]);
  assert.deepEqual([await deliver(), await deliver()], ["misconfigured", "misconfigured"]);
  for (const call of calls) await assert.rejects(call, /must not be async/);
  assert.deepEqual(rows(), []);
  assert.match(log(), /must be synchronous/);
});

test("tx passes for its client", async () => {
  const { deliver, rows } = shop((_event, tx) => {
    assert.ok(tx instanceof Database && tx.inTransaction);
    const insert = tx.prepare("INSERT INTO credits VALUES (?)");
    tx.transaction((ids) => ids.forEach((id) => void insert.run(id))).immediate(["COMMIT", "END"]);
    tx.exec("CREATE TRIGGER quiet AFTER DELETE ON credits BEGIN SELECT 1; END; SELECT 1");
    assert.equal(tx.prepare("SELECT count(*) FROM credits").pluck().get(), 2);
  });
  assert.equal(await deliver(), "handled");
  assert.deepEqual(rows(), [{ id: "COMMIT" }, { id: "END" }]);
});

test("an iterator that is left open holds nothing up, and reads no more", async () => {
  let kept;
  const { deliver, rows } = shop((_event, tx) => {
    credit(tx);
    kept = tx.prepare("SELECT 1 UNION SELECT 2").iterate();
    kept.next();
  });
  assert.equal(await deliver(), "handled");
  assert.throws(() => kept.next(), /after its handler had ended/);
  assert.equal(rows().length, 1);
});

test("a method that a handler replaces on tx stays as it was on the client", async () => {
  const { deliver, rows } = shop((_event, tx) => {
    const { prepare } = tx;
    tx.prepare = (sql) => prepare.call(tx, sql);
    credit(tx);
  });
  assert.equal(await deliver(), "handled");
  assert.equal(rows().length, 1);
});

test("libsql's synchronous database works", async () => {
  const { deliver, rows } = shop((_event, tx) => credit(tx), new LibSQL(":memory:"));
  assert.deepEqual([await deliver(), await deliver(), rows().length], ["handled", "duplicate", 1]);
});

// None of these clients connects.
const URL = "postgresql://shop:secret@127.0.0.1/shop";
const UNFIT = {
  "a pg Client": [() => new pg.Client(), /new pg\.Pool\(\)/],
  "Drizzle on a pg Client": [() => drizzleOnPg(new pg.Client()), /new pg\.Pool\(\)/],
  "neon()": [() => neon(URL), /Pool.*@neondatabase\/serverless/],
  "Drizzle on neon-http": [() => drizzle(neon(URL)), /drizzle-orm\/neon-serverless/],
  "libsql/promise": [() => new LibSQLPromises(":memory:"), /@libsql\/client/],
  "TypeORM on SQLite": [
    () => new DataSource({ type: "better-sqlite3", database: ":memory:" }),
    /On SQLite, TypeORM/,
  ],
};

for (const [name, [open, hint]] of Object.entries(UNFIT)) {
  test(`${name} is refused with its own fix`, () => {
    assert.throws(() => new TransactionalStore(open()), { code: "invalid_option", hint });
  });
}

test("libsql/promise is refused as a lease store too", () => {
  assert.throws(() => new SQLiteStore(new LibSQLPromises(":memory:")), { hint: /from "libsql"/ });
});

test("Bun's SQL is refused on SQLite and MySQL, and the database that is advised works", () => {
  const script = `
    import { SQL } from "bun";
    import { Database } from "bun:sqlite";
    import { Receiver } from "cashfree-webhooks";
    import { TransactionalStore } from "cashfree-webhooks/stores";
    import { payment, SECRET, signedHeaders } from "./node/support/deliveries.mjs";
    for (const url of ["sqlite://:memory:", "mysql://shop@127.0.0.1/shop"])
      try { new TransactionalStore(new SQL(url)); } catch (error) { console.log(error.hint); }
    const store = new TransactionalStore(new Database(":memory:"));
    const receiver = new Receiver(SECRET, { store }).onAny((_, tx) => tx.query("SELECT 1").get());
    for (const body of [payment(), payment()])
      console.log((await receiver.handle(body, signedHeaders(body))).body);`;
  const options = { cwd: `${ROOT}tests`, encoding: "utf8" };
  const { stdout, stderr } = spawnSync(bin("bun"), ["--no-install", "-e", script], options);
  assert.match(stdout, /^(.*bun:sqlite.*mysql2.*\n){2}handled\nduplicate\n$/, stderr);
});

const NOTE = "\n    at 9876543210 (/note.js:1:1)\n    at \x1b[2J (/note.js:1:1)";

for (const message of ["Could not fulfil", "", "Bad note: x"]) {
  test(`an error's first message is not logged once it is ${JSON.stringify(message)}`, async () => {
    const { deliver, log } = shop(() => {
      const error = new Error(`Bad note:${NOTE}`);
      assert.ok(error.stack);
      throw Object.assign(error, { message });
    });
    assert.equal(await deliver(), "handler_failed");
    assert.doesNotMatch(log(), /note\.js/);
  });
}

test("a message that is appended to a stack is not logged, but the frames are", async () => {
  const { deliver, log } = shop(() => {
    const error = new Error("Could not fulfil");
    error.stack += `\nCaused by: Bad note:${NOTE}`;
    throw error;
  });
  assert.equal(await deliver(), "handler_failed");
  assert.doesNotMatch(log(), /note\.js/);
  assert.match(log(), /handlers\.test\.mjs:\d+/);
});

test("toMinorUnits takes a whole number, and says what to do with a fraction", () => {
  assert.deepEqual([toMinorUnits(299), toMinorUnits(299, "JPY")], [29900, 299]);
  assert.throws(() => toMinorUnits(19.99), { name: "TypeError", message: /toFixed\(2\)/ });
});
