//! The `Verifier` class.

use crate::arguments::{self, Headers, Name, Number};
use crate::errors::{guarded, mistake, refusal};
use crate::event::Event;
use cashfree_webhooks::internal::{DEFAULT_MAX_BODY_BYTES, DEFAULT_TOLERANCE, HostOptions};
use pyo3::prelude::*;

/// From this size, hashing takes long enough to be worth letting other threads run.
const DETACH_BYTES: usize = 32 * 1024;

/// Runs `work` on a body, without the interpreter's lock if the body is large.
pub fn on_body<T: Send>(py: Python<'_>, body: &[u8], work: impl FnOnce() -> T + Send) -> T {
    if body.len() < DETACH_BYTES { work() } else { py.detach(work) }
}

/// Checks that a request came from Cashfree, and reads it. One can serve many threads.
#[pyclass(frozen, generic, module = "cashfree_webhooks")]
pub struct Verifier(cashfree_webhooks::Verifier);

#[pymethods]
impl Verifier {
    #[new]
    #[pyo3(
        signature = (
            secret,
            source = Name("payments".into()),
            tolerance = Some(Number(DEFAULT_TOLERANCE.as_secs_f64())),
            max_body_bytes = Number(DEFAULT_MAX_BODY_BYTES as f64),
        ),
        text_signature = "(secret, source='payments', tolerance=300, max_body_bytes=1048576)"
    )]
    fn new(
        secret: &Bound<'_, PyAny>,
        source: Name,
        tolerance: Option<Number>,
        max_body_bytes: Number,
    ) -> PyResult<Self> {
        let options = HostOptions {
            source: &source.0,
            tolerance_seconds: tolerance.map(|seconds| seconds.0),
            max_body_bytes: max_body_bytes.0,
        };
        let secrets = arguments::secrets(secret)?;
        guarded(|| {
            options
                .verifier(secrets.iter().map(|secret| secret.as_str()))
                .map(Self)
                .map_err(mistake)
        })
    }

    /// Verifies the body as received against the request's headers, and returns the event.
    ///
    /// Raises `VerificationError` if the delivery is refused. `now` is the time of receipt.
    #[pyo3(signature = (body, headers, now = None))]
    fn verify<'py>(
        &self,
        body: &Bound<'py, PyAny>,
        headers: &Bound<'py, PyAny>,
        now: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = body.py();
        guarded(|| {
            let (body, headers) = (arguments::body(body)?, Headers::read(headers)?);
            let (body, now_ms) = (body.as_ref(), arguments::now_ms(now)?);
            let event = on_body(py, body, || self.0.verify_at_ms(body, headers.pairs(), now_ms));
            Event::wrap(py, event.map_err(refusal)?)
        })
    }

    /// The product whose deliveries this accepts.
    #[getter]
    fn source(&self) -> &'static str {
        self.0.source().as_str()
    }

    /// The size at which a server can stop reading a body.
    #[getter]
    fn max_body_bytes(&self) -> usize {
        self.0.max_body_bytes()
    }

    fn __repr__(&self) -> String {
        format!("Verifier(source='{}')", self.source())
    }
}
