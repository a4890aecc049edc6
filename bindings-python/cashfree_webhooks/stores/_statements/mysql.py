# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

from . import Operation, Statement, Trouble

FIX = "a database whose tables have transactions. Run ALTER TABLE ... ENGINE=InnoDB on each cashfree_webhooks table, and on those that your handlers write to"
ERRORS: dict[str, Trouble] = {"1146": "missing_table", "1205": "locked", "1213": "conflict", "1020": "conflict"}
OPERATIONS: dict[Operation, list[Statement]] = {
    "locate": [
    ],
    "check": [
        (["SELECT IF(engines.transactions = 'YES', 'ok', 'unfit') AS answer FROM information_schema.tables AS ours JOIN information_schema.engines AS engines USING (engine) WHERE table_schema = DATABASE() AND table_name = 'cashfree_webhooks_v1'"], [], True),
    ],
    "create": [
        (["CREATE TABLE IF NOT EXISTS cashfree_webhooks_v1 (namespace VARBINARY(64) NOT NULL, event_id VARBINARY(200) NOT NULL, token VARBINARY(200), expires_at BIGINT NOT NULL, PRIMARY KEY (namespace, event_id), KEY cashfree_webhooks_v1_expires_at (expires_at)) ENGINE=InnoDB"], [], False),
    ],
    "claim": [
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), ", ", token), expires_at = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) OR token = ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ", expires_at)"], ["namespace", "key", "token", "milliseconds", "token", "token", "milliseconds"], False),
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " FOR UPDATE"], ["token", "namespace", "key"], True),
    ],
    "complete": [
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", NULL, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = NULL, expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ""], ["namespace", "key", "milliseconds", "milliseconds"], False),
        (["SELECT coalesce(max(expires_at), 0) INTO @cashfree_webhooks_bound FROM (SELECT DISTINCT expires_at FROM cashfree_webhooks_v1 WHERE expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY expires_at LIMIT 100) AS expired"], [], False),
        (["DELETE marks FROM cashfree_webhooks_v1 AS marks FORCE INDEX (cashfree_webhooks_v1_expires_at) WHERE @cashfree_webhooks_bound > 0 AND expires_at < @cashfree_webhooks_bound"], [], False),
    ],
    "release": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], False),
    ],
    "renew": [
        (["UPDATE cashfree_webhooks_v1 SET expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", " WHERE namespace = ", " AND event_id = ", " AND token IS NULL AND expires_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ""], ["ttl", "namespace", "key", "ttl"], False),
    ],
    "renew_and_forget": [
    ],
    "look": [
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "key"], True),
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
        (["SET @cashfree_webhooks_own_wait = coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout), @@session.innodb_lock_wait_timeout = 1"], [], False),
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), ", ", token), expires_at = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) OR token = ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ", expires_at)"], ["namespace", "key", "token", "lease", "token", "token", "lease"], False),
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " FOR UPDATE"], ["token", "namespace", "key"], True),
    ],
    "limit_waits": [
        (["SET @cashfree_webhooks_own_wait = coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout), @@session.innodb_lock_wait_timeout = CAST(least(CEILING(", " / 1000), 86400) AS UNSIGNED)"], ["timeout"], False),
    ],
    "restore_waits": [
        (["SET @@session.innodb_lock_wait_timeout = CAST(coalesce(@cashfree_webhooks_own_wait, @@session.innodb_lock_wait_timeout) AS UNSIGNED), @cashfree_webhooks_own_wait = NULL"], [], False),
    ],
    "seal": [
        (["SELECT 'done' AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], True),
        (["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", " WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["ttl", "namespace", "key", "token"], False),
    ],
    "mark": [
    ],
    "require_free": [
    ],
    "sweep": [
        (["SELECT coalesce(max(expires_at), 0) INTO @cashfree_webhooks_bound FROM (SELECT DISTINCT expires_at FROM cashfree_webhooks_v1 WHERE expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY expires_at LIMIT 100) AS expired"], [], False),
        (["DELETE marks FROM cashfree_webhooks_v1 AS marks FORCE INDEX (cashfree_webhooks_v1_expires_at) WHERE @cashfree_webhooks_bound > 0 AND expires_at < @cashfree_webhooks_bound"], [], False),
    ],
    "clear": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = ", ""], ["namespace"], False),
    ],
    "check_inbox": [
        (["SELECT IF(engines.transactions = 'YES', 'ok', 'unfit') AS answer FROM information_schema.tables AS ours JOIN information_schema.engines AS engines USING (engine) WHERE table_schema = DATABASE() AND table_name = 'cashfree_webhooks_inbox_v1'"], [], True),
    ],
    "create_inbox": [
        (["CREATE TABLE IF NOT EXISTS cashfree_webhooks_inbox_v1 (namespace VARBINARY(64) NOT NULL, event_key VARBINARY(200) NOT NULL, source VARCHAR(64) NOT NULL, event_type VARCHAR(200) NOT NULL, received_at BIGINT NOT NULL, attempts INT NOT NULL, due_at BIGINT, token VARBINARY(200), delivery TEXT NOT NULL, body LONGTEXT NOT NULL, PRIMARY KEY (namespace, event_key), KEY cashfree_webhooks_inbox_v1_due_at (namespace, source, due_at)) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4"], [], False),
    ],
    "save": [
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 1, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * 60) ON DUPLICATE KEY UPDATE due_at = CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END ELSE cashfree_webhooks_inbox_v1.due_at END, attempts = cashfree_webhooks_inbox_v1.attempts + (cashfree_webhooks_inbox_v1.source = ", ")"], ["namespace", "entry", "source", "type", "body", "delivery", "source", "source"], False),
        (["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], True),
    ],
    "save_unsynced": [
    ],
    "defer": [
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 0, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)) ON DUPLICATE KEY UPDATE due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, CASE WHEN cashfree_webhooks_inbox_v1.source = ", " THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) END)"], ["namespace", "entry", "source", "type", "body", "delivery", "source"], False),
        (["SELECT CASE WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source <> ", ") THEN 'taken' WHEN EXISTS (SELECT 1 FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 900000) THEN 'overdue' ELSE 'saved' END AS answer"], ["namespace", "entry", "source", "namespace", "source"], True),
    ],
    "due": [
        (["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY due_at LIMIT 1 OFFSET ", ""], ["namespace", "source", "offset"], True),
    ],
    "take": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND due_at + 0 <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "entry", "spare", "source"], False),
        (["SELECT 'claimed' AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", " AND token = ", ""], ["namespace", "entry", "spare", "source", "token"], True),
    ],
    "take_now": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], False),
    ],
    "explain": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = ", " WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], False),
        (["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
    ],
    "review": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = NULL WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["note", "namespace", "entry", "spare", "source"], False),
        (["SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
    ],
    "forget": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], False),
    ],
    "discard": [
        (["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], False),
    ],
    "entry": [
        (["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE (namespace = ", ") AND event_key IN (", ", ", ") AND lower(source) = ", ""], ["namespace", "entry", "spare", "source"], True),
    ],
    "entries": [
        (["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET ", ""], ["namespace", "source", "offset"], True),
    ],
    "summary": [
        (["SELECT CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS CHAR) WHEN attempts = 0 THEN 'why stored' END AS note, count(due_at) AS waiting, count(*) - count(due_at) AS dead, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " GROUP BY 1"], ["namespace", "source"], True),
    ],
    "clear_inbox": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", ""], ["namespace", "source"], False),
    ],
    "check_orders": [
        (["SELECT IF(engines.transactions = 'YES', 'ok', 'unfit') AS answer FROM information_schema.tables AS ours JOIN information_schema.engines AS engines USING (engine) WHERE table_schema = DATABASE() AND table_name = 'cashfree_webhooks_orders_v1'"], [], True),
    ],
    "create_orders": [
        (["CREATE TABLE IF NOT EXISTS cashfree_webhooks_orders_v1 (namespace VARBINARY(64) NOT NULL, order_id VARBINARY(200) NOT NULL, record LONGTEXT NOT NULL, PRIMARY KEY (namespace, order_id)) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4"], [], False),
    ],
    "read_order": [
        (["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", ""], ["namespace", "key"], True),
    ],
    "lock_order": [
        (["INSERT INTO cashfree_webhooks_orders_v1 (namespace, order_id, record) VALUES (", ", ", ", '') ON DUPLICATE KEY UPDATE record = record"], ["namespace", "key"], False),
        (["SELECT record AS answer FROM cashfree_webhooks_orders_v1 WHERE namespace = ", " AND order_id = ", " FOR UPDATE"], ["namespace", "key"], True),
    ],
    "write_order": [
        (["UPDATE cashfree_webhooks_orders_v1 SET record = ", " WHERE namespace = ", " AND order_id = ", ""], ["record", "namespace", "key"], False),
    ],
    "clear_orders": [
        (["DELETE FROM cashfree_webhooks_orders_v1 WHERE namespace = ", ""], ["namespace"], False),
    ],
}
