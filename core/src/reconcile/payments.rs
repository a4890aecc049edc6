//! Confirms an order: which of its payments stand, and may reach the handlers.

use super::call::Call;
use super::error::ApiError;
use super::exchange::Answer;
use super::json::Json;
use super::outcome::{Confirmation, Outcome, most_pressing};
use super::pace::MINUTE_MS;
use super::refunds::{self, Refund};
use super::replies::{check_about, oldest_first, rows, time_ms, word};
use super::script::{Script, Stop};
use super::webhook;
use crate::event::Event;

/// A payment this young is handed over without a look at the refunds.
const FRESH_MS: i64 = 10 * MINUTE_MS;

/// A UPI request reads `NOT_ATTEMPTED` while the customer is still approving it.
const UNDER_WAY_MS: i64 = 30 * MINUTE_MS;

/// Each payment's event has a copy of the order, so a small reply could otherwise fill the memory.
const MAX_SUCCESSES: usize = 100;
const MAX_EVENT_BYTES: usize = 4 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Succeeded,
    Pending,
    Ended,
    Unknown,
}

struct Payment {
    event: Event,
    began_ms: Option<i64>,
}

pub(super) fn confirm(script: &mut Script<'_>) -> Result<Confirmation, Stop> {
    let Some(reply) = script.get(Call::Payments)?.unless_not_found()? else {
        return Ok(Confirmation::not_paid(Outcome::NotFound));
    };
    let attempts = rows(&reply, "payments")?;
    let successes = successes(script, &attempts)?;
    if successes.is_empty() {
        let outcome = without_success(script, &attempts)?;
        let order_status = match script.try_get(Call::Order)? {
            Answer::Found(order) => order_status(order.root(), script.id),
            _ => None,
        };
        return Ok(Confirmation { order_status, ..Confirmation::not_paid(outcome) });
    }
    let order = script.get(Call::Order)?.for_paid_order()?;
    let payments = rebuild(script, order.root(), successes)?;
    let refunds = refunds_that_may_matter(script, &payments)?;
    let result = hand_over(script, &payments, &refunds)?;
    Ok(Confirmation { order_status: order_status(order.root(), script.id), ..result })
}

pub(super) fn orders_of_link(script: &mut Script<'_>) -> Result<Vec<String>, Stop> {
    let Some(reply) = script.get(Call::LinkOrders)?.unless_not_found()? else { return Ok(vec![]) };
    let order_id = |row: Json<'_>| {
        // Cashfree's own example does not name the link.
        if row.get("link_id").is_some() {
            check_about(row, "link", script.id)?;
        }
        let id = row.text_of("order_id").ok_or_else(|| ApiError::unreadable("names no order"))?;
        Ok(id.into())
    };
    let orders =
        oldest_first(rows(&reply, "orders")?, "cf_order_id", |it| time_ms(it, "created_at"));
    orders.into_iter().map(order_id).collect()
}

fn status(script: &Script<'_>, attempt: Json<'_>) -> Status {
    // A hold on a card that was released took no money.
    let is_voided = attempt.get("authorization").is_some_and(|it| word(it, "action") == "VOID");
    match &*word(attempt, "payment_status") {
        "SUCCESS" if is_voided => Status::Ended,
        "SUCCESS" => Status::Succeeded,
        "PENDING" | "FLAGGED" => Status::Pending,
        "NOT_ATTEMPTED" if script.is_within(began_ms(attempt), UNDER_WAY_MS) => Status::Pending,
        "FAILED" | "NOT_ATTEMPTED" | "USER_DROPPED" | "VOID" | "CANCELLED" => Status::Ended,
        _ => Status::Unknown,
    }
}

/// The earliest of an attempt's times. No mark for it can have been written before that.
fn began_ms(attempt: Json<'_>) -> Option<i64> {
    let times = ["payment_time", "payment_completion_time"].into_iter();
    times.filter_map(|name| time_ms(attempt, name)).min()
}

/// Beside a success, the other attempts decide nothing. Cashfree's own example has a stray one.
fn successes<'a>(script: &Script<'_>, attempts: &[Json<'a>]) -> Result<Vec<Json<'a>>, ApiError> {
    let is_success = |attempt: &Json<'_>| status(script, *attempt) == Status::Succeeded;
    let successes: Vec<_> = attempts.iter().copied().filter(is_success).collect();
    if successes.len() > MAX_SUCCESSES {
        let problem = format!("has more than {MAX_SUCCESSES} successful payments for one order");
        return Err(ApiError::too_large(&problem));
    }
    successes.iter().try_for_each(|attempt| check_about(*attempt, "order", script.id))?;
    Ok(oldest_first(successes, "cf_payment_id", began_ms))
}

fn without_success(script: &Script<'_>, attempts: &[Json<'_>]) -> Result<Outcome, ApiError> {
    attempts.iter().try_for_each(|attempt| check_about(*attempt, "order", script.id))?;
    let has = |wanted| attempts.iter().any(|attempt| status(script, *attempt) == wanted);
    if has(Status::Unknown) {
        return Err(ApiError::unreadable("has a payment whose status is missing or unknown"));
    }
    Ok(if has(Status::Pending) { Outcome::Pending } else { Outcome::Unpaid })
}

/// Only a plain word is passed on, since a page or a log may print it.
fn order_status(order: Json<'_>, order_id: &str) -> Option<String> {
    check_about(order, "order", order_id).ok()?;
    let is_word = |text: &String| {
        (1..=64).contains(&text.len())
            && text.bytes().all(|it| it.is_ascii_uppercase() || it == b'_')
    };
    Some(word(order, "order_status")).filter(is_word)
}

fn rebuild(
    script: &Script<'_>,
    order: Json<'_>,
    successes: Vec<Json<'_>>,
) -> Result<Vec<Payment>, ApiError> {
    check_about(order, "order", script.id)?;
    let order = webhook::OrderParts::of(order);
    let mut bytes = 0;
    let payment = |attempt| {
        let event = webhook::payment(script.api, &order, attempt).ok_or_else(|| {
            ApiError::unreadable("has a successful payment with no readable id or amount")
        })?;
        bytes += event.raw().len();
        if bytes > MAX_EVENT_BYTES {
            return Err(ApiError::too_large("would make more than 4 MiB of events for one order"));
        }
        Ok(Payment { event, began_ms: began_ms(attempt) })
    };
    successes.into_iter().map(payment).collect()
}

/// The call has a low rate limit, so it is made only before an old payment's first run.
fn refunds_that_may_matter(
    script: &mut Script<'_>,
    payments: &[Payment],
) -> Result<Vec<Refund>, Stop> {
    let old = payments.iter().filter(|payment| !script.is_within(payment.began_ms, FRESH_MS));
    let old: Vec<_> = old.map(|payment| &payment.event).collect();
    if !script.look(&old)?.contains(&false) {
        return Ok(vec![]);
    }
    let reply = script.get(Call::Refunds)?.for_paid_order()?;
    Ok(refunds::read(script, &reply)?)
}

fn hand_over(
    script: &mut Script<'_>,
    payments: &[Payment],
    refunds: &[Refund],
) -> Result<Confirmation, Stop> {
    let (mut due, mut too_old, mut their_refunds) = (vec![], vec![], vec![]);
    for Payment { event, began_ms } in payments {
        if refunds::cover(refunds, event)? {
            continue;
        }
        if script.remembers(*began_ms) { &mut due } else { &mut too_old }.push(event);
    }
    for refund in refunds.iter().filter(|refund| due.iter().any(|paid| refund.is_of(paid))) {
        their_refunds.extend(refund.event()?.filter(|_| script.remembers(refund.began_ms)));
    }

    let outcomes = script.deliver(&due)?;
    // With an inbox the payment runs later from its entry, and its refunds are not asked for again.
    if !script.api.has_inbox && outcomes.iter().any(|outcome| outcome.is_unfinished()) {
        their_refunds.clear();
    }
    let refund_trouble =
        script.deliver(&their_refunds)?.into_iter().filter(|it| it.is_unfinished());

    let too_old = too_old.into_iter().map(|event| (Outcome::TooOld, event));
    let Some((outcome, event)) = most_pressing(outcomes.into_iter().zip(due).chain(too_old)) else {
        return Ok(Confirmation::not_paid(Outcome::Refunded));
    };
    let outcome = refund_trouble.chain([outcome]).min_by_key(|it| it.rank()).unwrap_or(outcome);
    Ok(Confirmation::paid(outcome, event))
}
