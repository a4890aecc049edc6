//! The forms of a timestamp, and the window around now.

mod kit;

use cashfree_webhooks::ErrorCode::{
    self, MalformedTimestamp, SignatureMismatch, TimestampInFuture, TimestampTooOld,
};
use cashfree_webhooks::{Source, Verifier};
use kit::*;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

fn verify(timestamp: &str, tolerance: Option<u64>, now: SystemTime) -> Outcome {
    let verifier = Verifier::builder().secret(SECRET).tolerance(tolerance.map(Duration::from_secs));
    verifier.build().unwrap().verify(
        PAYMENT.as_bytes(),
        headers_by(SECRET, timestamp, PAYMENT),
        now,
    )
}

#[test]
fn each_form_gives_its_instant() {
    for (timestamp, ms) in [
        ("1786178797553", 1_786_178_797_553),
        ("1756915924", 1_756_915_924_000),
        ("9999999999999", 9_999_999_999_999),
        ("2021-06-23T17:45:20Z", 1_624_470_320_000),
        ("2021-06-23T23:15:20+05:30", 1_624_470_320_000),
        ("2021-06-23T23:15:20.1239+0530", 1_624_470_320_123),
        ("2021-06-23T14:15:20.5-03:30", 1_624_470_320_500),
        ("1969-12-31T23:59:59Z", -1000),
    ] {
        assert_eq!(verify(timestamp, None, now()).unwrap().delivery().timestamp_ms, Some(ms));
    }
}

#[test]
fn any_other_form_is_malformed_even_when_signed() {
    let numbers = [
        "179000000",
        "17900000000",
        "179000000000",
        "17900000000000",
        "+790000000",
        "-790000000000",
        "1790000000.00",
        "179000000e",
        " 1790000000",
        "1790000000 ",
        "१७९0",
    ];
    let times = [
        "2021-06-23",
        "2021-06-23T23:15:20",
        "2021-06-23 23:15:20Z",
        "2021-06-23T23:15Z",
        "2021-06-23T23:15:20+05",
        "2021-06-23T23:15:20+05: 30",
        "2021-02-29T23:15:20Z",
        "2021-06-23T23:15:20Zt",
    ];
    for timestamp in numbers.into_iter().chain(times) {
        assert_eq!(code(verify(timestamp, None, now())), Some(MalformedTimestamp), "{timestamp}");
    }
}

#[test]
fn the_default_window_is_five_minutes_each_way_to_the_millisecond() {
    let check = |now| {
        code(verifier(Source::Payments).verify(PAYMENT.as_bytes(), headers(PAYMENT), at(now)))
    };
    assert_eq!(check(NOW_MS + 300_000), None);
    assert_eq!(check(NOW_MS + 300_001), Some(TimestampTooOld));
    assert_eq!(check(NOW_MS - 300_000), None);
    assert_eq!(check(NOW_MS - 300_001), Some(TimestampInFuture));
}

#[test]
fn a_tolerance_of_zero_is_a_limit_and_none_is_not() {
    assert_eq!(code(verify(TIMESTAMP, Some(0), now())), None);
    assert_eq!(code(verify(TIMESTAMP, Some(0), at(NOW_MS + 1))), Some(TimestampTooOld));
    for tolerance in [None, Some(u64::MAX)] {
        assert_eq!(code(verify(TIMESTAMP, tolerance, UNIX_EPOCH)), None);
        assert_eq!(code(verify(TIMESTAMP, tolerance, at(NOW_MS * 9))), None);
    }
}

#[test]
fn an_absurd_clock_overflows_nothing() {
    let check = |timestamp, now| -> Option<ErrorCode> { code(verify(timestamp, Some(1), now)) };
    let ages = Duration::from_secs(1 << 60);
    assert_eq!(check(TIMESTAMP, UNIX_EPOCH + ages), Some(TimestampTooOld));
    assert_eq!(check(TIMESTAMP, UNIX_EPOCH - ages), Some(TimestampInFuture));
    assert_eq!(check("1969-12-31T23:00:00Z", UNIX_EPOCH - Duration::from_secs(3600)), None);
}

#[test]
fn a_refusal_states_the_age_and_the_limit() {
    let message = |now| verify(TIMESTAMP, Some(300), at(now)).unwrap_err().message().to_owned();
    assert_eq!(
        message(NOW_MS + 300_001),
        "The delivery was signed 301 s ago, and the limit is 300 s."
    );
    assert_eq!(
        message(NOW_MS - 900_000),
        "The delivery is dated 900 s ahead, and the limit is 300 s."
    );
}

#[test]
fn the_signature_comes_before_the_age_and_the_age_before_the_body() {
    let (verifier, late) = (verifier(Source::Payments), at(NOW_MS + 2_520_000));
    assert_eq!(code(verifier.verify(b"[", headers("]"), late)), Some(SignatureMismatch));
    let retry = [headers("["), vec![("x-webhook-attempt", "4".into())]].concat();
    assert_eq!(code(verifier.verify(b"[", retry, late)), Some(TimestampTooOld));
}
