//! A reconciler's reading of the API. The lines are an order id, the payments and the order.

#![no_main]

use cashfree_webhooks::internal::reconcile::{ApiOptions, Exchange, Next};
use cashfree_webhooks::{Data, Origin};
use cashfree_webhooks_fuzz::check_event;

const BASE: &str = "https://sandbox.cashfree.com/pg/orders/";

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let options = ApiOptions {
        environment: Some("sandbox"),
        base_url: None,
        timeout_seconds: 10.0,
        source: "payments",
        retention_seconds: 3600.0,
        has_memory_store: false,
    };
    let api = options.api().unwrap();
    let mut lines = input.split(|byte| *byte == b'\n');
    let order_id = String::from_utf8_lossy(lines.next().unwrap_or_default());
    let replies: Vec<_> = lines.take(2).collect();
    let (mut step, mut sent) = (api.begin(&order_id, None, 0), 0);
    while let Next::Get { url, .. } = &step.next {
        let path = url.strip_prefix(BASE).unwrap();
        let segment = if sent == 0 { path.strip_suffix("/payments").unwrap() } else { path };
        assert!(sent < 2 && !segment.contains(['/', '\\', '?', '#']));
        assert!(!segment.trim_matches('.').is_empty());
        let body = replies.get(sent).copied().unwrap_or_default();
        let exchange = Exchange::Replied { status: 200, headers: &[], body };
        (step, sent) = (api.advance(&order_id, &step.memo, exchange, 0), sent + 1);
    }
    match step.next {
        Next::Paid(payments) => {
            assert!(sent == 2 && !payments.is_empty());
            for event in payments.iter().map(|payment| &payment.event) {
                check_event(event, event.raw());
                let Data::PaymentSuccess(paid) = event.data() else { panic!("not a success") };
                assert_eq!(paid.order().order_id(), order_id);
                assert_eq!(event.delivery().origin, Origin::Api);
            }
        }
        // Only a list can say that an order is not paid.
        Next::NotPaid(_) if sent > 0 => assert!(replies[0].trim_ascii_end().ends_with(b"]")),
        _ => {}
    }
});
