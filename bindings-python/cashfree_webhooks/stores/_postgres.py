"""A store in PostgreSQL."""

import time
from collections.abc import Callable
from contextlib import nullcontext
from typing import Any

from ._durable import AsyncDurableStore, DurableStore, Values, execute, statements
from ._format import DEFAULT_NAMESPACE, DEFAULT_TIMEOUT, DURABLE_RETENTION, POSTGRES
from ._options import checked_seconds, has, invalid_option, open_transaction

_UNDEFINED_TABLE = "42P01"
_SERIALIZATION_FAILURE = "40001"


def _sqlstate(error: BaseException | None) -> object:
    # Django may be on psycopg2, which has the second name.
    return getattr(error, "sqlstate", None) or getattr(error, "pgcode", None)


def is_missing_table(error: BaseException | None) -> bool:
    return _sqlstate(error) == _UNDEFINED_TABLE


def lost_a_race(error: BaseException | None) -> bool:
    """Only where the default isolation is above READ COMMITTED."""
    return _sqlstate(error) == _SERIALIZATION_FAILURE


def _tuple_rows(_cursor: object) -> Callable[[Any], Any]:
    return tuple


class PostgresStore(DurableStore):
    """Remembers events in PostgreSQL, through a psycopg 3 pool or an autocommit connection.

    With an async client the methods are `async`. Only a pool reconnects after the server restarts;
    `timeout` is the seconds to wait for one of its connections.
    """

    def __new__(cls, client: Any = None, *_: Any, **__: Any) -> "PostgresStore":
        is_async = cls is PostgresStore and has(client, "__aenter__")
        return super().__new__(_AsyncPostgresStore if is_async else cls)

    def __init__(
        self,
        client: Any,
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        super().__init__(namespace, retention)
        self._timeout = checked_seconds("timeout", timeout)
        self._client = client
        self._is_pool = has(client, "getconn", "connection")
        if not self._is_pool and not (has(client, "pgconn", "cursor") and client.autocommit):
            raise invalid_option(
                "client", "a psycopg_pool pool, or a psycopg 3 connection with autocommit=True"
            )

    def _run(self, operation: str, values: Values) -> Any:
        deadline = time.monotonic() + self._timeout
        operations = [operation]
        while True:
            connection = None
            try:
                with self._borrow(deadline) as connection, self._cursor(connection) as cursor:
                    return [execute(cursor, POSTGRES, each, values) for each in operations][-1]
            except Exception as error:
                operations = self._after(error, connection, operations, deadline)

    def _borrow(self, deadline: float) -> Any:
        if self._is_pool:
            return self._client.connection(timeout=max(deadline - time.monotonic(), 0.1))
        return nullcontext(self._client)

    def _cursor(self, connection: Any) -> Any:
        if connection.info.transaction_status.name in ("INTRANS", "INERROR"):
            raise open_transaction()
        return connection.cursor(row_factory=_tuple_rows)

    def _after(
        self, error: Exception, connection: Any, operations: list[str], deadline: float
    ) -> list[str]:
        """The operations to try next, if the error is one that passes."""
        if is_missing_table(error) and "create" not in operations:
            return ["create", *operations]
        # After a restart, a pool hands out each of its dead connections once.
        was_dead = self._is_pool and connection is not None and connection.broken
        if (was_dead or lost_a_race(error)) and time.monotonic() < deadline:
            return operations
        raise error


class _AsyncPostgresStore(PostgresStore, AsyncDurableStore):
    async def _run(self, operation: str, values: Values) -> Any:
        deadline = time.monotonic() + self._timeout
        operations = [operation]
        while True:
            connection = None
            try:
                async with self._borrow(deadline) as connection, self._cursor(connection) as cursor:
                    for each in operations:
                        for sql, parameters in statements(POSTGRES, each, values):
                            await cursor.execute(sql, parameters)
                    return (await cursor.fetchone())[0] if cursor.description else None
            except Exception as error:
                operations = self._after(error, connection, operations, deadline)
