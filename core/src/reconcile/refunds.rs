//! Reads an order's refunds: which become events, and whether they undo a payment.

use super::call::Call;
use super::error::ApiError;
use super::exchange::Answer;
use super::json::{Json, Parsed};
use super::outcome::{Confirmation, Outcome, most_pressing};
use super::replies::{check_about, oldest_first, rows, time_ms, word};
use super::script::{Script, Stop};
use super::webhook;
use crate::event::Event;
use crate::value::amount::scaled;

/// Enough for every currency's minor unit.
const PLACES: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Succeeded,
    UnderWay,
    Cancelled,
    /// Ended with no money moved, and with no webhook.
    Refused,
    Unknown,
}

pub(super) struct Refund {
    status: Status,
    payment_id: Option<String>,
    amount: Option<i64>,
    currency: String,
    /// `None` if its type is unknown, or its id cannot be read.
    event: Option<Event>,
    /// When it was asked for. No mark for it can have been written before that.
    pub began_ms: Option<i64>,
}

impl Refund {
    /// The event of its webhook, if Cashfree sends one in this status.
    pub fn event(&self) -> Result<Option<&Event>, ApiError> {
        match self.status {
            Status::UnderWay | Status::Refused => Ok(None),
            Status::Unknown => Err(unknown_status()),
            Status::Succeeded | Status::Cancelled => {
                self.event.as_ref().map(Some).ok_or_else(|| {
                    ApiError::unreadable(
                        "has a refund whose type is unknown, or that has no readable id",
                    )
                })
            }
        }
    }

    pub fn is_of(&self, payment: &Event) -> bool {
        self.payment_id.is_some()
            && self.payment_id.as_deref() == field(payment, "payment", "cf_payment_id")
    }

    fn may_return_money(&self) -> bool {
        !matches!(self.status, Status::Cancelled | Status::Refused)
    }
}

fn unknown_status() -> ApiError {
    ApiError::unreadable("has a refund whose status is missing or unknown")
}

fn field<'a>(payment: &'a Event, record: &str, name: &str) -> Option<&'a str> {
    payment.fields().get(record)?.get(name).as_str()
}

fn status(row: Json<'_>) -> Status {
    match &*word(row, "refund_status") {
        "SUCCESS" => Status::Succeeded,
        "INITIATED" | "PENDING" | "PENDING_APPROVAL" | "ONHOLD" => Status::UnderWay,
        "CANCELLED" => Status::Cancelled,
        "FAILED" | "REJECTED" => Status::Refused,
        _ => Status::Unknown,
    }
}

/// The order's refunds, oldest first.
pub(super) fn read(script: &Script<'_>, reply: &Parsed) -> Result<Vec<Refund>, ApiError> {
    let began_ms = |row: Json<'_>| time_ms(row, "created_at");
    let refund = |row| {
        check_about(row, "order", script.id)?;
        // Whether it is the payment's cannot be told from a placeholder, or from a float's digits.
        let is_id = |id: &&str| !matches!(*id, "" | "null" | "NA") && !id.contains('.');
        Ok(Refund {
            status: status(row),
            payment_id: row.text_of("cf_payment_id").filter(is_id).map(String::from),
            amount: row.text_of("refund_amount").and_then(|it| scaled(it, PLACES).ok()),
            currency: word(row, "refund_currency"),
            event: webhook::refund(script.api, row),
            began_ms: began_ms(row),
        })
    };
    oldest_first(rows(reply, "refunds")?, "cf_refund_id", began_ms)
        .into_iter()
        .map(refund)
        .collect()
}

/// Whether the refunds that have succeeded or are under way give a payment back in full: its own
/// amount or the order's, which an offer or a surcharge makes differ. Doubt is an error, not a "no".
pub(super) fn cover(refunds: &[Refund], payment: &Event) -> Result<bool, ApiError> {
    // The amount to reach, its currency, and what has gone back in that currency.
    let mut goals = ["payment", "order"].map(|record| {
        let text = |name| field(payment, record, &format!("{record}_{name}"));
        let amount = text("amount").and_then(|it| scaled(it, PLACES).ok());
        (amount, text("currency").unwrap_or_default(), 0_i64)
    });
    let mut doubt = None;
    let may_be_its_own = |refund: &&Refund| refund.payment_id.is_none() || refund.is_of(payment);
    for refund in refunds.iter().filter(|it| it.may_return_money()).filter(may_be_its_own) {
        if refund.status == Status::Unknown {
            doubt = Some(unknown_status());
            continue;
        }
        let amount = refund.amount.filter(|amount| *amount >= 0 && refund.is_of(payment));
        let mut is_counted = false;
        for (goal, currency, returned) in &mut goals {
            let is_comparable = goal.is_some() && is_same_currency(currency, &refund.currency);
            if let Some(amount) = amount.filter(|_| is_comparable) {
                (*returned, is_counted) = (returned.saturating_add(amount), true);
            }
        }
        if !is_counted {
            let problem = "has a refund whose payment, amount or currency cannot be matched";
            doubt = Some(ApiError::unreadable(problem));
        }
    }
    let is_covered = goals
        .iter()
        .any(|(goal, _, returned)| *returned > 0 && goal.is_some_and(|it| *returned >= it));
    doubt.filter(|_| !is_covered).map_or(Ok(is_covered), Err)
}

/// One that is not named is taken to be the other.
fn is_same_currency(one: &str, other: &str) -> bool {
    one.is_empty() || other.is_empty() || one.eq_ignore_ascii_case(other)
}

/// Delivers an order's finished refunds. One that cannot be read does not hold up the others.
pub(super) fn sweep(script: &mut Script<'_>) -> Result<Confirmation, Stop> {
    let answer = script.get(Call::Refunds)?;
    if matches!(answer, Answer::NotPaid) {
        return Ok(Confirmation::not_paid(Outcome::NoRefund));
    }
    let Some(reply) = answer.unless_not_found()? else {
        return Ok(Confirmation::not_paid(Outcome::NotFound));
    };
    let refunds = read(script, &reply)?;
    let (mut due, mut too_old, mut unreadable) = (vec![], vec![], None);
    for refund in &refunds {
        match refund.event() {
            Ok(event) if script.remembers(refund.began_ms) => due.extend(event),
            Ok(event) => too_old.extend(event.map(|event| (Outcome::TooOld, event))),
            Err(error) => unreadable = Some(error),
        }
    }
    let outcomes = script.deliver(&due)?.into_iter().zip(due).chain(too_old);
    Ok(match (unreadable, most_pressing(outcomes)) {
        (Some(error), _) => Confirmation::failed(error),
        (None, None) => Confirmation::not_paid(Outcome::NoRefund),
        (None, Some((outcome, event))) => {
            Confirmation { event: Some(event.clone()), ..Confirmation::not_paid(outcome) }
        }
    })
}
