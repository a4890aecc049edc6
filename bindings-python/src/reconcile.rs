//! What `cashfree_webhooks.reconcile` asks the core.

use crate::arguments::{Name, Number};
use crate::errors::{guarded, mistake};
use crate::event::Event;
use cashfree_webhooks::internal::reconcile::{
    self as core, ApiError, ApiOptions, Confirmation, DEFAULT_TIMEOUT_SECONDS, Exchange,
    MAX_REPLY_BYTES, Next, Report, Step, Task,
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
    #[allow(clippy::too_many_arguments)]
    fn new(
        environment: Option<Name>,
        base_url: Option<Name>,
        timeout: Number,
        merchant_id: Option<Name>,
        source: &str,
        retention: Number,
        has_memory_store: bool,
        has_inbox: bool,
    ) -> PyResult<Self> {
        let options = ApiOptions {
            environment: environment.as_ref().map(|name| name.0.as_str()),
            base_url: base_url.as_ref().map(|url| url.0.as_str()),
            timeout_seconds: timeout.0,
            merchant_id: merchant_id.as_ref().map(|id| id.0.as_str()),
            source,
            retention_seconds: retention.0,
            has_memory_store,
            has_inbox,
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

    fn headers(&self, id: Name, secret: Name) -> PyResult<Vec<(&'static str, String)>> {
        let headers = self.0.headers(&id.0, &secret.0).map_err(mistake)?;
        Ok(headers.map(|(name, value)| (name, value.into())).into())
    }

    fn begin(
        &self,
        task: &str,
        id: &Bound<'_, PyString>,
        paces: &str,
        now_ms: i64,
    ) -> PyResult<Lookup> {
        let (task, text) = (Task::named(task).unwrap_or_default(), id.to_string_lossy());
        guarded(|| Lookup::new(id.py(), self.0.begin(task, &text, paces, now_ms)))
    }

    fn got(
        &self,
        py: Python<'_>,
        memo: &str,
        paces: &str,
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
        guarded(|| Lookup::new(py, self.0.advance(memo, paces, Report::Got(exchange), now_ms)))
    }

    fn looked(
        &self,
        py: Python<'_>,
        memo: &str,
        paces: &str,
        marks: Vec<bool>,
        now_ms: i64,
    ) -> PyResult<Lookup> {
        guarded(|| Lookup::new(py, self.0.advance(memo, paces, Report::Looked(&marks), now_ms)))
    }

    fn delivered(
        &self,
        py: Python<'_>,
        memo: &str,
        paces: &str,
        codes: Vec<String>,
        now_ms: i64,
    ) -> PyResult<Lookup> {
        let codes: Vec<_> = codes.iter().map(String::as_str).collect();
        guarded(|| Lookup::new(py, self.0.advance(memo, paces, Report::Delivered(&codes), now_ms)))
    }
}

/// A code, a message and a hint.
type Error = (&'static str, String, &'static str);

/// The members of a `Confirmation` that follow its id.
type Members = (bool, &'static str, Option<Py<PyAny>>, Option<Error>, Option<String>);

/// A step. `kind` says which of the other members count.
#[pyclass(frozen, get_all, name = "_Lookup", module = "cashfree_webhooks._native")]
#[derive(Default)]
struct Lookup {
    kind: &'static str,
    memo: String,
    paces: String,
    url: String,
    pause_ms: u32,
    events: Vec<Py<PyAny>>,
    results: Vec<Members>,
    order_ids: Vec<String>,
    error: Option<Error>,
}

impl Lookup {
    fn new(py: Python<'_>, Step { memo, paces, next }: Step) -> PyResult<Self> {
        let wrap = |event| Event::wrap(py, event).map(Bound::unbind);
        let wrap_all = |events: Vec<_>| events.into_iter().map(wrap).collect::<PyResult<_>>();
        let members = |it: Confirmation| {
            let (event, error) = (it.event.map(wrap).transpose()?, it.error.map(described));
            Ok((it.paid, it.outcome.as_str(), event, error, it.order_status))
        };
        let end = Self { kind: "end", memo, paces, ..Self::default() };
        Ok(match next {
            Next::Get { url, pause_ms } => Self { kind: "get", url, pause_ms, ..end },
            Next::Look(events) => Self { kind: "look", events: wrap_all(events)?, ..end },
            Next::Deliver(events) => Self { kind: "deliver", events: wrap_all(events)?, ..end },
            Next::Done(results) => {
                Self { results: results.into_iter().map(members).collect::<PyResult<_>>()?, ..end }
            }
            Next::Orders(order_ids) => Self { order_ids, ..end },
            Next::Failed(error) => Self { error: Some(described(error)), ..end },
        })
    }
}

fn described(error: ApiError) -> Error {
    let hint = error.hint();
    (error.code.as_str(), error.message, hint)
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Api>()?;
    module.add_class::<Lookup>()?;
    module.add("_DEFAULT_API_TIMEOUT", DEFAULT_TIMEOUT_SECONDS)?;
    module.add("_MAX_REPLY_BYTES", MAX_REPLY_BYTES)
}
