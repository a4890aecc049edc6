"""A SQLAlchemy sessionmaker, sync or async."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sqlalchemy import text

from ..._coroutines import entered, settled
from ..._forks import ForkWatch, abandon
from .._options import invalid_option
from . import Client, StaleConnection

if TYPE_CHECKING:
    from . import T, Work

_DIALECTS = {"sqlite": "sqlite", "postgresql": "postgres", "mysql": "mysql", "mariadb": "mysql"}


def _idle_connections(engine: Any) -> list[object]:
    queue = getattr(engine.pool, "_pool", None)
    # An async engine's queue is asyncio's, which it makes on first use.
    inner = getattr(queue, "__dict__", {}).get("_queue")
    records = list(getattr(queue, "queue", None) or getattr(inner, "_queue", ()))
    return [record.driver_connection for record in records if record.dbapi_connection is not None]


class SQLAlchemy(Client):
    def __init__(self, sessions: Any) -> None:
        bind = sessions.kw.get("bind")
        if bind is None or bind.dialect.name not in _DIALECTS:
            expected = "a sessionmaker that is bound to an SQLite, PostgreSQL or MySQL engine"
            raise invalid_option("client", expected)
        super().__init__(_DIALECTS[bind.dialect.name])
        self._sessions = sessions
        self.is_async = hasattr(sessions.class_, "__aenter__")
        self._engine = engine = bind.sync_engine if self.is_async else bind.engine
        self._forks = ForkWatch(lambda: _idle_connections(engine))

    def statement(self, pieces: list[str]) -> Any:
        rest = (f":p{place}{piece}" for place, piece in enumerate(pieces[1:]))
        return text("".join([pieces[0], *rest]))

    async def transact(self, work: Work[T]) -> T:
        if self._forks.has_inherited():
            abandon(self._engine.pool)
            self._engine.dispose(close=False)
        async with entered(self._sessions()) as session:
            try:
                connection = await settled(session.connection())
                if _commits_each_statement(getattr(connection, "sync_connection", connection)):
                    expected = "a sessionmaker whose engine's isolation_level is not AUTOCOMMIT"
                    raise invalid_option("client", expected)
                result = await work(session)
            except Exception as error:
                if getattr(error, "connection_invalidated", False):
                    raise StaleConnection(error) from None
                raise
            await settled(session.commit())
            return result

    async def flush(self, tx: Any) -> None:
        await settled(tx.flush())

    async def query(self, tx: Any, statement: Any, values: list[Any], gives_rows: bool) -> Any:
        connection = await settled(tx.connection())
        driver = getattr(connection, "sync_connection", connection).connection.driver_connection
        # Behind PgBouncer, what psycopg prepares is on another client's session next time.
        threshold = getattr(driver, "prepare_threshold", None)
        if threshold is not None:
            driver.prepare_threshold = None
        try:
            named = {f"p{place}": value for place, value in enumerate(values)}
            result = await settled(connection.execute(statement, named))
        finally:
            if threshold is not None:
                driver.prepare_threshold = threshold
        return [tuple(row) for row in result] if gives_rows else None


def _commits_each_statement(connection: Any) -> bool:
    is_autocommit = getattr(connection, "_is_autocommit_isolation", None)
    return bool(is_autocommit and is_autocommit())
