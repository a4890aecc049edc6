"""Keeps our transactions from holding every connection of a pool. A handler may need one more."""

import contextlib
import os
import threading
from collections.abc import AsyncIterator
from typing import Any
from weakref import WeakValueDictionary

from ._clients import Client

_NO_TURN = "Every connection that the store may use was busy for its whole timeout."


class Turns:
    def __init__(self) -> None:
        self._semaphores: dict[object, Any] = {}

    @contextlib.asynccontextmanager
    async def taken(self, client: Client | None, timeout: float) -> AsyncIterator[None]:
        size = client.pool_size() if client else None
        if not client or not size or size == 1:
            yield
            return
        semaphore = await (self._await if client.is_async else self._block)(size - 1, timeout)
        try:
            yield
        finally:
            semaphore.release()

    def _semaphore(self, owner: object, kind: Any, turns: int) -> Any:
        """One that another process or event loop made is of no use to this one."""
        if owner not in self._semaphores:
            self._semaphores.setdefault(owner, kind(turns))
        return self._semaphores[owner]

    async def _block(self, turns: int, timeout: float) -> Any:
        semaphore = self._semaphore(os.getpid(), threading.Semaphore, turns)
        if not semaphore.acquire(timeout=timeout):
            raise TimeoutError(_NO_TURN)
        return semaphore

    async def _await(self, turns: int, timeout: float) -> Any:
        import asyncio

        semaphore = self._semaphore(asyncio.get_running_loop(), asyncio.Semaphore, turns)
        try:
            await asyncio.wait_for(semaphore.acquire(), timeout if semaphore.locked() else None)
        except asyncio.TimeoutError:
            raise TimeoutError(_NO_TURN) from None
        return semaphore


_by_pool: WeakValueDictionary[int, Turns] = WeakValueDictionary()


def turns_of(pool: object) -> Turns:
    """Stores that share a pool share its turns."""
    return _by_pool.setdefault(id(pool), Turns())
