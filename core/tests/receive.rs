//! What must hold on every path through the receiver's steps. `tests/scenarios` has the cases.

use cashfree_webhooks::Source;
use cashfree_webhooks::internal::receive::steps::{Action, Facts, Happened, next_step};
use cashfree_webhooks::internal::receive::{GateOptions, TrustedProxies, main_spelling};
use cashfree_webhooks::internal::{HostOptions, events_of};

fn outcomes(action: Action) -> &'static [(Happened, &'static str)] {
    use Happened::*;
    match action {
        Action::Claim { .. } => &[
            (ClaimAnswered, "claimed"),
            (ClaimAnswered, "busy"),
            (ClaimAnswered, "done"),
            (ClaimAnswered, ""),
            (ClaimFailed, "claimed"),
            (StoreUnusable, "done"),
        ],
        Action::Run => &[(HandlersFinished, ""), (HandlerFailed, ""), (HandlerUnusable, "")],
        Action::Complete => &[(Completed, ""), (CompleteFailed, "")],
        Action::Release => &[(Released, ""), (ReleaseFailed, "")],
        Action::Reply { .. } => &[],
    }
}

/// Checks each path that starts with `path`, and counts them.
fn walk(path: &[(Happened, &'static str)]) -> usize {
    let (happened, detail) = *path.last().unwrap();
    let facts = Facts {
        event_id: "payments:one",
        has_handlers: true,
        elapsed_ms: 1000.0 * path.len() as f64,
        lease_seconds: 60.0,
        detail,
        ..Facts::default()
    };
    let action = next_step(happened, &facts).action;
    let saw = |wanted| path.iter().any(|(happened, _)| *happened == wanted);
    let holds_claim = path.contains(&(Happened::ClaimAnswered, "claimed"));
    let has_finished = saw(Happened::HandlersFinished);
    match action {
        Action::Claim { .. } => assert!(!holds_claim, "{path:?}"),
        Action::Run => assert!(holds_claim, "{path:?}"),
        Action::Complete => assert!(has_finished, "{path:?}"),
        Action::Release => assert!(holds_claim && !has_finished, "{path:?}"),
        Action::Reply { status, .. } => {
            let is_done = has_finished || path.contains(&(Happened::ClaimAnswered, "done"));
            assert_eq!(status == 200, is_done, "{path:?}");
            let settles = [Action::Complete, Action::Release].map(outcomes).concat();
            assert_eq!(settles.iter().any(|(end, _)| saw(*end)), holds_claim, "{path:?}");
            return 1;
        }
    }
    outcomes(action).iter().map(|next| walk(&[path, &[*next]].concat())).sum()
}

#[test]
fn a_200_means_the_work_is_done_and_every_claim_is_settled() {
    // Four claims fit in the wait, each with ten ways to end; the last can also give up.
    assert_eq!(walk(&[(Happened::Admitted, "")]), 41);
}

#[test]
fn a_copy_asks_every_50_ms_for_five_seconds() {
    let after = |elapsed_ms| {
        let facts = Facts { detail: "busy", elapsed_ms, ..Facts::default() };
        next_step(Happened::ClaimAnswered, &facts).action
    };
    assert_eq!(after(4999.0), Action::Claim { after_ms: 50 });
    assert_eq!(after(5000.0), Action::Reply { status: 503, body: "in_progress" });
}

#[test]
fn a_stores_message_stays_one_short_line() {
    let detail = "a\r\n\u{1b}\u{202e}\u{2028}".repeat(1000);
    let facts = Facts { detail: &detail, ..Facts::default() };
    for happened in [Happened::ClaimFailed, Happened::CompleteFailed, Happened::ReleaseFailed] {
        let (_, line) = next_step(happened, &facts).log.unwrap();
        assert!(line.len() < 500 && line.bytes().all(|byte| (b' '..=b'~').contains(&byte)));
    }
}

#[test]
fn a_huge_tolerance_does_not_overflow_the_mark() {
    let options = GateOptions {
        verifier: HostOptions {
            source: "payments",
            tolerance_seconds: Some(1e18),
            max_body_bytes: 1.0,
        },
        is_tolerance_given: true,
        retention_seconds: 1.0,
        lease_seconds: 1.0,
        allowed_ips: None,
        trusted_proxies: TrustedProxies::Hops(0.0),
    };
    assert_eq!(options.gate(["key"]).unwrap().ttl_seconds(), 1_576_800_600);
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
