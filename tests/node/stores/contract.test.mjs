// The shared cases, on every store and client. D1's are in d1.test.mjs.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { MemoryStore } from "cashfree-webhooks/stores";
import { ROOT } from "../support/processes.mjs";
import { runCase } from "./cases.mjs";
import { openStore } from "./clients.mjs";
import { CASES, contract, sqliteSuite } from "./suite.mjs";

const { REDIS_URL, REDIS_CLUSTER_URL, DATABASE_URL, PGBOUNCER_URL } = process.env;

async function documentedStore() {
  const [code] = readFileSync(`${ROOT}docs/writing-a-store.md`, "utf8").match(
    /export class MapStore[^`]*/,
  );
  const { MapStore } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  return new MapStore();
}

contract("memory", () => ({ store: new MemoryStore() }));
contract("the documented example", async () => ({ store: await documentedStore() }));
sqliteSuite("sqlite");
for (const [address, kinds] of [
  [REDIS_URL, ["redis", "redis pool", "ioredis", "ioredis lazy"]],
  [REDIS_CLUSTER_URL, ["redis cluster", "ioredis cluster"]],
  [DATABASE_URL, ["postgres", "postgres client", "postgres serializable"]],
]) {
  for (const kind of kinds) contract(kind, () => openStore(kind, address));
}
contract("postgres behind PgBouncer", () => openStore("postgres", PGBOUNCER_URL));

test("the contract on node:sqlite", () => {
  const { NODE_TEST_CONTEXT: _, ...env } = process.env;
  const { status, stdout, stderr, error } = spawnSync(
    `${ROOT}.venv/node/bin/node`,
    ["--test-reporter=tap", `${ROOT}tests/node/stores/node-sqlite.mjs`],
    { env, encoding: "utf8" },
  );
  assert.equal(status, 0, error ?? stdout + stderr);
  assert.ok(Number(stdout.match(/^# pass (\d+)/m)[1]) > Object.keys(CASES).length);
});

test("the cases catch a store that releases another's claim", async () => {
  const store = await documentedStore();
  store.release = (key) => store.entries.delete(key);
  await assert.rejects(runCase(store, CASES["only the holder can release"]), /gave claimed/);
});
