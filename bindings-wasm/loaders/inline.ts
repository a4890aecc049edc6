// For Node, Deno, Bun and browsers. The module is Base64 in a script, so no bundler can lose it.
import { base64 } from "#wasm-base64";
import type { Engine } from "../../bindings-node/ts/engine/types.js";
import { wasmEngine } from "./start.js";

type Host = { Buffer?: { from(text: string, encoding: "base64"): Uint8Array } };

export const engine: Engine = wasmEngine(() => {
  // The loop takes a new process several milliseconds.
  const { Buffer } = globalThis as Host;
  if (Buffer) return Buffer.from(base64(), "base64");
  const binary = atob(base64());
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
});
