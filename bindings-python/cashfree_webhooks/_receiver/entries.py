"""Turns an event into the columns of an inbox entry, and back."""

from __future__ import annotations

import base64
import json
from typing import TYPE_CHECKING

from .._native import Delivery, _restore_event

if TYPE_CHECKING:
    from .._native import Event

_DELIVERY = ("timestamp_ms", "secret_index", "attempt", "version", "idempotency_key", "origin")


def columns_of(event: Event, source: str) -> dict[str, str]:
    return {
        "key": event.key,
        "source": source,
        "type": event.type,
        "body": base64.b64encode(event.raw).decode(),
        "delivery": json.dumps(event.delivery.to_dict(), separators=(",", ":")),
    }


def event_of(source: str, body: str, delivery: str) -> Event | None:
    """Reads the body afresh. `None` if the row was damaged."""
    try:
        members = json.loads(delivery)
        arrival = Delivery(*(members[name] for name in _DELIVERY))
        return _restore_event(source, base64.b64decode(body, validate=True), arrival)
    except Exception:
        return None
