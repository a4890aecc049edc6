//! Where one event is on its way to a reply. It fits in 31 bits, so a host holds it as a number.

use super::step::{Action, Step};

macro_rules! flags {
    ($(#[doc = $doc:literal] $name:ident = $bit:literal,)*) => {
        /// The facts that a host joins to make an event's first state.
        pub mod flag {
            $(#[doc = $doc] pub const $name: u32 = 1 << $bit;)*
            /// Each name, value and meaning.
            pub const ALL: &[(&str, u32, &str)] = &[$((stringify!($name), $name, $doc)),*];
        }
    };
}

flags! {
    /// The event is the dashboard's test, and has no marks.
    IS_PING = 0,
    /// The event's type is `UNKNOWN`.
    IS_UNKNOWN = 1,
    /// The event's first mark is the id that format 1 knew it by, to hold and never complete.
    HAS_FORMER_MARK = 2,
    /// The event has a mark for what an older scheme signed.
    HAS_SIGNED_MARK = 3,
    /// The receiver has some handler, of whatever type.
    HAS_ROUTES = 4,
    /// The event's own type has a handler.
    HAS_OWN_HANDLER = 5,
    /// The receiver has a handler for every event.
    HAS_CATCH_ALL = 6,
    /// The type that an `UNKNOWN` event was sent as has a handler.
    MISSES_HANDLER = 7,
    /// The store is a `TransactionalStore`.
    TRANSACTS = 8,
    /// The receiver has an inbox.
    HAS_INBOX = 9,
    /// The receiver answers before it handles.
    DEFERS = 10,
    /// `defer` is a function.
    ENQUEUES = 11,
    /// The event came in a request. With neither this nor the next, it came from the API.
    FROM_REQUEST = 12,
    /// The event came from the inbox.
    FROM_ENTRY = 13,
}

/// The reply that an event is heading for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Undecided,
    Handled,
    Duplicate,
    Ignored,
    Stored,
    Unreadable,
    HandlerFailed,
    Misconfigured,
    InProgress,
    StoreFailed,
}

const REPLIES: [(Verdict, u16, &str); 10] = [
    (Verdict::Undecided, 500, "misconfigured"),
    (Verdict::Handled, 200, "handled"),
    (Verdict::Duplicate, 200, "duplicate"),
    (Verdict::Ignored, 200, "ignored"),
    (Verdict::Stored, 200, "stored"),
    (Verdict::Unreadable, 500, "unreadable_event"),
    (Verdict::HandlerFailed, 500, "handler_failed"),
    (Verdict::Misconfigured, 500, "misconfigured"),
    (Verdict::InProgress, 503, "in_progress"),
    (Verdict::StoreFailed, 503, "store_failed"),
];

/// A field of the packed state: its lowest bit, and its width.
type Bits = (u32, u32);

const FLAGS: Bits = (0, 14);
const ACTION: Bits = (14, 4);
const MARK: Bits = (18, 2);
const VERDICT: Bits = (20, 4);
const CONFLICTS: Bits = (24, 3);
const REPORTS: Bits = (27, 1);

#[derive(Debug, Clone, Copy)]
pub(super) struct State {
    pub flags: u32,
    /// The action under way.
    pub action: Action,
    pub mark: u8,
    pub verdict: Verdict,
    pub conflicts: u8,
    pub reports: bool,
}

impl State {
    pub fn unpack(packed: u32) -> Self {
        let field = |(lowest, width): Bits| (packed >> lowest) & ((1 << width) - 1);
        Self {
            flags: field(FLAGS),
            action: Action::ALL.get(field(ACTION) as usize).copied().unwrap_or(Action::Reply),
            mark: field(MARK) as u8,
            verdict: REPLIES.get(field(VERDICT) as usize).map_or(Verdict::Undecided, |row| row.0),
            conflicts: field(CONFLICTS) as u8,
            reports: field(REPORTS) == 1,
        }
    }

    fn pack(self) -> u32 {
        self.flags
            | (self.action as u32) << ACTION.0
            | u32::from(self.mark) << MARK.0
            | (self.verdict as u32) << VERDICT.0
            | u32::from(self.conflicts) << CONFLICTS.0
            | u32::from(self.reports) << REPORTS.0
    }

    /// Whether any of `flags` is set.
    pub fn has(self, flags: u32) -> bool {
        self.flags & flags != 0
    }

    /// The place of `event.key`, which is the last mark.
    pub fn key_mark(self) -> u8 {
        (self.flags & (flag::HAS_FORMER_MARK | flag::HAS_SIGNED_MARK)).count_ones() as u8
    }

    pub fn is_former(self, mark: u8) -> bool {
        mark == 0 && self.has(flag::HAS_FORMER_MARK)
    }

    pub fn decided(self, verdict: Verdict) -> Self {
        Self { verdict, ..self }
    }

    pub fn reported(self) -> Self {
        Self { reports: true, ..self }
    }

    pub fn to(self, action: Action) -> Step {
        self.to_mark(action, 0)
    }

    pub fn to_mark(self, action: Action, mark: u8) -> Step {
        let reply = REPLIES.get(self.verdict as usize).filter(|_| action == Action::Reply);
        Step {
            line: None,
            pause_ms: 0,
            action,
            mark,
            state: Self { action, mark, ..self }.pack(),
            status: reply.map_or(0, |row| row.1),
            body: reply.map_or("", |row| row.2),
            reports: self.reports && reply.is_some(),
        }
    }
}
