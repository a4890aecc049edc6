# Generated from the core by `make generate`. Do not edit.
# ruff: noqa: E501
# fmt: off

from . import Operation, Statement, Trouble

FIX = ""
ERRORS: dict[str, Trouble] = {"42P01": "missing_table", "55P03": "locked", "40001": "conflict", "40P01": "conflict", "25P02": "lost", "34000": "lost"}
OPERATIONS: dict[Operation, list[Statement]] = {
    "locate": [
        (["WITH usual AS (SELECT replace(btrim(entry, ' \"'), chr(36) || 'user', current_user) AS name, place FROM pg_settings, unnest(string_to_array(reset_val, ',')) WITH ORDINALITY AS path (entry, place) WHERE pg_settings.name = 'search_path'), choices AS (SELECT nspname, place AS usual_place, array_position(current_schemas(false), nspname) AS place, has_schema_privilege(schemas.oid, 'CREATE') AS can_create, EXISTS (SELECT FROM pg_class WHERE relnamespace = schemas.oid AND relname = 'cashfree_webhooks_v1') AS has_marks FROM pg_namespace AS schemas LEFT JOIN usual ON nspname = usual.name WHERE has_schema_privilege(schemas.oid, 'USAGE')) SELECT CASE WHEN nspname !~ '[^A-Za-z0-9_ .-]' THEN quote_ident(nspname) || '.' END AS answer FROM choices WHERE coalesce(usual_place, place) IS NOT NULL ORDER BY has_marks DESC, has_marks AND place IS NULL, CASE WHEN has_marks OR can_create THEN usual_place END, place LIMIT 1"], [], True),
    ],
    "check": [
        (["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('@schema.cashfree_webhooks_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], True),
    ],
    "create": [
        (["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_v1')); IF to_regclass('@schema.cashfree_webhooks_v1') IS NULL THEN CREATE TABLE @schema.cashfree_webhooks_v1 (namespace text COLLATE \"C\" NOT NULL, event_id text COLLATE \"C\" NOT NULL, token text, expires_at timestamptz NOT NULL, PRIMARY KEY (namespace, event_id)); CREATE INDEX cashfree_webhooks_v1_expires_at ON @schema.cashfree_webhooks_v1 (expires_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON @schema.cashfree_webhooks_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], False),
    ],
    "claim": [
        (["WITH held AS (SELECT token FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO @schema.cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "milliseconds"], True),
    ],
    "complete": [
        (["WITH marked AS (INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, token, expires_at) VALUES (CAST(", " AS text), CAST(", " AS text), NULL, statement_timestamp() + CAST(", " AS bigint) * interval '1 ms') ON CONFLICT (namespace, event_id) DO UPDATE SET token = NULL, expires_at = excluded.expires_at RETURNING 1) DELETE FROM @schema.cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM @schema.cashfree_webhooks_v1 WHERE EXISTS (SELECT FROM marked) AND expires_at <= statement_timestamp() AND NOT (namespace = CAST(", " AS text) AND event_id = CAST(", " AS text)) ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], ["namespace", "key", "milliseconds", "namespace", "key"], False),
    ],
    "release": [
        (["DELETE FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text)"], ["namespace", "key", "token"], False),
    ],
    "renew": [
        (["UPDATE @schema.cashfree_webhooks_v1 SET expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at < statement_timestamp() + CAST(", " AS bigint) * interval '1 ms'"], ["ttl", "namespace", "key", "ttl"], False),
    ],
    "renew_and_forget": [
        (["WITH renewed AS (UPDATE @schema.cashfree_webhooks_v1 SET expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at < statement_timestamp() + CAST(", " AS bigint) * interval '1 ms') DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["ttl", "namespace", "key", "ttl", "namespace", "entry", "spare", "source"], False),
    ],
    "look": [
        (["SELECT CASE WHEN token IS NULL THEN 'done' WHEN token = CAST(", " AS text) THEN 'claimed' ELSE 'busy' END AS answer FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp()"], ["token", "namespace", "key"], True),
    ],
    "guard": [
        (["DECLARE cashfree_webhooks_guard CURSOR WITH HOLD FOR SELECT current_setting('a webhook handler must not commit')"], [], False),
    ],
    "unguard": [
        (["CLOSE cashfree_webhooks_guard"], [], False),
    ],
    "try_mark": [
        (["INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT DO NOTHING RETURNING 'claimed' AS answer"], ["namespace", "key", "ttl", "namespace", "key"], True),
    ],
    "try_mark_and_forget": [
        (["WITH marked AS (INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT DO NOTHING RETURNING 'claimed' AS answer), forgotten AS (DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) AND EXISTS (SELECT FROM marked)) SELECT answer FROM marked"], ["namespace", "key", "ttl", "namespace", "key", "namespace", "entry", "spare", "source"], True),
    ],
    "hold": [
        (["WITH held AS (SELECT token FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND expires_at > statement_timestamp() AND token IS DISTINCT FROM CAST(", " AS text)), taken AS (INSERT INTO @schema.cashfree_webhooks_v1 AS entry (namespace, event_id, token, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE NOT EXISTS (SELECT FROM held) AND pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) ON CONFLICT (namespace, event_id) DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at WHERE entry.expires_at <= statement_timestamp() OR entry.token = excluded.token RETURNING 1) SELECT CASE WHEN EXISTS (SELECT FROM taken) THEN 'claimed' WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done' ELSE 'busy' END AS answer"], ["namespace", "key", "token", "namespace", "key", "token", "lease", "namespace", "key"], True),
    ],
    "limit_waits": [
        (["SELECT 1 AS unused WHERE set_config('lock_timeout', least(CAST(", " AS bigint), 86400000) || 'ms', true) IS NULL"], ["timeout"], True),
    ],
    "restore_waits": [
    ],
    "seal": [
        (["UPDATE @schema.cashfree_webhooks_v1 SET token = NULL, expires_at = statement_timestamp() + CAST(", " AS bigint) * interval '1 ms' WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token = CAST(", " AS text) RETURNING 'done' AS answer"], ["ttl", "namespace", "key", "token"], True),
    ],
    "mark": [
    ],
    "require_free": [
    ],
    "sweep": [
        (["DELETE FROM @schema.cashfree_webhooks_v1 WHERE ctid = ANY (ARRAY (SELECT ctid FROM @schema.cashfree_webhooks_v1 WHERE expires_at <= statement_timestamp() ORDER BY expires_at LIMIT 100 FOR UPDATE SKIP LOCKED))"], [], False),
    ],
    "clear": [
        (["DELETE FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], False),
    ],
    "check_inbox": [
        (["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('@schema.cashfree_webhooks_inbox_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], True),
    ],
    "create_inbox": [
        (["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_inbox_v1')); IF to_regclass('@schema.cashfree_webhooks_inbox_v1') IS NULL THEN CREATE TABLE @schema.cashfree_webhooks_inbox_v1 (namespace text COLLATE \"C\" NOT NULL, event_key text COLLATE \"C\" NOT NULL, source text NOT NULL, event_type text NOT NULL, received_at bigint NOT NULL, attempts integer NOT NULL, due_at bigint, token text, delivery text NOT NULL, body text NOT NULL, PRIMARY KEY (namespace, event_key)); CREATE INDEX cashfree_webhooks_inbox_v1_due_at ON @schema.cashfree_webhooks_inbox_v1 (namespace, source, due_at); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON @schema.cashfree_webhooks_inbox_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], False),
    ],
    "save": [
        (["WITH turn AS (SELECT CASE WHEN EXISTS (SELECT FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at > statement_timestamp()) THEN 'done' WHEN NOT pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) THEN 'busy' END AS obstacle, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) AS clock), saved AS (INSERT INTO @schema.cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), clock, 1, clock + (1000 + CAST(random() * 255 AS integer)) * 60 FROM turn WHERE obstacle IS NULL ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > excluded.received_at - 259200000 THEN excluded.received_at + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE cashfree_webhooks_inbox_v1.source = excluded.source RETURNING 1) SELECT coalesce(obstacle, CASE WHEN NOT EXISTS (SELECT FROM saved) THEN 'taken' WHEN EXISTS (SELECT 1 FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < clock - 900000) THEN 'overdue' ELSE 'saved' END) AS answer FROM turn"], ["namespace", "key", "namespace", "key", "namespace", "entry", "source", "type", "body", "delivery", "namespace", "source"], True),
    ],
    "save_unsynced": [
        (["WITH turn AS (SELECT CASE WHEN EXISTS (SELECT FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at > statement_timestamp()) THEN 'done' WHEN NOT pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) THEN 'busy' END AS obstacle, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) AS clock, set_config('synchronous_commit', 'off', true)), saved AS (INSERT INTO @schema.cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), clock, 1, clock + (1000 + CAST(random() * 255 AS integer)) * 60 FROM turn WHERE obstacle IS NULL ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > excluded.received_at - 259200000 THEN excluded.received_at + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE cashfree_webhooks_inbox_v1.source = excluded.source RETURNING 1) SELECT coalesce(obstacle, CASE WHEN NOT EXISTS (SELECT FROM saved) THEN 'taken' WHEN EXISTS (SELECT 1 FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < clock - 900000) THEN 'overdue' ELSE 'saved' END) AS answer FROM turn"], ["namespace", "key", "namespace", "key", "namespace", "entry", "source", "type", "body", "delivery", "namespace", "source"], True),
    ],
    "defer": [
        (["WITH turn AS (SELECT CASE WHEN EXISTS (SELECT FROM @schema.cashfree_webhooks_v1 WHERE namespace = CAST(", " AS text) AND event_id = CAST(", " AS text) AND token IS NULL AND expires_at > statement_timestamp()) THEN 'done' WHEN NOT pg_try_advisory_xact_lock(hashtext(CAST(", " AS text)), hashtext(CAST(", " AS text))) AND EXISTS (SELECT FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)) THEN 'saved' END AS obstacle, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) AS clock), saved AS (INSERT INTO @schema.cashfree_webhooks_inbox_v1 (namespace, event_key, source, event_type, body, delivery, received_at, attempts, due_at) SELECT CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), CAST(", " AS text), clock, 0, clock FROM turn WHERE obstacle IS NULL ON CONFLICT (namespace, event_key) DO UPDATE SET due_at = coalesce(cashfree_webhooks_inbox_v1.due_at, excluded.received_at) WHERE cashfree_webhooks_inbox_v1.source = excluded.source RETURNING 1), synced AS (INSERT INTO @schema.cashfree_webhooks_v1 (namespace, event_id, expires_at) SELECT CAST(", " AS text), CAST(", " AS text), statement_timestamp() FROM turn WHERE obstacle = 'saved') SELECT coalesce(obstacle, CASE WHEN NOT EXISTS (SELECT FROM saved) THEN 'taken' WHEN EXISTS (SELECT 1 FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at < clock - 900000) THEN 'overdue' ELSE 'saved' END) AS answer FROM turn"], ["namespace", "key", "namespace", "key", "namespace", "entry", "spare", "source", "namespace", "entry", "source", "type", "body", "delivery", "namespace", "token", "namespace", "source"], True),
    ],
    "due": [
        (["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) AND due_at <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) ORDER BY due_at LIMIT 1 OFFSET CAST(", " AS bigint)"], ["namespace", "source", "offset"], True),
    ],
    "take": [
        (["UPDATE @schema.cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) AND due_at + 0 <= CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) RETURNING 'claimed' AS answer"], ["namespace", "entry", "spare", "source"], True),
    ],
    "take_now": [
        (["UPDATE @schema.cashfree_webhooks_inbox_v1 SET due_at = CASE WHEN cashfree_webhooks_inbox_v1.received_at > CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - 259200000 THEN CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) + (1000 + CAST(random() * 255 AS integer)) * CASE cashfree_webhooks_inbox_v1.attempts WHEN 0 THEN 60 WHEN 1 THEN 120 WHEN 2 THEN 240 WHEN 3 THEN 480 WHEN 4 THEN 960 WHEN 5 THEN 1920 ELSE 3600 END END, attempts = cashfree_webhooks_inbox_v1.attempts + 1 WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED)"], ["namespace", "entry", "spare", "source"], False),
    ],
    "explain": [
        (["WITH explained AS (UPDATE @schema.cashfree_webhooks_inbox_v1 SET token = CAST(", " AS text) WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) RETURNING due_at) SELECT coalesce((SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END FROM explained LIMIT 1), 'busy') AS answer FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["note", "namespace", "entry", "spare", "source", "namespace", "entry", "spare", "source"], True),
    ],
    "review": [
        (["WITH explained AS (UPDATE @schema.cashfree_webhooks_inbox_v1 SET token = CAST(", " AS text), due_at = NULL WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) RETURNING due_at) SELECT coalesce((SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END FROM explained LIMIT 1), 'busy') AS answer FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["note", "namespace", "entry", "spare", "source", "namespace", "entry", "spare", "source"], True),
    ],
    "forget": [
        (["DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["namespace", "entry", "spare", "source"], False),
    ],
    "discard": [
        (["DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace, event_key) IN (SELECT namespace, event_key FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text) FOR UPDATE SKIP LOCKED) RETURNING 'done' AS answer"], ["namespace", "entry", "spare", "source"], True),
    ],
    "entry": [
        (["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note FROM @schema.cashfree_webhooks_inbox_v1 WHERE (namespace = CAST(", " AS text)) AND event_key IN (CAST(", " AS text), CAST(", " AS text)) AND lower(source) = CAST(", " AS text)"], ["namespace", "entry", "spare", "source"], True),
    ],
    "entries": [
        (["SELECT CAST(event_key AS text) AS event_key, event_type, body, delivery, attempts, received_at, due_at, CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) ORDER BY received_at, cashfree_webhooks_inbox_v1.event_key LIMIT 100 OFFSET CAST(", " AS bigint)"], ["namespace", "source", "offset"], True),
    ],
    "summary": [
        (["SELECT CASE WHEN substr(token, 1, 4) = 'why ' THEN CAST(token AS text) WHEN attempts = 0 THEN 'why stored' END AS note, count(due_at) AS waiting, count(*) - count(due_at) AS dead, CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint) - min(received_at) AS oldest_ms FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text) GROUP BY 1"], ["namespace", "source"], True),
    ],
    "clear_inbox": [
        (["DELETE FROM @schema.cashfree_webhooks_inbox_v1 WHERE namespace = CAST(", " AS text) AND source = CAST(", " AS text)"], ["namespace", "source"], False),
    ],
    "check_orders": [
        (["SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('@schema.cashfree_webhooks_orders_v1') AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE rolname IN ('anon', 'authenticated')))"], [], True),
    ],
    "create_orders": [
        (["DO $$ DECLARE public_role name; BEGIN PERFORM pg_advisory_xact_lock(hashtext('cashfree_webhooks_orders_v1')); IF to_regclass('@schema.cashfree_webhooks_orders_v1') IS NULL THEN CREATE TABLE @schema.cashfree_webhooks_orders_v1 (namespace text COLLATE \"C\" NOT NULL, order_id text COLLATE \"C\" NOT NULL, record text NOT NULL, PRIMARY KEY (namespace, order_id)); END IF; FOR public_role IN SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated') LOOP EXECUTE 'REVOKE ALL ON @schema.cashfree_webhooks_orders_v1 FROM ' || public_role; END LOOP; EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL; END $$"], [], False),
    ],
    "read_order": [
        (["SELECT record AS answer FROM @schema.cashfree_webhooks_orders_v1 WHERE namespace = CAST(", " AS text) AND order_id = CAST(", " AS text)"], ["namespace", "key"], True),
    ],
    "lock_order": [
        (["INSERT INTO @schema.cashfree_webhooks_orders_v1 AS known (namespace, order_id, record) VALUES (CAST(", " AS text), CAST(", " AS text), '') ON CONFLICT (namespace, order_id) DO UPDATE SET record = known.record RETURNING record AS answer"], ["namespace", "key"], True),
    ],
    "write_order": [
        (["UPDATE @schema.cashfree_webhooks_orders_v1 SET record = CAST(", " AS text) WHERE namespace = CAST(", " AS text) AND order_id = CAST(", " AS text)"], ["record", "namespace", "key"], False),
    ],
    "clear_orders": [
        (["DELETE FROM @schema.cashfree_webhooks_orders_v1 WHERE namespace = CAST(", " AS text)"], ["namespace"], False),
    ],
}
