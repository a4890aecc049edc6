//! A reconciler's reading of the API. The lines are an id, and then the replies in turn.

#![no_main]

use cashfree_webhooks::internal::reconcile::{
    Api, ApiOptions, Exchange, Next, Outcome, Report, Task,
};
use cashfree_webhooks::types::RefundStatus;
use cashfree_webhooks::{Data, Event, Origin};
use cashfree_webhooks_fuzz::check_event;

const BASE: &str = "https://sandbox.cashfree.com/pg/";

/// 2026-03-02T12:00:00+05:30, so that the samples' payments are old but not too old.
const NOW_MS: i64 = 1_772_433_000_000;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let options = ApiOptions {
        environment: Some("sandbox"),
        base_url: None,
        timeout_seconds: 10.0,
        merchant_id: None,
        source: "payments",
        retention_seconds: 604_800.0,
        has_memory_store: false,
        has_inbox: false,
    };
    let api = options.api().unwrap();
    let mut lines = input.split(|byte| *byte == b'\n');
    let id = String::from_utf8_lossy(lines.next().unwrap_or_default());
    let replies: Vec<_> = lines.take(3).collect();
    for task in [Task::Confirm, Task::SweepRefunds, Task::Link, Task::Subscription] {
        run(&api, task, &id, &replies);
    }
});

fn run(api: &Api, task: Task, id: &str, replies: &[&[u8]]) {
    let is_list = |place: usize| replies[place].trim_ascii_end().ends_with(b"]");
    let (mut step, mut sent) = (api.begin(task, id, "", NOW_MS), 0);
    loop {
        let advance = |report: Report<'_>| api.advance(&step.memo, "", report, NOW_MS);
        step = match &step.next {
            Next::Get { url, .. } => {
                check_path(url.strip_prefix(BASE).unwrap());
                let body = replies.get(sent).copied().unwrap_or_default();
                sent += 1;
                assert!(sent <= if task == Task::Confirm { 3 } else { 1 });
                advance(Report::Got(Exchange::Replied { status: 200, headers: &[], body }))
            }
            Next::Look(events) => advance(Report::Looked(&vec![false; events.len()])),
            Next::Deliver(events) => {
                // Only a list can say that a payment is not refunded.
                assert!(sent < 3 || is_list(2));
                events.iter().for_each(|event| check_delivered(task, id, event));
                advance(Report::Delivered(&vec!["handled"; events.len()]))
            }
            Next::Failed(_) => return,
            Next::Done(results) if results.iter().any(|it| it.outcome == Outcome::ApiFailed) => {
                return;
            }
            // Only a list can say that there is no payment, refund, order or charge.
            Next::Done(_) | Next::Orders(_) => return assert!(sent == 0 || is_list(0)),
        };
    }
}

fn check_path(path: &str) {
    let parts: Vec<_> = path.split('/').collect();
    assert!(matches!(parts[2..], [] | ["payments" | "refunds" | "orders"]));
    assert!(!parts[1].contains(['\\', '?', '#']) && !parts[1].trim_matches('.').is_empty());
}

fn check_delivered(task: Task, id: &str, event: &Event) {
    check_event(event, event.raw());
    assert_eq!(event.delivery().origin, Origin::Api);
    let is_finished = |status: Option<RefundStatus<'_>>| {
        status.is_some_and(|it| matches!(it.as_str(), "SUCCESS" | "CANCELLED"))
    };
    let about = match (task, event.data()) {
        (Task::Confirm, Data::PaymentSuccess(paid)) => Some(paid.order().order_id()),
        (Task::Subscription, Data::SubscriptionPaymentSuccess(charge)) => {
            assert_eq!(charge.retry_attempts(), Some(0));
            charge.subscription_id()
        }
        (Task::Confirm | Task::SweepRefunds, Data::RefundStatus(data)) => {
            assert!(is_finished(data.refund().refund_status()));
            data.refund().order_id()
        }
        (Task::Confirm | Task::SweepRefunds, Data::AutoRefundStatus(data)) => {
            assert!(is_finished(data.auto_refund().refund_status()));
            data.auto_refund().order_id()
        }
        _ => panic!("{task} delivers no such event"),
    };
    assert_eq!(about, Some(id));
}
