//! Writes the body that the webhook of a successful payment has.
//!
//! Only a webhook's fields are copied, so that a handler cannot come to rely on one of the API's,
//! and so that the order's `payment_session_id` goes no further.

use super::json::{Json, object, quoted};
use crate::body::Token;
use crate::catalogue::types::{CustomerDetails, Order, Payment, PaymentMethod};
use crate::value::shape::{Kind, Shape};

pub(super) const TYPE: &str = "PAYMENT_SUCCESS_WEBHOOK";

pub(super) fn body(order: Json<'_>, attempt: Json<'_>) -> String {
    let copied = |name| (name, attempt.get(name).map(Json::written));
    let payment = declared(Payment::SHAPE, attempt, |name| match name {
        "payment_method" => attempt.get(name).map(method),
        _ => None,
    });
    let customer =
        order.get("customer_details").map(|it| declared(CustomerDetails::SHAPE, it, |_| None));
    let terminal = (order.get("terminal_data").and_then(|it| it.get("cf_terminal_id")))
        .map(|id| object([("cf_terminal_id", Some(id.written()))]));
    let data = object([
        ("order", Some(declared(Order::SHAPE, order, |_| None))),
        ("payment", Some(payment)),
        ("customer_details", customer),
        copied("payment_gateway_details"),
        copied("payment_offers"),
        ("terminal_details", terminal),
    ]);
    let time = ["payment_completion_time", "payment_time"]
        .into_iter()
        .find_map(|name| attempt.text_of(name).filter(|time| !time.is_empty()));
    object([("data", Some(data)), ("event_time", time.map(quoted)), ("type", Some(quoted(TYPE)))])
}

/// The members of `from` that `shape` declares. `instead` gives those that the API has elsewhere.
fn declared(shape: &Shape, from: Json<'_>, instead: impl Fn(&str) -> Option<String>) -> String {
    if from.token() != Token::Object {
        // The reader warns of it, as it would in a webhook.
        return from.written();
    }
    object(shape.fields.iter().map(|field| {
        let mut names = [field.name].into_iter().chain(field.other_names.iter().copied());
        let sent = || names.find_map(|name| from.get(name)).map(Json::written);
        (field.name, instead(field.name).or_else(sent))
    }))
}

fn method(methods: Json<'_>) -> String {
    if methods.token() != Token::Object {
        return methods.written();
    }
    let used = methods.children().filter(|(_, details)| details.token() != Token::Null);
    object(used.map(|(sent, details)| {
        // A webhook has a card's instalments under `card`.
        let sent = if sent == "emi" { "card" } else { sent };
        let mut fields = PaymentMethod::SHAPE.fields.iter();
        let field = fields.find(|field| field.name == sent || field.other_names.contains(&sent));
        match field.map(|field| (field.name, field.kind)) {
            Some((name, Kind::Record(shape))) => {
                (name, Some(declared(shape, details, |field| moved(details, field))))
            }
            _ => (sent, Some(details.written())),
        }
    }))
}

/// A field of a payment method that the API has under another name.
fn moved(details: Json<'_>, field: &str) -> Option<String> {
    match field {
        "bank" => details.get("banktransfer_bank_name").map(Json::written),
        "emi_details" if details.get(field).is_none() => {
            details.get("emi_tenure").map(|months| object([("emi_tenure", Some(months.written()))]))
        }
        _ => None,
    }
}
