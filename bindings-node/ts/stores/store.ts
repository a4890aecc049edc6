export type ClaimResult = "claimed" | "busy" | "done";

/**
 * Remembers which events are being handled, and which have been.
 *
 * `key` is at most 200 ASCII characters, `token` is unique to one attempt, and times are in seconds.
 * A store that cannot answer throws; it never guesses.
 */
export interface Store {
  /** How long a handled event is remembered. */
  readonly retention: number;
  /** Atomically takes `key` for `lease`, unless it is done or another token holds it. */
  claim(key: string, token: string, lease: number): ClaimResult | PromiseLike<ClaimResult>;
  /** Marks `key` done for `ttl`, even if the lease has lapsed. */
  complete(key: string, token: string, ttl: number): void | PromiseLike<void>;
  /** Frees `key`, only if `token` holds it. */
  release(key: string, token: string): void | PromiseLike<void>;
}
