"""An inbox entry's row, as both languages write and read it."""

from __future__ import annotations

import base64
import json
import re
from dataclasses import dataclass
from datetime import datetime, timezone
from typing import Literal

from .._native import Delivery, Event, _restore_event
from ..stores._rows import columns
from ..stores._statements import NOTE_PREFIX, SPARE_KEY_TAIL
from .errors import reason_of

_DELIVERY = ("timestamp_ms", "secret_index", "attempt", "version", "idempotency_key", "origin")
_ROW = (
    *("event_key", "event_type", "body", "delivery"),
    *("attempts", "received_at", "due_at", "note"),
)
_LONGEST_CLASS_NAME = 100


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


def entry_keys(source: str, key: str, uses_spare: bool = False) -> dict[str, str]:
    """An entry has the spare key if another source's entry has its own."""
    spare = f"{source} {key[-SPARE_KEY_TAIL:]}"
    return {"source": source, "entry": spare if uses_spare else key, "spare": spare}


def columns_of(event: Event, has_own_handler: bool) -> dict[str, str]:
    delivery = event.delivery.to_dict() | ({"own_handler": True} if has_own_handler else {})
    return {
        "type": event.type,
        "body": base64.b64encode(event.raw).decode(),
        "delivery": json.dumps(delivery, separators=(",", ":")),
    }


def note_of(code: str, error: BaseException | None) -> str:
    name = "" if error is None else re.sub(r"[^A-Za-z0-9_]", "", type(error).__name__)
    return f"{NOTE_PREFIX}{reason_of(error) or code} {name[:_LONGEST_CLASS_NAME]}"


def read_note(note: str | None) -> tuple[str | None, str | None]:
    """The reason, and the error's class."""
    reason, _, error = (note or "").removeprefix(NOTE_PREFIX).partition(" ")
    return reason or None, error or None


def _moment(epoch_ms: int | str) -> datetime:
    return datetime.fromtimestamp(int(epoch_ms) / 1000, timezone.utc)


def entry_of(source: str, row: object) -> tuple[Entry, bool]:
    """Reads the body afresh. It also says whether the entry needs a handler for its own type."""
    key, event_type, body, delivery, attempts, received_at, due_at, note = columns(row, *_ROW)
    try:
        members = json.loads(delivery)
        arrival = Delivery(*(members[name] for name in _DELIVERY))
        event = _restore_event(source, base64.b64decode(body, validate=True), arrival)
    except Exception:
        event, members = None, {}
    entry = Entry(
        key.removeprefix(f"{source} "),
        event_type,
        "dead" if due_at is None else "waiting",
        int(attempts),
        _moment(received_at),
        event,
        *read_note(note),
        due_at=None if due_at is None else _moment(due_at),
    )
    return entry, members.get("own_handler") is True
