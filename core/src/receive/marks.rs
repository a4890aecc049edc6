//! What a host must know of an event to take it through the steps.

use super::state::flag;
use crate::catalogue::family::Family;
use crate::event::Event;

/// The store's keys for an event, in the order in which they are claimed. The last is its `key`.
/// A ping is no business event, and the dashboard's test must work every time, so it has none.
pub fn marks(event: &Event) -> impl Iterator<Item = &str> + Clone {
    let is_marked = !is_ping(event);
    [event.former_key(), event.signed_key(), Some(event.key())]
        .into_iter()
        .flatten()
        .filter(move |_| is_marked)
}

fn is_ping(event: &Event) -> bool {
    event.declaration().is_some_and(|declared| declared.family == Family::Ping)
}

/// The event's share of the first state.
pub fn event_flags(event: &Event) -> u32 {
    if is_ping(event) {
        return flag::IS_PING;
    }
    let when = |is_so: bool, flag: u32| if is_so { flag } else { 0 };
    when(event.declaration().is_none(), flag::IS_UNKNOWN)
        | when(event.former_key().is_some(), flag::HAS_FORMER_MARK)
        | when(event.signed_key().is_some(), flag::HAS_SIGNED_MARK)
}
