"""Receives webhooks in Starlette."""

import math
from collections.abc import Callable, Coroutine
from contextlib import aclosing
from typing import Any

import anyio
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response

from . import Receiver
from ._adapters import CONTENT_TYPE, body_unread, falls_short
from ._calls import do_async
from ._calls.async_calls import to_the_end

__all__ = ["view"]

_FIX = (
    "A middleware or dependency read request.stream(), request.form() or the ASGI receive "
    "channel before the webhook view. Skip this route there, or await request.body() ahead of "
    "it, which keeps the bytes. A plain ASGI middleware must replay the messages that it takes."
)

# ASGI cannot say that a channel was drained: it just stays silent until the sender hangs up.
_FIRST_BYTE_SECONDS = 5


def view(receiver: Receiver[Any]) -> Callable[[Request], Coroutine[Any, Any, Response]]:
    """An endpoint: `app.add_route("/webhook", view(receiver), methods=["POST"])`."""

    async def cashfree_webhook(request: Request) -> Response:
        try:
            body = await _read_body(request, receiver.max_body_bytes)
        except ClientDisconnect:
            await to_the_end(do_async(body_unread(receiver, None)))
            return Response(status_code=400)
        if body is None:
            reply = await do_async(body_unread(receiver, _FIX))
        else:
            address = request.client.host if request.client else None
            # A server or a middleware may cancel the request, and a handler must not stop halfway.
            reply = await to_the_end(receiver.handle_async(body, request.headers.raw, address))
        return Response(reply.body, reply.status, media_type=CONTENT_TYPE)

    return cashfree_webhook


async def _read_body(request: Request, limit: int) -> bytes | None:
    """`None` if something else took the bytes."""
    pieces = bytearray()
    with anyio.move_on_after(_FIRST_BYTE_SECONDS) as silence:
        try:
            async with aclosing(request.stream()) as stream:
                async for piece in stream:
                    silence.deadline = math.inf
                    pieces += piece[: limit + 1 - len(pieces)]
                    if len(pieces) > limit:
                        return bytes(pieces)
        except RuntimeError:
            if not request._stream_consumed:
                raise
            return None
    body = bytes(pieces)
    if silence.cancelled_caught or falls_short(body, request.headers, limit):
        return None
    # Code that runs later can still await `request.body()`.
    request._body = body
    return body
