//! For SQLite 3.24 and later, and D1. Only `hold` and `seal` need a transaction around them.

use super::sql::{self, Spellings};
use super::{Dialect, Errors, Operation};

pub(super) const DIALECT: Dialect = Dialect {
    name: "sqlite",
    templates: |operation| SPELLINGS.expand(operation, templates(operation)),
    errors: Errors {
        missing_table: &["no such table: cashfree_webhooks_"],
        locked: &["database is locked"],
        conflict: &["NOT NULL constraint failed: cashfree_webhooks_orders_v1.record"],
        lost: &[],
        unfit: &[],
        fix: "",
    },
};

const SPELLINGS: Spellings = Spellings {
    now: "{now_ms}",
    expiry: "{now_ms} + {milliseconds}",
    now_ms: "CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)",
    random: "(random() & 255)",
    or_update_entry: "ON CONFLICT (namespace, event_key) DO UPDATE SET",
    text: "TEXT",
    likely: "likely",
};

// Each table's last constraint is its index: one statement cannot be left half done.
const CREATE: &str = "CREATE TABLE IF NOT EXISTS {marks} (
  namespace TEXT NOT NULL,
  event_id TEXT NOT NULL,
  token TEXT,
  expires_at INTEGER NOT NULL,
  PRIMARY KEY (namespace, event_id),
  UNIQUE (expires_at, namespace, event_id)
) WITHOUT ROWID";

const CREATE_INBOX: &str = "CREATE TABLE IF NOT EXISTS {inbox} (
  namespace TEXT NOT NULL,
  event_key TEXT NOT NULL,
  source TEXT NOT NULL,
  event_type TEXT NOT NULL,
  received_at INTEGER NOT NULL,
  attempts INTEGER NOT NULL,
  due_at INTEGER,
  token TEXT,
  delivery TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (namespace, event_key),
  UNIQUE (namespace, source, due_at, event_key)
)";

const CREATE_ORDERS: &str = "CREATE TABLE IF NOT EXISTS {orders} (
  namespace TEXT NOT NULL,
  order_id TEXT NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (namespace, order_id)
) WITHOUT ROWID";

/// D1 has no lock. If the record has changed since it was read, the null fails the whole batch.
const WRITE_ORDER: &str = "INSERT INTO {orders} (namespace, order_id, record)
    VALUES ({namespace}, {key}, {record})
    ON CONFLICT (namespace, order_id)
    DO UPDATE SET record = CASE WHEN record = {before} THEN excluded.record END";

const SWEEP: &str = "DELETE FROM {marks} WHERE (namespace, event_id) IN (
    SELECT namespace, event_id FROM {marks} WHERE expires_at <= {now}
    ORDER BY expires_at LIMIT {page}
)";

const DELETE_IF_EXPIRED: &str = "DELETE FROM {marks} WHERE {the_mark} AND expires_at <= {now}";

fn templates(operation: Operation) -> &'static [&'static str] {
    use Operation as O;
    match operation {
        O::Check | O::CheckInbox | O::CheckOrders => {
            &["SELECT 'ok' AS answer FROM sqlite_master WHERE name = '{table}'"]
        }
        O::Create => &[CREATE],
        O::CreateInbox => &[CREATE_INBOX],
        O::CreateOrders => &[CREATE_ORDERS],
        O::LockOrder => &[sql::READ_ORDER],
        O::WriteOrder => &[WRITE_ORDER],
        O::Claim | O::Hold => &[
            "INSERT INTO {marks} (namespace, event_id, token, expires_at)
             VALUES ({namespace}, {key}, {token}, {expiry})
             ON CONFLICT (namespace, event_id)
             DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at
             WHERE expires_at <= {now} OR token = excluded.token",
            "SELECT coalesce((
               SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = {token} THEN 'claimed' END
               FROM {marks} WHERE {the_mark}
             ), 'busy') AS answer",
        ],
        O::Complete => &[
            "INSERT INTO {marks} (namespace, event_id, token, expires_at)
             VALUES ({namespace}, {key}, NULL, {expiry})
             ON CONFLICT (namespace, event_id)
             DO UPDATE SET token = NULL, expires_at = excluded.expires_at",
            SWEEP,
        ],
        O::Mark => &[
            DELETE_IF_EXPIRED,
            "INSERT INTO {marks} (namespace, event_id, expires_at)
             VALUES ({namespace}, {key}, {expiry})",
        ],
        O::RequireFree => &[
            DELETE_IF_EXPIRED,
            "INSERT INTO {marks} (namespace, event_id, token, expires_at)
             VALUES ({namespace}, {key}, {token}, {expiry})",
            "DELETE FROM {marks} WHERE {the_mark}",
        ],
        O::Sweep => &[SWEEP],
        _ => sql::shared(operation),
    }
}
