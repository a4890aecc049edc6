//! Writes the fake's orders and payments as the API does: with its names, and only its fields.

use super::input::Input;
use super::json::Json;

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

pub(super) fn order(ledger: &str) -> Json {
    let latest = read(ledger.lines().last().unwrap_or_default());
    let is_success = |body| matches!(read(body).at("data.payment.payment_status"), Json::Text(it) if it == "SUCCESS");
    let is_paid = ledger.lines().skip(1).any(is_success);
    let terminal = Some(latest.at("data.terminal_details")).filter(|it| it.has_value());
    entity(
        latest.at("data.order"),
        "order_id order_amount order_currency order_tags order_note",
        [
            ("entity", text("order")),
            ("order_status", text(if is_paid { "PAID" } else { "ACTIVE" })),
            ("payment_session_id", text("session_fake")),
            ("customer_details", without_nulls(latest.at("data.customer_details"))),
            ("terminal_data", terminal.map_or(Json::Absent, terminal_data)),
        ],
    )
}

fn terminal_data(terminal: &Json) -> Json {
    entity(terminal, "", [("cf_terminal_id", number(terminal.at("cf_terminal_id")))])
}

pub(super) fn payments(ledger: &str) -> Json {
    Json::List(ledger.lines().skip(1).map(|body| payment(&read(body))).collect())
}

fn payment(webhook: &Json) -> Json {
    let field = |path| webhook.at(path).clone();
    let payment = webhook.at("data.payment");
    let is_success = matches!(payment.at("payment_status"), Json::Text(it) if it == "SUCCESS");
    entity(
        payment,
        "cf_payment_id payment_status payment_amount payment_currency payment_message payment_time \
         bank_reference auth_id payment_group international_payment payment_surcharge",
        [
            ("entity", text("payment")),
            ("order_id", field("data.order.order_id")),
            ("order_amount", field("data.order.order_amount")),
            ("order_currency", field("data.order.order_currency")),
            ("is_captured", Json::Bare(is_success.to_string())),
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

/// An id that the API has as a number, if it is one.
fn number(id: &Json) -> Json {
    match id {
        Json::Text(digits) if digits.parse::<u64>().is_ok_and(|it| it.to_string() == *digits) => {
            Json::Bare(digits.clone())
        }
        _ => id.clone(),
    }
}
