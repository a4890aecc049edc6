// Checks on options and arguments, which need no engine.
import { invalidOption } from "./errors.js";

/** A misspelt option would otherwise leave its default silently in force. */
export function checkOptionNames(options: unknown, known: readonly string[]): void {
  const isObject = typeof options === "object" && options !== null && !(options instanceof Date);
  if (!isObject || Object.keys(options).some((name) => !known.includes(name))) {
    throw invalidOption("options", `an object with no keys but ${known.join(", ")}`);
  }
}

/** Other libraries' objects are told apart by their methods, so that none is imported to ask. */
export const hasMethods = (value: unknown, ...names: PropertyKey[]): boolean =>
  names.every((name) => typeof Object(value)[name] === "function");

/** The core refuses empty text in its own words. */
export const textOrEmpty = (value: unknown): string => (typeof value === "string" ? value : "");
