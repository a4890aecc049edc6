"""A store in SQLite."""

import os
import threading
from contextlib import closing
from typing import TYPE_CHECKING

from ._durable import DurableStore, Values, execute
from ._format import DEFAULT_NAMESPACE, DEFAULT_TIMEOUT, DURABLE_RETENTION, SQLITE
from ._options import checked_seconds, has, invalid_option, open_transaction

if TYPE_CHECKING:
    from sqlite3 import Connection

# SQLite counts its time-out in 32 bits of milliseconds.
_LONGEST_TIMEOUT = 2_000_000


def is_missing_table(error: Exception) -> bool:
    return "no such table" in str(error)


class SQLiteStore(DurableStore):
    """Remembers events in an SQLite file, which threads and processes on one machine can share.

    `database` is a path, or a `sqlite3.Connection` that is in no transaction when the store uses
    it. With a path, `timeout` is the seconds to wait for another writer.
    """

    def __init__(
        self,
        database: "str | os.PathLike[str] | Connection",
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        super().__init__(namespace, retention)
        self._timeout = min(checked_seconds("timeout", timeout), _LONGEST_TIMEOUT)
        self._lock = threading.Lock()
        self._database: str | Connection
        if isinstance(database, str | os.PathLike):
            self._database = _checked_path(os.fsdecode(database))
        else:
            self._database = _checked_connection(database)

    def _run(self, operation: str, values: Values) -> object:
        if not isinstance(self._database, str):
            with self._lock:
                return _run_on(self._database, operation, values)

        import sqlite3

        # A connection for each call, because one must not cross a fork.
        with closing(sqlite3.connect(self._database, timeout=self._timeout)) as connection:
            return _run_on(connection, operation, values)


def _checked_path(path: str) -> str:
    if path in ("", ":memory:") or path.startswith("file:"):
        raise invalid_option("database", "a file's path; for a URI or memory, pass a connection")
    # Absolute, so that a later chdir cannot lead to an empty store.
    path = os.path.abspath(path)
    if os.path.isdir(path) or not os.path.isdir(os.path.dirname(path)):
        raise invalid_option("database", "the path of a file in a directory that exists")
    return path


def _checked_connection(connection: "Connection") -> "Connection":
    if not has(connection, "executescript", "__exit__"):
        raise invalid_option("database", "a path or a sqlite3.Connection")
    if getattr(connection, "autocommit", None) is False:
        raise open_transaction()
    return connection


def _run_on(connection: "Connection", operation: str, values: Values) -> object:
    if connection.in_transaction:
        raise open_transaction()
    with connection, closing(connection.cursor()) as cursor:
        cursor.row_factory = None
        try:
            return execute(cursor, SQLITE, operation, values)
        except connection.OperationalError as error:
            if not is_missing_table(error):
                raise
        execute(cursor, SQLITE, "create", values)
        return execute(cursor, SQLITE, operation, values)
