"""Runs async code for a caller that blocks."""

import _thread
import asyncio
import contextlib
import socket
import sys
from collections.abc import Awaitable
from typing import Any

from .._forks import once_per_process

_starting = once_per_process(_thread.allocate_lock)


class _Result:
    """Passes a value or an error to another thread. Unlike a lock, a socket wakes a greenlet."""

    def __init__(self) -> None:
        self._reader, self._writer = socket.socketpair()
        self._reader.settimeout(None)
        self._ending: tuple[Any, BaseException | None] | None = None

    def give(self, value: object = None, error: BaseException | None = None) -> None:
        self._ending = value, error
        with contextlib.suppress(OSError):  # The taker was interrupted twice, and has gone.
            self._writer.send(b".")

    def wait(self) -> None:
        self._reader.recv(1, socket.MSG_PEEK)

    def take(self) -> Any:
        with self._reader, self._writer:
            self.wait()
        assert self._ending
        value, error = self._ending
        if error is not None:
            raise error
        return value


def _run_forever(started: _Result) -> None:
    try:
        loop = asyncio.new_event_loop()
    except Exception as error:
        return started.give(error=error)
    started.give(loop)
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
    started = _Result()
    start_thread(_run_forever, (started,))
    loop: asyncio.AbstractEventLoop = started.take()
    return loop


def lasting_loop() -> asyncio.AbstractEventLoop:
    """This process's own loop. An async client belongs to the loop that first used it."""
    with _starting():
        return _start()


def is_in_a_loop() -> bool:
    return asyncio._get_running_loop() is not None


def wait_on(loop: asyncio.AbstractEventLoop, awaitable: Awaitable[object]) -> object:
    """Awaits on a loop in another thread, with this thread's context variables."""
    ended = _Result()
    tasks: list[asyncio.Task[None]] = []

    async def run() -> None:
        try:
            value = await awaitable
        except BaseException as error:
            # Raised from a task, `SystemExit` would stop the loop.
            return ended.give(error=error)
        ended.give(value)

    def start() -> None:
        tasks.append(loop.create_task(run()))
        tasks[0].add_done_callback(end_if_cancelled)

    def end_if_cancelled(task: "asyncio.Task[None]") -> None:
        if task.cancelled():
            ended.give(error=asyncio.CancelledError())

    loop.call_soon_threadsafe(start)
    try:
        ended.wait()
    except BaseException:
        # Interrupted. The handler must have stopped before its claim is released.
        loop.call_soon_threadsafe(lambda: tasks[0].cancel())
        with contextlib.suppress(Exception, asyncio.CancelledError):
            ended.take()
        raise
    return ended.take()
