// What the durable stores share: each call becomes one operation of the format, with a deadline.
import { MAX_RETENTION } from "../generated/statements.js";
import type { Values } from "../receiver/seam.js";
import { type Deadline, within } from "./deadline.js";
import type { Settings } from "./options.js";
import type { ClaimResult, Store } from "./store.js";

export interface MarkValues extends Values {
  readonly namespace: string;
  readonly key: string;
  readonly token: string;
  readonly milliseconds: number;
}

/** Runs an operation, and gives a claim's answer. */
export type Driver = (
  operation: "claim" | "complete" | "release" | "clear",
  values: MarkValues,
  deadline: Deadline,
) => Promise<unknown>;

/** Rounded up. Redis refuses an expiry of 0, and each server has a largest one. */
const milliseconds = (seconds: number): number =>
  Math.max(1, Math.ceil(Math.min(seconds, 2 * MAX_RETENTION) * 1000));

function markValues({ namespace }: Settings, key: string, token: string, seconds = 0): MarkValues {
  return { namespace, key, token, milliseconds: milliseconds(seconds) };
}

function claimResult(answer: unknown): ClaimResult {
  const text = String(answer);
  if (text === "claimed" || text === "busy" || text === "done") return text;
  throw new Error("The store's client gave no answer to a claim.");
}

export class DurableStore implements Store {
  readonly retention: number;
  readonly #settings: Settings;
  readonly #driver: Driver;

  constructor(driver: Driver, settings: Settings) {
    this.retention = settings.retention;
    this.#settings = settings;
    this.#driver = driver;
  }

  claim(key: string, token: string, lease: number): Promise<ClaimResult> {
    const values = markValues(this.#settings, key, token, lease);
    return within(this.#settings.timeout, async (deadline) => {
      const answer = await this.#driver("claim", values, deadline);
      // A claim that lands after its caller gave up would hold off the retry for a whole lease.
      if (deadline.isLate) await this.release(key, token);
      return claimResult(answer);
    });
  }

  complete(key: string, token: string, ttl: number): Promise<void> {
    return this.#run("complete", key, token, ttl);
  }

  release(key: string, token: string): Promise<void> {
    return this.#run("release", key, token);
  }

  /** Forgets every event of this namespace, and empties its inbox. It is for tests. */
  clear(): Promise<void> {
    return this.#run("clear", "", "");
  }

  async #run(operation: Parameters<Driver>[0], key: string, token: string, seconds?: number) {
    const values = markValues(this.#settings, key, token, seconds);
    await within(this.#settings.timeout, (deadline) => this.#driver(operation, values, deadline));
  }
}
