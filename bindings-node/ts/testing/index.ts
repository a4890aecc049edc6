// Makes deliveries and a fake API for tests, and explains a signature that does not match.

import type { Source } from "../generated/constants.js";
import type { WebhookEvent } from "../generated/events.js";
import { checkOptionNames } from "../options.js";
import { type RawBody, toBytes } from "../request/body.js";
import { epochMs } from "../request/clock.js";
import { invalidSecret } from "../wire/mistakes.js";
import { pack, read, readBytes, send } from "../wire/protocol.js";
import { type Overrides, packOverrides } from "./overrides.js";

export type { FindingCode, Verdict } from "../generated/constants.js";
export {
  type DiagnoseOptions,
  type Diagnosis,
  diagnose,
  type Finding,
} from "./diagnose.js";
export { FakeApi, type FakeApiOptions, type FakePaymentOptions } from "./fake.js";
export {
  type SamplePaymentOptions,
  type SampleRefundOptions,
  samplePayment,
  sampleRefund,
} from "./orders.js";
export type { Override, Overrides } from "./overrides.js";

/** A delivery, ready to verify or to spread: `fetch(url, { method: "POST", ...signed })`. */
export interface Signed<Body = string> {
  /** The body that was given, with its `signature` field set if the source signs there. */
  body: Body;
  /** In lower case, `content-type` among them. */
  headers: Record<string, string>;
}

export interface SignOptions {
  /** The product to sign as. The default is `"payments"`. */
  source?: Source | undefined;
  /** The time of signing. The default is the present. */
  now?: Date | undefined;
}

export interface SampleOptions<S extends Source = Source> {
  /** The default is `"payments"` if it has the type, or else the first source that does. */
  source?: S | undefined;
  overrides?: Overrides | undefined;
}

type Bytes = ReturnType<TextEncoder["encode"]>;

/** Signs a JSON object or a form as the source would. A string stays a string. */
export function sign(body: string, secret: string | undefined, options?: SignOptions): Signed;
export function sign(
  body: Exclude<RawBody, string>,
  secret: string | undefined,
  options?: SignOptions,
): Signed<Bytes>;
export function sign(
  body: RawBody,
  secret: string | undefined,
  options?: SignOptions,
): Signed<string | Bytes>;
export function sign(
  body: RawBody,
  secret: string | undefined,
  options: SignOptions = {},
): Signed<string | Bytes> {
  checkOptionNames(options, ["source", "now"]);
  if (Array.isArray(secret)) throw invalidSecret("is a list, and sign takes one");
  if (typeof secret !== "string")
    throw invalidSecret(secret == null ? "is missing" : "is not text");
  const { source = "payments", now } = options;
  const given = toBytes(body);
  send(`sign${pack(source, secret)}`, given, epochMs(now));
  const headers = Object.fromEntries(read() as [string, string][]);
  const bytes = readBytes() ?? given.slice();
  if (typeof body !== "string") return { body: bytes, headers };
  return { body: new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes), headers };
}

/** An unsigned body of this type, as the source writes it, with made-up values. */
export function sample<S extends Source = Source>(
  type: Exclude<WebhookEvent<S>["type"], "UNKNOWN">,
  options: SampleOptions<S> = {},
): string {
  checkOptionNames(options, ["source", "overrides"]);
  const overrides = toBytes(packOverrides(options.overrides ?? {}));
  send(`sample${pack(String(type), options.source)}`, overrides, 0);
  return read() as string;
}
