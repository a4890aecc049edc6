"""DjangoStore's tests. Django's settings are global, so test_django.py runs these in a process."""

import asyncio
import os
import threading

import django
import psycopg
import pytest
from django.conf import settings
from django.db import Error, IntegrityError, connections, transaction

from cashfree_webhooks import ConfigurationError, Receiver
from cashfree_webhooks.stores import DjangoStore, PostgresStore, SQLiteStore, TransactionalStore
from support.deliveries import SECRET, payment, signed_headers
from support.stores import CASES, assert_one_wins, at_once, run_case

URL, FILE = os.environ["DATABASE_URL"], os.environ["SQLITE_FILE"]
ADDRESS = psycopg.conninfo.conninfo_to_dict(URL)
POSTGRES = {
    "ENGINE": "django.db.backends.postgresql",
    "NAME": ADDRESS["dbname"],
    **{name.upper(): ADDRESS[name] for name in ["user", "host", "port"]},
}
settings.configure(
    DEBUG=True,
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": FILE,
            "OPTIONS": {"timeout": 99},
        },
        "postgres": POSTGRES,
        "pooled": {**POSTGRES, "OPTIONS": {"pool": {"min_size": 1, "max_size": 2, "timeout": 99}}},
        "manual": {**POSTGRES, "AUTOCOMMIT": False},
        "other": {"ENGINE": "django.db.backends.dummy"},
    },
)
django.setup()


@pytest.fixture(params=["default", "postgres"])
def alias(request):
    execute(request.param, "DROP TABLE IF EXISTS cashfree_webhooks_v1")
    yield request.param
    connections.close_all()


def execute(alias, sql):
    with connections[alias].cursor() as cursor:
        cursor.execute(sql)


@pytest.mark.parametrize("case", CASES)
def test_contract(alias, case):
    run_case(DjangoStore(alias), CASES[case])


def test_it_shares_the_format(alias):
    DjangoStore(alias).complete("a", "t", 600)
    with psycopg.connect(URL, autocommit=True) as client:
        plain = SQLiteStore(FILE) if alias == "default" else PostgresStore(client)
        assert plain.claim("a", "u", 600) == "done"


@pytest.mark.parametrize(("is_rolled_back", "answer"), [(False, "done"), (True, "claimed")])
def test_the_record_goes_the_way_of_the_transaction(alias, is_rolled_back, answer):
    store = DjangoStore(alias)
    with transaction.atomic(alias):
        assert store.claim("a", "t", 600) == "claimed"
        store.complete("a", "t", 600)
        transaction.set_rollback(is_rolled_back, alias)
    assert store.claim("a", "u", 600) == answer


def test_a_release_in_a_doomed_transaction(alias):
    store = DjangoStore(alias)
    with transaction.atomic(alias):
        store.claim("a", "t", 600)
        with pytest.raises(IntegrityError), transaction.atomic(alias, savepoint=False):
            execute(alias, "INSERT INTO cashfree_webhooks_v1 SELECT * FROM cashfree_webhooks_v1")
        store.release("a", "t")
    assert store.claim("a", "u", 600) == "claimed"


def test_one_of_many_transactions_wins(alias):
    store = DjangoStore(alias)

    def request(index):
        with transaction.atomic(alias):
            answer = store.claim("a", f"t{index}", 600)
        connections.close_all()
        return answer

    assert_one_wins(at_once(6, request))


def test_borrowed_threads_give_their_connections_back():
    store = DjangoStore("pooled")
    barrier = threading.Barrier(4)

    def claim(token):
        answer = store.claim("pooled", token, 600)
        barrier.wait(120)
        return answer

    async def view():
        return await asyncio.gather(*(asyncio.to_thread(claim, f"t{i}") for i in range(4)))

    assert_one_wins(asyncio.run(view()))
    connections["pooled"].close_pool()


def cut_connection():
    with psycopg.connect(URL) as admin:
        pid = connections["postgres"].connection.info.backend_pid
        admin.execute("SELECT pg_terminate_backend(%s, 60000)", [pid])


def test_a_lost_transaction_is_not_recorded_as_done():
    store = DjangoStore("postgres")
    with transaction.atomic("postgres"):
        store.claim("lost", "t", 600)
        cut_connection()
        with pytest.raises(Error):
            store.complete("lost", "t", 600)
        transaction.set_rollback(True, "postgres")
    assert store.claim("lost", "u", 600) == "claimed"


def test_a_dead_connection_is_replaced():
    store = DjangoStore("postgres")
    connections["postgres"].ensure_connection()
    store.complete("dead", "t", 600)
    cut_connection()
    assert store.claim("dead", "u", 600) == "done"


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("other", "SQLite, PostgreSQL or MySQL"),
        ("manual", "AUTOCOMMIT"),
        ("absent", "DATABASES"),
        (1, "DATABASES"),
    ],
)
def test_a_database_that_cannot_be_used(name, hint):
    with pytest.raises(ConfigurationError) as caught:
        DjangoStore(name)
    assert hint in caught.value.hint


def test_a_handler_can_deliver_another_event_inside_its_transaction(alias):
    receiver = Receiver(SECRET, store=TransactionalStore(connections[alias]))
    outer, inner, replies = payment("1"), payment("2"), []

    @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
    def paid(event):
        if event.raw == outer:
            replies.append(receiver.handle(inner, signed_headers(inner)))

    replies.extend([receiver.handle(body, signed_headers(body)) for body in (outer, inner)])
    assert [reply.body for reply in replies] == ["handled", "handled", "duplicate"]
