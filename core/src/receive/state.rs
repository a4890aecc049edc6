//! Where one attempt is on its way to a reply.

use super::facts::Facts;
use super::step::Happened;
use crate::error::codes;

codes! {
    /// The reply that an attempt is heading for.
    Code {
        Undecided = "undecided",
        Handled = "handled",
        Duplicate = "duplicate",
        Ignored = "ignored",
        Stored = "stored",
        NeedsReview = "needs_review",
        Unreadable = "unreadable_event",
        HandlerFailed = "handler_failed",
        Misconfigured = "misconfigured",
        InProgress = "in_progress",
        StoreFailed = "store_failed",
    }
}

impl Code {
    pub(super) fn status(self) -> u16 {
        match self {
            Self::Handled | Self::Duplicate | Self::Ignored | Self::Stored | Self::NeedsReview => {
                200
            }
            Self::InProgress | Self::StoreFailed => 503,
            Self::Undecided | Self::Unreadable | Self::HandlerFailed | Self::Misconfigured => 500,
        }
    }

    pub(super) fn is_done(self) -> bool {
        matches!(self, Self::Handled | Self::Duplicate)
    }
}

codes! {
    /// What the host is doing, and what for. Each has one meaning.
    Stage {
        /// Looks at a mark, for a caller that only asks.
        Look = "look",
        /// The same, on a store that has no table to look in.
        ClaimToLook = "claim_to_look",
        ReleaseAfterLook = "release_after_look",

        /// Counts an attempt on the inbox entry.
        Take = "take",
        /// Looks at a mark, so that a handled event gets no entry.
        LookBeforeSaving = "look_before_saving",
        Save = "save",
        Enqueue = "enqueue",

        Claim = "claim",
        Run = "run",
        Complete = "complete",
        Release = "release",

        /// Looks at a mark, since a batch cannot hold one while the handlers run.
        LookBeforeBatch = "look_before_batch",
        Begin = "begin",
        Guard = "guard",
        TryMark = "try_mark",
        Hold = "hold",
        MarkInBatch = "mark_in_batch",
        LimitWaits = "limit_waits",
        RestoreWaits = "restore_waits",
        RunInTransaction = "run_in_transaction",
        Seal = "seal",
        ForgetInTransaction = "forget_in_transaction",
        Unguard = "unguard",
        Commit = "commit",
        Rollback = "rollback",
        /// Only the mark can tell a failed commit from a failure that followed it.
        LookAfterCommit = "look_after_commit",
        /// A handler that commits and then fails leaves a claim, which would hold off the retry.
        LookAfterRollback = "look_after_rollback",
        Sweep = "sweep",

        /// Makes a mark outlast this copy, which may be signed later than the first.
        Renew = "renew",
        Forget = "forget",
        /// Writes on the entry why it waits.
        Explain = "explain",
        /// Saves an event that failed and has no entry.
        SaveAfterFailure = "save_after_failure",

        Reply = "reply",
        /// The event is untouched, and no hook hears of it.
        Skip = "skip",
        /// The caller gets the store's error.
        Raise = "raise",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct State {
    pub facts: Facts,
    pub stage: Stage,
    /// The place in the event's marks of the one that the stage is about.
    pub mark: u8,
    /// How many of the first marks are still to be completed or released.
    pub unsettled: u8,
    pub code: Code,
    /// What ended the transaction, to act on once its mark has been looked at.
    pub ended_by: Happened,
    /// How often a conflict has made the transaction start again.
    pub reruns: u8,
    pub has_run_handlers: bool,
    /// The transaction is a savepoint in the caller's, which only the caller can run again.
    pub is_joined: bool,
    pub has_remade_tables: bool,
    /// Another source's entry has this event's key.
    pub uses_spare_key: bool,
    pub has_saved_after_failure: bool,
    pub is_entry_forgotten: bool,
    /// Whether the error hooks run before the reply.
    pub reports: bool,
}

impl State {
    pub(super) const fn new(facts: Facts) -> Self {
        Self {
            facts,
            stage: Stage::Reply,
            mark: 0,
            unsettled: 0,
            code: Code::Undecided,
            ended_by: Happened::Finished,
            reruns: 0,
            has_run_handlers: false,
            is_joined: false,
            has_remade_tables: false,
            uses_spare_key: false,
            has_saved_after_failure: false,
            is_entry_forgotten: false,
            reports: false,
        }
    }
}
