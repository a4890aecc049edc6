//! Signs deliveries with the hmac crate, so that no test trusts our own signer.

#![allow(dead_code, reason = "each test binary uses a part of this")]

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use cashfree_webhooks::{ErrorCode, Event, Source, Value, VerificationError, Verifier};
use hmac::{Hmac, KeyInit, Mac};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::Value as Json;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

pub type Outcome = Result<Event, VerificationError>;

pub const SECRET: &str = "guard-secret";
pub const NOW_MS: u64 = 1_790_000_000_000;
pub const TIMESTAMP: &str = "1790000000000";
pub const NO_HEADERS: [(&str, &str); 0] = [];

pub const PAYMENT: &str = concat!(
    r#"{"type":"PAYMENT_SUCCESS_WEBHOOK","data":{"order":{"order_id":"order_1"},"#,
    r#""payment":{"cf_payment_id":71,"payment_amount":170}}}"#,
);

/// One source for each scheme that signs values.
pub const BODY_SOURCES: [Source; 5] = [
    Source::PartnerLegacy,
    Source::PayoutsV1,
    Source::SubscriptionsV1,
    Source::PaymentsLegacy,
    Source::SecureIdLegacy,
];

pub fn at(ms: u64) -> SystemTime {
    UNIX_EPOCH + Duration::from_millis(ms)
}

pub fn now() -> SystemTime {
    at(NOW_MS)
}

pub fn signature_by(secret: &str, message: impl AsRef<[u8]>) -> String {
    let mac = Hmac::<sha2::Sha256>::new_from_slice(secret.as_bytes()).unwrap();
    STANDARD.encode(mac.chain_update(message).finalize().into_bytes())
}

pub fn signature(message: impl AsRef<[u8]>) -> String {
    signature_by(SECRET, message)
}

pub fn headers_by(
    secret: &str,
    timestamp: &str,
    body: impl AsRef<[u8]>,
) -> Vec<(&'static str, String)> {
    let signature = signature_by(secret, [timestamp.as_bytes(), body.as_ref()].concat());
    vec![("x-webhook-timestamp", timestamp.into()), ("x-webhook-signature", signature)]
}

pub fn headers(body: impl AsRef<[u8]>) -> Vec<(&'static str, String)> {
    headers_by(SECRET, TIMESTAMP, body)
}

pub fn verifier(source: Source) -> Verifier {
    Verifier::builder().secret(SECRET).source(source).build().unwrap()
}

/// Verifies a body that is rightly signed in its headers.
pub fn deliver(source: Source, body: impl AsRef<[u8]>) -> Outcome {
    verifier(source).verify(body.as_ref(), headers(&body), now())
}

/// Verifies a body that comes with no headers.
pub fn post(source: Source, body: impl AsRef<[u8]>) -> Outcome {
    verifier(source).verify(body.as_ref(), NO_HEADERS, now())
}

/// A form or a JSON object, with a `signature` field over `message`.
pub fn with_signature(body: &str, message: impl AsRef<[u8]>) -> String {
    let signature = signature(message);
    match body.strip_prefix('{') {
        Some(members) => format!(r#"{{"signature":"{signature}",{members}"#),
        None => format!("{body}&signature={}", encoded(&signature)),
    }
}

pub fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

/// A Payouts transfer with more members in `data`, given as JSON text.
pub fn transfer(members: &str) -> Event {
    let body = format!(r#"{{"type":"TRANSFER_SUCCESS","data":{{"transfer_id":"t1",{members}}}}}"#);
    deliver(Source::Payouts, body).unwrap()
}

pub fn code(outcome: Outcome) -> Option<ErrorCode> {
    outcome.err().map(|error| error.code())
}

pub fn data(event: &Event) -> Json {
    serde_json::to_value(Value::Object(event.fields())).unwrap()
}
