//! What is known of one order, and format 1 of its stored text. Both languages share that text, so
//! it may never change without a new version.

use super::money::{Money, spell};
use crate::error::codes;
use serde_json::{Value, json};

const VERSION: u64 = 1;

/// The most payments and refunds, together, that one order may have.
pub const MAX_ITEMS: usize = 1000;

codes! {
    State {
        Unpaid = "unpaid",
        Paid = "paid",
        Refunded = "refunded",
    }
}

codes! {
    /// A successful payment whose money has not been taken.
    Kind {
        CashOnDelivery = "cash_on_delivery",
        Authorization = "authorization",
    }
}

impl Kind {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.as_str() == name)
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Payment {
    pub id: String,
    /// What the customer paid. An offer, a surcharge or an exchange makes it differ from `order`.
    pub paid: Money,
    /// What Cashfree says that the order costs.
    pub order: Money,
    pub paid_at: Option<String>,
    pub kind: Option<Kind>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Refund {
    pub id: String,
    /// That payment may not have arrived yet.
    pub payment_id: String,
    pub money: Money,
}

/// Payments and refunds are in their order of arrival.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Record {
    /// The id of the payment that the order rests on. Once set, it is never unset.
    pub paid_by: Option<String>,
    pub payments: Vec<Payment>,
    pub refunds: Vec<Refund>,
}

impl Payment {
    /// A refund that names no currency is in its payment's.
    pub(super) fn currency_of<'a>(&'a self, money: &'a Money) -> Option<&'a str> {
        [money, &self.paid, &self.order].into_iter().find_map(|money| money.currency.as_deref())
    }
}

impl Record {
    pub fn payment(&self, id: &str) -> Option<&Payment> {
        self.payments.iter().find(|payment| payment.id == id)
    }

    pub fn paying(&self) -> Option<&Payment> {
        self.payment(self.paid_by.as_deref()?)
    }

    pub fn refunds_of<'a>(&'a self, payment: &'a Payment) -> impl Iterator<Item = &'a Refund> {
        self.refunds.iter().filter(|refund| refund.payment_id == payment.id)
    }

    pub fn state(&self) -> State {
        match self.paying() {
            None => State::Unpaid,
            Some(payment) if self.is_refunded_in_full(payment) => State::Refunded,
            Some(_) => State::Paid,
        }
    }

    pub fn is_refunded_in_full(&self, payment: &Payment) -> bool {
        [&payment.paid, &payment.order].into_iter().any(|whole| {
            let total = self.total(payment, payment.currency_of(whole));
            total > 0 && whole.units().is_some_and(|whole| total >= whole)
        })
    }

    /// The sum of a payment's refunds. Two currencies do not add up, so where its refunds have
    /// several, this is the sum of those in the currency of `preferred`.
    pub(super) fn refunded(&self, payment: &Payment, preferred: &Money) -> String {
        let any = self.refunds_of(payment).map(|refund| &refund.money).take(1);
        let mut totals = [preferred].into_iter().chain(any);
        let total = totals.find_map(|money| {
            Some(self.total(payment, payment.currency_of(money))).filter(|total| *total > 0)
        });
        spell(total.unwrap_or(0))
    }

    fn total(&self, payment: &Payment, currency: Option<&str>) -> i64 {
        (self.refunds_of(payment))
            .filter(|refund| payment.currency_of(&refund.money) == currency)
            .filter_map(|refund| refund.money.units())
            .fold(0, i64::saturating_add)
    }

    pub fn to_stored(&self) -> String {
        let payments = self.payments.iter().map(|Payment { id, paid, order, paid_at, kind }| {
            json!({
                "id": id, "amount": paid.amount, "currency": paid.currency,
                "order_amount": order.amount, "order_currency": order.currency,
                "paid_at": paid_at, "kind": kind.map(Kind::as_str),
            })
        });
        let refunds = self.refunds.iter().map(|Refund { id, payment_id, money }| {
            json!({
                "id": id, "payment_id": payment_id, "amount": money.amount, "currency": money.currency,
            })
        });
        let (payments, refunds) = (Value::from_iter(payments), Value::from_iter(refunds));
        json!({ "version": VERSION, "paid_by": self.paid_by, "payments": payments, "refunds": refunds })
            .to_string()
    }

    /// Empty text is an order with no record. `None` if the text is damaged or of another version:
    /// to take that for an unpaid order would fulfil it again.
    pub fn from_stored(stored: &str) -> Option<Self> {
        if stored.is_empty() {
            return Some(Self::default());
        }
        let json: Value = serde_json::from_str(stored).ok()?;
        let items = |name| json.get(name).and_then(Value::as_array).map(|items| items.iter());
        let record = Self {
            paid_by: nullable(&json, "paid_by")?.map(String::from),
            payments: items("payments")?.map(stored_payment).collect::<Option<_>>()?,
            refunds: items("refunds")?.map(stored_refund).collect::<Option<_>>()?,
        };
        let is_whole = record.paid_by.is_some() == record.paying().is_some();
        (*json.get("version")? == VERSION && is_whole).then_some(record)
    }
}

/// A member that must be there, as text or null.
fn nullable<'a>(json: &'a Value, name: &str) -> Option<Option<&'a str>> {
    let member = json.get(name)?;
    (member.is_null() || member.is_string()).then(|| member.as_str())
}

fn stored_payment(json: &Value) -> Option<Payment> {
    let text = |name| nullable(json, name);
    Some(Payment {
        id: text("id")??.into(),
        paid: Money::new(text("amount")?, text("currency")?),
        order: Money::new(text("order_amount")?, text("order_currency")?),
        paid_at: text("paid_at")?.map(String::from),
        kind: text("kind")?.and_then(Kind::named),
    })
}

fn stored_refund(json: &Value) -> Option<Refund> {
    let text = |name| nullable(json, name);
    let money = Money::new(text("amount")?, text("currency")?);
    money.units()?;
    Some(Refund { id: text("id")??.into(), payment_id: text("payment_id")??.into(), money })
}
