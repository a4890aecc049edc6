"""Handlers that use Django's ORM, on every way in. test_django.py runs these in a process."""

import asyncio
import contextlib
import os
import threading
import unittest
import uuid

import django
import psycopg
import pytest
from django.conf import settings
from django.db import connection, connections, models, transaction
from django.http import HttpResponse
from django.test import Client, TestCase
from django.urls import path
from psycopg_pool import ConnectionPool

from cashfree_webhooks import Receiver, stores
from cashfree_webhooks.django import view
from cashfree_webhooks.testing import FakeApi
from stores.deliveries import PAID, deliver, deliver_async, failing, key_of, knowing_of, request
from support.deliveries import SECRET

URL, FILE = os.environ["DATABASE_URL"], os.environ["SQLITE_FILE"]
ADDRESS = psycopg.conninfo.conninfo_to_dict(URL)
POOL_SIZE = 4
settings.configure(
    ALLOWED_HOSTS=["testserver"],
    ROOT_URLCONF=__name__,
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.postgresql",
            "NAME": ADDRESS["dbname"],
            **{name.upper(): ADDRESS[name] for name in ["user", "host", "port"]},
            "OPTIONS": {"pool": {"min_size": 1, "max_size": POOL_SIZE, "timeout": 20}},
        },
        "ledger": {"ENGINE": "django.db.backends.sqlite3", "NAME": FILE},
    },
)
django.setup()

views = {}
urlpatterns = [
    path("page", lambda request: views["page"]()),
    path("webhook", transaction.non_atomic_requests(lambda request: views["webhook"](request))),
]


class Credit(models.Model):
    id = models.AutoField(primary_key=True)
    order = models.TextField()

    class Meta:
        app_label = "shop"


for alias in connections:
    with connections[alias].schema_editor() as editor:
        editor.create_model(Credit)


def credit(event):
    Credit.objects.create(order=event.data.order.order_id)


def credits(order):
    return Credit.objects.filter(order=order).count()


def receiver_on(store, handler, **options):
    receiver = Receiver(SECRET, store=store, **options)
    receiver.on(PAID)(handler)
    views["webhook"] = view(receiver)
    return receiver


def post(order):
    body, headers = request(order)
    return Client().post("/webhook", body, "application/json", headers=headers).content.decode()


def visit(page):
    views["page"] = lambda: HttpResponse(page())
    return Client(raise_request_exception=False).get("/page").status_code


@pytest.fixture
def order():
    yield f"order_{uuid.uuid4().hex}"
    connections.close_all()


@pytest.fixture(scope="module")
def api():
    with FakeApi() as fake:
        yield fake


@pytest.fixture
def atomic_requests(monkeypatch):
    monkeypatch.setitem(connection.settings_dict, "ATOMIC_REQUESTS", True)


@pytest.fixture(params=["redis", "sqlite", "psycopg"])
def outside_store(request, tmp_path):
    """A store that is no part of Django's transaction."""
    if request.param == "sqlite":
        yield stores.SQLiteStore(tmp_path / "marks.db")
    elif request.param == "psycopg":
        with ConnectionPool(URL, min_size=1) as pool:
            yield stores.PostgresStore(pool)
    else:
        import redis

        with redis.Redis.from_url(os.environ["REDIS_URL"]) as client:
            yield stores.RedisStore(client)


@pytest.mark.usefixtures("atomic_requests")
@pytest.mark.parametrize("way", ["confirm", "handle"])
@pytest.mark.parametrize(("failures", "then"), [(1, "handled"), (0, "duplicate")])
def test_the_mark_waits_for_the_views_commit(outside_store, order, api, way, failures, then):
    receiver, render = receiver_on(outside_store, credit), failing(failures)
    reconciler = knowing_of(order, receiver, api)

    def page():
        outcome = deliver(receiver, order) if way == "handle" else reconciler.confirm(order).outcome
        assert outcome == "handled"
        render()

    assert (visit(page), credits(order)) == ((500, 0) if failures else (200, 1))
    assert (post(order), credits(order)) == (then, 1)


@pytest.mark.usefixtures("atomic_requests")
def test_an_entry_stays_if_the_view_that_ran_it_rolls_back(order, tmp_path):
    receiver = receiver_on(
        stores.SQLiteStore(tmp_path / "marks.db"), credit, inbox=True, defer=True
    )
    assert post(order) == "stored"
    assert visit(lambda: (receiver.inbox.run(key_of(order)), failing(1)())) == 500
    assert (receiver.inbox.run(key_of(order)), credits(order)) == ("handled", 1)


@pytest.mark.usefixtures("atomic_requests")
def test_handle_in_an_atomic_view_has_a_savepoint(outside_store, order):
    receiver = receiver_on(outside_store, lambda event: (credit(event), failing(1)()))
    assert (visit(lambda: deliver(receiver, order)), credits(order)) == (200, 0)


@pytest.mark.usefixtures("atomic_requests")
@pytest.mark.parametrize("is_async", [False, True])
def test_atomic_requests_covers_the_inbox_too(order, is_async):
    courier = failing(4)

    def paid(event):
        credit(event)
        list(Credit.objects.select_for_update())
        courier()

    inbox = receiver_on(stores.DjangoStore(), paid, inbox=True).inbox
    assert post(order) == "handler_failed"
    run = (lambda key: asyncio.run(inbox.run_async(key))) if is_async else inbox.run
    assert [run(key_of(order)) for _ in range(4)] == ["handler_failed"] * 3 + ["handled"]
    assert credits(order) == 1


def test_a_write_that_a_router_sends_elsewhere_is_warned_of(order, caplog, monkeypatch):
    class Router:
        def db_for_write(self, model, **hints):
            return "ledger"

    monkeypatch.setattr(django.db.router, "routers", [Router()])
    receiver_on(stores.TransactionalStore(connection), credit)
    assert post(order) == "handled"
    assert "TransactionalStore(connections['ledger'])" in caplog.text


def test_a_write_on_another_thread_is_warned_of(order, caplog):
    def credit_and_close(event):
        credit(event)
        connection.close()

    async def paid(event):
        await asyncio.to_thread(credit_and_close, event)

    receiver_on(stores.TransactionalStore(connection), paid)
    assert (post(order), credits(order)) == ("handled", 1)
    assert "on another thread" in caplog.text


@pytest.mark.parametrize("failures", [1, 0])
def test_a_task_that_outlives_its_handler_writes_only_if_that_succeeded(order, failures):
    courier, replied, ended, tasks = failing(failures), threading.Event(), threading.Event(), []

    def credit_late(event):
        replied.wait(60)
        with contextlib.suppress(RuntimeError):
            credit(event)
        connection.close()
        ended.set()

    async def paid(event):
        tasks.append(asyncio.create_task(asyncio.to_thread(credit_late, event)))
        courier()

    receiver_on(stores.TransactionalStore(connection), paid)
    assert post(order) == ("handler_failed" if failures else "handled")
    replied.set()
    assert ended.wait(60)
    assert credits(order) == (0 if failures else 1)


def new_store(is_transactional, namespace, folder):
    if is_transactional:
        return stores.TransactionalStore(connection, namespace=namespace)
    return stores.SQLiteStore(folder / "marks.db")


@pytest.mark.parametrize("way", ["confirm", "drain"])
@pytest.mark.parametrize("is_transactional", [False, True])
def test_our_threads_give_their_connections_back(order, api, tmp_path, way, is_transactional):
    store = new_store(is_transactional, order, tmp_path)
    receiver = receiver_on(store, credit, inbox=True, defer=way == "drain")

    async def run(order):
        if way == "confirm":
            return await knowing_of(order, receiver, api).confirm_async(order)
        await deliver_async(receiver, order)
        return await receiver.inbox.drain_async()

    orders = [f"{order}_{number}" for number in range(POOL_SIZE + 1)]
    for one in orders:
        asyncio.run(run(one))
    assert [credits(one) for one in orders] == [1] * len(orders)
    connection.close()
    assert_all_connections_are_back()


def assert_all_connections_are_back():
    with contextlib.ExitStack() as held:
        for _ in range(POOL_SIZE):
            held.enter_context(connection.pool.connection())


@pytest.mark.parametrize("is_transactional", [False, True])
def test_an_async_test_case_sees_its_rows_and_leaves_none(order, api, tmp_path, is_transactional):
    store = new_store(is_transactional, order, tmp_path)
    reconciler = knowing_of(order, receiver_on(store, credit), api)

    class Payments(TestCase):
        async def test_confirm(self):
            assert (await reconciler.confirm_async(order)).outcome == "handled"
            assert await Credit.objects.filter(order=order).acount() == 1

    result = unittest.TestSuite([Payments("test_confirm")]).run(unittest.TestResult())
    assert (result.testsRun, result.errors, result.failures) == (1, [], [])
    assert credits(order) == 0
