//! A sample's values, whose numbers are text.

use std::fmt;

#[derive(Debug, Clone, Default)]
pub(super) enum Json {
    /// A field that is left out.
    #[default]
    Absent,
    Null,
    /// A number or a boolean.
    Bare(String),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn has_value(&self) -> bool {
        !matches!(self, Self::Absent | Self::Null)
    }

    /// Runs `change` on a member, which is added if need be. A value that is no object becomes one.
    pub fn with_member<T>(&mut self, name: &str, change: impl FnOnce(&mut Self) -> T) -> T {
        let mut members = match std::mem::take(self) {
            Self::Object(members) => members,
            _ => Vec::new(),
        };
        let result = match members.iter_mut().find(|(key, _)| key == name) {
            Some((_, value)) => change(value),
            None => {
                let mut value = Self::Absent;
                let result = change(&mut value);
                members.push((name.into(), value));
                result
            }
        };
        *self = Self::Object(members);
        result
    }

    /// The value at a path of names, such as `data.order`.
    pub fn at(&self, path: &str) -> &Self {
        path.split('.').fold(self, |object, name| {
            object.members().find(|(key, _)| key == name).map_or(&Self::Absent, |(_, value)| value)
        })
    }

    pub fn members(&self) -> impl Iterator<Item = &(String, Self)> {
        let members = if let Self::Object(members) = self { members.as_slice() } else { &[] };
        members.iter().filter(|(_, value)| !matches!(value, Self::Absent))
    }
}

pub(super) fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// Compact JSON.
impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Absent | Self::Null => f.write_str("null"),
            Self::Bare(text) => f.write_str(text),
            Self::Text(text) => f.write_str(&quoted(text)),
            Self::List(items) => {
                write!(f, "[{}]", items.iter().map(Self::to_string).collect::<Vec<_>>().join(","))
            }
            Self::Object(_) => {
                let pairs = self.members().map(|(name, value)| format!("{}:{value}", quoted(name)));
                write!(f, "{{{}}}", pairs.collect::<Vec<_>>().join(","))
            }
        }
    }
}
