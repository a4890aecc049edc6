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
use std::sync::LazyLock;

pub struct EventClass {
    pub event: Py<PyType>,
    pub data: Option<Py<PyType>>,
}

/// Each is made when it is first needed, as making them all delays a process's first reply.
pub struct Classes {
    declared: Vec<PyOnceLock<EventClass>>,
    unknown: PyOnceLock<EventClass>,
    records: HashMap<&'static str, PyOnceLock<Py<PyType>>>,
}

pub static CLASSES: LazyLock<Classes> = LazyLock::new(|| Classes {
    declared: EVENTS.iter().map(|_| PyOnceLock::new()).collect(),
    unknown: PyOnceLock::new(),
    records: all_shapes().into_iter().map(|shape| (shape.name, PyOnceLock::new())).collect(),
});

impl Classes {
    pub fn of_event(&self, py: Python<'_>, declared: Option<&EventType>) -> PyResult<&EventClass> {
        declared.map_or(&self.unknown, |it| &self.declared[it.index]).get_or_try_init(py, || {
            let (variant, doc) = declared
                .map_or(("Unknown", "An event that has no declaration."), |it| {
                    (it.variant, it.doc)
                });
            let data = declared.map(|it| self.of_shape(py, it.shape)).transpose()?;
            let event = subclass(py.get_type::<Event>(), &format!("{variant}Event"), doc)?;
            Ok(EventClass { event, data: data.map(|class| class.clone_ref(py)) })
        })
    }

    pub fn of_shape(&self, py: Python<'_>, shape: &'static Shape) -> PyResult<&Py<PyType>> {
        self.records[shape.name].get_or_try_init(py, || {
            let class = subclass(py.get_type::<Record>(), shape.name, shape.doc)?;
            for (index, field) in shape.fields.iter().enumerate() {
                let inner = field.kind.shape().map(|inner| self.of_shape(py, inner)).transpose()?;
                let inner = inner.map(|class| class.clone_ref(py));
                class.bind(py).setattr(field.name, Attribute { shape, index, inner })?;
            }
            Ok(class)
        })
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
    let names = PyDict::new(py);
    let event_class = |event| CLASSES.of_event(py, event).map(|class| &class.event);
    let events = EVENTS.iter().map(Some).chain([None]).map(event_class);
    for class in events.chain(all_shapes().into_iter().map(|shape| CLASSES.of_shape(py, shape))) {
        let class = class?.bind(py);
        names.set_item(class.name()?, class)?;
    }
    let literal = py.import("typing")?.getattr("Literal")?;
    for choices in all_choices() {
        let known = literal.get_item(PyTuple::new(py, choices.values)?)?;
        names.set_item(choices.name, known.bitor(py.get_type::<PyString>())?)?;
    }
    let members = |events: &mut dyn Iterator<Item = &'static EventType>| {
        let classes = events.map(Some).chain([None]).map(event_class);
        classes.map(|class| Ok(class?.bind(py).clone())).collect::<PyResult<_>>()
    };
    let mut unions = Unions::from([("AnyEvent".into(), members(&mut EVENTS.iter())?)]);
    for source in Source::ALL {
        let name = format!("Any{}Event", pascal_case(source.as_str()));
        unions.insert(name, members(&mut events_of(*source))?);
    }
    Ok((names, unions))
}
