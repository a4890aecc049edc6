// Asks the core what comes next in a task.
import { type Arrival, readArrival } from "../receiver/arrival.js";
import { read, readBytes, send } from "../wire/protocol.js";
import { type ApiCode, ApiError } from "./results.js";

type Next =
  | { readonly kind: "get"; readonly url: string; readonly pauseMs: number }
  | { readonly kind: "look" | "deliver"; readonly arrivals: readonly Arrival[] }
  | { readonly kind: "done"; readonly results: readonly object[] }
  | { readonly kind: "orders"; readonly orderIds: readonly string[] }
  | { readonly kind: "failed"; readonly error: ApiError };

export type Step = Next & { readonly memo: string; readonly paces: string };

const text = (): string => read() as string;

const each = <T>(readOne: () => T): T[] => Array.from({ length: read() as number }, readOne);

const arrival = (): Arrival => readArrival(readBytes() as Uint8Array);

const error = (): ApiError => new ApiError(text() as ApiCode, text(), text());

const result = (): object => ({
  paid: read(),
  outcome: read(),
  event: read() ? arrival().event : null,
  error: read() ? error() : null,
  orderStatus: read(),
});

function next(kind: Next["kind"]): Next {
  switch (kind) {
    case "get":
      return { kind, url: text(), pauseMs: read() as number };
    case "look":
    case "deliver":
      return { kind, arrivals: each(arrival) };
    case "done":
      return { kind, results: each(result) };
    case "orders":
      return { kind, orderIds: each(text) };
    case "failed":
      return { kind, error: error() };
  }
}

/** Sends a packed request, and builds what `write_step` in `wire/src/reconcile.rs` wrote. */
export function readStep(request: string, body: Uint8Array): Step {
  send(request, body, Date.now());
  return { memo: text(), paces: text(), ...next(text() as Next["kind"]) };
}
