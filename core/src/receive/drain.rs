//! Which entry a drain asks for next, and when it stops.

use super::state::Code;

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
    pub const fn new(limit: u32) -> Self {
        Self { left: limit, offset: 0, handled: 0, failed: 0 }
    }

    pub const fn goes_on(self) -> bool {
        self.left > 0
    }

    /// `is_repeat` says that the attempt before this one was on the same entry.
    #[must_use]
    pub fn after(self, code: Code, is_skipped: bool, is_repeat: bool) -> Self {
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
