//! Once the reply is known: settle the marks, then delete the entry or write on it why it waits.

use super::{Flow, actions};
use crate::receive::facts::{Database, Via};
use crate::receive::lines::Note;
use crate::receive::state::{Code, Stage};
use crate::receive::step::Happened;

impl Flow {
    /// The current mark is done, and this attempt holds none.
    pub(super) fn found_done(&mut self) {
        // A duplicate completes its shared mark, as the first copy may have had another, or none.
        let is_shared =
            !self.facts.is_key(self.state.mark) && !self.facts.is_former(self.state.mark);
        if self.facts.has_shared_mark && !is_shared {
            self.state.unsettled = self.facts.mark_count() - 1;
        }
        self.duplicate();
    }

    /// The current mark is done.
    pub(super) fn duplicate(&mut self) {
        self.state.code = Code::Duplicate;
        if self.facts.via == Via::Request && !self.facts.is_former(self.state.mark) {
            self.state.stage = Stage::Renew;
        } else {
            self.settle();
        }
    }

    pub(super) fn after_renewing(&mut self, happened: Happened) {
        if happened == Happened::Finished {
            self.state.is_entry_forgotten = actions::forgets_with_the_mark(self.facts);
        } else {
            self.report(Note::NotRenewed);
        }
        self.settle();
    }

    /// Completes or releases the last mark that is unsettled. With none left, it sees to the entry.
    pub(super) fn settle(&mut self) {
        let is_done = self.state.code.is_done();
        match self.state.unsettled.checked_sub(1) {
            Some(mark) if is_done && !self.facts.is_former(mark) => {
                self.go_with_mark(Stage::Complete, mark);
            }
            Some(mark) => self.go_with_mark(Stage::Release, mark),
            None if is_done && self.may_have_entry() => self.go(Stage::Forget),
            None if !is_done && self.can_explain() => self.go(Stage::Explain),
            None => self.go(Stage::Reply),
        }
    }

    /// Another receiver's inbox may hold the event, and would run it again once the mark expires.
    fn may_have_entry(&self) -> bool {
        let has_table = self.facts.database != Database::None && self.facts.mark_count() > 0;
        let is_news = self.facts.has_inbox() || self.state.code == Code::Handled;
        has_table && is_news && !self.state.is_entry_forgotten
    }

    /// Not if the database has just failed us, or is locked by a rival, as that would take as long again.
    fn can_explain(&self) -> bool {
        let can_write = self.state.has_run_handlers
            || match self.state.code {
                Code::Unreadable => true,
                Code::InProgress => {
                    self.facts.is_from_inbox() && self.facts.database != Database::Sqlite
                }
                _ => false,
            };
        self.facts.has_inbox() && can_write
    }

    pub(super) fn after_forgetting(&mut self, happened: Happened) {
        match happened {
            Happened::Finished => {}
            _ if self.facts.has_inbox() => self.report(Note::NotForgotten),
            _ => self.notes.push(Note::StrayEntry),
        }
        self.go(Stage::Reply);
    }

    pub(super) fn after_explaining(&mut self, happened: Happened) {
        let needs_review = self.state.code == Code::NeedsReview;
        match happened {
            Happened::Saved => self.go(Stage::Reply),
            Happened::Dead => {
                self.notes.push(if needs_review { Note::NeedsReview } else { Note::Dead });
                self.go(Stage::Reply);
            }
            // Somebody has handled the entry or discarded it.
            Happened::Finished if self.facts.is_from_inbox() => self.go(Stage::Reply),
            Happened::Finished if !self.state.has_saved_after_failure => {
                self.go_with_mark(Stage::SaveAfterFailure, self.facts.mark_count() - 1);
            }
            _ => self.not_explained(happened),
        }
    }

    pub(super) fn after_saving_after_failure(&mut self, happened: Happened) {
        match happened {
            Happened::Saved | Happened::Overdue | Happened::Finished => {
                self.state.has_saved_after_failure = true;
                self.go(Stage::Explain);
            }
            Happened::Taken if !self.state.uses_spare_key => self.state.uses_spare_key = true,
            _ => self.not_explained(happened),
        }
    }

    /// A 200 `needs_review` is a promise that the entry is there. Any other failure is retried.
    fn not_explained(&mut self, happened: Happened) {
        let has_rival = matches!(happened, Happened::Busy | Happened::Done | Happened::Finished);
        match (self.state.code, happened) {
            (Code::NeedsReview, Happened::Done) => {
                (self.state.code, self.state.reports) = (Code::Duplicate, false);
            }
            (Code::NeedsReview, Happened::Busy) if !self.is_late => {
                return self.wait(|flow| flow.go(Stage::Explain));
            }
            (Code::NeedsReview, _) if has_rival => {
                self.state.code = Code::InProgress;
                self.notes.push(Note::InProgress);
            }
            (Code::NeedsReview, _) => {
                self.state.code = Code::StoreFailed;
                self.notes.push(Note::NotReviewed);
            }
            _ => self.notes.extend((!has_rival).then_some(Note::NotExplained)),
        }
        self.go(Stage::Reply);
    }
}
