//! A payment for an order, and a refund of that payment, each with an id of its own.

#![allow(missing_docs)]

use super::input::Input;
use super::sample::sample;
use crate::catalogue::Data;
use crate::catalogue::source::Source;
use crate::error::ConfigurationError;
use crate::event::Delivery;
use crate::value::Value;
use crate::verify::restore::restore;

type Overrides = Vec<(String, Input)>;

/// `overrides` start with the order's id and amount. The payment follows the order's amount and
/// currency, unless it is overridden itself.
pub fn payment(id: &str, overrides: Overrides) -> Result<String, ConfigurationError> {
    let mut defaults = vec![("payment.cf_payment_id", id.into())];
    for (path, value) in &overrides {
        match path.as_str() {
            "order.order_amount" => defaults.push(("payment.payment_amount", value.clone())),
            "order.order_currency" => defaults.push(("payment.payment_currency", value.clone())),
            _ => {}
        }
    }
    body("PAYMENT_SUCCESS_WEBHOOK", defaults, overrides)
}

/// A refund of all of a payment, unless `overrides` give another amount.
pub fn refund(
    id: &str,
    payment: &[u8],
    overrides: Overrides,
) -> Result<String, ConfigurationError> {
    let event = restore(Source::Payments, payment, Delivery::default()).ok();
    let event = event.filter(|event| matches!(event.data(), Data::PaymentSuccess(_)));
    let event = event.ok_or_else(|| {
        ConfigurationError::invalid_option("payment", "the body of a successful payment")
    })?;
    let copied = |object, name| {
        Value::Object(event.fields())
            .get(object)
            .get(name)
            .as_str()
            .map_or(Input::Null, Input::from)
    };
    let defaults = vec![
        ("refund.cf_refund_id", id.into()),
        ("refund.refund_id", format!("refund_{id}").into()),
        ("refund.order_id", copied("order", "order_id")),
        ("refund.cf_payment_id", copied("payment", "cf_payment_id")),
        ("refund.refund_amount", copied("payment", "payment_amount")),
        ("refund.refund_currency", copied("payment", "payment_currency")),
    ];
    body("REFUND_STATUS_WEBHOOK", defaults, overrides)
}

fn body(
    event_type: &str,
    defaults: Vec<(&str, Input)>,
    overrides: Overrides,
) -> Result<String, ConfigurationError> {
    let mut made = sample(event_type, None)?;
    // A mistake is reported under the path that the caller wrote, not under one copied from it.
    overrides.iter().try_for_each(|(path, value)| made.set(path, value.clone()))?;
    defaults.into_iter().try_for_each(|(path, value)| made.set(path, value))?;
    overrides.into_iter().try_for_each(|(path, value)| made.set(&path, value))?;
    Ok(made.body())
}
