//! The functions behind the testing kit's `FakeApi`.

use crate::arguments::{self, Name, Number};
use crate::errors::{guarded, mistake};
use crate::testing::read_overrides;
use cashfree_webhooks::testing::fake;
use pyo3::prelude::*;

#[pyfunction]
fn _fake_order(order_id: Name, overrides: &Bound<'_, PyAny>) -> PyResult<String> {
    let overrides = read_overrides(overrides)?;
    guarded(|| fake::add_order(&order_id.0, overrides).map_err(mistake))
}

/// The ledger, and the webhook's body.
#[pyfunction]
fn _fake_payment(
    ledger: Option<&str>,
    order_id: Name,
    status: Name,
    serial: u32,
    overrides: &Bound<'_, PyAny>,
) -> PyResult<(String, String)> {
    let (now_ms, overrides) = (arguments::now_ms(None)?, read_overrides(overrides)?);
    let attempt =
        fake::Attempt { order_id: &order_id.0, status: &status.0, serial, now_ms, overrides };
    guarded(|| fake::add_payment(ledger, attempt).map_err(mistake))
}

#[pyfunction]
fn _fake_check_failure(status: Number, times: Number) -> PyResult<()> {
    fake::check_failure(status.0, times.0).map_err(mistake)
}

#[pyfunction]
fn _fake_order_id(path: &str) -> Option<String> {
    fake::route(path).map(|(order_id, _)| order_id)
}

type Reply = (u16, Vec<(&'static str, &'static str)>, String);

#[pyfunction]
fn _fake_answer(
    path: &str,
    is_authentic: bool,
    ledger: Option<&str>,
    failure: Option<u16>,
) -> PyResult<Reply> {
    let reply =
        guarded(|| Ok(fake::answer(&fake::Request { path, is_authentic, ledger, failure })))?;
    Ok((reply.status, reply.headers, reply.body))
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(_fake_order, module)?)?;
    module.add_function(wrap_pyfunction!(_fake_payment, module)?)?;
    module.add_function(wrap_pyfunction!(_fake_check_failure, module)?)?;
    module.add_function(wrap_pyfunction!(_fake_order_id, module)?)?;
    module.add_function(wrap_pyfunction!(_fake_answer, module)?)
}
