import { __wbg_reset_state, initSync, run } from "#wasm-glue";
import type { Engine } from "../../bindings-node/ts/engine/types.js";

/** An engine that starts at its first call, from a compiled module or from bytes. */
export function wasmEngine(load: () => WebAssembly.Module | Uint8Array): Engine {
  let isStarted = false;
  return {
    name: "wasm",
    run(request: string, body: Uint8Array, nowMs: number): string {
      if (!isStarted) {
        initSync({ module: load() });
        isStarted = true;
      }
      try {
        return run(request, body, nowMs);
      } catch (error) {
        // A panic traps without unwinding, so the next call gets a new instance.
        __wbg_reset_state();
        throw error;
      }
    },
  };
}
