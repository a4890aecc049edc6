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

export const REDIS = {
    "claim": "local held = redis.call('GET', KEYS[1]) local mine = 'claimed:' .. ARGV[1] if held == 'done' then return 'done' end if held and held ~= mine then return 'busy' end redis.call('SET', KEYS[1], mine, 'PX', ARGV[2]) return 'claimed'",
    "complete": "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[2])",
    "release": "if redis.call('GET', KEYS[1]) == 'claimed:' .. ARGV[1] then redis.call('DEL', KEYS[1]) end",
} as const;

export type Operation = "check" | "create" | "claim" | "complete" | "release" | "look" | "guard" | "unguard" | "try_mark" | "hold" | "after_hold" | "seal" | "mark" | "sweep" | "clear" | "check_inbox" | "create_inbox" | "save" | "defer" | "due" | "take" | "take_now" | "forget" | "discard" | "entry" | "entries" | "summary" | "clear_inbox";
export type Parameter = "namespace" | "key" | "token" | "source" | "type" | "body" | "delivery" | "milliseconds" | "offset";
export type Trouble = "missing_table" | "busy" | "conflict" | "lost" | "unfit";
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
  errors: {"no such table: cashfree_webhooks_": "missing_table", "database is locked": "busy"},
  operations: {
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
    "look": [
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["token", "namespace", "key"], true],
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "hold": [
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ") ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) OR token = excluded.token"], ["namespace", "key", "token", "milliseconds"], false],
        [["SELECT coalesce((SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' END FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", "), 'busy') AS answer"], ["token", "namespace", "key"], true],
    ],
    "after_hold": [
    ],
    "seal": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], true],
        [["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", " WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["milliseconds", "namespace", "key", "token"], false],
    ],
    "mark": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["namespace", "key"], false],
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", nullif(", ", ''), CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ")"], ["namespace", "key", "token", "milliseconds"], false],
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
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER), 1, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * 60) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1"], ["namespace", "key", "source", "type", "body", "delivery"], false],
    ],
    "defer": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER), 0, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER))"], ["namespace", "key", "source", "type", "body", "delivery"], false],
        [["SELECT 'overdue' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 900000 LIMIT 1"], ["namespace", "source"], true],
    ],
    "due": [
        [["SELECT CAST(event_key AS TEXT) AS event_key FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY due_at LIMIT 100"], ["namespace", "source"], true],
    ],
    "take": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = ", " AND event_key = ", " AND source = ", " AND due_at + 0 <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["token", "namespace", "key", "source"], false],
        [["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", " AND token = ", ""], ["namespace", "key", "source", "token"], true],
    ],
    "take_now": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], false],
        [["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], true],
    ],
    "forget": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", ""], ["namespace", "key"], false],
    ],
    "discard": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], true],
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], false],
    ],
    "entry": [
        [["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], true],
    ],
    "entries": [
        [["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET ", ""], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["SELECT count(due_at) AS waiting, count(*) - count(due_at) AS dead, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", ""], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", ""], ["namespace"], false],
    ],
  },
};

export const POSTGRES: Dialect = {
  name: "postgres",
  fix: "",
  errors: {"42P01": "missing_table", "55P03": "busy", "40001": "conflict", "40P01": "conflict", "25P02": "lost", "34000": "lost"},
  operations: {
    "check": [
        [["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('cashfree_webhooks_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], true],
    ],
    "create": [
        [["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_v1')); IF to_regclass('cashfree_webhooks_v1') IS NULL THEN CREATE TABLE cashfree_webhooks_v1 (namespace text COLLATE \"C\" NOT NULL, event_id text COLLATE \"C\" NOT NULL, token text, expires_at timestamptz NOT NULL, PRIMARY KEY (namespace, event_id)); CREATE INDEX cashfree_webhooks_v1_expires_at ON cashfree_webhooks_v1 (expires_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON cashfree_webhooks_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], false],
    ],
    "claim": [
        [["WITH held AS (SELECT token FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "milliseconds"], true],
    ],
    "complete": [
        [["WITH marked AS (INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (CAST(", " AS text), CAST(", " AS text), NULL, statement_timestamp() + CAST(", " AS bigint) * interval '1 ms') ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at RETURNING 1) DELETE FROM cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM cashfree_webhooks_v1 WHERE EXISTS (SELECT FROM marked) AND expires_at <= statement_timestamp() AND NOT (namespace = CAST(", " AS text) AND event_id = CAST(", " AS text)) ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], ["namespace", "key", "milliseconds", "namespace", "key"], false],
    ],
    "release": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text)"], ["namespace", "key", "token"], false],
    ],
    "look": [
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = CAST(", " AS text) THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp()"], ["token", "namespace", "key"], true],
    ],
    "guard": [
        [["DECLARE cashfree_webhooks_guard CURSOR WITH HOLD FOR SELECT current_setting('a webhook handler must not commit')"], [], false],
    ],
    "unguard": [
        [["CLOSE cashfree_webhooks_guard"], [], false],
    ],
    "try_mark": [
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT DO NOTHING RETURNING 'done' AS answer"], ["namespace", "key", "milliseconds", "namespace", "key"], true],
    ],
    "hold": [
        [["WITH held AS (SELECT token FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) AND pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "milliseconds", "namespace", "key"], true],
    ],
    "after_hold": [
    ],
    "seal": [
        [["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text) RETURNING 'done' AS answer"], ["milliseconds", "namespace", "key", "token"], true],
    ],
    "mark": [
    ],
    "sweep": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM cashfree_webhooks_v1 WHERE expires_at <= statement_timestamp() ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], [], false],
    ],
    "clear": [
        [["DELETE FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], false],
    ],
    "check_inbox": [
        [["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('cashfree_webhooks_inbox_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], true],
    ],
    "create_inbox": [
        [["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_inbox_v1')); IF to_regclass('cashfree_webhooks_inbox_v1') IS NULL THEN CREATE TABLE cashfree_webhooks_inbox_v1 (namespace text COLLATE \"C\" NOT NULL, event_key text COLLATE \"C\" NOT NULL, source text NOT NULL, event_type text NOT NULL, received_at bigint NOT NULL, attempts integer NOT NULL, due_at bigint, token text, delivery text NOT NULL, body text NOT NULL, PRIMARY KEY (namespace, event_key)); CREATE INDEX cashfree_webhooks_inbox_v1_due_at ON cashfree_webhooks_inbox_v1 (namespace, source, due_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON cashfree_webhooks_inbox_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], false],
    ],
    "save": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint), 1, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * 60) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1"], ["namespace", "key", "source", "type", "body", "delivery"], false],
    ],
    "defer": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint), 0, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint)) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint))"], ["namespace", "key", "source", "type", "body", "delivery"], false],
        [["SELECT 'overdue' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 900000 LIMIT 1"], ["namespace", "source"], true],
    ],
    "due": [
        [["SELECT CAST(event_key AS text) AS event_key FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) ORDER BY due_at LIMIT 100"], ["namespace", "source"], true],
    ],
    "take": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = CAST(", " AS text), due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at + 0 <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint)"], ["token", "namespace", "key", "source"], false],
        [["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text) AND token = CAST(", " AS text)"], ["namespace", "key", "source", "token"], true],
    ],
    "take_now": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], false],
        [["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], true],
    ],
    "forget": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text)"], ["namespace", "key"], false],
    ],
    "discard": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], true],
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], false],
    ],
    "entry": [
        [["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], true],
    ],
    "entries": [
        [["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET CAST(", " AS bigint)"], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["SELECT count(due_at) AS waiting, count(*) - count(due_at) AS dead, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], false],
    ],
  },
};

export const MYSQL: Dialect = {
  name: "mysql",
  fix: "a database whose tables have transactions. Run ALTER TABLE ... ENGINE=InnoDB on each cashfree_webhooks table, and on those that your handlers write to",
  errors: {"1146": "missing_table", "1205": "busy", "1213": "conflict", "1020": "conflict"},
  operations: {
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
    "look": [
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "key"], true],
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "hold": [
        [["SET @cashfree_webhooks_wait = @@session.innodb_lock_wait_timeout, @@session.innodb_lock_wait_timeout = 1"], [], false],
        [["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), ", ", token), expires_at = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) OR token = ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ", expires_at)"], ["namespace", "key", "token", "milliseconds", "token", "token", "milliseconds"], false],
        [["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " FOR UPDATE"], ["token", "namespace", "key"], true],
    ],
    "after_hold": [
        [["SET @@session.innodb_lock_wait_timeout = @cashfree_webhooks_wait"], [], false],
    ],
    "seal": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], true],
        [["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", " WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["milliseconds", "namespace", "key", "token"], false],
    ],
    "mark": [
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
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 1, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * 60) ON DUPLICATE KEY UPDATE due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1"], ["namespace", "key", "source", "type", "body", "delivery"], false],
    ],
    "defer": [
        [["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 0, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)) ON DUPLICATE KEY UPDATE due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000))"], ["namespace", "key", "source", "type", "body", "delivery"], false],
        [["SELECT 'overdue' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 900000 LIMIT 1"], ["namespace", "source"], true],
    ],
    "due": [
        [["SELECT CAST(event_key AS CHAR) AS event_key FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY due_at LIMIT 100"], ["namespace", "source"], true],
    ],
    "take": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = ", " AND event_key = ", " AND source = ", " AND due_at + 0 <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "key", "source"], false],
        [["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", " AND token = ", ""], ["namespace", "key", "source", "token"], true],
    ],
    "take_now": [
        [["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], false],
        [["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], true],
    ],
    "forget": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", ""], ["namespace", "key"], false],
    ],
    "discard": [
        [["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], true],
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], false],
    ],
    "entry": [
        [["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], true],
    ],
    "entries": [
        [["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET ", ""], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["SELECT count(due_at) AS waiting, count(*) - count(due_at) AS dead, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", ""], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", ""], ["namespace"], false],
    ],
  },
};

export const MONGODB: Dialect = {
  name: "mongodb",
  fix: "a database on a replica set, as only those have transactions. One node will do: start mongod with --replSet rs0, and run rs.initiate() once",
  errors: {"24": "busy", "112": "conflict", "20": "unfit"},
  operations: {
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
    "look": [
        [["{\"aggregate\":\"cashfree_webhooks_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"$expr\":{\"$gt\":[\"$expires_at\",\"$$NOW\"]},\"_id\":{\"key\":", ",\"namespace\":", "}}},{\"$project\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}}}]}"], ["key", "namespace", "token"], true],
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "hold": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$add\":[\"$$NOW\",", "]},\"$expires_at\"]},\"namespace\":{\"$literal\":", "},\"token\":{\"$cond\":[{\"$or\":[{\"$lte\":[\"$expires_at\",\"$$NOW\"]},{\"$eq\":[\"$token\",{\"$literal\":", "}]}]},{\"$literal\":", "},\"$token\"]}}}],\"upsert\":true}"], ["token", "key", "namespace", "key", "token", "milliseconds", "namespace", "token", "token"], true],
    ],
    "after_hold": [
    ],
    "seal": [
        [["{\"findAndModify\":\"cashfree_webhooks_v1\",\"fields\":{\"_id\":0,\"answer\":{\"$cond\":[{\"$eq\":[\"$token\",null]},\"done\",{\"$cond\":[{\"$eq\":[\"$token\",{\"$literal\":", "}]},\"claimed\",\"busy\"]}]}},\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"token\":", "},\"update\":[{\"$set\":{\"event_id\":{\"$literal\":", "},\"expires_at\":{\"$add\":[\"$$NOW\",", "]},\"namespace\":{\"$literal\":", "},\"token\":null}}]}"], ["token", "key", "namespace", "token", "key", "milliseconds", "namespace"], true],
    ],
    "mark": [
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
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}],\"upsert\":true}"], ["key", "namespace", "body", "delivery", "key", "type", "namespace", "source"], true],
    ],
    "defer": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"update\":[{\"$set\":{\"attempts\":{\"$ifNull\":[\"$attempts\",0]},\"body\":{\"$ifNull\":[\"$body\",{\"$literal\":", "}]},\"delivery\":{\"$ifNull\":[\"$delivery\",{\"$literal\":", "}]},\"event_key\":{\"$literal\":", "},\"event_type\":{\"$ifNull\":[\"$event_type\",{\"$literal\":", "}]},\"namespace\":{\"$literal\":", "},\"received_at\":{\"$ifNull\":[\"$received_at\",{\"$toLong\":\"$$NOW\"}]},\"source\":{\"$ifNull\":[\"$source\",{\"$literal\":", "}]}}},{\"$set\":{\"due_at\":{\"$ifNull\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]}}}],\"upsert\":true}"], ["key", "namespace", "body", "delivery", "key", "type", "namespace", "source"], true],
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$limit\":1},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},900000]}]}}},{\"$project\":{\"answer\":\"overdue\"}}]}"], ["namespace", "source"], true],
    ],
    "due": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$match\":{\"due_at\":{\"$gte\":0}}},{\"$sort\":{\"due_at\":1}},{\"$limit\":100},{\"$match\":{\"$expr\":{\"$lte\":[\"$due_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},0]}]}}},{\"$project\":{\"event_key\":1}}]}"], ["namespace", "source"], true],
    ],
    "take": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"new\":true,\"query\":{\"$and\":[{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "},{\"due_at\":{\"$ne\":null}},{\"$expr\":{\"$lte\":[\"$due_at\",{\"$toLong\":\"$$NOW\"}]}}]},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["key", "namespace", "source"], true],
    ],
    "take_now": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"new\":true,\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "},\"update\":[{\"$set\":{\"attempts\":{\"$add\":[\"$attempts\",1]},\"due_at\":{\"$cond\":[{\"$gt\":[\"$received_at\",{\"$subtract\":[{\"$toLong\":\"$$NOW\"},259200000]}]},{\"$add\":[{\"$toLong\":\"$$NOW\"},{\"$toLong\":{\"$multiply\":[{\"$arrayElemAt\":[[60,120,240,480,960,1920,3600],{\"$min\":[\"$attempts\",6]}]},{\"$add\":[1000,{\"$multiply\":[{\"$rand\":{}},255]}]}]}}]},null]}}}]}"], ["key", "namespace", "source"], true],
    ],
    "forget": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"fields\":{\"_id\":1},\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "}},\"remove\":true}"], ["key", "namespace"], true],
    ],
    "discard": [
        [["{\"findAndModify\":\"cashfree_webhooks_inbox_v1\",\"query\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "},\"remove\":true}"], ["key", "namespace", "source"], true],
    ],
    "entry": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"_id\":{\"key\":", ",\"namespace\":", "},\"source\":", "}}]}"], ["key", "namespace", "source"], true],
    ],
    "entries": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$set\":{\"order\":{\"at\":\"$received_at\",\"key\":\"$event_key\"}}},{\"$sort\":{\"order\":1}},{\"$skip\":", "},{\"$limit\":100}]}"], ["namespace", "source", "offset"], true],
    ],
    "summary": [
        [["{\"aggregate\":\"cashfree_webhooks_inbox_v1\",\"cursor\":{},\"pipeline\":[{\"$match\":{\"namespace\":", ",\"source\":", "}},{\"$group\":{\"_id\":null,\"dead\":{\"$sum\":{\"$cond\":[{\"$eq\":[\"$due_at\",null]},1,0]}},\"oldest_ms\":{\"$max\":{\"$subtract\":[{\"$toLong\":\"$$NOW\"},\"$received_at\"]}},\"waiting\":{\"$sum\":{\"$cond\":[{\"$ne\":[\"$due_at\",null]},1,0]}}}}]}"], ["namespace", "source"], true],
    ],
    "clear_inbox": [
        [["{\"delete\":\"cashfree_webhooks_inbox_v1\",\"deletes\":[{\"limit\":0,\"q\":{\"namespace\":", "}}]}"], ["namespace"], true],
    ],
  },
};
