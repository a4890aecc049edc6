"""The standard library's sqlite3."""

import functools
import os
import sqlite3
import threading
import weakref
from collections.abc import Callable, Iterator
from typing import Any

from ..._forks import ForkWatch, abandon, call_before_forks
from ..._native import _invalid_option
from .._options import crossed_a_fork, has, open_transaction
from . import Client, T, Work
from .loan import Loan

# SQLite counts its time-out in 32 bits of milliseconds.
_LONGEST_TIMEOUT = 2_000_000


def is_path(database: object) -> bool:
    return isinstance(database, str | os.PathLike)


class _SQLite(Client):
    async def query(self, tx: Any, statement: str, values: list[Any], gives_rows: bool) -> Any:
        cursor = tx.cursor()
        cursor.row_factory = None
        return cursor.execute(statement, values).fetchall()


class SQLiteConnection(_SQLite):
    """The user's own connection, which is used by one thread at a time."""

    def __init__(self, connection: Any) -> None:
        if not has(connection, "executescript", "__exit__"):
            raise _invalid_option("database", "a path or a sqlite3.Connection")
        if getattr(connection, "autocommit", None) is False:
            raise open_transaction()
        super().__init__("sqlite")
        self._connection = connection
        self._lock = threading.Lock()
        self._forks = ForkWatch(lambda: [connection])

    async def connect(self, work: Work[T]) -> T:
        if self._forks.has_inherited():
            raise crossed_a_fork("Give the store the file's path, or connect after the fork.")
        with self._lock:
            if self._connection.in_transaction:
                raise open_transaction()
            with self._connection:
                return await work(self._connection)


class _Opened:
    """The idle connections of one process to one file."""

    def __init__(self, identity: object) -> None:
        self.pid = os.getpid()
        self.identity = identity
        self.idle: list[sqlite3.Connection] = []
        # SQLite's own wait is a poll, which is slow, unfair, and blocks every greenlet.
        self.turn = threading.Lock()
        # Unlike `__del__`, this runs before Python takes its modules apart at exit.
        weakref.finalize(self, _close, self.idle, self.pid)

    def close(self) -> None:
        _close(self.idle, self.pid)


def _close(connections: list[sqlite3.Connection], opened_in: int) -> None:
    if opened_in != os.getpid():
        return abandon(connections)
    try:
        while True:
            connections.pop().close()
    except IndexError:
        return None


def _statements_of(script: str) -> Iterator[str]:
    statement = ""
    for piece in script.split(";"):
        statement += f"{piece};"
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""
    yield statement


def _run_script(loan: Loan, lent: Any, script: str) -> Any:
    """sqlite3's own `executescript` commits first, and again after each statement."""
    cursor = lent if isinstance(lent, sqlite3.Cursor) else lent.cursor()
    loan.commit()
    for statement in _statements_of(script):
        cursor.execute(statement).fetchall()
    loan.commit()
    return cursor


class SQLiteFile(_SQLite):
    """Keeps its connections open, and lends each to one caller at a time, on any thread."""

    def __init__(self, path: Any, timeout: float) -> None:
        super().__init__("sqlite")
        self._path = _checked_path(os.fsdecode(path))
        self._timeout = min(timeout, _LONGEST_TIMEOUT)
        self._opened = _Opened(None)
        call_before_forks(self)

    def before_fork(self) -> None:
        # With one left open, SQLite in the child would count on locks that only the parent holds.
        self._opened.close()

    def replacement(self, loan: Loan, lent: Any, name: str) -> Callable[..., Any] | None:
        return functools.partial(_run_script, loan, lent) if name == "executescript" else None

    def _current(self) -> _Opened:
        """Starts afresh after a fork, or if the file was deleted or replaced."""
        try:
            status = os.stat(self._path)
            identity = (status.st_dev, status.st_ino)
        except FileNotFoundError:
            identity = None
        opened = self._opened
        if opened.identity != identity or opened.pid != os.getpid() or identity is None:
            self._opened = opened = _Opened(identity)
        return opened

    async def transact(self, work: Work[T]) -> T:
        opened = self._current()
        if not opened.turn.acquire(timeout=self._timeout):
            raise sqlite3.OperationalError("database is locked")
        try:
            return await self._borrow(opened, work, begins=True)
        finally:
            opened.turn.release()

    async def connect(self, work: Work[T]) -> T:
        return await self._borrow(self._current(), work, begins=False)

    async def _borrow(self, opened: _Opened, work: Work[T], begins: bool) -> T:
        try:
            connection = opened.idle.pop()
        except IndexError:
            # With this level, writes that follow a handler's own rollback are not committed.
            connection = sqlite3.connect(
                self._path,
                timeout=self._timeout,
                isolation_level="IMMEDIATE",
                check_same_thread=False,
            )
        try:
            if begins:
                connection.execute("BEGIN IMMEDIATE")
            result = await work(connection)
            connection.commit()
        except BaseException:
            # This raises if a handler closed the connection, which is then not kept.
            connection.rollback()
            connection.row_factory = None
            opened.idle.append(connection)
            raise
        connection.row_factory = None
        opened.idle.append(connection)
        return result


def _checked_path(path: str) -> str:
    if path in ("", ":memory:") or path.startswith("file:"):
        expected = "a file's path; for a URI or memory, give SQLiteStore a connection"
        raise _invalid_option("database", expected)
    # Absolute, so that a later chdir cannot lead to an empty store.
    path = os.path.abspath(path)
    if os.path.isdir(path) or not os.path.isdir(os.path.dirname(path)):
        raise _invalid_option("database", "the path of a file in a directory that exists")
    return path
