// Uses the native addon where it loads, and WebAssembly otherwise.
import { packageDirectory } from "#directory";
import { engine as wasm } from "../../../bindings-wasm/loaders/inline.js";
import type { Engine, Run } from "./types.js";

// `process.dlopen` rather than `require`, which a bundler would try to follow. A bundled copy
// finds no addon beside it, and carries on with WebAssembly.
function loadAddon(): Engine | undefined {
  for (const libc of ["", "-musl"]) {
    try {
      const addon = { exports: {} as { run: Run } };
      const name = `cashfree-webhooks.${process.platform}-${process.arch}${libc}.node`;
      process.dlopen(addon, `${packageDirectory()}/../native/${name}`);
      return { name: "native", run: addon.exports.run };
    } catch {
      // Not built for this platform or this C library.
    }
  }
  return undefined;
}

export const engine: Engine =
  (process.env.CASHFREE_WEBHOOKS_ENGINE === "wasm" ? undefined : loadAddon()) ?? wasm;
