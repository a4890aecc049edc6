//! The type strings under which handlers are registered.

use crate::catalogue::source::{Source, name_sources};
use crate::catalogue::{UNKNOWN, events_of, resolve};
use crate::error::ConfigurationError;
use crate::event::Event;

/// Longer than any type. It bounds the search for the nearest.
const COMPARED_BYTES: usize = 80;

/// The `event.type` of the events that `name` stands for.
pub fn main_spelling(source: Source, name: &str) -> Result<&'static str, ConfigurationError> {
    if name.eq_ignore_ascii_case(UNKNOWN) {
        return Ok(UNKNOWN);
    }
    if let Some(event) = resolve(source, Some(name)) {
        return Ok(event.name);
    }
    let senders: Vec<_> =
        Source::ALL.iter().copied().filter(|other| resolve(*other, Some(name)).is_some()).collect();
    let advice = if senders.is_empty() {
        format!("The nearest is {}", nearest(source, name))
    } else {
        format!("This one belongs to {}", name_sources(&senders))
    };
    let expected = format!("a type that source \"{source}\" sends. {advice}");
    Err(ConfigurationError::invalid_option("the event type", &expected))
}

fn nearest(source: Source, name: &str) -> &'static str {
    let typed: Vec<u8> =
        name.bytes().take(COMPARED_BYTES).map(|byte| byte.to_ascii_uppercase()).collect();
    let distance = |known: &&str| {
        let known = known.as_bytes().to_vec();
        // A name that was cut short is nearer to its whole than to another short name.
        let missing = if known.starts_with(&typed) { known.len() - typed.len() } else { 0 };
        (strsim::generic_levenshtein(&typed, &known) - missing, missing)
    };
    events_of(source)
        .min_by_key(|event| [event.name].iter().chain(event.other_names).map(distance).min())
        .map_or(UNKNOWN, |event| event.name)
}

/// The type that an `UNKNOWN` event was sent as, if it is one that we know.
pub fn intended_type(event: &Event) -> Option<&'static str> {
    match event.declaration() {
        Some(_) => None,
        None => resolve(event.source(), event.raw_type()).map(|intended| intended.name),
    }
}
