// Where a Receiver remembers which events it has handled.
export type { DatabaseAdapter } from "./clients/adapter.js";
export { MemoryStore, type MemoryStoreOptions } from "./memory.js";
export type { StoreOptions } from "./options.js";
export { RedisStore } from "./redis.js";
export { D1Store, PostgresStore, SQLiteStore, TransactionalStore } from "./sql.js";
export type { ClaimResult, Store } from "./store.js";
export { SupabaseStore } from "./supabase.js";
