// Where a Receiver remembers which events it has handled.
export { D1Store } from "./d1.js";
export type { StoreOptions } from "./durable.js";
export { MemoryStore, type MemoryStoreOptions } from "./memory.js";
export { PostgresStore } from "./postgres.js";
export { RedisStore } from "./redis.js";
export { SQLiteStore } from "./sqlite.js";
export type { ClaimResult, Store } from "./store.js";
