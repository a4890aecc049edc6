//! Names the likely mistake behind a refusal.
//!
//! A refused body is not parsed. A bounded search for known words picks among fixed sentences,
//! so no text from the request reaches a hint.

use super::headers::{Header, Headers};
use crate::catalogue;
use crate::catalogue::family::TYPE_KEYS;
use crate::catalogue::source::{SIGNATURE_FIELD, Source, name_sources};
use crate::error::{ErrorCode, VerificationError};

/// How much of each end of a body is searched. The type is among its first or last fields.
const SEARCHED_BYTES: usize = 1024;

/// Fields that mark the two posts that carry no type.
const MARKERS: [(&str, Source); 2] =
    [("txStatus", Source::PaymentsLegacy), ("cf_subReferenceId", Source::SubscriptionsV1)];

/// How a body starts once other code has printed or packed it, and what to call that.
const WRAPPINGS: [(&[u8], &str); 10] = [
    (b"b'", PYTHON_BYTES),
    (b"b\"", PYTHON_BYTES),
    (b"bytearray(", PYTHON_BYTES),
    (b"{'", "a printed Python dict"),
    (b"[object ", "the text [object ...], which String() makes of an object"),
    (b"123,", "a list of byte values, which String() makes of a Uint8Array"),
    (b"{\"type\":\"Buffer\"", "a Buffer written as JSON"),
    (b"\"{", "JSON inside a JSON string"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"\xff\xfe", "in UTF-16"),
];

const PYTHON_BYTES: &str = "the text b'...', which str() makes of Python bytes";

pub(crate) fn mismatch(source: Source) -> VerificationError {
    let key = match source {
        Source::Payments | Source::SubscriptionsV1 | Source::PaymentsLegacy => {
            "the Payment Gateway's secret key"
        }
        Source::Partner => {
            "the partner API key (source \"partner_legacy\" if it signs sorted values)"
        }
        Source::PartnerLegacy => {
            "the partner API key (source \"partner\" if it signs the timestamp and body)"
        }
        Source::Payouts | Source::PayoutsV1 => "the oldest active Payouts secret",
        Source::SecureId | Source::SecureIdLegacy => "the oldest active Secure ID secret",
        Source::Ppi => "the PPI client secret",
        Source::Baas => "the oldest active BaaS secret",
        Source::AutoCollect => "the oldest active Auto Collect secret",
        Source::GlobalCollections => "the Global Collections secret",
    };
    VerificationError::new(
        ErrorCode::SignatureMismatch,
        "The signature does not match.",
        format!(
            "Use {key}, not the app id or another product's key, from the environment that sent \
             this: sandbox and production keys differ. Pass the body's bytes as received. \
             diagnose, in the testing module, tries the usual mistakes."
        ),
    )
}

/// Replaces a general hint where the request itself points to a cause.
pub(crate) fn sharpen(
    error: VerificationError,
    source: Source,
    body: &[u8],
    headers: &Headers<'_>,
) -> VerificationError {
    use ErrorCode::{
        InvalidBody, MalformedSignature, MissingSignature, MissingTimestamp, SignatureMismatch,
    };
    let hint = match error.code() {
        MissingSignature if body.is_empty() => {
            "The body is empty too, so this is probably a browser or a health check. If customers \
             land here after paying, this URL is set as return_url; it belongs in notify_url or \
             the dashboard's webhook settings."
                .into()
        }
        SignatureMismatch if body.is_empty() => {
            "The body is empty, so other code probably read the request first. Verify before \
             anything parses it."
                .into()
        }
        MissingSignature | MissingTimestamp | MalformedSignature | SignatureMismatch
        | InvalidBody => {
            let is_about_body =
                source.signs_values() || matches!(error.code(), SignatureMismatch | InvalidBody);
            if let Some(seen) = wrapping(body).filter(|_| is_about_body) {
                let hint = ["The body is ", seen, ". Pass the bytes that Cashfree sent."].concat();
                return error.with_hint(hint);
            }
            let likely = likely_sources(body, headers);
            if likely.is_empty() || likely.contains(&source) {
                return error;
            }
            format!(
                "This looks like a delivery for {}, and the verifier is set to \"{source}\". Give \
                 each product its own endpoint, source and secret.",
                name_sources(&likely)
            )
        }
        _ => return error,
    };
    error.with_hint(hint)
}

fn wrapping(body: &[u8]) -> Option<&'static str> {
    // A form has `=` after its first name, where Base64 has it only at the end.
    let head = body.get(..SEARCHED_BYTES).unwrap_or(body).trim_ascii_end();
    let unpadded = head.strip_suffix(b"==").or(head.strip_suffix(b"=")).unwrap_or(head);
    let is_digit = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/-_\r\n".contains(byte);
    if unpadded.len() >= 24 && unpadded.iter().all(is_digit) {
        return Some("in Base64, as API Gateway gives it when isBase64Encoded is true");
    }
    WRAPPINGS.iter().find(|(start, _)| body.starts_with(start)).map(|(_, seen)| *seen)
}

/// The sources that send this type, and that put the signature where this request has it.
fn likely_sources(body: &[u8], headers: &Headers<'_>) -> Vec<Source> {
    let head = body.get(..SEARCHED_BYTES).unwrap_or(body);
    let tail =
        body.get(body.len().saturating_sub(SEARCHED_BYTES).max(head.len())..).unwrap_or_default();
    let words: Vec<&str> = [head, tail]
        .iter()
        .flat_map(|end| end.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_'))
        .filter_map(|word| str::from_utf8(word).ok().filter(|word| !word.is_empty()))
        .collect();
    let types: Vec<_> = words
        .iter()
        .zip(words.iter().skip(1))
        .filter(|(key, _)| TYPE_KEYS.contains(key))
        .take(8)
        .collect();
    let sends_it = |source: Source| {
        types.iter().any(|(key, name)| catalogue::find(source, key, name).is_some())
            || MARKERS.iter().any(|(marker, sender)| *sender == source && words.contains(marker))
    };
    let has_field = words.contains(&SIGNATURE_FIELD);
    let (has_webhook, has_cashfree) =
        (headers.has(Header::WebhookSignature), headers.has(Header::CashfreeSignature));
    let signs_so = |source: Source| match source {
        Source::PartnerLegacy => has_cashfree || has_field,
        _ if source.body_scheme().is_some() => has_field,
        _ => has_webhook || has_cashfree || !has_field,
    };
    Source::ALL.iter().copied().filter(|source| signs_so(*source) && sends_it(*source)).collect()
}
