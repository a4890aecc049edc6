//! The rules: from a record and a change, to a new record and the calls to make.

use super::change::Change;
use super::money::{Money, Price};
use super::record::{Kind, MAX_ITEMS, Payment, Record, Refund, State};
use crate::error::codes;

codes! {
    /// Why a person must look.
    Reason {
        PaidAgain = "paid_again",
        WrongAmount = "wrong_amount",
        CashOnDelivery = "cash_on_delivery",
        Authorization = "authorization",
        IncompleteRefund = "incomplete_refund",
        OrderTooLarge = "order_too_large",
    }
}

/// Each has the record as it would be if nothing had arrived early.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Call {
    OnPaid(Record),
    OnRefund(Record, Refund),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Decision {
    /// The record has this change already.
    Nothing,
    /// Decide again, with the price.
    AskPrice,
    /// Fail, so that the event is tried again.
    UnknownOrder,
    Review(Reason),
    Write(Record, Vec<Call>),
}

pub fn decide(record: &Record, change: &Change, price: &Price, accept: &[Kind]) -> Decision {
    let is_recorded = match change {
        Change::Payment(payment) => record.payment(&payment.id).is_some(),
        Change::Refund(refund) => record.refunds.iter().any(|known| known.id == refund.id),
    };
    if is_recorded {
        return Decision::Nothing;
    }
    if record.payments.len() + record.refunds.len() >= MAX_ITEMS {
        return Decision::Review(Reason::OrderTooLarge);
    }
    match change {
        Change::Payment(payment) => on_payment(record.clone(), payment, price, accept),
        Change::Refund(refund) => on_refund(record.clone(), refund, accept),
    }
}

fn on_payment(mut record: Record, payment: &Payment, price: &Price, accept: &[Kind]) -> Decision {
    record.payments.push(payment.clone());
    if record.is_refunded_in_full(payment) {
        return Decision::Write(record, Vec::new());
    }
    let price = match (record.state(), price) {
        (State::Paid, _) => return Decision::Write(record, Vec::new()),
        (State::Refunded, _) => return Decision::Review(Reason::PaidAgain),
        (State::Unpaid, Price::NotAsked) => return Decision::AskPrice,
        (State::Unpaid, Price::Unknown) => return Decision::UnknownOrder,
        (State::Unpaid, Price::Known(price)) => price,
    };
    if let Some(reason) = objection(payment, price, accept) {
        return Decision::Review(reason);
    }
    record.paid_by = Some(payment.id.clone());

    let mut so_far = record.clone();
    so_far.refunds.retain(|refund| refund.payment_id != payment.id);
    let mut calls = vec![Call::OnPaid(so_far.clone())];
    for early in record.refunds_of(payment) {
        so_far.refunds.push(early.clone());
        calls.push(Call::OnRefund(so_far.clone(), early.clone()));
    }
    Decision::Write(record, calls)
}

fn on_refund(mut record: Record, refund: &Refund, accept: &[Kind]) -> Decision {
    if refund.payment_id.is_empty() || refund.money.units().is_none_or(|units| units <= 0) {
        return Decision::Review(Reason::IncompleteRefund);
    }
    record.refunds.push(refund.clone());
    let Some(paying) = record.paying().filter(|paying| paying.id == refund.payment_id) else {
        return Decision::Write(record, Vec::new());
    };
    let spare = record.payments.iter().find(|other| {
        record.refunds_of(other).next().is_none()
            && objection(other, &paying.order, accept).is_none()
    });
    if let Some(spare) = spare {
        record.paid_by = Some(spare.id.clone());
        return Decision::Write(record, Vec::new());
    }
    let call = Call::OnRefund(record.clone(), refund.clone());
    Decision::Write(record, vec![call])
}

/// Why this payment cannot pay for an order of this price.
fn objection(payment: &Payment, price: &Money, accept: &[Kind]) -> Option<Reason> {
    if payment.order != *price {
        return Some(Reason::WrongAmount);
    }
    payment.kind.filter(|kind| !accept.contains(kind)).map(|kind| match kind {
        Kind::CashOnDelivery => Reason::CashOnDelivery,
        Kind::Authorization => Reason::Authorization,
    })
}
