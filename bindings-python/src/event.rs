//! The base class of every event, and its `delivery`.

use crate::classes::CLASSES;
use crate::errors::{guarded, mistake, refusal};
use crate::record::Owner;
use crate::values;
use cashfree_webhooks::internal::restore;
use cashfree_webhooks::{Origin, Value};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple, PyType};
use std::cell::Cell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

thread_local! {
    /// As for records: the state waits here while the subclass is called.
    static PENDING: Cell<Option<Event>> = const { Cell::new(None) };
}

/// An authentic delivery. Each type has a subclass in `cashfree_webhooks.events`.
#[pyclass(frozen, subclass, module = "cashfree_webhooks")]
pub struct Event(pub Arc<cashfree_webhooks::Event>);

impl Event {
    pub fn wrap(py: Python<'_>, event: cashfree_webhooks::Event) -> PyResult<Bound<'_, PyAny>> {
        let class = CLASSES.of_event(py, event.declaration())?;
        PENDING.set(Some(Self(Arc::new(event))));
        class.event.bind(py).call0()
    }
}

#[pymethods]
impl Event {
    #[new]
    fn new() -> PyResult<Self> {
        PENDING.take().ok_or_else(|| {
            PyTypeError::new_err(
                "Events come only from Verifier.verify; see cashfree_webhooks.testing.",
            )
        })
    }

    #[getter]
    fn r#type(&self) -> &'static str {
        self.0.event_type()
    }

    #[getter]
    fn raw_type(&self) -> Option<&str> {
        self.0.raw_type()
    }

    #[getter]
    fn id(&self) -> &str {
        self.0.id()
    }

    #[getter]
    fn key(&self) -> &str {
        self.0.key()
    }

    #[getter]
    fn body_version(&self) -> Option<&str> {
        self.0.body_version()
    }

    #[getter]
    fn event_time<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        self.0.event_time().map(|time| values::datetime(py, time.as_str())).transpose()
    }

    #[getter]
    fn merchant_id(&self) -> Option<&str> {
        self.0.merchant_id()
    }

    #[getter]
    fn data<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let class = CLASSES.of_event(py, self.0.declaration())?.data.as_ref();
        values::typed(py, Value::Object(self.0.fields()), &Owner::Event(self.0.clone()), class)
    }

    #[getter]
    fn warnings(&self) -> &[String] {
        self.0.warnings()
    }

    #[getter]
    fn delivery(&self) -> Delivery {
        Delivery(self.0.delivery().clone())
    }

    #[getter]
    fn raw(&self) -> &[u8] {
        self.0.raw()
    }

    /// Every member but `raw`, with amounts and times as text, ready for `json.dumps`.
    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let dict = PyDict::new(py);
        dict.set_item("type", self.r#type())?;
        dict.set_item("raw_type", self.raw_type())?;
        dict.set_item("id", self.id())?;
        dict.set_item("key", self.key())?;
        dict.set_item("body_version", self.body_version())?;
        dict.set_item("event_time", self.0.event_time().map(|time| time.as_str()))?;
        dict.set_item("merchant_id", self.merchant_id())?;
        dict.set_item("data", values::dict(py, self.0.fields())?)?;
        dict.set_item("warnings", self.warnings())?;
        dict.set_item("delivery", self.delivery().to_dict(py)?)?;
        Ok(dict)
    }

    /// `to_dict()` as JSON text.
    fn to_json(&self) -> String {
        self.0.to_json()
    }

    fn __eq__(&self, other: &Self) -> bool {
        let (this, other) = (&self.0, &other.0);
        (this.id(), this.raw(), this.delivery()) == (other.id(), other.raw(), other.delivery())
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.id().hash(&mut hasher);
        hasher.finish()
    }

    /// Leaves out the data, which holds customers' details.
    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        Ok(format!("{}(id='{}')", this.get_type().name()?, this.get().id()))
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyTuple>)> {
        let restore = py.import("cashfree_webhooks._native")?.getattr("_restore_event")?;
        Ok((restore, (self.0.source().as_str(), self.raw(), self.delivery()).into_pyobject(py)?))
    }
}

/// Pickles name this function, so it keeps its name and arguments. It checks no signature.
#[pyfunction]
pub fn _restore_event<'py>(
    py: Python<'py>,
    source: &str,
    raw: &[u8],
    delivery: &Delivery,
) -> PyResult<Bound<'py, PyAny>> {
    guarded(|| {
        Event::wrap(
            py,
            restore(source.parse().map_err(mistake)?, raw, delivery.0.clone()).map_err(refusal)?,
        )
    })
}

/// How an event arrived. Only the timestamp is signed.
#[pyclass(frozen, eq, hash, module = "cashfree_webhooks")]
#[derive(PartialEq, Hash)]
pub struct Delivery(cashfree_webhooks::Delivery);

#[pymethods]
impl Delivery {
    #[new]
    #[pyo3(signature = (timestamp_ms, secret_index, attempt, version, idempotency_key, origin = "webhook"))]
    fn new(
        timestamp_ms: Option<i64>,
        secret_index: usize,
        attempt: Option<u32>,
        version: Option<String>,
        idempotency_key: Option<String>,
        origin: &str,
    ) -> PyResult<Self> {
        let mut delivery = cashfree_webhooks::Delivery::default();
        delivery.origin = (Origin::ALL.iter().copied().find(|known| known.as_str() == origin))
            .ok_or_else(|| PyValueError::new_err("origin must be \"webhook\" or \"api\"."))?;
        (delivery.timestamp_ms, delivery.secret_index, delivery.attempt) =
            (timestamp_ms, secret_index, attempt);
        (delivery.version, delivery.idempotency_key) = (version, idempotency_key);
        Ok(Self(delivery))
    }

    #[getter]
    fn timestamp_ms(&self) -> Option<i64> {
        self.0.timestamp_ms
    }

    #[getter]
    fn secret_index(&self) -> usize {
        self.0.secret_index
    }

    #[getter]
    fn attempt(&self) -> Option<u32> {
        self.0.attempt
    }

    #[getter]
    fn version(&self) -> Option<&str> {
        self.0.version.as_deref()
    }

    #[getter]
    fn idempotency_key(&self) -> Option<&str> {
        self.0.idempotency_key.as_deref()
    }

    #[getter]
    fn origin(&self) -> &'static str {
        self.0.origin.as_str()
    }

    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let dict = PyDict::new(py);
        dict.set_item("timestamp_ms", self.timestamp_ms())?;
        dict.set_item("secret_index", self.secret_index())?;
        dict.set_item("attempt", self.attempt())?;
        dict.set_item("version", self.version())?;
        dict.set_item("idempotency_key", self.idempotency_key())?;
        dict.set_item("origin", self.origin())?;
        Ok(dict)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let show = |(name, value): (Bound<'_, PyAny>, Bound<'_, PyAny>)| {
            Ok(format!("{name}={}", value.repr()?))
        };
        let members: Vec<_> = self.to_dict(py)?.iter().map(show).collect::<PyResult<_>>()?;
        Ok(format!("Delivery({})", members.join(", ")))
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyType>, Bound<'py, PyTuple>)> {
        Ok((py.get_type::<Self>(), self.to_dict(py)?.values().to_tuple()))
    }
}
