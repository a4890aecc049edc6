//! What the targets share.

use base64::Engine;
use cashfree_webhooks::internal::{Kind, restore};
use cashfree_webhooks::{Delivery, Event, Object, Source, Value, VerificationError, Verifier};
use hmac::{Hmac, KeyInit, Mac};
use std::collections::HashSet;
use std::time::UNIX_EPOCH;

pub const SECRET: &str = "fuzz-secret";

pub const NO_HEADERS: [(&str, &str); 0] = [];

pub fn signature(message: &[u8]) -> String {
    let mac = Hmac::<sha2::Sha256>::new_from_slice(SECRET.as_bytes()).unwrap();
    base64::engine::general_purpose::STANDARD
        .encode(mac.chain_update(message).finalize().into_bytes())
}

/// Verifies with no limit on age.
pub fn verify<N: AsRef<[u8]>, V: AsRef<[u8]>>(
    source: Source,
    body: &[u8],
    headers: impl IntoIterator<Item = (N, V)>,
) -> Result<Event, VerificationError> {
    let verifier = Verifier::builder().secret(SECRET).source(source).tolerance(None).build();
    verifier.unwrap().verify(body, headers, UNIX_EPOCH)
}

/// Reads a body as if its signature had matched.
pub fn read(source: Source, body: &[u8]) -> Result<Event, VerificationError> {
    restore(source, body, Delivery::default())
}

/// What holds for every event, whatever its body.
pub fn check_event(event: &Event, body: &[u8]) {
    let is_printable = |text: &str| text.bytes().all(|byte| (b' '..=b'~').contains(&byte));
    assert_eq!(event.raw(), body);
    let keys = [Some(event.id()), Some(event.key()), event.former_key(), event.shared_key()];
    assert!(keys.into_iter().flatten().all(|key| key.len() <= 200 && is_printable(key)));
    assert!(event.warnings().iter().all(|warning| is_printable(warning)));
    assert!(event.to_json().starts_with('{'));
    check_object(event.fields());
}

fn check_object(object: Object<'_>) {
    let mut names = HashSet::new();
    for (name, _) in object.iter() {
        assert!(names.insert(name), "{name} is there twice");
    }
    let fields = object.shape().map_or(&[][..], |shape| shape.fields);
    for (field, value) in fields.iter().zip(object.declared_values().iter()) {
        match value {
            Value::Null => assert!(!field.is_required, "{} is null", field.name),
            _ => check_value(field.kind, value),
        }
    }
    object.undeclared().for_each(|(_, value)| check_value(Kind::Any, value));
}

fn check_value(kind: Kind, value: Value<'_>) {
    match (kind, value) {
        (
            Kind::Record(_) | Kind::RecordOrText(_) | Kind::Tags | Kind::Any,
            Value::Object(inner),
        ) => {
            check_object(inner);
        }
        (Kind::List(kind), Value::List(list)) => {
            list.iter().for_each(|item| check_value(*kind, item))
        }
        (Kind::Any, Value::List(list)) => list.iter().for_each(|item| check_value(kind, item)),
        (Kind::Id | Kind::Reference | Kind::Text | Kind::Choice(_), Value::Text(_))
        | (Kind::RecordOrText(_), Value::Text(_))
        | (Kind::Any, Value::Null | Value::Bool(_) | Value::Text(_))
        | (Kind::Amount, Value::Amount(_))
        | (Kind::Time, Value::Time(_))
        | (Kind::Int, Value::Int(_))
        | (Kind::Bool, Value::Bool(_)) => {}
        _ => panic!("{value:?} is not of the declared kind"),
    }
}
