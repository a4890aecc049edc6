//! In a transaction: the marks, the handlers' writes and the end of the entry commit together.

use super::{Flow, POLL_MS};
use crate::receive::facts::{Database, Nesting, StoreKind, Via};
use crate::receive::lines::Note;
use crate::receive::state::{Code, Stage};
use crate::receive::step::Happened;

/// The pause before a transaction's first rerun. It doubles for each of the others.
const CONFLICT_PAUSE_MS: u16 = 20;
const MAX_RERUNS: u8 = 6;

/// A stage, and the mark that it is about.
type Place = (Stage, u8);

impl Flow {
    /// Under PostgreSQL's guard nothing can commit early. The caller's own transaction may be
    /// another event's, which has the one guard.
    fn is_guarded(&self) -> bool {
        self.facts.database == Database::Postgres && !self.state.is_joined
    }

    /// A view that calls `confirm` or `run` may itself hold the row that a handler wants.
    fn limits_waits(&self) -> bool {
        let may_hold_rows =
            matches!(self.facts.via, Via::Api | Via::Run) || self.facts.nesting != Nesting::None;
        may_hold_rows && !self.state.is_joined
    }

    /// On MongoDB, a copy that saved meanwhile would make the delete conflict, and rerun the handlers.
    fn forgets_inside(&self) -> bool {
        self.facts.has_inbox() && self.facts.database != Database::Mongodb
    }

    /// All that the transaction does if nothing goes wrong.
    fn plan(&self) -> Vec<Place> {
        use Stage as S;
        let (facts, limits) = (self.facts, self.limits_waits());
        let once = |stage, is_needed: bool| (stage, u8::from(is_needed));
        let for_each_mark = |stage| (stage, facts.mark_count());
        let run = once(S::RunInTransaction, true);
        let forget = once(S::ForgetInTransaction, self.forgets_inside());
        let stages: &[(Stage, u8)] = if facts.store == StoreKind::Batch {
            &[for_each_mark(S::MarkInBatch), run, forget]
        } else if self.is_guarded() {
            // Ours come first, so that no role or search path that a handler sets can reach them.
            &[
                once(S::Guard, !facts.is_driver),
                once(S::TryMark, facts.mark_count() == 1),
                for_each_mark(S::Hold),
                for_each_mark(S::Seal),
                forget,
                once(S::LimitWaits, limits),
                run,
                once(S::Unguard, !facts.is_driver),
            ]
        } else {
            // A seal finds no row if the transaction was lost, which many clients do not report.
            &[
                for_each_mark(S::Hold),
                once(if limits { S::LimitWaits } else { S::RestoreWaits }, true),
                run,
                for_each_mark(S::Seal),
                forget,
                once(S::RestoreWaits, limits),
            ]
        };
        stages
            .iter()
            .flat_map(|&(stage, times)| (0..times).map(move |mark| (stage, mark)))
            .collect()
    }

    fn follow_plan(&mut self) {
        let (plan, here) = (self.plan(), (self.state.stage, self.state.mark));
        let next = plan.iter().position(|place| *place == here).map_or(0, |done| done + 1);
        self.enter(plan.get(next).copied().unwrap_or((Stage::Commit, 0)));
    }

    fn enter(&mut self, (stage, mark): Place) {
        self.state.has_run_handlers |= stage == Stage::RunInTransaction;
        self.go_with_mark(stage, mark);
    }

    pub(super) fn try_transaction(&mut self) {
        (self.state.has_run_handlers, self.state.reports) = (false, false);
        self.look_before_batch(0);
    }

    fn look_before_batch(&mut self, mark: u8) {
        if self.facts.store == StoreKind::Batch && mark < self.facts.mark_count() {
            self.go_with_mark(Stage::LookBeforeBatch, mark);
        } else {
            self.go(Stage::Begin);
        }
    }

    pub(super) fn after_looking_before_batch(&mut self, happened: Happened) {
        match happened {
            Happened::Finished | Happened::Claimed => self.look_before_batch(self.state.mark + 1),
            _ => self.failed_before_handlers(happened),
        }
    }

    pub(super) fn in_transaction(&mut self, happened: Happened) {
        use {Happened as H, Stage as S};
        if self.state.stage == S::RunInTransaction && self.is_late {
            self.notes.push(Note::SlowTransaction);
        }
        match (self.state.stage, happened) {
            (S::Begin, H::Finished | H::Joined) => {
                self.state.is_joined = happened == H::Joined;
                self.follow_plan();
            }
            (S::TryMark, H::Claimed) if self.limits_waits() => self.enter((S::LimitWaits, 0)),
            (S::TryMark, H::Claimed) => self.enter((S::RunInTransaction, 0)),
            (S::Hold, H::Claimed) | (S::Seal, H::Done) => self.follow_plan(),
            (S::Hold, H::Done) => self.roll_back(H::Done),
            // With no answer, a rival's claim was released between two statements.
            (S::Hold, H::Busy | H::Finished) => self.roll_back(H::Busy),
            (S::Seal, H::Finished) if !self.facts.is_former(self.state.mark) => {
                self.roll_back(H::Lost);
            }
            // That was another database's commit, so ours goes on.
            (S::RunInTransaction, H::RaisedAfterCommit) => {
                self.state.reports = true;
                self.follow_plan();
            }
            (_, H::Finished) => self.follow_plan(),
            (S::RunInTransaction, _) => self.handlers_failed(happened),
            _ => self.failed(happened),
        }
    }

    fn roll_back(&mut self, cause: Happened) {
        self.state.ended_by = cause;
        self.state.stage = Stage::Rollback;
    }

    pub(super) fn after_rolling_back(&mut self) {
        self.failed(self.state.ended_by);
    }

    fn failed(&mut self, happened: Happened) {
        match happened {
            _ if !self.state.has_run_handlers => self.failed_before_handlers(happened),
            Happened::Conflict => self.rerun(),
            _ => self.lost(),
        }
    }

    fn failed_before_handlers(&mut self, happened: Happened) {
        match happened {
            Happened::Done => self.found_done(),
            Happened::Busy | Happened::Locked => self.wait(Self::try_transaction),
            // So early, a conflict is only a rival for the same mark.
            Happened::Conflict if !self.state.is_joined => self.wait(Self::try_transaction),
            Happened::Disconnected if !self.is_late => {
                self.pause_ms = POLL_MS / 10;
                self.try_transaction();
            }
            Happened::MissingTable if !self.state.has_remade_tables => {
                self.state.has_remade_tables = true;
                self.try_transaction();
            }
            Happened::Lost => self.fail(Code::Misconfigured, Note::BadAdapter),
            _ => self.store_failed(happened, Note::StoreFailed),
        }
    }

    fn handlers_failed(&mut self, happened: Happened) {
        match happened {
            Happened::Conflict => self.rerun(),
            Happened::Lost => self.lost(),
            Happened::Locked if self.limits_waits() => self.give_way(Note::RowLocked),
            _ => {
                self.judge_handler_error(happened);
                self.free_early_commit();
            }
        }
    }

    fn rerun(&mut self) {
        if self.state.is_joined {
            return self.lost();
        }
        if self.state.reruns == MAX_RERUNS {
            return self.fail_after_handlers(Code::StoreFailed, Note::Conflicts);
        }
        self.pause_ms = CONFLICT_PAUSE_MS << self.state.reruns;
        self.state.reruns += 1;
        self.try_transaction();
    }

    fn lost(&mut self) {
        self.fail_after_handlers(Code::HandlerFailed, Note::RolledBack);
    }

    fn fail_after_handlers(&mut self, code: Code, note: Note) {
        self.state.code = code;
        self.report(note);
        self.free_early_commit();
    }

    fn free_early_commit(&mut self) {
        let can_commit_early = self.facts.store == StoreKind::Transaction && !self.is_guarded();
        match self.facts.mark_count().checked_sub(1) {
            Some(key) if can_commit_early => self.go_with_mark(Stage::LookAfterRollback, key),
            _ => self.settle(),
        }
    }

    pub(super) fn after_looking_after_rollback(&mut self, happened: Happened) {
        if happened == Happened::Claimed {
            self.state.unsettled = self.facts.mark_count();
        }
        self.settle();
    }

    pub(super) fn after_committing(&mut self, happened: Happened) {
        if happened == Happened::Finished {
            return self.committed();
        }
        self.state.ended_by = happened;
        // After a driver's error or a broken connection, a mark may be another copy's.
        let can_tell = !self.facts.is_driver
            && !matches!(happened, Happened::Disconnected | Happened::TimedOut);
        match self.facts.mark_count().checked_sub(1) {
            Some(_) if self.facts.store == StoreKind::Batch => self.go(Stage::LookAfterCommit),
            Some(key) if can_tell => self.go_with_mark(Stage::LookAfterCommit, key),
            _ => self.commit_failed(),
        }
    }

    fn committed(&mut self) {
        self.state.code = Code::Handled;
        self.state.is_entry_forgotten = self.forgets_inside();
        self.notes.extend(self.state.reports.then_some(Note::AfterCommit));
        if self.facts.sweeps { self.go(Stage::Sweep) } else { self.settle() }
    }

    pub(super) fn after_looking_after_commit(&mut self, happened: Happened) {
        let mark = self.state.mark;
        match (self.facts.store, happened) {
            // A batch fails if a rival took one of its marks while the handlers ran.
            (StoreKind::Batch, Happened::Done | Happened::Busy) => {
                self.failed_before_handlers(happened);
            }
            (StoreKind::Batch, Happened::Finished) if !self.facts.is_key(mark) => {
                self.state.mark += 1;
            }
            // Some clients run callbacks after a commit, and raise their errors as its own.
            (_, Happened::Done) => {
                self.state.reports = true;
                self.committed();
            }
            _ => self.commit_failed(),
        }
    }

    fn commit_failed(&mut self) {
        match self.state.ended_by {
            cause @ (Happened::Conflict | Happened::Lost) => self.failed(cause),
            // The database refused a statement that a handler put in the batch.
            Happened::Raised => self.fail(Code::HandlerFailed, Note::HandlerFailed),
            _ => self.fail_after_handlers(Code::StoreFailed, Note::CommitFailed),
        }
    }
}
