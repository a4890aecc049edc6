//! Gives a mark in common to a webhook and to the event that is rebuilt from the API in its place.
//!
//! Their ids can differ. A webhook may leave out a part that the API always has, and may name the
//! merchant, which the API never does.

use super::identity::MAX_LENGTH;
use super::{Event, Origin};
use crate::catalogue::source::Source;

/// The id before any merchant, and the rest. `None` if it was too long, and became a hash.
fn split(id: &str) -> Option<(&str, &str)> {
    id.split_at_checked(id.find('@').unwrap_or(id.len())).filter(|_| !id.contains('#'))
}

/// The id that the API's copy of this event has, where that is not the event's own.
pub(super) fn id_in_api(event: &Event) -> Option<String> {
    let implied = event.declaration?.last_part_in_api()?;
    let (own, merchant) = split(&event.id)?;
    let added = if own.ends_with(':') { implied } else { "" };
    // Only a partner has several merchants to keep apart.
    let kept = if event.source == Source::Partner { merchant } else { "" };
    let differs = !added.is_empty() || kept != merchant;
    differs.then(|| [own, added, kept].concat()).filter(|id| id.len() <= MAX_LENGTH)
}

/// For an event from the API, what earlier releases marked if its webhook left that part out.
pub(super) fn id_without_last_part(event: &Event) -> Option<String> {
    if event.delivery.origin != Origin::Api {
        return None;
    }
    let implied = event.declaration?.last_part_in_api().filter(|part| !part.is_empty())?;
    let (own, merchant) = split(&event.id)?;
    let shorter = own.strip_suffix(implied).filter(|rest| rest.ends_with(':'))?;
    Some([shorter, merchant].concat())
}
