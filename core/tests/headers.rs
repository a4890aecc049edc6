//! Finding the signature, the timestamp and the unsigned headers.

mod kit;

use cashfree_webhooks::ErrorCode::{
    ConflictingHeaders, MalformedSignature, MissingSignature, MissingTimestamp, SignatureMismatch,
};
use cashfree_webhooks::internal::{HEADER_INITIALS, is_wanted_header};
use cashfree_webhooks::{Delivery, Source};
use kit::*;

const SIGNATURE: &str = "x-webhook-signature";
const TIME: &str = "x-webhook-timestamp";
const OTHER_SIGNATURE: &str = "x-cashfree-signature";
const OTHER_TIME: &str = "x-cashfree-timestamp";

fn good() -> String {
    signature([TIMESTAMP, PAYMENT].concat())
}

/// In a value, `$` is the right signature, `!` a wrong one and `@` the timestamp.
fn verify(headers: &[(&str, &str)]) -> Outcome {
    let expand = |value: &str| {
        value.replace('$', &good()).replace('!', &signature("")).replace('@', TIMESTAMP)
    };
    let headers = headers.iter().map(|(name, value)| (name, expand(value)));
    verifier(Source::Payments).verify(PAYMENT.as_bytes(), headers, now())
}

fn delivery(unsigned: &[(&str, &str)]) -> Delivery {
    verify(&[&[(SIGNATURE, "$"), (TIME, "@")], unsigned].concat()).unwrap().delivery().clone()
}

#[test]
fn names_match_in_any_case_and_as_an_environ_spells_them() {
    for (signature, time) in [
        (SIGNATURE, TIME),
        (OTHER_SIGNATURE, OTHER_TIME),
        ("X-Webhook-Signature", "X-WEBHOOK-TIMESTAMP"),
        ("HTTP_X_WEBHOOK_SIGNATURE", "HTTP_X_WEBHOOK_TIMESTAMP"),
        ("http_x_cashfree_signature", "x_cashfree_timestamp"),
    ] {
        assert_eq!(code(verify(&[("Host", "a"), (signature, "$"), ("", ""), (time, "@")])), None);
        assert!(
            is_wanted_header(signature.as_bytes()) && HEADER_INITIALS.contains(&signature[..1])
        );
    }
}

#[test]
fn a_name_that_is_only_similar_is_ignored() {
    for name in [
        "x-webhook-signature2",
        "x-webhook-signatur",
        "x.webhook.signature",
        "PROXYx-webhook-signature",
        "http-",
    ] {
        assert_eq!(code(verify(&[(name, "$"), (TIME, "@")])), Some(MissingSignature), "{name}");
        assert!(!is_wanted_header(name.as_bytes()));
    }
}

#[test]
fn only_a_forwarded_for_header_that_a_proxy_would_overwrite_is_wanted() {
    assert!(is_wanted_header(b"X-Forwarded-For") && is_wanted_header(b"HTTP_X_FORWARDED_FOR"));
    assert!(!is_wanted_header(b"X_Forwarded_For") && !is_wanted_header(b"http-x-forwarded-for"));
}

#[test]
fn both_values_come_from_one_pair() {
    assert_eq!(code(verify(&[])), Some(MissingSignature));
    assert_eq!(code(verify(&[(SIGNATURE, ""), (TIME, "@")])), Some(MissingSignature));
    assert_eq!(code(verify(&[(SIGNATURE, "$"), (TIME, "")])), Some(MissingTimestamp));
    assert_eq!(code(verify(&[(SIGNATURE, "$"), (OTHER_TIME, "@")])), Some(MissingTimestamp));
    assert_eq!(code(verify(&[(OTHER_SIGNATURE, "$"), (TIME, "@")])), Some(MissingTimestamp));
}

#[test]
fn a_complete_webhook_pair_wins_and_is_the_only_one_tried() {
    let both = |first, time, second| {
        code(verify(&[
            (OTHER_SIGNATURE, second),
            (OTHER_TIME, "@"),
            (SIGNATURE, first),
            (TIME, time),
        ]))
    };
    assert_eq!(both("$", "@", "!"), None);
    assert_eq!(both("!", "@", "$"), Some(SignatureMismatch));
    assert_eq!(both("!", "", "$"), None);
}

#[test]
fn repeats_must_agree_whether_listed_or_joined() {
    assert_eq!(
        code(verify(&[(SIGNATURE, "$, $,$"), (TIME, "@"), ("HTTP_X_WEBHOOK_TIMESTAMP", "@")])),
        None
    );
    for repeat in [(SIGNATURE, "!"), (SIGNATURE, "$, !"), (SIGNATURE, ""), (TIME, "1790000000")] {
        assert_eq!(
            code(verify(&[(SIGNATURE, "$"), (TIME, "@"), repeat])),
            Some(ConflictingHeaders)
        );
        assert_eq!(
            code(verify(&[repeat, (SIGNATURE, "$"), (TIME, "@")])),
            Some(ConflictingHeaders)
        );
    }
}

#[test]
fn a_signature_has_one_spelling() {
    let good = good();
    let unpadded = good.trim_end_matches('=');
    // The last character has two spare bits.
    let spare_bit = format!("{}{}=", &good[..42], char::from(good.as_bytes()[42] + 1));
    for text in [
        unpadded,
        &spare_bit,
        &format!("{unpadded}A"),
        &good[4..],
        "$=",
        " $",
        "$ ",
        "\"$\"",
        "v1=$",
        "$$",
    ] {
        assert_eq!(
            code(verify(&[(SIGNATURE, text), (TIME, "@")])),
            Some(MalformedSignature),
            "{text}"
        );
    }
}

#[test]
fn only_a_hex_digest_is_called_one() {
    let says_hex = |text: String| {
        verify(&[(SIGNATURE, &text), (TIME, "@")]).unwrap_err().hint().contains("hex")
    };
    assert!(says_hex("aF09".repeat(16)));
    assert!(!says_hex("aG09".repeat(16)) && !says_hex("aF09".repeat(8)));
}

#[test]
fn unsigned_headers_are_reported() {
    for key in ["x-idempotency-key", "x-idempotency-header"] {
        let sent = delivery(&[
            ("x-webhook-attempt", "4"),
            ("x-webhook-version", "2025-01-01"),
            (key, "k="),
        ]);
        assert_eq!((sent.attempt, sent.version.as_deref()), (Some(4), Some("2025-01-01")));
        assert_eq!(
            (sent.idempotency_key.as_deref(), sent.timestamp_ms),
            (Some("k="), Some(NOW_MS as i64))
        );
    }
}

#[test]
fn a_bad_unsigned_header_is_dropped_and_refuses_nothing() {
    let version = |text: &str| delivery(&[("x-webhook-version", text)]).version;
    assert!(version(&"v".repeat(256)).is_some());
    for text in ["", "a, b", "a\nb", "\u{1b}[2J", "é", &"v".repeat(257)] {
        assert_eq!(version(text), None, "{text:?}");
    }
    for text in ["-1", "two", "4294967296"] {
        assert_eq!(delivery(&[("x-webhook-attempt", text)]).attempt, None);
    }
}
