import { ENTRIES } from "./entries.mjs";

/** The WebAssembly modules that the entry points name. */
export const MODULES = [...new Set(ENTRIES.flatMap((entry) => entry.wasm ?? []))];
