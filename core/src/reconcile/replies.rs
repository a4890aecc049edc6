//! Reads the two replies. What cannot be read is an error, and never an unpaid order.

use super::error::ApiError;
use super::json::{self, Json};
use super::outcome::Outcome;
use super::webhook;
use crate::body::Token;
use crate::catalogue::source::Source;
use crate::event::{Delivery, Event, Origin};
use crate::value::time::Time;
use crate::verify::restore::restore;

pub(super) enum Attempts {
    /// The successful ones, as a JSON list.
    Paid(String),
    NotPaid(Outcome),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Succeeded,
    Pending,
    Ended,
    Unknown,
}

fn status(attempt: Json<'_>) -> Status {
    let word = |of: Json<'_>, name| of.text_of(name).unwrap_or_default().to_ascii_uppercase();
    // A hold on a card that was released took no money.
    let is_voided = attempt.get("authorization").is_some_and(|it| word(it, "action") == "VOID");
    match &*word(attempt, "payment_status") {
        "SUCCESS" if is_voided => Status::Ended,
        "SUCCESS" => Status::Succeeded,
        "PENDING" => Status::Pending,
        "FAILED" | "NOT_ATTEMPTED" | "USER_DROPPED" | "VOID" | "CANCELLED" => Status::Ended,
        _ => Status::Unknown,
    }
}

fn check_order(about: Json<'_>, order_id: &str) -> Result<(), ApiError> {
    match about.text_of("order_id") {
        Some(named) if named == order_id => Ok(()),
        Some(_) => Err(ApiError::wrong_order()),
        None => Err(ApiError::unreadable("names no order")),
    }
}

pub(super) fn attempts(reply: Json<'_>, order_id: &str) -> Result<Attempts, ApiError> {
    if reply.token() != Token::Array {
        return Err(ApiError::unreadable("is not a list of payments"));
    }
    let all = || reply.children().map(|(_, attempt)| attempt);
    let with = |wanted| all().filter(move |attempt| status(*attempt) == wanted);
    // Beside a success, the other attempts decide nothing. Cashfree's own example has a stray one.
    if with(Status::Succeeded).next().is_some() {
        with(Status::Succeeded).try_for_each(|attempt| check_order(attempt, order_id))?;
        return Ok(Attempts::Paid(json::list(with(Status::Succeeded))));
    }
    all().try_for_each(|attempt| check_order(attempt, order_id))?;
    if with(Status::Unknown).next().is_some() {
        return Err(ApiError::unreadable("has a payment whose status is missing or unknown"));
    }
    let is_pending = with(Status::Pending).next().is_some();
    Ok(Attempts::NotPaid(if is_pending { Outcome::Pending } else { Outcome::Unpaid }))
}

pub(super) fn event(order: Json<'_>, attempt: Json<'_>, order_id: &str) -> Result<Event, ApiError> {
    check_order(order, order_id)?;
    let delivery = Delivery { origin: Origin::Api, ..Delivery::default() };
    let event = restore(Source::Payments, webhook::body(order, attempt).as_bytes(), delivery);
    (event.ok().filter(|event| event.event_type() == webhook::TYPE)).ok_or_else(|| {
        ApiError::unreadable("has a successful payment with no readable id or amount")
    })
}

/// The earliest of an attempt's times. No mark for it can have been written before that.
pub(super) fn began_ms(attempt: Json<'_>) -> Option<i64> {
    let times = ["payment_time", "payment_completion_time"].into_iter();
    times.filter_map(|name| Time(attempt.text_of(name)?).epoch_ms()).min()
}
