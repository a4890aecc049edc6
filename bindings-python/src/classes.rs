//! Makes a Python class for each declared event and shape. `events.pyi` has their types.

use crate::event::Event;
use crate::record::{Attribute, Record};
use cashfree_webhooks::Source;
use cashfree_webhooks::internal::{
    EVENTS, EventType, Shape, all_choices, all_shapes, events_of, pascal_case,
};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyString, PyTuple, PyType};
use std::collections::HashMap;

pub struct EventClass {
    pub event: Py<PyType>,
    pub data: Option<Py<PyType>>,
}

pub struct Classes {
    declared: Vec<EventClass>,
    unknown: EventClass,
    records: HashMap<&'static str, Py<PyType>>,
}

static CLASSES: PyOnceLock<Classes> = PyOnceLock::new();

impl Classes {
    pub fn get(py: Python<'_>) -> PyResult<&'static Self> {
        CLASSES.get_or_try_init(py, || Self::build(py))
    }

    pub fn of_event(&self, declaration: Option<&EventType>) -> &EventClass {
        declaration.map_or(&self.unknown, |declaration| &self.declared[declaration.index])
    }

    pub fn of_shape(&self, shape: &Shape) -> &Py<PyType> {
        &self.records[shape.name]
    }

    fn build(py: Python<'_>) -> PyResult<Self> {
        let mut records = HashMap::new();
        for shape in all_shapes() {
            let class = subclass(py.get_type::<Record>(), shape.name, shape.doc)?;
            for (index, field) in shape.fields.iter().enumerate() {
                let inner = field.kind.shape().map(|inner| Py::clone_ref(&records[inner.name], py));
                class.bind(py).setattr(field.name, Attribute { shape, index, inner })?;
            }
            records.insert(shape.name, class);
        }
        let event_class = |variant: &str, doc: &str, shape: Option<&Shape>| {
            let event = subclass(py.get_type::<Event>(), &format!("{variant}Event"), doc)?;
            PyResult::Ok(EventClass {
                event,
                data: shape.map(|shape| Py::clone_ref(&records[shape.name], py)),
            })
        };
        let declared = EVENTS
            .iter()
            .map(|event| event_class(event.variant, event.doc, Some(event.shape)))
            .collect::<PyResult<_>>()?;
        let unknown = event_class("Unknown", "An event that has no declaration.", None)?;
        Ok(Self { declared, unknown, records })
    }
}

fn subclass(base: Bound<'_, PyType>, name: &str, doc: &str) -> PyResult<Py<PyType>> {
    let py = base.py();
    let namespace = PyDict::new(py);
    namespace.set_item("__slots__", PyTuple::empty(py))?;
    namespace.set_item("__module__", "cashfree_webhooks.events")?;
    namespace.set_item("__doc__", doc.trim())?;
    Ok(py.get_type::<PyType>().call1((name, (base,), namespace))?.cast_into::<PyType>()?.unbind())
}

type Unions<'py> = HashMap<String, Vec<Bound<'py, PyType>>>;

/// The contents of `cashfree_webhooks.events`: classes and enums by name, and each union's members.
#[pyfunction]
pub fn _event_types(py: Python<'_>) -> PyResult<(Bound<'_, PyDict>, Unions<'_>)> {
    let classes = Classes::get(py)?;
    let names = PyDict::new(py);
    let events = classes.declared.iter().chain([&classes.unknown]).map(|class| &class.event);
    for class in events.chain(classes.records.values()) {
        names.set_item(class.bind(py).name()?, class)?;
    }
    let literal = py.import("typing")?.getattr("Literal")?;
    for choices in all_choices() {
        let known = literal.get_item(PyTuple::new(py, choices.values)?)?;
        names.set_item(choices.name, known.bitor(py.get_type::<PyString>())?)?;
    }
    let members = |events: &mut dyn Iterator<Item = &EventType>| {
        events
            .map(Some)
            .chain([None])
            .map(|event| classes.of_event(event).event.bind(py).clone())
            .collect()
    };
    let union = |source: &Source| {
        (format!("Any{}Event", pascal_case(source.as_str())), members(&mut events_of(*source)))
    };
    let mut unions: Unions<'_> = Source::ALL.iter().map(union).collect();
    unions.insert("AnyEvent".into(), members(&mut EVENTS.iter()));
    Ok((names, unions))
}
