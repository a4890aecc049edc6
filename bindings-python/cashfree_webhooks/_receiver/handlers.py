"""A receiver's handlers and hooks, and which of them an event reaches."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Any

from .._calls import Calls, Function, Handler
from .._native import Event
from .._steps import Routing
from ..stores._statements import Operation

Query = Callable[[Operation, dict[str, str | int]], Awaitable[list[Any]]]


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
    by_type: dict[str | None, list[Handler]] = field(default_factory=dict)
    built_in: dict[str | None, BuiltIn] = field(default_factory=dict)
    catch_all: list[Handler] = field(default_factory=list)
    error_hooks: list[Function] = field(default_factory=list)
    outcome_hooks: list[Function] = field(default_factory=list)

    def add_built_in(self, event_type: str, handler: BuiltIn) -> None:
        self.built_in[event_type] = handler
        self.by_type.setdefault(event_type, [])

    def of(self, event_type: str) -> list[Handler]:
        return self.by_type.get(event_type, []) + self.catch_all

    def routing(self, event_type: str | None, intended_type: str | None) -> Routing:
        is_missed = intended_type in self.by_type
        if event_type in self.by_type:
            return "own_and_missed" if is_missed else "own"
        if is_missed:
            return "missed"
        return "catch_all" if self.catch_all else "others" if self.by_type else "none"
