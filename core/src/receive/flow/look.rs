//! Only asks whether an event has been handled. It ends in `duplicate` if any of its marks is done.

use super::Flow;
use crate::receive::facts::{Database, Nesting};
use crate::receive::state::{Code, Stage};
use crate::receive::step::Happened;

impl Flow {
    pub(super) fn look(&mut self, mark: u8) {
        if mark == self.facts.mark_count() || self.facts.nesting == Nesting::Blocking {
            self.pass_over(Code::Ignored);
        } else if self.facts.database == Database::None {
            self.go_with_mark(Stage::ClaimToLook, mark);
        } else {
            self.go_with_mark(Stage::Look, mark);
        }
    }

    pub(super) fn after_looking(&mut self, happened: Happened) {
        use Happened as H;
        match (self.state.stage, happened) {
            (_, H::Done) => self.pass_over(Code::Duplicate),
            (Stage::ClaimToLook, H::Claimed) => self.state.stage = Stage::ReleaseAfterLook,
            (_, H::Finished | H::Claimed | H::Busy | H::BadAnswer) => {
                self.look(self.state.mark + 1);
            }
            // The delivery that follows will tell of the store's error.
            _ => self.pass_over(Code::Ignored),
        }
    }
}
