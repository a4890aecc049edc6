//! Every sample, under every source that sends it.

#![cfg(feature = "testing")]

use cashfree_webhooks::internal::events_of;
use cashfree_webhooks::testing::{Input, sample, sign};
use cashfree_webhooks::{Source, Verifier};
use std::time::{Duration, UNIX_EPOCH};

#[test]
fn every_sample_signs_verifies_and_parses_with_no_warning() {
    let now = UNIX_EPOCH + Duration::from_secs(1_790_000_000);
    for source in Source::ALL.iter().copied() {
        let verifier = Verifier::builder().secret("test-secret").source(source).build().unwrap();
        for declared in events_of(source) {
            let body = sample(declared.name, Some(source)).unwrap().body();
            let signed = sign(body.as_bytes(), "test-secret", source, now).unwrap();
            let event = verifier.verify(&signed.body, signed.headers, now).unwrap();
            assert_eq!(
                event.declaration().map(|found| found.index),
                Some(declared.index),
                "{body}"
            );
            assert!(event.warnings().is_empty(), "{body}: {:?}", event.warnings());
            assert_eq!(event.fields().undeclared().len(), 0, "{body}");
        }
    }
}

#[test]
fn a_refused_change_leaves_the_sample_as_it_was() {
    let mut form = sample("PAYMENT_FORM_ORDER_WEBHOOK", None).unwrap();
    let before = form.body();
    assert!(form.set("order.amount_details.0.value", "much").is_err());
    assert!(form.set("order", r#"{"order_id":"new","order_amont":1}"#).is_err());
    assert_eq!(form.body(), before);
}

#[test]
fn json_input_keeps_every_digit_and_takes_one_value() {
    let digits = "1460000000000000016.50";
    assert_eq!(Input::from_json(digits), Some(Input::Number(digits.into())));
    for broken in ["", "1,\"a\":2", "1}", "[1"] {
        assert_eq!(Input::from_json(broken), None, "{broken}");
    }
}
