// Where a Receiver remembers which events it has handled.
export { MemoryStore, type MemoryStoreOptions } from "./memory.js";
export type { ClaimResult, Store } from "./store.js";
