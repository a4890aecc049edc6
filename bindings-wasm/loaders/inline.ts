// For Node, Deno, Bun and browsers. The module is Base64 in a script, so no bundler can lose it.
import { base64 } from "#wasm-base64";
import type { Engine } from "../../bindings-node/ts/engine/types.js";
import { wasmEngine } from "./start.js";

export const engine: Engine = wasmEngine(() => {
  const binary = atob(base64());
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
});
