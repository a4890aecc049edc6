//! What ends a command without a result.

use cashfree_webhooks::ConfigurationError;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    Ok = 0,
    Failed = 1,
    Usage = 2,
}

impl Exit {
    pub fn of(is_ok: bool) -> Self {
        if is_ok { Self::Ok } else { Self::Failed }
    }
}

pub struct Problem {
    pub exit: Exit,
    pub code: &'static str,
    pub message: String,
    pub hint: String,
}

impl Problem {
    pub fn usage(message: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { exit: Exit::Usage, code: "usage", message: message.into(), hint: hint.into() }
    }

    /// A file that cannot be read, or that holds the wrong thing.
    pub fn input(message: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { code: "invalid_input", ..Self::usage(message, hint) }
    }
}

impl From<ConfigurationError> for Problem {
    fn from(error: ConfigurationError) -> Self {
        Self { code: error.code().as_str(), ..Self::usage(error.message(), error.hint()) }
    }
}

/// The known name that a mistyped one is closest to, as a hint's first sentence.
pub fn did_you_mean<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> String {
    let typed = typed.to_ascii_lowercase();
    known
        .map(|name| (strsim::jaro_winkler(&typed, &name.to_ascii_lowercase()), name))
        .filter(|(likeness, _)| *likeness > 0.85)
        .max_by(|left, right| left.0.total_cmp(&right.0))
        .map_or_else(String::new, |(_, name)| format!("Did you mean {name}? "))
}
