"""Makes a delivery's calls on the caller's thread.

A delivery is written once, as a coroutine that makes each call through a `Calls`. These block
instead of suspending, so it ends without an event loop.
"""

from __future__ import annotations

import inspect
import sys
import time
from collections.abc import Awaitable, Callable, Coroutine, Sequence
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from .._coroutines import is_awaitable, run
from .._native import _invalid_option
from .results import Unusable, members, waiter

if TYPE_CHECKING:
    from asyncio import AbstractEventLoop

_T = TypeVar("_T")
Function = Callable[..., Any]
Handler = tuple[Function, bool]
"""A function, and whether it takes `tx`."""
Work = Callable[["Calls"], Coroutine[Any, Any, _T]]


class Client(Protocol):
    """What a delivery needs to know of a store's database client."""

    @property
    def is_async(self) -> bool: ...
    def calls(self, calls: Calls) -> Calls: ...
    def joins(self, django_connection: object) -> bool: ...
    def code_of(self, error: BaseException) -> str | None: ...


def _refuse(awaitable: object, name: str, expected: str) -> Unusable:
    if inspect.iscoroutine(awaitable):
        awaitable.close()
    return Unusable(_invalid_option(name, f"{expected}; or else await handle_async"))


class Calls:
    """`loop` is the caller's own event loop, if this thread works for one."""

    blocks = True
    knows_of_commits = False
    """Whether `record` can wait for the commit of a caller's own transaction."""

    def __init__(self, loop: AbstractEventLoop | None = None) -> None:
        self.loop = loop

    async def drive(self, work: Work[_T]) -> _T:
        """Does `work` for a caller that awaits."""
        raise NotImplementedError

    async def pause(self, seconds: float) -> None:
        time.sleep(seconds)

    async def ask(self, method: Function, *arguments: object) -> Any:
        """A store's answer. It is never cut short, which would leave a claim that nobody holds."""
        answer = method(*arguments)
        if answer is None or type(answer) is str or not is_awaitable(answer):
            return answer
        # An async client belongs to the application's event loop, which is not known here.
        if self.loop is None:
            raise _refuse(answer, "store", "one with a synchronous client when you call handle")
        return self.wait(answer)

    async def record(
        self, client: Client | None, work: Work[object], undo: Work[object] | None = None
    ) -> None:
        """Does `work`, which tells a lease store that an event is done. `client` is the store's.

        Inside a caller's transaction, `work` waits for the commit, and a rollback brings `undo`.
        """
        await work(self)

    def complete(self, store: Any, client: Client | None, key: str, token: str, ttl: int) -> Any:
        if not self.knows_of_commits:
            return self.ask(store.complete, key, token, ttl)
        return self.record(
            client,
            lambda calls: calls.ask(store.complete, key, token, ttl),
            undo=lambda calls: calls.ask(store.release, key, token),
        )

    async def work_with(self, client: Client, work: Work[_T]) -> _T:
        """Does all of `work` where the database client can be used: on one thread, or in a task."""
        if not client.is_async:
            return await work(client.calls(self))
        from .async_calls import AsyncCalls

        result: _T = await self.ask(work, AsyncCalls())
        return result

    async def call(self, function: Function, *arguments: object) -> BaseException | None:
        """Runs the user's function to the end of its work, and gives what it raised.

        The error is not raised, because a coroutine would turn `StopIteration` into another.
        """
        try:
            result = function(*arguments)
            if result is not None:
                self._finish(result)
        except BaseException as error:
            return error
        return None

    async def call_handlers(
        self, handlers: Sequence[Handler], event: object, tx: object = None
    ) -> BaseException | None:
        """Stops at the first error."""
        for handler, takes_tx in handlers:
            error = await (self.call(handler, event, tx) if takes_tx else self.call(handler, event))
            if error is not None:
                return error
        return None

    def wait(self, awaitable: Awaitable[object]) -> object:
        from .loop import lasting_loop, wait_on

        return wait_on(self.loop or lasting_loop(), awaitable)

    def _finish(self, result: object) -> None:
        for value in members(result):
            if is_awaitable(value):
                from .loop import is_in_a_loop

                if is_in_a_loop():
                    expected = "a plain function when you call handle inside an event loop"
                    raise _refuse(value, "the handler", expected)
                # An async wrapper may return the coroutine of the function that it wraps.
                self._finish(self.wait(value))
            elif wait := waiter(value):
                self._finish(wait())


BLOCKING = Calls()

framework_calls: ContextVar[Calls | None] = ContextVar("framework_calls", default=None)
"""Where an adapter puts its own `Calls`, if its framework has rules for threads or transactions."""


def _has_django() -> bool:
    """Whether a handler could use Django's ORM. Nothing is imported to ask."""
    settings = getattr(sys.modules.get("django.conf"), "settings", None)
    return "django.db" in sys.modules and settings is not None and bool(settings.configured)


def do(work: Work[_T]) -> _T:
    calls = framework_calls.get()
    if calls is None and _has_django():
        from .django_calls import DjangoCalls
        from .loop import is_in_a_loop

        # Django refuses its ORM on a loop's thread.
        calls = None if is_in_a_loop() else DjangoCalls()
    return run(work(calls or BLOCKING))


async def do_async(work: Work[_T]) -> _T:
    from .async_calls import AsyncCalls

    calls = framework_calls.get()
    if calls is None and _has_django():
        from .django_async_calls import DjangoAsyncCalls

        calls = DjangoAsyncCalls()
    return await (calls or AsyncCalls()).drive(work)


def in_background(work: Work[_T]) -> _T:
    """As `do`, on a thread of ours, where no end of a request gives Django's connections back."""
    try:
        return do(work)
    finally:
        if _has_django():
            from .django_calls import give_connections_back

            give_connections_back()
