"""What the handlers get in place of a connection, and of each cursor or block made from it.

The real connection goes on to serve other events, so it cannot itself be switched off.
"""

import functools
import inspect
from collections.abc import Awaitable, Callable
from typing import Any

from .loan import Loan

_ENTER, _EXIT = ("__enter__", "__aenter__"), ("__exit__", "__aexit__")
_SENDS = ("execute", "cursor", "fetch")
_SENDS_LATER = (*_SENDS, *_ENTER, "__next__", "__anext__", "__aiter__", "__await__")
_PROTOCOLS = (
    *(*_ENTER, *_EXIT, "__iter__", "__next__", "__aiter__", "__anext__", "__call__"),
    *("__len__", "__bool__", "__contains__", "__getitem__", "__setitem__"),
)
_TAKES_SQL = ("exec", "fetch", "query")


class StandIn:
    """It passes `isinstance` as the real object does, and makes each call within the loan."""

    __slots__ = ("__weakref__", "_lent")
    _lent: tuple[Loan, Any]

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return type(self._lent[1])

    def __getattr__(self, name: str) -> Any:
        loan, real = object.__getattribute__(self, "_lent")
        value = getattr(real, name)
        # A client's own helpers read its private members in the middle of a call.
        if name.startswith("_") and name != loan.client.private_sender:
            return value
        if inspect.isroutine(value) and hasattr(value, "__self__"):
            return functools.partial(_call, self, name)
        return stand_in(loan, value) if _has_any(value, _SENDS) else value

    def __setattr__(self, name: str, value: object) -> None:
        loan, real = self._lent
        if not name.startswith("_"):
            loan.check()
        # On some clients, setting one of these commits.
        if name not in ("autocommit", "isolation_level"):
            setattr(real, name, value)

    def __eq__(self, other: object) -> bool:
        return bool(self._lent[1] == (other._lent[1] if isinstance(other, StandIn) else other))

    def __hash__(self) -> int:
        return hash(self._lent[1])

    def __repr__(self) -> str:
        return repr(self._lent[1])


def stand_in(loan: Loan, real: Any, base: type = object) -> Any:
    if real is None:
        return None
    if inspect.isgenerator(real) or inspect.isasyncgen(real):
        loan.generators.add(real)
    made: Any = object.__new__(_class_for(real.__class__, base))
    object.__setattr__(made, "_lent", (loan, real))
    return made


@functools.lru_cache(maxsize=256)
def _class_for(kind: type, base: type) -> type:
    """Python looks for `with`, `for` and `await` on the class, so each gets those it needs."""

    def forward(name: str) -> Callable[..., Any]:
        return lambda self, /, *arguments, **named: _call(self, name, *arguments, **named)

    members: dict[str, Any] = {name: forward(name) for name in _PROTOCOLS if name in dir(kind)}
    if hasattr(kind, "__await__"):
        members["__await__"] = lambda self: _awaited(self, "", self._lent[1]).__await__()
    return type(kind.__name__, (StandIn, base), {**members, "__slots__": ()})


def _has_any(value: object, names: tuple[str, ...]) -> bool:
    return any(hasattr(type(value), name) for name in names)


def _call(lent: StandIn, name: str, /, *arguments: Any, **named: Any) -> Any:
    loan, real = lent._lent
    if replacement := loan.client.replacement(loan, lent, name):
        return replacement(*arguments, **named)
    if real is loan.tx or hasattr(type(real), "cursor"):
        if name in _ENTER:
            loan.check()
            return loan.answer(lent) if name == "__aenter__" else lent
        if name in ("commit", "begin") or (name in _EXIT and arguments[0] is None):
            return loan.commit()
        if name == "rollback" or name in _EXIT:
            return loan.rollback()
    if name in (*_EXIT, "close") and (loan.has_ended or loan.failure):
        # The end of the loan closes it.
        is_async = name == "__aexit__" or inspect.iscoroutinefunction(getattr(real, name))
        return loan.answer() if is_async else None
    with loan.using():
        if arguments and name.startswith(_TAKES_SQL):
            arguments = (loan.rewritten(arguments[0]), *arguments[1:])
        if name == "__exit__":
            loan.open_blocks.pop(id(real), None)
        result = getattr(real, name)(*arguments, **named)
        if name in ("__aenter__", "__aexit__", "__anext__") or inspect.iscoroutine(result):
            return _awaited(lent, name, result)
        return _given(lent, name, result)


async def _awaited(lent: StandIn, name: str, awaitable: Awaitable[object]) -> Any:
    loan, real = lent._lent
    try:
        with loan.using():
            if name == "__aexit__":
                loan.open_blocks.pop(id(real), None)
            return _given(lent, name, await awaitable)
    finally:
        if inspect.iscoroutine(awaitable):
            awaitable.close()  # If it was refused, Python would warn that it was never awaited.


def _given(lent: StandIn, name: str, result: object) -> Any:
    loan, real = lent._lent
    if name in _ENTER:
        loan.open_blocks[id(real)] = real
    if result is real:
        return lent
    # What a block gives, such as psycopg's Transaction, is compared by identity.
    can_send = _has_any(result, _SENDS if name in _ENTER else _SENDS_LATER)
    return stand_in(loan, result) if can_send else result
