//! For PostgreSQL 11 and later. No statement leaves state in the session, so any pooler suits.

use super::sql::{self, Spellings};
use super::{Dialect, Errors, INTEGER_PARAMETERS, Operation, SCHEMA_MARKER, TEXT_PARAMETERS};

pub(super) const DIALECT: Dialect = Dialect {
    name: "postgres",
    templates: |operation| uncast(operation).into_iter().map(cast).map(with_schema).collect(),
    errors: Errors {
        missing_table: &["42P01"],
        locked: &["55P03"],
        conflict: &["40001", "40P01"],
        lost: &["25P02", "34000"],
        unfit: &[],
        fix: "",
    },
};

const SPELLINGS: Spellings = Spellings {
    // `now()` stands still in a transaction, and `clock_timestamp()` cannot use the index.
    now: "statement_timestamp()",
    expiry: "{now} + {milliseconds} * interval '1 ms'",
    now_ms: "CAST(floor(extract(epoch FROM statement_timestamp()) * 1000) AS bigint)",
    random: "CAST(random() * 255 AS integer)",
    or_update_entry: "ON CONFLICT (namespace, event_key) DO UPDATE SET",
    text: "text",
    likely: "",
};

/// The roles that Supabase opens all of `public` to.
pub(super) const PUBLIC_ROLES: &str = "rolname IN ('anon', 'authenticated')";

const MARKS_TABLE: &str = r#"CREATE TABLE {marks} (
      namespace text COLLATE "C" NOT NULL,
      event_id text COLLATE "C" NOT NULL,
      token text,
      expires_at timestamptz NOT NULL,
      PRIMARY KEY (namespace, event_id)
    );
    CREATE INDEX {marks}_expires_at ON {marks} (expires_at);"#;

const INBOX_TABLE: &str = r#"CREATE TABLE {inbox} (
      namespace text COLLATE "C" NOT NULL,
      event_key text COLLATE "C" NOT NULL,
      source text NOT NULL,
      event_type text NOT NULL,
      received_at bigint NOT NULL,
      attempts integer NOT NULL,
      due_at bigint,
      token text,
      delivery text NOT NULL,
      body text NOT NULL,
      PRIMARY KEY (namespace, event_key)
    );
    CREATE INDEX {inbox}_due_at ON {inbox} (namespace, source, due_at);"#;

const ORDERS_TABLE: &str = r#"CREATE TABLE {orders} (
      namespace text COLLATE "C" NOT NULL,
      order_id text COLLATE "C" NOT NULL,
      record text NOT NULL,
      PRIMARY KEY (namespace, order_id)
    );"#;

/// A row that is not there cannot be locked, so a new order gets an empty one.
const LOCK_ORDER: &str = "INSERT INTO {orders} AS known (namespace, order_id, record)
    VALUES ({namespace}, {key}, '')
    ON CONFLICT (namespace, order_id) DO UPDATE SET record = known.record
    RETURNING record AS answer";

/// The lock makes sessions take turns; one that takes no lock can still win, hence the handler.
const CREATE: &str = "DO $$
DECLARE public_role name;
BEGIN
  PERFORM pg_advisory_xact_lock(hashtext('{table}'));
  IF to_regclass('{table}') IS NULL THEN
    {definition}
  END IF;
  FOR public_role IN SELECT rolname FROM pg_roles WHERE {public_roles} LOOP
    EXECUTE 'REVOKE ALL ON {table} FROM ' || public_role;
  END LOOP;
EXCEPTION WHEN duplicate_table OR duplicate_object OR unique_violation THEN NULL;
END $$";

/// A table that is open to those roles counts as missing, if this session can close it.
const CHECK: &str = "SELECT 'ok' AS answer FROM pg_class WHERE oid = to_regclass('{table}')
    AND NOT (pg_has_role(relowner, 'USAGE') AND EXISTS (
      SELECT FROM aclexplode(relacl) JOIN pg_roles ON pg_roles.oid = grantee WHERE {public_roles}
    ))";

/// An app can set another search path for each request, and must still have one set of tables.
/// So they stay where they are found, and new ones go where a new session would put them.
/// A client could misread an odd name, so that one is left to the search path.
const LOCATE: &str = r#"WITH usual AS (
    SELECT replace(btrim(entry, ' "'), chr(36) || 'user', current_user) AS name, place
    FROM pg_settings, unnest(string_to_array(reset_val, ',')) WITH ORDINALITY AS path (entry, place)
    WHERE pg_settings.name = 'search_path'
  ), choices AS (
    SELECT nspname, place AS usual_place, array_position(current_schemas(false), nspname) AS place,
      has_schema_privilege(schemas.oid, 'CREATE') AS can_create,
      EXISTS (SELECT FROM pg_class WHERE relnamespace = schemas.oid AND relname = '{marks}') AS has_marks
    FROM pg_namespace AS schemas LEFT JOIN usual ON nspname = usual.name
    WHERE has_schema_privilege(schemas.oid, 'USAGE')
  )
  SELECT CASE WHEN nspname !~ '[^A-Za-z0-9_ .-]' THEN quote_ident(nspname) || '.' END AS answer
  FROM choices WHERE coalesce(usual_place, place) IS NOT NULL
  ORDER BY has_marks DESC, has_marks AND place IS NULL,
    CASE WHEN has_marks OR can_create THEN usual_place END, place
  LIMIT 1"#;

/// Reading first means that a duplicate writes nothing.
const CLAIM: &str = "WITH held AS (
    SELECT token FROM {marks}
    WHERE {the_mark} AND expires_at > {now} AND token IS DISTINCT FROM {token}
  ), taken AS (
    INSERT INTO {marks} AS entry (namespace, event_id, token, expires_at)
    SELECT {namespace}, {key}, {token}, {expiry}
    WHERE NOT EXISTS (SELECT FROM held){and_in_turn}
    ON CONFLICT (namespace, event_id)
    DO UPDATE SET token = excluded.token, expires_at = excluded.expires_at
    WHERE entry.expires_at <= {now} OR entry.token = excluded.token
    RETURNING 1
  )
  SELECT CASE
    WHEN EXISTS (SELECT FROM taken) THEN 'claimed'
    WHEN EXISTS (SELECT FROM held WHERE token IS NULL) THEN 'done'
    ELSE 'busy'
  END AS answer";

/// A rival's uncommitted row would block the insert, and keep a pool's connection meanwhile.
const IN_TURN: &str = "pg_try_advisory_xact_lock(hashtext({namespace}), hashtext({key}))";

/// A commit runs the query of a cursor that is still open, and this one fails. So a handler can
/// commit neither the mark nor a part of its work.
const GUARD: &str = "DECLARE cashfree_webhooks_guard CURSOR WITH HOLD
    FOR SELECT current_setting('a webhook handler must not commit')";

const TRY_MARK: &str = "INSERT INTO {marks} (namespace, event_id, expires_at)
    SELECT {namespace}, {key}, {expiry} WHERE {in_turn}
    ON CONFLICT DO NOTHING RETURNING 'claimed' AS answer";

/// The sweep follows the mark and waits for no lock, so two of these cannot deadlock.
const COMPLETE: &str = "WITH marked AS (
    INSERT INTO {marks} (namespace, event_id, token, expires_at)
    VALUES ({namespace}, {key}, NULL, {expiry})
    ON CONFLICT (namespace, event_id)
    DO UPDATE SET token = NULL, expires_at = excluded.expires_at
    RETURNING 1
  )
  DELETE FROM {marks} WHERE ctid = ANY (ARRAY (
    SELECT ctid FROM {marks}
    WHERE EXISTS (SELECT FROM marked) AND expires_at <= {now}
      AND NOT ({the_mark})
    ORDER BY expires_at LIMIT {page} FOR UPDATE SKIP LOCKED
  ))";

const SWEEP: &str = "DELETE FROM {marks} WHERE ctid = ANY (ARRAY (
    SELECT ctid FROM {marks} WHERE expires_at <= {now}
    ORDER BY expires_at LIMIT {page} FOR UPDATE SKIP LOCKED
))";

const SEAL: &str = "UPDATE {marks} SET token = NULL, expires_at = {expiry}
    WHERE {the_mark} AND token = {token} RETURNING 'done' AS answer";

/// A transaction deletes its entry before the handlers, and nothing may wait for those.
const THE_FREE_ENTRY: &str = "(namespace, event_key) IN (
    SELECT namespace, event_key FROM {inbox} WHERE {the_entry} FOR UPDATE SKIP LOCKED
  )";

/// Looks and saves in one round trip.
const SAVE: &str = "WITH turn AS (
    SELECT CASE
      WHEN EXISTS (SELECT FROM {marks} WHERE {the_mark} AND token IS NULL AND expires_at > {now})
      THEN 'done' WHEN NOT {in_turn} {if_held}
    END AS obstacle, {now_ms} AS clock{and_unsynced}
  ), saved AS (
    INSERT {into_inbox} SELECT {values} FROM turn WHERE obstacle IS NULL
    {or_update_entry} {reschedule} WHERE {inbox}.source = excluded.source
    RETURNING 1
  ){and_synced}
  SELECT coalesce(obstacle, CASE
    WHEN NOT EXISTS (SELECT FROM saved) THEN 'taken' WHEN {is_overdue} THEN 'overdue' ELSE 'saved'
  END) AS answer FROM turn";

const EXPLAIN: &str = "WITH explained AS (
    UPDATE {inbox} SET token = {note}{and_kill} WHERE {the_free_entry} RETURNING due_at
  )
  SELECT coalesce(
    (SELECT CASE WHEN due_at IS NULL THEN 'dead' ELSE 'saved' END FROM explained LIMIT 1), 'busy'
  ) AS answer FROM {inbox} WHERE {the_entry}";

/// A rival's entry may not be on disk yet, and only a commit that has written something waits for
/// the disk. So this writes a mark that has expired already.
const SYNC_RIVALS_ENTRY: &str = ", synced AS (
    INSERT INTO {marks} (namespace, event_id, expires_at)
    SELECT {namespace}, {token}, {now} FROM turn WHERE obstacle = 'saved'
  )";

/// Planning is most of a save's cost, and each copy of the clock's expression adds to it.
fn reading_the_clock_once(schedule: &str, reschedule: &str) -> String {
    let at = |now_ms, template: &str| {
        Spellings { now_ms, ..SPELLINGS }.expand(Operation::Save, &[template]).concat()
    };
    SAVE.replace("{values}", &at("clock", &format!("{{new_entry}}, {schedule}")))
        .replace("{reschedule}", &at("excluded.received_at", reschedule))
        .replace("{is_overdue}", &at("clock", "{is_overdue}"))
}

fn save(and_unsynced: &str) -> String {
    reading_the_clock_once("{first_attempt}", "{count_attempt}")
        .replace("{if_held}", "THEN 'busy'")
        .replace("{and_unsynced}", and_unsynced)
        .replace("{and_synced}", "")
}

fn defer() -> String {
    reading_the_clock_once("0, {now_ms}", "due_at = coalesce({inbox}.due_at, {now_ms})")
        .replace("{if_held}", "AND EXISTS (SELECT FROM {inbox} WHERE {the_entry}) THEN 'saved'")
        .replace("{and_unsynced}", "")
        .replace("{and_synced}", SYNC_RIVALS_ENTRY)
}

pub(super) fn uncast(operation: Operation) -> Vec<String> {
    use Operation as O;
    let template = match operation {
        O::Locate => LOCATE.into(),
        O::Check | O::CheckInbox | O::CheckOrders => CHECK.into(),
        O::Create => CREATE.replace("{definition}", MARKS_TABLE),
        O::CreateInbox => CREATE.replace("{definition}", INBOX_TABLE),
        O::CreateOrders => CREATE.replace("{definition}", ORDERS_TABLE),
        O::LockOrder => LOCK_ORDER.into(),
        O::Claim => CLAIM.replace("{and_in_turn}", ""),
        O::Hold => CLAIM.replace("{and_in_turn}", " AND {in_turn}"),
        O::Guard => GUARD.into(),
        O::Unguard => "CLOSE cashfree_webhooks_guard".into(),
        O::TryMark => TRY_MARK.into(),
        O::TryMarkAndForget => format!(
            "WITH marked AS ({TRY_MARK}), forgotten AS (
               DELETE FROM {{inbox}} WHERE {{the_entry}} AND EXISTS (SELECT FROM marked)
             ) SELECT answer FROM marked"
        ),
        O::RenewAndForget => {
            format!("WITH renewed AS ({}) DELETE FROM {{inbox}} WHERE {{the_entry}}", sql::RENEW)
        }
        O::LimitWaits => "SELECT 1 AS unused WHERE
            set_config('lock_timeout', least({milliseconds}, 86400000) || 'ms', true) IS NULL"
            .into(),
        O::Complete => COMPLETE.into(),
        O::Seal => SEAL.into(),
        O::Sweep => SWEEP.into(),
        O::Save => save(""),
        O::SaveUnsynced => save(", set_config('synchronous_commit', 'off', true)"),
        O::Defer => defer(),
        O::Take => "UPDATE {inbox} SET {count_attempt} WHERE {the_free_entry} AND {is_due}
            RETURNING 'claimed' AS answer"
            .into(),
        O::TakeNow => "UPDATE {inbox} SET {count_attempt} WHERE {the_free_entry}".into(),
        O::Explain => EXPLAIN.replace("{and_kill}", ""),
        O::Review => EXPLAIN.replace("{and_kill}", ", due_at = NULL"),
        O::Discard => {
            "DELETE FROM {inbox} WHERE {the_free_entry} RETURNING 'done' AS answer".into()
        }
        _ => return SPELLINGS.expand(operation, sql::shared(operation)),
    };
    let template = template
        .replace("{public_roles}", PUBLIC_ROLES)
        .replace("{in_turn}", IN_TURN)
        .replace("{the_free_entry}", THE_FREE_ENTRY);
    SPELLINGS.expand(operation, &[&template])
}

/// Marks each place where a table of ours is looked up by name.
fn with_schema(sql: String) -> String {
    let before_a_table = ["FROM ", "INTO ", "UPDATE ", "TABLE ", "ON ", "to_regclass('"];
    before_a_table.iter().fold(sql, |sql, word| {
        sql.replace(
            &format!("{word}cashfree_webhooks_"),
            &format!("{word}{SCHEMA_MARKER}cashfree_webhooks_"),
        )
    })
}

/// Clients differ in the types that they give parameters, and some give none.
fn cast(sql: String) -> String {
    let texts = TEXT_PARAMETERS.iter().map(|name| (name, "text"));
    texts
        .chain(INTEGER_PARAMETERS.iter().map(|name| (name, "bigint")))
        .fold(sql, |sql, (name, to)| {
            sql.replace(&format!("{{{name}}}"), &format!("CAST({{{name}}} AS {to})"))
        })
}
