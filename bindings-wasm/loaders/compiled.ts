// For workerd and edge-light, which refuse to compile from bytes and import a module instead.
import module from "#wasm-module";
import type { Engine } from "../../bindings-node/ts/engine/types.js";
import { wasmEngine } from "./start.js";

export const engine: Engine = wasmEngine(() => module);
