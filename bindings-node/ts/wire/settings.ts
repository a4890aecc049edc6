import { DEFAULT_MAX_BODY_BYTES, type Source } from "../generated/constants.js";
import { invalidSecret } from "./mistakes.js";
import { pack } from "./protocol.js";

/**
 * A secret key, or several while rotating. `undefined` is refused at construction; the type
 * allows it so that an environment variable needs no cast.
 */
export type Secret = string | undefined | readonly (string | undefined)[];

export interface VerifierOptions<S extends Source = Source> {
  /** The Cashfree product that sends to this endpoint. The default is `"payments"`. */
  source?: S | undefined;
  /** Seconds that a signed timestamp may be from now, either way. The default is 300; `null` is no limit. */
  tolerance?: number | null | undefined;
  /** The largest body accepted. The default is 1,048,576. */
  maxBodyBytes?: number | undefined;
}

export const VERIFIER_OPTIONS: readonly string[] = ["source", "tolerance", "maxBodyBytes"];

/** A number by its bits. Anything else becomes NaN, which the core refuses. */
export function strictNumber(value: unknown): string {
  const { buffer } = Float64Array.of(typeof value === "number" ? value : Number.NaN);
  return `#${new BigUint64Array(buffer)[0]}`;
}

/** A count, then each secret. */
export function packSecrets(secret: Secret): string {
  const secrets: readonly unknown[] = Array.isArray(secret) ? Array.from(secret) : [secret];
  for (const one of secrets) {
    if (typeof one !== "string") throw invalidSecret(one == null ? "is missing" : "is not text");
  }
  return pack(secrets.length, ...(secrets as string[]));
}

/** The arguments that `verifier` in `wire/src/verify.rs` takes. */
export function packSettings(
  secret: Secret,
  options: VerifierOptions,
  defaultTolerance: number,
): string {
  const { source = "payments", tolerance = defaultTolerance } = options;
  const { maxBodyBytes = DEFAULT_MAX_BODY_BYTES } = options;
  const seconds = tolerance === null ? null : strictNumber(tolerance);
  return pack(source, seconds, strictNumber(maxBodyBytes)) + packSecrets(secret);
}
