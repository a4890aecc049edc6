"""psycopg 3: a pool or a connection, sync or async."""

from contextlib import nullcontext, suppress
from typing import Any

from ..._coroutines import entered, settled
from ..._forks import ForkWatch
from ..._native import _invalid_option
from .._options import crossed_a_fork, has, open_transaction
from . import StaleConnection, T, Work
from .postgres import PostgresDriver

# libpq's numbers for the states of a connection.
_IDLE, _IN_TRANSACTION, _IN_ERROR = 0, 2, 3


def parts_of_pool(pool: Any) -> list[object]:
    """What an open pool has that a fork breaks: its idle connections, and its workers."""
    return [] if pool.closed else [*getattr(pool, "_pool", ()), *getattr(pool, "_workers", ())]


def _tuple_rows(_cursor: object) -> type:
    return tuple


def _begin(connection: Any) -> str:
    """As psycopg itself would begin on this connection."""
    words = ["BEGIN"]
    if connection.isolation_level is not None:
        words.append(f"ISOLATION LEVEL {connection.isolation_level.name.replace('_', ' ')}")
    if connection.read_only is not None:
        words.append("READ ONLY" if connection.read_only else "READ WRITE")
    if connection.deferrable is not None:
        words.append("DEFERRABLE" if connection.deferrable else "NOT DEFERRABLE")
    return " ".join(words)


class Psycopg(PostgresDriver):
    def __init__(self, client: Any, timeout: float) -> None:
        self._is_pool = has(client, "getconn", "connection")
        if not self._is_pool and not (has(client, "pgconn", "cursor") and client.autocommit):
            raise _invalid_option(
                "client", "a psycopg_pool pool, or a psycopg 3 connection with autocommit=True"
            )
        from psycopg import AsyncCursor, Cursor

        super().__init__()
        self._client = client
        self._timeout = timeout
        self.is_async = has(client, "__aenter__")
        # The app's own kind of cursor may have other placeholders, as RawCursor does.
        self._cursor: Any = AsyncCursor if self.is_async else Cursor
        self._forks = ForkWatch(
            lambda: parts_of_pool(client) if has(client, "getconn") else [client]
        )

    def pool_size(self) -> int | None:
        return (self._client.max_size or None) if self._is_pool else 1

    def has_left_transaction(self, tx: Any) -> bool:
        return bool(tx.pgconn.transaction_status == _IDLE)

    async def connect(self, work: Work[T]) -> T:
        if self._forks.has_inherited():
            raise crossed_a_fork(
                "Make the pool with open=False, and call pool.open() in each worker."
            )
        client = self._client
        borrowed = client.connection(self._timeout) if self._is_pool else nullcontext(client)
        async with entered(borrowed) as connection:
            if connection.pgconn.transaction_status in (_IN_TRANSACTION, _IN_ERROR):
                raise open_transaction()
            try:
                return await self._in_autocommit(connection, work)
            except Exception as error:
                # After a restart, a pool hands out each of its dead connections once.
                if self._is_pool and connection.broken:
                    raise StaleConnection(error) from None
                raise

    async def _in_autocommit(self, connection: Any, work: Work[T]) -> T:
        """Otherwise psycopg spends a round trip on BEGIN, and the pool another on COMMIT."""
        if connection.autocommit:
            return await work(connection)
        await self._set_autocommit(connection, True)
        try:
            return await work(connection)
        finally:
            if connection.pgconn.transaction_status == _IDLE:
                await self._set_autocommit(connection, False)
            elif not connection.closed:
                await settled(connection.close())  # The app must not get it in autocommit.

    async def _set_autocommit(self, connection: Any, is_on: bool) -> None:
        if self.is_async:
            await connection.set_autocommit(is_on)
        else:
            connection.autocommit = is_on

    async def transact(self, work: Work[T]) -> T:
        async def in_a_transaction(connection: Any) -> T:
            try:
                await self.query(connection, self.opening(_begin(connection)), [], False)
                result = await work(connection)
                await self.query(connection, self.closing(), [], False)
            except BaseException:
                with suppress(Exception):  # The connection has died, and the first error says so.
                    await settled(connection.rollback())
                raise
            return result

        return await self.connect(in_a_transaction)

    async def query(self, tx: Any, statement: str, values: list[Any], gives_rows: bool) -> Any:
        cursor = self._cursor(tx)
        cursor.row_factory = _tuple_rows
        # Behind PgBouncer, a prepared statement is on another client's session next time.
        await settled(cursor.execute(statement, values or None, prepare=False))
        return await settled(cursor.fetchall()) if gives_rows else None
