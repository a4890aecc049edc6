import { REDIS, REDIS_PREFIX } from "../generated/store-format.js";
import { type Driver, DurableStore, type StoreOptions, surviveDisconnection } from "./durable.js";
import { hasMethods, invalidOption } from "./options.js";

interface NodeRedisClient {
  readonly isReady?: boolean;
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

interface IoredisClient {
  readonly status: string;
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
}

type RedisClient = NodeRedisClient | IoredisClient;

const isIoredis = (client: RedisClient): client is IoredisClient =>
  hasMethods(client, "defineCommand");

function driver(client: RedisClient): Driver {
  const isClient = isIoredis(client) || hasMethods(client, "evalSha");
  // A pipeline has no `connect`, and would only queue the commands.
  if (!isClient || !hasMethods(client, "eval", "connect")) {
    throw invalidOption("client", "a node-redis or ioredis client");
  }
  if (!isIoredis(client)) surviveDisconnection(client);
  const isOffline = () =>
    isIoredis(client) ? client.status !== "ready" : client.isReady === false;
  let hasConnected = false;

  return async (operation, { namespace, key, token, milliseconds }) => {
    // Both clients queue commands while offline. That suits a first connection, and the record of
    // a handler that has run; a new claim should fail now.
    if (operation === "claim" && hasConnected && isOffline()) {
      throw new Error("The Redis client has lost its connection.");
    }
    const keys = [`${REDIS_PREFIX}${namespace}:${key}`];
    const rest = [token, String(milliseconds)];
    // Not EVALSHA: the scripts are short, and a restarted server has forgotten them.
    const reply = await (isIoredis(client)
      ? client.eval(REDIS[operation], 1, ...keys, ...rest)
      : client.eval(REDIS[operation], { keys, arguments: rest }));
    hasConnected = true;
    return reply;
  };
}

/** Remembers events in Redis, through a node-redis or ioredis client. */
export class RedisStore extends DurableStore {
  constructor(client: RedisClient, options: StoreOptions = {}) {
    super(driver(client), options);
  }
}
