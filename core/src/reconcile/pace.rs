//! Spaces a sweep's requests to one of the two calls.
//!
//! A fifth of a minute's limit may go at once, and seven tenths of it each minute after that. So
//! no minute has more than nine tenths, and the rest is left for customers at the return URL.

use super::exchange::Exchange;

pub(super) const MINUTE_MS: i64 = 60_000;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Pace {
    /// Calls a minute.
    pub limit: i64,
    /// The time before which no request may go.
    pub due_ms: i64,
}

impl Pace {
    /// Counts a request that ended at `now_ms`.
    pub fn record(&mut self, exchange: Exchange<'_>, now_ms: i64) {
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
        if remaining < spare && exchange.asked_wait_ms().is_none_or(|asked| asked == 0) {
            self.hold(now_ms + MINUTE_MS * (spare - remaining) / spare);
        }
    }

    pub fn hold(&mut self, until_ms: i64) {
        self.due_ms = self.due_ms.max(until_ms);
    }

    pub fn pause_ms(self, now_ms: i64) -> i64 {
        self.due_ms.saturating_sub(now_ms).clamp(0, 2 * MINUTE_MS)
    }
}
