//! The one path from an event to its reply, as a function from what has happened to what comes next.
//!
//! An attempt starts in `inbox`, runs its handlers under a `lease` or in a `transaction`, and
//! leaves through `ending`.

mod actions;
mod ending;
mod inbox;
mod lease;
mod look;
mod transaction;

use super::facts::{EventKind, Facts, Nesting, Routing, StoreKind, Via};
use super::lines::{self, Note, Words};
use super::state::{Code, Stage, State};
use super::step::{Action, Happened, Patience, Step};
use super::store::Operation;
use crate::error::ErrorCode;
use crate::verify::gate::Refusal;

const POLL_MS: u16 = 50;

pub fn first_step(facts: Facts, words: &Words<'_>) -> Step {
    let mut flow = Flow::new(State::new(facts), false);
    flow.arrive();
    flow.into_step(words)
}

/// `is_late` says that the last step's [`Patience`] has run out.
pub fn next_step(state: State, happened: Happened, is_late: bool, words: &Words<'_>) -> Step {
    let mut flow = Flow::new(state, is_late);
    flow.advance(happened);
    flow.into_step(words)
}

pub(super) fn operation_of(state: State) -> Option<Operation> {
    actions::of(state).1
}

/// The reply to a request that the gate did not admit.
pub fn refusal_step(refusal: &Refusal) -> Step {
    let ignored = eventless_reply(Code::Ignored);
    if refusal.is_old_ping {
        return ignored;
    }
    let status = match refusal.error.code() {
        ErrorCode::IpNotAllowed => 403,
        ErrorCode::BodyTooLarge => 413,
        _ => 400,
    };
    let code = refusal.error.code().as_str();
    Step { lines: vec![lines::refused(refusal)], status, code, ..ignored }
}

/// The reply to a request whose body could not be read. With no `fix`, its connection broke.
pub fn unread_step(fix: Option<&str>) -> Step {
    let reply = Step { lines: vec![lines::unread(fix)], ..eventless_reply(Code::Misconfigured) };
    match fix {
        Some(_) => reply,
        None => Step { status: 400, code: ErrorCode::InvalidBody.as_str(), ..reply },
    }
}

fn eventless_reply(code: Code) -> Step {
    Flow::new(State { code, ..State::new(Facts::PLAIN) }, false).into_step(&Words::default())
}

/// One decision in the making. Each method that decides ends by naming the next stage.
struct Flow {
    facts: Facts,
    state: State,
    is_late: bool,
    pause_ms: u16,
    notes: Vec<Note>,
}

impl Flow {
    fn new(state: State, is_late: bool) -> Self {
        Self { facts: state.facts, state, is_late, pause_ms: 0, notes: Vec::new() }
    }

    fn into_step(self, words: &Words<'_>) -> Step {
        let (action, operation) = actions::of(self.state);
        Step {
            lines: self.notes.iter().map(|note| note.line(words)).collect(),
            pause_ms: self.pause_ms,
            action,
            operation,
            patience: if action == Action::Run { Patience::Handlers } else { Patience::Rival },
            ignores_errors: actions::ignores_errors(self.state.stage),
            status: self.state.code.status(),
            code: self.state.code.as_str(),
            state: self.state,
        }
    }

    fn advance(&mut self, happened: Happened) {
        use Stage as S;
        match self.state.stage {
            S::Look | S::ClaimToLook | S::ReleaseAfterLook => self.after_looking(happened),
            S::Take => self.after_taking(happened),
            S::LookBeforeSaving => self.after_looking_before_saving(happened),
            S::Save => self.after_saving(happened),
            S::Enqueue => self.after_enqueuing(happened),
            S::Claim => self.after_claiming(happened),
            S::Run => self.after_running(happened),
            S::Complete | S::Release => self.after_settling(happened),
            S::LookBeforeBatch => self.after_looking_before_batch(happened),
            S::Begin
            | S::Guard
            | S::TryMark
            | S::Hold
            | S::MarkInBatch
            | S::LimitWaits
            | S::RestoreWaits
            | S::RunInTransaction
            | S::Seal
            | S::ForgetInTransaction
            | S::Unguard => self.in_transaction(happened),
            S::Commit => self.after_committing(happened),
            S::Rollback => self.after_rolling_back(),
            S::LookAfterCommit => self.after_looking_after_commit(happened),
            S::LookAfterRollback => self.after_looking_after_rollback(happened),
            S::Sweep => self.settle(),
            S::Renew => self.after_renewing(happened),
            S::Forget => self.after_forgetting(happened),
            S::Explain => self.after_explaining(happened),
            S::SaveAfterFailure => self.after_saving_after_failure(happened),
            S::Reply | S::Skip | S::Raise => {}
        }
    }

    fn arrive(&mut self) {
        if self.facts.via == Via::Look {
            return self.look(0);
        }
        if let Some(note) = self.reason_to_ignore() {
            self.notes.extend(note);
            return self.pass_over(Code::Ignored);
        }
        if self.facts.nesting == Nesting::Blocking {
            self.notes.extend((self.facts.via != Via::Drain).then_some(Note::Nested));
            return self.pass_over(Code::InProgress);
        }
        match self.facts.via {
            Via::Drain | Via::Run => self.go(Stage::Take),
            Via::Request if self.facts.has_inbox() => self.save_unless_done(0),
            _ => self.handle(),
        }
    }

    /// `None` if the event is to be handled here. Otherwise what to log, if anything.
    fn reason_to_ignore(&self) -> Option<Option<Note>> {
        let facts = self.facts;
        match facts.routing {
            _ if facts.event == EventKind::Damaged => None,
            Routing::Own | Routing::Missed | Routing::OwnAndMissed => None,
            Routing::CatchAll if !facts.needs_own_handler => None,
            Routing::None => Some(Some(Note::NoRoutes)),
            _ if facts.is_from_inbox() => Some(Some(Note::EntryUnrouted)),
            _ => Some((facts.event == EventKind::Unknown).then_some(Note::UnknownIgnored)),
        }
    }

    /// Ends an attempt that has touched nothing.
    fn pass_over(&mut self, code: Code) {
        self.state.code = code;
        let is_silent = matches!(self.facts.via, Via::Drain | Via::Look);
        self.go(if is_silent { Stage::Skip } else { Stage::Reply });
    }

    fn handle(&mut self) {
        match (self.facts.event, self.facts.routing) {
            (EventKind::Damaged, _) => return self.fail(Code::Unreadable, Note::Damaged),
            // A catch-all does not stand in for the handler that an event should have reached.
            (_, Routing::Missed) => return self.fail(Code::Unreadable, Note::Unreadable),
            (_, Routing::OwnAndMissed) => self.notes.push(Note::Skipped),
            _ => {}
        }
        match self.facts.store {
            StoreKind::Lease => self.claim(0),
            StoreKind::Transaction | StoreKind::Batch => self.try_transaction(),
        }
    }

    fn go(&mut self, stage: Stage) {
        self.go_with_mark(stage, 0);
    }

    fn go_with_mark(&mut self, stage: Stage, mark: u8) {
        (self.state.stage, self.state.mark) = (stage, mark);
    }

    /// Pauses before `again`, unless the wait for the rival has run out.
    fn wait(&mut self, again: impl FnOnce(&mut Self)) {
        if self.is_late {
            return self.give_way(Note::InProgress);
        }
        self.pause_ms = POLL_MS;
        again(self);
    }

    fn give_way(&mut self, note: Note) {
        self.notes.push(note);
        self.state.code = Code::InProgress;
        self.settle();
    }

    /// Tells the log and the error hooks.
    fn report(&mut self, note: Note) {
        self.notes.push(note);
        self.state.reports = true;
    }

    fn fail(&mut self, code: Code, note: Note) {
        self.report(note);
        self.state.code = code;
        self.settle();
    }

    /// For what a store raised before any handler ran. `note` suits an ordinary error.
    fn store_failed(&mut self, happened: Happened, note: Note) {
        match happened {
            Happened::Unusable => self.fail(Code::Misconfigured, Note::Unusable),
            Happened::BadAnswer => self.fail(Code::Misconfigured, Note::BadAnswer),
            _ => self.fail(Code::StoreFailed, note),
        }
    }

    /// Decides on what a handler raised, and leaves the next stage to the caller.
    fn judge_handler_error(&mut self, happened: Happened) {
        let (code, note) = match happened {
            Happened::NeedsReview if self.facts.has_inbox() => {
                // The line waits until the entry says so too.
                (self.state.code, self.state.reports) = (Code::NeedsReview, true);
                return;
            }
            Happened::NeedsReview => (Code::HandlerFailed, Note::NowhereToReview),
            Happened::Postponed => (Code::HandlerFailed, Note::Postponed),
            Happened::Unusable => (Code::Misconfigured, Note::Unusable),
            _ => (Code::HandlerFailed, Note::HandlerFailed),
        };
        self.state.code = code;
        self.report(note);
    }
}
