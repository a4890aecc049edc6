import { checkOptionNames } from "../options.js";

export interface VerifyOptions {
  /** The time of receipt, for a delivery that is verified later. The default is the present. */
  now?: Date | undefined;
}

/** NaN, which the engine refuses, for anything but a valid `Date`. */
export function epochMs(now: Date | undefined): number {
  if (now === undefined) return Date.now();
  return typeof now?.getTime === "function" ? now.getTime() : Number.NaN;
}

export function timeOfReceipt(options: VerifyOptions | undefined): number {
  if (options !== undefined) checkOptionNames(options, ["now"]);
  return epochMs(options?.now);
}
