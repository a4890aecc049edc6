"""The Django views with DjangoStore, on PostgreSQL."""

import sys

import psycopg
import pytest

from adapters.client import DUPLICATE, HANDLED, Client, new_id
from support import ROOT
from support.deliveries import SECRET, payment
from support.processes import serve, wait_until
from support.services import Postgres


@pytest.fixture(scope="module")
def database():
    with Postgres() as postgres, psycopg.connect(postgres.url, autocommit=True) as connection:
        connection.execute("CREATE TABLE payments (id text)")
        yield connection


@pytest.fixture(scope="module")
def server(database):
    command = [sys.executable, "-m", "uvicorn", "--port", "{port}", "django_store_app:asgi"]
    env = {"CASHFREE_WEBHOOK_SECRET": SECRET, "DATABASE_PORT": str(database.info.port)}
    with serve(command, env, ROOT / "tests/python/adapters/apps") as started:
        yield started


@pytest.fixture(params=["/sync", "/async"])
def app(request, server):
    return Client(server, request.param)


def rows(database, payment_id):
    return len(database.execute("SELECT 1 FROM payments WHERE id = %s", [payment_id]).fetchall())


def test_failed_run_leaves_no_write_no_claim_and_no_connection(app, database):
    body = payment(payment_id := new_id())
    assert app.post("flaky", body) == (500, "handler_failed")
    assert rows(database, payment_id) == 0
    assert app.post("flaky", body) == HANDLED
    assert app.post("flaky", body) == DUPLICATE
    assert rows(database, payment_id) == 1
    clients = "SELECT 1 FROM pg_stat_activity WHERE backend_type = 'client backend'"
    wait_until(lambda: database.execute(clients).rowcount == 1, "connections to close", 30)


def test_swallowed_error_in_a_raw_query_is_not_taken_for_success(app, database):
    body = payment(payment_id := new_id())
    assert app.post("swallow", body) == (500, "handler_failed")
    assert rows(database, payment_id) == 0
