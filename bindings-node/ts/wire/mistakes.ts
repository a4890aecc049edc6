// Mistakes that only JavaScript can see, in the core's words.
import type { ConfigurationError } from "../errors.js";
import { call } from "./protocol.js";

function mistake(...details: string[]): ConfigurationError {
  try {
    call("mistake", ...details);
  } catch (error) {
    return error as ConfigurationError;
  }
  throw new Error("The engine did not describe the mistake.");
}

/** `problem` completes "The secret ...". */
export const invalidSecret = (problem: string): ConfigurationError => mistake("secret", problem);

/** `expected` completes "It must be ...". */
export const invalidOption = (name: string, expected: string): ConfigurationError =>
  mistake("option", name, expected);

/** `found` names the type that was given as a body. */
export const bodyNotRaw = (found: string): ConfigurationError => mistake("body", found);

/** `fix` is the framework's remedy for a body that other code has read. */
export const bodyConsumed = (fix: string): ConfigurationError => mistake("consumed", fix);

/** A misspelt option would otherwise leave its default silently in force. */
export function checkOptionNames(options: unknown, known: readonly string[]): void {
  const isObject = typeof options === "object" && options !== null && !(options instanceof Date);
  if (!isObject || Object.keys(options).some((name) => !known.includes(name))) {
    throw invalidOption("options", `an object with no keys but ${known.join(", ")}`);
  }
}
