//! What a host must know of an event to take it through the steps.

use super::facts::EventKind;
use crate::catalogue::family::Family;
use crate::event::Event;

/// The store's keys for an event, in the order in which they are claimed. The last is its `key`.
/// A ping is no business event, and the dashboard's test must work every time, so it has none.
pub fn marks(event: &Event) -> impl Iterator<Item = &str> + Clone {
    let is_marked = !is_ping(event);
    [event.former_key(), event.shared_key(), Some(event.key())]
        .into_iter()
        .flatten()
        .filter(move |_| is_marked)
}

fn is_ping(event: &Event) -> bool {
    event.declaration().is_some_and(|declared| declared.family == Family::Ping)
}

pub fn event_kind(event: &Event) -> EventKind {
    match event.declaration() {
        None => EventKind::Unknown,
        Some(_) if is_ping(event) => EventKind::Ping,
        Some(_) => EventKind::Typed,
    }
}
