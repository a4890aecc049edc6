"""All that a Receiver is behind its public methods.

The inbox, the Reconciler, Orders and the adapters reach a receiver only through its `Dispatcher`.
"""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import cached_property
from time import monotonic
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from .._calls import Calls
from .._log import log
from .._native import Event, _Gate, _invalid_option, _marks, _Setup, _Step, _Words
from .._steps import QUIET_SECONDS, InboxMode, Level, Notice, StoreKind, Via
from ..stores._memory import MemoryStore
from ..stores._rows import answer_in
from .attempt import Attempt
from .errors import described
from .handlers import Handlers
from .nesting import nesting_of
from .reply import Outcome, Reply

if TYPE_CHECKING:
    from ..stores import Store
    from ..stores._database import Database
    from ..stores._durable import Values
    from .auto_drain import AutoDrain

_latest_in_namespace: WeakValueDictionary[object, Dispatcher] = WeakValueDictionary()


def dispatcher_of(receiver: object) -> Dispatcher:
    dispatcher = getattr(receiver, "_dispatcher", None)
    if not isinstance(dispatcher, Dispatcher):
        raise _invalid_option("receiver", "a Receiver")
    return dispatcher


class Dispatcher:
    def __init__(
        self,
        gate: _Gate,
        store: Store,
        database: Database | None,
        *,
        lease: float,
        inbox_mode: InboxMode,
        enqueue: Callable[[str], object] | None,
        logs_messages: bool,
    ) -> None:
        self.gate = gate
        self.store = store
        self.database = database
        self.client = database.client if database else None
        self.lease = lease
        self.inbox_mode = inbox_mode
        self.enqueue = enqueue
        self.logs_messages = logs_messages
        self.handlers = Handlers()
        self.auto_drain: AutoDrain | None = None
        self.has_inbox = inbox_mode != "off"
        self.is_in_memory = isinstance(store, MemoryStore)
        self.transacts = bool(database and database.transacts)
        self.scope = (database.address, database.namespace) if database else id(store)
        """Equal for two receivers that share their marks."""
        self._setup: _Setup | None = None
        self._quiet_until: dict[str, float] = {}
        if gate.warning:
            log("warn", gate.warning)
        if database:
            self._warn_of_another_account()
        if database and self.has_inbox:
            database.add_inbox(gate.source)

    def _warn_of_another_account(self) -> None:
        place = self.scope, self.gate.source
        other = _latest_in_namespace.get(place)
        if other and set(other.gate.fingerprints).isdisjoint(self.gate.fingerprints):
            self.notice("shared_namespace")
        _latest_in_namespace[place] = self

    def setup(self) -> _Setup:
        if self._setup:
            return self._setup
        client = self.client
        kind: StoreKind = "transaction" if self.transacts else "lease"
        dialect, is_driver = (client.dialect, client.is_driver) if client else ("none", False)
        # A client that is not configured yet has no dialect, and fails at its first statement.
        setup = _Setup(kind, dialect or "sqlite", is_driver, self.inbox_mode)
        self._setup = setup if dialect else None
        return setup

    @cached_property
    def durations(self) -> Values:
        """As the statements take them."""
        from ..stores._durable import milliseconds

        assert self.database, "only a store with a database has statements"
        seconds = {"lease": self.lease, "ttl": self.gate.ttl, "timeout": self.database.timeout}
        return {name: milliseconds(duration) for name, duration in seconds.items()}

    async def deliver(self, calls: Calls, event: Event, via: Via) -> Reply:
        """Takes an event from a request or the API to its outcome."""
        step = await Attempt(self, event, via).run(calls)
        await self.wake(calls, has_stored=step.code == "stored")
        return Reply(step.status, step.code)

    async def refuse(self, calls: Calls, step: _Step, began: float) -> Reply:
        """Answers a request that gave no event."""
        self.note_caller()
        self.log(step.lines)
        await self.announce(calls, step, "request", None, began)
        await self.wake(calls)
        return Reply(step.status, step.code)

    def note_caller(self) -> None:
        """Call it on the thread of a request or a `confirm`, for what `auto_drain` will need."""
        if self.auto_drain:
            self.auto_drain.note_caller()

    async def wake(self, calls: Calls, has_stored: bool = False) -> None:
        """Tells `auto_drain` of a request or a `confirm`."""
        if self.auto_drain:
            await self.auto_drain.wake(calls, has_stored)

    async def is_handled(self, calls: Calls, event: Event) -> bool:
        """Whether any of the event's marks is done. False if the store cannot say."""
        marks, token = _marks(event)[0], os.urandom(16).hex()
        if nesting_of(self, marks) == "blocking":
            return False
        try:
            return any([await self._look(calls, mark, token) == "done" for mark in marks])
        except Exception:
            return False

    async def _look(self, calls: Calls, key: str, token: str) -> Any:
        if self.database:
            return answer_in(await self.database.rows(calls, "look", {"key": key, "token": token}))
        answer = await calls.ask(self.store.claim, key, token, self.lease)
        if answer == "claimed":
            await calls.ask(self.store.release, key, token)
        return answer

    async def announce(
        self, calls: Calls, step: _Step, via: Via, event: Event | None, began: float
    ) -> None:
        """Calls the outcome hooks."""
        if hooks := self.handlers.outcome_hooks:
            way = via if via in ("request", "api") else "inbox"
            outcome = Outcome(way, step.code, step.status, event, monotonic() - began)  # type: ignore[arg-type]
            await self.call_hooks(calls, hooks, "outcome_hook_failed", event, outcome)

    async def call_hooks(
        self, calls: Calls, hooks: list[Any], notice: Notice, event: Event | None, *given: object
    ) -> None:
        for hook in tuple(hooks):
            error = await calls.call(hook, *given)
            if isinstance(error, Exception):
                self.notice(notice, error, event)
            elif error is not None:
                raise error

    def words(self, key: str, event: Event | None, error: BaseException | None) -> _Words:
        if error is None:
            return _Words(key, event)
        code = self.client.code_of(error) if self.client else None
        return _Words(key, event, described(error, code), self.logs_messages)

    def notice(
        self, name: Notice, error: BaseException | None = None, event: Event | None = None
    ) -> None:
        self.log([self.words(event.key if event else "", event, error).notice(name)])

    def log(self, lines: list[tuple[Level, str, str | None]]) -> None:
        for level, text, topic in lines:
            if topic is None or self._quiet_until.get(topic, 0) <= monotonic():
                log(level, text)
                if topic:
                    self._quiet_until[topic] = monotonic() + QUIET_SECONDS
