//! Forms, their nesting and the five body schemes, against a second reading of each scheme.

#![no_main]

use cashfree_webhooks::{ErrorCode, Source};
use cashfree_webhooks_fuzz::{NO_HEADERS, check_event, read, signature, verify};
use std::collections::BTreeMap;

const SOURCES: [Source; 5] = [
    Source::PartnerLegacy,
    Source::PayoutsV1,
    Source::SubscriptionsV1,
    Source::PaymentsLegacy,
    Source::SecureIdLegacy,
];

const FIXED_ORDER: [&str; 7] =
    ["orderId", "orderAmount", "referenceId", "txStatus", "paymentMode", "txMsg", "txTime"];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let header = [("x-cashfree-signature", signature(b"another message"))];
    for source in SOURCES {
        assert!(verify(source, input, header.clone()).is_err());
        if let Ok(event) = read(source, input) {
            check_event(&event, input);
        }
    }
    if input.first().is_some_and(u8::is_ascii_alphabetic) {
        SOURCES[..4].iter().for_each(|source| check_signed_form(*source, input));
    }
});

fn check_signed_form(source: Source, form: &[u8]) {
    let pairs: Vec<_> = form_urlencoded::parse(form).collect();
    // With its signature, this is over the limit on fields.
    if pairs.len() >= 1000 {
        return;
    }
    // The other parser gives text, so it cannot say which bytes a broken character had.
    if pairs.iter().any(|(name, value)| name.contains('\u{fffd}') || value.contains('\u{fffd}')) {
        return;
    }
    let fields: BTreeMap<&str, &str> =
        pairs.iter().map(|(name, value)| (&**name, &**value)).collect();
    let message: String = match source {
        Source::SubscriptionsV1 => (fields.iter())
            .filter(|(name, _)| name.starts_with("cf_"))
            .flat_map(|(name, value)| [*name, *value])
            .collect(),
        Source::PaymentsLegacy => {
            FIXED_ORDER.iter().filter_map(|name| fields.get(name).copied()).collect()
        }
        _ => fields.values().copied().collect(),
    };
    let body = [form, b"&signature=", signature(message.as_bytes()).as_bytes()].concat();
    match verify(source, &body, NO_HEADERS) {
        Ok(event) => {
            assert!(fields.len() == pairs.len() && !fields.contains_key("signature"));
            assert_eq!(event.to_json(), read(source, &body).unwrap().to_json());
        }
        Err(_) if fields.contains_key("signature") => {}
        Err(error) => {
            assert_eq!(error.code(), ErrorCode::InvalidBody);
            assert!(fields.len() < pairs.len() || message.is_empty());
        }
    }
}
