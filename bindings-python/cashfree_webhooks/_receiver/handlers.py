"""A receiver's handlers and hooks."""

from collections.abc import Awaitable, Callable
from typing import Any, NamedTuple

from .._calls import Calls, Function, Handler
from .._native import Event
from ..stores._statements import Operation, Values

Query = Callable[[Operation, Values], Awaitable[list[Any]]]


class Handling(NamedTuple):
    """What one of the library's own handlers gets, inside the event's transaction."""

    calls: Calls
    event: Event
    tx: object
    """As the user's handlers get it."""
    query: Query


BuiltIn = Callable[[Handling], Awaitable[BaseException | None]]
"""A handler of the library's own. It runs before the user's, and gives any error."""


class Handlers:
    def __init__(self) -> None:
        self.by_type: dict[str, list[Handler]] = {}
        self.built_in: dict[str, BuiltIn] = {}
        self.catch_all: list[Handler] = []
        self.error_hooks: list[Function] = []
        self.outcome_hooks: list[Function] = []

    def add_built_in(self, event_type: str, handler: BuiltIn) -> None:
        self.built_in[event_type] = handler
        self.by_type.setdefault(event_type, [])

    def of(self, event_type: str) -> list[Handler]:
        return self.by_type.get(event_type, []) + self.catch_all
