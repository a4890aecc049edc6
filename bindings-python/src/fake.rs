//! The functions behind the testing kit's `FakeApi`.

use crate::arguments::{self, Name, Number};
use crate::errors::{guarded, mistake};
use crate::testing::read_overrides;
use cashfree_webhooks::testing::fake;
use pyo3::prelude::*;

/// The ledger, and the webhook's body.
#[pyfunction]
fn _fake_add(
    ledger: Option<&str>,
    kind: &str,
    id: Name,
    status: Name,
    merchant_id: Option<&str>,
    serial: u32,
    overrides: &Bound<'_, PyAny>,
) -> PyResult<(String, String)> {
    let (now_ms, overrides) = (arguments::now_ms(None)?, read_overrides(overrides)?);
    let (id, status) = (id.0.as_str(), status.0.as_str());
    let entry = fake::Entry { kind, id, status, merchant_id, serial, now_ms, overrides };
    guarded(|| fake::add(ledger, &entry).map_err(mistake))
}

#[pyfunction]
fn _fake_check_failure(status: Number, times: Number) -> PyResult<()> {
    fake::check_failure(status.0, times.0).map_err(mistake)
}

#[pyfunction]
fn _fake_ledger_name(path: &str) -> Option<String> {
    fake::route(path).map(|(name, _)| name)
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
    module.add_function(wrap_pyfunction!(_fake_add, module)?)?;
    module.add_function(wrap_pyfunction!(_fake_check_failure, module)?)?;
    module.add_function(wrap_pyfunction!(_fake_ledger_name, module)?)?;
    module.add_function(wrap_pyfunction!(_fake_answer, module)?)
}
