"""A database that Django knows by an alias. Each thread has its own connection to it."""

import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, nullcontext
from contextvars import ContextVar
from typing import Any

from django.db import Error, connections, transaction  # type: ignore[import-untyped]
from django.db.backends.signals import connection_created  # type: ignore[import-untyped]

from ..._calls import Calls
from ..._calls.django_calls import DjangoCalls, is_a_write
from ..._forks import ForkWatch, abandon
from ..._log import warn_once
from ..._native import _invalid_option
from .._options import crossed_a_fork
from . import Client, StaleConnection, T, Work
from .loan import Loan
from .psycopg import parts_of_pool
from .stand_in import stand_in

_DIALECTS = {"sqlite": "sqlite", "postgresql": "postgres", "mysql": "mysql"}

_ANOTHER_THREAD = (
    "a handler wrote through Django's ORM on another thread, whose connection is outside the "
    "event's transaction, so a retry can repeat that write. Write on the handler's own thread, or "
    "through sync_to_async with its default thread_sensitive=True."
)

# A task that a handler starts inherits this, and keeps it after the handler has ended.
_loan: ContextVar[Loan | None] = ContextVar("django_loan", default=None)


def _within_the_loan(
    execute: Callable[..., Any], sql: str, values: object, many: bool, context: dict[str, Any]
) -> Any:
    """The ORM does not go through `tx`, so its statements are checked on the connection."""
    loan, connection = _loan.get(), context["connection"]
    # A task that outlives handlers which succeeded is not repeated, so it may go on.
    if loan is None or loan.has_succeeded or loan.tx.alias != connection.alias:
        return execute(sql, values, many, context)
    if loan.tx is connection:
        with loan.using():
            return execute(loan.rewritten(sql), values, many, context)
    loan.check()
    if is_a_write(sql):
        warn_once(_ANOTHER_THREAD)
    return execute(sql, values, many, context)


def _watch(connection: Any, **_: object) -> None:
    if _within_the_loan not in connection.execute_wrappers:
        # First, because Django removes the last one at the end of an `execute_wrapper` block.
        connection.execute_wrappers.insert(0, _within_the_loan)


# What a handler passes to `asyncio.to_thread` keeps its context, and has another connection.
connection_created.connect(_watch)


class Django(Client):
    def __init__(self, alias: object) -> None:
        if not isinstance(alias, str) or alias not in connections:
            raise _invalid_option("alias", "a key of the DATABASES setting")
        connection = connections[alias]
        if connection.vendor not in _DIALECTS:
            expected = f"an SQLite, PostgreSQL or MySQL database, not {connection.vendor}"
            raise _invalid_option("alias", expected)
        if not connection.settings_dict["AUTOCOMMIT"]:
            raise _invalid_option("alias", "a database with AUTOCOMMIT on, or our writes are lost")
        super().__init__(_DIALECTS[connection.vendor])
        self._alias = alias
        self._forks = ForkWatch(lambda: _open_connection(connections[alias]))
        self._pool_forks = ForkWatch(lambda: _open_pool(connections[alias]))

    def statement(self, pieces: list[str]) -> str:
        return "%s".join(pieces)

    def is_doomed(self) -> bool:
        return bool(connections[self._alias].needs_rollback)

    def calls(self, calls: Calls) -> Calls:
        is_fit = isinstance(calls, DjangoCalls) or not calls.blocks
        return calls if is_fit else DjangoCalls(calls.loop)

    def joins(self, django_connection: object) -> bool:
        return django_connection is connections[self._alias]

    def pool_size(self) -> int | None:
        pool = connections[self._alias].settings_dict["OPTIONS"].get("pool")
        if not pool:
            return None
        options = {} if pool is True else pool
        return int(options.get("max_size") or options.get("min_size", 4))

    @contextmanager
    def lending(self, loan: Loan) -> Iterator[Any]:
        _watch(loan.tx)
        token = _loan.set(loan)
        try:
            yield stand_in(loan, loan.tx)
        finally:
            _loan.reset(token)

    def can_retry(self) -> bool:
        return not connections[self._alias].in_atomic_block

    async def transact(self, work: Work[T]) -> T:
        with self._connection() as connection, transaction.atomic(self._alias):
            return await work(connection)

    async def flush(self, tx: Any) -> None:
        # After a swallowed error or `set_rollback`, `atomic` would roll back in silence.
        tx.validate_no_broken_transaction()

    async def connect(self, work: Work[T]) -> T:
        with self._connection() as connection:
            # A savepoint keeps a missing table from spoiling the caller's transaction.
            is_joining = not connection.get_autocommit()
            with transaction.atomic(self._alias) if is_joining else nullcontext():
                return await work(connection)

    async def alter(self, work: Work[T]) -> T:
        connection = connections[self._alias]
        if self.dialect != "mysql" or not connection.in_atomic_block:
            return await self.connect(work)
        # MySQL would commit the caller's transaction.
        with closing(connection.copy()) as another:
            return await work(another)

    async def query(self, tx: Any, statement: str, values: list[Any], gives_rows: bool) -> Any:
        with tx.cursor() as cursor:
            cursor.execute(statement, values)
            return cursor.fetchall() if gives_rows else None

    @contextmanager
    def _connection(self) -> Iterator[Any]:
        connection = connections[self._alias]
        self._leave_parents(connection)
        was_open, is_joining = connection.connection is not None, connection.in_atomic_block
        try:
            yield connection
        except Error as error:
            # In the caller's transaction, a new connection would record an event that was lost.
            if was_open and not is_joining and not _is_alive(connection):
                connection.close()
                raise StaleConnection(error) from None
            raise
        finally:
            # Django does this after a request, but not in the threads that async code borrows.
            is_borrowed = threading.current_thread() is not threading.main_thread()
            if is_borrowed and not was_open and connection.connection is not None:
                connection.close_if_unusable_or_obsolete()

    def _leave_parents(self, connection: Any) -> None:
        has_inherited = self._forks.has_inherited()
        if self._pool_forks.has_inherited() or (has_inherited and connection.in_atomic_block):
            raise crossed_a_fork("Make no query while the project is imported.")
        if has_inherited:
            abandon(connection.connection)
            connection.connection = None


def _is_alive(connection: Any) -> bool:
    return connection.connection is not None and bool(connection.is_usable())


def _open_connection(connection: Any) -> list[object]:
    is_in_memory = connection.vendor == "sqlite" and connection.is_in_memory_db()
    return [] if connection.connection is None or is_in_memory else [connection.connection]


def _open_pool(connection: Any) -> list[object]:
    pool = getattr(connection, "_connection_pools", {}).get(connection.alias)
    return [] if pool is None else parts_of_pool(pool)
