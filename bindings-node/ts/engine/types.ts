/** The one function that each engine has. The `wire` crate describes its protocol. */
export type Run = (request: string, body: Uint8Array, nowMs: number) => string;

export interface Engine {
  readonly name: "native" | "wasm";
  readonly run: Run;
}
