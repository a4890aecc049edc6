"""Tells whether the library is being called from inside one of its own handlers."""

from __future__ import annotations

from contextvars import ContextVar
from typing import TYPE_CHECKING

from .._native import Event, _marks
from .._steps import Nesting

if TYPE_CHECKING:
    from .dispatcher import Dispatcher
    from .handlers import Query

_around: ContextVar[tuple[Running, ...]] = ContextVar("running_handlers", default=())


class Running:
    """Entered while an event's handlers run. A task that they start sees it too, until they end."""

    def __init__(self, dispatcher: Dispatcher, event: Event, query: Query | None = None) -> None:
        self.dispatcher = dispatcher
        self.event = event
        self.query = query
        self.has_ended = False

    def __enter__(self) -> None:
        self._token = _around.set((*_around.get(), self))

    def __exit__(self, *_: object) -> None:
        self.has_ended = True
        _around.reset(self._token)

    def blocks(self, inner: Dispatcher, event: Event | None) -> bool:
        outer, client = self.dispatcher, inner.client
        if inner.scope == outer.scope and not set(_marks(event)).isdisjoint(_marks(self.event)):
            return True
        if not (outer.transacts and client and outer.database.address == inner.database.address):
            return False
        # A client that joins the handler's transaction needs no connection of its own.
        return client.can_retry() and (client.dialect == "sqlite" or client.pool_size() == 1)


def nesting_of(dispatcher: Dispatcher, event: Event | None) -> Nesting:
    nesting: Nesting = "none"
    for outer in _around.get():
        if not outer.has_ended:
            if outer.blocks(dispatcher, event):
                return "blocking"
            nesting = "other"
    return nesting


def open_query(dispatcher: Dispatcher) -> Query | None:
    """Runs an operation in the calling handler's transaction, if that is on the same tables."""
    running = (one for one in reversed(_around.get()) if not one.has_ended)
    return next((one.query for one in running if one.dispatcher.store is dispatcher.store), None)
