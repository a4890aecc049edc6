//! For MySQL and MariaDB.

use super::sql::{self, Spellings};
use super::{Dialect, Errors, Operation};

pub(super) const DIALECT: Dialect = Dialect {
    name: "mysql",
    templates: |operation| SPELLINGS.expand(operation, templates(operation)),
    errors: Errors {
        missing_table: &["1146"],
        locked: &["1205"],
        // The second is MariaDB's, under innodb_snapshot_isolation.
        conflict: &["1213", "1020"],
        lost: &[],
        unfit: &[],
        fix: "a database whose tables have transactions. Run ALTER TABLE ... ENGINE=InnoDB on each \
              cashfree_webhooks table, and on those that your handlers write to",
    },
};

const SPELLINGS: Spellings = Spellings {
    now: "{now_ms}",
    expiry: "{now_ms} + {milliseconds}",
    // UNIX_TIMESTAMP of a local time is ambiguous when the clocks go back.
    now_ms: "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)",
    random: "FLOOR(RAND() * 256)",
    or_update_entry: "ON DUPLICATE KEY UPDATE",
    text: "CHAR",
    likely: "",
};

// Keys are binary, because the default collations ignore case and trailing spaces.
const CREATE: &str = "CREATE TABLE IF NOT EXISTS {marks} (
  namespace VARBINARY(64) NOT NULL,
  event_id VARBINARY(200) NOT NULL,
  token VARBINARY(200),
  expires_at BIGINT NOT NULL,
  PRIMARY KEY (namespace, event_id),
  KEY {marks}_expires_at (expires_at)
) ENGINE=InnoDB";

const CREATE_INBOX: &str = "CREATE TABLE IF NOT EXISTS {inbox} (
  namespace VARBINARY(64) NOT NULL,
  event_key VARBINARY(200) NOT NULL,
  source VARCHAR(64) NOT NULL,
  event_type VARCHAR(200) NOT NULL,
  received_at BIGINT NOT NULL,
  attempts INT NOT NULL,
  due_at BIGINT,
  token VARBINARY(200),
  delivery TEXT NOT NULL,
  body LONGTEXT NOT NULL,
  PRIMARY KEY (namespace, event_key),
  KEY {inbox}_due_at (namespace, source, due_at)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4";

const CREATE_ORDERS: &str = "CREATE TABLE IF NOT EXISTS {orders} (
  namespace VARBINARY(64) NOT NULL,
  order_id VARBINARY(200) NOT NULL,
  record LONGTEXT NOT NULL,
  PRIMARY KEY (namespace, order_id)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4";

/// A locking read of a row that is not there would lock the gap, and so other new orders too.
const LOCK_ORDER: [&str; 2] = [
    "INSERT INTO {orders} (namespace, order_id, record) VALUES ({namespace}, {key}, '')
     ON DUPLICATE KEY UPDATE record = record",
    "SELECT record AS answer FROM {orders} WHERE {the_order} FOR UPDATE",
];

const CHECK: &str = "SELECT IF(engines.transactions = 'YES', 'ok', 'unfit') AS answer
    FROM information_schema.tables AS ours JOIN information_schema.engines AS engines USING (engine)
    WHERE table_schema = DATABASE() AND table_name = '{table}'";

/// The second assignment is right whether it sees the old token or the new.
const CLAIM: &str = "INSERT INTO {marks} (namespace, event_id, token, expires_at)
    VALUES ({namespace}, {key}, {token}, {expiry})
    ON DUPLICATE KEY UPDATE token = IF(expires_at <= {now}, {token}, token),
      expires_at = IF(expires_at <= {now} OR token = {token}, {expiry}, expires_at)";

/// A locking read sees past the transaction's snapshot, and starts none for the handlers.
const ANSWER: &str = "SELECT CASE
      WHEN token IS NULL THEN 'done' WHEN token = {token} THEN 'claimed' ELSE 'busy'
    END AS answer FROM {marks} WHERE {the_mark} FOR UPDATE";

/// The variable keeps the session's own wait, from the first change until it is restored.
const SHORTEN_WAIT: &str = "SET @cashfree_webhooks_own_wait =
      coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout),
    @@session.innodb_lock_wait_timeout = 1";
const LIMIT_WAITS: &str = "SET @cashfree_webhooks_own_wait =
      coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout),
    @@session.innodb_lock_wait_timeout = CAST(least(CEILING({milliseconds} / 1000), 86400) AS UNSIGNED)";
const RESTORE_WAITS: &str = "SET @@session.innodb_lock_wait_timeout =
      CAST(coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout) AS UNSIGNED),
    @cashfree_webhooks_own_wait = NULL";

// A delete also locks the first row past its range, which could be a running handler's. So a read
// that locks nothing finds a bound among the expired rows, and the delete stops short of it.
const FIND_EXPIRED: &str = "SELECT coalesce(max(expires_at), 0) INTO @cashfree_webhooks_bound
    FROM (SELECT DISTINCT expires_at FROM {marks} WHERE expires_at <= {now}
      ORDER BY expires_at LIMIT {page}) AS expired";
const DELETE_EXPIRED: &str = "DELETE marks FROM {marks} AS marks FORCE INDEX ({marks}_expires_at)
    WHERE @cashfree_webhooks_bound > 0 AND expires_at < @cashfree_webhooks_bound";

fn templates(operation: Operation) -> &'static [&'static str] {
    use Operation as O;
    match operation {
        O::Check | O::CheckInbox | O::CheckOrders => &[CHECK],
        O::Create => &[CREATE],
        O::CreateInbox => &[CREATE_INBOX],
        O::CreateOrders => &[CREATE_ORDERS],
        O::LockOrder => &LOCK_ORDER,
        O::Claim => &[CLAIM, ANSWER],
        O::Hold => &[SHORTEN_WAIT, CLAIM, ANSWER],
        O::LimitWaits => &[LIMIT_WAITS],
        O::RestoreWaits => &[RESTORE_WAITS],
        O::Complete => &[
            "INSERT INTO {marks} (namespace, event_id, token, expires_at)
             VALUES ({namespace}, {key}, NULL, {expiry})
             ON DUPLICATE KEY UPDATE token = NULL, expires_at = {expiry}",
            FIND_EXPIRED,
            DELETE_EXPIRED,
        ],
        O::Sweep => &[FIND_EXPIRED, DELETE_EXPIRED],
        _ => sql::shared(operation),
    }
}
