//! Amounts against bigdecimal; times and timestamps against chrono.

#![no_main]

use bigdecimal::{BigDecimal, ToPrimitive};
use cashfree_webhooks::{Source, Value, to_minor_units};
use cashfree_webhooks_fuzz::{read, signature, verify};
use chrono::{DateTime, NaiveDate, NaiveDateTime};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let body = serde_json::json!({
        "type": "TRANSFER_SUCCESS",
        "data": { "transfer_id": "t", "transfer_amount": text, "added_on": text },
    });
    let event = read(Source::Payouts, body.to_string().as_bytes()).unwrap();
    let data = Value::Object(event.fields());
    check_amount(text, data.get("transfer_amount").as_str());
    check_time(text, data.get("added_on"));
    check_timestamp(text);
});

fn check_amount(sent: &str, amount: Option<&str>) {
    let Some(amount) = amount else {
        let is_plain_number = serde_json::from_str::<f64>(sent).is_ok()
            && sent.bytes().all(|byte| b"-.0123456789".contains(&byte));
        return assert!(!is_plain_number && to_minor_units(sent, "INR").is_err());
    };
    let exact: BigDecimal = sent.parse().unwrap();
    let places = exact.normalized().fractional_digit_count().max(2);
    assert_eq!(amount, exact.with_scale(places).to_plain_string());
    let paise = exact * BigDecimal::from(100);
    let expected =
        paise.to_i64().filter(|units| paise.is_integer() && units.unsigned_abs() < 1 << 53);
    assert_eq!(to_minor_units(sent, "INR").ok(), expected);
}

fn check_time(sent: &str, time: Value<'_>) {
    let Value::Time(time) = time else { return };
    let text = time.as_str();
    match time.epoch_ms() {
        Some(ms) => assert_eq!(DateTime::parse_from_rfc3339(text).unwrap().timestamp_millis(), ms),
        None => assert!(text.parse::<NaiveDateTime>().is_ok() || text.parse::<NaiveDate>().is_ok()),
    }
    let digits = |text: &str| text.replace(|c: char| !('1'..='9').contains(&c), "");
    assert_eq!(digits(text), digits(sent));
}

/// Of all the ways to cut one signed message into a timestamp and a body, at most one verifies.
fn check_timestamp(text: &str) {
    let message = [text.as_bytes(), b"{}"].concat();
    let signature = signature(&message);
    let mut accepted = (0..message.len().min(40)).filter_map(|cut| {
        let (timestamp, body) = message.split_at(cut);
        let headers =
            [("x-webhook-timestamp", timestamp), ("x-webhook-signature", signature.as_bytes())];
        let event = verify(Source::Payments, body, headers).ok()?;
        Some((str::from_utf8(timestamp).unwrap(), event.delivery().timestamp_ms.unwrap()))
    });
    let Some((timestamp, ms)) = accepted.next() else { return };
    assert_eq!(accepted.next(), None);
    let expected = match timestamp.parse::<i64>() {
        Ok(seconds) if timestamp.len() == 10 => seconds * 1000,
        Ok(ms) => ms,
        Err(_) => timestamp.parse::<DateTime<chrono::FixedOffset>>().unwrap().timestamp_millis(),
    };
    assert_eq!(ms, expected);
}
