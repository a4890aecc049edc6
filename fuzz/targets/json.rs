//! The JSON scanner against serde_json: the same bodies accepted, with the same values.

#![no_main]

use cashfree_webhooks::{Source, Value};
use cashfree_webhooks_fuzz::{check_event, read};
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::Value as Json;
use serde_json::value::RawValue;
use std::fmt;

const MAX_DEPTH: usize = 64;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // Under a name that ends in `_tags`, keys stay as sent.
    let body = [br#"{"data":{"fuzz_tags":"#, input, b"}}"].concat();
    let (strict_body, depth) = strict(&body);
    let is_valid = serde_json::from_str::<&RawValue>(&strict_body).is_ok() && depth <= MAX_DEPTH;
    let event = read(Source::Payments, &body);
    assert_eq!(event.is_ok(), is_valid);
    let Ok(event) = event else { return };
    check_event(&event, &body);
    if let Ok(raw) = serde_json::from_str(&strict(input).0) {
        let ours = Value::Object(event.fields()).get("fuzz_tags");
        assert_eq!(serde_json::to_value(ours).unwrap(), expected(raw));
    }
});

/// Mends broken UTF-8 and raw control characters, which only we allow, and measures the depth.
fn strict(body: &[u8]) -> (String, usize) {
    let mut mended = String::new();
    let (mut in_string, mut is_escaped, mut depth, mut deepest) = (false, false, 0_usize, 0);
    for character in String::from_utf8_lossy(body).chars() {
        match character {
            _ if is_escaped => is_escaped = false,
            '\\' if in_string => is_escaped = true,
            '"' => in_string = !in_string,
            '\0'..' ' if in_string => {
                mended += &format!("\\u{:04x}", u32::from(character));
                continue;
            }
            '{' | '[' if !in_string => depth += 1,
            '}' | ']' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
        mended.push(character);
    }
    (mended, deepest)
}

/// A value as serde_json reads it, with each number as its text.
fn expected(raw: &RawValue) -> Json {
    let text = raw.get();
    let mut parser = serde_json::Deserializer::from_str(text);
    match text.as_bytes()[0] {
        b'{' => parser.deserialize_map(Lenient).unwrap(),
        b'"' => parser.deserialize_bytes(Lenient).unwrap(),
        b'[' => serde_json::from_str::<Vec<_>>(text).unwrap().into_iter().map(expected).collect(),
        b'n' | b't' | b'f' => serde_json::from_str(text).unwrap(),
        _ => text.into(),
    }
}

/// Takes strings as bytes, in which serde_json lets half a surrogate pair through.
struct Lenient;

impl<'de> Visitor<'de> for Lenient {
    type Value = Json;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or a string")
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Json, E> {
        let mut bytes = bytes.to_vec();
        while let Some(at) = bytes.windows(2).position(|pair| matches!(pair, [0xed, 0xa0..=0xbf])) {
            bytes[at..at + 3].copy_from_slice("\u{fffd}".as_bytes());
        }
        Ok(String::from_utf8(bytes).unwrap().into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Json, A::Error> {
        let mut object = serde_json::Map::new();
        while let Some((key, value)) = map.next_entry()? {
            object.insert(expected(key).as_str().unwrap().into(), expected(value));
        }
        Ok(object.into())
    }
}
