//! The one way to an event that passes no check.

use crate::body;
use crate::catalogue::source::Source;
use crate::error::VerificationError;
use crate::event::{Delivery, Event};
use crate::read::{self, Authentic};

/// Reads again the `raw` of an event that was verified before. It checks no signature.
pub fn restore(
    source: Source,
    body: &[u8],
    delivery: Delivery,
) -> Result<Event, VerificationError> {
    let mut document = body::parse(body)?;
    let message =
        source.body_scheme().map(|scheme| scheme.signed_message(&mut document)).transpose()?;
    Ok(read::event(Authentic { source, body, document, message }, delivery))
}
