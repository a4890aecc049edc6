//! The functions behind `Orders`. The core answers in JSON.

use crate::arguments::{Name, sequence};
use crate::errors::{guarded, mistake};
use crate::event::Event;
use crate::values::{datetime, decimal_type};
use cashfree_webhooks::internal::orders::{EVENT_TYPES, Kind, Price, host};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyFloat, PyInt, PySequence, PyString};

fn accepted(accept: &Bound<'_, PyAny>) -> PyResult<Vec<Kind>> {
    // What is not a list is refused as an unknown name is.
    let items =
        sequence(accept).unwrap_or_else(|| vec![accept.py().None().into_bound(accept.py())]);
    let names: Vec<String> = items.iter().map(|item| item.extract().unwrap_or_default()).collect();
    host::accepted(names.iter().map(String::as_str)).map_err(mistake)
}

fn unusable(value: &Bound<'_, PyAny>) -> PyErr {
    let name = value.get_type().name().map(|name| name.to_string()).unwrap_or_default();
    mistake(Price::mistake(&format!("a value of the type {name}")))
}

/// The shortest spelling of a number.
fn amount(value: &Bound<'_, PyAny>) -> PyResult<Option<String>> {
    if value.is_none() {
        return Ok(None);
    }
    if let Ok(float) = value.cast::<PyFloat>() {
        return Ok(Some(PyFloat::new(value.py(), float.value()).repr()?.to_string()));
    }
    let is_exact = value.is_instance_of::<PyString>()
        || (value.is_instance_of::<PyInt>() && !value.is_instance_of::<PyBool>())
        || value.is_instance(decimal_type(value.py())?)?;
    if is_exact { Ok(Some(value.str()?.to_string())) } else { Err(unusable(value)) }
}

/// A database's row of two columns is a pair too.
fn price(value: &Bound<'_, PyAny>) -> PyResult<Price> {
    let is_text = value.is_instance_of::<PyString>() || value.is_instance_of::<PyBytes>();
    let (amount, currency) = match value.cast::<PySequence>() {
        Ok(pair) if !is_text && pair.len()? == 2 => {
            (amount(&pair.get_item(0)?)?, Some(pair.get_item(1)?.extract::<Name>()?.0))
        }
        _ => (amount(value)?, None),
    };
    Price::read(amount.as_deref(), currency.as_deref()).map_err(mistake)
}

/// Checks the receiver and the options, and gives the types to handle.
#[pyfunction]
fn _orders_check(
    source: &str,
    is_transactional: bool,
    has_inbox: bool,
    has_orders: bool,
    accept: &Bound<'_, PyAny>,
) -> PyResult<[&'static str; 3]> {
    host::Receiver { source, is_transactional, has_inbox, has_orders }.check().map_err(mistake)?;
    accepted(accept).map(|_| EVENT_TYPES)
}

#[pyfunction]
fn _orders_key(order_id: &Bound<'_, PyString>) -> String {
    host::key(&order_id.to_string_lossy())
}

#[pyfunction]
fn _orders_order(order_id: &Bound<'_, PyString>, stored: &str) -> PyResult<String> {
    guarded(|| host::order(&order_id.to_string_lossy(), stored).map_err(mistake))
}

#[pyfunction]
fn _orders_subject(event: &Event) -> PyResult<String> {
    guarded(|| Ok(host::subject(&event.0)))
}

/// `prices` is empty until the price function has been asked, and then holds what it gave.
#[pyfunction]
fn _orders_answer(
    event: &Event,
    stored: &str,
    has_on_paid: bool,
    accept: &Bound<'_, PyAny>,
    prices: Vec<Bound<'_, PyAny>>,
) -> PyResult<String> {
    let (price, accept) = (prices.first().map_or(Ok(Price::NotAsked), price)?, accepted(accept)?);
    let question = host::Question { event: &event.0, stored, price, accept, has_on_paid };
    guarded(|| question.answer().map_err(mistake))
}

/// A time as events give it.
#[pyfunction]
fn _datetime<'py>(py: Python<'py>, iso: &str) -> PyResult<Bound<'py, PyAny>> {
    datetime(py, iso)
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(_datetime, module)?)?;
    module.add_function(wrap_pyfunction!(_orders_check, module)?)?;
    module.add_function(wrap_pyfunction!(_orders_key, module)?)?;
    module.add_function(wrap_pyfunction!(_orders_order, module)?)?;
    module.add_function(wrap_pyfunction!(_orders_subject, module)?)?;
    module.add_function(wrap_pyfunction!(_orders_answer, module)?)
}
