//! The times in a payload.

mod kit;

use cashfree_webhooks::{Data, Source};
use kit::*;

#[test]
fn every_format_becomes_iso_8601_and_no_offset_is_guessed() {
    for (sent, text, ms) in [
        ("2021-06-23T23:15:20+05:30", "2021-06-23T23:15:20+05:30", Some(1_624_470_320_000)),
        ("2021-06-23T23:15:20+0530", "2021-06-23T23:15:20+05:30", Some(1_624_470_320_000)),
        ("2021-06-23T23: 15: 20+05: 30", "2021-06-23T23:15:20+05:30", Some(1_624_470_320_000)),
        ("2021-06-23 17:15:20.250-00:30", "2021-06-23T17:15:20.250-00:30", Some(1_624_470_320_250)),
        (
            "2021-06-23T17:45:20.987654321Z",
            "2021-06-23T17:45:20.987654321Z",
            Some(1_624_470_320_987),
        ),
        ("2021-06-23T17:45Z", "2021-06-23T17:45:00Z", Some(1_624_470_300_000)),
        ("2021-06-23 23:15:20", "2021-06-23T23:15:20", None),
        ("2021-06-23T00:20", "2021-06-23T00:20:00", None),
        ("2024-02-29", "2024-02-29", None),
    ] {
        let event = transfer(&format!(r#""added_on":"{sent}""#));
        let Data::TransferSuccess(transfer) = event.data() else { panic!("{event:?}") };
        let time = transfer.added_on().unwrap();
        assert_eq!((time.as_str(), time.epoch_ms()), (text, ms));
    }
}

#[test]
fn a_time_that_does_not_exist_or_is_ambiguous_is_null_with_a_warning() {
    let dates = [
        "2023-02-29",
        "2021-13-01",
        "0000-01-01",
        "01-02-2021",
        "2021-6-23",
        "1624470320",
        "2021-06-23Z",
        "२०२१-06-23",
    ];
    let clocks = [
        "24:00:00",
        "23:60:00",
        "23:59:60",
        "23",
        "23:15:20.",
        "23:15:20.1234567890",
        "23:15:20+24:00",
        "23:15:20 05:30",
        "23:15:20 IST",
    ];
    for sent in
        dates.map(String::from).into_iter().chain(clocks.map(|clock| format!("2021-06-23T{clock}")))
    {
        let event = transfer(&format!(r#""added_on":"{sent}""#));
        assert!(data(&event)["added_on"].is_null(), "{sent}");
        assert_eq!(event.warnings(), ["data.added_on: expected a time"]);
    }
}

#[test]
fn spellings_of_one_instant_give_one_id() {
    let id = |time: &str| {
        let body = format!(r#"{{"type":"WEBHOOK","event_time":"{time}","data":{{}}}}"#);
        deliver(Source::Payments, body).unwrap().id().to_owned()
    };
    assert_eq!(id("2021-06-23T23:15:20+05:30"), id("2021-06-23T17:45:20.000Z"));
    assert_ne!(id("2021-06-23T17:45:20Z"), id("2021-06-23T17:45:20"));
}

#[test]
fn an_unreadable_event_time_keeps_the_event() {
    let body = PAYMENT.replacen('{', r#"{"event_time":1624470320,"#, 1);
    let event = deliver(Source::Payments, body).unwrap();
    assert_eq!((event.event_type(), event.event_time()), ("PAYMENT_SUCCESS_WEBHOOK", None));
    assert_eq!(event.warnings(), ["event_time: expected a time"]);
}
