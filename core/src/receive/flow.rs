//! The one path from an event to its reply, as a function from what has happened to what comes next.

use super::lines::{self, Note, Words};
use super::state::{State, Verdict, flag};
use super::step::{Action, Happened, Step};
use crate::error::ErrorCode;
use crate::verify::gate::Refusal;

/// How long a copy waits for the holder of a lease. A `TransactionalStore` has its `timeout`.
pub const WAIT_SECONDS: u32 = 5;

const POLL_MS: u16 = 50;

/// The pause before a transaction's first rerun. It doubles for each of the others.
const CONFLICT_PAUSE_MS: u16 = 20;
const MAX_RERUNS: u8 = 6;

type Decision = (Step, Option<Note>);

/// `is_late` says that the wait for a busy mark has run out, or that `run` outlasted the lease.
pub fn next_step(state: u32, happened: Happened, is_late: bool, words: &Words<'_>) -> Step {
    let (step, note) = decide(State::unpack(state), happened, is_late);
    Step { line: note.map(|note| note.line(words)), ..step }
}

/// The reply to a request that the gate did not admit.
pub fn refusal_step(refusal: &Refusal) -> Step {
    let ignored = State::unpack(0).decided(Verdict::Ignored).to(Action::Reply);
    if refusal.is_old_ping {
        return ignored;
    }
    let status = match refusal.error.code() {
        ErrorCode::IpNotAllowed => 403,
        ErrorCode::BodyTooLarge => 413,
        _ => 400,
    };
    let body = refusal.error.code().as_str();
    Step { line: Some(lines::refused(refusal)), status, body, ..ignored }
}

fn decide(state: State, happened: Happened, is_late: bool) -> Decision {
    use {Action as A, Happened as H};
    let reply = |verdict| state.decided(verdict).to(A::Reply);
    match (state.action, happened) {
        (_, H::Arrived) => arrive(state),
        (_, H::HookFailed) => (state.to(A::Reply), Some(Note::HookFailed)),
        (_, H::Misconfigured) => (reply(Verdict::Misconfigured), Some(Note::NotRead)),
        (_, H::BodyCutShort) => {
            let body = ErrorCode::InvalidBody.as_str();
            (Step { status: 400, body, ..state.to(A::Reply) }, Some(Note::CutShort))
        }
        (A::Look, _) if state.verdict != Verdict::Undecided => after_inspecting(state, happened),
        (A::Look | A::Save | A::Defer, _) => after_saving(state, happened),
        (A::Claim, _) => after_claiming(state, happened, is_late),
        (A::Run, _) => after_running(state, happened, is_late),
        (A::Transact, _) => after_transacting(state, happened, is_late),
        (A::Complete | A::Release, _) => after_settling(state, happened),
        (A::Enqueue | A::Forget, H::Finished) | (A::Reply, _) => (state.to(A::Reply), None),
        (A::Enqueue, _) => (state.reported().to(A::Reply), Some(Note::NotEnqueued)),
        (A::Forget, _) => (state.reported().to(A::Reply), Some(Note::NotForgotten)),
    }
}

/// A catch-all does not stand in for the handler that an event should have reached.
fn is_unreadable(state: State) -> bool {
    state.has(flag::MISSES_HANDLER) && !state.has(flag::HAS_OWN_HANDLER)
}

fn arrive(state: State) -> Decision {
    if !state.has(flag::HAS_OWN_HANDLER | flag::HAS_CATCH_ALL | flag::MISSES_HANDLER) {
        let note = match () {
            () if !state.has(flag::HAS_ROUTES) => Some(Note::NoRoutes),
            () if state.has(flag::FROM_ENTRY) => Some(Note::EntryUnrouted),
            () => state.has(flag::IS_UNKNOWN).then_some(Note::UnknownIgnored),
        };
        return (state.decided(Verdict::Ignored).to(Action::Reply), note);
    }
    if state.has(flag::HAS_INBOX) && state.has(flag::FROM_REQUEST) && !state.has(flag::IS_PING) {
        return (state.to(Action::Look), None);
    }
    begin(state)
}

fn begin(state: State) -> Decision {
    if is_unreadable(state) {
        let step = state.decided(Verdict::Unreadable).reported().to(Action::Reply);
        return (step, Some(Note::Unreadable));
    }
    let action = match () {
        () if state.has(flag::TRANSACTS) => Action::Transact,
        () if state.has(flag::IS_PING) => Action::Run,
        () => Action::Claim,
    };
    (state.to(action), state.has(flag::MISSES_HANDLER).then_some(Note::Skipped))
}

/// Looks at each mark, so that a handled event gets no entry, and then saves.
fn after_saving(state: State, happened: Happened) -> Decision {
    use {Action as A, Happened as H};
    match (state.action, happened) {
        (_, H::StoreFailed | H::Unusable) => failure(state, happened, |state| state.to(A::Reply)),
        (A::Look, H::Done) => (duplicate(state), None),
        (A::Look, _) if state.mark < state.key_mark() => {
            (state.to_mark(A::Look, state.mark + 1), None)
        }
        (A::Look, _) => (state.to(if state.has(flag::DEFERS) { A::Defer } else { A::Save }), None),
        (A::Save, _) => begin(state),
        _ => {
            let stored = state.decided(Verdict::Stored);
            let next = if state.has(flag::ENQUEUES) { A::Enqueue } else { A::Reply };
            if is_unreadable(state) {
                return (stored.reported().to(next), Some(Note::Unreadable));
            }
            (stored.to(next), (happened == H::Overdue).then_some(Note::Overdue))
        }
    }
}

fn after_claiming(state: State, happened: Happened, is_late: bool) -> Decision {
    let give_up = |state: State| settle_below(state, state.mark);
    match happened {
        Happened::Claimed if state.mark < state.key_mark() => {
            (state.to_mark(Action::Claim, state.mark + 1), None)
        }
        Happened::Claimed => (state.to(Action::Run), None),
        Happened::Done => (give_up(state.decided(Verdict::Duplicate)), None),
        Happened::Busy => wait(state, is_late, give_up),
        _ => failure(state, happened, give_up),
    }
}

fn after_running(state: State, happened: Happened, is_late: bool) -> Decision {
    let held = if state.has(flag::IS_PING) { 0 } else { state.key_mark() + 1 };
    let settle = |state| settle_below(state, held);
    let handled = state.decided(Verdict::Handled);
    match happened {
        Happened::Finished => (settle(handled), (is_late && held > 0).then_some(Note::Outlasted)),
        Happened::RaisedAfterCommit => (settle(handled.reported()), Some(Note::AfterCommit)),
        _ => failure(state, happened, settle),
    }
}

fn after_transacting(state: State, happened: Happened, is_late: bool) -> Decision {
    let reply = |state: State| state.to(Action::Reply);
    let handled = state.decided(Verdict::Handled);
    match happened {
        Happened::Finished => (reply(handled), None),
        Happened::RaisedAfterCommit => (reply(handled.reported()), Some(Note::AfterCommit)),
        Happened::Done => (duplicate(state), None),
        Happened::Busy => wait(state, is_late, reply),
        Happened::Conflict if state.conflicts < MAX_RERUNS => {
            let rerun = State { conflicts: state.conflicts + 1, ..state }.to(Action::Transact);
            (Step { pause_ms: CONFLICT_PAUSE_MS << state.conflicts, ..rerun }, None)
        }
        _ if happened == Happened::StoreFailed || state.has(flag::IS_PING) => {
            failure(state, happened, reply)
        }
        _ => failure(state, happened, |state| state.to_mark(Action::Look, state.key_mark())),
    }
}

/// A handler that commits and then fails leaves a claim, which would hold off the retry.
fn after_inspecting(state: State, happened: Happened) -> Decision {
    let held = if happened == Happened::Claimed { state.key_mark() + 1 } else { 0 };
    (settle_below(state, held), None)
}

fn after_settling(state: State, happened: Happened) -> Decision {
    let next = |state: State| settle_below(state, state.mark);
    let is_recording = state.verdict == Verdict::Handled && state.mark == state.key_mark();
    match (state.action, happened) {
        (_, Happened::Finished) => (next(state), None),
        // The handlers left their writes uncommitted on the store's own connection.
        (Action::Complete, Happened::Unusable) if is_recording => {
            failure(state, happened, |state| settle_below(state, state.mark + 1))
        }
        // The work is done, and any reply but 200 would ask for it again.
        (Action::Complete, _) => (next(state.reported()), Some(Note::NotRecorded)),
        _ => (next(state), Some(Note::NotReleased)),
    }
}

fn wait(state: State, is_late: bool, give_up: impl FnOnce(State) -> Step) -> Decision {
    if is_late {
        return (give_up(state.decided(Verdict::InProgress)), Some(Note::InProgress));
    }
    (Step { pause_ms: POLL_MS, ..state.to_mark(state.action, state.mark) }, None)
}

fn failure(state: State, happened: Happened, then: impl FnOnce(State) -> Step) -> Decision {
    let (verdict, note) = match happened {
        Happened::StoreFailed => (Verdict::StoreFailed, Note::StoreFailed),
        Happened::CommitFailed => (Verdict::StoreFailed, Note::CommitFailed),
        Happened::Conflict => (Verdict::StoreFailed, Note::Conflicts),
        Happened::Raised => (Verdict::HandlerFailed, Note::HandlerFailed),
        Happened::RolledBack => (Verdict::HandlerFailed, Note::RolledBack),
        Happened::Unusable => (Verdict::Misconfigured, Note::Unusable),
        _ => (Verdict::Misconfigured, Note::BadAnswer),
    };
    (then(state.decided(verdict).reported()), Some(note))
}

/// For a duplicate that holds no mark, and so has only a signed one to settle.
fn duplicate(state: State) -> Step {
    let held = if state.has(flag::HAS_SIGNED_MARK) { state.key_mark() } else { 0 };
    settle_below(state.decided(Verdict::Duplicate), held)
}

/// Completes or releases the last of the first `held` marks. With none left, it ends the path.
fn settle_below(state: State, held: u8) -> Step {
    // A duplicate completes its signed mark too, as its message can differ from the first copy's.
    let is_done = matches!(state.verdict, Verdict::Handled | Verdict::Duplicate);
    match held.checked_sub(1) {
        Some(mark) if is_done && !state.is_former(mark) => state.to_mark(Action::Complete, mark),
        Some(mark) => state.to_mark(Action::Release, mark),
        None if is_done && state.has(flag::HAS_INBOX) && !state.has(flag::IS_PING) => {
            state.to(Action::Forget)
        }
        None => state.to(Action::Reply),
    }
}
