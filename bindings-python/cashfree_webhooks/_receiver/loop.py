"""Runs async code for a caller that blocks."""

import _thread
import asyncio
import contextlib
import sys
from collections.abc import Awaitable
from concurrent.futures import Future

from .._forks import once_per_process

_starting = once_per_process(_thread.allocate_lock)


def _run_forever(started: "Future[asyncio.AbstractEventLoop]") -> None:
    try:
        loop = asyncio.new_event_loop()
    except Exception as error:
        return started.set_exception(error)
    started.set_result(loop)
    while not loop.is_closed():
        # A task that a handler left behind can stop the loop, or raise an exit out of it.
        with contextlib.suppress(SystemExit, KeyboardInterrupt):
            loop.run_forever()


@once_per_process
def _start() -> asyncio.AbstractEventLoop:
    start_thread = _thread.start_new_thread
    # In a greenlet, the loop would count as running in all the others.
    if monkey := sys.modules.get("gevent.monkey"):
        start_thread = monkey.get_original("_thread", "start_new_thread")
    started: Future[asyncio.AbstractEventLoop] = Future()
    start_thread(_run_forever, (started,))
    return started.result()


def lasting_loop() -> asyncio.AbstractEventLoop:
    """This process's own loop. An async client belongs to the loop that first used it."""
    with _starting():
        return _start()


def is_in_a_loop() -> bool:
    return asyncio._get_running_loop() is not None


def wait_on(loop: asyncio.AbstractEventLoop, awaitable: Awaitable[object]) -> object:
    """Awaits on a loop in another thread, with this thread's context variables."""
    # The value, or the error: raised from a task, `SystemExit` would stop the loop.
    ended: Future[tuple[object, BaseException | None]] = Future()
    tasks: list[asyncio.Task[None]] = []

    async def run() -> None:
        try:
            ended.set_result((await awaitable, None))
        except BaseException as error:
            ended.set_result((None, error))

    def start() -> None:
        tasks.append(loop.create_task(run()))
        tasks[0].add_done_callback(end_if_cancelled)

    def end_if_cancelled(task: "asyncio.Task[None]") -> None:
        if task.cancelled():
            ended.set_result((None, asyncio.CancelledError()))

    loop.call_soon_threadsafe(start)
    try:
        value, error = ended.result()
    except BaseException:
        # Interrupted. The handler must have stopped before its claim is released.
        loop.call_soon_threadsafe(lambda: tasks[0].cancel())
        ended.result()
        raise
    if error is not None:
        raise error
    return value
