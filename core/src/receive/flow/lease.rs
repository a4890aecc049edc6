//! Under a lease: claim each mark, run the handlers, then complete or release the marks.

use super::Flow;
use crate::receive::lines::Note;
use crate::receive::state::{Code, Stage};
use crate::receive::step::Happened;

impl Flow {
    /// The marks before `mark` are held.
    pub(super) fn claim(&mut self, mark: u8) {
        self.state.unsettled = mark;
        if mark < self.facts.mark_count() {
            return self.go_with_mark(Stage::Claim, mark);
        }
        self.state.has_run_handlers = true;
        self.go(Stage::Run);
    }

    pub(super) fn after_claiming(&mut self, happened: Happened) {
        match happened {
            Happened::Claimed => self.claim(self.state.mark + 1),
            Happened::Done => self.duplicate(),
            Happened::Busy => self.wait(|_| {}),
            _ => self.store_failed(happened, Note::StoreFailed),
        }
    }

    pub(super) fn after_running(&mut self, happened: Happened) {
        match happened {
            Happened::Finished => {
                self.state.code = Code::Handled;
                let has_lapsed = self.is_late && self.state.unsettled > 0;
                self.notes.extend(has_lapsed.then_some(Note::Outlasted));
            }
            Happened::RaisedAfterCommit => {
                self.state.code = Code::Handled;
                self.report(Note::AfterCommit);
            }
            _ => self.judge_handler_error(happened),
        }
        self.settle();
    }

    pub(super) fn after_settling(&mut self, happened: Happened) {
        let is_recording = self.state.code == Code::Handled && self.facts.is_key(self.state.mark);
        match (self.state.stage, happened) {
            (_, Happened::Finished) => {}
            // The handlers left their writes uncommitted on the store's own connection.
            (Stage::Complete, Happened::Unusable) if is_recording => {
                return self.fail(Code::Misconfigured, Note::Unusable);
            }
            // The work is done, and any reply but 200 would ask for it again.
            (Stage::Complete, _) => self.report(Note::NotRecorded),
            _ => self.notes.push(Note::NotReleased),
        }
        self.state.unsettled -= 1;
        self.settle();
    }
}
