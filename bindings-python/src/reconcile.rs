//! What `cashfree_webhooks.reconcile` asks the core.

use crate::arguments::{Name, Number};
use crate::errors::{guarded, mistake};
use crate::event::Event;
use cashfree_webhooks::internal::reconcile::{
    self as core, ApiOptions, DEFAULT_TIMEOUT_SECONDS, Exchange, MAX_REPLY_BYTES, Next, Outcome,
    Step,
};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyString;

#[pyclass(frozen, name = "_Api", module = "cashfree_webhooks._native")]
struct Api(core::Api);

/// A reply's status, headers and body; the class of a connection's error; or None for a time-out.
#[derive(FromPyObject)]
enum Ending {
    Replied(u16, Vec<(String, String)>, PyBackedBytes),
    Broken(String),
}

#[pymethods]
impl Api {
    #[new]
    fn new(
        environment: Option<Name>,
        base_url: Option<Name>,
        timeout: Number,
        source: &str,
        retention: Number,
        has_memory_store: bool,
    ) -> PyResult<Self> {
        let options = ApiOptions {
            environment: environment.as_ref().map(|name| name.0.as_str()),
            base_url: base_url.as_ref().map(|url| url.0.as_str()),
            timeout_seconds: timeout.0,
            source,
            retention_seconds: retention.0,
            has_memory_store,
        };
        options.api().map(Self).map_err(mistake)
    }

    #[getter]
    fn timeout_ms(&self) -> u32 {
        self.0.timeout_ms
    }

    #[getter]
    fn is_loopback(&self) -> bool {
        self.0.is_loopback
    }

    fn begin(
        &self,
        order_id: &Bound<'_, PyString>,
        sweep: Option<&str>,
        now_ms: i64,
    ) -> PyResult<Lookup> {
        let text = order_id.to_string_lossy();
        guarded(|| Lookup::new(order_id.py(), self.0.begin(&text, sweep, now_ms)))
    }

    fn advance(
        &self,
        py: Python<'_>,
        order_id: &str,
        memo: &str,
        ending: Option<Ending>,
        now_ms: i64,
    ) -> PyResult<Lookup> {
        let pairs: Vec<_>;
        let exchange = match &ending {
            Some(Ending::Replied(status, headers, body)) => {
                pairs = headers.iter().map(|(name, value)| (&**name, &**value)).collect();
                Exchange::Replied { status: *status, headers: &pairs, body }
            }
            Some(Ending::Broken(cause)) => Exchange::Broken(cause),
            None => Exchange::TimedOut,
        };
        guarded(|| Lookup::new(py, self.0.advance(order_id, memo, exchange, now_ms)))
    }
}

/// A step. It has a `url` to fetch, or `payments` to deliver, or else an `outcome`.
#[pyclass(frozen, get_all, name = "_Lookup", module = "cashfree_webhooks._native")]
#[derive(Default)]
struct Lookup {
    memo: String,
    url: Option<String>,
    pause_ms: u32,
    /// Each event, and whether it is too old.
    payments: Vec<(Py<PyAny>, bool)>,
    outcome: &'static str,
    error: Option<(&'static str, String, &'static str)>,
    ends_sweep: bool,
}

impl Lookup {
    fn new(py: Python<'_>, step: Step) -> PyResult<Self> {
        let mut lookup = Self { memo: step.memo, ..Self::default() };
        match step.next {
            Next::Get { url, pause_ms } => (lookup.url, lookup.pause_ms) = (Some(url), pause_ms),
            Next::Paid(payments) => {
                for payment in payments {
                    let event = Event::wrap(py, payment.event)?.unbind();
                    lookup.payments.push((event, payment.is_too_old));
                }
            }
            Next::NotPaid(outcome) => lookup.outcome = outcome.as_str(),
            Next::Failed(error) => {
                (lookup.outcome, lookup.ends_sweep) =
                    (Outcome::ApiFailed.as_str(), error.ends_sweep());
                lookup.error = Some((error.code.as_str(), error.message.clone(), error.hint()));
            }
        }
        Ok(lookup)
    }
}

#[pyfunction]
fn _api_headers(client_id: Name, client_secret: Name) -> PyResult<Vec<(&'static str, String)>> {
    let headers = core::request_headers(&client_id.0, &client_secret.0).map_err(mistake)?;
    Ok(headers.map(|(name, value)| (name, value.into())).into())
}

#[pyfunction]
fn _conclude(replies: Vec<Option<String>>) -> (usize, &'static str) {
    let (place, outcome) = core::conclude(replies.iter().map(Option::as_deref));
    (place, outcome.as_str())
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Api>()?;
    module.add_class::<Lookup>()?;
    module.add_function(wrap_pyfunction!(_api_headers, module)?)?;
    module.add_function(wrap_pyfunction!(_conclude, module)?)?;
    module.add("_DEFAULT_API_TIMEOUT", DEFAULT_TIMEOUT_SECONDS)?;
    module.add("_MAX_REPLY_BYTES", MAX_REPLY_BYTES)
}
