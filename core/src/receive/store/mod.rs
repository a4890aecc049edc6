//! Format 1 of the durable stores: the keys, the tables, and every statement run on them.
//!
//! Python and JavaScript, old releases and new, share one store. So what is stored may never
//! change, and another layout takes another prefix and table.
//!
//! Every operation on a mark can be repeated safely, because clients resend after a lost reply.

mod mongodb;
mod mysql;
mod postgres;
mod redis;
mod schema;
mod sql;
mod sqlite;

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

const MARKS: &str = "cashfree_webhooks_v1";
const INBOX: &str = "cashfree_webhooks_inbox_v1";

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
        /// Answers `ok`, `unfit`, or `missing` (as does no answer), after which `create` runs.
        Check = "check",
        /// Runs only once it is needed, so that it takes no standing privilege.
        Create = "create",
        /// Answers `claimed`, `busy` or `done`.
        Claim = "claim",
        /// Marks the key done, and sweeps.
        Complete = "complete",
        Release = "release",
        /// Answers as `claim` would have, or not at all if the key is free.
        Look = "look",
        /// Where the server allows it, makes any commit fail until `unguard`.
        Guard = "guard",
        /// Fails if the guarded transaction was lost. The commit follows.
        Unguard = "unguard",
        /// Under a guard, does for a lone new mark what `hold` and `seal` would. Answers if it did.
        TryMark = "try_mark",
        /// A `claim` inside a transaction, which does not wait long for a rival.
        Hold = "hold",
        /// Follows `hold`, even if that failed.
        AfterHold = "after_hold",
        /// Turns a hold into a mark. With no answer, the transaction was lost.
        Seal = "seal",
        /// For D1's batches: marks the key done, and fails if it is taken.
        Mark = "mark",
        /// Deletes some expired marks. It runs outside the handlers' transaction.
        Sweep = "sweep",
        Clear = "clear",
        CheckInbox = "check_inbox",
        CreateInbox = "create_inbox",
        /// Adds an entry, or finds it there, and counts an attempt.
        Save = "save",
        /// Adds an entry that is due, or revives a dead one. It may answer `overdue`.
        Defer = "defer",
        /// Gives the `event_key` of each of the first entries that are due.
        Due = "due",
        /// If the entry is still due: counts an attempt, sets the next, and gives its row.
        Take = "take",
        /// As `take`, whatever the entry's state.
        TakeNow = "take_now",
        Forget = "forget",
        /// As `forget`, and gives a row if there was an entry.
        Discard = "discard",
        Entry = "entry",
        /// The rows from `offset`, oldest first. A dead one has no `due_at`.
        Entries = "entries",
        /// Gives `waiting`, `dead` and `oldest_ms`. An empty inbox may give no row.
        Summary = "summary",
        ClearInbox = "clear_inbox",
    }
}

/// The parameters that are text. `body` is Base64, and `delivery` is the event's, as JSON.
pub const TEXT_PARAMETERS: [&str; 7] =
    ["namespace", "key", "token", "source", "type", "body", "delivery"];
/// The parameters that are integers.
pub const INTEGER_PARAMETERS: [&str; 2] = ["milliseconds", "offset"];

/// One kind of database.
pub struct Dialect {
    pub name: &'static str,
    /// SQL in which `{name}` is a parameter, or a JSON command in which `"{name}"` is.
    pub statements: fn(Operation) -> Vec<String>,
    pub errors: Errors,
}

/// The server's codes for the errors that a store acts on. SQLite's are words of its messages.
pub struct Errors {
    pub missing_table: &'static [&'static str],
    /// A lock was not granted in time.
    pub busy: &'static [&'static str],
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
