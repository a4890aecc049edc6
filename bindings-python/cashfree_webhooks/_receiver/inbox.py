"""`receiver.inbox`."""

from __future__ import annotations

import os
from dataclasses import dataclass
from datetime import datetime, timezone
from typing import TYPE_CHECKING, Any, Literal

from .._calls import do, do_async
from .._log import log
from .._native import Event, _invalid_option
from ..stores._rows import columns
from ..stores._statements import PAGE_SIZE
from .entries import event_of
from .names import FROM_ENTRY, HAS_INBOX

if TYPE_CHECKING:
    from .._calls import Calls
    from ..stores._statements import Operation
    from . import Receiver

_ENTRY = ("event_key", "event_type", "body", "delivery", "attempts", "received_at", "due_at")
_LONGEST_KEY = 200
_MOST_PAGES = 2**31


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


def _checked_count(name: str, count: object) -> int:
    if isinstance(count, int) and not isinstance(count, bool) and count > 0:
        return count
    raise _invalid_option(name, "a whole number from 1")


def _can_be_a_key(key: object) -> bool:
    if not isinstance(key, str):
        raise _invalid_option("key", "text, such as an entry's key")
    return len(key) <= _LONGEST_KEY and key.isascii() and key.isprintable()


class Inbox:
    """Each method raises the client's error if the database cannot be reached."""

    def __init__(self, receiver: Receiver[Any]) -> None:
        if receiver._database is None or not receiver._flags & HAS_INBOX:
            raise _invalid_option("inbox", "True, for the Receiver to have an inbox")
        self._receiver = receiver
        self._database = receiver._database
        self._source = receiver._gate.source

    def drain(self, limit: int = PAGE_SIZE) -> Drained:
        """Runs the entries that are due, up to `limit`. Any number of processes may at once."""
        return do(lambda calls: self._drain(calls, limit))

    async def drain_async(self, limit: int = PAGE_SIZE) -> Drained:
        return await do_async(lambda calls: self._drain(calls, limit))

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

    async def _find(self, calls: Calls, key: str) -> Entry | None:
        """For the command line."""
        rows = _can_be_a_key(key) and await self._rows(calls, "entry", key=key)
        return self._entry(rows[0]) if rows else None

    async def _rows(self, calls: Calls, operation: Operation, **values: str | int) -> list[Any]:
        return await self._database.rows(calls, operation, source=self._source, **values)

    async def _drain(self, calls: Calls, limit: int) -> Drained:
        limit = _checked_count("limit", limit)
        handled = failed = 0
        seen: set[str] = set()
        while handled + failed < limit:
            due = [columns(row, "event_key")[0] for row in await self._rows(calls, "due")]
            keys = [key for key in due if key not in seen]
            if not keys:
                break
            seen.update(keys)
            for key in keys:
                # With no row, another worker has taken it.
                for row in await self._rows(calls, "take", key=key, token=os.urandom(16).hex()):
                    if await self._deliver(calls, row) in ("handled", "duplicate"):
                        handled += 1
                    else:
                        failed += 1
                if handled + failed == limit:
                    break
        return Drained(handled, failed)

    async def _run(self, calls: Calls, key: str) -> str:
        if not _can_be_a_key(key):
            return "not_found"
        if rows := await self._rows(calls, "take_now", key=key):
            return await self._deliver(calls, rows[0])
        answer = await self._database.ask(calls, "look", key=key, token="")
        return "duplicate" if answer == "done" else "not_found"

    async def _deliver(self, calls: Calls, row: object) -> str:
        entry = self._entry(row)
        if entry.event is None:
            log("error", f"Cashfree webhook {entry.key!a}: unreadable_event. Its entry is damaged.")
            return "unreadable_event"
        return (
            await self._receiver._attempt(entry.event, FROM_ENTRY, entry.key).deliver(calls)
        ).body

    async def _entries(self, calls: Calls, page: int) -> list[Entry]:
        offset = (min(_checked_count("page", page), _MOST_PAGES) - 1) * PAGE_SIZE
        return [self._entry(row) for row in await self._rows(calls, "entries", offset=offset)]

    async def _discard(self, calls: Calls, key: str) -> bool:
        return _can_be_a_key(key) and bool(await self._rows(calls, "discard", key=key))

    async def _summary(self, calls: Calls) -> Summary:
        for row in await self._rows(calls, "summary"):
            waiting, dead, age = columns(row, "waiting", "dead", "oldest_ms")
            return Summary(int(waiting), int(dead), None if age is None else int(age) / 1000)
        return Summary(0, 0, None)

    def _entry(self, row: object) -> Entry:
        key, event_type, body, delivery, attempts, received_ms, due_at = columns(row, *_ENTRY)
        return Entry(
            key=key,
            type=event_type,
            state="dead" if due_at is None else "waiting",
            attempts=int(attempts),
            received_at=datetime.fromtimestamp(int(received_ms) / 1000, timezone.utc),
            event=event_of(self._source, body, delivery),
        )
