//! The package's small functions.

use crate::arguments::Name;
use crate::errors::{guarded, invalid_option, mistake};
use crate::event::Event;
use crate::values::decimal_type;
use cashfree_webhooks::Data;
use cashfree_webhooks::incident::Filter;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyString};

/// An amount in paise, or in another currency's minor unit. It never rounds.
///
/// Raises `ValueError` if the result would not be exact, and `TypeError` for a float.
#[pyfunction]
#[pyo3(signature = (amount, currency = "INR"))]
pub fn to_minor_units(amount: &Bound<'_, PyAny>, currency: &str) -> PyResult<i64> {
    let is_exact = amount.is_instance_of::<PyString>()
        || amount.is_exact_instance_of::<PyInt>()
        || amount.is_instance(decimal_type(amount.py())?)?;
    if !is_exact {
        return Err(PyTypeError::new_err(
            "The amount must be a Decimal, a decimal string or an int.",
        ));
    }
    let text = amount.str()?;
    guarded(|| {
        cashfree_webhooks::to_minor_units(&text.to_string_lossy(), currency)
            .map_err(|error| PyValueError::new_err(error.to_string()))
    })
}

/// Whether an incident covers an instrument and, if given, a bank or wallet.
///
/// `All Banks` and `ALL` cover everything. A resolved incident covers what it did when open, so
/// check its status too.
#[pyfunction]
#[pyo3(signature = (event, instrument, issuer = None, *, card_type = None, card_scheme = None))]
pub fn affects(
    event: &Bound<'_, PyAny>,
    instrument: Name,
    issuer: Option<&str>,
    card_type: Option<&str>,
    card_scheme: Option<&str>,
) -> PyResult<bool> {
    let Ok(Data::HealthAlert(alert)) = event.cast::<Event>().map(|event| event.get().0.data())
    else {
        return Err(invalid_option("event", "a HEALTH_ALERT event"));
    };
    guarded(|| {
        Ok(alert.affects(
            instrument.0.parse().map_err(mistake)?,
            Filter { issuer, card_type, card_scheme },
        ))
    })
}
