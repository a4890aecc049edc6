// What pg's and mysql2's pools share.
import type { Awaitable } from "../../receiver/seam.js";

interface Lent {
  release(): void;
}

/** From habit, a handler may release its `tx`, which would lend the open transaction to another. */
export async function unreleasable<T>(lent: Lent, work: () => Awaitable<T>): Promise<T> {
  const { release } = lent;
  lent.release = () => {};
  try {
    return await work();
  } finally {
    lent.release = release;
  }
}
