//! The tables that describe an object's fields.

#![allow(missing_docs)]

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
