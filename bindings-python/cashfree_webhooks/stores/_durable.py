"""What the durable stores share: each call becomes one operation of the format."""

import math
from collections.abc import Awaitable, Iterator
from typing import Any

from ._format import MAX_RETENTION
from ._options import checked_namespace, checked_seconds
from ._protocol import ClaimResult

Values = dict[str, str | int]
Dialect = dict[str, list[tuple[str, list[str]]]]

_ANSWERS: tuple[ClaimResult, ...] = ("claimed", "busy", "done")


def statements(dialect: Dialect, operation: str, values: Values) -> Iterator[tuple[str, list[Any]]]:
    for sql, names in dialect[operation]:
        yield sql, [values[name] for name in names]


def execute(cursor: Any, dialect: Dialect, operation: str, values: Values) -> object:
    """Runs an operation on a DB-API cursor, and gives the value that it selects, if any."""
    for sql, parameters in statements(dialect, operation, values):
        cursor.execute(sql, parameters)
    return cursor.fetchall()[0][0] if cursor.description else None


def _answer(reply: object) -> ClaimResult:
    text = reply.decode() if isinstance(reply, bytes) else reply
    for answer in _ANSWERS:
        if text == answer:
            return answer
    raise RuntimeError("The store's client gave no answer to a claim.")


class DurableStore:
    def __init__(self, namespace: str, retention: float) -> None:
        self.retention = checked_seconds("retention", retention)
        self._namespace = checked_namespace(namespace)

    def claim(self, key: str, token: str, lease: float) -> ClaimResult | Awaitable[ClaimResult]:
        return _answer(self._run("claim", self._values(key, token, lease)))

    def complete(self, key: str, token: str, ttl: float) -> Awaitable[None] | None:
        self._run("complete", self._values(key, token, ttl))
        return None

    def release(self, key: str, token: str) -> Awaitable[None] | None:
        self._run("release", self._values(key, token, 0))
        return None

    def _values(self, key: str, token: str, seconds: float) -> Values:
        # Redis refuses an expiry of 0, and each server has a largest one.
        milliseconds = max(1, math.ceil(min(seconds, 2 * MAX_RETENTION) * 1000))
        return {
            "namespace": self._namespace,
            "key": key,
            "token": token,
            "milliseconds": milliseconds,
        }

    def _run(self, operation: str, values: Values) -> Any:
        raise NotImplementedError


class AsyncDurableStore(DurableStore):
    """For a store whose `_run` gives an awaitable."""

    async def claim(self, key: str, token: str, lease: float) -> ClaimResult:
        return _answer(await self._run("claim", self._values(key, token, lease)))

    async def complete(self, key: str, token: str, ttl: float) -> None:
        await self._run("complete", self._values(key, token, ttl))

    async def release(self, key: str, token: str) -> None:
        await self._run("release", self._values(key, token, 0))
