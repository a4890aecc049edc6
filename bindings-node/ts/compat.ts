// A drop-in for the webhook check of the `cashfree-pg` SDK. Like it, this checks no age.

import { VerificationError } from "./errors.js";
import { type RawBody, toBytes } from "./request/body.js";
import { Verifier } from "./verifier.js";
import type { Secret } from "./wire/settings.js";

const MISMATCH = "Generated signature and received signature did not match.";

// The SDK has no limit, and this is the largest that a Verifier takes.
const MAX_BODY_BYTES = 2 ** 28;

type HeaderValue = string | number | readonly string[] | null | undefined;

/** Accepted, and not used: the secret alone decides what verifies. */
export enum CFEnvironment {
  SANDBOX = 1,
  PRODUCTION = 2,
}

/** The body's `type`, the body as passed, and the body as `JSON.parse` reads it. */
export class PGWebhookEvent<Body = string> {
  type: string;
  raw: Body;
  // biome-ignore lint/suspicious/noExplicitAny: the SDK's type, which callers' code relies on
  object: any;

  constructor(type: string, rawBody: Body, object: unknown) {
    this.type = type;
    this.raw = rawBody;
    this.object = object;
  }
}

function verify<Body extends RawBody>(
  secret: Secret,
  signature: HeaderValue,
  rawBody: Body,
  timestamp: HeaderValue,
): PGWebhookEvent<Body> {
  const verifier = new Verifier(secret, { tolerance: null, maxBodyBytes: MAX_BODY_BYTES });
  const bytes = toBytes(rawBody);
  try {
    verifier.verify(bytes, { "x-webhook-signature": signature, "x-webhook-timestamp": timestamp });
  } catch (error) {
    if (!(error instanceof VerificationError)) throw error;
    // Only an authentic body is parsed, and the SDK leaves that one to the JSON parser.
    if (error.code !== "invalid_body")
      throw new VerificationError(error.code, MISMATCH, error.hint);
  }
  const object = JSON.parse(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
  return new PGWebhookEvent(object?.type, rawBody, object);
}

/** Takes its secret from the constructor, an instance property or the static property. */
export class Cashfree {
  static readonly Environment = CFEnvironment;
  static readonly SANDBOX = CFEnvironment.SANDBOX;
  static readonly PRODUCTION = CFEnvironment.PRODUCTION;

  static XEnvironment: CFEnvironment | undefined;
  static XClientId: string | undefined;
  static XPartnerKey: string | undefined;
  static XClientSignature: string | undefined;
  static XPartnerMerchantId: string | undefined;
  static XEnableErrorAnalytics: boolean | undefined;

  XEnvironment: CFEnvironment | undefined;
  XClientId: string | undefined;

  // Private, so that logging the class or an instance does not show them.
  static #sharedSecret: Secret;
  #secret: Secret;

  /** The SDK's further arguments are for its API calls, and are dropped. */
  constructor(
    XEnvironment?: CFEnvironment,
    XClientId?: string,
    XClientSecret?: Secret,
    ..._unused: unknown[]
  ) {
    this.XEnvironment = XEnvironment;
    this.XClientId = XClientId;
    this.#secret = XClientSecret;
  }

  static get XClientSecret(): Secret {
    return Cashfree.#sharedSecret;
  }

  static set XClientSecret(secret: Secret) {
    Cashfree.#sharedSecret = secret;
  }

  get XClientSecret(): Secret {
    return this.#secret ?? Cashfree.#sharedSecret;
  }

  set XClientSecret(secret: Secret) {
    this.#secret = secret;
  }

  /** @throws {VerificationError} with the SDK's message, if the delivery is refused. */
  static PGVerifyWebhookSignature<Body extends RawBody = string>(
    signature: HeaderValue,
    rawBody: Body,
    timestamp: HeaderValue,
  ): PGWebhookEvent<Body> {
    return verify(Cashfree.XClientSecret, signature, rawBody, timestamp);
  }

  /** @throws {VerificationError} with the SDK's message, if the delivery is refused. */
  PGVerifyWebhookSignature<Body extends RawBody = string>(
    signature: HeaderValue,
    rawBody: Body,
    timestamp: HeaderValue,
  ): PGWebhookEvent<Body> {
    return verify(this.XClientSecret, signature, rawBody, timestamp);
  }
}
