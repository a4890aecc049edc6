import { invalidOption } from "../errors.js";
import type { Source } from "../generated/constants.js";
import type { Patience } from "../generated/steps.js";
import { hasMethods } from "../options.js";
import type { Store } from "../stores/store.js";
import { pack } from "../wire/protocol.js";
import {
  packSettings,
  type Secret,
  strictNumber,
  VERIFIER_OPTIONS,
  type VerifierOptions,
} from "../wire/settings.js";
import { type AllowedIps, addressList } from "./ip.js";
import { isGenerator } from "./results.js";
import type { DATABASE, Database } from "./seam.js";

/** The part of `console`, pino or winston that a `Receiver` uses. */
export interface Logger {
  warn(line: string): unknown;
  error(line: string): unknown;
}

export interface ReceiverOptions<S extends Source = Source, Tx = never> extends VerifierOptions<S> {
  /**
   * Seconds that a signed timestamp may be in the past. The default is the store's retention.
   * `null` is no limit, and the store then remembers each event for ever.
   */
  tolerance?: number | null | undefined;
  /** Remembers which events were handled. The default is a new `MemoryStore`. */
  store?: (Store & { readonly [DATABASE]?: Database<Tx> }) | undefined;
  /** The addresses that may deliver. The default is any. */
  allowedIps?: AllowedIps | null | undefined;
  /** How many proxies stand before this server, or their addresses and ranges. The default is none. */
  trustedProxies?: number | readonly string[] | null | undefined;
  /** Seconds after which a claim lapses, should its worker die. The default is 60. */
  lease?: number | undefined;
  /** Gets one line for each refusal and failure. The default is `console`. */
  logger?: Logger | undefined;
  /** Logs the messages of handlers' errors too, which may hold customer data. */
  logErrorMessages?: boolean | undefined;
  /** Keeps each event in the store's database until it is handled. */
  inbox?: boolean | undefined;
  /**
   * Answers as soon as the event is in the inbox, and leaves it to `inbox.drain` or `inbox.run`.
   * A function is then called with the event's key, to pass it to a queue.
   */
  defer?: boolean | ((key: string) => unknown) | undefined;
  /** Retries the inbox's entries in the background, from the first request on. */
  autoDrain?: boolean | undefined;
}

export const RECEIVER_OPTIONS: readonly string[] = /* @__PURE__ */ VERIFIER_OPTIONS.concat([
  "store",
  "allowedIps",
  "trustedProxies",
  "lease",
  "logger",
  "logErrorMessages",
  "inbox",
  "defer",
  "autoDrain",
]);

/** The options, checked, and what follows from them. */
export interface Setup {
  readonly source: Source;
  readonly maxBodyBytes: number;
  /** Seconds for which a handled event's mark lasts. */
  readonly ttl: number;
  readonly hasInbox: boolean;
  readonly warning: string | null;
  /** The receiver's share of an attempt's facts. */
  readonly facts: string;
  readonly patienceMs: Readonly<Record<Patience, number>>;
  /** One for each secret. */
  readonly fingerprints: readonly string[];
}

export function checkMethods(name: string, object: unknown, ...methods: string[]): void {
  if (!hasMethods(object, ...methods))
    throw invalidOption(name, `an object with the methods ${methods.join(", ")}`);
}

const packList = (list: unknown): string =>
  list == null ? pack(false) : pack(true, ...addressList(list));

/** What is not a boolean becomes empty, which the core refuses. */
const packSwitch = (value: unknown = false): string =>
  pack(typeof value === "boolean" ? value : "");

/** The arguments that `read_setup` in `wire/src/receive.rs` takes. */
export function packSetup(
  secret: Secret,
  options: ReceiverOptions<Source, unknown>,
  retention: number,
  lease: number,
  database: Database | undefined,
): string[] {
  const { defer, inbox, autoDrain, logErrorMessages } = options;
  const { kind = "lease", dialect = "none", isDriver = false, timeout } = database ?? {};
  const proxies = options.trustedProxies ?? 0;
  return [
    packList(options.allowedIps),
    packList(typeof proxies === "number" ? null : proxies),
    pack(strictNumber(proxies)),
    typeof defer === "function" && !isGenerator(defer) ? pack("function") : packSwitch(defer),
    ...[inbox, autoDrain, logErrorMessages].map(packSwitch),
    pack(kind, dialect, isDriver, strictNumber(timeout), options.tolerance !== undefined),
    pack(strictNumber(retention), strictNumber(lease)),
    packSettings(secret, options, 0),
  ];
}
