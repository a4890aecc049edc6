"""Tells whether the library is being called from inside one of its own handlers."""

from __future__ import annotations

from contextvars import ContextVar
from typing import TYPE_CHECKING

from .._steps import Nesting

if TYPE_CHECKING:
    from .dispatcher import Dispatcher
    from .handlers import Query

_around: ContextVar[tuple[Running, ...]] = ContextVar("running_handlers", default=())


class Running:
    """Entered while an event's handlers run. A task that they start sees it too, until they end."""

    def __init__(
        self, dispatcher: Dispatcher, marks: list[str], query: Query | None = None
    ) -> None:
        self.dispatcher = dispatcher
        self.marks = marks
        self.query = query
        self.has_ended = False

    def __enter__(self) -> None:
        self._token = _around.set((*_around.get(), self))

    def __exit__(self, *_: object) -> None:
        self.has_ended = True
        _around.reset(self._token)

    def blocks(self, inner: Dispatcher, marks: list[str]) -> bool:
        if inner.scope == self.dispatcher.scope and not set(marks).isdisjoint(self.marks):
            return True
        held, wanted = self.dispatcher.database, inner.database
        if not (held and wanted and held.transacts and held.address == wanted.address):
            return False
        client = wanted.client
        # A client that joins the handler's transaction needs no connection of its own.
        return client.can_retry() and (client.dialect == "sqlite" or client.pool_size() == 1)


def nesting_of(dispatcher: Dispatcher, marks: list[str]) -> Nesting:
    nesting: Nesting = "none"
    for outer in _around.get():
        if not outer.has_ended:
            if outer.blocks(dispatcher, marks):
                return "blocking"
            nesting = "other"
    return nesting


def open_query(dispatcher: Dispatcher) -> Query | None:
    """Runs an operation in the calling handler's transaction, if that is on the same tables."""
    running = (one for one in reversed(_around.get()) if not one.has_ended)
    return next((one.query for one in running if one.dispatcher.store is dispatcher.store), None)
