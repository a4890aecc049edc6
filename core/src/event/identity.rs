//! Builds `event.id`. People store these, so no output of this file may ever change.

use crate::catalogue::EventType;
use crate::value::Value;
use crate::value::time::Time;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use sha2::{Digest, Sha256};
use std::fmt::Write;

pub(super) const MAX_LENGTH: usize = 200;

/// Escaping the separators keeps `a:b` + `c` apart from `a` + `b:c`.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'_').remove(b'-').remove(b'.');

/// Stands in an identity for the envelope's `event_time`.
const EVENT_TIME: &str = "@time";

/// Stands in an identity for a hash of the signed bytes, where no known field will do.
const BODY_HASH: &str = "@body";

/// What an id is made from, beside the data.
pub(super) struct Evidence<'a> {
    /// The signed bytes: the body, or an older scheme's message.
    pub signed: &'a [&'a [u8]],
    /// Null when it is missing or unsigned.
    pub event_time: Value<'a>,
    pub merchant_id: Option<&'a str>,
}

pub(super) fn unknown(signed: &[&[u8]]) -> String {
    let mut id = String::from("unknown:");
    push_hash(&mut id, signed);
    id
}

/// The id, and whether it hashes the signed bytes.
pub(super) fn typed(event: &EventType, data: Value<'_>, evidence: &Evidence<'_>) -> (String, bool) {
    let mut id = String::with_capacity(96);
    id.extend([event.family.id_prefix(), ":", event.name]);
    let prefix_length = id.len();
    let mut is_ambiguous = false;
    for path in event.identity {
        id.push(':');
        let (path, is_optional) =
            path.strip_suffix('?').map_or((*path, false), |path| (path, true));
        let is_present = match path {
            EVENT_TIME => push_part(&mut id, evidence.event_time, ""),
            BODY_HASH => false,
            _ => push_part(&mut id, data, path),
        };
        is_ambiguous |= !is_present && !is_optional;
    }
    // Without a part that tells events apart, only an exact copy is safely a duplicate.
    if is_ambiguous {
        id.push('#');
        push_hash(&mut id, evidence.signed);
    }
    if let Some(merchant_id) = evidence.merchant_id {
        id.push('@');
        id.extend(utf8_percent_encode(merchant_id, ESCAPED));
    }
    if id.len() > MAX_LENGTH {
        let parts = id.split_off(prefix_length);
        id.push('#');
        push_hash(&mut id, &[parts.as_bytes()]);
    }
    (id, is_ambiguous)
}

/// Appends the value at `path`, and says whether there was one.
pub(super) fn push_part(id: &mut String, value: Value<'_>, path: &str) -> bool {
    if !path.is_empty() {
        let (name, rest) = split_path(path);
        let Value::List(items) = value else { return push_part(id, value.get(name), rest) };
        for item in items.iter() {
            push_part(id, item, rest);
            id.push(',');
        }
        return true;
    }
    match value {
        Value::Time(time) => push_instant(id, time),
        Value::Int(number) => id.push_str(&number.to_string()),
        _ => match value.as_str() {
            Some(text) if !text.is_empty() => id.extend(utf8_percent_encode(text, ESCAPED)),
            _ => return false,
        },
    }
    true
}

/// `split_once` sets up a searcher, which takes longer than a walk over so short a text.
fn split_path(path: &str) -> (&str, &str) {
    let dot = path.bytes().position(|byte| byte == b'.');
    dot.and_then(|dot| path.get(..dot).zip(path.get(dot + 1..))).unwrap_or((path, ""))
}

/// Epoch milliseconds, so that spellings of one instant agree; `L` marks a time with no offset.
fn push_instant(id: &mut String, time: Time<'_>) {
    if let Some(parts) = time.parts() {
        id.push_str(&parts.epoch_ms().to_string());
        if parts.offset_minutes.is_none() {
            id.push('L');
        }
    }
}

pub(super) fn push_hash(id: &mut String, parts: &[&[u8]]) {
    for byte in parts.iter().fold(Sha256::new(), Sha256::chain_update).finalize() {
        let _ = write!(id, "{byte:02x}");
    }
}
