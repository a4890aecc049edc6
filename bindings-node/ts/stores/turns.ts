// Keeps our transactions from holding every connection of a pool. A handler may need one more.
import type { TransactingClient } from "./clients/client.js";

/** For a client that does not say. No common one has a smaller pool by default. */
const ASSUMED_POOL_SIZE = 5;

interface Turns {
  taken: number;
  readonly waiting: (() => void)[];
}

const turnsByPool = /* @__PURE__ */ new WeakMap<object, Turns>();

/** Gives the function that ends the turn. */
export async function takeTurn(pool: object, client: TransactingClient): Promise<() => void> {
  const { poolSize = ASSUMED_POOL_SIZE } = client;
  const turns = turnsByPool.get(pool) ?? { taken: 0, waiting: [] };
  turnsByPool.set(pool, turns);
  if (turns.taken < Math.max(1, poolSize - 1)) turns.taken++;
  else await new Promise<void>((wake) => turns.waiting.push(wake));
  return () => {
    const next = turns.waiting.shift();
    if (next) next();
    else turns.taken--;
  };
}
