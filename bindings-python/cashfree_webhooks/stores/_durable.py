"""What the durable stores share: each call becomes one operation of the format."""

import math
from collections.abc import Awaitable, Callable, Coroutine
from typing import Any

from .._coroutines import run, settled
from .._native import _invalid_option
from ._options import checked_namespace, checked_seconds
from ._protocol import ClaimResult
from ._statements import MAX_RETENTION, Operation


def milliseconds(seconds: float) -> int:
    """Rounded up. Redis refuses an expiry of 0, and each server has a largest one."""
    return max(1, math.ceil(min(seconds, 2 * MAX_RETENTION) * 1000))


def _as_async(method: Callable[..., object]) -> Callable[..., object]:
    async def call(*arguments: object, **named: object) -> object:
        return await settled(method(*arguments, **named))

    return call


class DurableStore:
    """With an async client, `claim`, `complete` and `release` are `async`."""

    def __init__(self, namespace: str, retention: float, is_async: bool) -> None:
        self.retention = checked_seconds("retention", retention)
        self._namespace = checked_namespace(namespace)
        self._is_async = is_async
        if is_async:
            for name in ("claim", "complete", "release"):
                setattr(self, name, _as_async(getattr(self, name)))

    def claim(self, key: str, token: str, lease: float) -> ClaimResult | Awaitable[ClaimResult]:
        answer: ClaimResult = self._finish(self._claim(key, token, lease))
        return answer

    def complete(self, key: str, token: str, ttl: float) -> Awaitable[None] | None:
        ended: None = self._finish(self._tell("complete", key, token, ttl))
        return ended

    def release(self, key: str, token: str) -> Awaitable[None] | None:
        ended: None = self._finish(self._tell("release", key, token, 0))
        return ended

    def clear(self) -> None:
        """Forgets every event of this namespace, and empties its inbox. It is for tests."""
        if self._is_async:
            raise _invalid_option("client", "synchronous when you call clear; await clear_async")
        run(self._clear())

    async def clear_async(self) -> None:
        import asyncio

        await (self._clear() if self._is_async else asyncio.to_thread(self.clear))

    def _finish(self, coroutine: Coroutine[Any, Any, object]) -> Any:
        return coroutine if self._is_async else run(coroutine)

    async def _claim(self, key: str, token: str, lease: float) -> object:
        answer = await self._answer("claim", key, token, milliseconds(lease))
        if answer not in ("claimed", "busy", "done"):
            raise RuntimeError("The store's client gave no answer to a claim.")
        return answer

    async def _tell(self, operation: Operation, key: str, token: str, seconds: float) -> None:
        await self._answer(operation, key, token, milliseconds(seconds))

    async def _answer(self, operation: Operation, key: str, token: str, expiry_ms: int) -> object:
        raise NotImplementedError

    async def _clear(self) -> None:
        raise NotImplementedError
