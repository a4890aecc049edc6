import type { Dialect, Trouble } from "../../generated/statements.js";
import { codesOf, messageOf } from "../../receiver/errors.js";

/** What an error means to a store, if anything. */
export function troubleOf({ name, errors }: Dialect, error: unknown): Trouble | undefined {
  const seen = name === "sqlite" ? messageOf(error) : codesOf(error);
  return Object.entries(errors).find(([sign]) => seen.includes(sign))?.[1];
}
