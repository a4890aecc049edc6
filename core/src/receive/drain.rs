//! Which entry a drain asks for next, and when it stops.

use super::state::{Code, Stage, State};
use super::values::counted;
use crate::error::ConfigurationError;

/// How often `auto_drain` looks for entries that nothing has told it of.
pub const AUTO_DRAIN_SECONDS: u32 = 60;
/// How many entries `auto_drain` runs with a request, on a host that freezes between requests.
pub const DRAINED_WITH_A_REQUEST: u32 = 3;

/// While it `goes_on`, a host asks for the entry that is due at `offset`, and makes an attempt.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Drain {
    /// How many more entries it may run.
    pub left: u32,
    /// How many due entries it has left as they were. One that was run is no longer due.
    pub offset: u32,
    pub handled: u32,
    pub failed: u32,
}

impl Drain {
    /// A binding passes NaN for what is not a whole number.
    pub fn new(limit: f64) -> Result<Self, ConfigurationError> {
        Ok(Self { left: counted("limit", limit)?, offset: 0, handled: 0, failed: 0 })
    }

    /// Once a drain has ended, this is false only if more entries may be due.
    pub const fn goes_on(self) -> bool {
        self.left > 0
    }

    /// `last` is where an attempt ended. `is_repeat` says that the one before was on the same entry.
    #[must_use]
    pub fn after(self, last: State, is_repeat: bool) -> Self {
        let (is_skipped, code) = (last.stage == Stage::Skip, last.code);
        let ran = Self { left: self.left.saturating_sub(1), ..self };
        match (is_skipped, code) {
            (false, _) if code.is_done() => Self { handled: self.handled + 1, ..ran },
            (false, _) => Self { failed: self.failed + 1, ..ran },
            // Another worker took it, and so it is no longer due, unless a transaction holds it.
            (true, Code::InProgress) if !is_repeat => self,
            (true, _) => Self { offset: self.offset + 1, ..self },
        }
    }
}
