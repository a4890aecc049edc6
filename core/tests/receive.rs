//! What must hold on every path through the receiver's steps. `tests/scenarios` has the cases, and
//! `model.rs` runs many workers at once.

use cashfree_webhooks::Source;
use cashfree_webhooks::internal::receive::{
    Action, GateOptions, Happened, Step, TrustedProxies, Words, flag, main_spelling, next_step,
};
use cashfree_webhooks::internal::{HostOptions, events_of};
use std::collections::HashSet;

const ROUTED: u32 = flag::HAS_ROUTES | flag::HAS_OWN_HANDLER | flag::FROM_REQUEST;

fn outcomes(action: Action) -> &'static [Happened] {
    use Happened::*;
    match action {
        Action::Claim => &[Claimed, Busy, Done, BadAnswer, StoreFailed, Unusable],
        Action::Look => &[Finished, Claimed, Busy, Done, StoreFailed, Unusable],
        Action::Run => &[Finished, Raised, Unusable, RolledBack, RaisedAfterCommit],
        Action::Transact => &[
            Finished,
            Busy,
            Done,
            StoreFailed,
            Raised,
            Unusable,
            RolledBack,
            Conflict,
            CommitFailed,
            RaisedAfterCommit,
        ],
        Action::Defer => &[Finished, Overdue, StoreFailed, Unusable],
        Action::Enqueue => &[Finished, Raised],
        Action::Reply => &[],
        _ => &[Finished, StoreFailed, Unusable],
    }
}

fn after(state: u32, happened: Happened) -> Step {
    next_step(state, happened, true, &Words::default())
}

/// What is so by the time of a step.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Past {
    /// One bit for each mark that is claimed and not yet settled.
    held: u8,
    is_handled: bool,
    is_stored: bool,
    has_failed: bool,
}

/// Checks each path from `step` on, and notes the replies that they end in.
fn walk(flags: u32, step: &Step, past: Past, replies: &mut HashSet<&'static str>) {
    let marks = 1 + (flags & (flag::HAS_FORMER_MARK | flag::HAS_SIGNED_MARK)).count_ones();
    let bit = 1 << step.mark;
    let is_right = match step.action {
        Action::Claim => past.held == bit - 1,
        Action::Run => past.held == (1 << marks) - 1,
        Action::Complete | Action::Forget => past.is_handled,
        Action::Enqueue => past.is_stored,
        Action::Reply => {
            past.held == 0 && (step.status == 200) == (past.is_handled || past.is_stored)
        }
        _ => true,
    };
    assert!(is_right && u32::from(step.mark) < marks, "{flags:#b} {step:?} {past:?}");
    replies.insert(step.body);
    for happened in outcomes(step.action).iter().copied() {
        use {Action as A, Happened as H};
        let next = after(step.state, happened);
        let mut past = past;
        match (step.action, happened) {
            (A::Claim, H::Claimed) => past.held |= bit,
            (A::Run | A::Transact, H::Finished | H::RaisedAfterCommit) => past.is_handled = true,
            (_, H::Done) if !past.has_failed => past.is_handled = true,
            (A::Transact, _) if next.action == A::Look => past.has_failed = true,
            (A::Defer, H::Finished | H::Overdue) => past.is_stored = true,
            (A::Complete, H::Unusable) if u32::from(step.mark) == marks - 1 => {
                past.is_handled = false
            }
            (A::Complete | A::Release, _) => past.held &= !bit,
            _ => {}
        }
        walk(flags, &next, past, replies);
    }
}

#[test]
fn a_200_means_the_work_is_done_or_stored_and_every_claim_is_settled() {
    use flag::*;
    let mut replies = HashSet::new();
    let varied = HAS_FORMER_MARK | HAS_SIGNED_MARK | TRANSACTS | HAS_INBOX | DEFERS | ENQUEUES;
    for flags in (0..=varied).filter(|flags| flags & !varied == 0).map(|flags| flags | ROUTED) {
        walk(flags, &after(flags, Happened::Arrived), Past::default(), &mut replies);
    }
    let codes = "handled duplicate stored handler_failed misconfigured in_progress store_failed ";
    assert_eq!(replies, codes.split(' ').collect());
}

#[test]
fn a_copy_asks_every_50_ms_until_it_is_late() {
    for flags in [ROUTED, ROUTED | flag::TRANSACTS] {
        let first = after(flags, Happened::Arrived);
        let again = next_step(first.state, Happened::Busy, false, &Words::default());
        assert_eq!(again, Step { pause_ms: 50, ..first });
        let late = after(again.state, Happened::Busy);
        assert_eq!((late.status, late.body), (503, "in_progress"));
    }
}

#[test]
fn a_transaction_that_keeps_conflicting_is_run_seven_times() {
    let first = after(ROUTED | flag::TRANSACTS, Happened::Arrived);
    let steps =
        std::iter::successors(Some(first), |step| Some(after(step.state, Happened::Conflict)));
    let pauses: Vec<_> = steps
        .take_while(|step| step.action == Action::Transact)
        .map(|step| step.pause_ms)
        .collect();
    assert_eq!(pauses, [0, 20, 40, 80, 160, 320, 640]);
}

#[test]
fn text_from_outside_stays_one_short_line() {
    let text = &"a\r\n\u{1b}\u{202e}\u{2028}".repeat(1000);
    let claiming = after(ROUTED, Happened::Arrived).state;
    let running = after(claiming, Happened::Claimed).state;
    let blank = Words::default();
    let cases = [
        (claiming, Happened::StoreFailed, Words { key: text, detail: text, ..blank }),
        (running, Happened::Raised, Words { message: Some(text), ..blank }),
        (
            flag::HAS_ROUTES | flag::IS_UNKNOWN,
            Happened::Arrived,
            Words { sent_type: text, ..blank },
        ),
    ];
    for (state, happened, words) in cases {
        let line = next_step(state, happened, false, &words).line.unwrap().text;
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
