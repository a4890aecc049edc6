//! The values that a host binds to the parameters of an operation's statements.

use super::entry::{spare_key, write_body, write_delivery, write_note};
use super::facts::Routing;
use super::flow::operation_of;
use super::setup::Setup;
use super::state::State;
use super::store::{Operation, PAGE_SIZE};
use crate::error::ConfigurationError;
use crate::event::Delivery;

const LONGEST_KEY: usize = 200;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Parameter {
    Text(String),
    Integer(i64),
}

/// By the parameters' names. A host adds the `namespace`.
pub type Values = Vec<(&'static str, Parameter)>;

fn text(name: &'static str, value: impl Into<String>) -> (&'static str, Parameter) {
    (name, Parameter::Text(value.into()))
}

/// What a step's operation may need to know of an attempt.
#[derive(Debug, Clone, Copy)]
pub struct Particulars<'a> {
    /// The entry's.
    pub key: &'a str,
    /// The one that the step is about.
    pub mark: &'a str,
    pub token: &'a str,
    /// That of the attempt's first error, if it gave one.
    pub reason: Option<&'a str>,
    pub error_class: &'a str,
    pub event_type: &'a str,
    pub body: &'a [u8],
    pub delivery: &'a Delivery,
}

/// Checks an argument that counts from 1. A binding passes NaN for what is not a whole number.
pub(super) fn counted(name: &str, count: f64) -> Result<u32, ConfigurationError> {
    if count >= 1.0 && count.fract() == 0.0 {
        return Ok((count as u32).min(1 << 31));
    }
    Err(ConfigurationError::invalid_option(name, "a whole number from 1"))
}

impl Setup {
    pub fn step_values(&self, state: State, attempt: &Particulars<'_>) -> Values {
        let operation = operation_of(state);
        let uses_spare = state.uses_spare_key && operation.is_some_and(Operation::writes_entry);
        let mut values = self.keys(attempt.key, uses_spare);
        values.extend([
            text("key", attempt.mark),
            text("token", attempt.token),
            ("lease", Parameter::Integer(self.lease_ms)),
            ("ttl", Parameter::Integer(self.ttl_ms)),
            ("timeout", Parameter::Integer(self.timeout_ms)),
        ]);
        match operation {
            Some(Operation::Save | Operation::SaveUnsynced | Operation::Defer) => {
                let needs_own_handler = state.facts.routing != Routing::CatchAll;
                values.push(text("type", attempt.event_type));
                values.push(text("body", write_body(attempt.body)));
                values.push(text("delivery", write_delivery(attempt.delivery, needs_own_handler)));
            }
            Some(Operation::Explain | Operation::Review) => {
                let reason = attempt.reason.unwrap_or(state.code.as_str());
                values.push(text("note", write_note(reason, attempt.error_class)));
            }
            _ => {}
        }
        values
    }

    /// For the operations on the entry or the mark that a user names. `None` if no key is like
    /// that, as a database would refuse some other text, or cut it short.
    pub fn key_values(&self, key: Option<&str>) -> Result<Option<Values>, ConfigurationError> {
        let key = key.ok_or_else(|| {
            ConfigurationError::invalid_option("key", "text, such as an entry's key")
        })?;
        let is_plain = key.bytes().all(|byte| matches!(byte, b' '..=b'~'));
        let mut values = self.keys(key, false);
        values.extend([text("key", key), text("token", "")]);
        Ok((is_plain && (1..=LONGEST_KEY).contains(&key.len())).then_some(values))
    }

    /// For the operation `entries`.
    pub fn page_values(&self, page: f64) -> Result<Values, ConfigurationError> {
        let offset = i64::from(counted("page", page)? - 1) * i64::from(PAGE_SIZE);
        Ok(vec![text("source", self.source().as_str()), ("offset", Parameter::Integer(offset))])
    }

    fn keys(&self, key: &str, uses_spare: bool) -> Values {
        let spare = spare_key(self.source(), key);
        let entry = text("entry", if uses_spare { &spare } else { key });
        vec![text("source", self.source().as_str()), entry, text("spare", spare)]
    }
}
