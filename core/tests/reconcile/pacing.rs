//! Rate limits and retries.

use crate::host::*;
use cashfree_webhooks::internal::reconcile::{ApiOptions, Exchange, Next, Report, Task};
use serde_json::json;
use std::collections::VecDeque;

#[test]
fn a_retry_waits_as_the_api_asks_unless_a_customer_would_wait_too_long() {
    let pauses = |name, seconds, task| {
        let mut host = Host::after(0).reply("", 429, "");
        host.headers.push((name, seconds));
        host.run(task);
        host.pauses
    };
    for name in ["x-ratelimit-retry", "Retry-After", "X-RateLimit-Reset"] {
        for task in [Task::Confirm, Task::Link, Task::Subscription] {
            assert_eq!(pauses(name, "4", task), [0, 4000, 4000]);
            assert_eq!(pauses(name, "59", task), [0]);
        }
        for task in [Task::Sweep, Task::SweepRefunds] {
            assert_eq!(pauses(name, "59", task), [0, 59_000, 59_000, 59_000]);
        }
    }
    assert_eq!(pauses("retry-after", "86400", Task::Sweep), [0]);
    assert_eq!(pauses("x-ratelimit-reset", "1772429645", Task::Confirm), [0, 250, 500, 1000]);
    assert_eq!(pauses("x-ratelimit-retry", "-1", Task::Confirm), [0, 250, 500, 1000]);
}

/// One call's sliding minute.
struct Window {
    limit: usize,
    times: VecDeque<i64>,
}

impl Window {
    /// Counts a request, and gives how many more would fit.
    fn take(&mut self, now_ms: i64) -> usize {
        self.times.retain(|time| *time >= now_ms - 60_000);
        self.times.push_back(now_ms);
        self.limit.checked_sub(self.times.len()).expect("over the rate limit")
    }
}

/// An account whose limits are for an order's payments, the order, its refunds and any other list.
struct Account {
    environment: &'static str,
    limits: [usize; 4],
    has_headers: bool,
    /// Calls from elsewhere that follow each of ours, while there is room for them.
    others: usize,
    /// One order in this many has a payment, which has no mark.
    paid_one_in: i64,
}

const PRODUCTION: Account = Account {
    environment: "production",
    limits: [100, 400, 30, 30],
    has_headers: false,
    others: 0,
    paid_one_in: 10,
};

impl Account {
    /// Does the task for many ids, and gives the ids a minute.
    fn rate(&self, task: Task) -> i64 {
        const COUNT: i64 = 4000;
        let api = ApiOptions { environment: Some(self.environment), ..SANDBOX }.api().unwrap();
        let mut windows = self.limits.map(|limit| Window { limit, times: VecDeque::new() });
        let start_ms = PAID_MS + 11 * MINUTE_MS;
        let (mut now_ms, mut paces) = (start_ms, String::new());
        let paid = json!([attempt(json!({}))]).to_string();
        let order = order().to_string();
        for number in 0..COUNT {
            let mut step = api.begin(task, "o1", &paces, now_ms);
            loop {
                let advance = |report: Report<'_>, now_ms| {
                    api.advance(&step.memo, &step.paces, report, now_ms)
                };
                step = match &step.next {
                    Next::Get { url, pause_ms } => {
                        now_ms += i64::from(*pause_ms) + number % 7;
                        let (place, body) = match url.split_once("/pg/orders/o1").map(|it| it.1) {
                            Some("/payments") if number % self.paid_one_in == 0 => (0, &*paid),
                            Some("/payments") => (0, "[]"),
                            Some("") => (1, &*order),
                            Some(_) => (2, "[]"),
                            None => (3, "[]"),
                        };
                        let [limit, left] = self.take(&mut windows[place], now_ms);
                        let headers =
                            [("x-ratelimit-limit", &*limit), ("x-ratelimit-remaining", &*left)];
                        let headers = if self.has_headers { &headers[..] } else { &[] };
                        let reply =
                            Exchange::Replied { status: 200, headers, body: body.as_bytes() };
                        advance(Report::Got(reply), now_ms)
                    }
                    Next::Look(_) => advance(Report::Looked(&[false]), now_ms),
                    Next::Deliver(_) => advance(Report::Delivered(&["handled"]), now_ms),
                    Next::Done(results) if results.iter().all(|it| it.error.is_none()) => break,
                    Next::Orders(_) => break,
                    other => panic!("{other:?}"),
                };
            }
            paces = step.paces;
        }
        COUNT * MINUTE_MS / (now_ms - start_ms)
    }

    /// The limit, and what is left of it.
    fn take(&self, window: &mut Window, now_ms: i64) -> [String; 2] {
        let mut remaining = window.take(now_ms);
        for _ in 0..self.others.min(remaining.saturating_sub(1)) {
            remaining = window.take(now_ms);
        }
        [window.limit, remaining].map(|count| count.to_string())
    }
}

#[test]
fn a_sweep_keeps_under_the_limit_and_near_it() {
    assert_eq!(PRODUCTION.rate(Task::Sweep), 70);
    assert_eq!(Account { has_headers: true, ..PRODUCTION }.rate(Task::Sweep), 70);
    let sandbox = Account { environment: "sandbox", limits: [30, 60, 60, 30], ..PRODUCTION };
    assert_eq!(sandbox.rate(Task::Sweep), 21);
}

#[test]
fn each_endpoint_keeps_to_its_own_limit() {
    assert_eq!(Account { paid_one_in: 1, ..PRODUCTION }.rate(Task::Sweep), 21);
    assert_eq!(PRODUCTION.rate(Task::SweepRefunds), 21);
    assert_eq!(PRODUCTION.rate(Task::Link), 21);
    assert_eq!(PRODUCTION.rate(Task::LinkOrder), 70);
    assert_eq!(Account { limits: [60; 4], ..PRODUCTION }.rate(Task::Subscription), 42);
}

#[test]
fn a_sweep_follows_the_accounts_own_limit_and_its_other_callers() {
    let told = Account { has_headers: true, ..PRODUCTION };
    assert_eq!(Account { limits: [10; 4], ..told }.rate(Task::Sweep), 7);
    assert!(Account { limits: [500; 4], ..told }.rate(Task::Sweep) > 300);
    assert!((30..70).contains(&Account { others: 1, ..told }.rate(Task::Sweep)));
}

#[test]
fn the_order_after_a_refused_one_still_waits_but_a_customer_does_not() {
    let api = api();
    let limited = Exchange::Replied { status: 429, headers: &[("retry-after", "600")], body: b"" };
    let first = api.begin(Task::Sweep, "o1", "", 0);
    let paces = api.advance(&first.memo, &first.paces, Report::Got(limited), 0).paces;
    let pause_ms = |task| match api.begin(task, "o2", &paces, 0).next {
        Next::Get { pause_ms, .. } => pause_ms,
        other => panic!("{other:?}"),
    };
    let tasks = [Task::Sweep, Task::LinkOrder, Task::Confirm, Task::SweepRefunds];
    assert_eq!(tasks.map(pause_ms), [60_000, 10_000, 0, 0]);
}
