//! What a host does in each stage.

use crate::receive::facts::{Database, Facts, InboxMode, Via};
use crate::receive::state::{Code, Stage, State};
use crate::receive::step::Action;
use crate::receive::store::Operation;

/// PostgreSQL is usually a network away, so its statements do two jobs where they can.
pub(super) fn forgets_with_the_mark(facts: Facts) -> bool {
    facts.database == Database::Postgres && facts.has_inbox()
}

pub(super) fn of(state: State) -> (Action, Option<Operation>) {
    use {Operation as O, Stage as S};
    let facts = state.facts;
    let is_former = facts.is_former(state.mark);
    let operation = match state.stage {
        S::Claim | S::ClaimToLook => return (Action::Claim, None),
        S::Complete => return (Action::Complete, None),
        S::Renew if facts.database == Database::None => return (Action::Complete, None),
        S::Release | S::ReleaseAfterLook => return (Action::Release, None),
        S::Run | S::RunInTransaction => return (Action::Run, None),
        S::Enqueue => return (Action::Enqueue, None),
        S::Begin => return (Action::Begin, None),
        S::Commit => return (Action::Commit, None),
        S::Rollback => return (Action::Rollback, None),
        S::Reply => return (Action::Reply, None),
        S::Skip => return (Action::Skip, None),
        S::Raise => return (Action::Raise, None),

        S::Look
        | S::LookBeforeSaving
        | S::LookBeforeBatch
        | S::LookAfterCommit
        | S::LookAfterRollback => O::Look,
        S::Take if facts.via == Via::Run => O::TakeNow,
        S::Take => O::Take,
        S::Save if facts.inbox != InboxMode::On => O::Defer,
        // Every reply that counts on this entry follows a later commit, which syncs this one too.
        S::Save if facts.is_driver => O::SaveUnsynced,
        S::Save | S::SaveAfterFailure => O::Save,
        S::Guard => O::Guard,
        S::TryMark if forgets_with_the_mark(facts) => O::TryMarkAndForget,
        S::TryMark => O::TryMark,
        S::Hold => O::Hold,
        // A mark under the former key would drop the next occurrence, so it is only ever held.
        S::MarkInBatch if is_former => O::RequireFree,
        S::MarkInBatch => O::Mark,
        S::Seal if is_former => O::Release,
        S::Seal => O::Seal,
        S::LimitWaits => O::LimitWaits,
        S::RestoreWaits => O::RestoreWaits,
        S::Unguard => O::Unguard,
        S::Sweep => O::Sweep,
        S::Renew if forgets_with_the_mark(facts) => O::RenewAndForget,
        S::Renew => O::Renew,
        S::Forget | S::ForgetInTransaction => O::Forget,
        S::Explain if state.code == Code::NeedsReview => O::Review,
        S::Explain => O::Explain,
    };
    (Action::Query, Some(operation))
}

pub(super) fn ignores_errors(stage: Stage) -> bool {
    matches!(
        stage,
        Stage::Look
            | Stage::ClaimToLook
            | Stage::ReleaseAfterLook
            | Stage::Rollback
            | Stage::LookAfterCommit
            | Stage::LookAfterRollback
            | Stage::Sweep
    )
}
