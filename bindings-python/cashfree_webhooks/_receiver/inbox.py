"""`receiver.inbox`."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .._calls import Calls, do, do_async
from .._native import _Drain, _invalid_option
from ..stores._rows import answer_in, columns
from ..stores._statements import PAGE_SIZE, Operation
from .attempt import Attempt
from .entries import Entry, entry_keys, entry_of, read_note

if TYPE_CHECKING:
    from .dispatcher import Dispatcher

_LONGEST_KEY = 200
_LARGEST_COUNT = 2**31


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


def _checked_count(name: str, count: object) -> int:
    if isinstance(count, int) and not isinstance(count, bool) and count > 0:
        return min(count, _LARGEST_COUNT)
    raise _invalid_option(name, "a whole number from 1")


def _can_be_a_key(key: object) -> bool:
    if not isinstance(key, str):
        raise _invalid_option("key", "text, such as an entry's key")
    return len(key) <= _LONGEST_KEY and key.isascii() and key.isprintable()


class Inbox:
    """Each method raises the client's error if the database cannot be reached."""

    def __init__(self, dispatcher: Dispatcher) -> None:
        if dispatcher.database is None or not dispatcher.has_inbox:
            raise _invalid_option("inbox", "True, for the Receiver to have an inbox")
        self._dispatcher = dispatcher
        self._database = dispatcher.database
        self._source = dispatcher.gate.source

    def drain(self, limit: int = PAGE_SIZE) -> Drained:
        """Runs the entries that are due, up to `limit`. Any number of processes may at once."""
        return do(lambda calls: drain(self._dispatcher, calls, limit))

    async def drain_async(self, limit: int = PAGE_SIZE) -> Drained:
        return await do_async(lambda calls: drain(self._dispatcher, calls, limit))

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
        return do(lambda calls: self._discard(calls, key))

    async def discard_async(self, key: str) -> bool:
        return await do_async(lambda calls: self._discard(calls, key))

    def summary(self) -> Summary:
        """What to alert on."""
        return do(self._summary)

    async def summary_async(self) -> Summary:
        return await do_async(self._summary)

    async def _rows(self, calls: Calls, operation: Operation, **values: str | int) -> list[Any]:
        return await self._database.rows(calls, operation, {"source": self._source, **values})

    async def _run(self, calls: Calls, key: str) -> str:
        if not _can_be_a_key(key):
            return "not_found"
        if found := await find(self._dispatcher, calls, key):
            return (await Attempt(self._dispatcher, found[0].event, "run", *found).run(calls)).code
        is_done = answer_in(await self._rows(calls, "look", key=key, token="")) == "done"
        return "duplicate" if is_done else "not_found"

    async def _entries(self, calls: Calls, page: int) -> list[Entry]:
        offset = (_checked_count("page", page) - 1) * PAGE_SIZE
        rows = await self._rows(calls, "entries", offset=offset)
        return [entry_of(self._source, row)[0] for row in rows]

    async def _discard(self, calls: Calls, key: str) -> bool:
        if not _can_be_a_key(key):
            return False
        return bool(await self._rows(calls, "discard", **entry_keys(self._source, key)))

    async def _summary(self, calls: Calls) -> Summary:
        waiting, dead, ages, reasons = 0, 0, [], Counter[str]()
        for row in await self._rows(calls, "summary"):
            note, *counts, age = columns(row, "note", "waiting", "dead", "oldest_ms")
            waiting, dead = waiting + int(counts[0]), dead + int(counts[1])
            ages.append(int(age) / 1000)
            if reason := read_note(note)[0]:
                reasons[reason] += sum(map(int, counts))
        return Summary(waiting, dead, max(ages, default=None), dict(reasons))


async def find(dispatcher: Dispatcher, calls: Calls, key: str) -> tuple[Entry, bool] | None:
    """As `entry_of`, for the entry with this key."""
    source, database = dispatcher.gate.source, dispatcher.database
    if not (database and _can_be_a_key(key)):
        return None
    rows = await database.rows(calls, "entry", {**entry_keys(source, key)})
    return entry_of(source, rows[0]) if rows else None


async def drain(dispatcher: Dispatcher, calls: Calls, limit: int) -> Drained:
    source, database = dispatcher.gate.source, dispatcher.database
    progress, last_key = _Drain(_checked_count("limit", limit)), None
    while database and progress.goes_on:
        rows = await database.rows(calls, "due", {"source": source, "offset": progress.offset})
        if not rows:
            break
        entry, needs_own_handler = entry_of(source, rows[0])
        step = await Attempt(dispatcher, entry.event, "drain", entry, needs_own_handler).run(calls)
        progress, last_key = progress.after(step, entry.key == last_key), entry.key
    return Drained(*progress.counts)
