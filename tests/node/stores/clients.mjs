// Each client that the stores take, opened as a user would. An opener gives `[Store, client, close]`.
import { PostgresStore, RedisStore, SQLiteStore } from "cashfree-webhooks/stores";

async function nodeRedis(create, options) {
  const client = (await import("redis"))[create](options);
  await client.connect();
  return [RedisStore, client, () => client.destroy()];
}

async function ioredis(build) {
  const client = build(await import("ioredis"));
  return [RedisStore, client, () => client.disconnect()];
}

async function postgres(kind, options) {
  const client = new (await import("pg")).default[kind](options);
  if (kind === "Client") await client.connect();
  return [PostgresStore, client, () => client.end()];
}

const sqlite = (database) => [SQLiteStore, database, () => database.close()];

export const CLIENTS = {
  redis: (url) => nodeRedis("createClient", { url }),
  "redis pool": (url) => nodeRedis("createClientPool", { url }),
  "redis cluster": (url) => nodeRedis("createCluster", { rootNodes: [{ url }] }),
  ioredis: (url) => ioredis(({ Redis }) => new Redis(url)),
  "ioredis lazy": (url) => ioredis(({ Redis }) => new Redis(url, { lazyConnect: true })),
  "ioredis cluster": (url) => ioredis(({ Cluster }) => new Cluster([url])),
  postgres: (connectionString) => postgres("Pool", { connectionString }),
  "postgres client": (connectionString) => postgres("Client", { connectionString }),
  "postgres serializable": (connectionString) =>
    postgres("Pool", {
      connectionString,
      options: "-c default_transaction_isolation=serializable",
    }),
  sqlite: async (path) => sqlite(new (await import("better-sqlite3")).default(path)),
  "node:sqlite": async (path) => sqlite(new (await import("node:sqlite")).DatabaseSync(path)),
};

export async function openStore(kind, address, options = {}) {
  if (!address) throw new Error(`No address for ${kind}. \`make test-node\` starts the servers.`);
  const [Store, client, close] = await CLIENTS[kind](address);
  return { store: new Store(client, { timeout: 120, ...options }), client, close };
}
