"""Runs a Receiver's handlers by Django's rules for threads and transactions."""

from __future__ import annotations

import asyncio
import contextlib
import os
from collections.abc import Awaitable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from asgiref.sync import SyncToAsync, async_to_sync, sync_to_async
from django.core.exceptions import ImproperlyConfigured  # type: ignore[import-untyped]
from django.db import connections, transaction  # type: ignore[import-untyped]

from .._coroutines import is_awaitable, run, settled
from . import Calls, framework_calls
from .loop import lasting_loop
from .results import AfterCommit

if TYPE_CHECKING:
    from . import Function, Handler, Work

_T = TypeVar("_T")


class _Undo(Exception):
    pass


@contextlib.contextmanager
def making(calls: Calls | None) -> Iterator[None]:
    """Inside this, a Receiver makes its calls through `calls`."""
    token = framework_calls.set(calls)
    try:
        yield
    finally:
        framework_calls.reset(token)


class DjangoCalls(Calls):
    """The package's views (`is_view`) stand in for the transaction of `ATOMIC_REQUESTS`."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop | None = None,
        *,
        is_view: bool = False,
        is_asgi: bool = False,
    ) -> None:
        super().__init__(loop)
        self._is_view = is_view
        self._is_asgi = is_asgi

    async def drive(self, work: Work[_T]) -> _T:
        return await sync_to_async(lambda: run(work(self)))()

    async def ask(self, method: Function, *arguments: object) -> Any:
        answer = method(*arguments)
        return self.wait(answer) if is_awaitable(answer) else answer

    async def call(self, function: Function, *arguments: object) -> BaseException | None:
        # What the function starts can outlive the request and its thread.
        with making(None):
            return await super().call(function, *arguments)

    def wait(self, awaitable: Awaitable[object]) -> object:
        """Its ORM calls come back to this thread, and so join this thread's transaction."""
        if self._is_asgi:
            return async_to_sync(settled)(awaitable)
        # Under WSGI, `async_to_sync` alone would make a new event loop for each call.
        with _as_main_loop(self.loop or lasting_loop()):
            return async_to_sync(settled)(awaitable)

    async def call_handlers(
        self, handlers: Sequence[Handler], event: object, tx: object = None
    ) -> BaseException | None:
        """Their writes are kept together or not at all, wherever Django has a transaction."""
        error: BaseException | None = None
        after_commit: list[Exception] = []
        try:
            with contextlib.ExitStack() as transactions:
                for connection in connections.all():
                    is_atomic = self._is_view and connection.settings_dict["ATOMIC_REQUESTS"]
                    if connection is not tx and (is_atomic or _is_in_a_transaction(connection)):
                        transactions.enter_context(_commit_or_raise(connection, after_commit))
                error = await super().call_handlers(handlers, event, tx)
                if error is not None:
                    raise _Undo
        except Exception as failure:
            return failure if error is None else error
        return AfterCommit(after_commit[0]) if after_commit else None


@contextlib.contextmanager
def _as_main_loop(loop: asyncio.AbstractEventLoop) -> Iterator[None]:
    """Has asgiref take this thread for one of `loop`'s, as it would be under ASGI."""
    thread = vars(SyncToAsync.threadlocal)
    before = dict(thread)
    thread.update(main_event_loop=loop, main_event_loop_pid=os.getpid())
    try:
        yield
    finally:
        thread.clear()
        thread.update(before)


def _is_in_a_transaction(connection: Any) -> bool:
    return any(not block._from_testcase for block in connection.atomic_blocks)


def refuse_open_transaction() -> None:
    for connection in connections.all(initialized_only=True):
        if _is_in_a_transaction(connection):
            raise ImproperlyConfigured(
                "The Cashfree webhook view was called inside a transaction, whose rollback would "
                "lose an event that is marked done. Put @transaction.non_atomic_requests"
                f"(using={connection.alias!r}) on the calling view, and remove any "
                "transaction.atomic around the call."
            )


@contextlib.contextmanager
def _commit_or_raise(connection: Any, after_commit: list[Exception]) -> Iterator[None]:
    """If a handler swallows a database error, `atomic` alone rolls back and reports success."""
    commits: list[bool] = []
    try:
        with transaction.atomic(using=connection.alias):
            connection.on_commit(lambda: commits.append(True))
            # A savepoint. PostgreSQL refuses to release it in a failed transaction, where a
            # commit would pass as a rollback.
            with transaction.atomic(using=connection.alias):
                yield
                connection.validate_no_broken_transaction()
    except Exception as error:
        if not commits:
            raise
        after_commit.append(error)
