"""The stores that claim each event for a lease, in a database's table."""

from __future__ import annotations

from os import PathLike
from typing import TYPE_CHECKING, Any

from ._clients import Client
from ._database import Database
from ._durable import DurableStore
from ._options import checked_seconds
from ._statements import DEFAULT_NAMESPACE, DEFAULT_TIMEOUT, DURABLE_RETENTION, Operation, Values

if TYPE_CHECKING:
    from sqlite3 import Connection


class DatabaseStore(DurableStore):
    _transacts = False

    def __init__(
        self, given: object, client: Client, namespace: str, retention: float, timeout: float
    ) -> None:
        super().__init__(namespace, retention, client.is_async)
        self._database = Database(given, client, self._namespace, timeout, self._transacts)

    async def _answer(self, operation: Operation, key: str, token: str, expiry_ms: int) -> object:
        values: Values = {"key": key, "token": token, "milliseconds": expiry_ms}
        # With no answer, another copy's claim was released between two statements.
        return await self._database.answer(operation, values) or "busy"

    async def _clear(self) -> None:
        await self._database.clear()


class SQLiteStore(DatabaseStore):
    """Remembers events in an SQLite file, which threads and processes on one machine can share.

    `database` is a path, or a `sqlite3.Connection` that is in no transaction when the store uses
    it. With a path, `timeout` is the seconds to wait for another writer.
    """

    def __init__(
        self,
        database: str | PathLike[str] | Connection,
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        from ._clients.sqlite import SQLiteConnection, SQLiteFile, is_path

        timeout = checked_seconds("timeout", timeout)
        client = SQLiteFile(database, timeout) if is_path(database) else SQLiteConnection(database)
        super().__init__(database, client, namespace, retention, timeout)


class PostgresStore(DatabaseStore):
    """Remembers events in PostgreSQL, through a psycopg 3 pool or an autocommit connection.

    With an async client the methods are `async`. Only a pool reconnects after the server restarts;
    `timeout` is the seconds to wait for one of its connections.
    """

    def __init__(
        self,
        client: Any,
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        from ._clients.psycopg import Psycopg

        timeout = checked_seconds("timeout", timeout)
        super().__init__(client, Psycopg(client, timeout), namespace, retention, timeout)


class DjangoStore(DatabaseStore):
    """Remembers events in the SQLite, PostgreSQL or MySQL database that Django knows as `alias`.

    It needs no app and no migration. Inside `transaction.atomic()` it joins the transaction, so
    its record is committed or rolled back with the handlers' writes.
    """

    def __init__(
        self,
        alias: str = "default",
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
    ) -> None:
        from ._clients.django import Django

        self._django = Django(alias)
        super().__init__(alias, self._django, namespace, retention, DEFAULT_TIMEOUT)

    async def _tell(self, operation: Operation, key: str, token: str, seconds: float) -> None:
        # A claim goes with a transaction that is to be rolled back.
        if operation != "release" or not self._django.is_doomed():
            await super()._tell(operation, key, token, seconds)
