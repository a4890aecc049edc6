"""A 200 has its row, and no other reply has one, in each of Django's kinds of transaction."""

import contextlib
import json
import sqlite3
import sys

import pytest

from adapters.client import DUPLICATE, HANDLED, Client, new_id
from support import ROOT
from support.deliveries import SECRET, payment
from support.processes import serve
from support.stores import at_once

FAILED = (500, "handler_failed")
GUNICORN = ["gunicorn", "--bind=127.0.0.1:{port}", "--threads=8", "--no-control-socket"]
IMMEDIATE = {"OPTIONS": {"transaction_mode": "IMMEDIATE"}}
# The route's way, and the database's settings.
SET_UPS = {
    "atomic-requests": ("view", {"ATOMIC_REQUESTS": True, **IMMEDIATE}),
    "own-atomic-view": ("own", IMMEDIATE),
    "transactional-store": ("transactional", {}),
}


@pytest.fixture(scope="module", params=SET_UPS)
def project(request, tmp_path_factory):
    way, settings = SET_UPS[request.param]
    file = tmp_path_factory.mktemp("django") / "shop.db"
    env = {"DATABASE_FILE": str(file), "DATABASE_SETTINGS": json.dumps(settings), "WAYS": way}
    command = [sys.executable, "-m", *GUNICORN, "django_atomic_app:wsgi"]
    apps = ROOT / "tests/python/adapters/apps"
    with contextlib.closing(sqlite3.connect(file, isolation_level=None)) as database:
        database.execute("CREATE TABLE credits (id INTEGER PRIMARY KEY, payment_id TEXT)")
        with serve(command, {"CASHFREE_WEBHOOK_SECRET": SECRET, **env}, apps) as server:
            yield server, way, database


@pytest.fixture
def app(project):
    return Client(project[0], f"/{project[1]}")


@pytest.fixture
def rows(project):
    query = "SELECT count(*) FROM credits WHERE payment_id = ?"
    return lambda payment_id: project[2].execute(query, [payment_id]).fetchone()[0]


def test_a_failure_after_the_commit_is_not_run_again(app, rows):
    body = payment(payment_id := new_id())
    first = app.post("fail_after_commit", body)
    if app.prefix == "/own":
        # The commit is the view's own, and comes after the Receiver has answered.
        assert first[0] == 500
    else:
        assert first == HANDLED
        assert "hook ZeroDivisionError" in app.log()
    assert [app.post("fail_after_commit", body) for _ in range(3)] == [DUPLICATE] * 3
    assert rows(payment_id) == 1


def test_a_swallowed_error_is_a_failure(app, rows):
    body = payment(payment_id := new_id())
    assert [app.post("swallow", body) for _ in range(2)] == [FAILED] * 2
    assert rows(payment_id) == 0


@pytest.mark.parametrize("handler", ["flaky", "flaky_async"])
def test_a_write_before_an_error_is_undone(app, rows, handler):
    body = payment(payment_id := new_id())
    assert (app.post(handler, body), rows(payment_id)) == (FAILED, 0)
    assert [app.post(handler, body), app.post(handler, body)] == [HANDLED, DUPLICATE]
    assert rows(payment_id) == 1


def test_eight_orders_at_once_do_not_lock_the_database(app, rows):
    ids = [new_id() for _ in range(8)]
    replies = at_once(8, lambda index: app.post("read_then_write", payment(ids[index])))
    assert replies == [HANDLED] * 8
    assert [*map(rows, ids)] == [1] * 8
