import asyncio
import contextlib
import json

from asgiref.sync import sync_to_async
from django.contrib.contenttypes.models import ContentType
from django.db import DatabaseError, connection, transaction
from django.http import HttpResponse
from django.urls import path
from receivers import fail_once, receiver, receivers, record
from rest_framework.decorators import api_view, parser_classes
from rest_framework.parsers import BaseParser, FormParser, JSONParser

from cashfree_webhooks.django import async_view, view
from cashfree_webhooks.stores import MemoryStore


class StreamParser(BaseParser):
    """Reads the stream, as JSONParser did before REST Framework began to keep the body."""

    media_type = "application/vnd.stream+json"

    def parse(self, stream, media_type=None, parser_context=None):
        return json.load(stream)


class AsyncStore:
    def __init__(self):
        self.memory = MemoryStore()
        self.retention = self.memory.retention

    async def claim(self, *arguments):
        return self.memory.claim(*arguments)

    async def complete(self, *arguments):
        self.memory.complete(*arguments)

    async def release(self, *arguments):
        self.memory.release(*arguments)


def atomic_rest_view(one):
    webhook = view(one)

    @api_view(["GET", "POST"])
    @parser_classes([JSONParser, FormParser, StreamParser])
    def outer(request):
        if request.headers.get("x-read-first") == "data":
            assert request.data
        return webhook(request)

    return outer


def rest_view(one):
    return transaction.non_atomic_requests(atomic_rest_view(one))


def book(event):
    """The row's order is checked only at the commit."""
    with connection.cursor() as cursor:
        row = [event.data.payment.cf_payment_id, event.data.order.order_id]
        cursor.execute("INSERT INTO payments VALUES (%s, %s)", row)


def book_and_fail_once(event):
    book(event)
    fail_once(event)


async def book_and_fail_once_async(event):
    await sync_to_async(book)(event)
    fail_once(event)


def book_and_swallow_an_error(event):
    """After a failed write, Django rolls the whole transaction back without raising."""
    book(event)
    with contextlib.suppress(DatabaseError):
        ContentType(app_label="has", model="no table").save()


async def record_after_a_pause(event):
    print("paused")
    await asyncio.sleep(1)
    record(event)


def two_handlers():
    made = receiver(book)
    made.on("PAYMENT_SUCCESS_WEBHOOK")(fail_once)
    return made


def routes(prefix, make_view):
    mounted = {
        **receivers(),
        "book": receiver(book),
        "book-flaky": receiver(book_and_fail_once),
        "book-swallow": receiver(book_and_swallow_an_error),
        "book-two": two_handlers(),
    }
    return [path(f"{prefix}/{name}", make_view(one)) for name, one in mounted.items()]


urlpatterns = [
    *routes("sync", view),
    *routes("async", async_view),
    *routes("rest", rest_view),
    path("sync/book-async", view(receiver(book_and_fail_once_async))),
    path("async/book-async", async_view(receiver(book_and_fail_once_async, store=AsyncStore()))),
    path("async/pause", async_view(receiver(record_after_a_pause, store=AsyncStore()))),
    path("guarded", lambda request: HttpResponse()),
    path("rest/atomic", atomic_rest_view(receiver())),
    path("sync/tenants/<slug:tenant>", view(receiver(record))),
]
