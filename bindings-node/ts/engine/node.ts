// Uses the native addon where it loads, and WebAssembly otherwise.
import { packageDirectory } from "#directory";
import { engine as wasm } from "../../../bindings-wasm/loaders/inline.js";
import type { Engine, Run } from "./types.js";

const SECTION_TABLE_FIELD = 40;

/** Linux kills a process that loads a truncated library. A whole one ends in its section table. */
function isCutShort(path: string): boolean {
  // Importing `node:fs` as a module would load streams too, which takes longer than all the rest.
  const fs = process.platform === "linux" ? process.getBuiltinModule?.("node:fs") : undefined;
  if (!fs) return false;
  const file = fs.openSync(path, "r");
  try {
    const field = new BigInt64Array(1);
    fs.readSync(file, field, 0, field.byteLength, SECTION_TABLE_FIELD);
    return fs.readSync(file, field, 0, 1, Number(field[0])) === 0;
  } finally {
    fs.closeSync(file);
  }
}

// `process.dlopen` rather than `require`, which a bundler would try to follow.
function loadAddon(): Engine | undefined {
  // musl first, because its loader can accept a library for glibc, and glibc's takes none of musl's.
  for (const libc of ["-musl", ""]) {
    try {
      const directory = packageDirectory();
      // In a bundle, `../native` is somebody else's directory.
      if (!/bindings-node[/\\]dist[/\\]node$/.test(directory)) return undefined;
      const name = `cashfree-webhooks.${process.platform}-${process.arch}${libc}.node`;
      const path = `${directory}/../native/${name}`;
      if (isCutShort(path)) continue;
      const addon = { exports: {} as { run: Run } };
      process.dlopen(addon, path);
      return { name: "native", run: addon.exports.run };
    } catch {
      // Bundled, or not built for this platform or this C library.
    }
  }
  return undefined;
}

export const engine: Engine =
  (process.env.CASHFREE_WEBHOOKS_ENGINE === "wasm" ? undefined : loadAddon()) ?? wasm;
