//! What the core remembers between steps. A host holds it as text, so it has no handle to free.

use super::call::Call;
use super::task::Task;
use std::fmt::{self, Write};

#[derive(Debug, Clone, Default)]
pub(super) struct Memo {
    pub task: Task,
    /// The request under way.
    pub request: Option<Request>,
    /// Of that request.
    pub retries: i64,
    /// Between all the retries for this id.
    pub waited_ms: i64,
    /// It has no line break, as it would not have been sent with one.
    pub id: String,
    /// A line for each answer so far: when it came, and what it was.
    answers: String,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Request {
    pub call: Call,
    /// The task goes on without it, so it is not retried.
    pub is_optional: bool,
}

impl Memo {
    pub fn new(task: Task, id: &str) -> Self {
        Self { task, id: id.into(), ..Self::default() }
    }

    pub fn read(text: &str) -> Self {
        let mut lines = text.splitn(7, '\n');
        let mut line = || lines.next().unwrap_or_default();
        let task = Task::named(line()).unwrap_or_default();
        let (call, is_optional) = (line(), line() == "true");
        let call = Call::ALL.iter().copied().find(|known| known.as_str() == call);
        Self {
            task,
            request: call.map(|call| Request { call, is_optional }),
            retries: line().parse().unwrap_or(0),
            waited_ms: line().parse().unwrap_or(0),
            id: line().into(),
            answers: line().into(),
        }
    }

    /// `answer` is one line.
    pub fn record(&mut self, now_ms: i64, answer: &str) {
        self.retries = 0;
        let _ = writeln!(self.answers, "{now_ms} {answer}");
    }

    pub fn answers(&self) -> impl Iterator<Item = (i64, &str)> {
        let pairs = self.answers.lines().filter_map(|line| line.split_once(' '));
        pairs.map(|(time, answer)| (time.parse().unwrap_or(0), answer))
    }
}

impl fmt::Display for Memo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { task, request, retries, waited_ms, id, answers } = self;
        let (call, is_optional) =
            request.map_or(("", false), |it| (it.call.as_str(), it.is_optional));
        write!(f, "{task}\n{call}\n{is_optional}\n{retries}\n{waited_ms}\n{id}\n{answers}")
    }
}
