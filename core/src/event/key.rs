//! Gives an event its id and its keys. People store these, so no output here may ever change.

use super::identity::{self, Evidence, MAX_LENGTH, push_hash, push_part};
use super::{Event, twin};
use crate::body::{self, Document, Position, Tape, Token};
use crate::catalogue::EventType;
use crate::catalogue::declaration::Key;
use crate::catalogue::source::BodyScheme;
use crate::value::tree::Slots;
use crate::value::{Value, amount};
use std::sync::OnceLock;

/// The hex digits that stand for what a key adds. A hash keeps a bank's words out of the logs.
const DIGITS: usize = 32;

/// An event's keys. Many callers need none, so each is made when it is first asked for.
#[derive(Clone, Default)]
pub(crate) struct Keys {
    /// The type as sent and its data, even if the status made the event `UNKNOWN`.
    typed: Option<(&'static EventType, Slots)>,
    /// What an older scheme signed.
    message: Option<Vec<u8>>,
    /// Whether the id has a hash of the body's bytes, spacing and all.
    hashes_body: bool,
    /// The id that this body had while its type was not known, or that its webhook may have had.
    former_id: Option<String>,
    own: OnceLock<Option<String>>,
    shared: OnceLock<Option<String>>,
}

impl Event {
    /// The id is that of the type as sent, whatever the status made of the event.
    pub(crate) fn identify(&mut self) {
        let signed: &[&[u8]] = match &self.keys.message {
            Some(message) => &[self.type_text().as_bytes(), b"\n", message],
            None => &[self.raw()],
        };
        let (id, is_hash) = match self.keys.typed {
            Some((declared, data)) => {
                let (event_time, merchant_id) = (self.signed_time(), self.merchant_id());
                let evidence = Evidence { signed, event_time, merchant_id };
                identity::typed(declared, Value::Object(self.tree.object(data)), &evidence)
            }
            None => (identity::unknown(signed), true),
        };
        let unknown_id = (self.declaration)
            .filter(|declared| declared.was_unknown(self.type_text()))
            .map(|_| identity::unknown(signed));
        self.keys.hashes_body = is_hash && self.keys.message.is_none();
        self.id = id;
        self.keys.former_id = unknown_id.or_else(|| twin::id_without_last_part(self));
    }

    fn is_envelope_signed(&self) -> bool {
        self.source.body_scheme() != Some(BodyScheme::DataValues)
    }

    fn signed_time(&self) -> Value<'_> {
        if self.is_envelope_signed() { self.tree.value(self.event_time) } else { Value::Null }
    }

    /// Anyone can respell an unsigned type, which must not give a replay a new id.
    fn type_text(&self) -> &str {
        match self.keys.typed {
            Some((declared, _)) if !self.is_envelope_signed() => declared.name,
            _ => self.raw_type().unwrap_or_default(),
        }
    }
}

impl Keys {
    pub fn new(typed: Option<(&'static EventType, Slots)>, message: Option<Vec<u8>>) -> Self {
        Self { typed, message, ..Self::default() }
    }

    /// `None` where the key is the id.
    pub fn own(&self, event: &Event) -> Option<&str> {
        let make = || {
            if self.hashes_body {
                self.of_content(event).filter(|key| *key != event.id)
            } else {
                self.of_occurrence(event)
            }
        };
        self.own.get_or_init(make).as_deref()
    }

    pub fn former<'a>(&'a self, event: &'a Event) -> Option<&'a str> {
        self.former_id.as_deref().or_else(|| self.own(event).map(|_| event.id()))
    }

    pub fn shared(&self, event: &Event) -> Option<&str> {
        let make = || {
            let Some(message) = self.message.as_deref() else {
                return twin::id_in_api(event).filter(|_| self.own(event).is_none());
            };
            // Events can differ in nothing but a type that the message leaves out.
            let unsigned_type = if event.is_envelope_signed() { "" } else { event.type_text() };
            let mut key = ["signed:", event.source.as_str(), ":"].concat();
            push_hash(&mut key, &[unsigned_type.as_bytes(), b"\n", message]);
            Some(key)
        };
        self.shared.get_or_init(make).as_deref()
    }

    /// The id, `~` and a hash of what tells two occurrences apart. No id holds a `~`, so one
    /// occurrence's mark is never taken for an earlier release's mark of another.
    fn of_occurrence(&self, event: &Event) -> Option<String> {
        let (declared, data) = self.typed?;
        let data = Value::Object(event.tree.object(data));
        let mut rule = declared.key;
        if let Key::ByStatus(status, success, rest) = rule {
            rule = if status.is_success(status.text(data)) { success } else { rest };
        }
        let (paths, has_time) = match (rule, declared.status) {
            // A contradicted success must leave the real one's key free.
            (_, Some(status)) if event.declaration.is_none() => (status.path, true),
            // A flagged payment was released as one of those, and keeps that key.
            (_, Some(status)) if status.is_flagged(data) && declared.while_pending().is_some() => {
                (status.path, true)
            }
            (Key::Success(paths), _) => (*paths, false),
            (Key::Change(paths), _) => (*paths, true),
            _ => return None,
        };
        let mut parts = event.id.clone();
        if has_time {
            parts.push('~');
            push_part(&mut parts, event.signed_time(), "");
        }
        for path in paths.split(' ').filter(|path| !path.is_empty()) {
            parts.push(':');
            push_part(&mut parts, data, path);
        }
        let mut key = event.id.clone();
        key.truncate(MAX_LENGTH - 1 - DIGITS);
        key.push('~');
        let length = key.len() + DIGITS;
        push_hash(&mut key, &[parts.as_bytes()]);
        key.truncate(length);
        Some(key)
    }

    /// Where no known field will do: a hash of all that the body says, however it is spelt.
    fn of_content(&self, event: &Event) -> Option<String> {
        let mut content = Vec::new();
        write_plainly(&mut content, &body::parse(event.raw()).ok()?, Tape::ROOT);
        let Some((declared, _)) = self.typed else { return Some(identity::unknown(&[&content])) };
        let mut key = [declared.family.id_prefix(), ":", declared.name, "~"].concat();
        push_hash(&mut key, &[&content]);
        Some(key)
    }
}

/// JSON with no spaces, the fewest escapes, and each number as its shortest decimal.
fn write_plainly(out: &mut Vec<u8>, document: &Document, position: Position) {
    let item = document.tape.item(position);
    let [opener, closer] = match item.token {
        Token::Object => *b"{}",
        Token::Array => *b"[]",
        Token::String => return write_text(out, document.bytes(item.text)),
        _ => {
            let sent = document.bytes(item.text);
            let decimal = str::from_utf8(sent).ok().and_then(amount::canonical);
            let shortest =
                decimal.as_ref().map(|it| it.trim_end_matches('0').trim_end_matches('.'));
            return out.extend_from_slice(shortest.map_or(sent, str::as_bytes));
        }
    };
    out.push(opener);
    for (index, (child, member)) in document.tape.children(position).enumerate() {
        if index > 0 {
            out.push(b',');
        }
        if item.token == Token::Object {
            write_text(out, document.bytes(member.key));
            out.push(b':');
        }
        write_plainly(out, document, child);
    }
    out.push(closer);
}

fn write_text(out: &mut Vec<u8>, text: &[u8]) {
    out.push(b'"');
    for byte in text {
        if matches!(byte, b'"' | b'\\') {
            out.push(b'\\');
        }
        out.push(*byte);
    }
    out.push(b'"');
}
