//! The `cashfree_webhooks._native` module. It converts values and errors, and holds no rule.

#![forbid(unsafe_code)]

mod arguments;
mod classes;
mod cli;
mod errors;
mod event;
mod fake;
mod helpers;
mod inbox;
mod memory;
mod orders;
mod receive;
mod reconcile;
mod record;
mod steps;
mod testing;
mod values;
mod verifier;

use cashfree_webhooks::incident;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    let py = module.py();
    module.add_class::<verifier::Verifier>()?;
    module.add_class::<event::Event>()?;
    module.add_class::<event::Delivery>()?;
    module.add_class::<record::Record>()?;
    module.add_class::<memory::Marks>()?;
    module.add_function(wrap_pyfunction!(event::_restore_event, module)?)?;
    module.add_function(wrap_pyfunction!(record::_restore_record, module)?)?;
    module.add_function(wrap_pyfunction!(classes::_event_types, module)?)?;
    module.add_function(wrap_pyfunction!(cli::_cli_step, module)?)?;
    module.add_function(wrap_pyfunction!(helpers::affects, module)?)?;
    module.add_function(wrap_pyfunction!(helpers::to_minor_units, module)?)?;
    module.add_function(wrap_pyfunction!(testing::_sign, module)?)?;
    module.add_function(wrap_pyfunction!(testing::_sample, module)?)?;
    module.add_function(wrap_pyfunction!(testing::_sample_for_order, module)?)?;
    module.add_function(wrap_pyfunction!(testing::_diagnose, module)?)?;
    module.add_function(wrap_pyfunction!(errors::_body_consumed, module)?)?;
    module.add_function(wrap_pyfunction!(errors::_invalid_option, module)?)?;
    module.add_function(wrap_pyfunction!(errors::_panic, module)?)?;
    receive::register(module)?;
    steps::register(module)?;
    inbox::register(module)?;
    reconcile::register(module)?;
    orders::register(module)?;
    fake::register(module)?;
    module.add("BANK_NAMES", PyTuple::new(py, incident::BANK_NAMES)?)?;
    module.add("WALLET_NAMES", PyTuple::new(py, incident::WALLET_NAMES)?)?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))
}
