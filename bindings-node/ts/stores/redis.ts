import { invalidOption } from "../errors.js";
import { REDIS, REDIS_PREFIX } from "../generated/statements.js";
import { hasMethods } from "../options.js";
import { isDisconnection, surviveDisconnection } from "./connections.js";
import { type Driver, DurableStore } from "./durable.js";
import { readOptions, type StoreOptions } from "./options.js";

interface NodeRedisClient {
  readonly isOpen?: boolean;
  readonly isReady?: boolean;
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

interface IoredisClient {
  readonly status: string;
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
}

type RedisClient = NodeRedisClient | IoredisClient;

/** What `clear` uses of either client, or of its cluster. */
interface Keyspace {
  readonly options?: { readonly keyPrefix?: string };
  readonly _keyPrefix?: string;
  readonly masters?: unknown[];
  nodeClient(master: unknown): Promise<Keyspace>;
  nodes?(role: "master"): Keyspace[];
  keys(pattern: string): Promise<string[]>;
  del(key: string): Promise<unknown>;
}

const isIoredis = (client: RedisClient): client is IoredisClient =>
  hasMethods(client, "defineCommand");

async function clear(client: Keyspace, start: string): Promise<void> {
  // A client adds its own prefix to a key, but not to a pattern.
  const prefix = String(client._keyPrefix ?? client.options?.keyPrefix ?? "");
  const pattern = `${prefix.replace(/[*?[\]\\]/g, "\\$&")}${start}*`;
  const masters = client.masters?.map((master) => client.nodeClient(master));
  for (const node of await Promise.all(masters ?? client.nodes?.("master") ?? [client])) {
    const keys = await node.keys(pattern);
    await Promise.all(keys.map((key) => client.del(String(key).slice(prefix.length))));
  }
}

function driver(client: RedisClient): Driver {
  const isClient = isIoredis(client) || hasMethods(client, "evalSha");
  // A pipeline has no `connect`, and would only queue the commands.
  if (!isClient || !hasMethods(client, "eval", "connect")) {
    throw invalidOption("client", "a node-redis or ioredis client");
  }
  if (!isIoredis(client)) surviveDisconnection(client);
  // Any other state sends or fails at once: ready, not yet opened, or closed for good.
  const isReconnecting = () =>
    isIoredis(client)
      ? !["ready", "wait", "end"].includes(client.status)
      : client.isOpen === true && client.isReady === false;

  return (operation, { namespace, key, token, milliseconds }, deadline) => {
    const name = `${REDIS_PREFIX}${namespace}:${key}`;
    if (operation === "clear") return clear(client as unknown as Keyspace, name);
    const rest = [token, String(milliseconds)];
    const send = () => {
      // Both clients queue commands while offline. That suits the record of a handler that has
      // run, but claims would pile up for as long as an outage lasts.
      if (operation === "claim" && isReconnecting()) throw new Error("Redis is not connected.");
      // Not EVALSHA: the scripts are short, and a restarted server has forgotten them.
      return isIoredis(client)
        ? client.eval(REDIS[operation], 1, name, ...rest)
        : client.eval(REDIS[operation], { keys: [name], arguments: rest });
    };
    return deadline.persist(send, (error) => isReconnecting() || isDisconnection(error));
  };
}

/** Remembers events in Redis, through a node-redis or ioredis client. */
export class RedisStore extends DurableStore {
  constructor(client: RedisClient, options: StoreOptions = {}) {
    super(driver(client), readOptions(options));
  }
}
