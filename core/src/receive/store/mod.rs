//! Format 1 of the durable stores: the keys, the tables, and every statement run on them.
//!
//! Python and JavaScript, old releases and new, share one store. So what is stored may never
//! change, and another layout takes another prefix and table.
//!
//! Every operation on a mark can be repeated safely, because clients resend after a lost reply.

mod memory;
mod mongodb;
mod mysql;
mod postgres;
mod redis;
mod schema;
mod sql;
mod sqlite;

pub use memory::MemoryMarks;
pub use redis::{REDIS, REDIS_PREFIX};
pub use schema::{SCHEMA_DIALECTS, schema};

use crate::error::codes;

/// Seconds for which the memory store remembers: past Cashfree's last retry.
pub const MEMORY_RETENTION: u32 = 3600;
/// Seconds for which a durable store remembers.
pub const DURABLE_RETENTION: u32 = 7 * 86_400;
/// Fifty years, as a receiver allows. Every server's expiry can hold twice that.
pub const MAX_RETENTION: u32 = 50 * 365 * 86_400;
/// Seconds that a store waits for a lock, a connection or a reply.
pub const DEFAULT_TIMEOUT: u32 = 5;

/// Rounded up. Redis refuses an expiry of 0, and each server has a largest one.
pub(super) fn milliseconds(seconds: f64) -> i64 {
    ((seconds * 1000.0).ceil() as i64).clamp(1, 2000 * i64::from(MAX_RETENTION))
}

/// The namespace of an app that names none.
pub const DEFAULT_NAMESPACE: &str = "default";
/// With no colon, a namespace cannot run into an id; with no braces, it is no cluster hash tag.
pub const NAMESPACE_PATTERN: &str = "[A-Za-z0-9_.-]{1,64}";
/// Completes "It must be ...".
pub const NAMESPACE_RULE: &str = "1 to 64 letters, digits, dots, hyphens or underscores";

/// The most rows that one statement lists or sweeps.
pub const PAGE_SIZE: u32 = 100;
/// About one commit in this many is followed by a `sweep`, which outruns the marks that they keep.
pub const SWEEP_EVERY: u32 = 32;

/// Stands before a table's name in PostgreSQL's statements, for what `locate` answers.
pub const SCHEMA_MARKER: &str = "@schema.";
/// Starts an entry's `token` where that is a note: this, the reason, a space and the error's class.
pub(super) const NOTE_PREFIX: &str = "why ";

const MARKS: &str = "cashfree_webhooks_v1";
const INBOX: &str = "cashfree_webhooks_inbox_v1";
const ORDERS: &str = "cashfree_webhooks_orders_v1";

/// Seconds from the start of an entry's first attempts to the next. The last repeats. Each is
/// stretched by up to a quarter, at random.
const WAITS: [u32; 7] = [60, 120, 240, 480, 960, 1920, 3600];
/// An attempt on an entry of this age is its last.
const DEAD_AFTER_MS: u32 = 3 * 86_400_000;
/// How long an entry may be due before a receiver warns.
const OVERDUE_MS: u32 = 15 * 60_000;

codes! {
    /// Statements to run in order, on one connection. The result is the rows of the last that
    /// gives rows, and an answer is the first row's column `answer`.
    Operation {
        /// Answers the schema of our tables, as what replaces `SCHEMA_MARKER` from then on.
        Locate = "locate",
        /// Answers `ok`, `unfit`, or `missing` (as does no answer), after which `create` runs.
        Check = "check",
        /// Runs only once it is needed, so that it takes no standing privilege.
        Create = "create",
        /// Answers `claimed`, `busy` or `done`.
        Claim = "claim",
        /// Marks the key done, and sweeps.
        Complete = "complete",
        Release = "release",
        /// Makes a mark that is done last at least `ttl` more.
        Renew = "renew",
        RenewAndForget = "renew_and_forget",
        /// Answers as `claim` would have, or not at all if the key is free.
        Look = "look",
        /// Where the server allows it, makes any commit fail until `unguard`.
        Guard = "guard",
        /// Fails if the guarded transaction was lost. The commit follows.
        Unguard = "unguard",
        /// Under a guard, does for a lone new mark what `hold` and `seal` would. It then answers
        /// `claimed`.
        TryMark = "try_mark",
        TryMarkAndForget = "try_mark_and_forget",
        /// A `claim` inside a transaction, which does not wait long for a rival.
        Hold = "hold",
        /// Makes a statement of this transaction fail if it waits `timeout` for a lock.
        LimitWaits = "limit_waits",
        /// Undoes what the last two did to the session. A host also runs it before any rollback.
        RestoreWaits = "restore_waits",
        /// Turns a hold into a mark. With no answer, the transaction was lost.
        Seal = "seal",
        /// For D1's batches: marks the key done, and fails if it is taken.
        Mark = "mark",
        /// As `mark`, but it leaves no mark.
        RequireFree = "require_free",
        /// Deletes some expired marks. It runs outside the handlers' transaction.
        Sweep = "sweep",
        Clear = "clear",

        CheckInbox = "check_inbox",
        CreateInbox = "create_inbox",
        /// Adds an entry, or finds it there, and counts an attempt. It may answer `overdue` or
        /// `taken`. PostgreSQL's also answers `done` or `busy`, and then writes nothing.
        Save = "save",
        /// As `save`, without waiting for the disk.
        SaveUnsynced = "save_unsynced",
        /// As `save`, but the entry is due at once, and a dead one is revived.
        Defer = "defer",
        /// Gives the row of the entry that is due at `offset`, earliest first.
        Due = "due",
        /// If the entry is still due: counts an attempt, sets the next, and answers `claimed`.
        Take = "take",
        /// As `take`, whatever the entry's state. It need not answer.
        TakeNow = "take_now",
        /// Writes `note` on the entry. It answers `saved` or `dead`, or `busy` if a transaction
        /// holds the entry, or not at all if there is none.
        Explain = "explain",
        /// As `explain`, and makes the entry dead.
        Review = "review",
        Forget = "forget",
        /// As `forget`, and gives a row if there was an entry.
        Discard = "discard",
        Entry = "entry",
        /// The rows from `offset`, oldest first. A dead one has no `due_at`.
        Entries = "entries",
        /// Gives `note`, `waiting`, `dead` and `oldest_ms`, in a row for each note.
        Summary = "summary",
        ClearInbox = "clear_inbox",

        CheckOrders = "check_orders",
        CreateOrders = "create_orders",
        /// Answers the order's record, if it has one.
        ReadOrder = "read_order",
        /// As `read_order`. Until the transaction ends, a rival waits here or fails at `write_order`.
        LockOrder = "lock_order",
        /// Replaces the record `before` with `record`. A lost race is a conflict.
        WriteOrder = "write_order",
        ClearOrders = "clear_orders",
    }
}

impl Operation {
    /// The values of every other operation in an attempt depend only on its mark.
    pub fn writes_entry(self) -> bool {
        matches!(self, Self::Save | Self::SaveUnsynced | Self::Defer | Self::Explain | Self::Review)
    }

    /// The parameter that a template's `{milliseconds}` stands for. Only the methods of a store are
    /// given a period of their own.
    fn period(self) -> &'static str {
        match self {
            Self::Claim | Self::Complete => "{milliseconds}",
            Self::Hold | Self::RequireFree => "{lease}",
            Self::LimitWaits => "{timeout}",
            _ => "{ttl}",
        }
    }
}

/// Each table's name in the hosts, and the operations that check it, create it and clear it.
pub const TABLES: [(&str, [Operation; 3]); 3] = [
    ("marks", [Operation::Check, Operation::Create, Operation::Clear]),
    ("inbox", [Operation::CheckInbox, Operation::CreateInbox, Operation::ClearInbox]),
    ("orders", [Operation::CheckOrders, Operation::CreateOrders, Operation::ClearOrders]),
];

/// The parameters that are text. `key` is a mark's or an order's, and `entry` is an entry's.
/// `spare` is the key that the entry has if another source's has `entry`. `body` is Base64.
/// `delivery`, `record` and `before` are JSON.
pub const TEXT_PARAMETERS: [&str; 12] = [
    "namespace",
    "key",
    "token",
    "source",
    "entry",
    "spare",
    "type",
    "body",
    "delivery",
    "note",
    "record",
    "before",
];
/// The parameters that are integers. All but the last are milliseconds.
pub const INTEGER_PARAMETERS: [&str; 5] = ["milliseconds", "lease", "ttl", "timeout", "offset"];

/// One kind of database.
pub struct Dialect {
    pub name: &'static str,
    /// SQL in which `{name}` is a parameter, or a JSON command in which `"{name}"` is.
    templates: fn(Operation) -> Vec<String>,
    pub errors: Errors,
}

impl Dialect {
    pub fn statements(&self, operation: Operation) -> Vec<String> {
        let templates = (self.templates)(operation);
        templates.iter().map(|text| text.replace("{milliseconds}", operation.period())).collect()
    }
}

/// The server's codes for the errors that a store acts on. SQLite's are words of its messages.
pub struct Errors {
    pub missing_table: &'static [&'static str],
    /// A lock was not granted in time.
    pub locked: &'static [&'static str],
    /// The transaction lost a race, and can be run again.
    pub conflict: &'static [&'static str],
    /// `unguard` found the transaction spoilt, or gone.
    pub lost: &'static [&'static str],
    /// The server has no transactions.
    pub unfit: &'static [&'static str],
    /// What to do about that, or about the answer `unfit`. It completes "It must be ...".
    pub fix: &'static str,
}

pub const DIALECTS: [Dialect; 4] =
    [sqlite::DIALECT, postgres::DIALECT, mysql::DIALECT, mongodb::DIALECT];
