// Generated from the core by `make generate`. Do not edit.

/** The Cashfree product that sends to an endpoint. */
export type Source = "payments" | "partner" | "payouts" | "secure_id" | "ppi" | "baas" | "partner_legacy" | "payouts_v1" | "auto_collect" | "global_collections" | "subscriptions_v1" | "payments_legacy" | "secure_id_legacy";

/** Why a delivery was refused. */
export type VerificationCode = "body_too_large" | "missing_signature" | "missing_timestamp" | "conflicting_headers" | "malformed_signature" | "malformed_timestamp" | "signature_mismatch" | "timestamp_too_old" | "timestamp_in_future" | "invalid_body" | "ip_not_allowed";

/** What the programmer got wrong. */
export type ConfigurationCode = "invalid_secret" | "invalid_option" | "body_not_raw";

/** A way to pay that an incident can affect. */
export type Instrument = "upi" | "net_banking" | "wallet" | "card";

/** A mistake that `diagnose` proved. */
export type FindingCode = "body_reserialized" | "trailing_newline" | "line_endings" | "body_base64" | "body_repr" | "text_encoding" | "dot_separator" | "hex_signature" | "secret_quoted" | "wrong_source";

/** How a diagnosis ended. */
export type Verdict = "valid" | "stale" | "malformed" | "explained" | "unmatched";

/** The banks that an incident can name, besides `All Banks`. */
export const BANK_NAMES: readonly string[] = /* @__PURE__ */ Object.freeze(["Axis Bank", "Bank of Baroda - Retail Banking", "Bank of India", "Bank of Maharashtra", "Canara Bank", "Catholic Syrian Bank", "Central Bank of India", "City Union Bank", "Deutsche Bank", "DBS Bank Ltd", "DCB Bank - Personal", "Dhanlakshmi Bank", "Federal Bank", "HDFC Bank", "ICICI Bank", "IDBI Bank", "IDFC Bank", "Indian Bank", "Indian Overseas Bank", "IndusInd Bank", "Jammu and Kashmir Bank", "Karnataka Bank Ltd", "Karur Vysya Bank", "Kotak Mahindra Bank", "Laxmi Vilas Bank - Retail Net Banking", "Punjab & Sind Bank", "Punjab National Bank - Retail Net Banking", "RBL Bank", "Saraswat Bank", "South Indian Bank", "Standard Chartered Bank", "State Bank Of India", "Tamilnad Mercantile Bank Ltd", "UCO Bank", "Union Bank of India", "Yes Bank Ltd", "Bank of Baroda - Corporate", "Bank of India - Corporate", "DCB Bank - Corporate", "Lakshmi Vilas Bank - Corporate", "Punjab National Bank - Corporate", "State Bank of India - Corporate", "Union Bank of India - Corporate", "Axis Bank Corporate", "Dhanlaxmi Bank Corporate", "ICICI Corporate Netbanking", "Ratnakar Corporate Banking", "Shamrao Vithal Bank Corporate", "Equitas Small Finance Bank", "Yes Bank Corporate", "Bandhan Bank- Corporate banking", "Barclays Corporate- Corporate Banking - Corporate", "Indian Overseas Bank Corporate", "City Union Bank of Corporate", "HDFC Corporate", "Shivalik Bank", "AU Small Finance", "Bandhan Bank - Retail Net Banking", "Shamrao Vitthal Co-operative Bank", "Tamil Nadu State Co-operative Bank"]);

/** The wallets that an incident can name. */
export const WALLET_NAMES: readonly string[] = /* @__PURE__ */ Object.freeze(["FreeCharge", "MobiKwik", "Ola Money", "Reliance Jio Money", "Airtel Money", "Paytm", "Amazon Pay", "PhonePe"]);

/** The addresses of Cashfree's production environment. */
export const PRODUCTION_IPS: readonly string[] = /* @__PURE__ */ Object.freeze(["52.66.101.190", "3.109.102.144", "18.60.134.245", "18.60.183.142"]);

/** The addresses of Cashfree's sandbox. */
export const SANDBOX_IPS: readonly string[] = /* @__PURE__ */ Object.freeze(["52.66.25.127", "15.206.45.168"]);

export const DEFAULT_LEASE = 60;

export const DEFAULT_TOLERANCE = 300;

export const DEFAULT_MAX_BODY_BYTES = 1048576;

export const HEADER_NAMES = ["x-webhook-signature", "x-webhook-timestamp", "x-cashfree-signature", "x-cashfree-timestamp", "x-webhook-attempt", "x-webhook-version", "x-idempotency-key", "x-idempotency-header", "x-forwarded-for"];

export const HEADER_INITIALS = "xXhH";
