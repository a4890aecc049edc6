import type { Source } from "../generated/constants.js";
import type { Store } from "../stores/store.js";
import { invalidOption } from "../wire/mistakes.js";
import { pack } from "../wire/protocol.js";
import {
  packSettings,
  type Secret,
  strictNumber,
  VERIFIER_OPTIONS,
  type VerifierOptions,
} from "../wire/settings.js";
import { type AllowedIps, addressList } from "./ip.js";

/** The part of `console`, pino or winston that a `Receiver` uses. */
export interface Logger {
  warn(line: string): unknown;
  error(line: string): unknown;
}

export interface ReceiverOptions<S extends Source = Source> extends VerifierOptions<S> {
  /**
   * Seconds that a signed timestamp may be in the past. The default is the store's retention.
   * `null` is no limit, and the store then remembers each event for ever.
   */
  tolerance?: number | null | undefined;
  /** Remembers which events were handled. The default is a new `MemoryStore`. */
  store?: Store | undefined;
  /** The addresses that may deliver. The default is any. */
  allowedIps?: AllowedIps | null | undefined;
  /** How many proxies stand before this server, or their addresses and ranges. The default is none. */
  trustedProxies?: number | readonly string[] | null | undefined;
  /** Seconds after which a claim lapses, should its worker die. The default is 60. */
  lease?: number | undefined;
  /** Gets one line for each refusal and failure. The default is `console`. */
  logger?: Logger | undefined;
}

export const RECEIVER_OPTIONS: readonly string[] = /* @__PURE__ */ VERIFIER_OPTIONS.concat([
  "store",
  "allowedIps",
  "trustedProxies",
  "lease",
  "logger",
]);

export function checkMethods(name: string, object: unknown, methods: readonly string[]): void {
  const members = object as Record<string, unknown> | null;
  if (methods.some((method) => typeof members?.[method] !== "function"))
    throw invalidOption(name, `an object with the methods ${methods.join(", ")}`);
}

const packList = (list: unknown): string =>
  list == null ? pack(false) : pack(true, ...addressList(list));

/** The arguments that `gate` in `wire/src/receive.rs` takes. */
export function packGate(
  secret: Secret,
  options: ReceiverOptions,
  store: Store,
  lease: number,
): string {
  const proxies = options.trustedProxies ?? 0;
  return (
    packList(options.allowedIps) +
    packList(typeof proxies === "number" ? null : proxies) +
    pack(strictNumber(proxies), options.tolerance !== undefined) +
    pack(strictNumber(store.retention), strictNumber(lease)) +
    packSettings(secret, options, 0)
  );
}
