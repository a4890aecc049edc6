# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

from . import Operation, Statement, Trouble

FIX = ""
ERRORS: dict[str, Trouble] = {"no such table: cashfree_webhooks_": "missing_table", "database is locked": "locked", "NOT NULL constraint failed: cashfree_webhooks_orders_v1.record": "conflict"}
OPERATIONS: dict[Operation, list[Statement]] = {
    "locate": [
    ],
    "check": [
        (["SELECT 'ok' AS answer FROM sqlite_master WHERE name = 'cashfree_webhooks_v1'"], [], True),
    ],
    "create": [
        (["CREATE TABLE IF NOT EXISTS cashfree_webhooks_v1 (namespace TEXT NOT NULL, event_id TEXT NOT NULL, token TEXT, expires_at INTEGER NOT NULL, PRIMARY KEY (namespace, event_id), UNIQUE (expires_at, namespace, event_id)) WITHOUT ROWID"], [], False),
    ],
    "claim": [
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ") ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) OR token = excluded.token"], ["namespace", "key", "token", "milliseconds"], False),
        (["SELECT coalesce((SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' END FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", "), 'busy') AS answer"], ["token", "namespace", "key"], True),
    ],
    "complete": [
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", NULL, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ") ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at"], ["namespace", "key", "milliseconds"], False),
        (["DELETE FROM cashfree_webhooks_v1 WHERE (namespace, event_id) IN (SELECT namespace, event_id FROM cashfree_webhooks_v1 WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY expires_at LIMIT 100)"], [], False),
    ],
    "release": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], False),
    ],
    "renew": [
        (["UPDATE cashfree_webhooks_v1 SET expires_at = CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", " WHERE namespace = ", " AND event_id = ", " AND token IS NULL AND expires_at < CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ""], ["ttl", "namespace", "key", "ttl"], False),
    ],
    "renew_and_forget": [
    ],
    "look": [
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["token", "namespace", "key"], True),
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
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ") ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) OR token = excluded.token"], ["namespace", "key", "token", "lease"], False),
        (["SELECT coalesce((SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' END FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", "), 'busy') AS answer"], ["token", "namespace", "key"], True),
    ],
    "limit_waits": [
    ],
    "restore_waits": [
    ],
    "seal": [
        (["SELECT 'done' AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], True),
        (["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", " WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["ttl", "namespace", "key", "token"], False),
    ],
    "mark": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["namespace", "key"], False),
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, expires_at) VALUES (", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ")"], ["namespace", "key", "ttl"], False),
    ],
    "require_free": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["namespace", "key"], False),
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + ", ")"], ["namespace", "key", "token", "lease"], False),
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", ""], ["namespace", "key"], False),
    ],
    "sweep": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE (namespace, event_id) IN (SELECT namespace, event_id FROM cashfree_webhooks_v1 WHERE expires_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY expires_at LIMIT 100)"], [], False),
    ],
    "clear": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", ""], ["namespace"], False),
    ],
    "check_inbox": [
        (["SELECT 'ok' AS answer FROM sqlite_master WHERE name = 'cashfree_webhooks_inbox_v1'"], [], True),
    ],
    "create_inbox": [
        (["CREATE TABLE IF NOT EXISTS cashfree_webhooks_inbox_v1 (namespace TEXT NOT NULL, event_key TEXT NOT NULL, source TEXT NOT NULL, event_type TEXT NOT NULL, received_at INTEGER NOT NULL, attempts INTEGER NOT NULL, due_at INTEGER, token TEXT, delivery TEXT NOT NULL, body TEXT NOT NULL, PRIMARY KEY (namespace, event_key), UNIQUE (namespace, source, due_at, event_key))"], [], False),
    ],
    "save": [
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER), 1, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * 60) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END ELSE cashfree_webhooks_inbox_v1.due_at END, attempts = cashfree_webhooks_inbox_v1.attempts + (cashfree_webhooks_inbox_v1.source = ", ")"], ["namespace", "entry", "source", "type", "body", "delivery", "source", "source"], False),
        (["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], True),
    ],
    "save_unsynced": [
    ],
    "defer": [
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER), 0, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) END)"], ["namespace", "entry", "source", "type", "body", "delivery", "source"], False),
        (["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], True),
    ],
    "due": [
        (["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) ORDER BY due_at LIMIT 1 OFFSET ", ""], ["namespace", "source", "offset"], True),
    ],
    "take": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND due_at + 0 <= CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"], ["token", "namespace", "entry", "spare", "source"], False),
        (["SELECT 'claimed' AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND token = ", ""], ["namespace", "entry", "spare", "source", "token"], True),
    ],
    "take_now": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - 259200000 THEN CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) + (1000 + (random() & 255)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], False),
    ],
    "explain": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = ", " WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], False),
        (["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
    ],
    "review": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = NULL WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], False),
        (["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
    ],
    "forget": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], False),
    ],
    "discard": [
        (["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], False),
    ],
    "entry": [
        (["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE likely(namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
    ],
    "entries": [
        (["SELECT CAST(event_key AS TEXT) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET ", ""], ["namespace", "source", "offset"], True),
    ],
    "summary": [
        (["SELECT CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS TEXT) WHEN attempts = 0 THEN 'why stored' END AS note, count(due_at) AS waiting, count(*) - count(due_at) AS dead, CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " GROUP BY 1"], ["namespace", "source"], True),
    ],
    "clear_inbox": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", ""], ["namespace", "source"], False),
    ],
    "check_orders": [
        (["SELECT 'ok' AS answer FROM sqlite_master WHERE name = 'cashfree_webhooks_orders_v1'"], [], True),
    ],
    "create_orders": [
        (["CREATE TABLE IF NOT EXISTS cashfree_webhooks_orders_v1 (namespace TEXT NOT NULL, order_id TEXT NOT NULL, record TEXT NOT NULL, PRIMARY KEY (namespace, order_id)) WITHOUT ROWID"], [], False),
    ],
    "read_order": [
        (["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", ""], ["namespace", "key"], True),
    ],
    "lock_order": [
        (["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", ""], ["namespace", "key"], True),
    ],
    "write_order": [
        (["INSERT INTO cashfree_webhooks_orders_v1 (namespace, order_id, record) VALUES (", ", ", ", ", ") ON CONFLICT (namespace, order_id) DO UPDATE SET record = CASE WHEN record = ", " THEN excluded.record END"], ["namespace", "key", "record", "before"], False),
    ],
    "clear_orders": [
        (["DELETE FROM cashfree_webhooks_orders_v1 WHERE namespace = ", ""], ["namespace"], False),
    ],
}
