"""Receives webhooks in Flask."""

import itertools
from collections.abc import Callable
from typing import Any

from flask import Response, request

from . import Receiver
from ._adapters import CONTENT_TYPE, body_unread, falls_short, read_limited
from ._calls import do

__all__ = ["view"]

_FIX = (
    "Something read request.form, request.values, request.stream or wsgi.input before the "
    "webhook view. Skip this route in that before_request hook, extension or middleware, or "
    "call request.get_data() ahead of it, which keeps the bytes."
)

_view_numbers = itertools.count(1)


def view(receiver: Receiver[Any]) -> Callable[..., Response]:
    """A view function: `app.add_url_rule("/webhook", view_func=view(receiver))`."""

    def cashfree_webhook(**_url_values: object) -> Response:
        body = _read_body(receiver.max_body_bytes)
        if body is None:
            reply = do(body_unread(receiver, _FIX))
        else:
            reply = receiver.handle(body, request.headers, request.remote_addr or None)
        return Response(reply.body, reply.status, content_type=CONTENT_TYPE)

    # Flask names the endpoint after the function, and refuses two functions with one name.
    cashfree_webhook.__name__ += f"_{next(_view_numbers)}"
    # A GET is refused with a hint about `return_url`, which says more than a 405.
    cashfree_webhook.methods = ("GET", "POST")  # type: ignore[attr-defined]
    return cashfree_webhook


def _read_body(limit: int) -> bytes | None:
    """`None` if something else took the bytes."""
    was_opened = "stream" in vars(request)
    body: bytes | None = getattr(request, "_cached_data", None)
    if body is None:
        body = read_limited(request.stream.read, limit)
        if len(body) <= limit:
            # Hooks that run later can still call `request.get_data()`.
            request._cached_data = body
    # Part of a body from a stream that nobody else opened means that the sender hung up.
    if (was_opened or not body) and falls_short(body, request.headers, limit):
        return None
    return body
