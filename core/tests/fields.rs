//! Every field of every event, given every JSON type, a null and an absence.

mod kit;

use cashfree_webhooks::internal::{EVENTS, EventType, Field, Kind, Shape, events_of, restore};
use cashfree_webhooks::{Delivery, Event, Source};
use fastrand::Rng;
use kit::data;
use serde_json::{Map, Value as Json, json};

/// A valid value in the spelling that an event gives back.
fn valid(kind: Kind, rng: &mut Rng) -> Json {
    match kind {
        Kind::Id | Kind::Reference => rng.u64(..).to_string().into(),
        Kind::Text => format!("₹ {}", rng.alphabetic()).into(),
        Kind::Choice(choices) => choices.values[0].into(),
        Kind::Amount => format!("{}.{:02}", rng.u64(1..), rng.u8(..100)).into(),
        Kind::Time => format!("2026-03-02T11:04:{:02}+05:30", rng.u8(..60)).into(),
        Kind::Int => rng.u16(..).into(),
        Kind::Bool => rng.bool().into(),
        Kind::Tags | Kind::Any => json!({ "ownKey": "NA" }),
        Kind::Record(shape) | Kind::RecordOrText(shape) => {
            shape.fields.iter().map(|field| (field.name, valid(field.kind, rng))).collect()
        }
        Kind::List(item) => json!([valid(*item, rng)]),
    }
}

fn probes() -> [Json; 15] {
    let strings = ["", "NA", "null", "word", "7"].map(Json::from);
    let others = json!([null, true, false, 1, 7, -2.5, [], [[]], {}, { "ownKey": 1 }]);
    let all: Vec<_> = strings.into_iter().chain(others.as_array().unwrap().clone()).collect();
    all.try_into().unwrap()
}

/// What a probe is read as, and whether it draws a warning.
fn reading(kind: Kind, sent: &Json) -> (Json, bool) {
    let text = sent.as_str().map_or_else(|| sent.to_string(), str::to_owned);
    let is_placeholder = matches!(sent.as_str(), Some("" | "NA" | "null"));
    let value = match (kind, sent) {
        (_, Json::Null) => Json::Null,
        (Kind::Text | Kind::Any, Json::Number(_)) => text.into(),
        (Kind::Any | Kind::Tags, Json::Object(members)) => {
            members.iter().map(|(key, value)| (key, value.to_string())).collect()
        }
        (Kind::Any, _) | (Kind::Text | Kind::Reference | Kind::Choice(_), Json::String(_)) => {
            sent.clone()
        }
        _ if is_placeholder => Json::Null,
        (Kind::Id | Kind::RecordOrText(_), Json::String(_)) => sent.clone(),
        (Kind::Id | Kind::Reference, _) if sent.is_u64() => text.into(),
        (Kind::Amount, _) if text == "-2.5" => "-2.50".into(),
        (Kind::Amount, _) if text == "1" || text == "7" => format!("{text}.00").into(),
        (Kind::Int, _) if text == "1" || text == "7" => text.parse().unwrap(),
        (Kind::Bool, Json::Bool(_)) => sent.clone(),
        (Kind::Bool, _) if text == "1" => true.into(),
        (Kind::List(Kind::Text), Json::String(_)) => json!([sent]),
        (Kind::List(_), Json::Array(items)) => return (json!([]), !items.is_empty()),
        (Kind::Record(shape) | Kind::RecordOrText(shape), Json::Object(members))
            if shape.fields.iter().all(|field| !field.is_required) =>
        {
            let declared = shape.fields.iter().map(|field| (field.name, Json::Null));
            declared.chain(members.iter().map(|_| ("own_key", "1".into()))).collect()
        }
        _ => return (Json::Null, true),
    };
    (value, false)
}

/// A field, with the way to it as a JSON pointer and as a warning spells it.
struct Place {
    field: &'static Field,
    shape: &'static Shape,
    parent: String,
    path: String,
}

fn places(shape: &'static Shape, parent: &str, path: &str) -> Vec<Place> {
    let mut all = Vec::new();
    for field in shape.fields {
        let (pointer, path) =
            (format!("{parent}/{}", field.name), format!("{path}.{}", field.name));
        all.extend(match field.kind {
            Kind::Record(inner) | Kind::RecordOrText(inner) => places(inner, &pointer, &path),
            Kind::List(Kind::Record(inner)) => {
                places(inner, &format!("{pointer}/0"), &format!("{path}[0]"))
            }
            _ => Vec::new(),
        });
        all.push(Place { field, shape, parent: parent.into(), path });
    }
    all
}

impl Place {
    fn siblings<'a>(&self, payload: &'a mut Json) -> &'a mut Map<String, Json> {
        payload.pointer_mut(&self.parent).unwrap().as_object_mut().unwrap()
    }
}

/// The signature has its own tests; this is the reading that follows it.
fn read(declared: &EventType, payload: &Json) -> Option<Event> {
    let sends = |source: &&Source| events_of(**source).any(|event| event.index == declared.index);
    let source = *Source::ALL.iter().find(sends).unwrap();
    let mut body =
        if declared.family.is_flat() { payload.clone() } else { json!({ "data": payload }) };
    match declared.family.type_keys().first() {
        Some(key) => body[key] = declared.name.into(),
        None => body = respelt_keys(&body, camel_case),
    }
    let event = restore(source, body.to_string().as_bytes(), Delivery::default());
    // A scheme that signs flat values has no message for a nested one.
    let signs_flat_values = declared.family.is_flat() && source != Source::Partner;
    let is_nested = payload.as_object().unwrap().values().any(|v| v.is_object() || v.is_array());
    assert_eq!(event.is_err(), signs_flat_values && is_nested, "{body}");
    event.ok()
}

fn camel_case(name: &str) -> String {
    let mut words = name.split('_');
    let first = words.next().unwrap().to_owned();
    words.fold(first, |name, word| name + &word[..1].to_uppercase() + &word[1..])
}

fn respelt_keys(object: &Json, respell: fn(&str) -> String) -> Json {
    object.as_object().unwrap().iter().map(|(key, value)| (respell(key), value.clone())).collect()
}

/// Each event with a payload that sets every field, and each place in that payload.
fn for_every_field(check: impl Fn(&'static EventType, &Json, &Place)) {
    let mut rng = Rng::with_seed(3);
    // A pending payment is read as the type that it was sent as.
    for declared in EVENTS.iter().filter(|declared| declared.sent_name() == declared.name) {
        let payload = valid(Kind::Record(declared.shape), &mut rng);
        let event = read(declared, &payload).unwrap();
        assert_eq!((event.event_type(), event.warnings()), (declared.name, &[][..]));
        assert_eq!(data(&event), payload);
        for place in places(declared.shape, "", "data") {
            check(declared, &payload, &place);
        }
    }
}

/// Where older versions have a field, from which it is filled in when it has no value.
fn stand_in(declared: &EventType, place: &Place, sent: Option<&Json>) -> Option<String> {
    let twin = place.field.other_names.iter().find(|name| place.shape.position(name).is_some());
    match (declared.name, place.path.as_str()) {
        ("REFUND_STATUS_WEBHOOK", "data.terminal_details") if sent.is_none_or(Json::is_null) => {
            Some("/refund/terminal_details".into())
        }
        _ => twin.map(|twin| format!("{}/{twin}", place.parent)),
    }
}

fn check(declared: &EventType, payload: &Json, place: &Place, sent: Option<&Json>) {
    let (name, mut changed, mut expected) = (place.field.name, payload.clone(), payload.clone());
    match sent {
        Some(sent) => place.siblings(&mut changed).insert(name.into(), sent.clone()),
        None => place.siblings(&mut changed).remove(name),
    };
    let Some(event) = read(declared, &changed) else { return };
    let (mut value, is_warned) = reading(place.field.kind, sent.unwrap_or(&Json::Null));
    if let (Json::Null, Some(pointer)) = (&value, stand_in(declared, place, sent)) {
        value = payload.pointer(&pointer).unwrap().clone();
    }
    let case = format!("{} {} = {sent:?}: {:?}", declared.name, place.path, event.warnings());
    let names_the_path = |warning: &String| {
        warning.strip_prefix(&place.path).is_some_and(|rest| rest.starts_with([':', '.', '[']))
    };
    assert!(event.warnings().iter().all(names_the_path), "{case}");
    if place.field.is_required && (value.is_null() || value == "") {
        assert_eq!(
            (event.event_type(), event.raw_type().is_some()),
            ("UNKNOWN", !declared.family.type_keys().is_empty()),
            "{case}"
        );
        assert!(!event.warnings().is_empty(), "{case}");
        assert_eq!(leaves(&data(&event)), leaves(&changed), "{case}");
    } else {
        place.siblings(&mut expected).insert(name.into(), value);
        assert_eq!(event.event_type(), declared.name, "{case}");
        assert_eq!(event.warnings().len(), usize::from(is_warned), "{case}");
        assert_eq!(data(&event), expected, "{case}");
    }
}

/// Each scalar as text, under its path in no particular case.
fn leaves(value: &Json) -> Vec<String> {
    let under = |key: &str, value| {
        let key = key.replace('_', "").to_lowercase();
        leaves(value).into_iter().map(move |leaf| format!("{key}/{leaf}"))
    };
    let mut all: Vec<_> = match value {
        Json::Object(members) => {
            members.iter().flat_map(|(key, value)| under(key, value)).collect()
        }
        Json::Array(items) => items.iter().flat_map(|item| under("*", item)).collect(),
        Json::String(text) => vec![text.clone()],
        _ => vec![value.to_string()],
    };
    all.sort();
    all
}

#[test]
fn a_wrong_type_a_null_or_an_absence_is_never_refused_or_silently_wrong() {
    let probes = probes();
    for_every_field(|declared, payload, place| {
        for sent in probes.iter().map(Some).chain([None]) {
            // These have rules of their own, tested with incidents, schemes and successes.
            let is_odd_payment = declared.name == "PAYMENT_SUCCESS_WEBHOOK"
                && place.path == "data.payment.payment_status"
                && sent.is_some_and(|sent| !sent.is_null() && sent != "");
            let is_flat_alert = place.path == "data.incident" && sent.is_none_or(Json::is_null);
            let is_recut = declared.name == "PAYMENT_NOTIFICATION"
                && place.field.name == "reference_id"
                && sent == Some(&json!("word"));
            if !is_flat_alert && !is_recut && !is_odd_payment {
                check(declared, payload, place, sent);
            }
        }
    });
}

#[test]
fn every_other_spelling_of_a_name_gives_the_same_event() {
    for_every_field(|declared, payload, place| {
        let own = |name: &&&str| place.shape.position(name).is_none();
        let names = place.field.other_names.iter().filter(own).chain([&place.field.name]);
        for name in names.flat_map(|name| [name.to_string(), camel_case(name)]) {
            // Subscriptions v1 signs only names that start with `cf_`.
            let is_prefixed = declared.family.type_keys() == ["cf_event"];
            let name = if is_prefixed {
                format!("cf_{}", camel_case(&place.field.name[3..]))
            } else {
                name
            };
            let mut changed = payload.clone();
            let value = place.siblings(&mut changed).remove(place.field.name).unwrap();
            place.siblings(&mut changed).insert(name.clone(), value);
            let event = read(declared, &changed).unwrap();
            assert_eq!((&data(&event), event.warnings()), (payload, &[][..]), "{name}");
        }
    });
}

#[test]
fn a_new_field_in_any_object_passes_through_with_no_warning() {
    for_every_field(|declared, payload, place| {
        let is_first = place.shape.position(place.field.name) == Some(0);
        if is_first && declared.name != "PAYMENT_NOTIFICATION" {
            let (mut changed, mut expected) = (payload.clone(), payload.clone());
            place.siblings(&mut changed).insert("cf_newField".into(), u64::MAX.into());
            place
                .siblings(&mut expected)
                .insert("cf_new_field".into(), u64::MAX.to_string().into());
            let event = read(declared, &changed).unwrap();
            assert_eq!((data(&event), event.warnings()), (expected, &[][..]));
        }
    });
}
