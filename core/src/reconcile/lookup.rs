//! The requests for one order, as a function from what came back to what comes next.

use super::error::{ApiCode, ApiError};
use super::exchange::{Answer, Exchange};
use super::json::{Json, Parsed};
use super::memo::Memo;
use super::order_id::segment;
use super::outcome::Outcome;
use super::pace::{MINUTE_MS, Pace};
use super::replies::{self, Attempts};
use super::settings::Api;
use crate::event::Event;
use crate::verify::options::DEFAULT_TOLERANCE;

const MAX_RETRIES: i64 = 3;

/// The pause before a first retry. It doubles for each of the others.
const BACKOFF_MS: i64 = 250;

/// All the pauses that a customer at the return URL sits through.
const CONFIRM_PATIENCE_MS: i64 = 10_000;

#[derive(Debug)]
pub struct Step {
    /// To pass back. It can hold a customer's details.
    pub memo: String,
    pub next: Next,
}

#[derive(Debug)]
pub enum Next {
    /// Wait, then send a GET.
    Get {
        url: String,
        pause_ms: u32,
    },
    /// There is at least one.
    Paid(Vec<Payment>),
    NotPaid(Outcome),
    Failed(ApiError),
}

#[derive(Debug)]
pub struct Payment {
    pub event: Event,
    /// The store may have forgotten it, so it must reach no handler.
    pub is_too_old: bool,
}

impl Api {
    /// In a sweep, `sweep` is the last memo of the order before, and empty for the first.
    pub fn begin(&self, order_id: &str, sweep: Option<&str>, now_ms: i64) -> Step {
        let paces = match sweep {
            None | Some("") => self.limits.map(|limit| Pace { limit: limit.into(), due_ms: 0 }),
            Some(before) => Memo::read(before).paces,
        };
        let mut memo = Memo { is_sweep: sweep.is_some(), paces, ..Memo::default() };
        let next = self.request(order_id, &mut memo, 0, now_ms);
        Step { memo: memo.to_string(), next }
    }

    pub fn advance(&self, order_id: &str, memo: &str, exchange: Exchange<'_>, now_ms: i64) -> Step {
        let mut memo = Memo::read(memo);
        memo.pace().record(exchange, now_ms);
        let next = match exchange.answer() {
            Ok(answer) => {
                self.read(order_id, &mut memo, answer, now_ms).unwrap_or_else(Next::Failed)
            }
            Err(error) => match retry_pause_ms(&mut memo, &error, exchange, now_ms) {
                Some(pause_ms) => self.request(order_id, &mut memo, pause_ms, now_ms),
                None => Next::Failed(error),
            },
        };
        Step { memo: memo.to_string(), next }
    }

    fn request(&self, order_id: &str, memo: &mut Memo, pause_ms: i64, now_ms: i64) -> Next {
        let Some(segment) = segment(order_id) else { return Next::NotPaid(Outcome::NotFound) };
        let call = if memo.paid.is_empty() { "/payments" } else { "" };
        let paced_ms = if memo.is_sweep { memo.pace().pause_ms(now_ms) } else { 0 };
        Next::Get {
            url: format!("{}/orders/{segment}{call}", self.base_url),
            pause_ms: pause_ms.max(paced_ms) as u32,
        }
    }

    fn read(
        &self,
        order_id: &str,
        memo: &mut Memo,
        answer: Answer,
        now_ms: i64,
    ) -> Result<Next, ApiError> {
        match (answer, memo.paid.is_empty()) {
            (Answer::NoSuchOrder, true) => Ok(Next::NotPaid(Outcome::NotFound)),
            (Answer::NoSuchOrder, false) => {
                Err(ApiError::unreadable("has a payment for an order that it then cannot find"))
            }
            (Answer::Found(reply), true) => Ok(match replies::attempts(reply.root(), order_id)? {
                Attempts::NotPaid(outcome) => Next::NotPaid(outcome),
                Attempts::Paid(paid) => {
                    (memo.paid, memo.retries) = (paid, 0);
                    self.request(order_id, memo, 0, now_ms)
                }
            }),
            (Answer::Found(order), false) => {
                let paid = Parsed::new(memo.paid.as_bytes())
                    .ok_or_else(|| ApiError::unreadable("is not whole JSON"))?;
                let payment = |(_, attempt)| {
                    let event = replies::event(order.root(), attempt, order_id)?;
                    Ok(Payment { event, is_too_old: !self.remembers(attempt, now_ms) })
                };
                paid.root().children().map(payment).collect::<Result<_, _>>().map(Next::Paid)
            }
        }
    }

    /// Whether a mark for this attempt, if one was ever written, is still there. A mark outlives
    /// the retention by more than the tolerance, which a time in the future must keep within.
    fn remembers(&self, attempt: Json<'_>, now_ms: i64) -> bool {
        let ages = -(DEFAULT_TOLERANCE.as_millis() as i64)..=self.retention_ms;
        replies::began_ms(attempt).is_some_and(|began_ms| ages.contains(&(now_ms - began_ms)))
    }
}

/// Counts a retry and gives its pause, or else `None`. A time-out has used up the patience.
fn retry_pause_ms(
    memo: &mut Memo,
    error: &ApiError,
    exchange: Exchange<'_>,
    now_ms: i64,
) -> Option<i64> {
    use ApiCode::{ConnectionFailed, RateLimited, ServerError};
    if !matches!(error.code, RateLimited | ServerError | ConnectionFailed) {
        return None;
    }
    let asked_ms = exchange.asked_wait_ms().filter(|asked| *asked > 0);
    let pause_ms = asked_ms.unwrap_or(BACKOFF_MS << memo.retries.clamp(0, MAX_RETRIES));
    // Even with no retry left, the sweep's next order must wait.
    if let Some(asked_ms) = asked_ms {
        memo.pace().hold(now_ms + asked_ms.min(MINUTE_MS));
    }
    let patience_ms = if memo.is_sweep { MINUTE_MS } else { CONFIRM_PATIENCE_MS - memo.waited_ms };
    (memo.retries < MAX_RETRIES && pause_ms <= patience_ms).then(|| {
        memo.retries += 1;
        memo.waited_ms += pause_ms;
        pause_ms
    })
}
