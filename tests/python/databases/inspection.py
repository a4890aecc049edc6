"""The tests' own view of a database, which owes nothing to the stores."""

import contextlib
import functools
import sqlite3
import uuid
from datetime import datetime, timezone
from pathlib import Path

import psycopg
from pymysql.constants.CLIENT import MULTI_STATEMENTS

from support import ROOT, commands

MARKS = "cashfree_webhooks_v1"
INBOX = "cashfree_webhooks_inbox_v1"
ORDERS = "cashfree_webhooks_orders_v1"
TIMES = ("received_at", "due_at")
FORMATS = ROOT / "tests/databases/formats"
LAYOUTS = {
    "sqlite": [
        "SELECT * FROM pragma_table_info('{}')",
        "SELECT list.name, info.name FROM pragma_index_list('{}') AS list,"
        " pragma_index_info(list.name) AS info",
    ],
    "postgres": [
        "SELECT column_name, data_type, is_nullable, collation_name FROM information_schema.columns"
        " WHERE table_name = '{}' ORDER BY ordinal_position",
        "SELECT indexdef FROM pg_indexes WHERE tablename = '{}' ORDER BY 1",
    ],
    "mysql": ["SHOW CREATE TABLE {}"],
}


class SQLDatabase:
    def __init__(self, dialect, url, connect):
        self.dialect = dialect
        self.url = url
        self._connect = connect

    def run(self, *statements):
        """The rows of the last statement."""
        with contextlib.closing(self._connect()) as connection:
            cursor = connection.cursor()
            for statement in statements:
                cursor.execute(statement)
            return [tuple(row) for row in cursor.fetchall()] if cursor.description else []

    @contextlib.contextmanager
    def in_a_transaction(self, statement):
        """Holds the statement's locks until the block ends."""
        with contextlib.closing(self._connect()) as connection:
            for one in "BEGIN", statement:
                connection.cursor().execute(one)
            yield
            connection.cursor().execute("ROLLBACK")

    def make_shop(self):
        self.run(
            "CREATE TABLE credits (id VARCHAR(200))",
            "CREATE TABLE locks (id VARCHAR(64) PRIMARY KEY, turns INTEGER DEFAULT 0)",
            "INSERT INTO locks (id) VALUES ('a'), ('b')",
        )

    def load(self, script):
        """Runs it whole, as a migration tool would."""
        with contextlib.closing(self._connect()) as connection:
            cursor = connection.cursor()
            getattr(cursor, "executescript", cursor.execute)(script)
            while self.dialect == "mysql" and cursor.nextset():
                pass

    def layout(self, table):
        """Its columns and indexes, in the server's words."""
        return [self.run(query.format(table)) for query in LAYOUTS[self.dialect]]

    def rows(self, table):
        with contextlib.closing(self._connect()) as connection:
            cursor = connection.cursor()
            cursor.execute(f"SELECT * FROM {table}")
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, map(as_text, row), strict=True)) for row in cursor.fetchall()]

    def add_entry(self, row):
        values = ", ".join("NULL" if value is None else repr(value) for value in row.values())
        self.run(f"INSERT INTO {INBOX} ({', '.join(row)}) VALUES ({values})")

    def age_entries(self, namespace, seconds):
        """As if that much time had passed."""
        shifts = ", ".join(f"{name} = {name} - {seconds * 1000}" for name in TIMES)
        self.run(f"UPDATE {INBOX} SET {shifts} WHERE namespace = '{namespace}'")

    def add_order(self, order, record):
        self.run(f"INSERT INTO {ORDERS} VALUES ('default', '{order}', '{record}')")

    def empty(self, table):
        self.run(f"DELETE FROM {table}")

    def drop(self, table):
        self.run(f"DROP TABLE IF EXISTS {table}")


class MongoDatabase:
    def __init__(self, url, client):
        self.url = url
        self.database = client[name_in(url)]

    def make_shop(self):
        self.database.create_collection("credits")
        self.database.locks.create_index("id", unique=True)
        self.database.locks.insert_many([{"id": "a"}, {"id": "b"}])

    def rows(self, table):
        return list(self.database[table].find({}, {"_id": False}))

    def add_entry(self, row):
        id = {"key": row["event_key"], "namespace": row["namespace"]}
        self.database[INBOX].insert_one({"_id": id, **row})

    def age_entries(self, namespace, seconds):
        shifts = {name: {"$subtract": [f"${name}", seconds * 1000]} for name in TIMES}
        self.database[INBOX].update_many({"namespace": namespace}, [{"$set": shifts}])

    def add_order(self, order, record):
        row = {"namespace": "default", "order_id": order, "record": record}
        self.database[ORDERS].insert_one({"_id": {"key": order, "namespace": "default"}, **row})

    def empty(self, table):
        self.database[table].delete_many({})

    def drop(self, table):
        self.database.drop_collection(table)


def as_text(value):
    """MySQL's keys are binary."""
    return value.decode() if isinstance(value, bytes) else value


def epoch_seconds(expiry):
    """Of a mark's `expires_at`, which is a moment or a number of milliseconds."""
    if isinstance(expiry, datetime):
        return expiry.replace(tzinfo=expiry.tzinfo or timezone.utc).timestamp()
    return expiry / 1000


def name_in(url):
    return url.rpartition("/")[2].partition("?")[0]


def open_file(path):
    return sqlite3.connect(path, timeout=60, isolation_level=None)


def sqlite(path):
    return SQLDatabase("sqlite", f"sqlite:///{path}", lambda: open_file(path))


def d1(folder):
    """workerd keeps it in an SQLite file, once a Worker has started."""

    def connect():
        (path,) = Path(folder).glob("*D1*/" + "?" * 64 + ".sqlite")
        return open_file(path)

    return SQLDatabase("sqlite", str(folder), connect)


def postgres(url, direct_url=None):
    return SQLDatabase("postgres", url, lambda: psycopg.connect(direct_url or url, autocommit=True))


def mysql(server):
    url = server.new_database()
    return SQLDatabase(
        "mysql", url, lambda: server.connect(name_in(url), client_flag=MULTI_STATEMENTS)
    )


def limit_to_rows(database, *more_tables):
    """From now on its URL is that of a role that may not create tables."""
    role = f"shop_{uuid.uuid4().hex[:12]}"
    rights = "GRANT SELECT, INSERT, UPDATE, DELETE ON"
    tables = (MARKS, INBOX, "credits", *more_tables)
    if database.dialect == "postgres":
        database.run(f"CREATE ROLE {role} LOGIN", "REVOKE CREATE ON SCHEMA public FROM PUBLIC")
    else:
        database.run(f"CREATE USER {role}")
    database.run(*(f"{rights} {table} TO {role}" for table in tables))
    scheme, _, rest = database.url.partition("//")
    database.url = f"{scheme}//{role}@{rest.partition('@')[2]}"


@functools.cache
def schema(dialect):
    printed = commands.run_one("module", "schema", "--dialect", dialect)
    assert printed.code == 0, printed.err
    return printed.out
