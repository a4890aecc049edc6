# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import Operation, Statement, Trouble

FIX = ""
ERRORS: "dict[str, Trouble]" = {"42P01": "missing_table", "55P03": "busy", "40001": "conflict", "40P01": "conflict", "25P02": "lost", "34000": "lost"}
OPERATIONS: "dict[Operation, list[Statement]]" = {
    "check": [
        (["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('cashfree_webhooks_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], True),
    ],
    "create": [
        (["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_v1')); IF to_regclass('cashfree_webhooks_v1') IS NULL THEN CREATE TABLE cashfree_webhooks_v1 (namespace text COLLATE \"C\" NOT NULL, event_id text COLLATE \"C\" NOT NULL, token text, expires_at timestamptz NOT NULL, PRIMARY KEY (namespace, event_id)); CREATE INDEX cashfree_webhooks_v1_expires_at ON cashfree_webhooks_v1 (expires_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON cashfree_webhooks_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], False),
    ],
    "claim": [
        (["WITH held AS (SELECT token FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "milliseconds"], True),
    ],
    "complete": [
        (["WITH marked AS (INSERT INTO cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (CAST(", " AS text), CAST(", " AS text), NULL, statement_timestamp() + CAST(", " AS bigint) * interval '1 ms') ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at RETURNING 1) DELETE FROM cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM cashfree_webhooks_v1 WHERE EXISTS (SELECT FROM marked) AND expires_at <= statement_timestamp() AND NOT (namespace = CAST(", " AS text) AND event_id = CAST(", " AS text)) ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], ["namespace", "key", "milliseconds", "namespace", "key"], False),
    ],
    "release": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text)"], ["namespace", "key", "token"], False),
    ],
    "look": [
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = CAST(", " AS text) THEN 'claimed' ELSE 'busy' END AS answer FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp()"], ["token", "namespace", "key"], True),
    ],
    "guard": [
        (["DECLARE cashfree_webhooks_guard CURSOR WITH HOLD FOR SELECT current_setting('a webhook handler must not commit')"], [], False),
    ],
    "unguard": [
        (["CLOSE cashfree_webhooks_guard"], [], False),
    ],
    "try_mark": [
        (["INSERT INTO cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT DO NOTHING RETURNING 'done' AS answer"], ["namespace", "key", "milliseconds", "namespace", "key"], True),
    ],
    "hold": [
        (["WITH held AS (SELECT token FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) AND pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "milliseconds", "namespace", "key"], True),
    ],
    "after_hold": [
    ],
    "seal": [
        (["UPDATE cashfree_webhooks_v1 SET token = NULL, expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text) RETURNING 'done' AS answer"], ["milliseconds", "namespace", "key", "token"], True),
    ],
    "mark": [
    ],
    "sweep": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM cashfree_webhooks_v1 WHERE expires_at <= statement_timestamp() ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], [], False),
    ],
    "clear": [
        (["DELETE FROM cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], False),
    ],
    "check_inbox": [
        (["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('cashfree_webhooks_inbox_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], True),
    ],
    "create_inbox": [
        (["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_inbox_v1')); IF to_regclass('cashfree_webhooks_inbox_v1') IS NULL THEN CREATE TABLE cashfree_webhooks_inbox_v1 (namespace text COLLATE \"C\" NOT NULL, event_key text COLLATE \"C\" NOT NULL, source text NOT NULL, event_type text NOT NULL, received_at bigint NOT NULL, attempts integer NOT NULL, due_at bigint, token text, delivery text NOT NULL, body text NOT NULL, PRIMARY KEY (namespace, event_key)); CREATE INDEX cashfree_webhooks_inbox_v1_due_at ON cashfree_webhooks_inbox_v1 (namespace, source, due_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON cashfree_webhooks_inbox_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], False),
    ],
    "save": [
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint), 1, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * 60) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1"], ["namespace", "key", "source", "type", "body", "delivery"], False),
    ],
    "defer": [
        (["INSERT INTO cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) VALUES (CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint), 0, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint)) ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint))"], ["namespace", "key", "source", "type", "body", "delivery"], False),
        (["SELECT 'overdue' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 900000 LIMIT 1"], ["namespace", "source"], True),
    ],
    "due": [
        (["SELECT CAST(event_key AS text) AS event_key FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) ORDER BY due_at LIMIT 100"], ["namespace", "source"], True),
    ],
    "take": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET token = CAST(", " AS text), due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at + 0 <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint)"], ["token", "namespace", "key", "source"], False),
        (["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text) AND token = CAST(", " AS text)"], ["namespace", "key", "source", "token"], True),
    ],
    "take_now": [
        (["UPDATE cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], False),
        (["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], True),
    ],
    "forget": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text)"], ["namespace", "key"], False),
    ],
    "discard": [
        (["SELECT 'done' AS answer FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], True),
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], False),
    ],
    "entry": [
        (["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND event_key = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "key", "source"], True),
    ],
    "entries": [
        (["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET CAST(", " AS bigint)"], ["namespace", "source", "offset"], True),
    ],
    "summary": [
        (["SELECT count(due_at) AS waiting, count(*) - count(due_at) AS dead, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - min(received_at) AS oldest_ms FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "source"], True),
    ],
    "clear_inbox": [
        (["DELETE FROM cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], False),
    ],
}
