"""A receiver's handlers and hooks."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any

from .._calls import Calls, Function, Handler
from .._native import Event
from ..stores._statements import Operation, Values

Query = Callable[[Operation, Values], Awaitable[list[Any]]]


@dataclass(frozen=True, slots=True)
class Handling:
    """What one of the library's own handlers gets, inside the event's transaction."""

    calls: Calls
    event: Event
    tx: object
    """As the user's handlers get it."""
    query: Query


BuiltIn = Callable[[Handling], Awaitable[BaseException | None]]
"""A handler of the library's own. It runs before the user's, and gives any error."""


@dataclass
class Handlers:
    by_type: dict[str, list[Handler]] = field(default_factory=dict)
    built_in: dict[str, BuiltIn] = field(default_factory=dict)
    catch_all: list[Handler] = field(default_factory=list)
    error_hooks: list[Function] = field(default_factory=list)
    outcome_hooks: list[Function] = field(default_factory=list)

    def add_built_in(self, event_type: str, handler: BuiltIn) -> None:
        self.built_in[event_type] = handler
        self.by_type.setdefault(event_type, [])

    def of(self, event_type: str) -> list[Handler]:
        return self.by_type.get(event_type, []) + self.catch_all
