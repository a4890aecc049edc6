"""`receiver.inbox`."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal

from .._calls import Calls, do, do_async
from .._native import Event, _Drain, _Entry, _invalid_option, _summary
from ..stores._rows import answer_in
from ..stores._statements import PAGE_SIZE, Operation, Values
from .attempt import Attempt
from .dispatcher import Dispatcher


@dataclass(frozen=True, slots=True)
class Entry:
    """An event that is stored and not yet handled."""

    key: str
    type: str
    state: Literal["waiting", "dead"]
    attempts: int
    received_at: datetime
    event: Event | None
    """`None` if the stored row was damaged."""
    reason: str | None = None
    """The reason of a `NeedsReview`, or else the last reply's code. `None` if none was recorded."""
    error: str | None = None
    """The class name of the last error."""
    due_at: datetime | None = None
    """When it runs next. `None` if it is dead."""


@dataclass(frozen=True, slots=True)
class Drained:
    """How many entries a drain finished with, and how many it ran and left in the inbox."""

    handled: int
    failed: int


@dataclass(frozen=True, slots=True)
class Summary:
    """How many entries are in each state."""

    waiting: int
    dead: int
    oldest: float | None
    """The age of the oldest entry in seconds, or `None` if there is none."""
    reasons: dict[str, int] = field(default_factory=dict, compare=False)
    """How many entries have each reason."""


class Inbox:
    """Each method raises the client's error if the database cannot be reached."""

    def __init__(self, dispatcher: Dispatcher) -> None:
        if not dispatcher.setup.has_inbox:
            raise _invalid_option("inbox", "True, for the Receiver to have an inbox")
        self._dispatcher = dispatcher

    def drain(self, limit: int = PAGE_SIZE) -> Drained:
        """Runs the entries that are due, up to `limit`. Any number of processes may at once."""
        return Drained(*do(lambda calls: drain(self._dispatcher, calls, limit)).members)

    async def drain_async(self, limit: int = PAGE_SIZE) -> Drained:
        ended = await do_async(lambda calls: drain(self._dispatcher, calls, limit))
        return Drained(*ended.members)

    def run(self, key: str) -> str:
        """Runs one entry now, whatever its state. Gives the reply's code, or `not_found`."""
        return do(lambda calls: self._run(calls, key))

    async def run_async(self, key: str) -> str:
        return await do_async(lambda calls: self._run(calls, key))

    def entries(self, page: int = 1) -> list[Entry]:
        """A hundred to a page, oldest first."""
        return do(lambda calls: self._entries(calls, page))

    async def entries_async(self, page: int = 1) -> list[Entry]:
        return await do_async(lambda calls: self._entries(calls, page))

    def discard(self, key: str) -> bool:
        """Deletes an entry without handling it, and says whether there was one."""
        return bool(do(lambda calls: rows_for(self._dispatcher, calls, "discard", key)))

    async def discard_async(self, key: str) -> bool:
        return bool(await do_async(lambda calls: rows_for(self._dispatcher, calls, "discard", key)))

    def summary(self) -> Summary:
        """What to alert on."""
        return do(self._summary)

    async def summary_async(self) -> Summary:
        return await do_async(self._summary)

    async def _run(self, calls: Calls, key: str) -> str:
        dispatcher = self._dispatcher
        for row in await rows_for(dispatcher, calls, "entry", key):
            return (await Attempt(dispatcher, _Entry(dispatcher.setup, row), "run").run(calls)).body
        is_done = answer_in(await rows_for(dispatcher, calls, "look", key)) == "done"
        return "duplicate" if is_done else "not_found"

    async def _entries(self, calls: Calls, page: int) -> list[Entry]:
        setup = self._dispatcher.setup
        rows = await self._dispatcher.database.rows(calls, "entries", setup.page_values(page))
        return [Entry(*_Entry(setup, row).members) for row in rows]

    async def _summary(self, calls: Calls) -> Summary:
        values: Values = {"source": self._dispatcher.setup.source}
        return Summary(*_summary(await self._dispatcher.database.rows(calls, "summary", values)))


async def rows_for(
    dispatcher: Dispatcher, calls: Calls, operation: Operation, key: str
) -> list[Any]:
    """Runs an operation on the entry or the mark that a user has named."""
    values = dispatcher.setup.key_values(key)
    return await dispatcher.database.rows(calls, operation, values) if values else []


async def drain(dispatcher: Dispatcher, calls: Calls, limit: int) -> _Drain:
    progress = _Drain(limit)
    while progress.goes_on:
        values: Values = {"source": dispatcher.setup.source, "offset": progress.offset}
        if not (rows := await dispatcher.database.rows(calls, "due", values)):
            break
        entry = _Entry(dispatcher.setup, rows[0])
        attempt = Attempt(dispatcher, entry, "drain")
        await attempt.run(calls)
        progress.count(entry, attempt.step)
    return progress
