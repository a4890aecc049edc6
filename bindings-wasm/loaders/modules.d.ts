// `scripts/bundle.mjs` points each of these at a built file.
declare module "#wasm-glue" {
  export function initSync(options: { module: WebAssembly.Module | Uint8Array }): unknown;
  export function run(request: string, body: Uint8Array, nowMs: number): string;
  export function __wbg_reset_state(): void;
}

declare module "#wasm-base64" {
  export function base64(): string;
}

declare module "#wasm-module" {
  const module: WebAssembly.Module;
  export default module;
}
