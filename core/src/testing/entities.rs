//! Writes the fake's replies as the API does: with its names, and only its fields.

use super::input::Input;
use super::json::Json;
use std::collections::BTreeSet;

const CARD: &str = "channel card_number card_network card_type card_country card_bank_name card_network_reference_id";

pub(super) fn read(body: &str) -> Json {
    fn convert(input: Input) -> Json {
        match input {
            Input::Null => Json::Null,
            Input::Bool(truth) => Json::Bare(truth.to_string()),
            Input::Number(digits) | Input::Float(digits) => Json::Bare(digits),
            Input::Text(text) | Input::Time(text) => Json::Text(text),
            Input::List(items) => Json::List(items.into_iter().map(convert).collect()),
            Input::Map(members) => {
                Json::Object(members.into_iter().map(|(name, it)| (name, convert(it))).collect())
            }
        }
    }
    Input::from_json(body).map(convert).unwrap_or_default()
}

/// An object with the members of `from` that `names` lists, and then `more`. It has no null.
fn entity<const N: usize>(from: &Json, names: &str, more: [(&str, Json); N]) -> Json {
    let copied = names.split_whitespace().map(|name| (name, from.at(name).clone()));
    let members = copied.chain(more).filter(|(_, value)| value.has_value());
    Json::Object(members.map(|(name, value)| (name.into(), value)).collect())
}

fn text(text: &str) -> Json {
    Json::Text(text.into())
}

fn without_nulls(object: &Json) -> Json {
    if !object.has_value() {
        return Json::Absent;
    }
    Json::Object(object.members().filter(|(_, value)| value.has_value()).cloned().collect())
}

/// The bodies in a ledger that have a value at `path`.
pub(super) fn with<'a>(ledger: &'a str, path: &'a str) -> impl Iterator<Item = Json> + 'a {
    ledger.lines().map(read).filter(|body| body.at(path).has_value())
}

/// Cashfree's id of the payment, refund or charge that a body is about.
pub(super) fn id_of(body: &str) -> [String; 4] {
    let body = read(body);
    ["payment.cf_payment_id", "refund.cf_refund_id", "auto_refund.cf_refund_id", "cf_payment_id"]
        .map(|path| body.at("data").at(path).to_string())
}

pub(super) fn is_paid(webhook: &Json) -> bool {
    matches!(webhook.at("data.payment.payment_status"), Json::Text(it) if it == "SUCCESS")
}

pub(super) fn order(ledger: &str) -> Json {
    let bodies: Vec<_> = with(ledger, "data.order").collect();
    let (Some(first), Some(latest)) = (bodies.first(), bodies.last()) else { return Json::Null };
    let status =
        if bodies.iter().any(is_paid) { text("PAID") } else { first.at("order_status").clone() };
    let terminal = Some(latest.at("data.terminal_details")).filter(|it| it.has_value());
    entity(
        latest.at("data.order"),
        "order_id order_amount order_currency order_tags order_note",
        [
            ("entity", text("order")),
            ("order_status", status),
            ("payment_session_id", text("session_fake")),
            ("customer_details", without_nulls(latest.at("data.customer_details"))),
            ("terminal_data", terminal.map_or(Json::Absent, terminal_data)),
        ],
    )
}

/// The paid ones, each once.
pub(super) fn link_orders(ledger: &str, link_id: &str) -> Json {
    let mut seen = BTreeSet::new();
    let is_first = |body: &Json| seen.insert(body.at("data.order.order_id").to_string());
    let order = |body: Json| {
        let more = [
            ("entity", text("order")),
            ("link_id", text(link_id)),
            ("order_status", text("PAID")),
            ("created_at", body.at("data.payment.payment_time").clone()),
        ];
        entity(body.at("data.order"), "order_id order_amount order_currency", more)
    };
    Json::List(with(ledger, "data.payment").filter(is_paid).filter(is_first).map(order).collect())
}

pub(super) fn refunds(ledger: &str) -> Json {
    let bodies: Vec<_> = ledger.lines().map(read).collect();
    let all = bodies.iter().flat_map(|body| [body.at("data.refund"), body.at("data.auto_refund")]);
    Json::List(all.filter(|it| it.has_value()).map(refund).collect())
}

fn refund(refund: &Json) -> Json {
    let speeds =
        ["requested", "processed"].map(|it| (it, refund.at(&format!("{it}_speed")).clone()));
    let split = |split: &Json| {
        let names = ["merchant_vendor_id", "merchantVendorId"].into_iter();
        let vendor = names.map(|name| split.at(name)).find(|it| it.has_value());
        entity(split, "amount percentage", [("vendor_id", vendor.cloned().unwrap_or_default())])
    };
    let splits = match refund.at("refund_splits") {
        Json::List(splits) => Json::List(splits.iter().map(split).collect()),
        _ => Json::Absent,
    };
    entity(
        refund,
        "refund_id order_id refund_amount refund_currency refund_note \
         refund_status refund_type refund_arn refund_charge refund_mode status_description metadata \
         created_at processed_at",
        [
            ("entity", text("refund")),
            ("cf_refund_id", string(refund.at("cf_refund_id"))),
            ("cf_payment_id", string(refund.at("cf_payment_id"))),
            ("refund_speed", entity(refund, "", speeds)),
            ("refund_splits", splits),
        ],
    )
}

pub(super) fn charges(ledger: &str) -> Json {
    let charge = |body: Json| {
        let mandate = "authorization_amount authorization_amount_refund authorization_reference \
                       authorization_time authorization_status payment_id";
        entity(
            body.at("data"),
            "payment_id cf_payment_id cf_txn_id cf_order_id subscription_id cf_subscription_id \
             payment_type payment_amount payment_schedule_date payment_initiated_date \
             payment_remarks retry_attempts payment_status",
            [
                (
                    "authorization_details",
                    entity(body.at("data.authorization_details"), mandate, []),
                ),
                ("failure_details", entity(body.at("data.failure_details"), "failure_reason", [])),
            ],
        )
    };
    Json::List(with(ledger, "data").map(charge).collect())
}

fn terminal_data(terminal: &Json) -> Json {
    entity(terminal, "", [("cf_terminal_id", number(terminal.at("cf_terminal_id")))])
}

pub(super) fn payments(ledger: &str) -> Json {
    Json::List(with(ledger, "data.payment").map(|body| payment(&body)).collect())
}

fn payment(webhook: &Json) -> Json {
    let field = |path| webhook.at(path).clone();
    let payment = webhook.at("data.payment");
    let overridden = Some(field("data.payment.is_captured")).filter(Json::has_value);
    let is_captured = overridden.unwrap_or_else(|| Json::Bare(is_paid(webhook).to_string()));
    entity(
        payment,
        "cf_payment_id payment_status payment_amount payment_currency payment_message payment_time \
         bank_reference auth_id payment_group international_payment payment_surcharge",
        [
            ("entity", text("payment")),
            ("order_id", field("data.order.order_id")),
            ("order_amount", field("data.order.order_amount")),
            ("order_currency", field("data.order.order_currency")),
            ("is_captured", is_captured),
            ("authorization", without_nulls(payment.at("authorization"))),
            ("payment_completion_time", field("event_time")),
            (
                "payment_method",
                Json::Object(payment.at("payment_method").members().map(method).collect()),
            ),
            ("payment_gateway_details", without_nulls(webhook.at("data.payment_gateway_details"))),
            ("error_details", without_nulls(webhook.at("data.error_details"))),
        ],
    )
}

fn method((name, details): &(String, Json)) -> (String, Json) {
    let only = |names| entity(details, names, []);
    let (name, details) = match name.as_str() {
        "card" | "emi" if details.at("emi_details").has_value() => {
            let terms = details.at("emi_details");
            let more =
                [("emi_tenure", terms.at("emi_tenure").clone()), ("emi_details", terms.clone())];
            ("emi", entity(details, CARD, more))
        }
        "card" => (
            "card",
            entity(details, CARD, [("instrument_id", details.at("instrument_id").clone())]),
        ),
        "upi" => ("upi", only("channel upi_id upi_payer_ifsc upi_payer_account_number")),
        "netbanking" => {
            let names = "channel netbanking_bank_name netbanking_ifsc netbanking_account_number";
            let code = ("netbanking_bank_code", number(details.at("netbanking_bank_code")));
            ("netbanking", entity(details, names, [code]))
        }
        "app" => ("app", only("channel provider")),
        "cardless_emi" => ("cardless_emi", only("channel provider phone")),
        "pay_later" => ("paylater", only("channel provider phone")),
        "bank_transfer" => {
            let bank = ("banktransfer_bank_name", details.at("bank").clone());
            ("banktransfer", entity(details, "", [bank]))
        }
        other => (other, without_nulls(details)),
    };
    (name.into(), details)
}

/// An id that a webhook has as a number, and the API as a string.
fn string(id: &Json) -> Json {
    if let Json::Bare(digits) = id { text(digits) } else { id.clone() }
}

/// An id that the API has as a number, if it is one.
fn number(id: &Json) -> Json {
    match id {
        Json::Text(digits) if digits.parse::<u64>().is_ok_and(|it| it.to_string() == *digits) => {
            Json::Bare(digits.clone())
        }
        _ => id.clone(),
    }
}
