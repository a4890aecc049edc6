"""The handlers and hooks of a receiver. `typed_routes.pyi` types them by source and event."""

import inspect
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from .._errors import ConfigurationError
from .._native import Event, _Gate, _invalid_option

Function = Callable[..., object]

_F = TypeVar("_F", bound=Function)
_S_co = TypeVar("_S_co", covariant=True)


def not_a_handler() -> ConfigurationError:
    return _invalid_option("the handler", "a plain or async function, not a generator")


def _takes(function: Function, arguments: tuple[str, ...]) -> bool:
    try:
        # A decorator may supply some of the wrapped function's arguments.
        signature = inspect.signature(function, follow_wrapped=False)
    except (TypeError, ValueError):
        return True  # Many built-in functions do not say.
    try:
        signature.bind(*arguments)
    except TypeError:
        return False
    return True


def _add(functions: list[Function], function: _F, *arguments: str) -> _F:
    # Calling a generator function runs none of its body.
    is_generator = inspect.isgeneratorfunction(function) or inspect.isasyncgenfunction(function)
    if is_generator or not callable(function):
        raise not_a_handler()
    if not _takes(function, arguments):
        raise _invalid_option("the handler", f"a function that takes ({', '.join(arguments)})")
    functions.append(function)
    return function


class Routes(Generic[_S_co]):
    def __init__(self, gate: _Gate) -> None:
        self._gate = gate
        self._typed: dict[str | None, list[Function]] = {}
        self._catch_all: list[Function] = []
        self._hooks: list[Function] = []

    def on(self, event_type: Any) -> Callable[[Any], Any]:
        """Decorates a handler for one type. The handlers of a type run in the order added.

        Raises `ConfigurationError` if the source has no such type.
        """
        handlers = self._typed.setdefault(self._gate.main_spelling(event_type), [])
        return lambda handler: _add(handlers, handler, "event")

    def on_any(self, handler: Any) -> Any:
        """Decorates a handler for every event. It runs after those of the event's type."""
        return _add(self._catch_all, handler, "event")

    def on_error(self, hook: Any) -> Any:
        """Decorates `hook(error, event)`, for a failed handler or store, or an unreadable event."""
        return _add(self._hooks, hook, "error", "event")

    def _handlers_of(self, event: Event) -> list[Function]:
        return [*self._typed.get(event.type, ()), *self._catch_all]

    def _missed_type(self, event: Event) -> str | None:
        intended = self._gate.intended_type(event)
        return intended if self._typed.get(intended) else None
