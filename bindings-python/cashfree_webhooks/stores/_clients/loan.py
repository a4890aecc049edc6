"""The time for which the handlers have `tx`. After it, nothing of theirs reaches the database."""

from __future__ import annotations

import contextlib
import re
import threading
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any
from weakref import WeakSet

from ..._coroutines import run, settled
from ..._log import warn_once

if TYPE_CHECKING:
    from . import Client

_USED_LATE = (
    "tx was used after its handlers had ended, so nothing was sent. Wait for every task and "
    "thread that uses tx before the handler returns or raises, and do not keep tx."
)
ROLLED_BACK = (
    "A handler ended the event's transaction, so nothing is committed. To undo a part of the "
    "work, use a savepoint."
)
_LEFT_OPEN = "A block on tx, such as a savepoint, was still open when the handlers ended."

_SAVEPOINT = "SAVEPOINT cashfree_webhooks_handler"
_CONTROL = re.compile(
    r"\s*(?:(?P<commit>COMMIT|END)|(?P<rollback>ROLLBACK|ABORT)|BEGIN|START)"
    r"(?:\s+(?:WORK|TRANSACTION|IMMEDIATE|DEFERRED|EXCLUSIVE|AND|NO|CHAIN))*(?=\s*(?:;|$))",
    re.IGNORECASE,
)

_admitted: ContextVar[Loan | None] = ContextVar("admitted", default=None)


class Loan:
    failure: Exception | None = None
    """Why the transaction must not be committed, whatever the handlers say."""
    has_ended = False
    has_succeeded = False
    """Whether the handlers returned with no error."""
    has_committed = False
    """Whether a handler has asked for a commit."""

    def __init__(self, client: Client, tx: Any) -> None:
        self.client = client
        self.tx = tx
        self.open_blocks: dict[int, Any] = {}
        self.generators: WeakSet[Any] = WeakSet()
        self._lock = threading.Lock()
        self._under_way = 0
        self._when_idle: Callable[[], object] | None = None

    @property
    def is_admitted(self) -> bool:
        """Whether this code runs inside a call that was let through."""
        return _admitted.get() is self

    @contextlib.contextmanager
    def admitted(self) -> Iterator[None]:
        """Lets every call through: for the store's own, and for the parts of a call under way."""
        token = _admitted.set(self)
        try:
            yield
        finally:
            _admitted.reset(token)

    def check(self) -> None:
        if self.is_admitted:
            return
        if self.has_ended:
            # `asyncio.gather` hides the error of a branch that outlives it.
            warn_once(_USED_LATE)
            raise RuntimeError(_USED_LATE)
        if self.failure is None and self.client.has_left_transaction(self.tx):
            self.fail(RuntimeError(ROLLED_BACK))
        if self.failure is not None:
            raise self.failure

    @contextlib.contextmanager
    def using(self) -> Iterator[None]:
        """Goes around each call on `tx`. It refuses the call, or makes `end` wait for it."""
        with self._lock:
            self._under_way += 1
        try:
            self.check()
            with self.admitted():
                yield
        except Exception as error:
            # MySQL answers a deadlock by rolling back the whole transaction.
            if self.client.dialect == "mysql" and self.client.trouble(error) == "conflict":
                self.fail(error)
            raise
        finally:
            with self._lock:
                self._under_way -= 1
                if self._when_idle and not self._under_way:
                    self._when_idle()
                    self._when_idle = None

    def fail(self, error: Exception) -> Exception:
        self.failure = self.failure or error
        return self.failure

    def commit(self) -> Any:
        """A handler's commit only sets a savepoint, for its next rollback to return to."""
        self.check()
        self.has_committed = True
        return self._send(_SAVEPOINT if self.client.has_savepoints else None)

    def rollback(self) -> Any:
        if self.has_ended:
            self.check()
        if self.has_committed and self.client.has_savepoints and self.failure is None:
            return self._send(f"ROLLBACK TO {_SAVEPOINT}")
        self.fail(RuntimeError(ROLLED_BACK))
        return self._send(None)

    def rewritten(self, sql: Any) -> Any:
        """Treats a commit or a rollback in SQL as `commit` and `rollback` do."""
        control = _CONTROL.match(sql) if isinstance(sql, str) else None
        if control is None:
            return sql
        if self.client.dialect == "postgres":
            # The server's guard would fail this commit too, and its BEGIN does nothing here.
            if control["commit"] or control["rollback"]:
                raise self.fail(RuntimeError(ROLLED_BACK))
            return sql
        if not control["rollback"]:  # MySQL's BEGIN commits as well.
            self.has_committed = True
            return _SAVEPOINT + sql[control.end() :]
        if not self.has_committed:
            raise self.fail(RuntimeError(ROLLED_BACK))
        return f"ROLLBACK TO {_SAVEPOINT}{sql[control.end() :]}"

    def answer(self, value: object = None) -> Any:
        """`value`, as one of the client's methods would give it."""
        return settled(value) if self.client.is_async else value

    def _send(self, sql: str | None) -> Any:
        async def send(statement: Any) -> None:
            with self.using():
                await self.client.query(self.tx, statement, [], False)

        if sql is None:
            return self.answer()
        sending = send(self.client.statement([sql]))
        return sending if self.client.is_async else run(sending)

    async def end(self) -> None:
        """Refuses new calls, waits for those under way, and closes what was left open."""
        if self.client.is_async:
            import asyncio

            await asyncio.sleep(0)  # A task that was only just made starts its statement.
            loop, awaited = asyncio.get_running_loop(), asyncio.Event()
            if self._close(lambda: loop.call_soon_threadsafe(awaited.set)):
                await awaited.wait()
        else:
            idle = threading.Event()
            if self._close(idle.set):
                idle.wait()
        await self._close_leftovers()

    def _close(self, when_idle: Callable[[], object]) -> bool:
        """Says whether a call is under way."""
        with self._lock:
            self.has_ended = True
            self._when_idle = when_idle if self._under_way else None
            return self._under_way > 0

    async def _close_leftovers(self) -> None:
        """They can hold the connection's lock, or leave it unfit for its next user."""
        for generator in list(self.generators):
            with contextlib.suppress(Exception):
                await settled((getattr(generator, "aclose", None) or generator.close)())
        while self.open_blocks:
            _, block = self.open_blocks.popitem()
            error = RuntimeError(_LEFT_OPEN)
            # Undoing a savepoint also undoes what other branches wrote after it was set.
            if not hasattr(block, "execute"):
                self.fail(error)
            with contextlib.suppress(Exception):
                leave = getattr(block, "__aexit__", None) or block.__exit__
                await settled(leave(RuntimeError, error, None))
