//! The core's steps for one attempt, with the clock that they need.

use crate::errors::{guarded, mistake};
use crate::event::Event;
use crate::inbox::{Entry, values_dict};
use crate::receive::Setup;
use cashfree_webhooks::internal::receive::store::SWEEP_EVERY;
use cashfree_webhooks::internal::receive::{
    self as core, Database, EventKind, Facts, Handlers, Happened, Nesting, Particulars, Step, Via,
    Words,
};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};
use std::sync::Arc;
use std::time::Instant;

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Progress>()?;
    module.add_class::<Refusal>()?;
    module.add_function(wrap_pyfunction!(_marks, module)?)?;
    module.add_function(wrap_pyfunction!(_unread, module)?)
}

macro_rules! named {
    ($kind:ident, $name:expr) => {
        cashfree_webhooks::internal::receive::named($kind::ALL, $kind::as_str, $name)
            .map_err(mistake)?
    };
}
pub(crate) use named;

/// The level, the text and the topic.
pub type Line = (&'static str, String, Option<&'static str>);

pub fn line(core::Line { level, text, topic }: core::Line) -> Line {
    (level.as_str(), text, topic)
}

/// An error's summary, its message and its stack.
#[derive(Default)]
pub struct Description([String; 3]);

impl FromPyObject<'_, '_> for Description {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let texts: [Bound<'_, PyString>; 3] = object.extract()?;
        Ok(Self(texts.map(|text| text.to_string_lossy().into_owned())))
    }
}

impl Description {
    pub fn words<'a>(&'a self, setup: &Setup, key: &'a str) -> Words<'a> {
        let ([summary, message, stack], logs_messages) = (&self.0, setup.0.logs_messages);
        Words { key, sent_type: "", summary, message, stack, logs_messages }
    }
}

/// A request that gave no event, and the step that answers it.
#[pyclass(frozen, name = "_Refusal", module = "cashfree_webhooks._native")]
pub struct Refusal {
    pub step: Step,
    pub began: Instant,
}

#[pymethods]
impl Refusal {
    #[getter]
    fn event(&self) -> Option<Py<PyAny>> {
        None
    }
}

/// What stays the same through an attempt.
struct Subject {
    setup: Py<Setup>,
    event: Option<Arc<cashfree_webhooks::Event>>,
    entry_key: Option<String>,
}

impl Subject {
    fn key(&self) -> &str {
        self.entry_key.as_deref().or(self.event.as_ref().map(|event| event.key())).unwrap_or("")
    }

    fn words<'a>(&'a self, error: &'a Description) -> Words<'a> {
        let sent_type =
            self.event.as_ref().and_then(|it| core::intended_type(it).or(it.raw_type()));
        Words { sent_type: sent_type.unwrap_or(""), ..error.words(self.setup.get(), self.key()) }
    }
}

/// How far one attempt has come. Its members are those of the current step, and iterating gives
/// each step's action until the last.
#[pyclass(name = "_Progress", module = "cashfree_webhooks._native")]
pub struct Progress {
    subject: Subject,
    pub step: Step,
    /// Takes each line's level, text and topic.
    log: Py<PyAny>,
    last_error: Description,
    /// The text of the latest log line.
    #[pyo3(get)]
    last_line: String,
    began: Instant,
    waiting_since: Instant,
    has_paused: bool,
}

#[pymethods]
impl Progress {
    /// `arrival` is an event, an entry or a refusal. `dialect` is the client's, which may have been
    /// configured after the receiver. `token` is random on a store that has a table.
    #[new]
    #[expect(clippy::too_many_arguments, reason = "each gives one of the core's facts")]
    fn new(
        setup: Py<Setup>,
        arrival: &Bound<'_, PyAny>,
        via: &str,
        nesting: &str,
        dialect: Option<&str>,
        handlers_by_type: &Bound<'_, PyDict>,
        has_catch_all: bool,
        token: &str,
        log: Py<PyAny>,
    ) -> PyResult<Self> {
        let mut subject = Subject { setup, event: None, entry_key: None };
        let mut facts = subject.setup.get().0.facts;
        if let Ok(event) = arrival.cast::<Event>() {
            subject.event = Some(event.get().0.clone());
        } else if let Ok(refusal) = arrival.cast::<Refusal>() {
            let Refusal { step, began } = refusal.get();
            return Self::at(arrival.py(), subject, step.clone(), *began, log);
        } else {
            let entry = arrival.cast::<Entry>()?.get();
            subject.event = entry.event.as_ref().map(|event| event.get().0.clone());
            subject.entry_key = Some(entry.key.clone());
            facts.needs_own_handler = entry.needs_own_handler;
            facts.has_outlived_marks = entry.has_outlived_marks;
        }
        if let Some(dialect) = dialect.filter(|dialect| !dialect.is_empty()) {
            facts.database = named!(Database, dialect);
        }
        let event = subject.event.as_deref();
        let handles =
            |name: Option<&str>| name.map_or(Ok(false), |it| handlers_by_type.contains(it));
        let handlers = Handlers {
            for_its_type: handles(event.map(|event| event.event_type()))?,
            for_its_intended_type: handles(event.and_then(core::intended_type))?,
            for_every_event: has_catch_all,
            for_some_type: !handlers_by_type.is_empty(),
        };
        let facts = Facts {
            via: named!(Via, via),
            nesting: named!(Nesting, nesting),
            routing: handlers.routing(),
            event: event.map_or(EventKind::Damaged, core::event_kind),
            has_former_mark: event.is_some_and(|event| event.former_key().is_some()),
            has_shared_mark: event.is_some_and(|event| event.shared_key().is_some()),
            sweeps: token
                .get(..4)
                .and_then(|digits| u32::from_str_radix(digits, 16).ok())
                .is_some_and(|chance| chance % SWEEP_EVERY == 0),
            ..facts
        };
        let step =
            guarded(|| Ok(core::first_step(facts, &subject.words(&Description::default()))))?;
        Self::at(arrival.py(), subject, step, Instant::now(), log)
    }

    /// Tells the core how the step ended, and takes the next.
    #[pyo3(signature = (happened, error = None))]
    fn advance(
        &mut self,
        py: Python<'_>,
        happened: &str,
        error: Option<Description>,
    ) -> PyResult<()> {
        if let Some(error) = error {
            self.last_error = error;
        }
        let patience_ms = self.subject.setup.get().0.patience_ms(self.step.patience);
        let is_late = self.waiting_since.elapsed().as_millis() as i64 >= patience_ms;
        self.take_next(py, named!(Happened, happened), is_late)
    }

    /// Stops waiting for a rival if there are marks to release, and says whether there are.
    fn give_up(&mut self, py: Python<'_>) -> PyResult<bool> {
        let holds_marks = self.step.state.unsettled > 0;
        if holds_marks {
            self.take_next(py, Happened::Busy, true)?;
        }
        Ok(holds_marks)
    }

    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    /// A step that waits first gives `pause` before its own action.
    fn __next__(&mut self) -> Option<&'static str> {
        if self.step.pause_ms > 0 && !std::mem::replace(&mut self.has_paused, true) {
            return Some("pause");
        }
        (!self.step.action.is_last()).then(|| self.action())
    }

    /// For the step's operation. `reason` and `error_class` are those of the first error.
    fn values<'py>(
        &self,
        token: &str,
        reason: Option<&str>,
        error_class: &Bound<'py, PyString>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let (event, blank) = (self.subject.event.as_deref(), Default::default());
        let particulars = Particulars {
            key: self.subject.key(),
            mark: self.mark(),
            token,
            reason,
            error_class: &error_class.to_string_lossy(),
            event_type: event.map_or("", |event| event.event_type()),
            body: event.map_or(&[], |event| event.raw()),
            delivery: event.map_or(&blank, |event| event.delivery()),
        };
        let setup = &self.subject.setup.get().0;
        values_dict(error_class.py(), setup.step_values(self.step.state, &particulars))
    }

    #[getter]
    fn action(&self) -> &'static str {
        self.step.action.as_str()
    }

    #[getter]
    fn pause_ms(&self) -> u16 {
        self.step.pause_ms
    }

    #[getter]
    fn operation(&self) -> Option<&'static str> {
        self.step.operation.map(|operation| operation.as_str())
    }

    #[getter]
    fn ignores_errors(&self) -> bool {
        self.step.ignores_errors
    }

    #[getter]
    fn status(&self) -> u16 {
        self.step.status
    }

    #[getter]
    fn code(&self) -> &'static str {
        self.step.code
    }

    #[getter]
    fn reports(&self) -> bool {
        self.step.state.reports
    }

    #[getter]
    fn via(&self) -> &'static str {
        self.step.state.facts.via.outcome_name()
    }

    #[getter]
    fn key(&self) -> &str {
        self.subject.key()
    }

    #[getter]
    fn mark(&self) -> &str {
        let marks = self.subject.event.as_deref().map(core::marks);
        marks.and_then(|mut marks| marks.nth(self.step.state.mark.into())).unwrap_or("")
    }

    #[getter]
    fn seconds(&self) -> f64 {
        self.began.elapsed().as_secs_f64()
    }
}

impl Progress {
    fn at(
        py: Python<'_>,
        subject: Subject,
        step: Step,
        began: Instant,
        log: Py<PyAny>,
    ) -> PyResult<Self> {
        let (last_error, last_line) = Default::default();
        let mut progress = Self {
            subject,
            step,
            log,
            last_error,
            last_line,
            began,
            waiting_since: began,
            has_paused: false,
        };
        progress.log_lines(py).map(|()| progress)
    }

    fn take_next(&mut self, py: Python<'_>, happened: Happened, is_late: bool) -> PyResult<()> {
        let words = self.subject.words(&self.last_error);
        let step = guarded(|| Ok(core::next_step(self.step.state, happened, is_late, &words)))?;
        if step.patience != self.step.patience {
            self.waiting_since = Instant::now();
        }
        (self.step, self.has_paused) = (step, false);
        self.log_lines(py)
    }

    fn log_lines(&mut self, py: Python<'_>) -> PyResult<()> {
        for logged in self.step.lines.drain(..) {
            self.last_line.clone_from(&logged.text);
            self.log.call1(py, line(logged))?;
        }
        Ok(())
    }
}

#[pyfunction]
#[pyo3(signature = (event))]
fn _marks(event: Option<&Event>) -> Vec<&str> {
    event.into_iter().flat_map(|event| core::marks(&event.0)).collect()
}

/// For a request whose body could not be read. With no `fix`, its sender left, which is not logged.
#[pyfunction]
#[pyo3(signature = (fix))]
fn _unread(fix: Option<&str>) -> Refusal {
    let mut step = core::unread_step(fix);
    step.lines.retain(|_| fix.is_some());
    Refusal { step, began: Instant::now() }
}
