"""Makes a delivery's calls without blocking the event loop.

The delivery runs as a task of its own, so that a cancellation reaches only what can take it: an
async handler, a hook or a pause. A thread cannot be stopped, and a store call cut short would
leave a claim that nobody holds. Those finish, and the cancellation comes after.
"""

import asyncio
import contextvars
import inspect
from collections.abc import Awaitable, Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from .._coroutines import INSTANT, is_awaitable, run
from .._forks import once_per_process
from . import Calls, Client, Function, Work
from .results import members, waiter

_T = TypeVar("_T")

# A lease runs while its handler waits for a thread, and the loop's own pool can have as few as
# five. These are started only as they are needed.
_MOST_THREADS = 256
_threads = once_per_process(lambda: ThreadPoolExecutor(_MOST_THREADS, "cashfree-webhooks"))

# The event loop keeps only weak references to its tasks.
_running: set[asyncio.Task[Any]] = set()


def _start(coroutine: Coroutine[Any, Any, _T]) -> asyncio.Task[_T]:
    task = asyncio.create_task(coroutine)
    _running.add(task)
    task.add_done_callback(_running.discard)
    return task


async def to_the_end(coroutine: Coroutine[Any, Any, _T]) -> _T:
    """Holds a cancellation back until the work has ended. A second leaves it running."""
    task = _start(coroutine)
    try:
        return await asyncio.shield(task)
    except asyncio.CancelledError:
        await asyncio.wait([task])
        raise


def _caught(function: Function, *arguments: object) -> tuple[Any, BaseException | None]:
    try:
        return function(*arguments), None
    except BaseException as error:
        return None, error


class AsyncCalls(Calls):
    blocks = False
    _is_cancelled = False
    _is_cancellable = False

    async def in_a_thread(self, function: Callable[[], _T]) -> _T:
        loop, context = asyncio.get_running_loop(), contextvars.copy_context()
        return await loop.run_in_executor(_threads(), context.run, function)

    def blocking(self) -> Calls:
        """For work that is done wholly in a thread."""
        return Calls(asyncio.get_running_loop())

    async def _off_the_loop(
        self, function: Function, *arguments: object
    ) -> tuple[Any, BaseException | None]:
        is_instant = inspect.ismethod(function) and function.__func__ in INSTANT
        if is_instant or inspect.iscoroutinefunction(function):
            return _caught(function, *arguments)
        return await self.in_a_thread(lambda: _caught(function, *arguments))

    async def pause(self, seconds: float) -> None:
        if error := await self.call(asyncio.sleep, seconds):
            raise error

    async def ask(self, method: Function, *arguments: object) -> Any:
        answer, error = await self._off_the_loop(method, *arguments)
        if error is not None:
            raise error
        return await answer if is_awaitable(answer) else answer

    async def work_with(self, client: Client, work: Work[_T]) -> _T:
        if client.is_async:
            return await work(self)
        blocking = self.blocking()
        result: _T = await self.ask(lambda: run(work(client.calls(blocking))))
        return result

    async def call(self, function: Function, *arguments: object) -> BaseException | None:
        if self._is_cancelled:
            return asyncio.CancelledError()
        try:
            return await self._call_to_the_end(function, *arguments)
        except BaseException as error:
            return error

    async def _call_to_the_end(
        self, function: Function, *arguments: object
    ) -> BaseException | None:
        result, error = await self._off_the_loop(function, *arguments)
        return await self._finish_async(result) if error is None else error

    async def _finish_async(self, result: Any) -> BaseException | None:
        error = None
        for value in members(result):
            if is_awaitable(value):
                error = await self._finish_async(await self._cancellable(value))
            elif wait := waiter(value):
                error = await self._call_to_the_end(wait)
            if error is not None:
                break
        return error

    async def _cancellable(self, awaitable: Awaitable[object]) -> object:
        self._is_cancellable = True
        try:
            return await awaitable
        finally:
            self._is_cancellable = False

    async def drive(self, work: Work[_T]) -> _T:
        """Does `work`, and passes a cancellation on to it."""
        task = _start(self._ended(work))
        try:
            result, error = await asyncio.shield(task)
        except asyncio.CancelledError:
            self._is_cancelled = True
            if self._is_cancellable:
                task.cancel()
            # A second cancellation ends this wait, and the task still settles the claim.
            await asyncio.wait([task])
            raise
        if error is not None:
            raise error
        return result  # type: ignore[no-any-return]

    async def _ended(self, work: Work[_T]) -> tuple[Any, BaseException | None]:
        try:
            return await work(self), None
        except BaseException as error:
            # Raised from a task, `SystemExit` would skip the caller and stop the loop.
            return None, error
