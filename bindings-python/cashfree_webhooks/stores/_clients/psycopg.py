"""psycopg 3: a pool or a connection, sync or async."""

from __future__ import annotations

from contextlib import nullcontext
from typing import TYPE_CHECKING, Any

from ..._coroutines import entered, settled
from ..._forks import ForkWatch
from .._options import crossed_a_fork, has, invalid_option, open_transaction
from . import Client, StaleConnection

if TYPE_CHECKING:
    from .._durable import Values
    from . import T, Work

# libpq's numbers for the states of a connection.
_IN_TRANSACTION, _IN_ERROR = 2, 3


def parts_of_pool(pool: Any) -> list[object]:
    """What an open pool has that a fork breaks: its idle connections, and its workers."""
    return [] if pool.closed else [*getattr(pool, "_pool", ()), *getattr(pool, "_workers", ())]


def _tuple_rows(_cursor: object) -> type:
    return tuple


class Psycopg(Client):
    unguards = True

    def __init__(self, client: Any, timeout: float) -> None:
        self._is_pool = has(client, "getconn", "connection")
        if not self._is_pool and not (has(client, "pgconn", "cursor") and client.autocommit):
            raise invalid_option(
                "client", "a psycopg_pool pool, or a psycopg 3 connection with autocommit=True"
            )
        super().__init__("postgres")
        self._client = client
        self._timeout = timeout
        self.is_async = has(client, "__aenter__")
        self._forks = ForkWatch(
            lambda: parts_of_pool(client) if has(client, "getconn") else [client]
        )

    async def connect(self, work: Work[T]) -> T:
        if self._forks.has_inherited():
            raise crossed_a_fork(
                "Make the pool with open=False, and call pool.open() in each worker."
            )
        client = self._client
        borrowed = client.connection(self._timeout) if self._is_pool else nullcontext(client)
        # A pool commits when it takes its connection back.
        async with entered(borrowed) as connection:
            if connection.pgconn.transaction_status in (_IN_TRANSACTION, _IN_ERROR):
                raise open_transaction()
            try:
                return await work(connection)
            except Exception as error:
                # After a restart, a pool hands out each of its dead connections once.
                if self._is_pool and connection.broken:
                    raise StaleConnection(error) from None
                raise

    async def transact(self, work: Work[T]) -> T:
        unguard = self.statements["unguard"][0][0]

        async def then(ending: str, connection: Any) -> T:
            result = await work(connection)
            await settled(connection.execute(ending, prepare=False))
            return result

        async def in_a_transaction(connection: Any) -> T:
            if not connection.autocommit:
                # psycopg begins at the first statement, and the pool rolls back after an error.
                return await then(f"{unguard}; COMMIT", connection)
            async with entered(connection.transaction()):
                return await then(unguard, connection)

        return await self.connect(in_a_transaction)

    async def guard_and_try_mark(self, tx: Any, values: Values) -> bool:
        """In one round trip, which needs psycopg to bind the values in place of the server."""
        from psycopg import AsyncClientCursor, ClientCursor

        (mark, names, _), (guard, *_) = self.statements["try_mark"] + self.statements["guard"]
        cursor: Any = (AsyncClientCursor if self.is_async else ClientCursor)(tx)
        await settled(cursor.execute(f"{mark}; {guard}", [values[name] for name in names]))
        return bool(cursor.rowcount)

    async def query(self, tx: Any, statement: str, values: list[Any], gives_rows: bool) -> Any:
        cursor = tx.cursor(row_factory=_tuple_rows)
        # Behind PgBouncer, a prepared statement is on another client's session next time.
        await settled(cursor.execute(statement, values, prepare=False))
        return await settled(cursor.fetchall()) if gives_rows else None
