//! Confirms a subscription's charges.

use super::call::Call;
use super::error::ApiError;
use super::json::Json;
use super::outcome::{Confirmation, Outcome};
use super::replies::{check_about, oldest_first, rows, time_ms, word};
use super::script::{Script, Stop};
use super::webhook;
use crate::event::Event;
use crate::value::Value;

/// A result for each successful charge, oldest first, and then one for any row that is unreadable.
pub(super) fn confirm(script: &mut Script<'_>) -> Result<Vec<Confirmation>, Stop> {
    let Some(reply) = script.get(Call::Charges)?.unless_not_found()? else { return Ok(vec![]) };
    let (mut charges, mut unreadable) = (vec![], None);
    for row in oldest_first(rows(&reply, "payments")?, "cf_payment_id", began_ms) {
        check_about(row, "subscription", script.id)?;
        match charge(script, row) {
            Ok(event) => charges.extend(event.map(|event| (held_back(script, row, &event), event))),
            Err(error) => unreadable = Some(error),
        }
    }
    if let Some(error) = unreadable.take_if(|_| charges.is_empty()) {
        return Err(error.into());
    }

    let with = |wanted| -> Vec<_> {
        charges.iter().filter(|(held, _)| *held == wanted).map(|(_, event)| event).collect()
    };
    let mut marks = script.look(&with(Some(Outcome::InDoubt)))?.into_iter();
    let mut outcomes = script.deliver(&with(None))?.into_iter();
    let results = charges.iter().map(|(held, event)| {
        let outcome = match held {
            None => outcomes.next().unwrap_or(Outcome::HandlerFailed),
            // Its webhook had this very key, which ends the doubt.
            Some(Outcome::InDoubt) if marks.next() == Some(true) => Outcome::Duplicate,
            Some(outcome) => *outcome,
        };
        Confirmation::paid(outcome, event)
    });
    Ok(results.chain(unreadable.map(Confirmation::failed)).collect())
}

/// The API has no time of completion, and a charge can be raised days before its debit.
fn began_ms(row: Json<'_>) -> Option<i64> {
    time_ms(row, "payment_initiated_date")
}

/// `None` for what is no successful charge. One `AUTH` row stands for two types of webhook.
fn charge(script: &Script<'_>, row: Json<'_>) -> Result<Option<Event>, ApiError> {
    match (&*word(row, "payment_status"), &*word(row, "payment_type")) {
        ("INITIALIZED" | "PENDING" | "FAILED" | "CANCELLED", _) | (_, "AUTH") => Ok(None),
        ("SUCCESS", "CHARGE") => (webhook::charge(script.api, row).map(Some))
            .ok_or_else(|| ApiError::unreadable("has a successful charge with no readable id")),
        _ => Err(ApiError::unreadable("has a payment whose status or type is missing or unknown")),
    }
}

/// Why a charge must reach no handler, if it must not.
fn held_back(script: &Script<'_>, row: Json<'_>, event: &Event) -> Option<Outcome> {
    if !script.remembers(began_ms(row)) {
        return Some(Outcome::TooOld);
    }
    // The count is in the key, and nothing shows that the API and a webhook count retries alike.
    (event.fields().get("retry_attempts") != Some(Value::Int(0))).then_some(Outcome::InDoubt)
}
