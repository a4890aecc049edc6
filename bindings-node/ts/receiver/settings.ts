import type { Source } from "../generated/constants.js";
import type { InboxMode } from "../generated/steps.js";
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

function checkSwitch(name: string, value: unknown, expected = "true or false"): void {
  if (value !== undefined && typeof value !== "boolean") throw invalidOption(name, expected);
}

/** Checks the options that only this host reads, and gives the inbox's mode. */
export function inboxMode(
  options: ReceiverOptions<Source, unknown>,
  hasDatabase: boolean,
): InboxMode {
  const { inbox, defer, autoDrain } = options;
  const enqueues = typeof defer === "function" && !isGenerator(defer);
  checkSwitch("logErrorMessages", options.logErrorMessages);
  checkSwitch("inbox", inbox);
  checkSwitch("autoDrain", autoDrain);
  if (!enqueues) checkSwitch("defer", defer, "true, false or a function that takes a key");
  if ((defer || autoDrain) && !inbox)
    throw invalidOption(defer ? "defer" : "autoDrain", "given with inbox: true");
  if (inbox && !hasDatabase) {
    const stores = "a TransactionalStore, SQLiteStore, PostgresStore or D1Store";
    throw invalidOption("store", `${stores}, because the inbox is a table in its database`);
  }
  if (defer) return enqueues ? "enqueue" : "defer";
  return inbox ? "on" : "off";
}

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
  options: ReceiverOptions<Source, unknown>,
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
