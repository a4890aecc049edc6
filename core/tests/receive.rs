//! What must hold on every path through the receiver's steps. `tests/scenarios` has the cases, and
//! `model.rs` runs many workers at once.

use cashfree_webhooks::Source;
use cashfree_webhooks::internal::receive::store::Operation;
use cashfree_webhooks::internal::receive::{
    Action, Code, Database, Drain, EventKind, Facts, GateOptions, Happened, InboxMode, Routing,
    Stage, State, Step, StoreKind, TrustedProxies, Via, Words, first_step, main_spelling,
    next_step,
};
use cashfree_webhooks::internal::{HostOptions, events_of};
use std::collections::HashSet;

const IN_TRANSACTION: Facts =
    Facts { store: StoreKind::Transaction, database: Database::Postgres, ..Facts::PLAIN };

/// All that a host can report of a step.
fn outcomes(step: &Step) -> Vec<Happened> {
    use {Happened::*, Operation as O};
    let answers: &[Happened] = match (step.action, step.operation) {
        (Action::Reply | Action::Skip | Action::Raise, _) => return Vec::new(),
        (Action::Run, _) => &[Finished, Raised, NeedsReview, Postponed, RaisedAfterCommit],
        (Action::Enqueue, _) => return vec![Finished, Raised],
        (Action::Claim, _) => &[Claimed, Busy, Done, BadAnswer],
        (Action::Begin, _) => &[Finished, Joined],
        (Action::Commit, _) => &[Finished, Raised],
        (_, Some(O::Look | O::Hold)) => &[Finished, Claimed, Busy, Done],
        (_, Some(O::TryMark | O::TryMarkAndForget | O::Take)) => &[Finished, Claimed],
        (_, Some(O::Seal)) => &[Finished, Done],
        (_, Some(O::Save | O::SaveUnsynced | O::Defer)) => &[Saved, Overdue, Taken, Busy, Done],
        (_, Some(O::Explain)) => &[Finished, Saved, Dead, Busy],
        (_, Some(O::Review)) => &[Finished, Dead, Busy],
        _ => &[Finished],
    };
    let errors =
        [StoreFailed, Locked, Conflict, Lost, MissingTable, Disconnected, TimedOut, Unusable];
    [answers, &errors].concat()
}

fn first(facts: Facts) -> Step {
    first_step(facts, &Words::default())
}

fn after(step: &Step, happened: Happened) -> Step {
    next_step(step.state, happened, true, &Words::default())
}

/// What is so by the time of a step.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Past {
    /// One bit for each mark that is claimed and not yet settled.
    held: u8,
    has_run: bool,
    is_handled: bool,
    is_stored: bool,
}

impl Past {
    fn after(mut self, step: &Step, happened: Happened) -> Self {
        use {Happened as H, Stage as S};
        let (stage, bit) = (step.state.stage, 1 << step.state.mark);
        let is_key = step.state.mark + 1 == step.state.facts.mark_count();
        match (stage, happened) {
            (S::Claim | S::ClaimToLook, H::Claimed) => self.held |= bit,
            (S::Begin, _) => self.has_run = false,
            (S::RunInTransaction, H::Finished | H::RaisedAfterCommit) => self.has_run = true,
            (S::Run, H::Finished | H::RaisedAfterCommit) => self.is_handled = true,
            (S::Commit, H::Finished) => self.is_handled = self.has_run,
            (S::Seal, _) => {}
            (_, H::Done) => self.is_handled = true,
            (S::Complete, H::Unusable) if is_key => self.is_handled = false,
            (S::Complete | S::Release | S::ReleaseAfterLook, _) => self.held &= !bit,
            (_, H::Saved | H::Overdue) if step.operation == Some(Operation::Defer) => {
                self.is_stored = true;
            }
            (_, H::Dead) if step.operation == Some(Operation::Review) => self.is_stored = true,
            // An entry that is gone was handled, or discarded by a person.
            (S::Explain, H::Finished) if step.state.facts.via == Via::Run => self.is_stored = true,
            _ => {}
        }
        self
    }

    fn allows(self, step: &Step) -> bool {
        let State { stage, mark, facts, .. } = step.state;
        let is_right = match stage {
            Stage::Claim => self.held == (1 << mark) - 1,
            Stage::Run => self.held == (1 << facts.mark_count()) - 1,
            Stage::Commit => self.has_run,
            Stage::Complete | Stage::Renew | Stage::Forget => self.is_handled,
            Stage::Enqueue => self.is_stored,
            Stage::Reply => {
                self.held == 0 && (step.status != 200 || self.is_handled || self.is_stored)
            }
            Stage::Skip => self.held == 0 && (step.code == "duplicate") == self.is_handled,
            _ => true,
        };
        is_right && mark < facts.mark_count()
    }
}

fn every_setup() -> impl Iterator<Item = Facts> {
    let stores = [
        (StoreKind::Lease, Database::None, false),
        (StoreKind::Lease, Database::Postgres, true),
        (StoreKind::Transaction, Database::Postgres, true),
        (StoreKind::Transaction, Database::Postgres, false),
        (StoreKind::Transaction, Database::Mongodb, false),
        (StoreKind::Batch, Database::Sqlite, false),
    ];
    let ways = [
        (InboxMode::Off, Via::Request),
        (InboxMode::On, Via::Request),
        (InboxMode::On, Via::Api),
        (InboxMode::On, Via::Run),
        (InboxMode::Off, Via::Look),
        (InboxMode::Enqueue, Via::Request),
    ];
    let all = stores.into_iter().flat_map(move |(store, database, is_driver)| {
        ways.into_iter().flat_map(move |(inbox, via)| {
            [false, true].map(|has_all| Facts {
                store,
                database,
                is_driver,
                inbox,
                via,
                has_former_mark: has_all,
                has_shared_mark: has_all,
                sweeps: has_all,
                ..Facts::PLAIN
            })
        })
    });
    all.filter(|facts| facts.inbox == InboxMode::Off || facts.database != Database::None)
}

#[test]
fn a_200_means_the_work_is_done_or_stored_and_every_claim_is_settled() {
    let mut seen = HashSet::new();
    let mut ahead: Vec<_> = every_setup().map(|facts| (first(facts), Past::default())).collect();
    while let Some((step, past)) = ahead.pop() {
        assert!(past.allows(&step), "{step:?} {past:?}");
        // Every rerun after the first takes the same paths.
        if step.state.reruns < 2 && seen.insert((step.state, past)) {
            ahead.extend(
                outcomes(&step).into_iter().map(|it| (after(&step, it), past.after(&step, it))),
            );
        }
    }
    let stages: HashSet<_> = seen.iter().map(|(state, _)| state.stage).collect();
    let unreached: Vec<_> = Stage::ALL.iter().filter(|stage| !stages.contains(stage)).collect();
    assert!(unreached.is_empty(), "{unreached:?}");
}

#[test]
fn a_copy_asks_every_50_ms_until_it_is_late() {
    for facts in [Facts::PLAIN, IN_TRANSACTION, Facts { inbox: InboxMode::On, ..IN_TRANSACTION }] {
        let first = first(facts);
        let again = next_step(first.state, Happened::Busy, false, &Words::default());
        assert_eq!(again, Step { pause_ms: 50, ..first });
        let late = after(&again, Happened::Busy);
        assert_eq!((late.status, late.code), (503, "in_progress"));
    }
}

#[test]
fn a_transaction_that_keeps_conflicting_is_run_seven_times() {
    let steps = std::iter::successors(Some(first(IN_TRANSACTION)), |step| match step.state.stage {
        Stage::Reply => None,
        Stage::TryMark => Some(after(step, Happened::Claimed)),
        Stage::RunInTransaction => Some(after(step, Happened::Conflict)),
        _ => Some(after(step, Happened::Finished)),
    });
    let pauses: Vec<_> =
        steps.filter(|step| step.action == Action::Begin).map(|step| step.pause_ms).collect();
    assert_eq!(pauses, [0, 20, 40, 80, 160, 320, 640]);
}

#[test]
fn a_drain_counts_what_it_ran_and_passes_over_what_stays_due() {
    let replied = |code| State { stage: Stage::Reply, code, ..first(Facts::PLAIN).state };
    let passed_over = |code| State { stage: Stage::Skip, ..replied(code) };
    let fresh = Drain::new(2.0).unwrap();
    let skipped = fresh.after(passed_over(Code::Ignored), false);
    assert_eq!(skipped, Drain { offset: 1, ..fresh });
    assert_eq!(skipped.after(passed_over(Code::InProgress), false), skipped);
    assert_eq!(skipped.after(passed_over(Code::InProgress), true).offset, 2);
    let ended =
        skipped.after(replied(Code::Duplicate), false).after(replied(Code::NeedsReview), false);
    assert_eq!(ended, Drain { left: 0, offset: 1, handled: 1, failed: 1 });
    assert!(skipped.goes_on() && !ended.goes_on());
}

#[test]
fn text_from_outside_stays_one_short_line() {
    let text = &"a\r\n\u{1b}\u{202e}\u{2028}".repeat(1000);
    let words = Words {
        key: text,
        sent_type: text,
        summary: text,
        message: text,
        stack: "",
        logs_messages: true,
    };
    let claiming = first(Facts::PLAIN);
    let running = after(&claiming, Happened::Claimed);
    let steps = [
        next_step(claiming.state, Happened::StoreFailed, false, &words),
        next_step(running.state, Happened::Raised, false, &words),
        next_step(running.state, Happened::NeedsReview, false, &words),
        first_step(
            Facts { routing: Routing::Others, event: EventKind::Unknown, ..Facts::PLAIN },
            &words,
        ),
    ];
    for step in steps {
        let line = &step.lines[0].text;
        let is_plain = line.trim_end().bytes().all(|byte| (b' '..=b'~').contains(&byte));
        assert!(line.len() < 800 && is_plain, "{line:?}");
    }
}

fn options(tolerance_seconds: Option<f64>) -> GateOptions<'static> {
    GateOptions {
        verifier: HostOptions { source: "payments", tolerance_seconds, max_body_bytes: 1.0 },
        is_tolerance_given: true,
        retention_seconds: 1.0,
        lease_seconds: 1.0,
        allowed_ips: None,
        trusted_proxies: TrustedProxies::Hops(0.0),
    }
}

#[test]
fn only_keys_of_both_environments_get_a_warning() {
    let warns = |keys: [&str; 2]| options(None).gate(keys).unwrap().warning().is_some();
    assert!(warns(["cfsk_ma_prod_a1", " cfsk_ma_test_b2\n"]));
    assert!(!warns(["cfsk_ma_prod_a1", "cfsk_ma_prod_test_b2"]));
    assert!(!warns(["cfsk_ma_test_a1", "my_own_prod_key"]));
}

#[test]
fn a_huge_tolerance_does_not_overflow_the_mark() {
    assert_eq!(options(Some(1e18)).gate(["key"]).unwrap().ttl_seconds(), 1_576_800_600);
}

#[test]
fn every_spelling_registers_under_its_main_one_and_a_slip_names_it() {
    for source in Source::ALL.iter().copied() {
        for event in events_of(source) {
            for name in [event.name].iter().chain(event.other_names) {
                assert_eq!(main_spelling(source, &name.to_lowercase()), Ok(event.name));
            }
            let error = main_spelling(source, &event.name[1..]).unwrap_err();
            assert!(error.hint().ends_with(&format!("The nearest is {}.", event.name)), "{error}");
        }
    }
}
