# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Operation, Statement, Trouble

FIX = "a database whose tables have transactions. Run ALTER TABLE ... ENGINE=InnoDB on each cashfree_webhooks table, and on those that your handlers write to"
ERRORS: "dict[str, Trouble]" = {"1146": "missing_table", "1205": "busy", "1213": "conflict", "1020": "conflict"}
OPERATIONS: "dict[Operation, list[Statement]]" = {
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
    "look": [
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND expires_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "key"], True),
    ],
    "guard": [
    ],
    "unguard": [
    ],
    "try_mark": [
    ],
    "hold": [
        (["SET @cashfree_webhooks_wait = @@session.innodb_lock_wait_timeout, @@session.innodb_lock_wait_timeout = 1"], [], False),
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ") ON DUPLICATE KEY UPDATE token = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), ", ", token), expires_at = IF(expires_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) OR token = ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", ", expires_at)"], ["namespace", "key", "token", "milliseconds", "token", "token", "milliseconds"], False),
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = ", " THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " FOR UPDATE"], ["token", "namespace", "key"], True),
    ],
    "after_hold": [
        (["SET @@session.innodb_lock_wait_timeout = @cashfree_webhooks_wait"], [], False),
    ],
    "seal": [
        (["SELECT 'done' AS answer FROM cashfree_webhooks_v1 WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["namespace", "key", "token"], True),
        (["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + ", " WHERE namespace = ", " AND event_id = ", " AND token = ", ""], ["milliseconds", "namespace", "key", "token"], False),
    ],
    "mark": [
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
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 1, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * 60) ON DUPLICATE KEY UPDATE due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1"], ["namespace", "key", "source", "type", "body", "delivery"], False),
    ],
    "defer": [
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (", ", ", ", ", ", ", ", ", ", ", ", (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000), 0, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)) ON DUPLICATE KEY UPDATE due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000))"], ["namespace", "key", "source", "type", "body", "delivery"], False),
        (["SELECT 'overdue' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at < (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 900000 LIMIT 1"], ["namespace", "source"], True),
    ],
    "due": [
        (["SELECT CAST(event_key AS CHAR) AS event_key FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " AND due_at <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) ORDER BY due_at LIMIT 100"], ["namespace", "source"], True),
    ],
    "take": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = ", ", due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = ", " AND event_key = ", " AND source = ", " AND due_at + 0 <= (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"], ["token", "namespace", "key", "source"], False),
        (["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", " AND token = ", ""], ["namespace", "key", "source", "token"], True),
    ],
    "take_now": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - 259200000 THEN (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) + (1000 + FLOOR(RAND() * 256)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], False),
        (["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], True),
    ],
    "forget": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", ""], ["namespace", "key"], False),
    ],
    "discard": [
        (["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], True),
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], False),
    ],
    "entry": [
        (["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND event_key = ", " AND source = ", ""], ["namespace", "key", "source"], True),
    ],
    "entries": [
        (["SELECT CAST(event_key AS CHAR) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", " ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET ", ""], ["namespace", "source", "offset"], True),
    ],
    "summary": [
        (["SELECT count(due_at) AS waiting, count(*) - count(due_at) AS dead, (TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", " AND source = ", ""], ["namespace", "source"], True),
    ],
    "clear_inbox": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = ", ""], ["namespace"], False),
    ],
}
