// What the durable stores share: each call becomes one operation of the format, with a deadline.
import {
  DEFAULT_NAMESPACE,
  DEFAULT_TIMEOUT,
  DURABLE_RETENTION,
  MAX_RETENTION,
} from "../generated/store-format.js";
import { checkedNamespace, checkedSeconds, checkNames } from "./options.js";
import type { ClaimResult, Store } from "./store.js";

export interface StoreOptions {
  /** Keeps apart apps that share a store and must each handle every event. The default is `"default"`. */
  namespace?: string | undefined;
  /** Seconds for which a handled event is remembered. The default is seven days. */
  retention?: number | undefined;
  /** Seconds to wait for the store before a call fails. The default is 5. */
  timeout?: number | undefined;
}

export type Operation = "claim" | "complete" | "release";

export interface Values {
  namespace: string;
  key: string;
  token: string;
  milliseconds: number;
}

/** Runs an operation, and gives a claim's answer. It stops retrying once `isLate`. */
export type Driver = (
  operation: Operation,
  values: Values,
  isLate: () => boolean,
) => Promise<unknown>;

export type Statement = readonly [sql: string, parameters: readonly (keyof Values)[]];

export const parameters = ([, names]: Statement, values: Values): (string | number)[] =>
  names.map((name) => values[name]);

export const answerIn = (rows: readonly unknown[] | undefined): unknown => Object(rows?.[0]).answer;

// A longer delay makes setTimeout fire at once.
const LONGEST_DELAY = 2 ** 31 - 1;

export class DurableStore implements Store {
  readonly retention: number;
  readonly #namespace: string;
  readonly #timeout: number;
  readonly #driver: Driver;

  constructor(driver: Driver, options: StoreOptions) {
    checkNames(options, ["namespace", "retention", "timeout"]);
    const { namespace = DEFAULT_NAMESPACE, retention = DURABLE_RETENTION } = options;
    const { timeout = DEFAULT_TIMEOUT } = options;
    this.retention = checkedSeconds("retention", retention);
    this.#namespace = checkedNamespace(namespace);
    this.#timeout = checkedSeconds("timeout", timeout);
    this.#driver = driver;
  }

  async claim(key: string, token: string, lease: number): Promise<ClaimResult> {
    // A claim that lands after its caller gave up would hold off the retry for a whole lease.
    const undo = () => this.release(key, token);
    const answer = String(await this.#run("claim", key, token, lease, undo));
    if (answer === "claimed" || answer === "busy" || answer === "done") return answer;
    throw new Error("The store's client gave no answer to a claim.");
  }

  async complete(key: string, token: string, ttl: number): Promise<void> {
    await this.#run("complete", key, token, ttl);
  }

  async release(key: string, token: string): Promise<void> {
    await this.#run("release", key, token, 0);
  }

  #run(
    operation: Operation,
    key: string,
    token: string,
    seconds: number,
    whenLate?: () => Promise<void>,
  ): Promise<unknown> {
    // Redis refuses an expiry of 0, and each server has a largest one.
    const milliseconds = Math.max(1, Math.ceil(Math.min(seconds, 2 * MAX_RETENTION) * 1000));
    const values = { namespace: this.#namespace, key, token, milliseconds };
    return new Promise((resolve, reject) => {
      let isLate = false;
      const giveUp = () => {
        isLate = true;
        reject(new Error(`The store did not answer within ${this.#timeout} s.`));
      };
      const timer = setTimeout(giveUp, Math.min(this.#timeout * 1000, LONGEST_DELAY));
      this.#driver(operation, values, () => isLate)
        .finally(() => clearTimeout(timer))
        .then((reply) => (isLate ? whenLate?.() : resolve(reply)))
        .catch(reject);
    });
  }
}

interface Emitter {
  listenerCount?(event: "error"): number;
  on?(event: "error", listener: () => void): unknown;
}

/**
 * Node ends the process on an `error` event that nothing listens to, even from a client that is
 * about to reconnect. The outage still shows, as calls that fail.
 */
export function surviveDisconnection(client: object): void {
  const emitter: Emitter = client;
  if (emitter.listenerCount?.("error") === 0) emitter.on?.("error", () => {});
}

const POLL_MILLISECONDS = 10;

export const pause = (): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));

/** Whether a connection that had been open turned out to be closed. */
export const isDisconnection = (error: unknown): boolean =>
  /ECONNRESET|EPIPE|closed unexpectedly/.test(String(error));
