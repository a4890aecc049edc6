import type { ConfigurationCode, VerificationCode } from "./generated/constants.js";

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
