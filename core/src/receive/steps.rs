//! The reply table, as a function from what has happened to what comes next.

use crate::catalogue::family::Family;
use crate::error::{ErrorCode, codes};
use crate::verify::gate::Refusal;

const POLL_MS: u16 = 50;
const WAIT_MS: f64 = 5000.0;

/// How much of a store's own words a log line keeps.
const QUOTED_CHARS: usize = 300;

const SKIPPED: &str = " arrived as UNKNOWN, so its own handler does not run. See event.warnings.";
const WITHHELD: &str = "Its message may hold customer data, so only the error hook gets it.";

codes! {
    /// What a host has just seen.
    Happened {
        Admitted = "admitted",
        /// `detail` is the store's answer.
        ClaimAnswered = "claim_answered",
        ClaimFailed = "claim_failed",
        /// The store cannot be called from here; `detail` is the fix.
        StoreUnusable = "store_unusable",
        HandlersFinished = "handlers_finished",
        HandlerFailed = "handler_failed",
        /// A handler's body was not run; `detail` is the fix.
        HandlerUnusable = "handler_unusable",
        Completed = "completed",
        CompleteFailed = "complete_failed",
        Released = "released",
        ReleaseFailed = "release_failed",
        /// Only the step's log line counts.
        HookFailed = "hook_failed",
        /// There is no event; `detail` is the fix.
        Misconfigured = "misconfigured",
        /// The connection broke before the body's end.
        BodyCutShort = "body_cut_short",
    }
}

codes! {
    /// How grave a log line is.
    Level {
        Warning = "warn",
        Error = "error",
    }
}

/// What a host knows of one delivery.
#[derive(Debug, Clone, Copy, Default)]
pub struct Facts<'a> {
    pub event_id: &'a str,
    /// Whether a handler of the event's type, or a catch-all, is registered.
    pub has_handlers: bool,
    /// The event's `intended_type`, if that has a handler.
    pub missed_type: Option<&'a str>,
    /// Whether a handler could not be run at all.
    pub has_unusable_handler: bool,
    /// Since admission, and from `Action::Run` on, since that.
    pub elapsed_ms: f64,
    pub lease_seconds: f64,
    /// A store's answer or error, a fix, or where the user's code raised, without its message.
    pub detail: &'a str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Claim { after_ms: u16 },
    Run,
    Complete,
    Release,
    Reply { status: u16, body: &'static str },
}

impl Action {
    /// The name, the pause or the status, and the reply's body.
    pub fn parts(self) -> (&'static str, u16, &'static str) {
        match self {
            Self::Claim { after_ms } => ("claim", after_ms, ""),
            Self::Run => ("run", 0, ""),
            Self::Complete => ("complete", 0, ""),
            Self::Release => ("release", 0, ""),
            Self::Reply { status, body } => ("reply", status, body),
        }
    }
}

/// What a host does next, in the order of the fields.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub log: Option<(Level, String)>,
    /// Whether the error hooks run. They get the first error caught, or else one made of `log`.
    pub reports: bool,
    pub action: Action,
}

impl Step {
    fn to(action: Action) -> Self {
        Self { log: None, reports: false, action }
    }

    fn reply(status: u16, body: &'static str) -> Self {
        Self::to(Action::Reply { status, body })
    }

    fn reported(self) -> Self {
        Self { reports: true, ..self }
    }

    fn logged(self, level: Level, parts: &[&str]) -> Self {
        Self { log: Some((level, parts.concat())), ..self }
    }

    pub fn refuse(Refusal { error, sender, .. }: &Refusal) -> Self {
        let status = match error.code() {
            ErrorCode::IpNotAllowed => 403,
            ErrorCode::BodyTooLarge => 413,
            _ => 400,
        };
        let code = error.code().as_str();
        let sender = sender.map_or("an unknown address".into(), |sender| sender.to_string());
        let line = format!("Cashfree webhook from {sender} refused: {code}. {error}");
        Self::reply(status, code).logged(Level::Warning, &[&line])
    }
}

/// One short line, whatever the store said.
fn quoted(text: &str) -> String {
    let is_plain = |character: &char| character.is_ascii_graphic();
    text.chars().take(QUOTED_CHARS).map(|one| Some(one).filter(is_plain).unwrap_or(' ')).collect()
}

pub fn next_step(happened: Happened, facts: &Facts<'_>) -> Step {
    use Happened as H;
    let Facts { event_id, detail, .. } = *facts;
    let say = |step: Step, level, parts: &[&str]| {
        step.logged(level, &["Cashfree webhook ", event_id, ": ", &parts.concat()])
    };
    let error = |step, parts: &[&str]| say(step, Level::Error, parts);
    let misconfigured = Step::reply(500, "misconfigured");
    let handled = Step::reply(200, "handled");
    let failed = if facts.has_unusable_handler { "misconfigured" } else { "handler_failed" };
    let failed = Step::reply(500, failed).reported();
    // A ping is no business event, and the dashboard's test must work every time.
    let is_ping = event_id.split(':').next() == Some(Family::Ping.id_prefix());
    let give_up = if is_ping { failed.clone() } else { Step::to(Action::Release) };

    match happened {
        H::Admitted => match (facts.has_handlers, facts.missed_type) {
            (true, _) if is_ping => Step::to(Action::Run),
            (true, None) => Step::to(Action::Claim { after_ms: 0 }),
            (true, Some(missed)) => say(
                Step::to(Action::Claim { after_ms: 0 }),
                Level::Warning,
                &["a ", missed, SKIPPED],
            ),
            (false, None) => Step::reply(200, "ignored"),
            (false, Some(missed)) => error(
                Step::reply(500, "unreadable_event").reported(),
                &["unreadable_event. A ", missed, SKIPPED, " Handle UNKNOWN, or upgrade this library."],
            ),
        },
        H::ClaimAnswered => match detail {
            "claimed" => Step::to(Action::Run),
            "done" => Step::reply(200, "duplicate"),
            "busy" if facts.elapsed_ms < WAIT_MS => Step::to(Action::Claim { after_ms: POLL_MS }),
            "busy" => say(
                Step::reply(503, "in_progress"),
                Level::Warning,
                &["in_progress. Another copy still holds the claim, so this one is left to a retry."],
            ),
            _ => error(
                misconfigured.reported(),
                &["misconfigured. The store's claim must give \"claimed\", \"busy\" or \"done\"."],
            ),
        },
        H::ClaimFailed => error(
            Step::reply(503, "store_failed").reported(),
            &["store_failed. No handler ran. The store raised ", &quoted(detail)],
        ),
        H::StoreUnusable => error(misconfigured.reported(), &["misconfigured. ", detail]),
        H::HandlersFinished if is_ping => handled,
        H::HandlersFinished if facts.elapsed_ms > facts.lease_seconds * 1000.0 => say(
            Step::to(Action::Complete),
            Level::Warning,
            &["the handlers outlasted the lease, so a copy may have run too. Raise lease."],
        ),
        H::HandlersFinished => Step::to(Action::Complete),
        H::HandlerFailed => {
            error(give_up, &["handler_failed. A handler raised an error. ", WITHHELD, "\n", detail])
        }
        H::HandlerUnusable => error(give_up, &["misconfigured. ", detail]),
        H::Completed => handled,
        // The work is done, and any other reply would ask for it again.
        H::CompleteFailed => error(
            handled.reported(),
            &["handled but not recorded, so a copy may run again. The store raised ", &quoted(detail)],
        ),
        H::Released => failed,
        H::ReleaseFailed => error(
            failed,
            &["the claim stays until its lease ends. The store raised ", &quoted(detail)],
        ),
        H::HookFailed => error(failed, &["an error hook raised an error.\n", detail]),
        H::Misconfigured => {
            misconfigured.logged(Level::Error, &["Cashfree webhook not read: misconfigured. ", detail])
        }
        H::BodyCutShort => Step::reply(400, ErrorCode::InvalidBody.as_str()).logged(
            Level::Warning,
            &["Cashfree webhook not read: invalid_body. The connection broke before the body's end."],
        ),
    }
}

impl Happened {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|known| known.as_str() == name)
    }
}
