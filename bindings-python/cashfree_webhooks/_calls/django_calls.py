"""Runs a Receiver's handlers by Django's rules for threads and transactions."""

import asyncio
import contextlib
import os
import re
import weakref
from collections.abc import Awaitable, Callable, Iterator, Sequence
from typing import Any, TypeVar

from asgiref.sync import SyncToAsync, async_to_sync, sync_to_async
from django.core.exceptions import ImproperlyConfigured  # type: ignore[import-untyped]
from django.db import connections, transaction  # type: ignore[import-untyped]

from .._coroutines import is_awaitable, run, settled
from .._log import log, warn_once
from . import Calls, Client, Function, Handler, Work, framework_calls
from .loop import lasting_loop
from .results import AfterCommit

_T = TypeVar("_T")

_WRITE = re.compile(r"\s*(INSERT|UPDATE|DELETE|REPLACE|MERGE)\b", re.IGNORECASE)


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
    """`ATOMIC_REQUESTS` gives the handlers a transaction, however their event came in."""

    knows_of_commits = True

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop | None = None,
        *,
        is_asgi: bool = False,
    ) -> None:
        super().__init__(loop)
        self._is_asgi = is_asgi

    async def drive(self, work: Work[_T]) -> _T:
        return await sync_to_async(lambda: run(work(self)))()

    async def ask(self, method: Function, *arguments: object) -> Any:
        answer = method(*arguments)
        return self.wait(answer) if is_awaitable(answer) else answer

    async def record(
        self, client: Client | None, work: Work[object], undo: Work[object] | None = None
    ) -> None:
        if not self.put_off(client, work, undo):
            await work(self)

    def put_off(self, client: Client | None, work: Work[object], undo: Work[object] | None) -> bool:
        """Leaves `work` until the caller's transactions commit. False if there is no need."""
        awaited = [one for one in connections.all(initialized_only=True) if _will_commit(one)]
        if all(client and client.joins(one) for one in awaited):
            return False
        pending = _Pending(len(awaited), lambda: self._settle(work))
        if undo:
            pending.unless_committed(lambda: self._settle(undo))
        for connection in awaited:
            connection.on_commit(pending.note_commit)
            _move_ahead(connection.run_on_commit)
        return True

    def _settle(self, work: Work[object]) -> None:
        try:
            run(work(self))
        except Exception as error:
            log(
                "error",
                f"Cashfree webhooks: the store failed with {type(error).__name__} after the "
                "caller's transaction ended. The event can run again once its lease lapses.",
            )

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
                    if tx == connection:
                        continue
                    if tx is not None:
                        transactions.enter_context(connection.execute_wrapper(_warn_of_a_write))
                    if _needs_a_transaction(connection):
                        transactions.enter_context(_commit_or_raise(connection, after_commit))
                error = await super().call_handlers(handlers, event, tx)
                if error is not None:
                    raise _Undo
        except Exception as failure:
            return failure if error is None else error
        return AfterCommit(after_commit[0]) if after_commit else None


class _Pending:
    """Calls `then` when the last of some transactions has committed."""

    def __init__(self, transactions: int, then: Callable[[], None]) -> None:
        self._left = transactions
        self._then = then
        self._undo: weakref.finalize[[], _Pending] | None = None

    def unless_committed(self, undo: Callable[[], None]) -> None:
        # Django has no hook for a rollback, but it drops its `on_commit` callbacks at one.
        self._undo = weakref.finalize(self, undo)
        self._undo.atexit = False

    def note_commit(self) -> None:
        self._left -= 1
        if self._left == 0:
            if self._undo:
                self._undo.detach()
            self._then()


def _move_ahead(callbacks: list[Any]) -> None:
    """Puts the last before the app's own, since one that raises makes Django drop the rest."""
    ours = sum(isinstance(getattr(one[1], "__self__", None), _Pending) for one in callbacks)
    callbacks.insert(ours - 1, callbacks.pop())


def is_a_write(sql: object) -> bool:
    return isinstance(sql, str) and _WRITE.match(sql) is not None


def _warn_of_a_write(
    execute: Function, sql: object, values: object, many: bool, context: dict[str, Any]
) -> Any:
    if is_a_write(sql):
        alias = context["connection"].alias
        warn_once(
            f"a handler wrote to Django's database {alias!r}, which is outside the store's "
            "transaction, so that write can be repeated or lost. Keep the handlers' models in one "
            f"database, and give the store that one: TransactionalStore(connections[{alias!r}])."
        )
    return execute(sql, values, many, context)


def give_connections_back() -> None:
    """Even persistent ones, as this thread may not work again for a long time."""
    for connection in connections.all(initialized_only=True):
        with contextlib.suppress(Exception):
            connection.close()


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


def _will_commit(connection: Any) -> bool:
    """Under a `TestCase` nothing ever commits."""
    blocks = connection.atomic_blocks
    return bool(blocks) and not any(block._from_testcase for block in blocks)


def _needs_a_transaction(connection: Any) -> bool:
    return bool(connection.settings_dict["ATOMIC_REQUESTS"]) or _is_in_a_transaction(connection)


def handlers_need_a_transaction() -> bool:
    return any(map(_needs_a_transaction, connections.all()))


def refuse_open_transaction() -> None:
    for connection in connections.all(initialized_only=True):
        if _is_in_a_transaction(connection):
            raise ImproperlyConfigured(
                "The Cashfree webhook view was called inside a transaction, whose rollback would "
                "lose an event that counts as handled. Put @transaction.non_atomic_requests"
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
