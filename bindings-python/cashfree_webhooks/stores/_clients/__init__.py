"""A client runs a statement and opens a transaction. Each library has a small one here.

The methods are coroutines, which never suspend unless the client `is_async`.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..._calls.results import AfterCommit
from ..._classes import classes_of
from .._options import has, invalid_option

if TYPE_CHECKING:
    from collections.abc import Awaitable, Callable, Iterator
    from typing import Any, TypeVar

    from ..._calls import Calls
    from .._durable import Values
    from .._statements import Operation, Trouble

    T = TypeVar("T")
    Work = Callable[[Any], Awaitable[T]]

_KNOWN = (
    "an SQLite file's path, a psycopg pool, a SQLAlchemy sessionmaker, a Django connection such "
    "as django.db.connection, or a pymongo Database. For any other, write a small adapter: see "
    "docs/stores.md#other-clients"
)
_CAUSES_READ = 5


class StaleConnection(Exception):
    """Carries the error of a connection that has died, where the next one may be sound."""

    def __init__(self, error: Exception) -> None:
        self.error = error


class Client:
    is_async = False
    unguards = False
    """Whether `transact` runs `unguard` itself, with its commit."""

    def __init__(self, dialect: str) -> None:
        format = __import__(f"cashfree_webhooks.stores._statements.{dialect}", fromlist=["FIX"])
        self.dialect = dialect
        self.fix: str = format.FIX
        self._errors: dict[str, Trouble] = format.ERRORS
        self.statements: dict[Operation, list[tuple[Any, list[str], bool]]] = {
            operation: [(self.statement(pieces), *rest) for pieces, *rest in statements]
            for operation, statements in format.OPERATIONS.items()
        }

    def statement(self, pieces: list[str]) -> Any:
        """What `query` takes, from the text around each parameter."""
        return ("?" if self.dialect == "sqlite" else "%s").join(pieces)

    async def query(self, tx: Any, statement: Any, values: list[Any], gives_rows: bool) -> Any:
        raise NotImplementedError

    async def run(self, tx: Any, operation: Operation, values: Values) -> list[Any]:
        rows: list[Any] = []
        for statement, names, gives_rows in self.statements[operation]:
            given = await self.query(tx, statement, [values[name] for name in names], gives_rows)
            if gives_rows:
                rows = given
        return rows

    async def guard_and_try_mark(self, tx: Any, values: Values) -> bool:
        await self.run(tx, "guard", values)
        return bool(await self.run(tx, "try_mark", values))

    async def transact(self, work: Work[T]) -> T:
        """Commits when `work` returns, and rolls back if it raises."""
        raise NotImplementedError

    async def connect(self, work: Work[T]) -> T:
        """For the store's own statements, which must be committed but need no transaction."""
        return await self.transact(work)

    async def alter(self, work: Work[T]) -> T:
        """For creating a table."""
        return await self.connect(work)

    async def lend(self, tx: Any, run_handlers: Work[BaseException | None]) -> BaseException | None:
        """Gives the handlers their `tx`, for as long as they run. Gives what they raised."""
        error = await run_handlers(tx)
        if error is None or isinstance(error, AfterCommit):
            try:
                await self.flush(tx)
            except Exception as failure:
                return failure
        return error

    def pool_size(self) -> int | None:
        """The most connections that the client opens, or `None` if it has no limit."""
        return None

    async def flush(self, tx: Any) -> None:
        """Sends the writes that the handlers left with the client."""

    def calls(self, calls: Calls) -> Calls:
        """How to call the handlers, so that they work with this client's connection."""
        return calls

    def can_retry(self) -> bool:
        """False inside the caller's own transaction, which only the caller can run again."""
        return True

    def trouble(self, error: BaseException) -> Trouble | None:
        if self.dialect != "sqlite":
            return self._errors.get(self.code_of(error) or "")
        texts = [one.args[0] for one in _causes(error) if one.args and type(one.args[0]) is str]
        found = (kind for words, kind in self._errors.items() for text in texts if words in text)
        return next(found, None)

    def code_of(self, error: BaseException) -> str | None:
        """The server's code, however the client and the handler have wrapped its error."""
        for one in _causes(error):
            if self.dialect == "postgres":
                code = getattr(one, "sqlstate", None) or getattr(one, "pgcode", None)
            elif self.dialect == "sqlite":
                code = getattr(one, "sqlite_errorname", None)
            else:
                code = getattr(one, "code", None) if self.dialect == "mongodb" else _first(one.args)
                code = code if type(code) is int else None
            if code:
                return str(code)
        return None


def _first(items: tuple[object, ...]) -> object:
    return items[0] if items else None


def _causes(error: BaseException) -> Iterator[BaseException]:
    for _ in range(_CAUSES_READ):
        yield error
        if error.__cause__ is None:
            return
        error = error.__cause__


def client_for(given: Any, timeout: float) -> Client:
    """The client of a `TransactionalStore`."""
    classes = classes_of(given)
    packages = {package for package, _ in classes}
    if isinstance(given, str) or hasattr(type(given), "__fspath__"):
        from .sqlite import SQLiteFile

        if "://" not in str(given):
            return SQLiteFile(given, timeout)
    elif "psycopg_pool" in packages:
        from .psycopg import Psycopg

        return Psycopg(given, timeout)
    elif {("sqlalchemy", "sessionmaker"), ("sqlalchemy", "async_sessionmaker")} & {*classes}:
        from .sqlalchemy import SQLAlchemy

        return SQLAlchemy(given)
    elif {("django", "ConnectionProxy"), ("django", "BaseDatabaseWrapper")} & {*classes}:
        from .django import Django

        return Django(getattr(given, "alias", None))
    elif {("pymongo", "Database"), ("pymongo", "AsyncDatabase")} & {*classes}:
        from .pymongo import PyMongo

        return PyMongo(given)
    # A pymongo client has any attribute that it is asked for.
    elif "pymongo" not in packages and has(given, "dialect", "transaction", "query"):
        from .adapter import Adapter

        return Adapter(given)
    raise invalid_option("client", _KNOWN)
