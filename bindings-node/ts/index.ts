import { engine as loaded } from "#engine";

export { toMinorUnits } from "./amount.js";
export { ConfigurationError, NeedsReview, VerificationError } from "./errors.js";
export type { Delivery, UnknownEvent, Untyped, UntypedObject } from "./event/base.js";
export type {
  ConfigurationCode,
  Instrument,
  Source,
  VerificationCode,
} from "./generated/constants.js";
export { BANK_NAMES, PRODUCTION_IPS, SANDBOX_IPS, WALLET_NAMES } from "./generated/constants.js";
export type * from "./generated/events.js";
export { affects, type CardFilter } from "./incident.js";
export type { HandleOptions, Reply } from "./receiver/adapter.js";
export type { Outcome } from "./receiver/handlers.js";
export type { DrainResult, Inbox, InboxEntry, InboxSummary } from "./receiver/inbox.js";
export { Receiver } from "./receiver/index.js";
export { type AllowedIps, isIpAllowed } from "./receiver/ip.js";
export type { Logger, ReceiverOptions } from "./receiver/options.js";
export type { RawBody } from "./request/body.js";
export type { VerifyOptions } from "./request/clock.js";
export type { RequestHeaders } from "./request/headers.js";
export { Verifier } from "./verifier.js";
export type { Secret, VerifierOptions } from "./wire/settings.js";

/** Which engine is in use. `CASHFREE_WEBHOOKS_ENGINE=wasm` forces WebAssembly in Node. */
export const engine: "native" | "wasm" = loaded.name;
