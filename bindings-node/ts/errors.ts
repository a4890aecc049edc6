import type { ConfigurationCode, VerificationCode } from "./generated/constants.js";
import { REASON_PATTERN, REASON_RULE } from "./generated/steps.js";

// A process can hold several copies of these classes: ESM and CommonJS, or two entry points.
// A shared symbol makes `instanceof` work across them.
function brand(errorClass: { prototype: Error }, name: string): void {
  const mark = Symbol.for(`cashfree-webhooks.${name}`);
  Object.defineProperties(errorClass.prototype, {
    [mark]: { value: true },
    name: { value: name, writable: true, configurable: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === errorClass
        ? typeof value === "object" && value !== null && mark in value
        : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

/** A refused delivery. It holds no secret, no signature and no text from the request. */
export class VerificationError extends Error {
  /** The stable code to branch on. */
  readonly code: VerificationCode;
  /** The likely cause, and its fix. */
  readonly hint: string;

  constructor(code: VerificationCode, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}
brand(VerificationError, "VerificationError");

/** A mistake in the program or its settings. It never holds the secret. */
export class ConfigurationError extends Error {
  /** The stable code to branch on. */
  readonly code: ConfigurationCode;
  /** How to fix it. */
  readonly hint: string;

  constructor(code: ConfigurationCode, message: string, hint: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}
brand(ConfigurationError, "ConfigurationError");

/** `expected` completes "It must be ...". It is worded as the core's, for code with no engine too. */
export const invalidOption = (name: string, expected: string): ConfigurationError =>
  new ConfigurationError(
    "invalid_option",
    `The value of ${name} cannot be used.`,
    `It must be ${expected}.`,
  );

const isReason = (reason: unknown): reason is string =>
  typeof reason === "string" && new RegExp(`^${REASON_PATTERN}$`).test(reason);

/**
 * Throw it in a handler when retrying will not help, and a person must look. The handlers'
 * transaction is rolled back, and the event waits in the inbox for `inbox.run`.
 */
export class NeedsReview extends Error {
  /** A code of 1 to 64 letters, digits or underscores. */
  readonly reason: string;

  /** @throws {ConfigurationError} if `reason` is not such a code. */
  constructor(reason: string) {
    if (!isReason(reason)) throw invalidOption("reason", REASON_RULE);
    super(reason);
    this.reason = reason;
  }
}
brand(NeedsReview, "NeedsReview");

/** An ordinary failure of one of our own handlers, whose `reason` the inbox entry keeps. */
export class Postponed extends Error {
  readonly reason: string;

  constructor(reason: string) {
    super(reason);
    this.reason = reason;
  }
}
brand(Postponed, "Postponed");

export function reasonOf(error: unknown): string | undefined {
  const hasReason = error instanceof NeedsReview || error instanceof Postponed;
  return hasReason && isReason(error.reason) ? error.reason : undefined;
}
