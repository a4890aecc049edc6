//! Format 1 of the durable stores: the keys, the table, and every statement run on them.
//!
//! Python and JavaScript, old releases and new, share one store. So what is stored may never
//! change, and another layout takes another prefix and table.
//!
//! Every operation can be repeated safely, because clients resend after a lost reply.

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

/// A Redis key is this, the namespace, a colon and the event's id.
pub const REDIS_PREFIX: &str = "cashfree-webhooks:1:";

/// Lua by operation. `KEYS[1]` is the key, `ARGV[1]` the token, and `ARGV[2]` milliseconds.
pub const REDIS: [(&str, &str); 3] = [
    (
        "claim",
        "local held = redis.call('GET', KEYS[1])
         local mine = 'claimed:' .. ARGV[1]
         if held == 'done' then return 'done' end
         if held and held ~= mine then return 'busy' end
         redis.call('SET', KEYS[1], mine, 'PX', ARGV[2])
         return 'claimed'",
    ),
    ("complete", "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[2])"),
    (
        "release",
        "if redis.call('GET', KEYS[1]) == 'claimed:' .. ARGV[1] then
           redis.call('DEL', KEYS[1])
         end",
    ),
];

/// One database's SQL. `{now}` is its clock, and any other name in braces is a parameter.
pub struct Dialect {
    /// The expression for `{now}`.
    pub now: &'static str,
    /// Statements by operation, to run in order. The last of `claim` selects the answer.
    /// `create` runs only once the table is found missing, so it needs no standing privilege.
    /// `complete` also deletes up to 100 expired rows, which outruns the one row that it keeps.
    pub operations: [(&'static str, &'static [&'static str]); 4],
}

const RELEASE: &str = "DELETE FROM cashfree_webhooks_v1
    WHERE namespace = {namespace} AND event_id = {key} AND token = {token}";

/// For SQLite 3.24 and later, and D1. No operation needs a transaction around it.
pub const SQLITE: Dialect = Dialect {
    now: "CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)",
    operations: [
        (
            "create",
            // The constraint is the index on expiry: one statement cannot be left half done.
            &["CREATE TABLE IF NOT EXISTS cashfree_webhooks_v1 (
                 namespace TEXT NOT NULL,
                 event_id TEXT NOT NULL,
                 token TEXT,
                 expires_at INTEGER NOT NULL,
                 PRIMARY KEY (namespace, event_id),
                 UNIQUE (expires_at, namespace, event_id)
               ) WITHOUT ROWID"],
        ),
        (
            "claim",
            &[
                "INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at)
                 VALUES ({namespace}, {key}, {token}, {now} + {milliseconds})
                 ON CONFLICT (namespace, event_id)
                 DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at
                 WHERE expires_at <= {now} OR token = excluded.token",
                "SELECT coalesce((
                   SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = {token} THEN 'claimed' END
                   FROM cashfree_webhooks_v1 WHERE namespace = {namespace} AND event_id = {key}
                 ), 'busy') AS answer",
            ],
        ),
        (
            "complete",
            &[
                "INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at)
                 VALUES ({namespace}, {key}, NULL, {now} + {milliseconds})
                 ON CONFLICT (namespace, event_id)
                 DO UPDATE SET token = NULL, expires_at = excluded.expires_at",
                "DELETE FROM cashfree_webhooks_v1 WHERE (namespace, event_id) IN (
                   SELECT namespace, event_id FROM cashfree_webhooks_v1
                   WHERE expires_at <= {now} ORDER BY expires_at LIMIT 100
                 )",
            ],
        ),
        ("release", &[RELEASE]),
    ],
};

/// For PostgreSQL. Each operation is one statement, so it suits any pooler.
pub const POSTGRES: Dialect = Dialect {
    // `now()` stands still in a transaction, and `clock_timestamp()` cannot use the index.
    now: "statement_timestamp()",
    operations: [
        (
            "create",
            // IF NOT EXISTS fails when two sessions race; the loser gets one of these errors.
            &[r#"DO $$ BEGIN
                   CREATE TABLE cashfree_webhooks_v1 (
                     namespace text COLLATE "C" NOT NULL,
                     event_id text COLLATE "C" NOT NULL,
                     token text,
                     expires_at timestamptz NOT NULL,
                     PRIMARY KEY (namespace, event_id)
                   );
                   CREATE INDEX cashfree_webhooks_v1_expires_at ON cashfree_webhooks_v1 (expires_at);
                 EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL;
                 END $$"#],
        ),
        (
            "claim",
            // Reading first means that a duplicate writes nothing and locks nothing.
            &["WITH held AS (
                 SELECT token FROM cashfree_webhooks_v1
                 WHERE namespace = {namespace} AND event_id = {key}
                   AND expires_at > {now} AND token IS DISTINCT FROM {token}
               ), taken AS (
                 INSERT INTO cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at)
                 SELECT {namespace}, {key}, {token}, {now} + {milliseconds} * interval '1 ms'
                 WHERE NOT EXISTS (SELECT FROM held)
                 ON CONFLICT (namespace, event_id)
                 DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at
                 WHERE entry.expires_at <= {now} OR entry.token = excluded.token
                 RETURNING 1
               )
               SELECT CASE
                 WHEN EXISTS (SELECT FROM taken) THEN 'claimed'
                 WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done'
                 ELSE 'busy'
               END AS answer"],
        ),
        (
            "complete",
            // The sweep follows the mark and waits for no lock, so two of these cannot deadlock.
            &["WITH marked AS (
                 INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at)
                 VALUES ({namespace}, {key}, NULL, {now} + {milliseconds} * interval '1 ms')
                 ON CONFLICT (namespace, event_id)
                 DO UPDATE SET token = NULL, expires_at = excluded.expires_at
                 RETURNING 1
               )
               DELETE FROM cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (
                 SELECT ctid FROM cashfree_webhooks_v1
                 WHERE EXISTS (SELECT FROM marked) AND expires_at <= {now}
                   AND NOT (namespace = {namespace} AND event_id = {key})
                 ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED
               ))"],
        ),
        ("release", &[RELEASE]),
    ],
};
