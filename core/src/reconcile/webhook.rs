//! Writes the body that a payment's, a refund's or a charge's webhook has, and reads it as one.
//!
//! Only declared fields are copied, so that a handler cannot come to rely on others of the API's,
//! and so that the order's `payment_session_id` goes no further.

use super::json::{Json, list, object, quoted};
use super::replies::word;
use super::settings::Api;
use crate::body::Token;
use crate::catalogue::types::{
    AuthorizationDetails, AutoRefund, CustomerDetails, Order, Payment, PaymentMethod, Refund,
    RefundSplit, SubscriptionPaymentData,
};
use crate::event::{Delivery, Event, Origin};
use crate::value::shape::{Kind, Shape};
use crate::verify::restore::restore;

/// `None` if a required field cannot be read.
fn event(api: &Api, event_type: &str, data: String, time: Option<&str>) -> Option<Event> {
    let merchant = api.merchant_id.as_deref().map(|id| object([("merchant_id", Some(quoted(id)))]));
    let body = object([
        ("data", Some(data)),
        ("event_time", time.map(quoted)),
        ("merchant", merchant),
        ("type", Some(quoted(event_type))),
    ]);
    let delivery = Delivery { origin: Origin::Api, ..Delivery::default() };
    let event = restore(api.source(), body.as_bytes(), delivery).ok()?;
    (event.event_type() == event_type).then_some(event)
}

fn first_time<'a>(row: Json<'a>, names: [&str; 2]) -> Option<&'a str> {
    names.into_iter().find_map(|name| row.text_of(name).filter(|time| !time.is_empty()))
}

/// What an order gives to the event of each of its payments.
pub(super) struct OrderParts {
    order: String,
    customer: Option<String>,
    terminal: Option<String>,
}

impl OrderParts {
    pub fn of(order: Json<'_>) -> Self {
        let customer = order.get("customer_details");
        let terminal_id = order.get("terminal_data").and_then(|it| it.get("cf_terminal_id"));
        Self {
            order: declared(Order::SHAPE, order, |_| None),
            customer: customer.map(|it| declared(CustomerDetails::SHAPE, it, |_| None)),
            terminal: terminal_id.map(|id| object([("cf_terminal_id", Some(id.written()))])),
        }
    }
}

pub(super) fn payment(api: &Api, parts: &OrderParts, attempt: Json<'_>) -> Option<Event> {
    let copied = |name| (name, attempt.get(name).map(Json::written));
    let payment = declared(Payment::SHAPE, attempt, |name| match name {
        "payment_method" => attempt.get(name).map(method),
        _ => None,
    });
    let data = object([
        ("order", Some(parts.order.clone())),
        ("payment", Some(payment)),
        ("customer_details", parts.customer.clone()),
        copied("payment_gateway_details"),
        copied("payment_offers"),
        ("terminal_details", parts.terminal.clone()),
    ]);
    let time = first_time(attempt, ["payment_completion_time", "payment_time"]);
    event(api, "PAYMENT_SUCCESS_WEBHOOK", data, time)
}

/// `None` for an unknown type too: a wrong guess would give another key than the webhook has.
pub(super) fn refund(api: &Api, row: Json<'_>) -> Option<Event> {
    let (event_type, member, shape) = match &*word(row, "refund_type") {
        "MERCHANT_INITIATED" => ("REFUND_STATUS_WEBHOOK", "refund", Refund::SHAPE),
        "PAYMENT_AUTO_REFUND" | "UNRECONCILED_AUTO_REFUND" => {
            ("AUTO_REFUND_STATUS_WEBHOOK", "auto_refund", AutoRefund::SHAPE)
        }
        _ => return None,
    };
    let speed = |name| row.get("refund_speed")?.get(name).map(Json::written);
    let refund = declared(shape, row, |name| match name {
        "entity" => Some(quoted("Refund")),
        "requested_speed" => speed("requested"),
        "processed_speed" => speed("processed"),
        "refund_splits" => row.get(name).filter(|it| it.token() == Token::Array).map(splits),
        _ => None,
    });
    let time = first_time(row, ["processed_at", "created_at"]);
    event(api, event_type, object([(member, Some(refund))]), time)
}

fn splits(splits: Json<'_>) -> String {
    list(splits.children().map(|(_, split)| {
        declared(RefundSplit::SHAPE, split, |name| match name {
            "merchant_vendor_id" => split.get("vendor_id").map(Json::written),
            _ => None,
        })
    }))
}

pub(super) fn charge(api: &Api, row: Json<'_>) -> Option<Event> {
    let mandate = |it| declared(AuthorizationDetails::SHAPE, it, |_| None);
    let data = declared(SubscriptionPaymentData::SHAPE, row, |name| match name {
        "authorization_details" => row.get(name).map(mandate),
        _ => None,
    });
    event(api, "SUBSCRIPTION_PAYMENT_SUCCESS", data, None)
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
