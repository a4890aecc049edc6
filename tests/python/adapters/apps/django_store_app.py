"""Both Django views on PostgreSQL under ATOMIC_REQUESTS, with the store in the same database."""

import contextlib
import os

from django.conf import settings
from django.core.asgi import get_asgi_application
from django.db import DatabaseError, connection
from django.urls import path
from receivers import fail_once, receiver

from cashfree_webhooks.django import async_view, view
from cashfree_webhooks.stores import DjangoStore

settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["127.0.0.1"],
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.postgresql",
            "HOST": "127.0.0.1",
            "PORT": os.environ["DATABASE_PORT"],
            "NAME": "postgres",
            "USER": "postgres",
            "ATOMIC_REQUESTS": True,
        }
    },
)


def book(event):
    with connection.cursor() as cursor:
        cursor.execute("INSERT INTO payments VALUES (%s)", [event.data.payment.cf_payment_id])


def book_and_fail_once(event):
    book(event)
    fail_once(event)


def book_and_swallow_an_error(event):
    """Django does not notice that a raw query has spoilt the transaction."""
    book(event)
    with contextlib.suppress(DatabaseError), connection.cursor() as cursor:
        cursor.execute("SELECT 1 / 0")


urlpatterns = [
    path(f"{prefix}/{name}", make_view(receiver(handler, store=DjangoStore())))
    for prefix, make_view in [("sync", view), ("async", async_view)]
    for name, handler in [("flaky", book_and_fail_once), ("swallow", book_and_swallow_an_error)]
]

asgi = get_asgi_application()
