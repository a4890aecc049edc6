// Asks the core what comes next for one order.
import { readArrival } from "../receiver/arrival.js";
import type { Arrival } from "../receiver/seam.js";
import { toBytes } from "../request/body.js";
import { call, NO_BODY, pack, read, send } from "../wire/protocol.js";
import { type ApiCode, ApiError, type PaidOutcome, type UnpaidOutcome } from "./results.js";
import type { Ending } from "./transport.js";

export interface Payment {
  readonly isTooOld: boolean;
  readonly arrival: Arrival;
}

type Next =
  | { readonly kind: "get"; readonly url: string; readonly pauseMs: number }
  | { readonly kind: "paid"; readonly payments: readonly Payment[] }
  | { readonly kind: "not_paid"; readonly outcome: UnpaidOutcome }
  | {
      readonly kind: "failed";
      readonly outcome: "api_failed";
      readonly error: ApiError;
      readonly endsSweep: boolean;
    };

export type Step = Next & { readonly memo: string };

const text = (): string => read() as string;

const readPayment = (): Payment => ({
  isTooOld: read() as boolean,
  arrival: readArrival(toBytes(text())),
});

/** Builds what `write_step` in `wire/src/reconcile.rs` wrote. */
function readStep(): Step {
  const [memo, kind] = [text(), text() as Step["kind"]];
  switch (kind) {
    case "get":
      return { memo, kind, url: text(), pauseMs: read() as number };
    case "paid":
      return { memo, kind, payments: Array.from({ length: read() as number }, readPayment) };
    case "not_paid":
      return { memo, kind, outcome: text() as UnpaidOutcome };
    case "failed": {
      const outcome = text() as "api_failed";
      const error = new ApiError(text() as ApiCode, text(), text());
      return { memo, kind, outcome, error, endsSweep: read() as boolean };
    }
  }
}

/** `sweep` is null outside a sweep, empty at its start, and then the last step's memo. */
export function begin(settings: string, orderId: string, sweep: string | null): Step {
  send(`reconcile${pack("begin")}${settings}${pack(orderId, sweep)}`, NO_BODY, Date.now());
  return readStep();
}

export function advance(settings: string, orderId: string, memo: string, ending: Ending): Step {
  const request = `reconcile${pack("advance")}${settings}${pack(orderId, memo)}${ending.packed}`;
  send(request, ending.body, Date.now());
  return readStep();
}

/** Takes the receiver's code for each payment, or null. Gives the place of one, and the outcome. */
export function conclude(codes: readonly (string | null)[]): [number, PaidOutcome] {
  return [call("reconcile", "conclude", codes.length, ...codes) as number, text() as PaidOutcome];
}
