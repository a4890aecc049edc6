"""Receives webhooks in Django."""

from __future__ import annotations

import asyncio
import io
from collections.abc import Callable, Coroutine
from typing import TYPE_CHECKING, Any, TypeVar

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse  # type: ignore[import-untyped]

from ._adapters import CONTENT_TYPE, declared_length, falls_short, read_limited
from ._adapters.django_calls import handle

if TYPE_CHECKING:
    from . import Receiver

__all__ = ["async_view", "view"]

_View = TypeVar("_View")

_FIX = (
    "Something read request.read(), wsgi.input or REST Framework's request.data before the "
    "webhook view. Skip this route in that middleware or view, or read request.body ahead of it, "
    "which keeps the bytes."
)


def view(receiver: Receiver[Any]) -> Callable[..., HttpResponse]:
    """A view: `path("webhook", view(receiver))`. It also takes a REST Framework request."""

    def cashfree_webhook(request: HttpRequest, /, *_args: object, **_named: object) -> HttpResponse:
        return _respond(receiver, request, awaits_store=False)

    return _exempt(cashfree_webhook)


def async_view(receiver: Receiver[Any]) -> Callable[..., Coroutine[Any, Any, HttpResponse]]:
    """As `view`, for an async store or to call from an async view."""

    async def cashfree_webhook(
        request: HttpRequest, /, *_args: object, **_named: object
    ) -> HttpResponse:
        # The ORM and its transactions belong to the request's thread, not to the event loop.
        task = asyncio.ensure_future(sync_to_async(_respond)(receiver, request, awaits_store=True))
        try:
            return await asyncio.shield(task)
        except asyncio.CancelledError:
            # Django cancels a view when the sender hangs up, but the claim must still be settled.
            await asyncio.wait([task])
            raise

    return _exempt(cashfree_webhook)


class _EveryDatabase(set[str]):
    def __contains__(self, alias: object) -> bool:
        return True


def _exempt(function: _View) -> _View:
    """Sets the marks of Django's decorators, which need no settings and suit both kinds of view."""
    vars(function).update(
        csrf_exempt=True, login_required=False, _non_atomic_requests=_EveryDatabase()
    )
    return function


def _respond(receiver: Receiver[Any], request: HttpRequest, awaits_store: bool) -> HttpResponse:
    # REST Framework wraps Django's request.
    request = getattr(request, "_request", request)
    body = _read_body(request, receiver.max_body_bytes)
    if body is None:
        reply = receiver._body_consumed(_FIX)
    else:
        address = request.META.get("REMOTE_ADDR") or None
        reply = handle(receiver, body, request.META, address, awaits_store)
    return HttpResponse(reply.body, status=reply.status, content_type=CONTENT_TYPE)


def _read_body(request: HttpRequest, limit: int) -> bytes | None:
    """`None` if something else took the bytes."""
    kept: bytes | None = getattr(request, "_body", None)
    if kept:
        return kept
    if request.META.get("wsgi.input_terminated") and declared_length(request.headers) is None:
        # Django takes a chunked WSGI body to be empty, and leaves it unread.
        body = read_limited(request.META["wsgi.input"].read, limit)
    elif kept is None and getattr(request, "_read_started", False):
        return None
    else:
        body = read_limited(request.read, limit)
    if not body and falls_short(body, request.headers, limit):
        return None
    if len(body) <= limit:
        # Middleware that runs later can still read `request.body`.
        request._body, request._stream = body, io.BytesIO(body)
    return body
