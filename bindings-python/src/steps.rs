//! The core's steps, for one attempt and for a drain.

use crate::errors::{guarded, mistake};
use crate::event::Event;
use cashfree_webhooks::internal::receive::{
    self as core, Code, Database, EventKind, Facts, Happened, InboxMode, Nesting, Notice, Routing,
    StoreKind, Via,
};
use pyo3::prelude::*;
use pyo3::types::PyString;

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Setup>()?;
    module.add_class::<Step>()?;
    module.add_class::<Words>()?;
    module.add_class::<Drain>()?;
    module.add_function(wrap_pyfunction!(_marks, module)?)?;
    module.add_function(wrap_pyfunction!(_unread, module)?)
}

macro_rules! named {
    ($kind:ident, $name:expr) => {
        core::named($kind::ALL, $kind::as_str, $name).map_err(mistake)?
    };
}

/// The level, the text and the topic.
type Line<'a> = (&'static str, &'a str, Option<&'static str>);

fn line(line: &core::Line) -> Line<'_> {
    (line.level.as_str(), &line.text, line.topic)
}

/// What a log line may say of an event, and of an error.
#[pyclass(frozen, name = "_Words", module = "cashfree_webhooks._native")]
struct Words {
    key: String,
    sent_type: String,
    error: [String; 3],
    logs_messages: bool,
}

impl Words {
    fn borrowed(&self) -> core::Words<'_> {
        let (Self { key, sent_type, logs_messages, .. }, [summary, message, stack]) =
            (self, &self.error);
        core::Words { key, sent_type, summary, message, stack, logs_messages: *logs_messages }
    }
}

#[pymethods]
impl Words {
    /// `error` is its summary, its message and its stack.
    #[new]
    #[pyo3(signature = (key, event, error = None, logs_messages = false))]
    fn new(
        key: &Bound<'_, PyString>,
        event: Option<&Event>,
        error: Option<[Bound<'_, PyString>; 3]>,
        logs_messages: bool,
    ) -> Self {
        let text = |text: &Bound<'_, PyString>| text.to_string_lossy().into_owned();
        let sent_type =
            event.and_then(|event| core::intended_type(&event.0).or(event.0.raw_type()));
        Self {
            key: text(key),
            sent_type: sent_type.unwrap_or_default().into(),
            error: error.map(|texts| texts.each_ref().map(text)).unwrap_or_default(),
            logs_messages,
        }
    }

    fn notice(&self, name: &str) -> PyResult<(&'static str, String, Option<&'static str>)> {
        let core::Line { level, text, topic } = named!(Notice, name).line(&self.borrowed());
        Ok((level.as_str(), text, topic))
    }
}

/// The facts that are the same for every attempt of one receiver.
#[pyclass(frozen, name = "_Setup", module = "cashfree_webhooks._native")]
struct Setup(Facts);

#[pymethods]
impl Setup {
    #[new]
    fn new(store: &str, database: &str, is_driver: bool, inbox: &str) -> PyResult<Self> {
        let (store, database) = (named!(StoreKind, store), named!(Database, database));
        let inbox = named!(InboxMode, inbox);
        Ok(Self(Facts { store, database, is_driver, inbox, ..Facts::PLAIN }))
    }

    /// `event` is `None` for a damaged entry.
    #[expect(clippy::too_many_arguments, reason = "each is one of the core's facts")]
    fn first_step(
        &self,
        event: Option<&Event>,
        via: &str,
        routing: &str,
        nesting: &str,
        sweeps: bool,
        needs_own_handler: bool,
        has_outlived_marks: bool,
        words: &Words,
    ) -> PyResult<Step> {
        let event = event.map(|event| &*event.0);
        let facts = Facts {
            via: named!(Via, via),
            routing: named!(Routing, routing),
            nesting: named!(Nesting, nesting),
            event: event.map_or(EventKind::Damaged, core::event_kind),
            has_former_mark: event.is_some_and(|event| event.former_key().is_some()),
            has_shared_mark: event.is_some_and(|event| event.shared_key().is_some()),
            needs_own_handler,
            has_outlived_marks,
            sweeps,
            ..self.0
        };
        guarded(|| Ok(Step(core::first_step(facts, &words.borrowed()))))
    }
}

#[pyclass(frozen, name = "_Step", module = "cashfree_webhooks._native")]
pub struct Step(pub core::Step);

#[pymethods]
impl Step {
    fn after(&self, happened: &str, is_late: bool, words: &Words) -> PyResult<Self> {
        let happened = named!(Happened, happened);
        guarded(|| Ok(Self(core::next_step(self.0.state, happened, is_late, &words.borrowed()))))
    }

    #[getter]
    fn lines(&self) -> Vec<Line<'_>> {
        self.0.lines.iter().map(line).collect()
    }

    #[getter]
    fn pause_ms(&self) -> u16 {
        self.0.pause_ms
    }

    #[getter]
    fn action(&self) -> &'static str {
        self.0.action.as_str()
    }

    #[getter]
    fn operation(&self) -> Option<&'static str> {
        self.0.operation.map(|operation| operation.as_str())
    }

    #[getter]
    fn ignores_errors(&self) -> bool {
        self.0.ignores_errors
    }

    #[getter]
    fn status(&self) -> u16 {
        self.0.status
    }

    #[getter]
    fn code(&self) -> &'static str {
        self.0.code
    }

    #[getter]
    fn mark(&self) -> u8 {
        self.0.state.mark
    }

    #[getter]
    fn uses_spare_key(&self) -> bool {
        self.0.state.uses_spare_key
    }

    #[getter]
    fn reports(&self) -> bool {
        self.0.state.reports
    }
}

#[pyclass(frozen, name = "_Drain", module = "cashfree_webhooks._native")]
struct Drain(core::Drain);

#[pymethods]
impl Drain {
    #[new]
    fn new(limit: u32) -> Self {
        Self(core::Drain::new(limit))
    }

    fn after(&self, step: &Step, is_repeat: bool) -> PyResult<Self> {
        let is_skipped = step.0.action == core::Action::Skip;
        Ok(Self(self.0.after(named!(Code, step.0.code), is_skipped, is_repeat)))
    }

    #[getter]
    fn goes_on(&self) -> bool {
        self.0.goes_on()
    }

    #[getter]
    fn offset(&self) -> u32 {
        self.0.offset
    }

    #[getter]
    fn counts(&self) -> (u32, u32) {
        (self.0.handled, self.0.failed)
    }
}

/// The event's marks, and the type that it was sent as if it is `UNKNOWN` and we know that.
#[pyfunction]
fn _marks(event: &Event) -> (Vec<&str>, Option<&'static str>) {
    (core::marks(&event.0).collect(), core::intended_type(&event.0))
}

/// The step that answers a request whose body could not be read.
#[pyfunction]
#[pyo3(signature = (fix))]
fn _unread(fix: Option<&str>) -> Step {
    Step(core::unread_step(fix))
}
