"""All that a Receiver is behind its public methods.

The inbox, the Reconciler, Orders and the adapters reach a receiver only through its `Dispatcher`.
"""

from __future__ import annotations

import itertools
import os
from time import monotonic
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from .._calls import Calls, Work
from .._log import log
from .._native import Event, _invalid_option, _Setup
from .._steps import QUIET_SECONDS, Level, Notice, Via
from ..stores._memory import MemoryStore
from ..stores._protocol import Store
from .attempt import Arrival, Attempt
from .errors import described
from .handlers import Handlers
from .reply import Reply

if TYPE_CHECKING:
    from ..stores._database import Database
    from .auto_drain import AutoDrain

_latest_in_namespace: WeakValueDictionary[object, Dispatcher] = WeakValueDictionary()
_counts = map(str, itertools.count())
_random_tokens = iter(lambda: os.urandom(16).hex(), None)


def dispatcher_of(receiver: object) -> Dispatcher:
    dispatcher = getattr(receiver, "_dispatcher", None)
    if not isinstance(dispatcher, Dispatcher):
        raise _invalid_option("receiver", "a Receiver")
    return dispatcher


class Dispatcher:
    database: Database
    """It is there only if `client` is, and the core then gives no step that needs it."""

    def __init__(
        self, setup: _Setup, store: Store, database: Database | None, lease: float, defer: Any
    ) -> None:
        self.setup = setup
        self.store = store
        self.client = database.client if database else None
        self.lease = lease
        self.ttl = setup.ttl
        # Within one process a count is as good as a random number, and needs no system call.
        self.tokens = _counts if type(store) is MemoryStore else _random_tokens
        self.defer = defer
        self.handlers = Handlers()
        self.auto_drain: AutoDrain | None = None
        self.is_in_memory = isinstance(store, MemoryStore)
        self.transacts = bool(database and database.transacts)
        self.scope = (database.address, database.namespace) if database else id(store)
        """Equal for two receivers that share their marks."""
        self._quiet_until: dict[str, float] = {}
        if setup.warning:
            log("warn", setup.warning)
        if database:
            self.database = database
            self._warn_of_another_account()
        if setup.has_inbox:
            self.database.add_inbox(setup.source)

    def _warn_of_another_account(self) -> None:
        place = self.scope, self.setup.source
        other = _latest_in_namespace.get(place)
        if other and set(other.setup.fingerprints).isdisjoint(self.setup.fingerprints):
            self.notice("shared_namespace")
        _latest_in_namespace[place] = self

    def delivery(self, arrival: Arrival, via: Via = "request") -> Work[Reply]:
        """Call it on the request's own thread. The work takes the arrival to its outcome."""
        if self.auto_drain:
            self.auto_drain.note_caller()
        return lambda calls: Attempt(self, arrival, via).run(calls)

    async def is_handled(self, calls: Calls, event: Event) -> bool:
        """False if the store cannot say."""
        return (await Attempt(self, event, "look").run(calls)).body == "duplicate"

    def notice(self, name: Notice, error: Exception | None = None, key: str = "") -> None:
        description = None if error is None else described(error, self.client)
        self.log(*self.setup.notice(name, key, description))

    def log(self, level: Level, text: str, topic: str | None) -> None:
        if topic is None or self._quiet_until.get(topic, 0) <= monotonic():
            log(level, text)
            if topic:
                self._quiet_until[topic] = monotonic() + QUIET_SECONDS
