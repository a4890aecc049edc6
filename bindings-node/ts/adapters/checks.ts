import { type AnyReceiver, BODY_CONSUMED } from "../receiver/adapter.js";
import type { RawBody } from "../request/body.js";

export const NEST_FIX = " In NestJS, pass { rawBody: true } to NestFactory.create.";

/** Fails at start-up, where a wrong argument would otherwise fail at the first delivery. */
export function checkReceiver(receiver: AnyReceiver, adapter: string): void {
  if (typeof receiver?.[BODY_CONSUMED] !== "function") {
    throw new TypeError(`Call ${adapter}(receiver) with a Receiver from "cashfree-webhooks".`);
  }
}

/** The first of `values` that is still bytes, or else text. */
export function firstRawBody(...values: unknown[]): RawBody | undefined {
  const bytes = values.find((value) => ArrayBuffer.isView(value));
  return (bytes ?? values.find((value) => typeof value === "string")) as RawBody | undefined;
}
