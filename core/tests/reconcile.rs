//! A reconciler's decisions, on a simulated clock. Nothing here is sent.

#![cfg(feature = "reconcile")]

use cashfree_webhooks::internal::reconcile::{
    Api, ApiCode, ApiOptions, Exchange, MAX_REPLY_BYTES, Next, Outcome, conclude, request_headers,
};
use percent_encoding::percent_decode_str;
use std::collections::VecDeque;

/// 2026-03-02T11:04:05+05:30, when the payments below were made.
const PAID_MS: i64 = 1_772_429_645_000;
const WEEK_MS: i64 = 7 * 86_400_000;
const ORDER: &str = r#"{"order_id":"o1","order_amount":170.10}"#;

const SANDBOX: ApiOptions<'static> = ApiOptions {
    environment: Some("sandbox"),
    base_url: None,
    timeout_seconds: 10.0,
    source: "payments",
    retention_seconds: (WEEK_MS / 1000) as f64,
    has_memory_store: false,
};

fn api() -> Api {
    SANDBOX.api().unwrap()
}

fn attempt(order_id: &str, status: &str, more: &str) -> String {
    format!(
        r#"{{"order_id":"{order_id}","cf_payment_id":"71","payment_amount":170.10,
        "payment_status":"{status}","payment_time":"2026-03-02T11:04:05+05:30"{more}}}"#
    )
}

fn reply(status: u16, body: &str) -> Exchange<'_> {
    Exchange::Replied { status, headers: &[], body: body.as_bytes() }
}

/// Looks up `o1`, and repeats the last exchange if need be. Gives the end, and each pause.
fn look_up(exchanges: &[Exchange<'_>], sweep: Option<&str>, mut now_ms: i64) -> (Next, Vec<u32>) {
    let (api, mut pauses) = (api(), vec![]);
    let mut step = api.begin("o1", sweep, now_ms);
    while let Next::Get { pause_ms, .. } = step.next {
        let exchange = exchanges[pauses.len().min(exchanges.len() - 1)];
        pauses.push(pause_ms);
        assert!(pauses.len() <= 8);
        now_ms += i64::from(pause_ms);
        step = api.advance("o1", &step.memo, exchange, now_ms);
    }
    (step.next, pauses)
}

fn word(next: &Next) -> &'static str {
    match next {
        Next::Paid(payments) if payments[0].is_too_old => "too_old",
        Next::Paid(_) => "paid",
        Next::NotPaid(outcome) => outcome.as_str(),
        Next::Failed(error) => error.code.as_str(),
        Next::Get { .. } => "get",
    }
}

fn read(attempts: &[String], now_ms: i64) -> Next {
    let list = format!("[{}]", attempts.join(","));
    look_up(&[reply(200, &list), reply(200, ORDER)], None, now_ms).0
}

fn first_url(api: &Api, order_id: &str) -> Option<String> {
    match api.begin(order_id, None, 0).next {
        Next::Get { url, .. } => Some(url),
        Next::NotPaid(Outcome::NotFound) => None,
        other => panic!("{other:?}"),
    }
}

#[test]
fn each_environment_has_its_address() {
    for (name, host) in [("sandbox", "sandbox"), ("production", "api")] {
        let api = ApiOptions { environment: Some(name), ..SANDBOX }.api().unwrap();
        let expected = format!("https://{host}.cashfree.com/pg/orders/o1/payments");
        assert_eq!((first_url(&api, "o1"), api.is_loopback), (Some(expected), false));
    }
    for environment in [None, Some(""), Some("prod"), Some("SANDBOX")] {
        assert!(ApiOptions { environment, ..SANDBOX }.api().is_err());
    }
}

#[test]
fn a_base_url_is_https_or_loopback() {
    let is_loopback = |url| {
        let options = ApiOptions { environment: None, base_url: Some(url), ..SANDBOX };
        options.api().ok().map(|api| api.is_loopback)
    };
    for url in ["http://localhost", "http://127.0.0.1:81/pg/", "http://[::1]:81", "https://[::1]"] {
        assert_eq!(is_loopback(url), Some(true), "{url}");
    }
    for url in ["https://shop.example/pg", "https://localhost.example:8443"] {
        assert_eq!(is_loopback(url), Some(false), "{url}");
    }
    let refused = "shop.example http://shop.example http://localhost.example http://10.0.0.1 \
        http://127.0.0.1.example http://127.0.0.1@shop.example http://localhost:80@shop.example \
        http://shop.example\\@localhost http://shop.example#@localhost https://a:b@shop.example \
        https://shop.example/?a https://shop.example/#a https:// https://shop.example:0 \
        https://shop.example:+1 https://shop.example:65536 http://[::2] ftp://localhost file:///pg";
    for url in refused.split(' ').chain(["", "https://shop.example/\n"]) {
        assert_eq!(is_loopback(url), None, "{url}");
    }
}

#[test]
fn a_credential_that_no_header_can_hold_is_refused_unquoted() {
    for bad in ["", "undefined", "hush\n", " hush", "hush\r\nx: y", "hushé"] {
        for error in [request_headers(bad, "ok"), request_headers("ok", bad)] {
            assert!(!error.unwrap_err().to_string().contains("hush"));
        }
    }
}

#[test]
fn any_order_id_is_one_segment_or_is_not_sent() {
    let pieces =
        ["a", "7", ".", "..", "/", "\\", "%2e", "?", "#", ";", " ", "\n", "\0", "é", "@", "-"];
    let (api, mut random, mut sent) = (api(), fastrand::Rng::with_seed(1), 0);
    for _ in 0..20_000 {
        let id: String = (0..random.usize(0..5)).map(|_| random.choice(pieces).unwrap()).collect();
        let Some(url) = first_url(&api, &id) else { continue };
        let rest = url.strip_prefix("https://sandbox.cashfree.com/pg/orders/").unwrap();
        let segment = rest.strip_suffix("/payments").unwrap();
        assert!(segment.bytes().all(|it| it.is_ascii_alphanumeric() || b"%._-".contains(&it)));
        assert_eq!(percent_decode_str(segment).decode_utf8().unwrap(), id);
        assert!(!["", ".", ".."].contains(&id.trim()) && !id.contains(['/', '\\', '%', '?', '#']));
        sent += 1;
    }
    assert!(sent > 500);
    assert_eq!(first_url(&api, &"a".repeat(251)), None);
}

#[test]
fn only_a_success_of_this_order_is_paid() {
    let own = |status| attempt("o1", status, "");
    let voided = r#","authorization":{"action":"VOID","status":"SUCCESS"}"#;
    let cases = [
        (vec![], "unpaid"),
        (
            ["FAILED", "NOT_ATTEMPTED", "USER_DROPPED", "VOID", "CANCELLED"].map(own).into(),
            "unpaid",
        ),
        (vec![attempt("o1", "SUCCESS", voided)], "unpaid"),
        (vec![own("FAILED"), own("PENDING")], "pending"),
        (vec![own("PENDING"), own("Success"), own("NEW")], "paid"),
        (vec![own("SUCCESS"), attempt("o2", "FAILED", "")], "paid"),
        (vec![own("SUCCESS"), attempt("o2", "SUCCESS", "")], "wrong_order"),
        (vec![own("FAILED"), attempt("o2", "FAILED", "")], "wrong_order"),
        (vec![attempt("O1", "SUCCESS", "")], "wrong_order"),
        (vec![own("NEW")], "unreadable_reply"),
        (vec![own("")], "unreadable_reply"),
        (vec!["null".into()], "unreadable_reply"),
        (vec![own("SUCCESS").replace("order_id", "other")], "unreadable_reply"),
        (vec![own("SUCCESS").replace("\"71\"", "7.1e18")], "unreadable_reply"),
        (vec![own("SUCCESS").replace("170.10", "null")], "unreadable_reply"),
    ];
    for (attempts, expected) in cases {
        assert_eq!(word(&read(&attempts, PAID_MS)), expected, "{attempts:?}");
    }
}

#[test]
fn no_digit_is_lost() {
    let exact = attempt("o1", "SUCCESS", "")
        .replace("\"71\"", "1453995084705707521")
        .replace("170.10", "90071992547409.93");
    let Next::Paid(payments) = read(&[exact], PAID_MS) else { panic!() };
    let event = &payments[0].event;
    assert_eq!(event.key(), "payments:PAYMENT_SUCCESS_WEBHOOK:1453995084705707521:SUCCESS");
    let amount = event.fields().get("payment").unwrap().get("payment_amount");
    assert_eq!(amount.as_str(), Some("90071992547409.93"));
}

#[test]
fn no_cut_of_either_reply_is_an_answer() {
    let list = format!("[{}]", attempt("o1", "SUCCESS", ""));
    let cuts = |text: &str| (0..text.len()).map(|end| text[..end].to_owned()).collect::<Vec<_>>();
    let others = ["{}", "null", "[],\"\":[]", "[][]", "<html>"].map(String::from);
    for cut in cuts(&list).iter().chain(&others) {
        assert_eq!(word(&look_up(&[reply(200, cut)], None, PAID_MS).0), "unreadable_reply");
    }
    for cut in cuts(ORDER).iter().chain(&others) {
        let (end, _) = look_up(&[reply(200, &list), reply(200, cut)], None, PAID_MS);
        assert_eq!(word(&end), "unreadable_reply");
    }
    for (length, expected) in
        [(MAX_REPLY_BYTES, "unpaid"), (MAX_REPLY_BYTES + 1, "reply_too_large")]
    {
        let padded = "[]".to_owned() + &" ".repeat(length - 2);
        assert_eq!(word(&look_up(&[reply(200, &padded)], None, 0).0), expected);
    }
}

#[test]
fn a_payment_is_handled_only_while_its_mark_would_last() {
    let paid = attempt("o1", "SUCCESS", "");
    let at =
        |attempt: &String, age_ms| word(&read(std::slice::from_ref(attempt), PAID_MS + age_ms));
    let ages = [-300_001, -300_000, 0, WEEK_MS, WEEK_MS + 1];
    assert_eq!(ages.map(|age| at(&paid, age)), ["too_old", "paid", "paid", "paid", "too_old"]);
    let captured = attempt("o1", "SUCCESS", r#","payment_completion_time":"2026-03-09T00:00:00Z""#);
    assert_eq!(at(&captured, WEEK_MS + 1), "too_old");
    for time in ["", "soon", "2026-03-02T11:04:05"] {
        assert_eq!(at(&paid.replace("2026-03-02T11:04:05+05:30", time), 0), "too_old");
    }
}

#[test]
fn no_status_but_200_is_read_and_every_retry_ends() {
    for status in (0..700).filter(|status| *status != 200) {
        let (end, pauses) = look_up(&[reply(status, "[]")], None, 0);
        assert!(matches!(end, Next::Failed(_)), "{status}");
        let is_retried = status == 429 || (500..600).contains(&status);
        assert_eq!(pauses, if is_retried { &[0, 250, 500, 1000][..] } else { &[0] }, "{status}");
    }
}

#[test]
fn a_retry_waits_as_the_api_asks_unless_a_customer_would_wait_too_long() {
    let pauses = |name, seconds, sweep| {
        let limited = Exchange::Replied { status: 429, headers: &[(name, seconds)], body: b"" };
        look_up(&[limited], sweep, PAID_MS).1
    };
    for name in ["x-ratelimit-retry", "Retry-After", "X-RateLimit-Reset"] {
        assert_eq!(pauses(name, "4", None), [0, 4000, 4000]);
        assert_eq!(pauses(name, "59", None), [0]);
        assert_eq!(pauses(name, "59", Some("")), [0, 59_000, 59_000, 59_000]);
    }
    assert_eq!(pauses("retry-after", "86400", Some("")), [0]);
    assert_eq!(pauses("x-ratelimit-reset", "1772429645", None), [0, 250, 500, 1000]);
    assert_eq!(pauses("x-ratelimit-retry", "-1", None), [0, 250, 500, 1000]);
}

#[test]
fn the_payment_that_needs_attention_decides_the_outcome() {
    assert_eq!(conclude([Some("duplicate"), Some("handled")]), (1, Outcome::Handled));
    assert_eq!(conclude([Some("handled"), Some("store_failed")]), (1, Outcome::StoreFailed));
    assert_eq!(conclude([None, Some("duplicate")]), (0, Outcome::TooOld));
    assert_eq!(conclude([Some("misconfigured")]), (0, Outcome::HandlerFailed));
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

/// Sweeps ids of which every tenth is paid, and gives the orders a minute. Each of the payments
/// calls is followed by `others` from elsewhere in the account, while there is room for them.
fn sweep(environment: &str, limits: [usize; 2], has_headers: bool, others: usize) -> i64 {
    let api = ApiOptions { environment: Some(environment), ..SANDBOX }.api().unwrap();
    let mut windows = limits.map(|limit| Window { limit, times: VecDeque::new() });
    let (mut now_ms, mut memo) = (PAID_MS, String::new());
    for number in 0..10_000 {
        let (id, is_paid) = (format!("o{number}"), number % 10 == 0);
        let mut step = api.begin(&id, Some(&memo), now_ms);
        while let Next::Get { url, pause_ms } = &step.next {
            now_ms += i64::from(*pause_ms) + number % 7;
            let (window, body) = match url.ends_with("/payments") {
                true if is_paid => (&mut windows[0], format!("[{}]", attempt(&id, "SUCCESS", ""))),
                true => (&mut windows[0], "[]".into()),
                false => (&mut windows[1], ORDER.replace("o1", &id)),
            };
            let mut remaining = window.take(now_ms);
            for _ in 0..others.min(remaining.saturating_sub(1)) {
                remaining = window.take(now_ms);
            }
            let [limit, remaining] = [window.limit, remaining].map(|count| count.to_string());
            let headers = [("x-ratelimit-limit", &*limit), ("x-ratelimit-remaining", &*remaining)];
            let headers = if has_headers { &headers[..] } else { &[] };
            let exchange = Exchange::Replied { status: 200, headers, body: body.as_bytes() };
            step = api.advance(&id, &step.memo, exchange, now_ms);
        }
        assert_eq!(word(&step.next) == "unpaid", !is_paid);
        assert!(!matches!(step.next, Next::Failed(_)));
        memo = step.memo;
    }
    10_000 * 60_000 / (now_ms - PAID_MS)
}

#[test]
fn ten_thousand_orders_keep_under_the_limit_and_near_it() {
    assert_eq!(sweep("production", [100, 400], false, 0), 70);
    assert_eq!(sweep("sandbox", [30, 60], false, 0), 21);
    assert_eq!(sweep("production", [100, 400], true, 0), 70);
}

#[test]
fn a_sweep_follows_the_accounts_own_limit_and_its_other_callers() {
    assert_eq!(sweep("production", [10, 10], true, 0), 7);
    assert!(sweep("sandbox", [500, 500], true, 0) > 300);
    assert!((30..70).contains(&sweep("production", [100, 400], true, 1)));
}

#[test]
fn the_order_after_a_refused_one_still_waits() {
    let api = api();
    let limited = Exchange::Replied { status: 429, headers: &[("retry-after", "600")], body: b"" };
    let step = api.advance("o1", &api.begin("o1", Some(""), 0).memo, limited, 0);
    assert_eq!(word(&step.next), "rate_limited");
    assert!(matches!(
        api.begin("o2", Some(&step.memo), 0).next,
        Next::Get { pause_ms: 60_000, .. }
    ));
}

#[test]
fn the_docs_and_the_hosts_types_name_every_code() {
    let has = |path: &str, quote: char, word: &str| {
        let text = std::fs::read_to_string(format!("{}/../{path}", env!("CARGO_MANIFEST_DIR")));
        assert!(text.unwrap().contains(&format!("{quote}{word}{quote}")), "{path} lacks {word}");
    };
    let outcomes = Outcome::ALL.iter().map(|outcome| outcome.as_str());
    for word in outcomes.clone().chain(ApiCode::ALL.iter().map(|code| code.as_str())) {
        has("docs/reconciling.md", '`', word);
        has("bindings-node/ts/reconcile/results.ts", '"', word);
    }
    outcomes.for_each(|it| has("bindings-python/cashfree_webhooks/reconcile/_results.py", '"', it));
}
