//! What holds for the key of every type, tried on its sample.

#![cfg(feature = "testing")]

use cashfree_webhooks::internal::{EventType, events_of, restore};
use cashfree_webhooks::testing::{Sample, sample};
use cashfree_webhooks::{Delivery, Event, Source};
use std::collections::{BTreeSet, HashSet};

/// Types that are no success by name, and whose sample keeps its key when only its time changes.
const TIMELESS: &[&str] = &[
    // Cashfree's own id and a status, which happen once.
    "AUTO_REFUND_STATUS_WEBHOOK",
    "PAYMENT_CHARGES_WEBHOOK",
    "PAYMENT_FAILED_WEBHOOK",
    "PAYMENT_NOTIFICATION",
    "PAYMENT_PENDING",
    "PAYMENT_USER_DROPPED_WEBHOOK",
    "REFUND_STATUS_WEBHOOK",
    "SUBSCRIPTION_REFUND_STATUS",
    // Successes.
    "AMOUNT_COLLECTED",
    "CASHGRAM_REDEEMED",
    "CREDIT_CONFIRMATION",
    "INSTRUMENT_ACTIVE_WEBHOOK",
    "INTERNATIONAL_PAYMENT_COLLECTED",
    "PAYMENT_FORM_ORDER_WEBHOOK",
    "PAYMENT_LINK_EVENT",
    "SUBSCRIPTION_AUTH_STATUS",
    "SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS",
    "SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS",
    "SUBSCRIPTION_NEW_PAYMENT",
    "TRANSFER_ACKNOWLEDGED",
];

fn samples() -> impl Iterator<Item = (&'static EventType, Sample)> {
    Source::ALL.iter().flat_map(|source| {
        events_of(*source).map(|event| (event, sample(event.name, Some(*source)).unwrap()))
    })
}

fn read(sample: &Sample, body: &str) -> Event {
    restore(sample.source(), body.as_bytes(), Delivery::default()).unwrap()
}

fn key(sample: &Sample) -> String {
    read(sample, &sample.body()).key().into()
}

#[test]
fn a_later_time_makes_another_event_unless_it_is_a_success_or_happens_once() {
    let mut timeless = BTreeSet::new();
    for (declared, first) in samples() {
        let mut later = first.clone();
        // Two posts have no time at all.
        let has_time = later.set("event_time", "2026-05-05T10:00:00+05:30").is_ok();
        let is_same = key(&first) == key(&later);
        if first.source() == Source::SecureIdLegacy {
            assert!(is_same, "{}: anyone can change an unsigned time", declared.name);
        } else if declared.name.contains("SUCCESS") {
            // A consent is given again after a pause, so its id has the time.
            assert_eq!(is_same, !declared.name.starts_with("AA_"), "{}", declared.name);
        } else if is_same && has_time {
            timeless.insert(declared.name);
        }
    }
    assert_eq!(timeless, TIMELESS.iter().copied().collect());
}

#[test]
fn spacing_and_the_spelling_of_numbers_change_no_key() {
    let mut respelt = 0;
    for (declared, sample) in samples().filter(|(_, sample)| !sample.source().signs_values()) {
        let body = sample.body();
        let other = body.replace(".00,", "e0,").replace(".00\"", ".000\"").replace("\":", "\" :\n");
        assert_eq!(read(&sample, &other).key(), key(&sample), "{}", declared.name);
        respelt += usize::from(other.contains("e0,"));
    }
    assert!(respelt > 50);
}

#[test]
fn no_key_of_a_source_is_another_events_mark() {
    let mut marks = HashSet::new();
    for (declared, sample) in samples() {
        let event = read(&sample, &sample.body());
        for mark in [event.former_key(), event.shared_key(), Some(event.key())].iter().flatten() {
            assert!(mark.len() <= 200 && mark.is_ascii(), "{mark}");
            assert!(marks.insert((sample.source(), mark.to_string())), "{} {mark}", declared.name);
        }
    }
}

#[test]
fn a_banks_words_stay_out_of_the_key() {
    let mut failed = sample("SETTLEMENT_FAILED", None).unwrap();
    failed.set("settlement.reason", "Closed").unwrap();
    assert!(!key(&failed).contains("Closed"));
}

#[test]
fn a_bare_name_still_gives_the_published_balance_alert() {
    for name in ["LOW_BALANCE_ALERT", "CREDIT_CONFIRMATION"] {
        assert_eq!(sample(name, None).unwrap().source(), Source::PayoutsV1);
    }
}
