import { REDIS, REDIS_PREFIX } from "../generated/store-format.js";
import {
  type Driver,
  DurableStore,
  isDisconnection,
  pause,
  type StoreOptions,
  surviveDisconnection,
} from "./durable.js";
import { hasMethods, invalidOption } from "./options.js";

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

const isIoredis = (client: RedisClient): client is IoredisClient =>
  hasMethods(client, "defineCommand");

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

  return async (operation, { namespace, key, token, milliseconds }, isLate) => {
    const keys = [`${REDIS_PREFIX}${namespace}:${key}`];
    const rest = [token, String(milliseconds)];
    for (;;) {
      // Both clients queue commands while offline. That suits the record of a handler that has
      // run, but claims would pile up for as long as an outage lasts.
      while (operation === "claim" && isReconnecting()) {
        if (isLate()) throw new Error("The Redis client has no connection.");
        await pause();
      }
      try {
        // Not EVALSHA: the scripts are short, and a restarted server has forgotten them.
        return await (isIoredis(client)
          ? client.eval(REDIS[operation], 1, ...keys, ...rest)
          : client.eval(REDIS[operation], { keys, arguments: rest }));
      } catch (error) {
        // A process that was frozen learns of a closed connection only by using it. Each script
        // is safe to repeat.
        if (isLate() || !(isReconnecting() || isDisconnection(error))) throw error;
        await pause();
      }
    }
  };
}

/** Remembers events in Redis, through a node-redis or ioredis client. */
export class RedisStore extends DurableStore {
  constructor(client: RedisClient, options: StoreOptions = {}) {
    super(driver(client), options);
  }
}
