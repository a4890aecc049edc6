//! The base class of every object in `data`. A value becomes a Python object only when read.

use crate::classes::CLASSES;
use crate::errors::guarded;
use crate::values;
use cashfree_webhooks::internal::{Shape, Slots, Tree, all_shapes, read_record};
use cashfree_webhooks::{Event, Object, Value};
use pyo3::exceptions::{PyAttributeError, PyKeyError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator, PyList, PyType};
use std::cell::Cell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

/// What keeps a record's values alive.
#[derive(Clone)]
pub enum Owner {
    Event(Arc<Event>),
    Unpickled(Arc<Tree>),
}

thread_local! {
    /// pyo3 can make an instance of a Python subclass only by calling it, so the state waits here.
    static PENDING: Cell<Option<Record>> = const { Cell::new(None) };
}

/// An immutable object in an event's data. Fields that this release does not declare are there
/// too, by attribute or by key.
#[pyclass(frozen, subclass, mapping, module = "cashfree_webhooks")]
pub struct Record {
    owner: Owner,
    slots: Slots,
}

impl Record {
    pub fn wrap<'py>(
        class: &Bound<'py, PyType>,
        owner: &Owner,
        object: Object<'_>,
    ) -> PyResult<Bound<'py, PyAny>> {
        PENDING.set(Some(Self { owner: owner.clone(), slots: object.slots() }));
        class.call0()
    }

    fn object(&self) -> Object<'_> {
        match &self.owner {
            Owner::Event(event) => event.tree().object(self.slots),
            Owner::Unpickled(tree) => tree.object(self.slots),
        }
    }

    fn name(&self) -> &'static str {
        self.object().shape().map_or("Record", |shape| shape.name)
    }

    fn typed<'py>(
        &self,
        py: Python<'py>,
        name: &str,
        value: Value<'_>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let field = self.object().shape().and_then(|shape| shape.fields.get(shape.position(name)?));
        let shape = field.and_then(|field| field.kind.shape());
        let class = shape.map(|shape| CLASSES.of_shape(py, shape)).transpose()?;
        values::typed(py, value, &self.owner, class)
    }
}

#[pymethods]
impl Record {
    #[new]
    fn new() -> PyResult<Self> {
        PENDING
            .take()
            .ok_or_else(|| PyTypeError::new_err("Records come only from a verified event."))
    }

    /// The names of the fields, so that `dict(record)` and `**record` work.
    fn keys(&self) -> Vec<&str> {
        self.object().iter().map(|(name, _)| name).collect()
    }

    /// The record as its JSON has it, with amounts and times as text.
    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        values::dict(py, self.object())
    }

    fn __getitem__<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Bound<'py, PyAny>> {
        let value = self.object().get(name).ok_or_else(|| PyKeyError::new_err(name.to_owned()))?;
        self.typed(py, name, value)
    }

    fn __getattr__<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Bound<'py, PyAny>> {
        // A sender's key must not pose as one of Python's own hooks.
        match self.object().get(name).filter(|_| !name.starts_with('_')) {
            Some(value) => self.typed(py, name, value),
            None => {
                Err(PyAttributeError::new_err(format!("{} has no field {name:?}", self.name())))
            }
        }
    }

    fn __contains__(&self, name: &Bound<'_, PyAny>) -> bool {
        name.extract::<&str>().is_ok_and(|name| self.object().get(name).is_some())
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        PyList::new(py, self.keys())?.try_iter()
    }

    fn __len__(&self) -> usize {
        self.object().iter().count()
    }

    fn __eq__(&self, other: &Self) -> bool {
        self.name() == other.name() && self.object() == other.object()
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.object().declared_values().iter().for_each(|value| value.as_str().hash(&mut hasher));
        hasher.finish()
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let show = |(name, value): (&str, Value<'_>)| {
            Ok(format!("{}={}", name.escape_debug(), self.typed(py, name, value)?.repr()?))
        };
        let fields: Vec<_> = self.object().iter().map(show).collect::<PyResult<_>>()?;
        Ok(format!("{}({})", self.name(), fields.join(", ")))
    }

    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, (&'static str, String))> {
        let restore = py.import("cashfree_webhooks._native")?.getattr("_restore_record")?;
        Ok((restore, (self.name(), Value::Object(self.object()).to_json())))
    }
}

/// Pickles name this function, so it keeps its name and arguments.
#[pyfunction]
pub fn _restore_record<'py>(
    py: Python<'py>,
    name: &str,
    json: &str,
) -> PyResult<Bound<'py, PyAny>> {
    guarded(|| {
        let shape = all_shapes().into_iter().find(|shape| shape.name == name);
        let read = shape.and_then(|shape| Some((shape, read_record(shape, json.as_bytes())?)));
        let (shape, (tree, slots)) =
            read.ok_or_else(|| PyValueError::new_err("The pickled record cannot be read."))?;
        let tree = Arc::new(tree);
        Record::wrap(
            CLASSES.of_shape(py, shape)?.bind(py),
            &Owner::Unpickled(tree.clone()),
            tree.object(slots),
        )
    })
}

/// The descriptor of one declared field.
#[pyclass(frozen, module = "cashfree_webhooks._native")]
pub struct Attribute {
    pub shape: &'static Shape,
    pub index: usize,
    /// The class of the records in this field.
    pub inner: Option<Py<PyType>>,
}

#[pymethods]
impl Attribute {
    fn __get__<'py>(
        this: &Bound<'py, Self>,
        instance: &Bound<'py, PyAny>,
        _class: &Bound<'py, PyAny>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let Ok(record) = instance.cast::<Record>().map(Bound::get) else {
            return Ok(this.clone().into_any());
        };
        let (attribute, object) = (this.get(), record.object());
        let is_own = object.shape().is_some_and(|shape| std::ptr::eq(shape, attribute.shape));
        let value = object.declared_values().get(attribute.index).filter(|_| is_own);
        let value =
            value.ok_or_else(|| PyTypeError::new_err("The field belongs to another class."))?;
        values::typed(this.py(), value, &record.owner, attribute.inner.as_ref())
    }

    fn __set__(&self, _instance: &Bound<'_, PyAny>, _value: &Bound<'_, PyAny>) -> PyResult<()> {
        Err(immutable())
    }

    fn __delete__(&self, _instance: &Bound<'_, PyAny>) -> PyResult<()> {
        Err(immutable())
    }
}

fn immutable() -> PyErr {
    PyAttributeError::new_err("An event is immutable.")
}
