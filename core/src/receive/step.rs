//! What a host and the core say to each other.

use super::state::State;
use super::store::Operation;
use crate::error::codes;

/// What `NeedsReview` takes. So short a code cannot carry a customer's details.
pub const REASON_PATTERN: &str = "[A-Za-z0-9_]{1,64}";
/// Completes "It must be ...".
pub const REASON_RULE: &str =
    "a code of 1 to 64 letters, digits or underscores, such as out_of_stock";

codes! {
    /// How the last action ended. Inside a transaction, an error has also rolled that back.
    Happened {
        /// The action ended with no answer.
        Finished = "finished",
        /// The transaction has begun, inside the caller's own.
        Joined = "joined",

        /// This attempt holds the mark, or has taken the entry.
        Claimed = "claimed",
        /// Another attempt holds the event.
        Busy = "busy",
        /// The event was handled.
        Done = "done",
        /// The entry is written.
        Saved = "saved",
        /// The entry is written, and nobody seems to drain the inbox.
        Overdue = "overdue",
        /// The entry is written, and will not run again by itself.
        Dead = "dead",
        /// Another source's entry has this key.
        Taken = "taken",
        /// A custom store's claim gave something else.
        BadAnswer = "bad_answer",

        /// The store raised an error that is none of the next six.
        StoreFailed = "store_failed",
        /// A lock was not granted in time.
        Locked = "locked",
        /// A deadlock or a serialisation failure.
        Conflict = "conflict",
        /// The transaction was spoilt, or ended by something other than us.
        Lost = "lost",
        MissingTable = "missing_table",
        /// A connection that had been open turned out to be closed.
        Disconnected = "disconnected",
        /// The host gave up waiting for the store.
        TimedOut = "timed_out",

        /// A handler, or the `defer` function, raised.
        Raised = "raised",
        /// A handler raised `NeedsReview`.
        NeedsReview = "needs_review",
        /// One of our own handlers cannot act yet, and gave a reason.
        Postponed = "postponed",
        /// The handlers' writes are committed, and then something raised.
        RaisedAfterCommit = "raised_after_commit",
        /// A handler or the store cannot work as it is set up.
        Unusable = "unusable",
    }
}

codes! {
    /// What a host does next.
    Action {
        /// Run the step's operation on the database, in the transaction if one is open.
        Query = "query",
        /// Call the store's method of this name.
        Claim = "claim",
        Complete = "complete",
        Release = "release",
        /// Run the handlers, with `tx` if a transaction is open.
        Run = "run",
        /// Call the `defer` function with the event's key.
        Enqueue = "enqueue",
        /// Open a transaction, and follow the steps inside it until one of the next two.
        Begin = "begin",
        Commit = "commit",
        Rollback = "rollback",
        /// Call the hooks, and give the status and the code.
        Reply = "reply",
        /// Give the code to the drain or the `Reconciler`, and call no hook.
        Skip = "skip",
        /// Raise the last error.
        Raise = "raise",
    }
}

impl Action {
    pub fn is_last(self) -> bool {
        matches!(self, Self::Reply | Self::Skip | Self::Raise)
    }
}

codes! {
    /// What a step waits for. A host's clock starts anew when this changes, and a step that ends
    /// after `Setup::patience_ms` is late.
    Patience {
        Handlers = "handlers",
        /// Another copy of the event, or a connection.
        Rival = "rival",
    }
}

codes! {
    /// How grave a log line is.
    Level {
        Warning = "warn",
        Error = "error",
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    pub level: Level,
    pub text: String,
    /// A host logs one line of each topic in `QUIET_SECONDS`. It logs all that have none.
    pub topic: Option<&'static str>,
}

/// What a host does next: log, wait, then act. With no lines, a step does not depend on the
/// `Words`, so a host may cache it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub lines: Vec<Line>,
    pub pause_ms: u16,
    pub action: Action,
    pub operation: Option<Operation>,
    pub patience: Patience,
    /// Whether an error of this action leaves the one before it as the one to tell of.
    pub ignores_errors: bool,
    /// For a reply.
    pub status: u16,
    pub code: &'static str,
    /// To pass back with what happens. A host reads only `mark`, `reports` and `facts.via`.
    pub state: State,
}
