"""Retries the inbox's entries with no cron. One thread does so for all of a process's receivers."""

import asyncio
import os
import threading
from concurrent.futures import wait
from time import monotonic
from weakref import WeakKeyDictionary

from .._calls import Calls, do_async, in_background
from .._forks import once_per_process
from .._steps import AUTO_DRAIN_SECONDS, DRAINED_WITH_A_REQUEST
from ..stores._statements import PAGE_SIZE
from .dispatcher import Dispatcher
from .inbox import drain
from .nesting import nesting_of

# These hosts stop every thread between two requests.
_FREEZING_HOSTS = ("AWS_LAMBDA_FUNCTION_NAME", "VERCEL")


class AutoDrain:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self._dispatcher = dispatcher
        self._client = dispatcher.database.client
        self._loop: asyncio.AbstractEventLoop | None = None
        self._due_with_a_request = float("-inf")

    def note_caller(self) -> None:
        self._client.note_caller()
        # Async clients and handlers belong to the app's event loop.
        self._loop = asyncio._get_running_loop() or self._loop

    async def wake(self, calls: Calls, has_stored: bool = False) -> None:
        if not any(map(os.environ.get, _FREEZING_HOSTS)):
            if has_stored:
                # In the caller's own transaction, nobody else can see the entry until the commit.
                await calls.record(None, self._hurry)
            else:
                _worker().add(self, at_once=False)
            return
        is_due = has_stored or monotonic() >= self._due_with_a_request
        if is_due and nesting_of(self._dispatcher, None) == "none":
            self._due_with_a_request = monotonic() + AUTO_DRAIN_SECONDS
            if await self._drain(calls, DRAINED_WITH_A_REQUEST):
                self._due_with_a_request = monotonic()

    async def _hurry(self, _calls: Calls) -> None:
        _worker().add(self, at_once=True)

    async def _drain(self, calls: Calls, limit: int = PAGE_SIZE) -> bool:
        """Says whether more entries may be due."""
        try:
            return not (await drain(self._dispatcher, calls, limit)).goes_on
        except Exception as error:
            self._dispatcher.notice("auto_drain_failed", error)
            return False

    def run(self) -> bool:
        """As `_drain`, on the worker's thread."""
        loop = self._loop if self._loop and self._loop.is_running() else None
        try:
            if not (loop and self._client.is_async):
                return in_background(lambda calls: self._drain(type(calls)(loop)))
            ending = asyncio.run_coroutine_threadsafe(do_async(self._drain), loop)
            while not wait([ending], timeout=1).done and not ending.cancelled():
                if not loop.is_running():
                    return False
            return ending.result()
        except BaseException:
            # A handler was cancelled or asked to exit. Its entry waits, and the thread goes on.
            return False


class _Worker:
    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._due: WeakKeyDictionary[AutoDrain, float] = WeakKeyDictionary()
        self._urgent: set[AutoDrain] = set()
        """It keeps alive a receiver that was made for one request, until its drain."""
        self._thread: threading.Thread | None = None

    def add(self, auto_drain: AutoDrain, at_once: bool) -> None:
        with self._changed:
            if at_once or auto_drain not in self._due:
                self._due[auto_drain] = monotonic()
                self._urgent.add(auto_drain)
                self._changed.notify()
            if not self._thread:
                name = "cashfree-webhooks-auto-drain"
                self._thread = threading.Thread(target=self._work, name=name, daemon=True)
                self._thread.start()

    def _work(self) -> None:
        while True:
            self._run_next()

    def _run_next(self) -> None:
        with self._changed:
            pause = min(self._due.values(), default=monotonic() + AUTO_DRAIN_SECONDS) - monotonic()
            if pause > 0:
                self._changed.wait(pause)
                return
            auto_drain = min(self._due, key=self._due.__getitem__, default=None)
            if auto_drain is None:
                return
            self._due[auto_drain] = monotonic() + AUTO_DRAIN_SECONDS
            self._urgent.discard(auto_drain)
        if auto_drain.run():
            self.add(auto_drain, at_once=True)


_worker = once_per_process(_Worker)
