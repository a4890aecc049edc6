import { engine as loaded } from "#engine";

export type { HandleOptions, Reply } from "./adapter.js";
export { toMinorUnits } from "./amount.js";
export type { RawBody } from "./body.js";
export type { VerifyOptions } from "./clock.js";
export { ConfigurationError, VerificationError } from "./errors.js";
export type { Delivery, UnknownEvent, Untyped, UntypedObject } from "./event-base.js";
export type {
  ConfigurationCode,
  Instrument,
  Source,
  VerificationCode,
} from "./generated/constants.js";
export { BANK_NAMES, PRODUCTION_IPS, SANDBOX_IPS, WALLET_NAMES } from "./generated/constants.js";
export type * from "./generated/events.js";
export type { RequestHeaders } from "./headers.js";
export { affects, type CardFilter } from "./incident.js";
export { Receiver } from "./receiver.js";
export { type AllowedIps, isIpAllowed } from "./receiver-ip.js";
export type { Logger, ReceiverOptions } from "./receiver-settings.js";
export type { Secret, VerifierOptions } from "./settings.js";
export { Verifier } from "./verifier.js";

/** Which engine is in use. `CASHFREE_WEBHOOKS_ENGINE=wasm` forces WebAssembly in Node. */
export const engine: "native" | "wasm" = loaded.name;
