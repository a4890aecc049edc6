//! A fake of the two API calls that a `Reconciler` makes. A host serves it, and keeps the ledgers.
//!
//! An order's ledger is lines of text: a sample that holds the order's own fields, then the webhook
//! body of each attempt. Replies are made from those, so the two ways in cannot disagree.

#![allow(missing_docs)]

use super::entities;
use super::input::Input;
use super::json::Json;
use super::sample::{Sample, sample};
use crate::error::ConfigurationError;
use percent_encoding::percent_decode_str;
use time::OffsetDateTime;

/// So high that a sweep in a test does not wait.
const RATE_LIMIT: &str = "1000000";

type Overrides = Vec<(String, Input)>;

/// The ledger of an order with no attempt.
pub fn add_order(order_id: &str, overrides: Overrides) -> Result<String, ConfigurationError> {
    let mut order = sample("PAYMENT_SUCCESS_WEBHOOK", None)?;
    apply(&mut order, overrides, order_id)?;
    Ok(order.body())
}

pub struct Attempt<'a> {
    pub order_id: &'a str,
    pub status: &'a str,
    /// Tells apart the attempts of one millisecond.
    pub serial: u32,
    pub now_ms: i64,
    pub overrides: Overrides,
}

/// The new ledger, and the body of the attempt's webhook.
pub fn add_payment(
    ledger: Option<&str>,
    attempt: Attempt<'_>,
) -> Result<(String, String), ConfigurationError> {
    let ledger = ledger.map_or_else(|| add_order(attempt.order_id, vec![]), |it| Ok(it.into()))?;
    let mut webhook = sample(webhook_type(attempt.status)?, None)?;
    let latest = entities::read(ledger.lines().last().unwrap_or_default());
    let (order, customer) = (latest.at("data.order"), latest.at("data.customer_details"));
    let id = format!("{}{:05}", attempt.now_ms, attempt.serial % 100_000);
    let defaults = [
        ("order", order.to_string().into()),
        ("customer_details", Input::from_json(&customer.to_string()).unwrap_or(Input::Null)),
        ("payment.payment_status", attempt.status.into()),
        ("payment.cf_payment_id", id.into()),
        ("payment.payment_time", instant(attempt.now_ms)),
        ("event_time", instant(attempt.now_ms)),
    ];
    apply(
        &mut webhook,
        defaults.map(|(path, value)| (path.into(), value)).into(),
        attempt.order_id,
    )?;

    // The payment follows the order's amount, as overridden, unless it is overridden itself.
    let mut overridden = webhook.clone();
    apply(&mut overridden, attempt.overrides.clone(), attempt.order_id)?;
    let overridden = entities::read(&overridden.body());
    for name in ["amount", "currency"] {
        if let Json::Bare(value) | Json::Text(value) =
            overridden.at(&format!("data.order.order_{name}"))
        {
            webhook.set(&format!("payment.payment_{name}"), value.as_str())?;
        }
    }
    apply(&mut webhook, attempt.overrides, attempt.order_id)?;

    let body = webhook.body();
    let id_of = |body: &str| entities::read(body).at("data.payment.cf_payment_id").to_string();
    let id = id_of(&body);
    let kept = ledger.lines().enumerate().filter(|(at, line)| *at == 0 || id_of(line) != id);
    let lines: Vec<_> = kept.map(|(_, line)| line).chain([body.as_str()]).collect();
    Ok((lines.join("\n"), body))
}

fn webhook_type(status: &str) -> Result<&'static str, ConfigurationError> {
    match status {
        "SUCCESS" | "PENDING" => Ok("PAYMENT_SUCCESS_WEBHOOK"),
        "FAILED" => Ok("PAYMENT_FAILED_WEBHOOK"),
        "USER_DROPPED" => Ok("PAYMENT_USER_DROPPED_WEBHOOK"),
        _ => Err(ConfigurationError::invalid_option(
            "status",
            "SUCCESS, PENDING, FAILED or USER_DROPPED",
        )),
    }
}

fn apply(to: &mut Sample, overrides: Overrides, order_id: &str) -> Result<(), ConfigurationError> {
    if order_id.is_empty() {
        return Err(ConfigurationError::invalid_option("the order id", "text"));
    }
    overrides.into_iter().try_for_each(|(path, value)| to.set(&path, value))?;
    to.set("order.order_id", order_id)
}

fn instant(epoch_ms: i64) -> Input {
    OffsetDateTime::from_unix_timestamp(epoch_ms / 1000).map_or(Input::Null, |time| {
        let ((year, month, day), (hour, minute, second)) = (time.to_calendar_date(), time.to_hms());
        let month = u8::from(month);
        Input::Time(format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z"))
    })
}

/// The order that a request's path names, and whether it asks for the payments.
pub fn route(path: &str) -> Option<(String, bool)> {
    let rest = path.split('?').next()?.strip_prefix("/pg/orders/")?;
    let (segment, is_payments) =
        rest.strip_suffix("/payments").map_or((rest, false), |it| (it, true));
    let order_id = percent_decode_str(segment).decode_utf8().ok()?;
    (!segment.contains('/')).then(|| (order_id.into(), is_payments))
}

pub struct Request<'a> {
    pub path: &'a str,
    /// Whether it has the fake's own client id and secret.
    pub is_authentic: bool,
    /// That of the order which [`route`] gives.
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
    let (status, body) = match (request.failure, route(request.path), request.ledger) {
        (Some(status), ..) => error(status),
        _ if !request.is_authentic => error(401),
        (_, None, _) => error(400),
        (_, _, None) => error(404),
        (_, Some((_, true)), Some(ledger)) => (200, entities::payments(ledger)),
        (_, Some((_, false)), Some(ledger)) => (200, entities::order(ledger)),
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
