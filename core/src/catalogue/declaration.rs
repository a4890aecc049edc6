//! The table that an event's declaration becomes.

#![allow(missing_docs)]

use super::family::Family;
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
    pub basis: Basis,
    pub(crate) older_layout: Option<OlderLayout>,
    #[cfg(feature = "testing")]
    pub doc: &'static str,
    /// Paths whose example differs from the field's own.
    #[cfg(feature = "testing")]
    pub examples: &'static [(&'static str, &'static str)],
}
