"""Tells whether the work behind a handler's result has been done."""

from collections.abc import Callable, Iterable
from typing import Any

from .._classes import classes_of
from .._errors import ConfigurationError
from .._native import _invalid_option

# Work that goes on in this process, and the method that waits for it. A job in a queue such as
# Celery's is not here: handing it over was the handler's work.
_UNDER_WAY = {
    ("concurrent", "Future"): "result",
    ("gevent", "Greenlet"): "get",
    ("multiprocessing", "ApplyResult"): "get",
    ("multiprocessing", "BaseProcess"): "join",
    ("threading", "Thread"): "join",
}

# Work that starts only when it is iterated, entered or called.
_NOT_STARTED = {
    ("builtins", "generator"): "a generator",
    ("builtins", "async_generator"): "a generator",
    ("builtins", "map"): "a lazy iterator",
    ("builtins", "filter"): "a lazy iterator",
    ("itertools", "chain"): "a lazy iterator",
    ("itertools", "starmap"): "a lazy iterator",
    ("multiprocessing", "IMapIterator"): "a lazy iterator",
    ("contextlib", "_GeneratorContextManagerBase"): "a context manager",
    ("builtins", "function"): "one that returns a function without calling it",
    ("builtins", "method"): "one that returns a function without calling it",
    ("functools", "partial"): "one that returns a function without calling it",
    ("reactivex", "Observable"): "one that returns an Observable without running it",
    ("celery", "Signature"): "one that returns a Celery signature without sending it",
}


class Unusable(Exception):
    """Carries a mistake in the set-up, to tell it from the same error raised by a handler."""

    def __init__(self, error: ConfigurationError) -> None:
        self.error = error


class AfterCommit(Exception):
    """Carries an error that was raised once the handlers' writes were committed."""

    def __init__(self, error: Exception) -> None:
        self.error = error


def not_a_handler(kind: str) -> ConfigurationError:
    return _invalid_option("the handler", f"a plain or async function, not {kind}")


def members(value: Any) -> Iterable[Any]:
    """A handler may return several pieces of work, as `[send(one) for one in many]` does."""
    return value if type(value) in (list, tuple, set) else (value,)


def waiter(value: object) -> Callable[[], object] | None:
    """What blocks until the value's work ends, if that is under way. Raises if it never began."""
    for name in classes_of(value):
        if name in _NOT_STARTED:
            raise Unusable(not_a_handler(_NOT_STARTED[name]))
        if name in _UNDER_WAY:
            wait: Callable[[], object] = getattr(value, _UNDER_WAY[name])
            return wait
    return None
