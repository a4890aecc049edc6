//! What an event says about an order.

use super::money::Money;
use super::record::{Kind, Payment, Refund};
use crate::catalogue::Data;
use crate::event::Event;
use crate::value::Value;

/// The types that `Orders` handles.
pub const EVENT_TYPES: [&str; 3] =
    ["PAYMENT_SUCCESS_WEBHOOK", "REFUND_STATUS_WEBHOOK", "AUTO_REFUND_STATUS_WEBHOOK"];

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Change {
    Payment(Payment),
    /// Its `payment_id` is empty if the event has none.
    Refund(Refund),
}

impl Change {
    /// With the order's id, which a refund may lack. `None` unless the event is a success.
    pub fn of(event: &Event) -> Option<(Option<&str>, Self)> {
        let data = Value::Object(event.fields());
        match event.data() {
            Data::PaymentSuccess(_) => Some(payment(data.get("order"), data.get("payment"))),
            Data::RefundStatus(_) => refund(data.get("refund")),
            Data::AutoRefundStatus(_) => refund(data.get("auto_refund")),
            _ => None,
        }
    }
}

fn money(object: Value<'_>, amount: &str, currency: &str) -> Money {
    Money::new(object.get(amount).as_str(), object.get(currency).as_str())
}

fn payment<'a>(order: Value<'a>, payment: Value<'a>) -> (Option<&'a str>, Change) {
    let text = |name| payment.get(name).as_str().unwrap_or_default();
    let kind = if text("payment_group").eq_ignore_ascii_case("cash_on_delivery") {
        Some(Kind::CashOnDelivery)
    } else {
        text("payment_message").starts_with("PRE_AUTH").then_some(Kind::Authorization)
    };
    let payment = Payment {
        id: text("cf_payment_id").into(),
        paid: money(payment, "payment_amount", "payment_currency"),
        order: money(order, "order_amount", "order_currency"),
        paid_at: payment.get("payment_time").as_str().map(String::from),
        kind,
    };
    (order.get("order_id").as_str(), Change::Payment(payment))
}

fn refund(refund: Value<'_>) -> Option<(Option<&str>, Change)> {
    let text = |name| refund.get(name).as_str().unwrap_or_default();
    let change = Change::Refund(Refund {
        id: text("cf_refund_id").into(),
        payment_id: text("cf_payment_id").into(),
        money: money(refund, "refund_amount", "refund_currency"),
    });
    let order_id = Some(text("order_id")).filter(|id| !id.is_empty());
    text("refund_status").eq_ignore_ascii_case("SUCCESS").then_some((order_id, change))
}
