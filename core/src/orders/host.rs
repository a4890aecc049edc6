//! What the hosts ask, answered in JSON so that both bindings stay a few lines long.

use super::change::Change;
use super::lines;
use super::money::{Money, Price};
use super::record::{Kind, Record, Refund};
use super::rules::{Call, Decision, decide};
use crate::error::{ConfigurationCode, ConfigurationError};
use crate::event::Event;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

const MAX_KEY_LENGTH: usize = 200;

/// What a receiver has, of the things that `Orders` needs.
pub struct Receiver<'a> {
    pub source: &'a str,
    pub is_transactional: bool,
    pub has_inbox: bool,
    pub has_orders: bool,
}

impl Receiver<'_> {
    pub fn check(&self) -> Result<(), ConfigurationError> {
        let (lack, fix) = if self.source != "payments" {
            ("the source \"payments\"", "Give it the receiver of your Payment Gateway's webhooks.")
        } else if !self.is_transactional {
            (
                "a TransactionalStore",
                "Make the Receiver's store a TransactionalStore on your app's database, so that an \
                 order and your own writes are saved together.",
            )
        } else if !self.has_inbox {
            (
                "an inbox",
                "Set the Receiver's option `inbox` to true, so that a payment can wait for a retry \
                 or for a person.",
            )
        } else if self.has_orders {
            (
                "no other Orders",
                "Make one Orders, in the place where you make the Receiver. If you keep the \
                 Receiver in a global variable, keep the Orders with it.",
            )
        } else {
            return Ok(());
        };
        let message = format!("Orders needs a receiver with {lack}.");
        Err(ConfigurationError::new(ConfigurationCode::InvalidOption, message, fix))
    }
}

pub fn accepted<'a>(
    names: impl IntoIterator<Item = &'a str>,
) -> Result<Vec<Kind>, ConfigurationError> {
    names.into_iter().map(Kind::named).collect::<Option<_>>().ok_or_else(|| {
        let expected = "a list that holds \"cash_on_delivery\", \"authorization\" or both";
        ConfigurationError::invalid_option("accept", expected)
    })
}

/// What an order's record is stored under: its id, or a hash if some database could not hold that.
pub fn key(order_id: &str) -> String {
    let is_plain = order_id.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'~');
    if is_plain && order_id.len() <= MAX_KEY_LENGTH {
        return order_id.into();
    }
    Sha256::digest(order_id).iter().fold("~".into(), |key, byte| format!("{key}{byte:02x}"))
}

/// The `order_id` and `key` of the order that an event changes, or nulls, and any `warning`.
pub fn subject(event: &Event) -> String {
    let change = Change::of(event);
    let order_id = change.as_ref().and_then(|(order_id, _)| *order_id);
    let warning = (change.is_some() && order_id.is_none())
        .then(|| lines::line(event.key(), None, lines::NO_ORDER));
    json!({ "order_id": order_id, "key": order_id.map(key), "warning": warning }).to_string()
}

pub struct Question<'a> {
    pub event: &'a Event,
    /// The order's stored record, or empty text.
    pub stored: &'a str,
    pub price: Price,
    pub accept: Vec<Kind>,
    pub has_on_paid: bool,
}

impl Question<'_> {
    /// Any `warning` to log, and the `step` to take: `nothing`; `ask_price` for an `order`; `fail`
    /// or `review` with a `reason`; or `write` a `record` and then make the `calls`. Each call is
    /// an order, which has a `refund` if it is for `on_refund`.
    pub fn answer(&self) -> Result<String, ConfigurationError> {
        let Some((Some(order_id), change)) = Change::of(self.event) else {
            return Ok(json!({ "warning": null, "step": { "do": "nothing" } }).to_string());
        };
        let record = read(self.stored)?;
        let decision = decide(&record, &change, &self.price, &self.accept);
        let mut warning = lines::warning(&change, &self.price, &decision);
        let step = match (&decision, &change) {
            (Decision::AskPrice, Change::Payment(payment)) => {
                json!({ "do": "ask_price", "order": view(order_id, &record, Some(&payment.order), None) })
            }
            (Decision::Nothing | Decision::AskPrice, _) => json!({ "do": "nothing" }),
            (Decision::UnknownOrder, _) => json!({ "do": "fail", "reason": "unknown_order" }),
            (Decision::Review(reason), _) => json!({ "do": "review", "reason": reason.as_str() }),
            (Decision::Write(record, calls), _) => {
                if matches!(calls.first(), Some(Call::OnPaid(_))) && !self.has_on_paid {
                    warning = Some(lines::NO_ON_PAID.into());
                }
                let calls = Value::from_iter(calls.iter().map(|call| match call {
                    Call::OnPaid(record) => view(order_id, record, None, None),
                    Call::OnRefund(record, refund) => view(order_id, record, None, Some(refund)),
                }));
                json!({ "do": "write", "record": record.to_stored(), "calls": calls })
            }
        };
        let warning = warning.map(|text| lines::line(self.event.key(), Some(order_id), &text));
        Ok(json!({ "warning": warning, "step": step }).to_string())
    }
}

/// The order that `get` gives.
pub fn order(order_id: &str, stored: &str) -> Result<String, ConfigurationError> {
    Ok(view(order_id, &read(stored)?, None, None).to_string())
}

fn read(stored: &str) -> Result<Record, ConfigurationError> {
    Record::from_stored(stored).ok_or_else(|| {
        ConfigurationError::new(
            ConfigurationCode::InvalidOption,
            "The order's stored record cannot be read.",
            "If a newer release of this library wrote it, upgrade this one. Otherwise restore the \
             row from a backup. Do not delete it, or the order could be fulfilled again.",
        )
    })
}

/// `arriving` is the order's amount in a payment that is not yet in the record.
fn view(
    order_id: &str,
    record: &Record,
    arriving: Option<&Money>,
    refund: Option<&Refund>,
) -> Value {
    let paying = record.paying();
    let cost = arriving.or(paying.or(record.payments.first()).map(|payment| &payment.order));
    let payments = record.payments.iter().map(|payment| {
        json!({
            "id": payment.id,
            "amount": payment.paid.amount,
            "currency": payment.currency_of(&payment.paid),
            "paid_at": payment.paid_at,
            "refunded": record.refunded(payment, &payment.paid),
        })
    });
    let mut order = json!({
        "id": order_id,
        "state": record.state().as_str(),
        "amount": cost.map(|cost| &cost.amount),
        "currency": cost.map(|cost| &cost.currency),
        "refunded": paying.map_or("0.00".into(), |paying| record.refunded(paying, &paying.order)),
        "payments": Value::from_iter(payments),
    });
    if let (Some(Refund { id, money, .. }), Some(paying), Some(order)) =
        (refund, paying, order.as_object_mut())
    {
        let refund =
            json!({ "id": id, "amount": money.amount, "currency": paying.currency_of(money) });
        order.insert("refund".into(), refund);
    }
    order
}
