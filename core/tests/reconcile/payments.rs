//! When an order is paid, and which of its payments run.

use crate::host::*;
use cashfree_webhooks::internal::reconcile::{ApiOptions, Task};
use cashfree_webhooks::{Data, Value};
use serde_json::json;

#[test]
fn only_a_success_of_this_order_is_paid() {
    let own = |status| attempt(json!({"payment_status": status}));
    let other = |id, status| attempt(json!({"order_id": id, "payment_status": status}));
    let cases = [
        (vec![], "unpaid"),
        (["FAILED", "USER_DROPPED", "VOID", "CANCELLED"].map(own).into(), "unpaid"),
        (vec![attempt(json!({"authorization": {"action": "VOID"}}))], "unpaid"),
        (vec![own("FAILED"), own("PENDING")], "pending"),
        (vec![own("FLAGGED")], "pending"),
        (vec![own("PENDING"), own("Success"), own("NEW")], "handled"),
        (vec![own("SUCCESS"), other("o2", "FAILED")], "handled"),
        (vec![own("SUCCESS"), other("o2", "SUCCESS")], "wrong_order"),
        (vec![own("FAILED"), other("o2", "FAILED")], "wrong_order"),
        (vec![other("O1", "SUCCESS")], "wrong_order"),
        (vec![own("NEW")], "unreadable_reply"),
        (vec![own("")], "unreadable_reply"),
        (vec![attempt(json!({"order_id": null}))], "unreadable_reply"),
        (vec![attempt(json!({"cf_payment_id": 7.1e18}))], "unreadable_reply"),
        (vec![attempt(json!({"payment_amount": null}))], "unreadable_reply"),
    ];
    for (attempts, expected) in cases {
        let said = Host::after(0).payments(attempts.clone()).says(Task::Confirm);
        assert_eq!(said, expected, "{attempts:?}");
    }
}

#[test]
fn a_request_that_is_not_attempted_is_pending_for_half_an_hour() {
    let row = attempt(json!({"payment_status": "NOT_ATTEMPTED"}));
    let at = |age_ms| Host::after(age_ms).payments([row.clone()]).says(Task::Confirm);
    assert_eq!([0, 30 * MINUTE_MS, 30 * MINUTE_MS + 1].map(at), ["pending", "pending", "unpaid"]);
}

#[test]
fn the_orders_status_is_given_if_it_can_be_read_and_decides_nothing() {
    assert_eq!(Host::after(0).result(Task::Confirm).order_status.as_deref(), Some("PAID"));
    let order = |id, status| json!({"order_id": id, "order_status": status}).to_string();
    for (status, body, expected) in [
        (200, order("o1", "EXPIRED"), Some("EXPIRED")),
        (200, order("o2", "EXPIRED"), None),
        (200, order("o1", "<b>\n"), None),
        (200, "<html>".into(), None),
        (404, json!({"code": "order_not_found"}).to_string(), None),
        (503, String::new(), None),
    ] {
        let mut host = Host::after(0).payments([]).reply("/o1", status, body);
        let result = host.result(Task::Confirm);
        assert_eq!((result.outcome.as_str(), result.order_status.as_deref()), ("unpaid", expected));
        assert_eq!(host.asked.len(), 2);
    }
}

#[test]
fn no_digit_is_lost() {
    let row = attempt(json!({"cf_payment_id": 1_453_995_084_705_707_521_u64}));
    let body = json!([row]).to_string().replace(":170", ":90071992547409.93");
    let event = Host::after(0).reply("/payments", 200, body).result(Task::Confirm).event.unwrap();
    assert_eq!(event.key(), "payments:PAYMENT_SUCCESS_WEBHOOK:1453995084705707521:SUCCESS");
    let amount = event.fields().get("payment").unwrap().get("payment_amount");
    assert_eq!(amount.as_str(), Some("90071992547409.93"));
}

#[test]
fn an_event_keeps_what_became_of_a_hold() {
    let hold =
        json!({"action": "CAPTURE", "captured_amount": 120, "approve_by": "", "status": null});
    let row = attempt(json!({"is_captured": true, "authorization": hold}));
    let event = Host::after(0).payments([row]).result(Task::Confirm).event.unwrap();
    let Data::PaymentSuccess(paid) = event.data() else { panic!() };
    let captured = paid.payment().authorization().unwrap().captured_amount().unwrap();
    assert_eq!((captured.as_str(), event.warnings()), ("120.00", &[][..]));
    assert_eq!(event.fields().get("payment").unwrap().get("is_captured"), Value::Bool(true));
}

#[test]
fn a_payment_is_handled_only_while_its_mark_would_last() {
    let at = |changes, age_ms| Host::after(age_ms).payments([attempt(changes)]).says(Task::Confirm);
    assert_eq!(
        [-300_001, -300_000, 0, WEEK_MS, WEEK_MS + 1].map(|age| at(json!({}), age)),
        ["too_old", "handled", "handled", "handled", "too_old"]
    );
    let captured = json!({"payment_completion_time": "2026-03-09T00:00:00Z"});
    assert_eq!(at(captured, WEEK_MS + 1), "too_old");
    for time in ["", "soon", "2026-03-02T11:04:05"] {
        assert_eq!(at(json!({"payment_time": time}), 0), "too_old");
    }
}

#[test]
fn payments_run_oldest_first_and_the_one_that_needs_attention_is_reported() {
    let rows = [("5", "11:04:06"), ("10", "11:04:05"), ("9", "11:04:05")].map(|(id, time)| {
        attempt(json!({"cf_payment_id": id, "payment_time": format!("2026-03-02T{time}+05:30")}))
    });
    for (code, outcome) in [
        ("store_failed", "store_failed"),
        ("needs_review", "needs_review"),
        ("in_progress", "in_progress"),
        ("misconfigured", "handler_failed"),
    ] {
        let mut host = Host::after(0).payments(rows.clone());
        host.trouble = Some((":10:", code));
        let result = host.result(Task::Confirm);
        assert_eq!((result.paid, result.outcome.as_str()), (true, outcome));
        assert!(result.event.unwrap().key().contains(":10:"));
        assert_eq!(host.ran(), ["9", "5"]);
    }
    let mut host = Host::after(0).payments(rows);
    assert_eq!([(); 2].map(|()| host.says(Task::Confirm)), ["handled", "duplicate"]);
    assert_eq!(host.ran(), ["9", "10", "5"]);
}

#[test]
fn what_a_release_marked_for_a_webhook_with_no_status_counts() {
    let mut host = Host::after(0);
    host.marks.push("payments:PAYMENT_SUCCESS_WEBHOOK:71:".into());
    assert_eq!(host.says(Task::Confirm), "duplicate");
}

#[test]
fn a_partners_events_name_the_merchant() {
    let mut host = Host::after(11 * MINUTE_MS).refunds([refund(json!({"refund_amount": 1}))]);
    host.api = ApiOptions { source: "partner", merchant_id: Some("m 1"), ..SANDBOX }.api().unwrap();
    host.run(Task::Confirm);
    let mut host = host.payments([charge(json!({}))]);
    host.run(Task::Subscription);
    let keys = [
        "payments:PAYMENT_SUCCESS_WEBHOOK:71:SUCCESS@m%201",
        "payments:REFUND_STATUS_WEBHOOK:81:SUCCESS@m%201",
        "payments:SUBSCRIPTION_PAYMENT_SUCCESS:91:0@m%201",
    ];
    assert_eq!(host.marks, keys);
}

#[test]
fn a_link_gives_its_orders_oldest_first_and_an_unpaid_one_has_no_result() {
    let rows = [("b", "2026-03-02T12:00:00Z"), ("a", "2026-03-02T11:00:00Z")]
        .map(|(id, time)| json!({"order_id": id, "created_at": time}));
    assert_eq!(Host::after(0).reply("/orders", 200, json!(rows)).says(Task::Link), "a b");
    let absent = json!({"code": "link_not_found"});
    assert_eq!(Host::after(0).reply("/orders", 404, absent).says(Task::Link), "");
    assert_eq!(Host::after(0).payments([]).says(Task::LinkOrder), "");
    assert_eq!(Host::after(0).reply("/payments", 403, "").says(Task::LinkOrder), "api_failed");
}
