// Generated from the core by `make generate`. Do not edit.

export const MEMORY_RETENTION = 3600;
export const DURABLE_RETENTION = 604800;
export const MAX_RETENTION = 1576800000;
export const DEFAULT_TIMEOUT = 5;
export const DEFAULT_NAMESPACE = "default";
export const NAMESPACE_PATTERN = "[A-Za-z0-9_.-]{1,64}";
export const NAMESPACE_RULE = "1 to 64 letters, digits, dots, hyphens or underscores";
export const REDIS_PREFIX = "cashfree-webhooks:1:";
export const PAGE_SIZE = 100;
export const SWEEP_EVERY = 32;
export const SCHEMA_MARKER = "@schema.";
export const SOURCES = ["payments", "partner", "payouts", "secure_id", "ppi", "baas", "partner_legacy", "payouts_v1", "auto_collect", "global_collections", "subscriptions_v1", "payments_legacy", "secure_id_legacy"];

export const REDIS = {
    "claim": "local held = redis.call('GET', KEYS[1]) local mine = 'claimed:' .. ARGV[1] if held == 'done' then return 'done' end if held and held ~= mine then return 'busy' end redis.call('SET', KEYS[1], mine, 'PX', ARGV[2]) return 'claimed'",
    "complete": "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[2])",
    "release": "if redis.call('GET', KEYS[1]) == 'claimed:' .. ARGV[1] then redis.call('DEL', KEYS[1]) end",
} as const;

export const TABLES = {
    "marks": {"check": "check", "create": "create", "clear": "clear"},
    "inbox": {"check": "check_inbox", "create": "create_inbox", "clear": "clear_inbox"},
    "orders": {"check": "check_orders", "create": "create_orders", "clear": "clear_orders"},
} as const;

export type Operation = "locate" | "check" | "create" | "claim" | "complete" | "release" | "renew" | "renew_and_forget" | "look" | "guard" | "unguard" | "try_mark" | "try_mark_and_forget" | "hold" | "limit_waits" | "restore_waits" | "seal" | "mark" | "require_free" | "sweep" | "clear" | "check_inbox" | "create_inbox" | "save" | "save_unsynced" | "defer" | "due" | "take" | "take_now" | "explain" | "review" | "forget" | "discard" | "entry" | "entries" | "summary" | "clear_inbox" | "check_orders" | "create_orders" | "read_order" | "lock_order" | "write_order" | "clear_orders";
export type Parameter = "namespace" | "key" | "token" | "source" | "entry" | "spare" | "type" | "body" | "delivery" | "note" | "record" | "before" | "milliseconds" | "lease" | "ttl" | "timeout" | "offset";
export type Trouble = "missing_table" | "locked" | "conflict" | "lost" | "unfit";
export type Statement = readonly [around: readonly string[], parameters: readonly Parameter[], givesRows: boolean];

export interface Dialect {
  readonly name: "sqlite" | "postgres" | "mysql" | "mongodb";
  readonly fix: string;
  readonly errors: Readonly<Record<string, Trouble>>;
  readonly operations: Readonly<Record<Operation, readonly Statement[]>>;
}

export const SQLITE: Dialect = {
  name: "sqlite",
  fix: "",
  errors: {"no such table: cashfree_webhooks_": "missing_table", "database is locked": "locked", "NOT NULL constraint failed: cashfree_webhooks_orders_v1.record": "conflict"},
  operations: {
    "locate": [
    ],
    "check": [
        [["SELECT 'ok' AS answer FROM sqlite_master WHERE name = 'cashfree_webhooks_v1'"], [], true],
    ],
    "create": [
        [["CREATE TABLE IF NOT EXISTS cashfree_webhooks_v1 (namespace TEXT NOT NULL, event_id TEXT NOT NULL, token TEXT, expires_at INTEGER NOT NULL, PRIMARY KEY (namespace, event_id), UNIQUE (expires_at, namespace, event_id)) WITHOUT ROWID"], [], false],
    ],
    "claim": [
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ") ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) OR token = excluded.token"], ["namespace", "key", "token", "milliseconds"], false],
        [["SELECT coalesce((SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' END FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", "), 'busy') AS answer"], ["token", "namespace", "key"], true],
    ],
    "complete": [
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", NULL, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ") ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at"], ["namespace", "key", "milliseconds"], false],
        [["DELETE FROM cashfree_webhooks_v1 WHERE (namespace, event_id) IN (SELECT namespace, event_id FROM cashfree_webhooks_v1 WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY expires_at LIMIT 100)"], [], false],
    ],
    "release": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], false],
    ],
    "renew": [
        [["UPDATE cashfree_webhooks_v1 SET expires_at = CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", " WHERE namespace = ", " AND event_id = ", " AND token IS NULL AND expires_at < CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ""], ["ttl", "namespace", "key", "ttl"], false],
    ],
    "renew_and_forget": [
    ],
    "look": [
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["token", "namespace", "key"], true],
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "try_mark_and_forget": [
    ],
    "hold": [
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ") ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) OR token = excluded.token"], ["namespace", "key", "token", "lease"], false],
        [["SELECT coalesce((SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' END FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", "), 'busy') AS answer"], ["token", "namespace", "key"], true],
    ],
    "limit_waits": [
    ],
    "restore_waits": [
    ],
    "seal": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], true],
        [["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", " WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["ttl", "namespace", "key", "token"], false],
    ],
    "mark": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["namespace", "key"], false],
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, expires_at) VALUES (", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ")"], ["namespace", "key", "ttl"], false],
    ],
    "require_free": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["namespace", "key"], false],
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ")"], ["namespace", "key", "token", "lease"], false],
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", ""], ["namespace", "key"], false],
    ],
    "sweep": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE (namespace, event_id) IN (SELECT namespace, event_id FROM cashfree_webhooks_v1 WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY expires_at LIMIT 100)"], [], false],
    ],
    "clear": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", ""], ["namespace"], false],
    ],
    "check_inbox": [
        [["SELECT 'ok' AS answer FROM sqlite_master WHERE name = 'cashfree_webhooks_inbox_v1'"], [], true],
    ],
    "create_inbox": [
        [["CREATE TABLE IF NOT EXISTS cashfree_webhooks_inbox_v1 (namespace TEXT NOT NULL, event_key TEXT NOT NULL, source TEXT NOT NULL, event_type TEXT NOT NULL, received_at INTEGER NOT NULL, attempts INTEGER NOT NULL, due_at INTEGER, token TEXT, delivery TEXT NOT NULL, body TEXT NOT NULL, PRIMARY KEY (namespace, event_key), UNIQUE (namespace, source, due_at, event_key))"], [], false],
    ],
    "save": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER), 1, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * 60) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END ELSE cashfree_webhooks_inbox_v1.due_at END, attempts = cashfree_webhooks_inbox_v1.attempts + (cashfree_webhooks_inbox_v1.source = ", ")"], ["namespace", "entry", "source", "type", "body", "delivery", "source", "source"], false],
        [["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], true],
    ],
    "save_unsynced": [
    ],
    "defer": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER), 0, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) END)"], ["namespace", "entry", "source", "type", "body", "delivery", "source"], false],
        [["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], true],
    ],
    "due": [
        [["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY due_at LIMIT 1 OFFSET ", ""], ["namespace", "source", "offset"], true],
    ],
    "take": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND due_at + 0 <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["token", "namespace", "entry", "spare", "source"], false],
        [["SELECT 'claimed' AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND token = ", ""], ["namespace", "entry", "spare", "source", "token"], true],
    ],
    "take_now": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], false],
    ],
    "explain": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", " WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], false],
        [["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
    ],
    "review": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = NULL WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], false],
        [["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
    ],
    "forget": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], false],
    ],
    "discard": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], false],
    ],
    "entry": [
        [["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
    ],
    "entries": [
        [["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET ", ""], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["SELECT CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note, count(due_at) AS waiting, count(*) - count(due_at) AS dead, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " GROUP BY 1"], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", ""], ["namespace", "source"], false],
    ],
    "check_orders": [
        [["SELECT 'ok' AS answer FROM sqlite_master WHERE name = 'cashfree_webhooks_orders_v1'"], [], true],
    ],
    "create_orders": [
        [["CREATE TABLE IF NOT EXISTS cashfree_webhooks_orders_v1 (namespace TEXT NOT NULL, order_id TEXT NOT NULL, record TEXT NOT NULL, PRIMARY KEY (namespace, order_id)) WITHOUT ROWID"], [], false],
    ],
    "read_order": [
        [["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", ""], ["namespace", "key"], true],
    ],
    "lock_order": [
        [["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", ""], ["namespace", "key"], true],
    ],
    "write_order": [
        [["INSERT INTO cashfree_webhooks_orders_v1 (namespace, order_id, record) VALUES (", ", ", ", ", ") ON CONFLICT (namespace, order_id) DO UPDATE SET record = CASE WHEN record = ", " THEN excluded.record END"], ["namespace", "key", "record", "before"], false],
    ],
    "clear_orders": [
        [["DELETE FROM cashfree_webhooks_orders_v1 WHERE namespace = ", ""], ["namespace"], false],
    ],
  },
};

export const POSTGRES: Dialect = {
  name: "postgres",
  fix: "",
  errors: {"42P01": "missing_table", "55P03": "locked", "40001": "conflict", "40P01": "conflict", "25P02": "lost", "34000": "lost"},
  operations: {
    "locate": [
        [["WITH usual AS (SELECT replace(btrim(entry, ' \"'), chr(36) || 'user', current_user) AS name, place FROM pg_settings, unnest(string_to_array(reset_val, ',')) WITH ORDINALITY AS path (entry, place) WHERE pg_settings.name = 'search_path'), choices AS (SELECT nspname, place AS usual_place, array_position(current_schemas(false), nspname) AS place, has_schema_privilege(schemas.oid, 'CREATE') AS can_create, EXISTS (SELECT FROM pg_class WHERE relnamespace = schemas.oid AND relname = 'cashfree_webhooks_v1') AS has_marks FROM pg_namespace AS schemas LEFT JOIN usual ON nspname = usual.name WHERE has_schema_privilege(schemas.oid, 'USAGE')) SELECT CASE WHEN nspname !~ '[^A-Za-z0-9_ .-]' THEN quote_ident(nspname) || '.' END AS answer FROM choices WHERE coalesce(usual_place, place) IS NOT NULL ORDER BY has_marks DESC, has_marks AND place IS NULL, CASE WHEN has_marks OR can_create THEN usual_place END, place LIMIT 1"], [], true],
    ],
    "check": [
        [["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('@schema.cashfree_webhooks_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], true],
    ],
    "create": [
        [["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_v1')); IF to_regclass('@schema.cashfree_webhooks_v1') IS NULL THEN CREATE TABLE @schema.cashfree_webhooks_v1 (namespace text COLLATE \"C\" NOT NULL, event_id text COLLATE \"C\" NOT NULL, token text, expires_at timestamptz NOT NULL, PRIMARY KEY (namespace, event_id)); CREATE INDEX cashfree_webhooks_v1_expires_at ON @schema.cashfree_webhooks_v1 (expires_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON @schema.cashfree_webhooks_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], false],
    ],
    "claim": [
        [["WITH held AS (SELECT token FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO @schema.cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "milliseconds"], true],
    ],
    "complete": [
        [["WITH marked AS (INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (CAST(", " AS text), CAST(", " AS text), NULL, statement_timestamp() + CAST(", " AS bigint) * interval '1 ms') ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at RETURNING 1) DELETE FROM @schema.cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM @schema.cashfree_webhooks_v1 WHERE EXISTS (SELECT FROM marked) AND expires_at <= statement_timestamp() AND NOT (namespace = CAST(", " AS text) AND event_id = CAST(", " AS text)) ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], ["namespace", "key", "milliseconds", "namespace", "key"], false],
    ],
    "release": [
        [["DELETE FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text)"], ["namespace", "key", "token"], false],
    ],
    "renew": [
        [["UPDATE @schema.cashfree_webhooks_v1 SET expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at < statement_timestamp() + CAST(", " AS bigint) * interval '1 ms'"], ["ttl", "namespace", "key", "ttl"], false],
    ],
    "renew_and_forget": [
        [["WITH renewed AS (UPDATE @schema.cashfree_webhooks_v1 SET expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at < statement_timestamp() + CAST(", " AS bigint) * interval '1 ms') DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["ttl", "namespace", "key", "ttl", "namespace", "entry", "spare", "source"], false],
    ],
    "look": [
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = CAST(", " AS text) THEN 'claimed' ELSE 'busy' END AS answer FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp()"], ["token", "namespace", "key"], true],
    ],
    "guard": [
        [["DECLARE cashfree_webhooks_guard CURSOR WITH HOLD FOR SELECT current_setting('a webhook handler must not commit')"], [], false],
    ],
    "unguard": [
        [["CLOSE cashfree_webhooks_guard"], [], false],
    ],
    "try_mark": [
        [["INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT DO NOTHING RETURNING 'claimed' AS answer"], ["namespace", "key", "ttl", "namespace", "key"], true],
    ],
    "try_mark_and_forget": [
        [["WITH marked AS (INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT DO NOTHING RETURNING 'claimed' AS answer), forgotten AS (DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) AND EXISTS (SELECT FROM marked)) SELECT answer FROM marked"], ["namespace", "key", "ttl", "namespace", "key", "namespace", "entry", "spare", "source"], true],
    ],
    "hold": [
        [["WITH held AS (SELECT token FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO @schema.cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) AND pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "lease", "namespace", "key"], true],
    ],
    "limit_waits": [
        [["SELECT 1 AS unused WHERE set_config('lock_timeout', least(CAST(", " AS bigint), 86400000) || 'ms', true) IS NULL"], ["timeout"], true],
    ],
    "restore_waits": [
    ],
    "seal": [
        [["UPDATE @schema.cashfree_webhooks_v1 SET token = NULL, expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text) RETURNING 'done' AS answer"], ["ttl", "namespace", "key", "token"], true],
    ],
    "mark": [
    ],
    "require_free": [
    ],
    "sweep": [
        [["DELETE FROM @schema.cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM @schema.cashfree_webhooks_v1 WHERE expires_at <= statement_timestamp() ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], [], false],
    ],
    "clear": [
        [["DELETE FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], false],
    ],
    "check_inbox": [
        [["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('@schema.cashfree_webhooks_inbox_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], true],
    ],
    "create_inbox": [
        [["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_inbox_v1')); IF to_regclass('@schema.cashfree_webhooks_inbox_v1') IS NULL THEN CREATE TABLE @schema.cashfree_webhooks_inbox_v1 (namespace text COLLATE \"C\" NOT NULL, event_key text COLLATE \"C\" NOT NULL, source text NOT NULL, event_type text NOT NULL, received_at bigint NOT NULL, attempts integer NOT NULL, due_at bigint, token text, delivery text NOT NULL, body text NOT NULL, PRIMARY KEY (namespace, event_key)); CREATE INDEX cashfree_webhooks_inbox_v1_due_at ON @schema.cashfree_webhooks_inbox_v1 (namespace, source, due_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON @schema.cashfree_webhooks_inbox_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], false],
    ],
    "save": [
        [["WITH turn AS (SELECT CASE WHEN EXISTS (SELECT FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at > statement_timestamp()) THEN 'done' WHEN NOT pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) THEN 'busy' END AS obstacle, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) AS clock), saved AS (INSERT INTO @schema.cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), clock, 1, clock + (1000 + CAST(random() * 255 AS integer)) * 60 FROM turn WHERE obstacle IS NULL ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > excluded.received_at - 259200000 THEN excluded.received_at + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE cashfree_webhooks_inbox_v1.source = excluded.source RETURNING 1) SELECT coalesce(obstacle, CASE WHEN NOT EXISTS (SELECT FROM saved) THEN 'taken' WHEN EXISTS (SELECT 1 FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < clock - 900000) THEN 'overdue' ELSE 'saved' END) AS answer FROM turn"], ["namespace", "key", "namespace", "key", "namespace", "entry", "source", "type", "body", "delivery", "namespace", "source"], true],
    ],
    "save_unsynced": [
        [["WITH turn AS (SELECT CASE WHEN EXISTS (SELECT FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at > statement_timestamp()) THEN 'done' WHEN NOT pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) THEN 'busy' END AS obstacle, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) AS clock, set_config('synchronous_commit', 'off', true)), saved AS (INSERT INTO @schema.cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), clock, 1, clock + (1000 + CAST(random() * 255 AS integer)) * 60 FROM turn WHERE obstacle IS NULL ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > excluded.received_at - 259200000 THEN excluded.received_at + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE cashfree_webhooks_inbox_v1.source = excluded.source RETURNING 1) SELECT coalesce(obstacle, CASE WHEN NOT EXISTS (SELECT FROM saved) THEN 'taken' WHEN EXISTS (SELECT 1 FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < clock - 900000) THEN 'overdue' ELSE 'saved' END) AS answer FROM turn"], ["namespace", "key", "namespace", "key", "namespace", "entry", "source", "type", "body", "delivery", "namespace", "source"], true],
    ],
    "defer": [
        [["WITH turn AS (SELECT CASE WHEN EXISTS (SELECT FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at > statement_timestamp()) THEN 'done' WHEN NOT pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) AND EXISTS (SELECT FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)) THEN 'saved' END AS obstacle, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) AS clock), saved AS (INSERT INTO @schema.cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), clock, 0, clock FROM turn WHERE obstacle IS NULL ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, excluded.received_at) WHERE cashfree_webhooks_inbox_v1.source = excluded.source RETURNING 1), synced AS (INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() FROM turn WHERE obstacle = 'saved') SELECT coalesce(obstacle, CASE WHEN NOT EXISTS (SELECT FROM saved) THEN 'taken' WHEN EXISTS (SELECT 1 FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < clock - 900000) THEN 'overdue' ELSE 'saved' END) AS answer FROM turn"], ["namespace", "key", "namespace", "key", "namespace", "entry", "spare", "source", "namespace", "entry", "source", "type", "body", "delivery", "namespace", "token", "namespace", "source"], true],
    ],
    "due": [
        [["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) ORDER BY due_at LIMIT 1 OFFSET CAST(", " AS bigint)"], ["namespace", "source", "offset"], true],
    ],
    "take": [
        [["UPDATE @schema.cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) AND due_at + 0 <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) RETURNING 'claimed' AS answer"], ["namespace", "entry", "spare", "source"], true],
    ],
    "take_now": [
        [["UPDATE @schema.cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED)"], ["namespace", "entry", "spare", "source"], false],
    ],
    "explain": [
        [["WITH explained AS (UPDATE @schema.cashfree_webhooks_inbox_v1 SET token = CAST(", " AS text) WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) RETURNING due_at) SELECT coalesce((SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END FROM explained LIMIT 1), 'busy') AS answer FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["note", "namespace", "entry", "spare", "source", "namespace", "entry", "spare", "source"], true],
    ],
    "review": [
        [["WITH explained AS (UPDATE @schema.cashfree_webhooks_inbox_v1 SET token = CAST(", " AS text), due_at = NULL WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) RETURNING due_at) SELECT coalesce((SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END FROM explained LIMIT 1), 'busy') AS answer FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["note", "namespace", "entry", "spare", "source", "namespace", "entry", "spare", "source"], true],
    ],
    "forget": [
        [["DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["namespace", "entry", "spare", "source"], false],
    ],
    "discard": [
        [["DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) RETURNING 'done' AS answer"], ["namespace", "entry", "spare", "source"], true],
    ],
    "entry": [
        [["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["namespace", "entry", "spare", "source"], true],
    ],
    "entries": [
        [["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET CAST(", " AS bigint)"], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["SELECT CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note, count(due_at) AS waiting, count(*) - count(due_at) AS dead, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - min(received_at) AS oldest_ms FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) GROUP BY 1"], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "source"], false],
    ],
    "check_orders": [
        [["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('@schema.cashfree_webhooks_orders_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], true],
    ],
    "create_orders": [
        [["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_orders_v1')); IF to_regclass('@schema.cashfree_webhooks_orders_v1') IS NULL THEN CREATE TABLE @schema.cashfree_webhooks_orders_v1 (namespace text COLLATE \"C\" NOT NULL, order_id text COLLATE \"C\" NOT NULL, record text NOT NULL, PRIMARY KEY (namespace, order_id)); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON @schema.cashfree_webhooks_orders_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], false],
    ],
    "read_order": [
        [["SELECT record AS answer FROM @schema.cashfree_webhooks_orders_v1 WHERE namespace = CAST(", " AS text) AND order_id = CAST(", " AS text)"], ["namespace", "key"], true],
    ],
    "lock_order": [
        [["INSERT INTO @schema.cashfree_webhooks_orders_v1 AS known (namespace, order_id, record) VALUES (CAST(", " AS text), CAST(", " AS text), '') ON CONFLICT (namespace, order_id) DO UPDATE SET record = known.record RETURNING record AS answer"], ["namespace", "key"], true],
    ],
    "write_order": [
        [["UPDATE @schema.cashfree_webhooks_orders_v1 SET record = CAST(", " AS text) WHERE namespace = CAST(", " AS text) AND order_id = CAST(", " AS text)"], ["record", "namespace", "key"], false],
    ],
    "clear_orders": [
        [["DELETE FROM @schema.cashfree_webhooks_orders_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], false],
    ],
  },
};

export const MYSQL: Dialect = {
  name: "mysql",
  fix: "a database whose tables have transactions. Run ALTER TABLE ... ENGINE=InnoDB on each cashfree_webhooks table, and on those that your handlers write to",
  errors: {"1146": "missing_table", "1205": "locked", "1213": "conflict", "1020": "conflict"},
  operations: {
    "locate": [
    ],
    "check": [
        [["SELECT IF(engines.transactions = 'YES', 'ok', 'unfit') AS answer FROM information_schema.tables AS ours JOIN information_schema.engines AS engines USING (engine) WHERE table_schema = DATABASE() AND table_name = 'cashfree_webhooks_v1'"], [], true],
    ],
    "create": [
        [["CREATE TABLE IF NOT EXISTS cashfree_webhooks_v1 (namespace VARBINARY(64) NOT NULL, event_id VARBINARY(200) NOT NULL, token VARBINARY(200), expires_at BIGINT NOT NULL, PRIMARY KEY (namespace, event_id), KEY cashfree_webhooks_v1_expires_at (expires_at)) ENGINE=InnoDB"], [], false],
    ],
    "claim": [
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), ", ", token), expires_at = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) OR token = ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ", expires_at)"], ["namespace", "key", "token", "milliseconds", "token", "token", "milliseconds"], false],
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " FOR UPDATE"], ["token", "namespace", "key"], true],
    ],
    "complete": [
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", NULL, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = NULL, expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ""], ["namespace", "key", "milliseconds", "milliseconds"], false],
        [["SELECT coalesce(max(expires_at), 0) INTO @cashfree_webhooks_bound FROM (SELECT DISTINCT expires_at FROM cashfree_webhooks_v1 WHERE expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY expires_at LIMIT 100) AS expired"], [], false],
        [["DELETE marks FROM cashfree_webhooks_v1 AS marks FORCE INDEX (cashfree_webhooks_v1_expires_at) WHERE @cashfree_webhooks_bound > 0 AND expires_at < @cashfree_webhooks_bound"], [], false],
    ],
    "release": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], false],
    ],
    "renew": [
        [["UPDATE cashfree_webhooks_v1 SET expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", " WHERE namespace = ", " AND event_id = ", " AND token IS NULL AND expires_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ""], ["ttl", "namespace", "key", "ttl"], false],
    ],
    "renew_and_forget": [
    ],
    "look": [
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "key"], true],
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "try_mark_and_forget": [
    ],
    "hold": [
        [["SET @cashfree_webhooks_own_wait = coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout), @@session.innodb_lock_wait_timeout = 1"], [], false],
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), ", ", token), expires_at = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) OR token = ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ", expires_at)"], ["namespace", "key", "token", "lease", "token", "token", "lease"], false],
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " FOR UPDATE"], ["token", "namespace", "key"], true],
    ],
    "limit_waits": [
        [["SET @cashfree_webhooks_own_wait = coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout), @@session.innodb_lock_wait_timeout = CAST(least(CEILING(", " / 1000), 86400) AS UNSIGNED)"], ["timeout"], false],
    ],
    "restore_waits": [
        [["SET @@session.innodb_lock_wait_timeout = CAST(coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout) AS UNSIGNED), @cashfree_webhooks_own_wait = NULL"], [], false],
    ],
    "seal": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], true],
        [["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", " WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["ttl", "namespace", "key", "token"], false],
    ],
    "mark": [
    ],
    "require_free": [
    ],
    "sweep": [
        [["SELECT coalesce(max(expires_at), 0) INTO @cashfree_webhooks_bound FROM (SELECT DISTINCT expires_at FROM cashfree_webhooks_v1 WHERE expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY expires_at LIMIT 100) AS expired"], [], false],
        [["DELETE marks FROM cashfree_webhooks_v1 AS marks FORCE INDEX (cashfree_webhooks_v1_expires_at) WHERE @cashfree_webhooks_bound > 0 AND expires_at < @cashfree_webhooks_bound"], [], false],
    ],
    "clear": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", ""], ["namespace"], false],
    ],
    "check_inbox": [
        [["SELECT IF(engines.transactions = 'YES', 'ok', 'unfit') AS answer FROM information_schema.tables AS ours JOIN information_schema.engines AS engines USING (engine) WHERE table_schema = DATABASE() AND table_name = 'cashfree_webhooks_inbox_v1'"], [], true],
    ],
    "create_inbox": [
        [["CREATE TABLE IF NOT EXISTS cashfree_webhooks_inbox_v1 (namespace VARBINARY(64) NOT NULL, event_key VARBINARY(200) NOT NULL, source VARCHAR(64) NOT NULL, event_type VARCHAR(200) NOT NULL, received_at BIGINT NOT NULL, attempts INT NOT NULL, due_at BIGINT, token VARBINARY(200), delivery TEXT NOT NULL, body LONGTEXT NOT NULL, PRIMARY KEY (namespace, event_key), KEY cashfree_webhooks_inbox_v1_due_at (namespace, source, due_at)) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4"], [], false],
    ],
    "save": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 1, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * 60) ON DUPLICATE KEY UPDATE due_at = CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END ELSE cashfree_webhooks_inbox_v1.due_at END, attempts = cashfree_webhooks_inbox_v1.attempts + (cashfree_webhooks_inbox_v1.source = ", ")"], ["namespace", "entry", "source", "type", "body", "delivery", "source", "source"], false],
        [["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], true],
    ],
    "save_unsynced": [
    ],
    "defer": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 0, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)) ON DUPLICATE KEY UPDATE due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) END)"], ["namespace", "entry", "source", "type", "body", "delivery", "source"], false],
        [["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], true],
    ],
    "due": [
        [["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY due_at LIMIT 1 OFFSET ", ""], ["namespace", "source", "offset"], true],
    ],
    "take": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND due_at + 0 <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "entry", "spare", "source"], false],
        [["SELECT 'claimed' AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND token = ", ""], ["namespace", "entry", "spare", "source", "token"], true],
    ],
    "take_now": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], false],
    ],
    "explain": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", " WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], false],
        [["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
    ],
    "review": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = NULL WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], false],
        [["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
    ],
    "forget": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], false],
    ],
    "discard": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], false],
    ],
    "entry": [
        [["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], true],
    ],
    "entries": [
        [["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET ", ""], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["SELECT CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note, count(due_at) AS waiting, count(*) - count(due_at) AS dead, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " GROUP BY 1"], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", ""], ["namespace", "source"], false],
    ],
    "check_orders": [
        [["SELECT IF(engines.transactions = 'YES', 'ok', 'unfit') AS answer FROM information_schema.tables AS ours JOIN information_schema.engines AS engines USING (engine) WHERE table_schema = DATABASE() AND table_name = 'cashfree_webhooks_orders_v1'"], [], true],
    ],
    "create_orders": [
        [["CREATE TABLE IF NOT EXISTS cashfree_webhooks_orders_v1 (namespace VARBINARY(64) NOT NULL, order_id VARBINARY(200) NOT NULL, record LONGTEXT NOT NULL, PRIMARY KEY (namespace, order_id)) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4"], [], false],
    ],
    "read_order": [
        [["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", ""], ["namespace", "key"], true],
    ],
    "lock_order": [
        [["INSERT INTO cashfree_webhooks_orders_v1 (namespace, order_id, record) VALUES (", ", ", ", '') ON DUPLICATE KEY UPDATE record = record"], ["namespace", "key"], false],
        [["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", " FOR UPDATE"], ["namespace", "key"], true],
    ],
    "write_order": [
        [["UPDATE cashfree_webhooks_orders_v1 SET record = ", " WHERE namespace = ", " AND order_id = ", ""], ["record", "namespace", "key"], false],
    ],
    "clear_orders": [
        [["DELETE FROM cashfree_webhooks_orders_v1 WHERE namespace = ", ""], ["namespace"], false],
    ],
  },
};

export const MONGODB: Dialect = {
  name: "mongodb",
  fix: "a database on a replica set, as only those have transactions. One node will do: start mongod with --replSet rs0, and run rs.initiate() once",
  errors: {"24": "locked", "112": "conflict", "20": "unfit"},
  operations: {
    "locate": [
    ],
    "check": [
    ],
    "create": [
        [["{\"createIndexes\":\"cashfree_webhooks_v1\",\"indexes\":[{\"expireAfterSeconds\":0,\"key\":{\"expires_at\":1},\"name\":\"expires_at\"}]}"], [], true],
    ],
    "claim": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$add\":[\"$$NOW\",", "]},\"$expires_at\"]},\"namespace\":{\"$literal\":", "},\"token\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$literal\":", "},\"$token\"]}}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "token", "milliseconds", "namespace", "token", "token"], true],
    ],
    "complete": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$add\":[\"$$NOW\",", "]},\"namespace\":{\"$literal\":", "},\"token\":null}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "milliseconds", "namespace"], true],
    ],
    "release": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":", "},\"remove\":true}"], ["key", "namespace", "token"], true],
    ],
    "renew": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":null},\"update\":[{\"$set\":{\"expires_at\":{\"$max\":[\"$expires_at\",{\"$add\":[\"$$NOW\",", "]}]}}}]}"], ["key", "namespace", "ttl"], true],
    ],
    "renew_and_forget": [
    ],
    "look": [
        [["{\"aggregate\":\"cashfree_webhooks_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"$expr\":{\"$gt\":[\"$expires_at\",\"$$NOW\"]},\"_id\":{\"key\":", ",\"namespace\":", "}}},{\"$project\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}}}]}"], ["key", "namespace", "token"], true],
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "try_mark_and_forget": [
    ],
    "hold": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$add\":[\"$$NOW\",", "]},\"$expires_at\"]},\"namespace\":{\"$literal\":", "},\"token\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$literal\":", "},\"$token\"]}}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "token", "lease", "namespace", "token", "token"], true],
    ],
    "limit_waits": [
    ],
    "restore_waits": [
    ],
    "seal": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":", "},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$add\":[\"$$NOW\",", "]},\"namespace\":{\"$literal\":", "},\"token\":null}}]}"], ["token", "key", "namespace", "token", "key", "ttl", "namespace"], true],
    ],
    "mark": [
    ],
    "require_free": [
    ],
    "sweep": [
    ],
    "clear": [
        [["{\"delete\":\"cashfree_webhooks_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", "}}]}"], ["namespace"], true],
    ],
    "check_inbox": [
    ],
    "create_inbox": [
        [["{\"createIndexes\":\"cashfree_webhooks_inbox_v1\",\"indexes\":[{\"key\":{\"due_at\":1},\"name\":\"due_at\"}]}"], [], true],
    ],
    "save": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$replaceWith\":{\"$cond\":[{\"$eq\":[\"$source\",{\"$literal\":", "}]},{\"$mergeObjects\":[\"$$ROOT\",{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}]},\"$$ROOT\"]}}],\"upsert\":true}"], ["entry", "namespace", "body", "delivery", "entry", "type", "namespace", "source", "source"], true],
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":{\"$ne\":", "}}},{\"$project\":{\"answer\":\"taken\"}},{\"$unionWith\":{\"coll\":\"cashfree_webhooks_inbox_v1\",\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$skip\":0},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},900000]}]}}},{\"$project\":{\"answer\":\"overdue\"}}]}}]}"], ["entry", "namespace", "source", "namespace", "source"], true],
    ],
    "save_unsynced": [
    ],
    "defer": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$replaceWith\":{\"$cond\":[{\"$eq\":[\"$source\",{\"$literal\":", "}]},{\"$mergeObjects\":[\"$$ROOT\",{\"due_at\":{\"$ifNull\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]}}]},\"$$ROOT\"]}}],\"upsert\":true}"], ["entry", "namespace", "body", "delivery", "entry", "type", "namespace", "source", "source"], true],
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":{\"$ne\":", "}}},{\"$project\":{\"answer\":\"taken\"}},{\"$unionWith\":{\"coll\":\"cashfree_webhooks_inbox_v1\",\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$skip\":0},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},900000]}]}}},{\"$project\":{\"answer\":\"overdue\"}}]}}]}"], ["entry", "namespace", "source", "namespace", "source"], true],
    ],
    "due": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$skip\":", "},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},0]}]}}},{\"$set\":{\"note\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]}}}]}"], ["namespace", "source", "offset"], true],
    ],
    "take": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":\"claimed\"},\"new\":true,\"query\":{\"$and\":[{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},{\"$expr\":{\"$lte\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]},\"due_at\":{\"$ne\":null}}]},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["entry", "namespace", "spare", "namespace", "source"], true],
    ],
    "take_now": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":\"claimed\"},\"new\":true,\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["entry", "namespace", "spare", "namespace", "source"], true],
    ],
    "explain": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},\"dead\",\"saved\"]}},\"new\":true,\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"update\":[{\"$set\":{\"token\":{\"$literal\":", "}}}]}"], ["entry", "namespace", "spare", "namespace", "source", "note"], true],
    ],
    "review": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"answer\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},\"dead\",\"saved\"]}},\"new\":true,\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"update\":[{\"$set\":{\"due_at\":null,\"token\":{\"$literal\":", "}}}]}"], ["entry", "namespace", "spare", "namespace", "source", "note"], true],
    ],
    "forget": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"remove\":true}"], ["entry", "namespace", "spare", "namespace", "source"], true],
    ],
    "discard": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "},\"remove\":true}"], ["entry", "namespace", "spare", "namespace", "source"], true],
    ],
    "entry": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"$in\":[{\"key\":", ",\"namespace\":", "},{\"key\":", ",\"namespace\":", "}]},\"source\":", "}},{\"$set\":{\"note\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]}}}]}"], ["entry", "namespace", "spare", "namespace", "source"], true],
    ],
    "entries": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$set\":{\"order\":{\"at\":\"$received_at\",\"key\":\"$event_key\"}}},{\"$sort\":{\"order\":1}},{\"$skip\":", "},{\"$limit\":100},{\"$set\":{\"note\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]}}}]}"], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$group\":{\"_id\":{\"$ifNull\":[\"$token\",{\"$cond\":[{\"$eq\":[\"$attempts\",0]},\"why stored\",null]}]},\"dead\":{\"$sum\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},1,0]}},\"oldest_ms\":{\"$max\":{\"$subtract\":[{\"$toLong\":\"$$NOW\"},\"$received_at\"]}},\"waiting\":{\"$sum\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},0,1]}}}},{\"$set\":{\"note\":\"$_id\"}}]}"], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["{\"delete\":\"cashfree_webhooks_inbox_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", ",\"source\":", "}}]}"], ["namespace", "source"], true],
    ],
    "check_orders": [
    ],
    "create_orders": [
        [["{\"createIndexes\":\"cashfree_webhooks_orders_v1\",\"indexes\":[{\"key\":{\"namespace\":1},\"name\":\"namespace\"}]}"], [], true],
    ],
    "read_order": [
        [["{\"aggregate\":\"cashfree_webhooks_orders_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "}}},{\"$project\":{\"answer\":\"$record\"}}]}"], ["key", "namespace"], true],
    ],
    "lock_order": [
        [["{\"aggregate\":\"cashfree_webhooks_orders_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "}}},{\"$project\":{\"answer\":\"$record\"}}]}"], ["key", "namespace"], true],
    ],
    "write_order": [
        [["{\"findAndModify\":\"cashfree_webhooks_orders_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":{\"$set\":{\"namespace\":", ",\"order_id\":", ",\"record\":", "}},\"upsert\":true}"], ["key", "namespace", "namespace", "key", "record"], true],
    ],
    "clear_orders": [
        [["{\"delete\":\"cashfree_webhooks_orders_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", "}}]}"], ["namespace"], true],
    ],
  },
};
