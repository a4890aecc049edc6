//! Before the handlers: saving a request's event, or taking an entry.

use super::Flow;
use crate::receive::facts::{Database, InboxMode, Routing, Via};
use crate::receive::lines::Note;
use crate::receive::state::{Code, Stage};
use crate::receive::step::Happened;

impl Flow {
    pub(super) fn after_taking(&mut self, happened: Happened) {
        match happened {
            Happened::Finished if self.facts.via == Via::Drain => self.pass_over(Code::InProgress),
            Happened::Finished | Happened::Claimed => {
                self.notes.extend(self.facts.has_outlived_marks.then_some(Note::OutlivedMarks));
                self.handle();
            }
            _ => self.go(Stage::Raise),
        }
    }

    /// Looks at each mark from `mark` on, so that a handled event gets no entry.
    pub(super) fn save_unless_done(&mut self, mark: u8) {
        // PostgreSQL's save looks at the last one itself.
        let is_left_to_save = self.facts.database == Database::Postgres && self.facts.is_key(mark);
        if is_left_to_save || mark == self.facts.mark_count() {
            self.go_with_mark(Stage::Save, self.facts.mark_count() - 1);
        } else {
            self.go_with_mark(Stage::LookBeforeSaving, mark);
        }
    }

    pub(super) fn after_looking_before_saving(&mut self, happened: Happened) {
        match happened {
            Happened::Done => self.found_done(),
            Happened::Finished | Happened::Busy | Happened::Claimed => {
                self.save_unless_done(self.state.mark + 1);
            }
            _ => self.store_failed(happened, Note::StoreFailed),
        }
    }

    pub(super) fn after_saving(&mut self, happened: Happened) {
        match happened {
            Happened::Done => self.found_done(),
            Happened::Busy => self.wait(|_| {}),
            Happened::Taken if !self.state.uses_spare_key => self.state.uses_spare_key = true,
            Happened::Saved | Happened::Overdue | Happened::Finished => {
                self.notes.extend((happened == Happened::Overdue).then_some(Note::Overdue));
                if self.facts.inbox == InboxMode::On { self.handle() } else { self.defer() }
            }
            _ => self.store_failed(happened, Note::NotSaved),
        }
    }

    fn defer(&mut self) {
        self.state.code = Code::Stored;
        if self.facts.routing == Routing::Missed {
            self.report(Note::Unreadable);
        }
        self.go(if self.facts.inbox == InboxMode::Enqueue { Stage::Enqueue } else { Stage::Reply });
    }

    pub(super) fn after_enqueuing(&mut self, happened: Happened) {
        if happened != Happened::Finished {
            self.report(Note::NotEnqueued);
        }
        self.go(Stage::Reply);
    }
}
