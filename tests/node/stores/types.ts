// Compiled, never run: the stores' parameter types must fit the clients' own declarations.
import Database from "better-sqlite3";
import { Receiver } from "cashfree-webhooks";
import { MemoryStore, PostgresStore, RedisStore, SQLiteStore } from "cashfree-webhooks/stores";
import { Cluster, Redis } from "ioredis";
import pg from "pg";
import { createClient, createClientPool, createCluster } from "redis";

for (const store of [
  new MemoryStore({ retention: 60 }),
  new SQLiteStore(new Database(":memory:"), { namespace: "shop" }),
  new RedisStore(createClient()),
  new RedisStore(createClientPool()),
  new RedisStore(createCluster({ rootNodes: [] })),
  new RedisStore(new Redis()),
  new RedisStore(new Cluster([])),
  new PostgresStore(new pg.Pool()),
  new PostgresStore(new pg.Client()),
]) {
  new Receiver("secret", { store });
}

// @ts-expect-error: `connect` was not awaited
new RedisStore(createClient().connect());
// @ts-expect-error: a URL is not a client
new PostgresStore("postgresql://127.0.0.1/shop");
