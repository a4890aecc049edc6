import type { FindingCode, Source, Verdict } from "../generated/constants.js";
import { checkOptionNames } from "../options.js";
import { type RawBody, toBytes } from "../request/body.js";
import { epochMs } from "../request/clock.js";
import { packHeaders, type RequestHeaders } from "../request/headers.js";
import { pack, read, send } from "../wire/protocol.js";
import { packSecrets, type Secret } from "../wire/settings.js";
import { isPlainObject } from "./overrides.js";

/** A mistake under which the signature matches. */
export interface Finding {
  readonly code: FindingCode;
  /** What happened, and the fix. */
  readonly message: string;
}

/** The proved findings. An empty array may mean valid or unexplained: read `verdict`. */
export interface Diagnosis extends Array<Finding> {
  readonly verdict: Verdict;
  /** The verdict in words. When nothing matched, it lists what is left to check. */
  readonly summary: string;
  /** The summary, then each finding. */
  toString(): string;
}

export interface DiagnoseOptions {
  /** The source that the verifier is set to. The default is `"payments"`. */
  source?: Source | undefined;
  /** The time of receipt. The default is the present. */
  now?: Date | undefined;
}

/**
 * Tries the usual mistakes, and reports those under which the signature matches.
 * It is for a developer at a terminal, never for the request path. `body` may be a parsed object.
 */
export function diagnose(
  body: RawBody | object,
  headers: RequestHeaders | null,
  secret: Secret,
  options: DiagnoseOptions = {},
): Diagnosis {
  checkOptionNames(options, ["source", "now"]);
  const { source = "payments", now } = options;
  const wasParsed = isPlainObject(body);
  const bytes = toBytes(wasParsed ? JSON.stringify(body) : body);
  const settings = pack(source, wasParsed) + packSecrets(secret);
  send(`diagnose${settings}${packHeaders(headers)}`, bytes, epochMs(now));
  const [verdict, summary, report] = [read(), read(), read()];
  const findings = (read() as [FindingCode, string][]).map(([code, message]) => ({
    code,
    message,
  }));
  // Not enumerable, so that the result still equals a plain array.
  return Object.defineProperties(findings, {
    verdict: { value: verdict },
    summary: { value: summary },
    toString: { value: () => report },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: () => report },
  }) as Diagnosis;
}
