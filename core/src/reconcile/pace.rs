//! Spaces a `Reconciler`'s requests, each endpoint by its own limit.
//!
//! A fifth of a minute's limit may go at once, and seven tenths of it each minute after that. So
//! no minute has more than nine tenths, and the rest is left for customers at the return URL.

use super::call::Call;
use super::exchange::Exchange;
use std::fmt;

pub(super) const MINUTE_MS: i64 = 60_000;

/// One for each endpoint. A host holds them as text.
pub(super) struct Paces([Pace; Call::ALL.len()]);

impl Paces {
    pub fn read(text: &str) -> Self {
        let mut words = text.split(' ');
        let mut number = || words.next().and_then(|word| word.parse().ok()).unwrap_or(0);
        Self(std::array::from_fn(|_| Pace { limit: number(), due_ms: number() }))
    }

    /// Counts a request that ended at `now_ms`.
    pub fn record(&mut self, call: Call, is_sandbox: bool, exchange: Exchange<'_>, now_ms: i64) {
        let Some(pace) = self.0.get_mut(call as usize) else { return };
        if pace.limit == 0 {
            pace.limit = call.limit(is_sandbox);
        }
        pace.record(exchange, now_ms);
    }

    pub fn pause_ms(&self, call: Call, now_ms: i64) -> i64 {
        let due_ms = self.0.get(call as usize).map_or(0, |pace| pace.due_ms);
        due_ms.saturating_sub(now_ms).clamp(0, 2 * MINUTE_MS)
    }
}

impl fmt::Display for Paces {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|pace| write!(f, "{} {} ", pace.limit, pace.due_ms))
    }
}

struct Pace {
    /// Calls a minute, or zero before the first.
    limit: i64,
    /// The time before which no request may go.
    due_ms: i64,
}

impl Pace {
    fn record(&mut self, exchange: Exchange<'_>, now_ms: i64) {
        if let Some(limit) = exchange.number("x-ratelimit-limit").filter(|limit| *limit > 0) {
            self.limit = limit.into();
        }
        let limit = self.limit.max(1);
        let gap_ms = MINUTE_MS * 10 / (limit * 7) + 1;
        let burst_ms = gap_ms * (limit / 5 - 1).max(0);
        // The upper bound is for a clock that was set back.
        self.due_ms = self.due_ms.clamp(now_ms - burst_ms, now_ms) + gap_ms;

        // Others share the account's limit. The less of the last tenth is left, the longer the wait.
        let spare = (limit / 10).max(1);
        let remaining = exchange.number("x-ratelimit-remaining").map_or(spare, i64::from);
        let hold_ms = match exchange.asked_wait_ms() {
            // Even with no retry left, the next order must wait.
            Some(asked_ms) if asked_ms > 0 => asked_ms.min(MINUTE_MS),
            _ if remaining < spare => MINUTE_MS * (spare - remaining) / spare,
            _ => return,
        };
        self.due_ms = self.due_ms.max(now_ms + hold_ms);
    }
}
