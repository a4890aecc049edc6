"""Receives webhooks in Django."""

import io
from collections.abc import Callable, Coroutine
from typing import Any, TypeVar

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse  # type: ignore[import-untyped]

from . import Receiver, Reply
from ._adapters import CONTENT_TYPE, body_unread, declared_length, falls_short, read_limited
from ._calls import do, do_async
from ._calls.async_calls import to_the_end
from ._calls.django_calls import DjangoCalls, making, refuse_open_transaction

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
        request = _unwrapped(request)
        body = _begin(request, receiver.max_body_bytes)
        if body is None:
            return _response(do(body_unread(receiver, _FIX)))
        with making(_calls_for(request)):
            return _response(receiver.handle(body, request.META, _address(request)))

    return _exempt(cashfree_webhook)


def async_view(receiver: Receiver[Any]) -> Callable[..., Coroutine[Any, Any, HttpResponse]]:
    """As `view`, through `handle_async`: to await from an async view."""

    async def cashfree_webhook(
        request: HttpRequest, /, *_args: object, **_named: object
    ) -> HttpResponse:
        request = _unwrapped(request)
        # The ORM and its transactions belong to the request's thread, not to the event loop.
        body = await sync_to_async(_begin)(request, receiver.max_body_bytes)
        if body is None:
            return _response(await do_async(body_unread(receiver, _FIX)))
        # Django cancels a view when the sender hangs up, and a handler must not stop halfway.
        with making(_calls_for(request)):
            handling = receiver.handle_async(body, request.META, _address(request))
            return _response(await to_the_end(handling))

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


def _unwrapped(request: HttpRequest) -> HttpRequest:
    """REST Framework wraps Django's request."""
    return getattr(request, "_request", request)


def _address(request: HttpRequest) -> str | None:
    return request.META.get("REMOTE_ADDR") or None


def _calls_for(request: HttpRequest) -> DjangoCalls:
    return DjangoCalls(is_asgi=hasattr(request, "scope"))


def _response(reply: Reply) -> HttpResponse:
    return HttpResponse(reply.body, status=reply.status, content_type=CONTENT_TYPE)


def _begin(request: HttpRequest, limit: int) -> bytes | None:
    body = _read_body(request, limit)
    if body is not None:
        refuse_open_transaction()
    return body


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
