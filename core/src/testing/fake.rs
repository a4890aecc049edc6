//! A fake of the API calls that a `Reconciler` makes. A host serves it, and keeps the ledgers.
//!
//! A ledger is lines of webhook bodies, under a name such as `orders/order_7`. An order's starts with
//! a sample that holds the order's own fields. Replies are made from those lines, so the two ways in
//! cannot disagree.

#![allow(missing_docs)]

use super::entities;
use super::input::Input;
use super::json::Json;
use super::sample::{Sample, sample};
use crate::catalogue::source::Source;
use crate::error::ConfigurationError;
use percent_encoding::percent_decode_str;
use time::OffsetDateTime;

/// So high that a sweep in a test does not wait.
const RATE_LIMIT: &str = "1000000";

/// Something that a test adds, as of now.
pub struct Entry<'a> {
    /// `order`, `payment`, `refund`, `auto_refund` or `charge`.
    pub kind: &'a str,
    /// The order's, or for a charge the subscription's.
    pub id: &'a str,
    pub status: &'a str,
    /// Given if the fake plays a partner's merchant.
    pub merchant_id: Option<&'a str>,
    /// Tells apart the entries of one millisecond.
    pub serial: u32,
    pub now_ms: i64,
    pub overrides: Vec<(String, Input)>,
}

/// The new ledger, and the body of the entry's webhook.
pub fn add(
    ledger: Option<&str>,
    entry: &Entry<'_>,
) -> Result<(String, String), ConfigurationError> {
    if entry.id.is_empty() {
        return Err(ConfigurationError::invalid_option("the id", "text"));
    }
    let (ledger, webhook) = match entry.kind {
        "order" => return Ok((order(entry)?, String::new())),
        "charge" => (ledger.unwrap_or_default().into(), charge(entry)?),
        "payment" => {
            let bare = || order(&Entry { status: "ACTIVE", overrides: vec![], ..*entry });
            let ledger = ledger.map_or_else(bare, |it| Ok(it.into()))?;
            let webhook = payment(&ledger, entry)?;
            (ledger, webhook)
        }
        _ => (ledger.unwrap_or_default().into(), refund(ledger.unwrap_or_default(), entry)?),
    };
    // An entry with the id of an earlier one is its later state.
    let body = webhook.body();
    let id = entities::id_of(&body);
    let kept = ledger.lines().filter(|line| entities::id_of(line) != id);
    Ok((kept.chain([body.as_str()]).collect::<Vec<_>>().join("\n"), body))
}

impl Entry<'_> {
    fn check_status(&self, known: &str) -> Result<(), ConfigurationError> {
        if known.split(", ").any(|status| status == self.status) {
            return Ok(());
        }
        Err(ConfigurationError::invalid_option("status", &format!("one of {known}")))
    }

    fn cashfree_id(&self) -> Input {
        format!("{}{:05}", self.now_ms, self.serial % 100_000).into()
    }

    fn sample(&self, event_type: &str) -> Result<Sample, ConfigurationError> {
        let mut webhook = sample(event_type, self.merchant_id.map(|_| Source::Partner))?;
        self.merchant_id.map_or(Ok(()), |id| webhook.set("merchant.merchant_id", id))?;
        webhook.set("event_time", instant(self.now_ms))?;
        Ok(webhook)
    }

    /// Sets the defaults, then the test's overrides, then the id, which no override may change.
    fn fill(
        &self,
        mut webhook: Sample,
        defaults: Vec<(String, Input)>,
        id_path: &str,
    ) -> Result<Sample, ConfigurationError> {
        let mut changes = defaults.into_iter().chain(self.overrides.iter().cloned());
        changes.try_for_each(|(path, value)| webhook.set(&path, value))?;
        webhook.set(id_path, self.id)?;
        Ok(webhook)
    }
}

fn under<const N: usize>(prefix: &str, fields: [(&str, Input); N]) -> Vec<(String, Input)> {
    fields.into_iter().map(|(name, value)| (format!("{prefix}{name}"), value)).collect()
}

fn copied(value: &Json) -> Input {
    match value {
        Json::Bare(text) | Json::Text(text) => text.as_str().into(),
        _ => Input::from_json(&value.to_string()).unwrap_or(Input::Null),
    }
}

/// The ledger of an order with no attempt.
fn order(entry: &Entry<'_>) -> Result<String, ConfigurationError> {
    entry.check_status("ACTIVE, EXPIRED, TERMINATED, TERMINATION_REQUESTED")?;
    let body =
        entry.fill(entry.sample("PAYMENT_SUCCESS_WEBHOOK")?, vec![], "order.order_id")?.body();
    let mut line = entities::read(&body);
    line.with_member("data", |data| data.with_member("payment", std::mem::take));
    line.with_member("order_status", |status| *status = Json::Text(entry.status.into()));
    Ok(line.to_string())
}

fn payment(ledger: &str, entry: &Entry<'_>) -> Result<Sample, ConfigurationError> {
    entry.check_status("SUCCESS, PENDING, FLAGGED, NOT_ATTEMPTED, FAILED, USER_DROPPED")?;
    let webhook = entry.sample(match entry.status {
        "FAILED" => "PAYMENT_FAILED_WEBHOOK",
        "USER_DROPPED" => "PAYMENT_USER_DROPPED_WEBHOOK",
        _ => "PAYMENT_SUCCESS_WEBHOOK",
    })?;
    let latest = entities::with(ledger, "data.order").last().unwrap_or_default();
    let mut defaults = under(
        "",
        [
            ("order", copied(latest.at("data.order"))),
            ("customer_details", copied(latest.at("data.customer_details"))),
            ("payment.payment_status", entry.status.into()),
            ("payment.cf_payment_id", entry.cashfree_id()),
            ("payment.payment_time", instant(entry.now_ms)),
        ],
    );
    // The payment follows the order's amount, as overridden, unless it is overridden itself.
    let draft = entry.fill(webhook.clone(), defaults.clone(), "order.order_id")?;
    let draft = entities::read(&draft.body());
    for name in ["amount", "currency"] {
        let value = Some(draft.at(&format!("data.order.order_{name}"))).filter(|it| it.has_value());
        defaults.extend(value.map(|it| (format!("payment.payment_{name}"), copied(it))));
    }
    entry.fill(webhook, defaults, "order.order_id")
}

/// By default it gives back all of the order's latest successful payment.
fn refund(ledger: &str, entry: &Entry<'_>) -> Result<Sample, ConfigurationError> {
    entry.check_status("SUCCESS, CANCELLED, PENDING, ONHOLD")?;
    let paid = entities::with(ledger, "data.payment").filter(entities::is_paid).last();
    let paid = paid.ok_or_else(|| {
        ConfigurationError::invalid_option(
            "the order id",
            "that of an order with a successful payment",
        )
    })?;
    let (event_type, prefix) = match entry.kind {
        "auto_refund" => ("AUTO_REFUND_STATUS_WEBHOOK", "auto_refund."),
        _ => ("REFUND_STATUS_WEBHOOK", "refund."),
    };
    let payment = |name| copied(paid.at("data.payment").at(name));
    let is_done = entry.status == "SUCCESS";
    let defaults = [
        ("cf_refund_id", entry.cashfree_id()),
        ("cf_payment_id", payment("cf_payment_id")),
        ("refund_amount", payment("payment_amount")),
        ("refund_currency", payment("payment_currency")),
        ("refund_status", entry.status.into()),
        ("created_at", instant(entry.now_ms)),
        ("processed_at", if is_done { instant(entry.now_ms) } else { Input::Null }),
    ];
    entry.fill(entry.sample(event_type)?, under(prefix, defaults), &format!("{prefix}order_id"))
}

fn charge(entry: &Entry<'_>) -> Result<Sample, ConfigurationError> {
    entry.check_status("SUCCESS, FAILED, CANCELLED")?;
    let webhook = entry.sample(&format!("SUBSCRIPTION_PAYMENT_{}", entry.status))?;
    let defaults = [
        ("cf_payment_id", entry.cashfree_id()),
        ("subscription_details.subscription_id", entry.id.into()),
        ("payment_initiated_date", instant(entry.now_ms)),
        ("payment_schedule_date", instant(entry.now_ms)),
    ];
    entry.fill(webhook, under("", defaults), "subscription_id")
}

fn instant(epoch_ms: i64) -> Input {
    OffsetDateTime::from_unix_timestamp(epoch_ms / 1000).map_or(Input::Null, |time| {
        let ((year, month, day), (hour, minute, second)) = (time.to_calendar_date(), time.to_hms());
        let month = u8::from(month);
        Input::Time(format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z"))
    })
}

/// The name of the ledger that a request's path is about, and what follows the id.
pub fn route(path: &str) -> Option<(String, &str)> {
    let (collection, rest) = path.split('?').next()?.strip_prefix("/pg/")?.split_once('/')?;
    let (segment, listing) = rest.split_once('/').unwrap_or((rest, ""));
    let id = percent_decode_str(segment).decode_utf8().ok()?;
    Some((format!("{collection}/{id}"), listing))
}

pub struct Request<'a> {
    pub path: &'a str,
    /// Whether it has the fake's own credentials.
    pub is_authentic: bool,
    /// The one that [`route`] names.
    pub ledger: Option<&'a str>,
    /// The status that the test wants in place of an answer.
    pub failure: Option<u16>,
}

pub struct Reply {
    pub status: u16,
    pub headers: Vec<(&'static str, &'static str)>,
    pub body: String,
}

pub fn answer(request: &Request<'_>) -> Reply {
    let (status, body) = match request.failure {
        Some(status) => error(status),
        None if !request.is_authentic => error(401),
        None => look_up(request).map_or_else(error, |body| (200, body)),
    };
    let (remaining, retry) = if status == 429 { ("0", "1") } else { (RATE_LIMIT, "0") };
    let headers = vec![
        ("content-type", "application/json"),
        ("x-ratelimit-limit", RATE_LIMIT),
        ("x-ratelimit-remaining", remaining),
        ("x-ratelimit-retry", retry),
        ("x-ratelimit-type", "app_id"),
    ];
    Reply { status, headers, body: body.to_string() }
}

/// The body, or the status of an error.
fn look_up(request: &Request<'_>) -> Result<Json, u16> {
    let (name, listing) = route(request.path).ok_or(400_u16)?;
    let (collection, id) = name.split_once('/').unwrap_or_default();
    let ledger = request.ledger.ok_or(404_u16);
    Ok(match (collection, listing) {
        ("orders", "") => entities::order(ledger?),
        ("orders", "payments") => entities::payments(ledger?),
        ("orders", "refunds") => entities::refunds(ledger?),
        ("links", "orders") => entities::link_orders(ledger?, id),
        ("subscriptions", "payments") => entities::charges(ledger?),
        _ => return Err(400),
    })
}

/// Checks the arguments of a host's `fail`.
pub fn check_failure(status: f64, times: f64) -> Result<(), ConfigurationError> {
    let is_whole = |number: f64, low, high| number.fract() == 0.0 && (low..=high).contains(&number);
    if !is_whole(status, 400.0, 599.0) {
        return Err(ConfigurationError::invalid_option("status", "from 400 to 599"));
    }
    if !is_whole(times, 0.0, 1e6) {
        return Err(ConfigurationError::invalid_option("times", "from 0 to 1,000,000"));
    }
    Ok(())
}

fn error(status: u16) -> (u16, Json) {
    let (code, kind) = match status {
        401 => ("request_failed", "authentication_error"),
        404 => ("order_not_found", "invalid_request_error"),
        422 => ("request_invalid", "idempotency_error"),
        429 => ("request_failed", "rate_limit_error"),
        500.. => ("internal_error", "api_error"),
        _ => ("request_failed", "invalid_request_error"),
    };
    let members = [("message", "The fake API gave this error."), ("code", code), ("type", kind)];
    (
        status,
        Json::Object(members.map(|(name, text)| (name.into(), Json::Text(text.into()))).into()),
    )
}
