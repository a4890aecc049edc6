//! The SQL that the three dialects share.
//!
//! No statement has a `%`, a `?` or a `::`, each of which some client takes for a parameter.

use super::{
    DEAD_AFTER_MS, INBOX, MARKS, NOTE_PREFIX, ORDERS, OVERDUE_MS, Operation, PAGE_SIZE, WAITS,
};

/// A dialect's own spellings, each of which replaces its name in braces.
pub(super) struct Spellings {
    /// The clock, in the type of `expires_at`.
    pub now: &'static str,
    /// That, plus the parameter `milliseconds`.
    pub expiry: &'static str,
    /// The clock, in epoch milliseconds.
    pub now_ms: &'static str,
    /// A random integer from 0 to 255.
    pub random: &'static str,
    /// Turns the insert of an entry into an update, if it is there. Assignments follow.
    pub or_update_entry: &'static str,
    /// The type to cast a key to, to read it as text.
    pub text: &'static str,
    /// The function that tells the planner that a condition fits most rows, if it needs telling.
    pub likely: &'static str,
}

const THE_MARK: &str = "namespace = {namespace} AND event_id = {key}";
const THE_ORDER: &str = "namespace = {namespace} AND order_id = {key}";
const OUR_ENTRIES: &str = "namespace = {namespace} AND source = {source}";
/// `likely`, `lower` and `+ 0` keep a planner to the primary key, where the index on `due_at` would
/// have it walk the whole backlog.
const THE_ENTRY: &str = "{likely}(namespace = {namespace})
    AND event_key IN ({entry}, {spare}) AND lower(source) = {source}";
const IS_DUE: &str = "due_at + 0 <= {now_ms}";
const IS_OVERDUE: &str =
    "EXISTS (SELECT 1 FROM {inbox} WHERE {our_entries} AND due_at < {now_ms} - {overdue})";

/// An entry that was never tried has only ever been answered `stored`.
const NOTE: &str = "CASE WHEN substr(token, 1, 4) = '{why}' THEN CAST(token AS {text})
    WHEN attempts = 0 THEN '{why}stored' END AS note";

const SELECT_ENTRY: &str = "SELECT CAST(event_key AS {text}) AS event_key, event_type, body,
    delivery, attempts, received_at, due_at, {note_column} FROM {inbox}";

const INTO_INBOX: &str = "INTO {inbox}
    (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at)";
const NEW_ENTRY: &str = "{namespace}, {entry}, {source}, {type}, {body}, {delivery}, {now_ms}";
const FIRST_ATTEMPT: &str = "1, {now_ms} + (1000 + {random}) * {first_wait}";

const NEXT_DUE: &str = "CASE WHEN {inbox}.received_at > {now_ms} - {dead_after}
    THEN {now_ms} + (1000 + {random}) * CASE {inbox}.attempts {waits} END END";
/// `due_at` comes first, because MySQL would give it the new value of `attempts`.
const COUNT_ATTEMPT: &str = "due_at = {next_due}, attempts = {inbox}.attempts + 1";

const AFTER_SAVING: &str = "SELECT CASE
      WHEN EXISTS (SELECT 1 FROM {inbox}
        WHERE namespace = {namespace} AND event_key = {entry} AND source <> {source}) THEN 'taken'
      WHEN {is_overdue} THEN 'overdue' ELSE 'saved'
    END AS answer";
const AFTER_EXPLAINING: &str = "SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END
    AS answer FROM {inbox} WHERE {the_entry}";

pub(super) const READ_ORDER: &str = "SELECT record AS answer FROM {orders} WHERE {the_order}";

pub(super) const RENEW: &str = "UPDATE {marks} SET expires_at = {expiry}
    WHERE {the_mark} AND token IS NULL AND expires_at < {expiry}";

/// The statements of the operations that a dialect does not have its own for.
pub(super) fn shared(operation: Operation) -> &'static [&'static str] {
    use Operation as O;
    match operation {
        O::Release => &["DELETE FROM {marks} WHERE {the_mark} AND token = {token}"],
        O::Renew => &[RENEW],
        O::Look => &["SELECT CASE
              WHEN token IS NULL THEN 'done' WHEN token = {token} THEN 'claimed' ELSE 'busy'
            END AS answer FROM {marks} WHERE {the_mark} AND expires_at > {now}"],
        O::Seal => &[
            "SELECT 'done' AS answer FROM {marks} WHERE {the_mark} AND token = {token}",
            "UPDATE {marks} SET token = NULL, expires_at = {expiry}
             WHERE {the_mark} AND token = {token}",
        ],
        O::Clear => &["DELETE FROM {marks} WHERE namespace = {namespace}"],
        O::Save => &[
            "INSERT {into_inbox} VALUES ({new_entry}, {first_attempt}) {or_update_entry}
             due_at = CASE WHEN {inbox}.source = {source} THEN {next_due} ELSE {inbox}.due_at END,
             attempts = {inbox}.attempts + ({inbox}.source = {source})",
            AFTER_SAVING,
        ],
        O::Defer => &[
            "INSERT {into_inbox} VALUES ({new_entry}, 0, {now_ms}) {or_update_entry}
             due_at = coalesce({inbox}.due_at, CASE WHEN {inbox}.source = {source} THEN {now_ms} END)",
            AFTER_SAVING,
        ],
        O::Due => &["{select_entry} WHERE {our_entries} AND due_at <= {now_ms}
            ORDER BY due_at LIMIT 1 OFFSET {offset}"],
        // The token tells the one worker whose update took effect.
        O::Take => &[
            "UPDATE {inbox} SET token = {token}, {count_attempt} WHERE {the_entry} AND {is_due}",
            "SELECT 'claimed' AS answer FROM {inbox} WHERE {the_entry} AND token = {token}",
        ],
        O::TakeNow => &["UPDATE {inbox} SET {count_attempt} WHERE {the_entry}"],
        O::Explain => &["UPDATE {inbox} SET token = {note} WHERE {the_entry}", AFTER_EXPLAINING],
        O::Review => {
            &["UPDATE {inbox} SET token = {note}, due_at = NULL WHERE {the_entry}", AFTER_EXPLAINING]
        }
        O::Forget => &["DELETE FROM {inbox} WHERE {the_entry}"],
        O::Discard => &[
            "SELECT 'done' AS answer FROM {inbox} WHERE {the_entry}",
            "DELETE FROM {inbox} WHERE {the_entry}",
        ],
        O::Entry => &["{select_entry} WHERE {the_entry}"],
        O::Entries => &["{select_entry} WHERE {our_entries}
            ORDER BY received_at, {inbox}.event_key LIMIT {page} OFFSET {offset}"],
        O::Summary => &["SELECT {note_column}, count(due_at) AS waiting,
            count(*) - count(due_at) AS dead, {now_ms} - min(received_at) AS oldest_ms
            FROM {inbox} WHERE {our_entries} GROUP BY 1"],
        O::ClearInbox => &["DELETE FROM {inbox} WHERE {our_entries}"],
        O::ReadOrder => &[READ_ORDER],
        O::WriteOrder => &["UPDATE {orders} SET record = {record} WHERE {the_order}"],
        O::ClearOrders => &["DELETE FROM {orders} WHERE namespace = {namespace}"],
        _ => &[],
    }
}

impl Spellings {
    /// Leaves only parameters in braces. `{table}` is the one that the operation checks or creates.
    pub fn expand(&self, operation: Operation, templates: &[&str]) -> Vec<String> {
        let [first_wait, .., last_wait] = WAITS;
        let doubling = WAITS.iter().take_while(|wait| **wait < last_wait).enumerate();
        let waits: Vec<_> =
            doubling.map(|(made, wait)| format!("WHEN {made} THEN {wait}")).collect();
        let table = match operation {
            Operation::CheckInbox | Operation::CreateInbox => INBOX,
            Operation::CheckOrders | Operation::CreateOrders => ORDERS,
            _ => MARKS,
        };
        // Each may use those after it.
        let words: &[(&str, &str)] = &[
            ("{select_entry}", SELECT_ENTRY),
            ("{note_column}", NOTE),
            ("{into_inbox}", INTO_INBOX),
            ("{new_entry}", NEW_ENTRY),
            ("{first_attempt}", FIRST_ATTEMPT),
            ("{count_attempt}", COUNT_ATTEMPT),
            ("{next_due}", NEXT_DUE),
            ("{is_due}", IS_DUE),
            ("{is_overdue}", IS_OVERDUE),
            ("{or_update_entry}", self.or_update_entry),
            ("{the_mark}", THE_MARK),
            ("{the_entry}", THE_ENTRY),
            ("{the_order}", THE_ORDER),
            ("{our_entries}", OUR_ENTRIES),
            ("{expiry}", self.expiry),
            ("{now}", self.now),
            ("{now_ms}", self.now_ms),
            ("{random}", self.random),
            ("{text}", self.text),
            ("{likely}", self.likely),
            ("{table}", table),
            ("{why}", NOTE_PREFIX),
            ("{marks}", MARKS),
            ("{inbox}", INBOX),
            ("{orders}", ORDERS),
            ("{waits}", &format!("{} ELSE {last_wait}", waits.join(" "))),
            ("{first_wait}", &first_wait.to_string()),
            ("{dead_after}", &DEAD_AFTER_MS.to_string()),
            ("{overdue}", &OVERDUE_MS.to_string()),
            ("{page}", &PAGE_SIZE.to_string()),
        ];
        let expand = |template: &&str| {
            words.iter().fold((*template).to_owned(), |sql, (name, word)| sql.replace(name, word))
        };
        templates.iter().map(expand).collect()
    }
}
