//! What a host and the core say to each other.

use crate::error::{ConfigurationError, codes};

codes! {
    /// How the last action ended.
    Happened {
        /// There is an event, and no action yet.
        Arrived = "arrived",
        /// The action ended with no answer. After `transact`, it is committed.
        Finished = "finished",
        /// A store's answer: this attempt holds the mark.
        Claimed = "claimed",
        /// A store's answer: another attempt holds the mark.
        Busy = "busy",
        /// A store's answer: the event was handled.
        Done = "done",
        /// A store's answer: the entry is saved, and nobody seems to drain the inbox.
        Overdue = "overdue",
        /// A custom store's claim gave something else.
        BadAnswer = "bad_answer",
        /// The store raised, and in `transact` no handler had run. `detail` is its error.
        StoreFailed = "store_failed",
        /// A handler, or the `defer` function, raised. `detail` is where.
        Raised = "raised",
        /// A handler or the store cannot work as it is set up. `detail` is the fix.
        Unusable = "unusable",
        /// The handlers returned, but their transaction had been rolled back or spoilt.
        RolledBack = "rolled_back",
        /// A deadlock or a serialisation failure rolled the handlers' transaction back.
        Conflict = "conflict",
        /// The commit raised, so it may or may not have happened. `detail` is its class and code.
        CommitFailed = "commit_failed",
        /// The handlers' writes are committed, and then something raised. `detail` is where.
        RaisedAfterCommit = "raised_after_commit",
        /// An error hook raised. Only the step's line counts.
        HookFailed = "hook_failed",
        /// There is no event. `detail` is the fix.
        Misconfigured = "misconfigured",
        /// There is no event: the connection broke before the body's end.
        BodyCutShort = "body_cut_short",
    }
}

impl Happened {
    pub fn named(name: &str) -> Result<Self, ConfigurationError> {
        let known = Self::ALL.iter().copied().find(|known| known.as_str() == name);
        known.ok_or_else(|| ConfigurationError::invalid_option("the step", "one that the core has"))
    }
}

codes! {
    /// What a host does next. Those that a store does have the name of its operation.
    Action {
        /// Ask who holds `mark`, without taking it.
        Look = "look",
        /// Put the event in the inbox, and count the attempt that follows.
        Save = "save",
        /// Put the event in the inbox, due at once.
        Defer = "defer",
        /// Call the `defer` function with the event's key.
        Enqueue = "enqueue",
        Claim = "claim",
        Run = "run",
        /// In one transaction: hold the marks, run the handlers, seal the marks, forget the entry.
        Transact = "transact",
        Complete = "complete",
        Release = "release",
        /// Delete the event's inbox entry.
        Forget = "forget",
        Reply = "reply",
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

/// What a host does next: log, wait, then act. With no line, a step does not depend on the
/// `Words`, so a host may cache it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub line: Option<Line>,
    pub pause_ms: u16,
    pub action: Action,
    /// The place in the event's marks of the one to act on.
    pub mark: u8,
    /// To pass back with what happens.
    pub state: u32,
    /// For a reply.
    pub status: u16,
    pub body: &'static str,
    /// Whether the error hooks run before the reply. They get the error that the host caught, or
    /// else one made of the last line.
    pub reports: bool,
}
