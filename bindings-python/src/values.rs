//! Converts the core's values to Python's.

use crate::record::{Owner, Record};
use cashfree_webhooks::{Object, Value};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyList, PyType};
use pyo3::{IntoPyObjectExt, intern};

static DECIMAL: PyOnceLock<Py<PyType>> = PyOnceLock::new();
static DATETIME: PyOnceLock<Py<PyType>> = PyOnceLock::new();

pub fn decimal_type(py: Python<'_>) -> PyResult<&Bound<'_, PyType>> {
    DECIMAL.import(py, "decimal", "Decimal")
}

/// A date alone is its midnight. Digits below the microsecond are dropped.
pub fn datetime<'py>(py: Python<'py>, iso: &str) -> PyResult<Bound<'py, PyAny>> {
    let parse = |text: &str| {
        DATETIME
            .import(py, "datetime", "datetime")?
            .call_method1(intern!(py, "fromisoformat"), (text,))
    };
    if !iso.contains(['.', 'Z']) {
        return parse(iso);
    }
    // Python 3.10 takes no `Z`, and a fraction of three or six digits only.
    let iso = iso.replace('Z', "+00:00");
    let Some((seconds, rest)) = iso.split_once('.') else { return parse(&iso) };
    let (fraction, offset) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
    parse(&format!("{seconds}.{fraction:0<6.6}{offset}"))
}

/// Epoch milliseconds, in UTC.
pub fn moment(py: Python<'_>, epoch_ms: i64) -> PyResult<Bound<'_, PyAny>> {
    let utc = py.import("datetime")?.getattr("timezone")?.getattr("utc")?;
    let class = DATETIME.import(py, "datetime", "datetime")?;
    class.call_method1("fromtimestamp", (epoch_ms as f64 / 1000.0, utc))
}

/// A value as a handler sees it. `class` is for any record found in it.
pub fn typed<'py>(
    py: Python<'py>,
    value: Value<'_>,
    owner: &Owner,
    class: Option<&Py<PyType>>,
) -> PyResult<Bound<'py, PyAny>> {
    match (value, class) {
        (Value::Amount(amount), _) => decimal_type(py)?.call1((amount.as_str(),)),
        (Value::Time(time), _) => datetime(py, time.as_str()),
        (Value::Object(object), Some(class)) => Record::wrap(class.bind(py), owner, object),
        (Value::List(items), Some(_)) => {
            list(py, items.iter().map(|item| typed(py, item, owner, class)))
        }
        _ => plain(py, value),
    }
}

/// A value as its JSON has it.
pub fn plain<'py>(py: Python<'py>, value: Value<'_>) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Value::Bool(flag) => flag.into_bound_py_any(py),
        Value::Int(number) => number.into_bound_py_any(py),
        Value::List(items) => list(py, items.iter().map(|item| plain(py, item))),
        Value::Object(object) => dict(py, object).map(Bound::into_any),
        _ => value.as_str().into_bound_py_any(py),
    }
}

pub fn dict<'py>(py: Python<'py>, object: Object<'_>) -> PyResult<Bound<'py, PyDict>> {
    let dict = PyDict::new(py);
    for (name, value) in object.iter() {
        dict.set_item(name, plain(py, value)?)?;
    }
    Ok(dict)
}

fn list<'py>(
    py: Python<'py>,
    items: impl Iterator<Item = PyResult<Bound<'py, PyAny>>>,
) -> PyResult<Bound<'py, PyAny>> {
    PyList::new(py, items.collect::<PyResult<Vec<_>>>()?).map(Bound::into_any)
}
