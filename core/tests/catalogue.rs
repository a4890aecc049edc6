//! What the reader assumes of every declaration.

use cashfree_webhooks::Source;
use cashfree_webhooks::internal::{EVENTS, Field, Key, Kind, Shape, UNKNOWN, events_of, resolve};
use std::collections::HashSet;

fn inner_shape(kind: Kind) -> Option<&'static Shape> {
    match kind {
        Kind::Record(shape) | Kind::RecordOrText(shape) => Some(shape),
        Kind::List(item) => inner_shape(*item),
        _ => None,
    }
}

fn visit_fields(shape: &'static Shape, visit: &mut impl FnMut(&'static Shape, &'static Field)) {
    for field in shape.fields {
        visit(shape, field);
        if let Some(inner) = inner_shape(field.kind) {
            visit_fields(inner, visit);
        }
    }
}

fn for_every_field(mut visit: impl FnMut(&'static Shape, &'static Field)) {
    EVENTS.iter().for_each(|event| visit_fields(event.shape, &mut visit));
}

fn kind_at(shape: &'static Shape, path: &str) -> Option<Kind> {
    path.split('.').try_fold(Kind::Record(shape), |kind, name| match kind {
        Kind::Record(shape) | Kind::RecordOrText(shape) => {
            Some(shape.fields[shape.position(name)?].kind)
        }
        Kind::List(item) if name == "*" => Some(*item),
        _ => None,
    })
}

#[test]
fn every_identity_path_leads_to_a_value_that_an_id_can_hold() {
    for event in EVENTS {
        assert!(event.identity.iter().any(|path| !path.ends_with('?')), "{}", event.name);
        for path in event.identity.iter().filter(|path| !["@time", "@body"].contains(path)) {
            use Kind::{Amount, Choice, Id, Int, Reference, Text, Time};
            let kind = kind_at(event.shape, path.trim_end_matches('?'));
            let is_usable =
                matches!(kind, Some(Id | Reference | Text | Choice(_) | Amount | Time | Int));
            assert!(is_usable, "{} {path}", event.name);
        }
    }
}

fn paths_of(key: &Key) -> Vec<&'static str> {
    match key {
        Key::Id => Vec::new(),
        Key::Success(paths) | Key::Change(paths) => paths.split_whitespace().collect(),
        Key::ByStatus(status, success, rest) => {
            [vec![status.path], paths_of(success), paths_of(rest)].concat()
        }
    }
}

#[test]
fn every_path_of_a_key_or_a_status_leads_to_a_value() {
    // No published body has these, but their siblings do, so they count if they come.
    let undeclared = [
        ("WalletTransferData", "cf_transfer_id"),
        ("WalletTransferData", "status"),
        ("TransferV1Data", "status"),
        ("BaasTransferData", "transfer.status"),
    ];
    for event in EVENTS {
        for path in paths_of(event.key).into_iter().chain(event.status.map(|status| status.path)) {
            use Kind::{Amount, Choice, Id, Int, Text, Time};
            let is_usable = match kind_at(event.shape, path) {
                None => undeclared.contains(&(event.shape.name, path)),
                Some(kind) => matches!(kind, Id | Text | Choice(_) | Amount | Time | Int),
            };
            assert!(is_usable, "{} {path}", event.name);
        }
    }
}

#[test]
fn every_success_type_has_a_status_and_no_time_in_what_its_key_adds() {
    for event in EVENTS.iter().filter(|event| event.name.contains("SUCCESS")) {
        assert!(event.status.is_some(), "{}", event.name);
        assert!(matches!(event.key, Key::Id | Key::Success(_)), "{}", event.name);
    }
}

/// Otherwise a success's mark would pass for an earlier release's mark of a failure.
#[test]
fn a_type_with_two_rules_uses_the_bare_id_only_if_that_holds_the_status() {
    for event in EVENTS {
        if let Key::ByStatus(status, Key::Id, _) = event.key {
            let is_status = |path: &&str| path.trim_end_matches('?') == status.path;
            assert!(event.identity.iter().any(is_status), "{}", event.name);
        }
    }
}

/// Otherwise one bad field would turn a whole optional object into null.
#[test]
fn required_fields_sit_only_under_required_records() {
    for_every_field(|shape, field| {
        let has_required = inner_shape(field.kind)
            .is_some_and(|inner| inner.fields.iter().any(|field| field.is_required));
        let is_required_record = field.is_required && matches!(field.kind, Kind::Record(_));
        assert!(!has_required || is_required_record, "{}.{}", shape.name, field.name);
    });
}

#[test]
fn field_names_are_snake_case_and_no_other_name_is_claimed_twice() {
    for_every_field(|shape, field| {
        for name in field.other_names.iter().chain([&field.name]) {
            assert!(
                name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_')),
                "{name}"
            );
            assert!(
                shape.fields.iter().filter(|field| field.other_names.contains(name)).count() <= 1,
                "{name}"
            );
        }
    });
}

#[test]
fn the_values_of_an_enum_differ_by_more_than_case() {
    for_every_field(|_, field| {
        if let Kind::Choice(choices) | Kind::List(&Kind::Choice(choices)) = field.kind {
            let distinct: HashSet<_> =
                choices.values.iter().map(|value| value.to_uppercase()).collect();
            assert_eq!(distinct.len(), choices.values.len(), "{}", choices.name);
        }
    });
}

#[test]
fn under_each_source_every_spelling_of_a_type_names_one_event() {
    for source in Source::ALL {
        for event in events_of(*source) {
            for name in event.other_names.iter().chain([&event.name]) {
                assert_eq!(
                    resolve(*source, Some(name)).map(|found| found.index),
                    Some(event.index),
                    "{source} {name}"
                );
            }
        }
        assert!(resolve(*source, Some(UNKNOWN)).is_none());
    }
}

#[test]
fn every_event_has_a_source_and_its_own_start_of_an_id() {
    let mut starts = HashSet::new();
    for (index, event) in EVENTS.iter().enumerate() {
        assert_eq!(event.index, index);
        assert!(starts.insert((event.family.id_prefix(), event.name)), "{}", event.name);
        assert!(
            Source::ALL.iter().any(|source| events_of(*source).any(|sent| sent.index == index))
        );
        // A long id is cut to its start, a `#` and a hash.
        assert!(event.family.id_prefix().len() + event.name.len() + 66 <= 200);
    }
}

#[cfg(feature = "testing")]
#[test]
fn every_example_override_names_a_field() {
    for event in EVENTS {
        for (path, _) in event.examples {
            assert!(kind_at(event.shape, path).is_some(), "{} {path}", event.name);
        }
    }
}
