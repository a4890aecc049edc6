"""What the framework adapters share: reading a body up to a limit, and noticing a lost one."""

from __future__ import annotations

from collections.abc import Callable
from time import monotonic
from typing import TYPE_CHECKING, Any, Protocol

from .._calls import Work
from .._native import _body_consumed, _unread
from .._receiver.dispatcher import dispatcher_of
from .._receiver.errors import with_fix

if TYPE_CHECKING:
    from .. import Reply


class _Headers(Protocol):
    def get(self, name: str, /) -> Any: ...


CONTENT_TYPE = "text/plain; charset=utf-8"

# A stream allocates all that it is asked for, however little arrives.
_PIECE_BYTES = 65536


def body_consumed(receiver: object, fix: str) -> Work[Reply]:
    """Logs that other code has read or changed the body, with the framework's remedy."""
    dispatcher, step = dispatcher_of(receiver), _unread(with_fix(_body_consumed(fix)))
    return lambda calls: dispatcher.refuse(calls, step, monotonic())


def body_cut_short(receiver: object) -> Work[None]:
    """Tells the outcome hooks that the sender left before the body's end."""
    dispatcher, step = dispatcher_of(receiver), _unread(None)
    return lambda calls: dispatcher.announce(calls, step, "request", None, monotonic())


def read_limited(read: Callable[[int], bytes], limit: int) -> bytes:
    """Reads to the end, or to one byte past `limit`, which the Receiver then refuses."""
    body = bytearray()
    while len(body) <= limit and (piece := read(min(_PIECE_BYTES, limit + 1 - len(body)))):
        body += piece
    return bytes(body)


def declared_length(headers: _Headers) -> int | None:
    try:
        return int(headers.get("content-length"))
    except (TypeError, ValueError):
        return None


def falls_short(body: bytes, headers: _Headers, limit: int) -> bool:
    """Whether the headers announce more of a body than was left to read."""
    if "chunked" in (headers.get("transfer-encoding") or "").lower():
        return not body
    return len(body) <= limit and len(body) < (declared_length(headers) or 0)
