//! The words of every log line.

use super::step::{Level, Line};
use crate::verify::gate::Refusal;

/// How long a host keeps quiet on a topic after logging a line of it.
pub const QUIET_SECONDS: u32 = 60;

/// How much of an error's own words a line keeps.
const QUOTED_CHARS: usize = 300;
const TYPE_CHARS: usize = 80;

const SKIPPED: &str = " arrived as UNKNOWN, so its own handler does not run. See event.warnings.";
const WITHHELD: &str = "Its message may hold customer data, so only the error hook gets it.";

/// What a line may say of one event.
#[derive(Debug, Clone, Copy, Default)]
pub struct Words<'a> {
    pub key: &'a str,
    /// The event's `intended_type`, or else its `raw_type`.
    pub sent_type: &'a str,
    /// A store's error, a fix, or where the user's code raised, without its message.
    pub detail: &'a str,
    /// That message, if the user has asked for it to be logged.
    pub message: Option<&'a str>,
}

/// Something worth a line.
#[derive(Debug, Clone, Copy)]
pub(super) enum Note {
    NoRoutes,
    UnknownIgnored,
    EntryUnrouted,
    Overdue,
    Skipped,
    InProgress,
    Outlasted,
    CutShort,
    NotRead,
    Unreadable,
    Unusable,
    BadAnswer,
    StoreFailed,
    CommitFailed,
    Conflicts,
    HandlerFailed,
    RolledBack,
    AfterCommit,
    HookFailed,
    NotEnqueued,
    NotRecorded,
    NotReleased,
    NotForgotten,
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

impl Note {
    pub fn line(self, words: &Words<'_>) -> Line {
        let (level, topic) = match self {
            Self::NoRoutes => (Level::Warning, Some("no_routes")),
            Self::UnknownIgnored => (Level::Warning, Some("unknown")),
            Self::EntryUnrouted => (Level::Warning, Some("unrouted")),
            Self::Overdue => (Level::Warning, Some("overdue")),
            Self::Skipped | Self::InProgress | Self::Outlasted | Self::CutShort => {
                (Level::Warning, None)
            }
            _ => (Level::Error, None),
        };
        let subject = match self {
            Self::CutShort | Self::NotRead => "not read".into(),
            _ => quoted(words.key, QUOTED_CHARS),
        };
        Line {
            level,
            text: ["Cashfree webhook ", &subject, ": ", &self.text(words)].concat(),
            topic,
        }
    }

    fn text(self, words: &Words<'_>) -> String {
        let sent: &str = &quoted(words.sent_type, TYPE_CHARS);
        let said: &str = &quoted(words.detail, QUOTED_CHARS);
        let message = match words.message {
            Some(message) => ["It says: ", &quoted(message, QUOTED_CHARS)].concat(),
            None => WITHHELD.into(),
        };
        let raised: &str = &[" raised an error. ", &message, "\n", words.detail].concat();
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
                "stored, but older entries in the inbox are overdue. Call inbox.drain on a schedule.",
            ],
            Self::Skipped => &["a ", sent, SKIPPED],
            Self::InProgress => &[
                "in_progress. Another copy still holds the claim, so this one is left to a retry.",
            ],
            Self::Outlasted => {
                &["the handlers outlasted the lease, so a copy may have run too. Raise lease."]
            }
            Self::CutShort => &["invalid_body. The connection broke before the body's end."],
            Self::Unreadable => &[
                "unreadable_event. A ",
                sent,
                SKIPPED,
                " Handle UNKNOWN, or upgrade this library.",
            ],
            Self::NotRead | Self::Unusable => &["misconfigured. ", words.detail],
            Self::BadAnswer => {
                &["misconfigured. The store's claim must give \"claimed\", \"busy\" or \"done\"."]
            }
            Self::StoreFailed => &["store_failed. No handler ran. The store raised ", said],
            Self::CommitFailed => {
                &["store_failed. The commit is in doubt, and a retry is safe. It raised ", said]
            }
            Self::Conflicts => {
                &["store_failed. Each try met a deadlock or a serialisation failure. ", said]
            }
            Self::HandlerFailed => &["handler_failed. A handler", raised],
            Self::RolledBack => &[
                "handler_failed. The handlers returned, but their transaction was lost. A handler \
                 must not roll it back, outlast the client's time-out, or swallow a database error \
                 outside a savepoint. ",
                said,
            ],
            Self::AfterCommit => &["handled. After the commit, a callback", raised],
            Self::HookFailed => &["an error hook", raised],
            Self::NotEnqueued => &["stored, and left to inbox.drain. The defer function", raised],
            Self::NotRecorded => {
                &["handled but not recorded, so a copy may run again. The store raised ", said]
            }
            Self::NotReleased => &["the claim stays until its lease ends. The store raised ", said],
            Self::NotForgotten => {
                &["its inbox entry stays until the next drain. The store raised ", said]
            }
        };
        parts.concat()
    }
}
