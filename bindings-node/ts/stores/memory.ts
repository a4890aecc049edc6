import { MEMORY_RETENTION } from "../generated/statements.js";
import { checkOptionNames } from "../options.js";
import { IN_MEMORY } from "../receiver/seam.js";
import { checkedSeconds } from "./options.js";
import type { ClaimResult, Store } from "./store.js";

export interface MemoryStoreOptions {
  /** Seconds for which a handled event is remembered. The default is an hour. */
  retention?: number | undefined;
}

interface Entry {
  /** Null once done. */
  token: string | null;
  /** On the wall clock, as the Receiver's window is, so that a step in the clock moves both alike. */
  expiry: number;
}

// More than one, so the sweep outruns any load.
const SWEPT_PER_NEW_ENTRY = 2;

/** Remembers events in this process, until it ends. */
export class MemoryStore implements Store {
  readonly retention: number;
  readonly #entries = new Map<string, Entry>();
  #cursor = this.#entries.entries();

  constructor(options: MemoryStoreOptions = {}) {
    checkOptionNames(options, ["retention"]);
    const { retention = MEMORY_RETENTION } = options;
    this.retention = checkedSeconds("retention", retention);
    Object.defineProperty(this, IN_MEMORY, { value: true });
  }

  claim(key: string, token: string, lease: number): ClaimResult {
    const [entry, now] = [this.#entries.get(key), Date.now()];
    if (entry && entry.expiry > now && entry.token !== token) {
      return entry.token === null ? "done" : "busy";
    }
    this.#write(key, { token, expiry: now + lease * 1000 }, now);
    return "claimed";
  }

  complete(key: string, _token: string, ttl: number): void {
    const now = Date.now();
    this.#write(key, { token: null, expiry: now + ttl * 1000 }, now);
  }

  release(key: string, token: string): void {
    if (this.#entries.get(key)?.token === token) this.#entries.delete(key);
  }

  /** Forgets every event. It is for tests. */
  clear(): void {
    this.#entries.clear();
  }

  #write(key: string, entry: Entry, now: number): void {
    const { size } = this.#entries;
    if (this.#entries.set(key, entry).size === size) return;
    for (let swept = 0; swept < SWEPT_PER_NEW_ENTRY; swept++) {
      const { value } = this.#cursor.next();
      if (!value) this.#cursor = this.#entries.entries();
      else if (value[1].expiry <= now) this.#entries.delete(value[0]);
    }
  }
}
