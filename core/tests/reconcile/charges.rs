//! Which of a subscription's payments become events.

use crate::host::*;
use cashfree_webhooks::internal::reconcile::Task;
use serde_json::json;

#[test]
fn only_a_successful_charge_with_a_sure_key_runs() {
    for (changes, expected) in [
        (json!({}), "handled"),
        (json!({"retry_attempts": "0"}), "handled"),
        (json!({"retry_attempts": 1}), "in_doubt"),
        (json!({"retry_attempts": null}), "in_doubt"),
        (json!({"payment_initiated_date": "2026-03-02T11:04:05+0530"}), "handled"),
        (json!({"payment_initiated_date": "2026-02-02T11:04:05+0530"}), "too_old"),
        (json!({"payment_initiated_date": null}), "too_old"),
        (json!({"payment_type": "AUTH"}), ""),
        (json!({"payment_status": "FAILED"}), ""),
        (json!({"payment_status": "INITIALIZED"}), ""),
        (json!({"payment_status": "NEW"}), "unreadable_reply"),
        (json!({"payment_type": null}), "unreadable_reply"),
        (json!({"cf_payment_id": null}), "unreadable_reply"),
    ] {
        let mut host = Host::after(0).payments([charge(changes.clone())]);
        assert_eq!(host.says(Task::Subscription), expected, "{changes}");
        assert_eq!(host.delivered.len(), usize::from(expected == "handled"));
    }
}

#[test]
fn each_charge_has_its_own_result_and_either_spelling_of_a_key_counts() {
    let rows = [("96", 0), ("95", 0), ("94", 0), ("93", 2), ("92", 1)]
        .map(|(id, retries)| charge(json!({"cf_payment_id": id, "retry_attempts": retries})));
    let odd = charge(json!({"payment_status": "NEW"}));
    let mut host = Host::after(0).payments(rows.into_iter().chain([odd]));
    for end in ["93:2", "94:0", "95:"] {
        host.marks.push(format!("payments:SUBSCRIPTION_PAYMENT_SUCCESS:{end}"));
    }
    let expected = "in_doubt duplicate duplicate duplicate handled api_failed";
    assert_eq!((&*host.says(Task::Subscription), host.ran()), (expected, vec!["96"]));
}
