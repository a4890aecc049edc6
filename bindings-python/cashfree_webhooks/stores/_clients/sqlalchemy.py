"""SQLAlchemy: an engine, a sessionmaker or a scoped session, sync or async."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from sqlalchemy import text
from sqlalchemy.orm import Session, sessionmaker
from sqlalchemy.util import greenlet_spawn

from ..._errors import ConfigurationError
from ..._forks import ForkWatch, abandon
from ..._native import _invalid_option
from .._options import has
from . import Client, StaleConnection, T, Work
from .loan import Loan
from .sqlalchemy_session import LentSession, as_current, prepare_registry

_DIALECTS = {"sqlite": "sqlite", "postgresql": "postgres", "mysql": "mysql", "mariadb": "mysql"}
_BOUND = "bound to an SQLite, PostgreSQL or MySQL engine before the first event"


@dataclass
class _Open:
    """The store's own statements use the connection, and the handlers a session on it."""

    connection: Any
    lent: LentSession | None = None


class SQLAlchemy(Client):
    def __init__(self, given: Any) -> None:
        super().__init__("")
        self._scoped = given if has(given, "registry", "session_factory") else None
        self._sessions = given.session_factory if self._scoped else given
        if has(given, "dialect"):
            self._sessions = _sessions_on(given)
        if not has(self._sessions, "kw", "class_"):
            raise _invalid_option("client", "a scoped session that was made from a sessionmaker")
        if self._scoped:
            prepare_registry(self._scoped)
        self.is_async = hasattr(self._sessions.class_, "__aenter__")
        self._forks = ForkWatch(lambda: [c for one in self._engines() for c in _idle_in(one)])
        if self._sessions.kw.get("bind") is not None:
            self._format()

    def _engines(self) -> list[Any]:
        """Those that the store may use, as far as it can know by now."""
        bind = self._sessions.kw.get("bind")
        return [] if bind is None else [getattr(bind, "sync_engine", bind).engine]

    def _engine(self) -> Any:
        for engine in self._engines():
            return engine
        raise _invalid_option("client", _BOUND)

    @property
    def dialect(self) -> str:
        if not self._dialect:
            with suppress(ConfigurationError):
                self._dialect = _DIALECTS.get(self._engine().dialect.name, "")
        return self._dialect

    def _format(self) -> Any:
        if not self.dialect:
            self._engine()  # Its error says what is missing.
            raise _invalid_option("client", _BOUND)
        return super()._format()

    def pool_size(self) -> int | None:
        pool = self._engine().pool
        if hasattr(pool, "_max_overflow"):
            return None if pool._max_overflow < 0 else int(pool.size() + pool._max_overflow)
        return 1 if type(pool).__name__ in ("StaticPool", "AssertionPool") else None

    def statement(self, pieces: list[str]) -> Any:
        rest = (f":p{place}{piece}" for place, piece in enumerate(pieces[1:]))
        return text("".join([pieces[0], *rest]))

    async def connect(self, work: Work[T]) -> T:
        return await self._borrow(work, begins=False)

    async def transact(self, work: Work[T]) -> T:
        return await self._borrow(work, begins=True)

    async def _borrow(self, work: Work[T], begins: bool) -> T:
        if self._forks.has_inherited():
            for engine in self._engines():
                abandon(engine.pool)
                engine.dispose(close=False)
        # Through a session, so that the app's options and `after_begin` listeners apply.
        owner = self._sessions()
        owner = getattr(owner, "sync_session", owner)
        tx = _Open(None)
        is_by_hand = False
        try:
            try:
                owner.autobegin = True
                tx.connection = await self._do(owner.connection)
                is_by_hand = begins and await self._do(_begin_if_driver_will_not, tx.connection)
                result = await work(tx)
            except Exception as error:
                if getattr(error, "connection_invalidated", False):
                    raise StaleConnection(error) from None
                raise
            await self._do(_commit, owner, tx, is_by_hand)
            is_by_hand = False
            if tx.lent:
                await self._do(tx.lent.announce_commit)
            return result
        finally:
            await self._do(_close, owner, tx, is_by_hand)

    @contextmanager
    def lending(self, loan: Loan) -> Iterator[Any]:
        session = self._sessions()
        loan.tx.lent = LentSession(loan, getattr(session, "sync_session", session))
        with as_current(self._scoped, session) if self._scoped else nullcontext():
            yield session

    async def flush(self, tx: Any) -> None:
        await self._do(tx.lent.finish)

    async def query(self, tx: Any, statement: Any, values: list[Any], gives_rows: bool) -> Any:
        send = partial(_query, tx.connection, statement, values, gives_rows)
        with _ours(tx):
            rows = await self._do(send)
        if tx.lent and not gives_rows:
            tx.lent.keep(send)
        return rows

    async def _do(self, function: Callable[..., T], *arguments: object) -> T:
        """SQLAlchemy's async classes are its plain ones, run in a greenlet."""
        return await greenlet_spawn(function, *arguments) if self.is_async else function(*arguments)


def _sessions_on(engine: Any) -> Any:
    """SQLModel's sessions are SQLAlchemy's with one more method, which its users expect."""
    sqlmodel = sys.modules.get("sqlmodel")
    if not has(engine, "sync_engine"):
        return sessionmaker(engine, class_=sqlmodel.Session if sqlmodel else Session)

    from importlib import import_module

    from sqlalchemy.ext.asyncio import async_sessionmaker

    home = import_module("sqlmodel.ext.asyncio.session" if sqlmodel else "sqlalchemy.ext.asyncio")
    return async_sessionmaker(engine, class_=home.AsyncSession, expire_on_commit=False)


def _idle_in(engine: Any) -> list[object]:
    queue = getattr(engine.pool, "_pool", None)
    # An async engine's queue is asyncio's, which it makes on first use.
    inner = getattr(queue, "__dict__", {}).get("_queue")
    records = list(getattr(queue, "queue", None) or getattr(inner, "_queue", ()))
    return [record.driver_connection for record in records if record.dbapi_connection is not None]


def _ours(tx: _Open) -> Any:
    return tx.lent.loan.admitted() if tx.lent else nullcontext()


def _begin_if_driver_will_not(connection: Any) -> bool:
    """A driver in autocommit never begins, and SQLite's does not begin for a savepoint."""
    pooled = connection.connection
    if connection.dialect.name == "sqlite":
        if pooled.driver_connection.in_transaction:
            return False
        connection.exec_driver_sql("BEGIN IMMEDIATE")
        return True
    # Some drivers have a method where the others have a flag.
    asked = getattr(pooled.driver_connection, "get_autocommit", None)
    if not (asked() if asked else getattr(pooled.dbapi_connection, "autocommit", None) is True):
        return False
    connection.exec_driver_sql("BEGIN")
    return True


def _commit(owner: Any, tx: _Open, is_by_hand: bool) -> None:
    # The app's listeners hear of the handlers' session, which has the objects, and only once.
    owner.dispatch.before_commit = owner.dispatch.after_commit = lambda _: None
    with _ours(tx):
        if is_by_hand and _is_in_transaction(tx.connection):
            tx.connection.exec_driver_sql("COMMIT")
        owner.commit()


def _is_in_transaction(connection: Any) -> bool:
    """Only SQLite minds an end with no beginning."""
    return bool(getattr(connection.connection.driver_connection, "in_transaction", True))


def _close(owner: Any, tx: _Open, is_by_hand: bool) -> None:
    with _ours(tx):
        try:
            if tx.lent:
                tx.lent.close()
            if is_by_hand and _is_in_transaction(tx.connection):
                tx.connection.exec_driver_sql("ROLLBACK")
        except Exception:
            if not tx.connection.closed:
                tx.connection.invalidate()  # Closing it rolls back too.
        finally:
            owner.close()
            if tx.lent:
                tx.lent.give_connection_back()


def _query(connection: Any, statement: Any, values: list[Any], gives_rows: bool) -> Any:
    driver = connection.connection.driver_connection
    # Behind PgBouncer, what psycopg prepares is on another client's session next time.
    threshold = getattr(driver, "prepare_threshold", None)
    if threshold is not None:
        driver.prepare_threshold = None
    try:
        named = {f"p{place}": value for place, value in enumerate(values)}
        result = connection.execute(statement, named)
    finally:
        if threshold is not None:
            driver.prepare_threshold = threshold
    return [tuple(row) for row in result] if gives_rows else None
