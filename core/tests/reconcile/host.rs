//! Carries out a task's steps against replies that a test gives.

use cashfree_webhooks::Event;
use cashfree_webhooks::internal::reconcile::{
    Api, ApiOptions, Confirmation, Exchange, Next, Report, Task,
};
use serde_json::{Value, json};

/// 2026-03-02T11:04:05+05:30, when everything below was made.
pub const PAID_MS: i64 = 1_772_429_645_000;
pub const PAID_AT: &str = "2026-03-02T11:04:05+05:30";
pub const MINUTE_MS: i64 = 60_000;
pub const WEEK_MS: i64 = 7 * 86_400_000;

pub const SANDBOX: ApiOptions<'static> = ApiOptions {
    environment: Some("sandbox"),
    base_url: None,
    timeout_seconds: 10.0,
    merchant_id: None,
    source: "payments",
    retention_seconds: (WEEK_MS / 1000) as f64,
    has_memory_store: false,
    has_inbox: false,
};

pub fn api() -> Api {
    SANDBOX.api().unwrap()
}

pub fn with(mut row: Value, changes: Value) -> Value {
    row.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    row
}

pub fn order() -> Value {
    json!({"order_id": "o1", "order_amount": 170, "order_currency": "INR", "order_status": "PAID"})
}

pub fn attempt(changes: Value) -> Value {
    let row = json!({
        "order_id": "o1", "cf_payment_id": "71", "payment_amount": 170, "payment_currency": "INR",
        "payment_status": "SUCCESS", "payment_time": PAID_AT,
    });
    with(row, changes)
}

pub fn refund(changes: Value) -> Value {
    let row = json!({
        "order_id": "o1", "cf_payment_id": "71", "cf_refund_id": "81", "refund_amount": 170,
        "refund_currency": "INR", "refund_status": "SUCCESS", "refund_type": "MERCHANT_INITIATED",
        "created_at": PAID_AT,
    });
    with(row, changes)
}

pub fn charge(changes: Value) -> Value {
    let row = json!({
        "subscription_id": "o1", "cf_payment_id": "91", "payment_type": "CHARGE",
        "payment_status": "SUCCESS", "retry_attempts": 0, "payment_initiated_date": PAID_AT,
    });
    with(row, changes)
}

/// An API with one order, link and subscription, each named `o1`, and a receiver with a store.
pub struct Host {
    pub api: Api,
    pub now_ms: i64,
    /// The end of a URL, a status and a body. The last that fits answers.
    replies: Vec<(&'static str, u16, String)>,
    pub headers: Vec<(&'static str, &'static str)>,
    pub marks: Vec<String>,
    /// The receiver's code for each event whose key has this text.
    pub trouble: Option<(&'static str, &'static str)>,
    pub asked: Vec<String>,
    pub pauses: Vec<u32>,
    pub delivered: Vec<Event>,
}

impl Host {
    /// The order is paid once, and has no refund.
    pub fn after(age_ms: i64) -> Self {
        let host = Self {
            api: api(),
            now_ms: PAID_MS + age_ms,
            replies: vec![],
            headers: vec![],
            marks: vec![],
            trouble: None,
            asked: vec![],
            pauses: vec![],
            delivered: vec![],
        };
        host.reply("/o1", 200, order()).payments([attempt(json!({}))]).refunds([])
    }

    pub fn reply(mut self, end: &'static str, status: u16, body: impl ToString) -> Self {
        self.replies.push((end, status, body.to_string()));
        self
    }

    pub fn payments(self, rows: impl IntoIterator<Item = Value>) -> Self {
        self.reply("/payments", 200, Value::from_iter(rows))
    }

    pub fn refunds(self, rows: impl IntoIterator<Item = Value>) -> Self {
        self.reply("/refunds", 200, Value::from_iter(rows))
    }

    pub fn run(&mut self, task: Task) -> Next {
        let api = self.api.clone();
        let mut step = api.begin(task, "o1", "", self.now_ms);
        for _ in 0..20 {
            let advance =
                |report: Report<'_>, now| api.advance(&step.memo, &step.paces, report, now);
            step = match &step.next {
                Next::Get { url, pause_ms } => {
                    self.asked.push(url.split_once("/pg").unwrap().1.into());
                    self.pauses.push(*pause_ms);
                    self.now_ms += i64::from(*pause_ms);
                    let (_, status, body) =
                        self.replies.iter().rfind(|(end, ..)| url.ends_with(end)).unwrap();
                    let (status, headers, body) = (*status, &self.headers[..], body.as_bytes());
                    advance(Report::Got(Exchange::Replied { status, headers, body }), self.now_ms)
                }
                Next::Look(events) => {
                    let marks: Vec<_> = events.iter().map(|it| self.is_marked(it)).collect();
                    advance(Report::Looked(&marks), self.now_ms)
                }
                Next::Deliver(events) => {
                    let codes: Vec<_> = events.iter().map(|it| self.deliver(it)).collect();
                    advance(Report::Delivered(&codes), self.now_ms)
                }
                _ => return step.next,
            };
        }
        panic!("the task does not end")
    }

    fn is_marked(&self, event: &Event) -> bool {
        self.marks.iter().any(|mark| mark == event.key() || Some(&**mark) == event.former_key())
    }

    fn deliver(&mut self, event: &Event) -> &'static str {
        if let Some((_, code)) = self.trouble.filter(|(text, _)| event.key().contains(text)) {
            return code;
        }
        if self.is_marked(event) {
            return "duplicate";
        }
        self.marks.push(event.key().into());
        self.delivered.push(event.clone());
        "handled"
    }

    pub fn result(&mut self, task: Task) -> Confirmation {
        let Next::Done(mut results) = self.run(task) else { panic!("no result") };
        results.remove(0)
    }

    /// The outcomes, or the code of the error.
    pub fn says(&mut self, task: Task) -> String {
        match self.run(task) {
            Next::Done(results) => {
                results.iter().map(|it| it.outcome.as_str()).collect::<Vec<_>>().join(" ")
            }
            Next::Orders(ids) => ids.join(" "),
            Next::Failed(error) => error.code.to_string(),
            other => panic!("{other:?}"),
        }
    }

    /// Cashfree's id of each event that was handled, in order.
    pub fn ran(&self) -> Vec<&str> {
        self.delivered.iter().map(|event| event.key().split(':').nth(2).unwrap()).collect()
    }
}
