//! What a task comes to.

use super::error::ApiError;
use crate::error::codes;
use crate::event::Event;

codes! {
    /// Those of an event come first, in the order in which they need attention.
    Outcome {
        HandlerFailed = "handler_failed",
        StoreFailed = "store_failed",
        NeedsReview = "needs_review",
        InProgress = "in_progress",
        Handled = "handled",
        TooOld = "too_old",
        InDoubt = "in_doubt",
        Duplicate = "duplicate",
        Ignored = "ignored",
        Refunded = "refunded",
        Pending = "pending",
        Unpaid = "unpaid",
        NoRefund = "no_refund",
        NotFound = "not_found",
        ApiFailed = "api_failed",
    }
}

impl Outcome {
    /// From the code of the receiver's reply.
    pub(super) fn of_reply(code: &str) -> Self {
        use Outcome::*;
        let replies = [StoreFailed, NeedsReview, InProgress, Handled, Duplicate, Ignored];
        // With `misconfigured`, the receiver has logged the fix.
        replies.into_iter().find(|outcome| outcome.as_str() == code).unwrap_or(HandlerFailed)
    }

    /// Whether the handlers were due to run, and have not finished.
    pub(super) fn is_unfinished(self) -> bool {
        self.rank() < Self::Handled.rank()
    }

    pub(super) fn rank(self) -> u8 {
        self as u8
    }
}

/// The event that most needs attention, and its outcome.
pub(super) fn most_pressing<'a>(
    outcomes: impl IntoIterator<Item = (Outcome, &'a Event)>,
) -> Option<(Outcome, &'a Event)> {
    outcomes.into_iter().min_by_key(|(outcome, _)| outcome.rank())
}

/// One result, as the hosts give it.
#[derive(Debug)]
pub struct Confirmation {
    pub paid: bool,
    pub outcome: Outcome,
    pub event: Option<Event>,
    pub error: Option<ApiError>,
    pub order_status: Option<String>,
}

impl Confirmation {
    pub(super) fn not_paid(outcome: Outcome) -> Self {
        Self { paid: false, outcome, event: None, error: None, order_status: None }
    }

    pub(super) fn paid(outcome: Outcome, event: &Event) -> Self {
        Self { paid: true, event: Some(event.clone()), ..Self::not_paid(outcome) }
    }

    pub(super) fn failed(error: ApiError) -> Self {
        Self { error: Some(error), ..Self::not_paid(Outcome::ApiFailed) }
    }
}
