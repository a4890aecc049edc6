// Mistakes that only JavaScript can see, in the core's words.
import type { ConfigurationError } from "../errors.js";
import { call } from "./protocol.js";

function mistake(kind: string, detail: string): ConfigurationError {
  try {
    call("mistake", kind, detail);
  } catch (error) {
    return error as ConfigurationError;
  }
  throw new Error("The engine did not describe the mistake.");
}

/** `problem` completes "The secret ...". */
export const invalidSecret = (problem: string): ConfigurationError => mistake("secret", problem);

/** `found` names the type that was given as a body. */
export const bodyNotRaw = (found: string): ConfigurationError => mistake("body", found);

/** `fix` is the framework's remedy for a body that other code has read. */
export const bodyConsumed = (fix: string): ConfigurationError => mistake("consumed", fix);
