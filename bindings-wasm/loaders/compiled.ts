// For workerd and edge-light, which refuse to compile from bytes and import a module instead.
import module from "#wasm-module";
import type { Engine } from "../../bindings-node/ts/engine/types.js";
import { wasmEngine } from "./start.js";

// Next.js compiles the module outside its edge sandbox. The glue's `instanceof` would then take it
// for bytes, unless it has this realm's prototype.
export const engine: Engine = wasmEngine(() =>
  module instanceof WebAssembly.Module
    ? module
    : Object.setPrototypeOf(module, WebAssembly.Module.prototype),
);
