"""Lets one coroutine serve both kinds of caller: with blocking parts, it never suspends."""

import inspect
from collections.abc import Callable, Coroutine
from contextlib import AbstractAsyncContextManager
from typing import Any, TypeVar

_T = TypeVar("_T")
_Function = TypeVar("_Function", bound=Callable[..., Any])

INSTANT: set[object] = set()


def never_blocks(method: _Function) -> _Function:
    """Marks a method that an event loop can call itself, with no thread."""
    INSTANT.add(method)
    return method


def run(coroutine: Coroutine[Any, Any, _T]) -> _T:
    """The result of a coroutine that never suspends. It needs no event loop."""
    try:
        coroutine.send(None)
    except StopIteration as end:
        result: _T = end.value
        return result
    raise RuntimeError("A call that should block gave something to await.")


def is_awaitable(value: Any) -> bool:
    return inspect.isawaitable(value)


async def settled(value: Any) -> Any:
    return await value if is_awaitable(value) else value


def entered(manager: Any) -> AbstractAsyncContextManager[Any]:
    """Either kind of context manager, for `async with`."""
    return manager if hasattr(type(manager), "__aenter__") else _Blocking(manager)


class _Blocking:
    def __init__(self, manager: Any) -> None:
        self._manager = manager

    async def __aenter__(self) -> Any:
        return self._manager.__enter__()

    async def __aexit__(self, *error: object) -> Any:
        return self._manager.__exit__(*error)
