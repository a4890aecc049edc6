import { call } from "./wire/protocol.js";

/**
 * An amount in paise, or in another currency's minor unit: `"170.50"` is `17050`. It never rounds.
 * @throws {RangeError} if the result would not be exact.
 * @throws {TypeError} for a number with a fraction, which may already have lost digits.
 */
export function toMinorUnits(amount: string | number, currency = "INR"): number {
  if (typeof amount !== "string" && !Number.isSafeInteger(amount)) {
    throw new TypeError(
      'The amount must be a decimal string, such as "170.50", or a whole number. A number with a ' +
        "fraction may have lost digits. If yours has not, pass amount.toFixed(2).",
    );
  }
  return call("minor_units", String(amount), currency) as number;
}
