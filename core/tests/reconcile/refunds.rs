//! What refunds do to a payment, and which become events.

use crate::host::*;
use cashfree_webhooks::internal::reconcile::{ApiOptions, Task};
use serde_json::{Value, json};

const OLD_MS: i64 = 10 * MINUTE_MS + 1;

fn part(id: &str, amount: f64, changes: Value) -> Value {
    refund(with(json!({"cf_refund_id": id, "refund_amount": amount}), changes))
}

#[test]
fn refunds_are_asked_for_only_before_an_old_payments_first_run() {
    let mut fresh = Host::after(OLD_MS - 1);
    fresh.run(Task::Confirm);
    assert_eq!(fresh.asked, ["/orders/o1/payments", "/orders/o1"]);
    let mut old = Host::after(OLD_MS);
    assert_eq!([(); 2].map(|()| old.says(Task::Confirm)), ["handled", "duplicate"]);
    assert_eq!(old.asked.iter().filter(|path| path.ends_with("/refunds")).count(), 1);
}

#[test]
fn a_payment_runs_unless_it_has_gone_back_in_full_or_that_is_in_doubt() {
    let status = |status| vec![refund(json!({"refund_status": status}))];
    let one = |changes| vec![refund(changes)];
    let cases: [(Vec<Value>, &str, &[&str]); 19] = [
        (status("SUCCESS"), "refunded", &[]),
        (status("PENDING"), "refunded", &[]),
        (status("ONHOLD"), "refunded", &[]),
        (status("PENDING_APPROVAL"), "refunded", &[]),
        (status("CANCELLED"), "handled", &["71", "81"]),
        (status("FAILED"), "handled", &["71"]),
        (status("REJECTED"), "handled", &["71"]),
        (status("NEW"), "unreadable_reply", &[]),
        (one(json!({"refund_type": "NEW"})), "refunded", &[]),
        (one(json!({"refund_type": "NEW", "refund_amount": 1})), "unreadable_reply", &[]),
        (one(json!({"cf_payment_id": 71})), "refunded", &[]),
        (one(json!({"cf_payment_id": "70"})), "handled", &["71"]),
        (one(json!({"cf_payment_id": ""})), "unreadable_reply", &[]),
        (one(json!({"refund_amount": null})), "unreadable_reply", &[]),
        (one(json!({"refund_amount": -170})), "unreadable_reply", &[]),
        (one(json!({"refund_currency": "USD"})), "unreadable_reply", &[]),
        (vec![part("82", 169.9, json!({})), part("81", 0.1, json!({}))], "refunded", &[]),
        (
            vec![part("82", 169.89, json!({})), part("81", 0.1, json!({}))],
            "handled",
            &["71", "81", "82"],
        ),
        (vec![part("81", 1.0, json!({"refund_status": "PENDING"}))], "handled", &["71"]),
    ];
    for (refunds, expected, ran) in cases {
        let mut host = Host::after(OLD_MS).refunds(refunds.clone());
        assert_eq!((&*host.says(Task::Confirm), &*host.ran()), (expected, ran), "{refunds:?}");
    }
}

#[test]
fn either_the_payments_amount_or_the_orders_is_in_full() {
    let dollar = with(order(), json!({"order_amount": 1, "order_currency": "USD"}));
    for (amount, currency, expected) in
        [(1, "USD", "refunded"), (170, "INR", "refunded"), (1, "INR", "handled")]
    {
        let row = refund(json!({"refund_amount": amount, "refund_currency": currency}));
        let mut host = Host::after(OLD_MS).reply("/o1", 200, &dollar).refunds([row]);
        assert_eq!(host.says(Task::Confirm), expected);
    }
    let surcharged = [attempt(json!({"payment_amount": 173.54}))];
    let mut host = Host::after(OLD_MS).payments(surcharged).refunds([refund(json!({}))]);
    assert!(!host.result(Task::Confirm).paid);
}

#[test]
fn another_payment_can_stand() {
    let twice = ["72", "71"].map(|id| attempt(json!({"cf_payment_id": id})));
    for (refunded, stands) in [("71", "72"), ("72", "71")] {
        let row = refund(json!({"cf_payment_id": refunded, "refund_type": "PAYMENT_AUTO_REFUND"}));
        let mut host = Host::after(OLD_MS).payments(twice.clone()).refunds([row]);
        assert_eq!([(); 2].map(|()| host.says(Task::Confirm)), ["handled", "duplicate"]);
        assert_eq!(host.ran(), [stands]);
    }
}

#[test]
fn a_refunded_payment_is_not_offered_for_fulfilling_by_hand() {
    assert_eq!(
        Host::after(2 * WEEK_MS).refunds([refund(json!({}))]).says(Task::Confirm),
        "refunded"
    );
}

#[test]
fn a_refusal_of_the_refunds_call_never_reads_as_unrefunded() {
    for (status, code, swept) in
        [(404, "order_not_found", "not_found"), (400, "order_id_not_paid", "no_refund")]
    {
        let mut host = Host::after(OLD_MS).reply("/refunds", status, json!({"code": code}));
        assert_eq!(host.says(Task::Confirm), "unreadable_reply");
        assert_eq!(host.says(Task::SweepRefunds), swept);
        assert!(host.delivered.is_empty());
    }
}

#[test]
fn a_refund_waits_for_its_failed_payment_unless_the_inbox_keeps_that() {
    for (has_inbox, ran) in [(false, &[][..]), (true, &["81"])] {
        let mut host = Host::after(OLD_MS).refunds([part("81", 1.0, json!({}))]);
        host.api = ApiOptions { has_inbox, ..SANDBOX }.api().unwrap();
        host.trouble = Some(("PAYMENT_SUCCESS", "handler_failed"));
        assert_eq!((&*host.says(Task::Confirm), &*host.ran()), ("handler_failed", ran));
    }
}

#[test]
fn a_refunds_failure_is_the_orders_outcome() {
    let mut host = Host::after(OLD_MS).refunds([part("81", 1.0, json!({}))]);
    host.trouble = Some(("REFUND", "handler_failed"));
    let result = host.result(Task::Confirm);
    assert_eq!((result.paid, result.outcome.as_str()), (true, "handler_failed"));
    assert_eq!(result.event.unwrap().event_type(), "PAYMENT_SUCCESS_WEBHOOK");
}

#[test]
fn a_sweep_delivers_finished_refunds_of_known_types_and_reports_the_rest() {
    let mut host = Host::after(0).refunds([
        part("81", 1.0, json!({"created_at": "2026-03-02T11:04:06+05:30"})),
        part("82", 1.0, json!({"refund_status": "CANCELLED"})),
        part("83", 1.0, json!({"refund_type": "PAYMENT_AUTO_REFUND"})),
        part("84", 1.0, json!({"refund_type": "UNRECONCILED_AUTO_REFUND"})),
        part("85", 1.0, json!({"refund_status": "PENDING"})),
    ]);
    assert_eq!([(); 2].map(|()| host.says(Task::SweepRefunds)), ["handled", "duplicate"]);
    let keys = [
        "payments:REFUND_STATUS_WEBHOOK:82:CANCELLED",
        "payments:AUTO_REFUND_STATUS_WEBHOOK:83:SUCCESS",
        "payments:AUTO_REFUND_STATUS_WEBHOOK:84:SUCCESS",
        "payments:REFUND_STATUS_WEBHOOK:81:SUCCESS",
    ];
    assert_eq!(host.marks, keys);

    for name in ["refund_type", "refund_status"] {
        let rows = [part("81", 1.0, json!({name: "NEW"})), part("82", 1.0, json!({}))];
        let mut host = Host::after(0).refunds(rows);
        assert_eq!((&*host.says(Task::SweepRefunds), host.ran()), ("api_failed", vec!["82"]));
    }
    let pending = refund(json!({"refund_status": "PENDING"}));
    for rows in [vec![], vec![pending]] {
        assert_eq!(Host::after(0).refunds(rows).says(Task::SweepRefunds), "no_refund");
    }
}

#[test]
fn a_refund_is_handled_only_while_its_mark_would_last() {
    let late = json!({"processed_at": "2026-03-09T00:00:00Z"});
    let undated = json!({"created_at": null});
    for (changes, age_ms, expected) in
        [(json!({}), WEEK_MS, "handled"), (late, WEEK_MS + 1, "too_old"), (undated, 0, "too_old")]
    {
        let mut host = Host::after(age_ms).refunds([refund(changes)]);
        assert_eq!(host.says(Task::SweepRefunds), expected);
        assert_eq!(host.delivered.is_empty(), expected == "too_old");
    }
}
