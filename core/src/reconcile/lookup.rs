//! One task, as a function from what came back to what comes next.

use super::error::{ApiCode, ApiError};
use super::exchange::{Answer, Exchange};
use super::memo::{Memo, Request};
use super::outcome::{Confirmation, Outcome};
use super::pace::{MINUTE_MS, Paces};
use super::script::{Script, Stop};
use super::segment::segment;
use super::settings::Api;
use super::task::Task;
use super::{charges, payments, refunds};
use crate::event::Event;

const MAX_RETRIES: i64 = 3;

/// The pause before a first retry. It doubles for each of the others.
const BACKOFF_MS: i64 = 250;

/// All the pauses between retries that a customer at the return URL sits through.
const CUSTOMER_PATIENCE_MS: i64 = 10_000;

#[derive(Debug)]
pub struct Step {
    /// To pass back within this task. It can hold a customer's details.
    pub memo: String,
    /// To pass back at the next step of any task. It is empty at first.
    pub paces: String,
    pub next: Next,
}

#[derive(Debug)]
pub enum Next {
    /// Wait, then send a GET.
    Get { url: String, pause_ms: u32 },
    /// Ask the store whether each event has been handled.
    Look(Vec<Event>),
    /// Give each event to the receiver, in order.
    Deliver(Vec<Event>),
    /// The end.
    Done(Vec<Confirmation>),
    /// The end of [`Task::Link`]: the ids of the link's orders.
    Orders(Vec<String>),
    /// The end, with an error to raise.
    Failed(ApiError),
}

/// What came of a step.
#[derive(Debug, Clone, Copy)]
pub enum Report<'a> {
    Got(Exchange<'a>),
    Looked(&'a [bool]),
    /// The receiver's code for each event.
    Delivered(&'a [&'a str]),
}

impl Api {
    pub fn begin(&self, task: Task, id: &str, paces: &str, now_ms: i64) -> Step {
        let mut memo = Memo::new(task, if segment(id).is_some() { id } else { "" });
        if memo.id.is_empty() {
            memo.record(now_ms, &Answer::NotFound.line());
        }
        self.step(memo, Paces::read(paces), Ok(0), now_ms)
    }

    pub fn advance(&self, memo: &str, paces: &str, report: Report<'_>, now_ms: i64) -> Step {
        let (mut memo, mut paces) = (Memo::read(memo), Paces::read(paces));
        let words: Vec<_> = match report {
            Report::Got(exchange) => {
                let pause_ms = self.take_reply(&mut memo, &mut paces, exchange, now_ms);
                return self.step(memo, paces, pause_ms, now_ms);
            }
            Report::Looked(marks) => marks.iter().map(bool::to_string).collect(),
            Report::Delivered(codes) => {
                codes.iter().map(|code| Outcome::of_reply(code).to_string()).collect()
            }
        };
        memo.record(now_ms, &words.join(" "));
        self.step(memo, paces, Ok(0), now_ms)
    }

    /// Records the answer, if there is one. Otherwise it gives the pause before a retry, or fails.
    fn take_reply(
        &self,
        memo: &mut Memo,
        paces: &mut Paces,
        exchange: Exchange<'_>,
        now_ms: i64,
    ) -> Result<i64, ApiError> {
        let Request { call, is_optional } =
            memo.request.ok_or_else(|| ApiError::unreadable("was not asked for"))?;
        if memo.task.is_paced() {
            paces.record(call, self.is_sandbox, exchange, now_ms);
        }
        let answer = match exchange.answer() {
            Ok(answer) => answer,
            Err(_) if is_optional => Answer::Unavailable,
            Err(error) => return retry_pause_ms(memo, &error, exchange).ok_or(error),
        };
        memo.record(now_ms, &answer.line());
        Ok(0)
    }

    fn step(
        &self,
        mut memo: Memo,
        paces: Paces,
        pause: Result<i64, ApiError>,
        now_ms: i64,
    ) -> Step {
        let (retry_ms, progress) = match pause {
            Ok(retry_ms) => (retry_ms, run(memo.task, &mut Script::new(self, &memo))),
            Err(error) => (0, Err(Stop::Failed(error))),
        };
        let next = match progress {
            Ok(end) => end,
            Err(Stop::Get(request)) => {
                memo.request = Some(request);
                let paced_ms = match paces.pause_ms(request.call, now_ms) {
                    _ if !memo.task.is_paced() => 0,
                    paced_ms if memo.task.is_sweep() => paced_ms,
                    paced_ms => paced_ms.min(CUSTOMER_PATIENCE_MS),
                };
                let path = request.call.path(&segment(&memo.id).unwrap_or_default());
                let url = self.base_url.clone() + &path;
                Next::Get { url, pause_ms: retry_ms.max(paced_ms) as u32 }
            }
            Err(Stop::Look(events)) => Next::Look(events),
            Err(Stop::Deliver(events)) => Next::Deliver(events),
            Err(Stop::Failed(error)) if memo.task.is_one_of_many() && !error.ends_sweep() => {
                Next::Done(vec![Confirmation::failed(error)])
            }
            Err(Stop::Failed(error)) => Next::Failed(error),
        };
        Step { memo: memo.to_string(), paces: paces.to_string(), next }
    }
}

fn run(task: Task, script: &mut Script<'_>) -> Result<Next, Stop> {
    Ok(match task {
        Task::Confirm | Task::Sweep => Next::Done(vec![payments::confirm(script)?]),
        Task::SweepRefunds => Next::Done(vec![refunds::sweep(script)?]),
        Task::Link => Next::Orders(payments::orders_of_link(script)?),
        Task::LinkOrder => {
            let result = Some(payments::confirm(script)?);
            Next::Done(result.filter(|it| it.outcome != Outcome::Unpaid).into_iter().collect())
        }
        Task::Subscription => Next::Done(charges::confirm(script)?),
    })
}

/// Counts a retry and gives its pause, or else `None`. A time-out has used up the patience.
fn retry_pause_ms(memo: &mut Memo, error: &ApiError, exchange: Exchange<'_>) -> Option<i64> {
    use ApiCode::{ConnectionFailed, RateLimited, ServerError};
    if !matches!(error.code, RateLimited | ServerError | ConnectionFailed) {
        return None;
    }
    let asked_ms = exchange.asked_wait_ms().filter(|asked| *asked > 0);
    let pause_ms = asked_ms.unwrap_or(BACKOFF_MS << memo.retries.clamp(0, MAX_RETRIES));
    let patience_ms =
        if memo.task.is_sweep() { MINUTE_MS } else { CUSTOMER_PATIENCE_MS - memo.waited_ms };
    (memo.retries < MAX_RETRIES && pause_ms <= patience_ms).then(|| {
        memo.retries += 1;
        memo.waited_ms += pause_ms;
        pause_ms
    })
}
