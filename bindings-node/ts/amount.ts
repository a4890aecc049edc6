import { call } from "./wire/protocol.js";

/**
 * An amount in paise, or in another currency's minor unit: `"170.50"` is `17050`. It never rounds.
 * @throws {RangeError} if the result would not be exact.
 * @throws {TypeError} for a number, which may already have lost digits.
 */
export function toMinorUnits(amount: string, currency = "INR"): number {
  if (typeof amount !== "string") throw new TypeError("The amount must be a decimal string.");
  return call("minor_units", amount, currency) as number;
}
