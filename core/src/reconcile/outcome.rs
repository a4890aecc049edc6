//! What a look-up comes to.

use crate::error::codes;

codes! {
    /// A paid order's come first, in the order in which they need attention.
    Outcome {
        HandlerFailed = "handler_failed",
        StoreFailed = "store_failed",
        InProgress = "in_progress",
        Handled = "handled",
        TooOld = "too_old",
        Duplicate = "duplicate",
        Ignored = "ignored",
        Pending = "pending",
        Unpaid = "unpaid",
        NotFound = "not_found",
        ApiFailed = "api_failed",
    }
}

/// The outcome of a paid order, and the place of the payment that it is about. `replies` has the
/// receiver's code for each payment, or `None` for one that was too old.
pub fn conclude<'a>(replies: impl IntoIterator<Item = Option<&'a str>>) -> (usize, Outcome) {
    let outcome = |reply| match reply {
        None => Outcome::TooOld,
        Some("handled") => Outcome::Handled,
        Some("duplicate") => Outcome::Duplicate,
        Some("ignored") => Outcome::Ignored,
        Some("in_progress") => Outcome::InProgress,
        Some("store_failed") => Outcome::StoreFailed,
        // With `misconfigured`, the receiver has logged the fix.
        Some(_) => Outcome::HandlerFailed,
    };
    let outcomes = replies.into_iter().map(outcome).enumerate();
    outcomes.min_by_key(|(_, outcome)| *outcome as u8).unwrap_or((0, Outcome::HandlerFailed))
}
