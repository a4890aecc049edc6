"""Each way to put a handler in a Django transaction, at `/<way>/<handler>`, on default SQLite."""

import contextlib
import json
import os
import time

import django
from django.conf import settings

database = {"ENGINE": "django.db.backends.sqlite3", "NAME": os.environ["DATABASE_FILE"]}
settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["127.0.0.1"],
    DATABASES={"default": {**database, **json.loads(os.environ["DATABASE_SETTINGS"])}},
)
django.setup()

from django.core.wsgi import get_wsgi_application  # noqa: E402
from django.db import IntegrityError, connection, models, transaction  # noqa: E402
from django.http import HttpResponse  # noqa: E402
from django.urls import path  # noqa: E402
from receivers import fail_once, receiver  # noqa: E402

from cashfree_webhooks import stores  # noqa: E402
from cashfree_webhooks.django import view  # noqa: E402


class Credit(models.Model):
    payment_id = models.TextField()

    class Meta:
        app_label = "shop"
        db_table = "credits"


def book(event):
    return Credit.objects.create(payment_id=event.data.payment.cf_payment_id)


def fail_after_commit(event):
    book(event)
    transaction.on_commit(lambda: 1 / 0)


def swallow(event):
    credit = book(event)
    with contextlib.suppress(IntegrityError):
        Credit.objects.create(id=credit.id)


def flaky(event):
    book(event)
    fail_once(event)


async def flaky_async(event):
    await Credit.objects.acreate(payment_id=event.data.payment.cf_payment_id)
    fail_once(event)


@transaction.atomic
def read_then_write(event):
    Credit.objects.count()
    time.sleep(0.05)
    book(event)


def own_view(made):
    def webhook(request):
        reply = made.handle(request.body, request.headers)
        return HttpResponse(reply.body, status=reply.status)

    return transaction.atomic(webhook)


def mounted(way, handler):
    if way == "transactional":
        made = receiver(handler, store=stores.TransactionalStore(connection))
    else:
        made = receiver(handler, store=stores.DjangoStore())
    made.on_error(lambda error, event: print(f"hook {type(error).__name__}", flush=True))
    return own_view(made) if way == "own" else view(made)


urlpatterns = [
    path(f"{way}/{handler.__name__}", mounted(way, handler))
    for way in os.environ["WAYS"].split()
    for handler in (fail_after_commit, swallow, flaky, flaky_async, read_then_write)
]
wsgi = get_wsgi_application()
