//! The catalogue as JSON.

use cashfree_webhooks::Source;
use cashfree_webhooks::internal::{EVENTS, EventType, Field, Key, Kind, all_choices, all_shapes};
use serde_json::{Map, Value, json};

pub fn sources_of(event: &EventType) -> Vec<&'static str> {
    let sends = |source: &&Source| {
        cashfree_webhooks::internal::events_of(**source).any(|other| other.index == event.index)
    };
    Source::ALL.iter().filter(sends).map(|source| source.as_str()).collect()
}

pub fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Id => "id",
        Kind::Reference => "reference",
        Kind::Text => "text",
        Kind::Choice(_) => "choice",
        Kind::Amount => "amount",
        Kind::Time => "time",
        Kind::Int => "int",
        Kind::Bool => "bool",
        Kind::Tags => "tags",
        Kind::Any => "any",
        Kind::Record(_) => "record",
        Kind::RecordOrText(_) => "record_or_text",
        Kind::List(item) => kind_name(*item),
    }
}

fn field(field: &Field) -> Value {
    json!({
        "name": field.name,
        "other_names": field.other_names,
        "kind": kind_name(field.kind),
        "is_list": matches!(field.kind, Kind::List(_)),
        "of": field.kind.shape().map(|shape| shape.name).or(field.kind.choices().map(|choices| choices.name)),
        "is_required": field.is_required,
    })
}

fn key(rule: &Key) -> Value {
    let words = |text: &'static str| text.split_whitespace().collect::<Vec<_>>();
    match rule {
        Key::Id => Value::Null,
        Key::Success(paths) => json!({ "has_time": false, "paths": words(paths) }),
        Key::Change(paths) => json!({ "has_time": true, "paths": words(paths) }),
        Key::ByStatus(status, success, rest) => json!({
            "status": status.path,
            "successes": words(status.successes),
            "then": key(success),
            "else": key(rest),
        }),
    }
}

fn event(event: &EventType) -> Value {
    json!({
        "type": event.name,
        "other_names": event.other_names,
        "class": format!("{}Event", event.variant),
        "sources": sources_of(event),
        "type_keys": event.family.type_keys(),
        "is_flat": event.family.is_flat(),
        "shape": event.shape.name,
        "id_prefix": event.family.id_prefix(),
        "identity": event.identity,
        "key": key(event.key),
        "status": event.status.map(|status| status.path),
    })
}

pub fn catalogue() -> Value {
    let shapes: Map<_, _> = all_shapes()
        .iter()
        .map(|shape| (shape.name.into(), shape.fields.iter().map(field).collect()))
        .collect();
    let choices: Map<_, _> =
        all_choices().iter().map(|choices| (choices.name.into(), json!(choices.values))).collect();
    json!({ "events": EVENTS.iter().map(event).collect::<Vec<_>>(), "shapes": shapes, "choices": choices })
}
