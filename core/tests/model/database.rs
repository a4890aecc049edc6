//! A model of one event's rows, with a clock, and a lock that one transaction holds at a time.

use cashfree_webhooks::internal::receive::store::Operation;
use cashfree_webhooks::internal::receive::{Action, Database as Server, Happened, Routing, Step};

/// How old a copy may be, and how long a mark lasts.
pub const WINDOW: u32 = 100;
pub const TTL: u32 = WINDOW + 1;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Mark {
    Free,
    Claimed { by: usize },
    Done { until: u32 },
}

#[derive(Debug, Clone, Copy)]
pub struct Entry {
    pub received_at: u32,
    pub is_dead: bool,
    pub needs_own_handler: bool,
}

#[derive(Debug, Clone)]
pub struct Rows {
    pub marks: Vec<Mark>,
    pub entry: Option<Entry>,
    /// How often the handler for the event's own type has had its effect.
    pub effects: u32,
}

impl Rows {
    pub fn look(&self, mark: usize, token: usize, now: u32) -> Happened {
        match self.marks[mark] {
            Mark::Claimed { by } if by == token => Happened::Claimed,
            Mark::Claimed { .. } => Happened::Busy,
            Mark::Done { until } if until > now => Happened::Done,
            _ => Happened::Finished,
        }
    }

    /// Does what a step asks of the store. `is_held` says that a rival's transaction has the event.
    pub fn apply(&mut self, step: &Step, token: usize, now: u32, is_held: bool) -> Happened {
        use {Happened as H, Operation as O};
        let (facts, mark) = (step.state.facts, usize::from(step.state.mark));
        let operation = step.operation.unwrap_or(match step.action {
            Action::Claim => O::Claim,
            Action::Complete => O::Complete,
            _ => O::Release,
        });
        let (seen, done) = (self.look(mark, token, now), Mark::Done { until: now + TTL });
        let is_postgres = facts.database == Server::Postgres;
        if matches!(operation, O::Forget | O::RenewAndForget)
            || (operation == O::TryMarkAndForget && seen == H::Finished && !is_held)
        {
            self.entry = None;
        }
        let (new_mark, answer) = match (operation, seen) {
            (O::Look, _) => return seen,
            (O::Hold, H::Finished) if is_held => return H::Busy,
            (O::Claim | O::Hold, H::Finished) => (Mark::Claimed { by: token }, H::Claimed),
            (O::Claim | O::Hold, _) => return seen,
            (O::TryMark | O::TryMarkAndForget, H::Finished) if !is_held => (done, H::Claimed),
            (O::Seal, H::Claimed) => (done, H::Done),
            (O::Release, H::Claimed) => (Mark::Free, H::Finished),
            (O::Complete, _) | (O::Renew | O::RenewAndForget, H::Done) => (done, H::Finished),
            (O::Mark, H::Finished) => (done, H::Finished),
            (O::Mark | O::RequireFree, H::Done | H::Busy) => return H::Raised,
            (O::Save | O::SaveUnsynced | O::Defer, H::Done) if is_postgres => return H::Done,
            (O::Save | O::SaveUnsynced | O::Explain | O::Review, _) if is_postgres && is_held => {
                return H::Busy;
            }
            _ => return self.apply_to_entry(operation, facts.routing == Routing::Own, now),
        };
        self.marks[mark] = new_mark;
        answer
    }

    fn apply_to_entry(
        &mut self,
        operation: Operation,
        has_own_handler: bool,
        now: u32,
    ) -> Happened {
        use {Happened as H, Operation as O};
        match (operation, &mut self.entry) {
            (O::Save | O::SaveUnsynced | O::Defer, entry) => {
                let new =
                    Entry { received_at: now, is_dead: false, needs_own_handler: has_own_handler };
                entry.get_or_insert(new).is_dead = false;
                H::Saved
            }
            (O::Take, Some(entry)) if !entry.is_dead => H::Claimed,
            (O::Explain, Some(_)) => H::Saved,
            (O::Review, Some(entry)) => {
                entry.is_dead = true;
                H::Dead
            }
            _ => H::Finished,
        }
    }
}
