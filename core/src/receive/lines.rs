//! The words of every log line.

use super::step::{Level, Line};
use crate::error::codes;
use crate::verify::gate::Refusal;

/// How long a host keeps quiet on a topic after logging a line of it.
pub const QUIET_SECONDS: u32 = 60;

/// How much of an error's own words a line keeps.
const QUOTED_CHARS: usize = 300;
const TYPE_CHARS: usize = 80;

const SKIPPED: &str = " arrived as UNKNOWN, so its own handler does not run. See event.warnings.";
const WITHHELD: &str = "Its message may hold customer data, so only the error hook gets it. In \
    development, turn on log_error_messages (logErrorMessages in JavaScript).";
const RUN_IT: &str = "Its inbox entry is dead, and will not run again by itself. Fix the cause, then \
    call inbox.run with its key.";

/// What a line may say of one event, and of the last error.
#[derive(Debug, Clone, Copy, Default)]
pub struct Words<'a> {
    pub key: &'a str,
    /// The event's `intended_type`, or else its `raw_type`.
    pub sent_type: &'a str,
    /// The error's class and codes, or the reason of a `NeedsReview`. It is always safe.
    pub summary: &'a str,
    /// What the error says, which can quote a customer. For an unusable set-up, it is the fix.
    pub message: &'a str,
    /// Where it was raised, without its message.
    pub stack: &'a str,
    /// Whether the user has asked for messages to be logged.
    pub logs_messages: bool,
}

codes! {
    /// Something worth a line that is no part of an attempt's steps.
    Notice {
        ErrorHookFailed = "error_hook_failed",
        OutcomeHookFailed = "outcome_hook_failed",
        /// A transaction's handlers have outlasted the lease, and have not ended.
        StillRunning = "still_running",
        AutoDrainFailed = "auto_drain_failed",
        /// Two receivers with no secret in common share a database, a source and a namespace.
        SharedNamespace = "shared_namespace",
    }
}

impl Notice {
    pub fn line(self, words: &Words<'_>) -> Line {
        let note = match self {
            Self::ErrorHookFailed => Note::ErrorHookFailed,
            Self::OutcomeHookFailed => Note::OutcomeHookFailed,
            Self::StillRunning => Note::SlowTransaction,
            Self::AutoDrainFailed => Note::AutoDrainFailed,
            Self::SharedNamespace => Note::SharedNamespace,
        };
        note.line(words)
    }
}

/// Something worth a line.
#[derive(Debug, Clone, Copy)]
pub(super) enum Note {
    NoRoutes,
    UnknownIgnored,
    EntryUnrouted,
    Overdue,
    OutlivedMarks,
    Skipped,
    InProgress,
    Nested,
    RowLocked,
    Outlasted,
    SlowTransaction,
    SharedNamespace,
    StrayEntry,
    Unreadable,
    Damaged,
    Unusable,
    BadAnswer,
    BadAdapter,
    StoreFailed,
    NotSaved,
    CommitFailed,
    Conflicts,
    HandlerFailed,
    Postponed,
    NeedsReview,
    NowhereToReview,
    Dead,
    RolledBack,
    AfterCommit,
    ErrorHookFailed,
    OutcomeHookFailed,
    AutoDrainFailed,
    NotEnqueued,
    NotRecorded,
    NotRenewed,
    NotReleased,
    NotForgotten,
    NotExplained,
    NotReviewed,
}

/// One short line of plain characters, whatever the text holds.
fn quoted(text: &str, limit: usize) -> String {
    text.chars().take(limit).map(|one| if one.is_ascii_graphic() { one } else { ' ' }).collect()
}

pub(super) fn refused(Refusal { error, sender, .. }: &Refusal) -> Line {
    let sender = sender.map_or("an unknown address".into(), |sender| sender.to_string());
    let text = format!("Cashfree webhook from {sender} refused: {}. {error}", error.code());
    Line { level: Level::Warning, text, topic: None }
}

pub(super) fn unread(fix: Option<&str>) -> Line {
    let (level, rest) = match fix {
        Some(fix) => (Level::Error, ["misconfigured. ", fix]),
        None => (Level::Warning, ["invalid_body. ", "The connection broke before the body's end."]),
    };
    Line { level, text: ["Cashfree webhook not read: ", rest[0], rest[1]].concat(), topic: None }
}

impl Note {
    pub fn line(self, words: &Words<'_>) -> Line {
        let (level, topic) = match self {
            Self::NoRoutes => (Level::Warning, Some("no_routes")),
            Self::UnknownIgnored => (Level::Warning, Some("unknown")),
            Self::EntryUnrouted => (Level::Warning, Some("unrouted")),
            Self::Overdue => (Level::Warning, Some("overdue")),
            Self::StrayEntry => (Level::Warning, Some("stray_entry")),
            Self::AutoDrainFailed => (Level::Error, Some("auto_drain")),
            Self::OutlivedMarks
            | Self::Skipped
            | Self::InProgress
            | Self::Nested
            | Self::RowLocked
            | Self::Outlasted
            | Self::SlowTransaction
            | Self::SharedNamespace => (Level::Warning, None),
            _ => (Level::Error, None),
        };
        let subject = match words.key {
            "" => "s".into(),
            key => [" ", &quoted(key, QUOTED_CHARS)].concat(),
        };
        Line {
            level,
            text: ["Cashfree webhook", &subject, ": ", &self.text(words)].concat(),
            topic,
        }
    }

    fn text(self, words: &Words<'_>) -> String {
        let sent: &str = &quoted(words.sent_type, TYPE_CHARS);
        let summary: &str = &quoted(words.summary, QUOTED_CHARS);
        // A store that is asked about a mark sees only keys, so its message is safe.
        let said: &str = &quoted(words.message, QUOTED_CHARS);
        // Any other error of a database can quote what was being written.
        let named = if words.logs_messages { said } else { summary };
        let told = if words.logs_messages { ["It says: ", said] } else { [WITHHELD, ""] };
        let raised: &str = &[" raised an error. ", told[0], told[1], "\n", words.stack].concat();
        let parts: &[&str] = match self {
            Self::NoRoutes => &[
                "ignored. This receiver has no handlers at all. Import the module that adds them.",
            ],
            Self::UnknownIgnored => &[
                "ignored. Its type, \"",
                sent,
                "\", arrived as UNKNOWN, which has no handler. Check the receiver's source, handle \
                 UNKNOWN, or upgrade this library.",
            ],
            Self::EntryUnrouted => {
                &["ignored. Its inbox entry stays, as this process has no handler for ", sent, "."]
            }
            Self::Overdue => &[
                "stored, but older entries in the inbox are overdue. Turn on auto_drain, or call \
                 inbox.drain on a schedule.",
            ],
            Self::OutlivedMarks => &[
                "its inbox entry is older than the store's retention, so the store can no longer \
                 tell whether it was handled elsewhere. It runs now. Check for a second effect.",
            ],
            Self::Skipped => &["a ", sent, SKIPPED],
            Self::InProgress => &[
                "in_progress. Another copy of this event is still running, so this one is left to \
                 a retry.",
            ],
            Self::Nested => &[
                "in_progress. This call was made inside a handler, and would have to wait for that \
                 handler. Make it after the handler has returned.",
            ],
            Self::RowLocked => {
                &["in_progress. A handler waited too long for a lock. If the code that called us \
                 holds that row, commit before the call."]
            }
            Self::Outlasted => {
                &["the handlers outlasted the lease, so a copy may have run too. Set the option \
                 lease to more seconds than your slowest handler takes."]
            }
            Self::SlowTransaction => {
                &["its transaction has outlasted the lease. A handler is probably waiting for a \
                 connection from the same pool, for a locked row or for a slow call. Use tx for \
                 every query, and move slow calls out of the handler."]
            }
            Self::SharedNamespace => &[
                "two receivers with different secrets share a database, a source and a namespace, \
                 so one can run the other's events. Give each Cashfree account's store its own \
                 namespace.",
            ],
            Self::StrayEntry => &[
                "handled, but another receiver's inbox may still hold it. The store raised ",
                said,
            ],
            Self::Unreadable => &[
                "unreadable_event. A ",
                sent,
                SKIPPED,
                " Handle UNKNOWN, or upgrade this library.",
            ],
            Self::Damaged => &["unreadable_event. Its inbox entry is damaged. Discard it."],
            Self::Unusable => &["misconfigured. ", words.message],
            Self::BadAnswer => {
                &["misconfigured. The store's claim must give \"claimed\", \"busy\" or \"done\"."]
            }
            Self::BadAdapter => {
                &["misconfigured. The client's transaction ended before our work in it did. An \
                 adapter's transaction must be a function that waits for its work."]
            }
            Self::StoreFailed => &["store_failed. No handler ran. The store raised ", said],
            Self::NotSaved => &["store_failed. No handler ran. The store raised ", named],
            Self::CommitFailed => {
                &["store_failed. The commit is in doubt, and a retry is safe. It raised ", named]
            }
            Self::Conflicts => {
                &["store_failed. Each try met a deadlock or a serialisation failure. ", named]
            }
            Self::HandlerFailed => &["handler_failed. A handler", raised],
            Self::Postponed => &["handler_failed. It will be tried again. Its reason is ", summary],
            Self::NeedsReview => &["needs_review, with the reason ", summary, ". ", RUN_IT],
            Self::NowhereToReview => &[
                "handler_failed. A handler raised NeedsReview with the reason ",
                summary,
                ", but there is no inbox to keep the event. Turn on the inbox option.",
            ],
            Self::Dead => &["that was its last attempt. ", RUN_IT],
            Self::RolledBack => &[
                "handler_failed. The handlers returned, but their transaction was lost. A handler \
                 must not roll it back, outlast the client's time-out, or swallow a database error \
                 outside a savepoint. ",
                named,
            ],
            Self::AfterCommit => &["handled. After the commit, a callback", raised],
            Self::ErrorHookFailed => &["an error hook", raised],
            Self::OutcomeHookFailed => &["an outcome hook", raised],
            Self::AutoDrainFailed => {
                &["auto_drain will try again in a minute. The store raised ", named]
            }
            Self::NotEnqueued => &["stored, and left to inbox.drain. The defer function", raised],
            Self::NotRecorded => {
                &["handled but not recorded, so a copy may run again. The store raised ", said]
            }
            Self::NotRenewed => &[
                "duplicate, but the store may forget it before this copy is too old to be sent \
                 again. The store raised ",
                said,
            ],
            Self::NotReleased => {
                &["a retry cannot run until the lease ends. The store raised ", said]
            }
            Self::NotForgotten => {
                &["its inbox entry stays until the next drain. The store raised ", said]
            }
            Self::NotExplained => {
                &["the inbox could not record why it failed. The store raised ", named]
            }
            Self::NotReviewed => &[
                "store_failed. It needs review, but the inbox could not record that. The store \
                 raised ",
                named,
            ],
        };
        parts.concat()
    }
}
