//! The words of the warnings about orders.

use super::change::Change;
use super::money::{Money, Price};
use super::record::{MAX_ITEMS, Payment, Record};
use super::rules::{Decision, Reason};

pub const NO_ORDER: &str = "This refund names no order, so no order has changed.";

pub const NO_ON_PAID: &str = "The order is now paid, but this process has no on_paid (onPaid) \
    function, so nothing fulfilled it. Import the module that adds one.";

/// One short run of plain characters, whatever the request held.
fn plain(text: &str) -> String {
    text.chars().take(200).map(|one| if one.is_ascii_graphic() { one } else { ' ' }).collect()
}

pub fn line(event_key: &str, order_id: Option<&str>, text: &str) -> String {
    let order = order_id.map(|id| format!(", order {}", plain(id))).unwrap_or_default();
    format!("Cashfree webhook {}{order}: {text}", plain(event_key))
}

/// What is worth saying about a decision.
pub fn warning(change: &Change, price: &Price, decision: &Decision) -> Option<String> {
    let text = match decision {
        Decision::Nothing | Decision::AskPrice => return None,
        Decision::Write(record, _) => return recorded(record, change).map(String::from),
        Decision::UnknownOrder => {
            "Your price function knows no such order, so this payment will be tried again. If \
             the order belongs to another site, leave it out with the option `only`."
        }
        Decision::Review(Reason::WrongAmount) => {
            let (Change::Payment(payment), Price::Known(price)) = (change, price) else {
                return None;
            };
            return Some(wrong_amount(payment, price));
        }
        Decision::Review(Reason::PaidAgain) => {
            "The order was refunded, and has been paid again. Refund this payment, or fulfil the \
             order by hand."
        }
        Decision::Review(Reason::CashOnDelivery) => {
            "The customer will pay on delivery, so no money has arrived. To fulfil such orders, \
             add \"cash_on_delivery\" to the option `accept`."
        }
        Decision::Review(Reason::Authorization) => {
            "The payment is a pre-authorisation, so the money may only be held. To fulfil such \
             orders, add \"authorization\" to the option `accept`."
        }
        Decision::Review(Reason::IncompleteRefund) => {
            "This refund names no payment or has no usable amount, so it cannot be counted. Look \
             it up in Cashfree's dashboard."
        }
        Decision::Review(Reason::OrderTooLarge) => {
            return Some(format!(
                "The order already has {MAX_ITEMS} payments and refunds, which is the limit."
            ));
        }
    };
    Some(text.into())
}

fn recorded(record: &Record, change: &Change) -> Option<&'static str> {
    match change {
        Change::Payment(payment) => {
            let is_spare = record.paying() != Some(payment) && !record.is_refunded_in_full(payment);
            is_spare.then_some(
                "The order was already paid, so this payment fulfils nothing. Cashfree may reverse \
                 it by itself, so check the dashboard before you refund it.",
            )
        }
        Change::Refund(refund) => record.payment(&refund.payment_id).is_none().then_some(
            "This refund is of a payment that has no record, so nothing ran. The payment may still \
             be on its way. If the order was fulfilled before you used Orders, handle the refund \
             by hand.",
        ),
    }
}

fn wrong_amount(payment: &Payment, price: &Money) -> String {
    let spelt = |money: &Money| {
        let amount = money.amount.as_deref().unwrap_or("no amount");
        plain(&format!("{amount} {}", money.currency.as_deref().unwrap_or("with no currency")))
    };
    let is_hundredfold = |large: &Money, small: &Money| {
        large
            .units()
            .zip(small.units())
            .is_some_and(|(large, small)| large > 0 && large == small * 100)
    };
    let cause = if is_hundredfold(price, &payment.order) {
        " Your price is exactly 100 times that. It may be in paise, and must be in rupees."
    } else if is_hundredfold(&payment.order, price) {
        " Cashfree's amount is exactly 100 times your price. The order may have been created in \
         paise, and Cashfree takes rupees."
    } else {
        ""
    };
    format!(
        "Your price is {}, but Cashfree's order is for {}.{cause}",
        spelt(price),
        spelt(&payment.order)
    )
}
