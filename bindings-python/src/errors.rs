//! Turns the core's errors and panics into exceptions.

use cashfree_webhooks::{ConfigurationError, VerificationError};
use pyo3::exceptions::{PyBaseException, PyRuntimeError};
use pyo3::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

// Defined in Python, because abi3 for 3.10 cannot extend an exception from Rust.
mod python {
    pyo3::import_exception!(cashfree_webhooks._errors, VerificationError);
    pyo3::import_exception!(cashfree_webhooks._errors, ConfigurationError);
}

pub fn refusal(error: VerificationError) -> PyErr {
    python::VerificationError::new_err((
        error.code().as_str(),
        error.message().to_owned(),
        error.hint().to_owned(),
    ))
}

pub fn mistake(error: ConfigurationError) -> PyErr {
    python::ConfigurationError::new_err((
        error.code().as_str(),
        error.message().to_owned(),
        error.hint().to_owned(),
    ))
}

pub fn invalid_option(name: &str, expected: &str) -> PyErr {
    mistake(ConfigurationError::invalid_option(name, expected))
}

/// pyo3 would raise a `BaseException`, which servers do not catch.
pub fn guarded<T>(work: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(PyRuntimeError::new_err("cashfree-webhooks hit a bug of its own.")))
}

/// The error for an option that only Python can check; `expected` completes "It must be ...".
#[pyfunction]
pub fn _invalid_option(py: Python<'_>, name: &str, expected: &str) -> Py<PyBaseException> {
    invalid_option(name, expected).into_value(py)
}

/// The error for a body that other code has read; `fix` is the framework's remedy.
#[pyfunction]
pub fn _body_consumed(py: Python<'_>, fix: &str) -> Py<PyBaseException> {
    mistake(ConfigurationError::body_consumed(fix)).into_value(py)
}

/// Lets the tests show that a panic becomes an exception.
#[pyfunction]
pub fn _panic() -> PyResult<()> {
    guarded(|| panic!("a panic was asked for"))
}
