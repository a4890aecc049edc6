"""What the framework adapters share: reading a body up to a limit, and noticing a lost one."""

from collections.abc import Callable
from typing import Any, Protocol

from .._calls import Work
from .._native import _body_consumed, _unread
from .._receiver.dispatcher import dispatcher_of
from .._receiver.errors import with_fix
from .._receiver.reply import Reply


class _Headers(Protocol):
    def get(self, name: str, /) -> Any: ...


CONTENT_TYPE = "text/plain; charset=utf-8"

# A stream allocates all that it is asked for, however little arrives.
_PIECE_BYTES = 65536


def body_unread(receiver: object, fix: str | None) -> Work[Reply]:
    """`fix` is the remedy if other code has read the body. With none, the sender left early."""
    return dispatcher_of(receiver).delivery(_unread(fix and with_fix(_body_consumed(fix))))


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
