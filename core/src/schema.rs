//! The tables that the catalogue's declarations become.

#![allow(missing_docs)]

use crate::family::Family;
use crate::read::Reshape;

/// How a field is read.
#[derive(Debug, Clone, Copy)]
pub enum Kind {
    /// Issued by Cashfree or a bank; a placeholder means null.
    Id,
    /// Chosen by the merchant, for whom `NA` may be a real value.
    Reference,
    Text,
    Choice(&'static Choices),
    Amount,
    Time,
    Int,
    Bool,
    /// Text under keys that the merchant chose.
    Tags,
    /// Any JSON, with its keys as sent.
    Any,
    Record(&'static Shape),
    /// An object in newer versions, a name in older ones.
    RecordOrText(&'static Shape),
    List(&'static Kind),
}

/// The known values of an open enum.
#[derive(Debug)]
pub struct Choices {
    pub name: &'static str,
    pub values: &'static [&'static str],
}

#[derive(Debug)]
pub struct Field {
    pub name: &'static str,
    /// Spellings that differ from `name` by more than camelCase. If one is a field too, it gives
    /// this one its value when none was sent.
    pub other_names: &'static [&'static str],
    pub kind: Kind,
    pub is_required: bool,
    /// The value in a sample: a scalar's text, or JSON in which `{}` stands for a record with its
    /// own examples. A field with no example, or `null`, has no value, unless it is a required record.
    #[cfg(feature = "testing")]
    pub example: Option<&'static str>,
}

/// An object with declared fields.
#[derive(Debug)]
pub struct Shape {
    pub name: &'static str,
    #[cfg(feature = "testing")]
    pub doc: &'static str,
    pub fields: &'static [Field],
}

impl Shape {
    pub fn position(&self, name: &str) -> Option<usize> {
        self.fields.iter().position(|field| field.name == name)
    }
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
    pub(crate) reshape: Option<Reshape>,
    #[cfg(feature = "testing")]
    pub doc: &'static str,
    /// Paths whose example differs from the field's own.
    #[cfg(feature = "testing")]
    pub examples: &'static [(&'static str, &'static str)],
}
