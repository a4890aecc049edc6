//! Format 1 of an inbox entry's row. Python and JavaScript, old releases and new, share the rows.

use super::setup::Setup;
use super::store::NOTE_PREFIX;
use crate::body::{self, Tape, Token};
use crate::catalogue::source::Source;
use crate::event::{Delivery, Event, Origin};
use crate::verify::restore::restore;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

/// A spare key is the source, a space, and this much of the end of the key.
const SPARE_KEY_TAIL: usize = 170;
const LONGEST_CLASS_NAME: usize = 100;

/// In the order in which the operations `entry`, `entries` and `due` give them.
pub const ENTRY_COLUMNS: [&str; 8] =
    ["event_key", "event_type", "body", "delivery", "attempts", "received_at", "due_at", "note"];
pub const SUMMARY_COLUMNS: [&str; 4] = ["note", "waiting", "dead", "oldest_ms"];

/// The columns of a row that need more than a change of type.
#[derive(Debug, Clone, Copy)]
pub struct Row<'a> {
    pub event_key: &'a str,
    pub body: &'a str,
    pub delivery: &'a str,
    pub note: &'a str,
    pub received_at_ms: i64,
}

#[derive(Debug)]
pub struct Entry<'a> {
    /// It is the event's `key`, unless a release that read the event otherwise saved it.
    pub key: &'a str,
    /// Read afresh from the saved body. `None` if the row is damaged.
    pub event: Option<Event>,
    pub reason: Option<&'a str>,
    /// The class of the last error.
    pub error: Option<&'a str>,
    pub needs_own_handler: bool,
    pub has_outlived_marks: bool,
}

impl<'a> Row<'a> {
    pub fn read(self, setup: &Setup, now_ms: i64) -> Entry<'a> {
        let (source, (reason, error)) = (setup.source(), read_note(self.note));
        let unspared = self.event_key.strip_prefix(source.as_str());
        let saved = read_delivery(self.delivery).and_then(|(delivery, needs_own_handler)| {
            let body = STANDARD.decode(self.body).ok()?;
            Some((restore(source, &body, delivery).ok()?, needs_own_handler))
        });
        Entry {
            key: unspared.and_then(|key| key.strip_prefix(' ')).unwrap_or(self.event_key),
            needs_own_handler: matches!(saved, Some((_, true))),
            has_outlived_marks: now_ms.saturating_sub(self.received_at_ms) > setup.ttl_ms,
            event: saved.map(|(event, _)| event),
            reason,
            error,
        }
    }
}

/// An entry has this key if another source's entry has its own.
pub(super) fn spare_key(source: Source, key: &str) -> String {
    let tail = key.get(key.len().saturating_sub(SPARE_KEY_TAIL)..).unwrap_or(key);
    [source.as_str(), " ", tail].concat()
}

pub(super) fn write_body(body: &[u8]) -> String {
    STANDARD.encode(body)
}

/// JSON in ASCII alone, which a database of any encoding can hold.
pub(super) fn write_delivery(delivery: &Delivery, needs_own_handler: bool) -> String {
    let mut json = String::new();
    for unit in serde_json::to_string(delivery).unwrap_or_default().encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte @ b' '..=b'~') => json.push(byte.into()),
            _ => json.push_str(&format!("\\u{unit:04x}")),
        }
    }
    if needs_own_handler {
        json.pop();
        json.push_str(",\"own_handler\":true}");
    }
    json
}

/// The delivery, and whether the entry needs a handler for its own type.
fn read_delivery(json: &str) -> Option<(Delivery, bool)> {
    let (text, tape) = body::parse(json.as_bytes()).ok()?.into_text();
    let member = |name: &str| {
        tape.children(Tape::ROOT).map(|(_, item)| item).find(|item| item.key.of(&text) == name)
    };
    // The outer `None` is a member that is missing or of another type, and the inner one is null.
    let nullable = |name, token| match member(name)? {
        item if item.token == token => Some(Some(item.text.of(&text))),
        item => (item.token == Token::Null).then_some(None),
    };
    let integer = |name| nullable(name, Token::Number)?.map(str::parse::<i64>).transpose().ok();
    let origin = nullable("origin", Token::String)??;
    let delivery = Delivery {
        timestamp_ms: integer("timestamp_ms")?,
        secret_index: integer("secret_index")??.try_into().ok()?,
        attempt: integer("attempt")?.map(u32::try_from).transpose().ok()?,
        version: nullable("version", Token::String)?.map(String::from),
        idempotency_key: nullable("idempotency_key", Token::String)?.map(String::from),
        origin: Origin::ALL.iter().copied().find(|known| known.as_str() == origin)?,
    };
    Some((delivery, member("own_handler").is_some_and(|item| item.token == Token::True)))
}

pub(super) fn write_note(reason: &str, error_class: &str) -> String {
    let plain = error_class.chars().filter(|one| one.is_ascii_alphanumeric() || *one == '_');
    [NOTE_PREFIX, reason, " ", &plain.take(LONGEST_CLASS_NAME).collect::<String>()].concat()
}

/// The reason, and the error's class.
fn read_note(note: &str) -> (Option<&str>, Option<&str>) {
    let note = note.strip_prefix(NOTE_PREFIX).unwrap_or(note);
    let (reason, error) = note.split_once(' ').unwrap_or((note, ""));
    let [reason, error] = [reason, error].map(|word| Some(word).filter(|word| !word.is_empty()));
    (reason, error)
}

/// How many entries are in each state.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Summary {
    pub waiting: i64,
    pub dead: i64,
    pub oldest_ms: Option<i64>,
    pub reasons: Vec<(String, i64)>,
}

impl Summary {
    /// Takes a row of the operation `summary`.
    pub fn add(&mut self, note: &str, [waiting, dead, oldest_ms]: [i64; 3]) {
        self.waiting += waiting;
        self.dead += dead;
        self.oldest_ms = self.oldest_ms.max(Some(oldest_ms));
        let Some(reason) = read_note(note).0 else { return };
        match self.reasons.iter_mut().find(|(known, _)| known == reason) {
            Some((_, count)) => *count += waiting + dead,
            None => self.reasons.push((reason.into(), waiting + dead)),
        }
    }
}
