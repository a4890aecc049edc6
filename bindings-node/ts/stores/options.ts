// Checks on what the stores are given. This entry point has no engine to word them.
import { ConfigurationError } from "../errors.js";

const MAX_RETENTION = 315_360_000;

export const invalidOption = (name: string, expected: string): ConfigurationError =>
  new ConfigurationError(
    "invalid_option",
    `The value of ${name} cannot be used.`,
    `It must be ${expected}.`,
  );

/** A misspelt option would otherwise leave its default silently in force. */
export function checkNames(options: unknown, known: readonly string[]): void {
  const isObject = typeof options === "object" && options !== null;
  if (!isObject || Object.keys(options).some((name) => !known.includes(name))) {
    throw invalidOption("options", `an object with no keys but ${known.join(", ")}`);
  }
}

export function checkedSeconds(name: string, seconds: unknown): number {
  if (typeof seconds === "number" && seconds > 0 && seconds <= MAX_RETENTION) return seconds;
  throw invalidOption(name, `a number of seconds above 0, up to ${MAX_RETENTION}`);
}
