//! Lets a task be written as straight-line code, though the core does no I/O.
//!
//! At each step the task runs again from its start, over the answers so far. It stops at the first
//! question that has none, and that question is the host's next step.

use super::call::Call;
use super::error::ApiError;
use super::exchange::Answer;
use super::memo::{Memo, Request};
use super::outcome::Outcome;
use super::settings::Api;
use crate::event::Event;
use crate::verify::options::DEFAULT_TOLERANCE;

/// Why a task has no results yet.
pub(super) enum Stop {
    Get(Request),
    Look(Vec<Event>),
    Deliver(Vec<Event>),
    Failed(ApiError),
}

impl From<ApiError> for Stop {
    fn from(error: ApiError) -> Self {
        Self::Failed(error)
    }
}

pub(super) struct Script<'a> {
    pub api: &'a Api,
    pub id: &'a str,
    answers: std::vec::IntoIter<(i64, &'a str)>,
    /// When the last answer that was taken came, so that every run decides alike.
    now_ms: i64,
}

impl<'a> Script<'a> {
    pub fn new(api: &'a Api, memo: &'a Memo) -> Self {
        let answers = memo.answers().collect::<Vec<_>>().into_iter();
        Self { api, id: &memo.id, answers, now_ms: 0 }
    }

    fn answer(&mut self) -> Option<&'a str> {
        let (now_ms, answer) = self.answers.next()?;
        self.now_ms = now_ms;
        Some(answer)
    }

    pub fn get(&mut self, call: Call) -> Result<Answer, Stop> {
        self.answer().map(Answer::read).ok_or(Stop::Get(Request { call, is_optional: false }))
    }

    /// As `get`, where a failure is only `Answer::Unavailable`.
    pub fn try_get(&mut self, call: Call) -> Result<Answer, Stop> {
        self.answer().map(Answer::read).ok_or(Stop::Get(Request { call, is_optional: true }))
    }

    /// Whether each event has a mark in the store.
    pub fn look(&mut self, events: &[&Event]) -> Result<Vec<bool>, Stop> {
        Ok(self.word_for_each(events, Stop::Look)?.into_iter().map(|it| it == "true").collect())
    }

    /// Gives the events to the receiver, in order.
    pub fn deliver(&mut self, events: &[&Event]) -> Result<Vec<Outcome>, Stop> {
        Ok(self.word_for_each(events, Stop::Deliver)?.into_iter().map(Outcome::of_reply).collect())
    }

    fn word_for_each(
        &mut self,
        events: &[&Event],
        question: fn(Vec<Event>) -> Stop,
    ) -> Result<Vec<&'a str>, Stop> {
        if events.is_empty() {
            return Ok(vec![]);
        }
        let answer =
            self.answer().ok_or_else(|| question(events.iter().copied().cloned().collect()))?;
        Ok(answer.split(' ').chain(std::iter::repeat("")).take(events.len()).collect())
    }

    /// Whether a time is known, and at most this long ago. Clocks may differ by the tolerance.
    pub fn is_within(&self, time_ms: Option<i64>, age_ms: i64) -> bool {
        let ages = -(DEFAULT_TOLERANCE.as_millis() as i64)..=age_ms;
        time_ms.is_some_and(|time_ms| ages.contains(&self.now_ms.saturating_sub(time_ms)))
    }

    /// Whether a mark for what began then, if one was ever written, is still there. A mark
    /// outlives the retention by more than the tolerance.
    pub fn remembers(&self, began_ms: Option<i64>) -> bool {
        self.is_within(began_ms, self.api.retention_ms)
    }
}
