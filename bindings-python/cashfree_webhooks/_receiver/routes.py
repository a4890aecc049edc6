"""The handlers and hooks of a receiver. `typed_routes.pyi` types them by source and event."""

import functools
import inspect
import sys
from collections.abc import Callable
from types import GenericAlias
from typing import Any, TypeVar

from .._calls import Function, Handler
from .._calls.results import Unusable, not_a_handler
from .._coroutines import is_awaitable
from .._log import warn_once
from .._native import _invalid_option
from .dispatcher import Dispatcher
from .reply import Outcome

_OutcomeHook = TypeVar("_OutcomeHook", bound=Callable[[Outcome], object])

if sys.version_info >= (3, 14):
    from annotationlib import Format

    # By default it evaluates annotations, and fails on a name that only type checkers import.
    _signature = functools.partial(inspect.signature, annotation_format=Format.STRING)
else:
    _signature = inspect.signature

_WRAPPERS_COMPARED = 8


def argument_counts(function: Function) -> set[int]:
    """Which of one and two positional arguments the function can be called with."""
    # Calling a generator function runs none of its body.
    is_generator = inspect.isgeneratorfunction(function) or inspect.isasyncgenfunction(function)
    if is_generator or not callable(function):
        raise not_a_handler("a generator")
    # A decorator may supply some of the wrapped function's arguments.
    return {count for count in (1, 2) if _binds(function, count, follow_wrapped=False) is not False}


def _binds(function: Function, count: int, *, follow_wrapped: bool) -> bool | None:
    try:
        signature = _signature(function, follow_wrapped=follow_wrapped)
    except (TypeError, ValueError):
        return None  # Many built-in functions do not say.
    try:
        signature.bind(*range(count))
    except TypeError:
        return False
    return True


def _identity(value: object, depth: int = _WRAPPERS_COMPARED) -> object:
    """Equal for the same code with the same values bound, even from a module that ran twice."""
    parts: list[object]
    if type(value) in (str, bytes, int):
        return value
    if depth and inspect.ismethod(value):
        code, parts = None, [value.__func__, value.__self__]
    elif depth and isinstance(value, functools.partial):
        code, parts = tuple(value.keywords), [value.func, *value.args, *value.keywords.values()]
    elif depth and inspect.isfunction(value):
        code = value.__code__.co_filename, value.__code__  # type: ignore[assignment]
        parts = [*(value.__defaults__ or ()), *(value.__kwdefaults__ or {}).values()]
        try:
            parts += [cell.cell_contents for cell in value.__closure__ or ()]
        except ValueError:  # A variable that has no value yet.
            return (id(value),)
    else:
        return (id(value),)
    return code, [_identity(part, depth - 1) for part in parts]


def _awaiting(handler: Function) -> Function:
    """A plain function would call an async client's methods, and none of them would run."""

    async def call(event: object, tx: object) -> object:
        result = handler(event, tx)
        if is_awaitable(result):
            return result
        raise Unusable(_invalid_option("the handler", "an async function, as its tx is async"))

    return call


def checked_handler(dispatcher: Dispatcher, handler: Function, subject: str = "event") -> Handler:
    """`subject` names its first argument. The second is `tx`, where the store has one."""
    database = dispatcher.database if dispatcher.transacts else None
    counts = argument_counts(handler)
    # A decorator's `*args` says nothing: the function inside it decides.
    if database and 2 in counts and (1 not in counts or _binds(handler, 2, follow_wrapped=True)):
        return _awaiting(handler) if database.client.is_async else handler, True
    if 1 in counts:
        return handler, False
    expected = f"a function that takes ({subject})"
    if database:
        raise _invalid_option("the handler", f"{expected} or ({subject}, tx)")
    hint = ". Only a TransactionalStore gives a second argument" if 2 in counts else ""
    raise _invalid_option("the handler", f"{expected}{hint}")


class Added:
    """Warns when the same code is added twice."""

    def __init__(self) -> None:
        self._by_events: dict[str, list[Function]] = {}

    def note(self, handler: Function, events: str) -> None:
        earlier = self._by_events.setdefault(events, [])
        if _identity(handler) in map(_identity, earlier):
            name = getattr(handler, "__qualname__", type(handler).__name__)
            warn_once(
                f"the handler {name} was added twice for {events}, so it runs twice for each one. "
                "Add it once, beside the Receiver. The usual cause is an app factory that runs "
                "twice, or a module that is imported under two names."
            )
        earlier.append(handler)


class Routes:
    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, dispatcher: Dispatcher) -> None:
        self._dispatcher = dispatcher
        self._added = Added()

    def on(self, event_type: Any) -> Callable[[Any], Any]:
        """Decorates a handler for one type. The handlers of a type run in the order added.

        Raises `ConfigurationError` if the source has no such type.
        """
        spelling = self._dispatcher.setup.main_spelling(event_type)

        def add(handler: Any) -> Any:
            checked = checked_handler(self._dispatcher, handler)
            self._dispatcher.handlers.by_type.setdefault(spelling, []).append(checked)
            self._added.note(handler, spelling)
            return handler

        return add

    def on_any(self, handler: Any) -> Any:
        """Decorates a handler for every event. It runs after those of the event's type."""
        self._dispatcher.handlers.catch_all.append(checked_handler(self._dispatcher, handler))
        self._added.note(handler, "every event")
        return handler

    def on_error(self, hook: Any) -> Any:
        """Decorates `hook(error, event)`, for a failed handler or store, or an unreadable event."""
        if 2 not in argument_counts(hook):
            raise _invalid_option("the handler", "a function that takes (error, event)")
        self._dispatcher.handlers.error_hooks.append(hook)
        return hook

    def on_outcome(self, hook: _OutcomeHook) -> _OutcomeHook:
        """Decorates `hook(outcome)`, for every request, inbox run and event from the API.

        It runs after any commit. The reply waits for it, but it cannot change the reply.
        """
        if 1 not in argument_counts(hook):
            raise _invalid_option("the handler", "a function that takes (outcome)")
        self._dispatcher.handlers.outcome_hooks.append(hook)
        return hook
