//! The table that an event's declaration becomes.

#![allow(missing_docs)]

use super::family::Family;
use crate::value::Value;
use crate::value::shape::Shape;

/// An older layout of an event, which is given the members of the current one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum OlderLayout {
    TerminalInRefund,
    FlatIncident,
}

/// How an event's shape is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// From a published or logged body, or a field table.
    Documented,
    /// From a sibling of the same shape, or from third-party code.
    Inferred,
}

/// What `event.key` adds to the id. Paths are as in an identity, with spaces between.
#[derive(Debug)]
pub enum Key {
    /// Nothing, as the id can happen only once.
    Id,
    /// Only what marks another movement of money, because a second run books twice.
    Success(&'static str),
    /// The event's time and the fields that can change, because a loss is the greater harm.
    Change(&'static str),
    /// For a type that reports either outcome: the key of a success, and that of the rest.
    ByStatus(&'static Status, &'static Key, &'static Key),
}

/// An event's own status.
#[derive(Debug)]
pub struct Status {
    pub path: &'static str,
    /// The values that a success has, with spaces between.
    pub successes: &'static str,
}

impl Status {
    pub(crate) fn text<'a>(&self, data: Value<'a>) -> &'a str {
        self.path.split('.').fold(data, Value::get).as_str().unwrap_or_default()
    }

    /// Whether the payment is held for a review of its risk.
    pub(crate) fn is_flagged(&self, data: Value<'_>) -> bool {
        self.text(data).eq_ignore_ascii_case("FLAGGED")
    }

    pub(crate) fn is_success(&self, text: &str) -> bool {
        self.successes.split(' ').any(|success| success.eq_ignore_ascii_case(text))
    }
}

#[derive(Debug)]
pub struct EventType {
    /// The place in `EVENTS`.
    pub index: usize,
    /// The name of the Rust variant; other languages add `Event`.
    #[cfg(feature = "testing")]
    pub variant: &'static str,
    pub family: Family,
    pub name: &'static str,
    pub other_names: &'static [&'static str],
    pub shape: &'static Shape,
    /// The paths in `data` that make up `event.id`. `@time` is the envelope's `event_time`, `@body`
    /// a hash of the signed bytes, and `*` each item of a list. When a part is missing the id takes
    /// that hash too, unless the part ends in `?`.
    pub identity: &'static [&'static str],
    pub key: &'static Key,
    /// For a success type, the status that must not say otherwise.
    pub status: Option<&'static Status>,
    pub basis: Basis,
    pub(crate) older_layout: Option<OlderLayout>,
    #[cfg(feature = "testing")]
    pub doc: &'static str,
    /// Paths whose example differs from the field's own.
    #[cfg(feature = "testing")]
    pub examples: &'static [(&'static str, &'static str)],
}
