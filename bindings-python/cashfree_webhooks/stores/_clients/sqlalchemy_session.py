"""The handlers' SQLAlchemy session: one of the app's own, whose transactions are savepoints.

It and its connection serve one event, so they are changed in place and need no stand-in.
"""

import contextlib
import functools
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import Any

from sqlalchemy import event, literal, select
from sqlalchemy.exc import IntegrityError

from ..._log import warn_once
from .loan import ROLLED_BACK, Loan

_SESSION_METHODS = (
    *("add", "add_all", "delete", "merge", "flush", "get", "refresh", "query", "connection"),
    *("execute", "scalar", "scalars", "_execute_internal"),
    *("begin", "begin_nested", "commit", "rollback"),
    *("bulk_save_objects", "bulk_insert_mappings", "bulk_update_mappings"),
)
_CONNECTION_METHODS = ("execute", "scalar", "exec_driver_sql")
# A commit that we cannot hold back, such as the driver's own or MySQL's at CREATE TABLE, drops
# every savepoint. To fail on that would repeat the committed writes at each retry.
_NOT_RELEASING = {"mysql": "DO 0", "sqlite": ""}
_SECOND_DATABASE = (
    "a handler's session used a second database, whose writes are outside the event's "
    "transaction. They commit first, so a retry can repeat them. Keep the handlers' tables in "
    "the session's default database, or give the other rows a unique index on event.key."
)


class _HeldListeners:
    """Takes the place of a session's `after_commit` listeners while its commits are not real."""

    def __init__(self, listeners: Any, instead: Callable[[], None]) -> None:
        self.listeners = listeners
        self._instead = instead

    def __call__(self, _session: object) -> None:
        self._instead()

    def __getattr__(self, name: str) -> Any:
        return getattr(self.listeners, name)


class LentSession:
    _is_undone = False
    """The session rolled back, and has not been used since."""
    _rollback_is_meant = False
    """It has committed something, or has met a row that was already there."""

    def __init__(self, loan: Loan, session: Any) -> None:
        self.loan = loan
        self._session = session
        self._connection = connection = loan.tx.connection
        self._others: list[Any] = []
        self._kept: list[Callable[[], object]] = []
        self._get_bind, self._close = session.get_bind, session.close

        self._sets_savepoints = hasattr(session, "join_transaction_mode")
        session.join_transaction_mode = "create_savepoint"
        session.autobegin, session.twophase = True, False
        session.get_bind = self._bind_for
        # A helper's `with session:`, or the end of an app context, must not discard the writes.
        session.close = session.reset = lambda: None
        for target, names in (session, _SESSION_METHODS), (connection, _CONNECTION_METHODS):
            for name in names:
                if method := getattr(target, name, None):
                    setattr(target, name, self._within_the_loan(method))
        connection.commit, connection.rollback = session.commit, session.rollback

        listeners = session.dispatch.after_commit.for_modify(session.dispatch)
        self._after_commit = _HeldListeners(listeners, self._note_commit)
        session.dispatch.after_commit = self._after_commit
        event.listen(session, "after_begin", self._note_begin)
        event.listen(session, "after_soft_rollback", self._note_rollback)
        event.listen(connection, "before_cursor_execute", self._rewrite, retval=True)

    def finish(self) -> None:
        """Commits the savepoint, and any other database, so that their failure fails the event."""
        with self.loan.admitted():
            self._session.expire_on_commit = False
            for other in self._others:
                if not other.closed:
                    # After a swallowed error, PostgreSQL would answer COMMIT with a rollback.
                    other.execute(select(literal(1)))
            self._session.commit()
        if self._is_undone:
            raise RuntimeError(ROLLED_BACK)

    def keep(self, write: Callable[[], object]) -> None:
        """A write of ours inside the session's savepoint is made again if the session undoes it."""
        if self._connection.in_nested_transaction():
            self._kept.append(write)

    def announce_commit(self) -> None:
        with self.loan.admitted():
            self._after_commit.listeners(self._session)

    def close(self) -> None:
        self._close()

    def give_connection_back(self) -> None:
        """One that is still open is the app's own, as when a test binds its sessions to one."""
        if not self._connection.closed:
            event.remove(self._connection, "before_cursor_execute", self._rewrite)
            for name in (*_CONNECTION_METHODS, "commit", "rollback"):
                delattr(self._connection, name)

    def _within_the_loan(self, method: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(method)
        def call(*arguments: object, **named: object) -> Any:
            with self.loan.using():
                try:
                    return method(*arguments, **named)
                except IntegrityError:
                    self._rollback_is_meant = True
                    raise

        return call

    def _bind_for(self, *arguments: object, **named: object) -> Any:
        bind = self._get_bind(*arguments, **named)
        # A handler that asks for itself gets the engine, as it would from any session.
        if not self.loan.is_admitted or bind is not self._connection.engine:
            return bind
        if not self._sets_savepoints and not self._connection.in_nested_transaction():
            self._connection.begin_nested()  # In SQLAlchemy 1.4, a session adopts the open one.
        return self._connection

    def _rewrite(self, _connection: Any, _cursor: Any, sql: str, values: Any, *_: Any) -> Any:
        if sql.startswith("RELEASE SAVEPOINT sa_"):
            return _NOT_RELEASING.get(self.loan.client.dialect, sql), values
        return sql if self.loan.has_ended else self.loan.rewritten(sql), values

    def _note_begin(self, _session: Any, _transaction: Any, connection: Any) -> None:
        self._is_undone = False
        if connection is not self._connection:
            warn_once(_SECOND_DATABASE)
            self._others.append(connection)

    def _note_commit(self) -> None:
        if not self._session.in_nested_transaction() and not self.loan.has_ended:
            self._rollback_is_meant = True
            self._kept.clear()

    def _note_rollback(self, _session: Any, transaction: Any) -> None:
        if transaction.parent is not None:
            return
        if not self._rollback_is_meant:
            self._is_undone = True
        while self._kept and not self.loan.has_ended:
            try:
                self._kept.pop(0)()
            except Exception as error:
                raise self.loan.fail(error) from None


class _Registry:
    """A scoped session's registry, which gives `tx` to a handler and to the tasks it starts."""

    def __init__(self, usual: Any) -> None:
        self._usual = usual
        self.lent: ContextVar[Any] = ContextVar("lent_session", default=None)

    def __call__(self) -> Any:
        session = self.lent.get()
        return self._usual() if session is None else session

    def has(self) -> bool:
        return self.lent.get() is not None or bool(self._usual.has())

    def clear(self) -> None:
        if self.lent.get() is None:
            self._usual.clear()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._usual, name)


def prepare_registry(scoped: Any) -> None:
    if not isinstance(scoped.registry, _Registry):
        scoped.registry = _Registry(scoped.registry)


@contextlib.contextmanager
def as_current(scoped: Any, session: Any) -> Iterator[None]:
    """The caller's own session is left as it is, and is current again afterwards."""
    token = scoped.registry.lent.set(session)
    try:
        yield
    finally:
        scoped.registry.lent.reset(token)
