//! Converts the inbox's rows, and keeps a drain's count.

use crate::arguments::{Count, now_ms};
use crate::errors::{guarded, mistake};
use crate::event::Event;
use crate::receive::Setup;
use crate::steps::Progress;
use crate::values::moment;
use cashfree_webhooks::internal::receive::{self as core, Parameter, Row, Summary, Values};
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyDict, PyInt, PyTuple};

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Entry>()?;
    module.add_class::<Drain>()?;
    module.add_function(wrap_pyfunction!(_summary, module)?)
}

pub fn values_dict(py: Python<'_>, values: Values) -> PyResult<Bound<'_, PyDict>> {
    let dict = PyDict::new(py);
    for (name, value) in values {
        match value {
            Parameter::Text(text) => dict.set_item(name, text)?,
            Parameter::Integer(number) => dict.set_item(name, number)?,
        }
    }
    Ok(dict)
}

/// A row is a mapping, or a sequence in the order of `names`.
fn columns<'py, const N: usize>(
    row: &Bound<'py, PyAny>,
    names: [&str; N],
) -> PyResult<[Bound<'py, PyAny>; N]> {
    let is_mapping = row.hasattr("keys")?;
    let column = |(at, name)| if is_mapping { row.get_item(name) } else { row.get_item(at) };
    let values = names.into_iter().enumerate().map(column).collect::<PyResult<Vec<_>>>()?;
    PyTuple::new(row.py(), values)?.extract()
}

/// Some clients give text as bytes. Null is empty.
fn text(value: &Bound<'_, PyAny>) -> PyResult<String> {
    if value.is_instance_of::<PyBytes>() || value.is_instance_of::<PyByteArray>() {
        return Ok(String::from_utf8_lossy(&value.extract::<Vec<u8>>()?).into_owned());
    }
    Ok(value.extract().unwrap_or_default())
}

/// Each client has its own type for a large integer.
fn integer(value: &Bound<'_, PyAny>) -> PyResult<i64> {
    value.py().get_type::<PyInt>().call1((value,))?.extract()
}

#[pyclass(frozen, name = "_Entry", module = "cashfree_webhooks._native")]
pub struct Entry {
    pub key: String,
    #[pyo3(get)]
    pub event: Option<Py<Event>>,
    pub needs_own_handler: bool,
    pub has_outlived_marks: bool,
    /// Those of the public `Entry`, in order.
    #[pyo3(get)]
    members: Py<PyTuple>,
}

#[pymethods]
impl Entry {
    #[new]
    fn new(setup: &Setup, row: &Bound<'_, PyAny>) -> PyResult<Self> {
        let (py, now_ms) = (row.py(), now_ms(None)?);
        let [key, event_type, body, delivery, attempts, received_at, due_at, note] =
            columns(row, core::ENTRY_COLUMNS)?;
        let row = Row {
            event_key: &text(&key)?,
            body: &text(&body)?,
            delivery: &text(&delivery)?,
            note: &text(&note)?,
            received_at_ms: integer(&received_at)?,
        };
        let entry = guarded(|| Ok(row.read(&setup.0, now_ms)))?;
        let event = entry.event.map(|event| Event::wrap(py, event)).transpose()?;
        let members = (
            entry.key,
            text(&event_type)?,
            if due_at.is_none() { "dead" } else { "waiting" },
            integer(&attempts)?,
            moment(py, row.received_at_ms)?,
            &event,
            entry.reason,
            entry.error,
            if due_at.is_none() { due_at } else { moment(py, integer(&due_at)?)? },
        );
        Ok(Self {
            key: entry.key.into(),
            needs_own_handler: entry.needs_own_handler,
            has_outlived_marks: entry.has_outlived_marks,
            members: members.into_pyobject(py)?.unbind(),
            event: event.map(|event| event.cast_into().map(Bound::unbind)).transpose()?,
        })
    }
}

/// The members of the public `Summary`, in order.
#[pyfunction]
fn _summary<'py>(
    py: Python<'py>,
    rows: Vec<Bound<'py, PyAny>>,
) -> PyResult<(i64, i64, Option<f64>, Bound<'py, PyDict>)> {
    let mut summary = Summary::default();
    for row in &rows {
        let [note, waiting, dead, oldest_ms] = columns(row, core::SUMMARY_COLUMNS)?;
        summary.add(&text(&note)?, [integer(&waiting)?, integer(&dead)?, integer(&oldest_ms)?]);
    }
    let oldest = summary.oldest_ms.map(|ms| ms as f64 / 1000.0);
    let reasons = pyo3::types::IntoPyDict::into_py_dict(summary.reasons, py)?;
    Ok((summary.waiting, summary.dead, oldest, reasons))
}

#[pyclass(name = "_Drain", module = "cashfree_webhooks._native")]
struct Drain {
    counts: core::Drain,
    last_key: Option<String>,
}

#[pymethods]
impl Drain {
    #[new]
    fn new(limit: Count) -> PyResult<Self> {
        Ok(Self { counts: core::Drain::new(limit.0).map_err(mistake)?, last_key: None })
    }

    fn count(&mut self, entry: &Entry, ended: PyRef<'_, Progress>) {
        let is_repeat = self.last_key.replace(entry.key.clone()).as_ref() == Some(&entry.key);
        self.counts = self.counts.after(ended.step.state, is_repeat);
    }

    #[getter]
    fn goes_on(&self) -> bool {
        self.counts.goes_on()
    }

    #[getter]
    fn offset(&self) -> u32 {
        self.counts.offset
    }

    /// Those of the public `Drained`, in order.
    #[getter]
    fn members(&self) -> (u32, u32) {
        (self.counts.handled, self.counts.failed)
    }
}
