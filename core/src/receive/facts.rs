//! What a host knows when an attempt starts. None of it changes on the way.

use crate::error::{ConfigurationError, codes};

codes! {
    /// How an event came in.
    Via {
        Request = "request",
        Api = "api",
        /// `inbox.drain` found its entry due.
        Drain = "drain",
        /// `inbox.run` was given its key.
        Run = "run",
        /// A `Reconciler` only asks whether it has been handled.
        Look = "look",
    }
}

impl Via {
    /// As an outcome hook hears of it.
    pub fn outcome_name(self) -> &'static str {
        match self {
            Self::Request => "request",
            Self::Api | Self::Look => "api",
            Self::Drain | Self::Run => "inbox",
        }
    }
}

codes! {
    /// How a store keeps two copies of an event from both running.
    StoreKind {
        /// It claims the event for a time, and marks it done after the handlers.
        Lease = "lease",
        /// It commits the mark with the handlers' writes.
        Transaction = "transaction",
        /// As that, but the handlers only list their statements, which are then sent together.
        Batch = "batch",
    }
}

codes! {
    /// The server of a store that keeps its marks in a table.
    Database {
        None = "none",
        Sqlite = "sqlite",
        Postgres = "postgres",
        Mysql = "mysql",
        Mongodb = "mongodb",
    }
}

codes! {
    /// The receiver's `inbox` and `defer` options.
    InboxMode {
        Off = "off",
        On = "on",
        Defer = "defer",
        /// `defer` is a function.
        Enqueue = "enqueue",
    }
}

codes! {
    /// What there is to handle.
    EventKind {
        Typed = "typed",
        Unknown = "unknown",
        /// The dashboard's test. It has no marks and no entry.
        Ping = "ping",
        /// An inbox entry that cannot be read.
        Damaged = "damaged",
    }
}

codes! {
    /// Which of the receiver's handlers an event reaches.
    Routing {
        /// It is `UNKNOWN`, which has a handler, and so has the type that it was sent as.
        OwnAndMissed = "own_and_missed",
        /// Its own type has a handler.
        Own = "own",
        /// It is `UNKNOWN`, and only the type that it was sent as has a handler.
        Missed = "missed",
        /// Only a handler for every event.
        CatchAll = "catch_all",
        /// The receiver has handlers, but only for other types.
        Others = "others",
        None = "none",
    }
}

/// Which handlers a receiver has, as one event sees them.
#[derive(Debug, Clone, Copy)]
pub struct Handlers {
    pub for_its_type: bool,
    /// For the type that an `UNKNOWN` event was sent as.
    pub for_its_intended_type: bool,
    pub for_every_event: bool,
    pub for_some_type: bool,
}

impl Handlers {
    pub fn routing(self) -> Routing {
        match (self.for_its_type, self.for_its_intended_type) {
            (true, true) => Routing::OwnAndMissed,
            (true, false) => Routing::Own,
            (false, true) => Routing::Missed,
            _ if self.for_every_event => Routing::CatchAll,
            _ if self.for_some_type => Routing::Others,
            _ => Routing::None,
        }
    }
}

codes! {
    /// Whether the caller is itself a handler.
    Nesting {
        None = "none",
        /// A handler of another event.
        Other = "other",
        /// A handler that holds this event, or the database's only connection or write lock.
        Blocking = "blocking",
    }
}

/// The value among `all` that a host calls `name`.
pub fn named<T: Copy>(
    all: &[T],
    as_str: fn(T) -> &'static str,
    name: &str,
) -> Result<T, ConfigurationError> {
    let known = all.iter().copied().find(|known| as_str(*known) == name);
    known.ok_or_else(|| ConfigurationError::invalid_option("the step", "one that the core has"))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Facts {
    pub store: StoreKind,
    pub database: Database,
    /// The client is a bare driver: it sends the guard with BEGIN and COMMIT, never joins a
    /// caller's transaction, and runs no callbacks after a commit.
    pub is_driver: bool,
    pub inbox: InboxMode,
    pub via: Via,
    pub nesting: Nesting,
    pub routing: Routing,
    pub event: EventKind,
    /// The event's first mark is the key that an earlier release knew it by.
    pub has_former_mark: bool,
    /// The event has a mark that it shares with copies whose keys differ.
    pub has_shared_mark: bool,
    /// Its entry was saved by a process that had a handler for its type.
    pub needs_own_handler: bool,
    /// Its entry is older than a mark lasts.
    pub has_outlived_marks: bool,
    /// True at random, for one attempt in `SWEEP_EVERY`.
    pub sweeps: bool,
}

impl Facts {
    /// A request for a typed event, with a handler and the default store.
    pub const PLAIN: Self = Self {
        store: StoreKind::Lease,
        database: Database::None,
        is_driver: false,
        inbox: InboxMode::Off,
        via: Via::Request,
        nesting: Nesting::None,
        routing: Routing::Own,
        event: EventKind::Typed,
        has_former_mark: false,
        has_shared_mark: false,
        needs_own_handler: false,
        has_outlived_marks: false,
        sweeps: false,
    };

    pub fn mark_count(self) -> u8 {
        match self.event {
            EventKind::Ping | EventKind::Damaged => 0,
            _ => 1 + u8::from(self.has_former_mark) + u8::from(self.has_shared_mark),
        }
    }

    /// Whether `mark` is `event.key`, which comes last.
    pub(super) fn is_key(self, mark: u8) -> bool {
        mark + 1 == self.mark_count()
    }

    pub(super) fn is_former(self, mark: u8) -> bool {
        mark == 0 && self.has_former_mark
    }

    /// Whether the event can have an entry in this receiver's inbox.
    pub(super) fn has_inbox(self) -> bool {
        self.inbox != InboxMode::Off && self.event != EventKind::Ping
    }

    pub(super) fn is_from_inbox(self) -> bool {
        matches!(self.via, Via::Drain | Via::Run)
    }
}
