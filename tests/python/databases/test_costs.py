"""What an event costs a database, and that saving the cost takes nothing from a reply."""

import contextlib
import os
import signal
import sqlite3
import subprocess
import sys

import psycopg
import pytest

from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import PostgresStore
from cashfree_webhooks.stores._statements import sqlite
from databases import inspection, orders, round_trips
from databases.clients import each
from databases.workers import HANDLED, HANDLER_FAILED, STORED, key_of, new_order
from support.deliveries import SECRET, payment, signed_headers
from support.processes import wait_until
from support.services import Postgres

CLIENTS = each("py", "psycopg", "postgres", "pgbouncer") + each("js", "pg", "postgres", "pgbouncer")
SETTING = "current_setting('synchronous_commit')"


@pytest.mark.parametrize("client", CLIENTS, ids=str)
def test_round_trips(lab, client):
    counts = round_trips.count(lab, client)
    assert [counts[work] for work in ("no inbox", "inbox", "orders", "duplicate")] == [4, 5, 7, 2]


def test_the_unsynced_save_leaves_later_transactions_synced(shop):
    note = f"sql INSERT INTO credits VALUES ({SETTING})"
    for _ in range(8):  # Enough to come back to each of the pool's sessions.
        assert shop.first.deliver(new_order(), note, inbox=True) == HANDLED
    assert shop.all_credits() == {"on": 8}


def test_the_unsynced_save_stays_out_of_a_callers_transaction_on_psycopg(lab):
    with psycopg.connect(lab.new_database("postgres").url, autocommit=True) as connection:
        receiver = Receiver(SECRET, store=PostgresStore(connection), inbox=True)
        receiver.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event: None)
        assert receiver.handle(payment("1"), signed_headers(payment("1"))).body == "handled"
        with connection.transaction():
            assert receiver.handle(payment("2"), signed_headers(payment("2"))).status == 500
            assert connection.execute(f"SELECT {SETTING}").fetchone() == ("on",)


IN_DJANGOS_TRANSACTION = f"""
import sys, clients
from django.db import transaction
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore
from support.deliveries import SECRET, payment, signed_headers

connection = clients.django(sys.argv[1]).given
receiver = Receiver(SECRET, store=TransactionalStore(connection), inbox=True)
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event: None)
with transaction.atomic():
    print(receiver.handle(payment(), signed_headers(payment())).body)
    print(connection.cursor().execute("SELECT {SETTING}").fetchone()[0])
"""


def test_the_unsynced_save_stays_out_of_a_callers_transaction_on_django(lab, pytestconfig):
    tests = pytestconfig.rootpath / "tests"
    command = [sys.executable, "-c", IN_DJANGOS_TRANSACTION, lab.new_database("postgres").url]
    env = os.environ | {"PYTHONPATH": str(tests / "python")}
    printed = subprocess.check_output(command, cwd=tests / "databases", env=env, text=True)
    assert printed.split() == ["handled", "on"]


class FragilePostgres(Postgres):
    def _prepare(self):
        return [*super()._prepare(), "--autovacuum=off", "--wal_writer_delay=10s"]

    def _writer(self):
        """The process that writes out unsynced commits, once it sleeps and so holds no lock."""
        query = """SELECT pid FROM pg_stat_activity
            WHERE backend_type = 'walwriter' AND wait_event_type = 'Activity'"""
        with contextlib.suppress(psycopg.OperationalError):
            return next((pid for (pid,) in inspection.postgres(self.url).run(query)), None)

    @contextlib.contextmanager
    def crashing_after(self):
        """Of what the block commits, only what was synced is there afterwards."""
        writer = wait_until(self._writer, "the writer to sleep")
        os.kill(writer, signal.SIGSTOP)
        try:
            yield
        finally:
            os.kill(writer, signal.SIGKILL)
            wait_until(lambda: self._writer() not in (None, writer), "PostgreSQL to recover")


@pytest.fixture(scope="module")
def fragile():
    with FragilePostgres() as server:
        yield server


@pytest.mark.parametrize("client", CLIENTS[::2], ids=str)
def test_what_a_reply_promises_outlives_a_crash(lab, fragile, client):
    database = inspection.postgres(fragile.new_database())
    with lab.shop(client, database=database) as shop, shop.using(inbox=True), shop.watched():
        database.make_shop()
        worker = shop.first
        handled, stored, failed, unsynced, reviewed, copied = (new_order() for _ in range(6))
        assert orders.send(worker, "first", orders.payment("first")) == "handled"

        with fragile.crashing_after():
            assert worker.deliver(handled) == HANDLED
        assert shop.credits(handled) == 1

        with fragile.crashing_after():
            assert worker.deliver(stored, defer=True) == STORED
        assert key_of(stored) in shop.stored()

        with fragile.crashing_after():
            assert worker.deliver(failed, "write", "raise") == HANDLER_FAILED
        assert key_of(failed) in shop.stored()

        with fragile.crashing_after():
            reply = orders.send(worker, reviewed, orders.payment(reviewed), price=1)
            assert reply == "needs_review"
        assert shop.stored()[key_of(f"{reviewed}-1")]["due_at"] is None

        # A deferred copy is answered while another receiver handles the entry that it saved.
        with shop.holding(copied):
            with fragile.crashing_after():
                first = shop.pause(worker, copied, "pause", "write")
                assert worker.deliver(copied, defer=True) == STORED
            assert key_of(copied) in shop.stored()
        assert first.result()[0] >= 500

        # This shows that such a crash does lose what was not synced. No reply counted on it.
        with shop.holding(unsynced):
            with fragile.crashing_after():
                interrupted = shop.pause(worker, unsynced, "pause", "write")
            assert key_of(unsynced) not in shop.stored()
        assert interrupted.result()[0] >= 500


def test_sqlite_finds_an_entry_by_its_key_however_many_wait():
    """Few apps ever run ANALYZE, so the plan is the one for a table with no statistics."""
    with contextlib.closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript(inspection.schema("sqlite"))
        searches = {
            detail.rpartition(" (")[2]
            for statements in sqlite.OPERATIONS.values()
            for pieces, names, _ in statements
            if "spare" in names
            for *_, detail in connection.execute(f"EXPLAIN QUERY PLAN {'?'.join(pieces)}", names)
        }
    assert searches == {"namespace=? AND event_key=?)"}
