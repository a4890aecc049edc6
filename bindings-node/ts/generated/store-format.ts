// Generated from the core by `make generate`. Do not edit.

export const MEMORY_RETENTION = 3600;
export const DURABLE_RETENTION = 604800;
export const MAX_RETENTION = 1576800000;
export const DEFAULT_TIMEOUT = 5;
export const DEFAULT_NAMESPACE = "default";
export const NAMESPACE_PATTERN = "[A-Za-z0-9_.-]{1,64}";
export const NAMESPACE_RULE = "1 to 64 letters, digits, dots, hyphens or underscores";
export const REDIS_PREFIX = "cashfree-webhooks:1:";

export const REDIS = {
    "claim": "local held = redis.call('GET', KEYS[1]) local mine = 'claimed:' .. ARGV[1] if held == 'done' then return 'done' end if held and held ~= mine then return 'busy' end redis.call('SET', KEYS[1], mine, 'PX', ARGV[2]) return 'claimed'",
    "complete": "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[2])",
    "release": "if redis.call('GET', KEYS[1]) == 'claimed:' .. ARGV[1] then redis.call('DEL', KEYS[1]) end",
} as const;

export const SQLITE = {
    "create": [
        ["CREATE TABLE IF NOT EXISTS cashfree_webhooks_v1 (namespace TEXT NOT NULL, event_id TEXT NOT NULL, token TEXT, expires_at INTEGER NOT NULL, PRIMARY KEY (namespace, event_id), UNIQUE (expires_at, namespace, event_id)) WITHOUT ROWID", []],
    ],
    "claim": [
        ["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (?, ?, ?, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ?) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) OR token = excluded.token", ["namespace", "key", "token", "milliseconds"]],
        ["SELECT coalesce((SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ? THEN 'claimed' END FROM cashfree_webhooks_v1 WHERE namespace = ? AND event_id = ?), 'busy') AS answer", ["token", "namespace", "key"]],
    ],
    "complete": [
        ["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (?, ?, NULL, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ?) ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at", ["namespace", "key", "milliseconds"]],
        ["DELETE FROM cashfree_webhooks_v1 WHERE (namespace, event_id) IN (SELECT namespace, event_id FROM cashfree_webhooks_v1 WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY expires_at LIMIT 100)", []],
    ],
    "release": [
        ["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ? AND event_id = ? AND token = ?", ["namespace", "key", "token"]],
    ],
} as const;

export const POSTGRES = {
    "create": [
        ["DO $$ BEGIN CREATE TABLE cashfree_webhooks_v1 (namespace text COLLATE \"C\" NOT NULL, event_id text COLLATE \"C\" NOT NULL, token text, expires_at timestamptz NOT NULL, PRIMARY KEY (namespace, event_id)); CREATE INDEX cashfree_webhooks_v1_expires_at ON cashfree_webhooks_v1 (expires_at); EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$", []],
    ],
    "claim": [
        ["WITH held AS (SELECT token FROM cashfree_webhooks_v1 WHERE namespace = $1 AND event_id = $2 AND expires_at > statement_timestamp() AND token IS DISTINCT FROM $3), taken AS (INSERT INTO cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT $4, $5, $6, statement_timestamp() + $7 * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer", ["namespace", "key", "token", "namespace", "key", "token", "milliseconds"]],
    ],
    "complete": [
        ["WITH marked AS (INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES ($1, $2, NULL, statement_timestamp() + $3 * interval '1 ms') ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at RETURNING 1) DELETE FROM cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM cashfree_webhooks_v1 WHERE EXISTS (SELECT FROM marked) AND expires_at <= statement_timestamp() AND NOT (namespace = $4 AND event_id = $5) ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))", ["namespace", "key", "milliseconds", "namespace", "key"]],
    ],
    "release": [
        ["DELETE FROM cashfree_webhooks_v1 WHERE namespace = $1 AND event_id = $2 AND token = $3", ["namespace", "key", "token"]],
    ],
} as const;
