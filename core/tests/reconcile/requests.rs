//! The guards on every request and reply.

use crate::host::*;
use cashfree_webhooks::internal::reconcile::{
    Api, ApiCode, ApiOptions, MAX_REPLY_BYTES, Next, Outcome, Task,
};
use percent_encoding::percent_decode_str;
use serde_json::json;

/// Each call that a task cannot do without: the task, and the end of the URL.
const CALLS: [(Task, &str); 6] = [
    (Task::Confirm, "/payments"),
    (Task::Confirm, "/o1"),
    (Task::Confirm, "/refunds"),
    (Task::SweepRefunds, "/refunds"),
    (Task::Link, "/orders"),
    (Task::Subscription, "/payments"),
];

fn url_of(api: &Api, task: Task, id: &str) -> Option<String> {
    match api.begin(task, id, "", 0).next {
        Next::Get { url, .. } => Some(url),
        Next::Done(results) if results.iter().all(|it| it.outcome == Outcome::NotFound) => None,
        Next::Orders(ids) if ids.is_empty() => None,
        other => panic!("{other:?}"),
    }
}

fn first_url(api: &Api, order_id: &str) -> Option<String> {
    url_of(api, Task::Confirm, order_id)
}

/// The error that a task raises or reports, having run nothing.
fn failure(host: &mut Host, task: Task) -> ApiCode {
    let error = match host.run(task) {
        Next::Failed(error) => error,
        Next::Done(mut results) => results.remove(0).error.unwrap(),
        other => panic!("{other:?}"),
    };
    assert!(host.delivered.is_empty());
    error.code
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
    let partner = ApiOptions { source: "partner", merchant_id: Some("m"), ..SANDBOX };
    for api in [api(), partner.api().unwrap()] {
        for bad in ["", "undefined", "hush\n", " hush", "hush\r\nx: y", "hushé"] {
            for error in [api.headers(bad, "ok"), api.headers("ok", bad)] {
                assert!(!error.unwrap_err().to_string().contains("hush"));
            }
        }
    }
}

#[test]
fn any_id_is_one_segment_or_is_not_sent() {
    let pieces =
        ["a", "7", ".", "..", "/", "\\", "%2e", "?", "#", ";", " ", "\n", "\0", "é", "{}", "-"];
    let paths = [
        (Task::Confirm, "orders/", "/payments"),
        (Task::SweepRefunds, "orders/", "/refunds"),
        (Task::Link, "links/", "/orders"),
        (Task::LinkOrder, "orders/", "/payments"),
        (Task::Subscription, "subscriptions/", "/payments"),
    ];
    let (api, mut random, mut sent) = (api(), fastrand::Rng::with_seed(1), 0);
    for (task, start, end) in paths.into_iter().cycle().take(20_000) {
        let id: String = (0..random.usize(0..5)).map(|_| random.choice(pieces).unwrap()).collect();
        let Some(url) = url_of(&api, task, &id) else { continue };
        let rest = url.strip_prefix("https://sandbox.cashfree.com/pg/").unwrap();
        let segment = rest.strip_prefix(start).unwrap().strip_suffix(end).unwrap();
        assert!(segment.bytes().all(|it| it.is_ascii_alphanumeric() || b"%._-".contains(&it)));
        assert_eq!(percent_decode_str(segment).decode_utf8().unwrap(), id);
        assert!(!["", ".", ".."].contains(&id.trim()) && !id.contains(['/', '\\', '%', '?', '#']));
        sent += 1;
    }
    assert!(sent > 500);
    assert_eq!(first_url(&api, &"a".repeat(251)), None);
    assert!(["___", "-_-"].iter().all(|id| first_url(&api, id).is_some()));
}

#[test]
fn no_cut_of_any_reply_is_an_answer() {
    let others = ["{}", "null", "[],\"\":[]", "[][]", "<html>", "[null]", "[{}]", "\"not_found\""];
    for (task, end) in CALLS {
        let row = attempt(refund(charge(order())));
        let whole = if end == "/o1" { row } else { json!([row]) }.to_string();
        for cut in (0..whole.len()).map(|length| &whole[..length]).chain(others) {
            let mut host = Host::after(11 * MINUTE_MS).reply(end, 200, cut);
            assert_eq!(failure(&mut host, task), ApiCode::UnreadableReply, "{end} {cut}");
        }
    }
}

#[test]
fn a_reply_about_something_else_is_refused() {
    let others = json!({"order_id": "o2", "link_id": "o2", "subscription_id": "o2"});
    for (task, end) in CALLS {
        let row = attempt(refund(charge(others.clone())));
        let body = if end == "/o1" { row } else { json!([row]) };
        let mut host = Host::after(11 * MINUTE_MS).reply(end, 200, body);
        assert_eq!(failure(&mut host, task), ApiCode::WrongOrder, "{end}");
    }
}

#[test]
fn no_status_but_200_is_read_and_every_retry_ends() {
    for (task, end) in CALLS {
        for status in (0..700).filter(|status| *status != 200) {
            let mut host = Host::after(11 * MINUTE_MS).reply(end, status, "[]");
            failure(&mut host, task);
            let is_retried = status == 429 || (500..600).contains(&status);
            let expected = if is_retried { &[0, 250, 500, 1000][..] } else { &[0] };
            assert!(host.pauses.ends_with(expected), "{end} {status}");
            assert_eq!(host.asked.iter().filter(|it| it.ends_with(end)).count(), expected.len());
        }
    }
}

#[test]
fn a_reply_has_limits_on_its_size_and_on_what_it_makes() {
    let padded = |length: usize| "[]".to_owned() + &" ".repeat(length - 2);
    let says = |body| Host::after(0).reply("/payments", 200, body).says(Task::Confirm);
    assert_eq!(says(padded(MAX_REPLY_BYTES)), "unpaid");
    assert_eq!(says(padded(MAX_REPLY_BYTES + 1)), "reply_too_large");
    for (task, end) in CALLS.into_iter().filter(|(_, end)| *end != "/o1") {
        let mut host = Host::after(11 * MINUTE_MS).reply(end, 200, json!(vec![json!({}); 5001]));
        assert_eq!(failure(&mut host, task), ApiCode::ReplyTooLarge);
    }

    let paid = |times: u32, note_bytes| {
        let order = with(order(), json!({"order_note": "n".repeat(note_bytes)}));
        let attempts = (0..times).map(|id| attempt(json!({"cf_payment_id": id})));
        let mut host = Host::after(0).payments(attempts).reply("/o1", 200, order);
        (host.says(Task::Confirm), host.asked.len(), host.delivered.len())
    };
    assert_eq!(paid(100, 10), ("handled".into(), 2, 100));
    assert_eq!(paid(101, 10), ("reply_too_large".into(), 1, 0));
    assert_eq!(paid(1, 1_000_000), ("handled".into(), 2, 1));
    assert_eq!(paid(100, 1_000_000), ("reply_too_large".into(), 2, 0));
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
