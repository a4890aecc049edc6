//! Warnings, which hold a path and never a value.

use crate::value::shape::Kind;
use std::fmt;

/// Bounds the memory that a long list of bad items can take.
const MAX_WARNINGS: usize = 256;

/// The way from the envelope to a value. It is turned into text only for a warning.
#[derive(Clone, Copy)]
pub(super) enum Path<'a> {
    Root(&'static str),
    Field(&'a Path<'a>, &'static str),
    Index(&'a Path<'a>, usize),
    /// A key that the sender chose.
    Key(&'a Path<'a>, &'a str),
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root(name) => f.write_str(name),
            Self::Field(parent, name) => write!(f, "{parent}.{name}"),
            Self::Index(parent, index) => write!(f, "{parent}[{index}]"),
            Self::Key(parent, key) => {
                let plain = |c: char| {
                    if c.is_ascii_alphanumeric() || c == '_' || c == '-' { c } else { '?' }
                };
                write!(f, "{parent}.{}", key.chars().take(64).map(plain).collect::<String>())
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Warnings(pub Vec<String>);

impl Warnings {
    #[cold]
    pub fn add(&mut self, path: &Path<'_>, problem: &str) {
        if self.0.len() < MAX_WARNINGS {
            self.0.push(format!("{path}: {problem}"));
        } else if self.0.len() == MAX_WARNINGS {
            self.0.push("data: further warnings are left out".into());
        }
    }

    #[cold]
    pub fn unreadable(&mut self, path: &Path<'_>, kind: Kind) {
        self.add(
            path,
            match kind {
                Kind::Id | Kind::Reference => "expected an id",
                Kind::Text | Kind::Choice(_) | Kind::Any => "expected text",
                Kind::Amount => "expected an amount",
                Kind::Time => "expected a time",
                Kind::Int => "expected a whole number",
                Kind::Bool => "expected true or false",
                Kind::Tags | Kind::Record(_) => "expected an object",
                Kind::RecordOrText(_) => "expected an object or text",
                Kind::List(_) => "expected a list",
            },
        );
    }
}
