//! The command line's one call into the core.

use pyo3::prelude::*;

#[pyfunction]
pub fn _cli_step(transcript: &str) -> String {
    cashfree_webhooks_cli::step(transcript)
}
