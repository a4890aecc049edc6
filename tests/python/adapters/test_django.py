"""Transactions and middleware. The app has ATOMIC_REQUESTS on."""

import http.client
import os
import subprocess
import sys

import pytest

from adapters.client import DUPLICATE, HANDLED, Client, new_id
from support import ROOT
from support.deliveries import SECRET, payment, signed_headers

every_view = pytest.mark.parametrize(
    "app",
    [
        "django-wsgi/sync",
        "django-wsgi/async",
        "django-wsgi/rest",
        "django-asgi/sync",
        "django-asgi/async",
    ],
    indirect=True,
)


@pytest.fixture
def database(django_database):
    return django_database[1]


def rows(database, payment_id):
    return database.execute("SELECT count(*) FROM payments WHERE id = ?", [payment_id]).fetchone()[
        0
    ]


def check_rollback_and_retry(app, route, database):
    body = payment(payment_id := new_id())
    assert app.post(route, body) == (500, "handler_failed")
    assert "in fail_once" in app.log()
    assert rows(database, payment_id) == 0
    assert app.post(route, body) == HANDLED
    assert app.post(route, body) == DUPLICATE
    assert rows(database, payment_id) == 1


@every_view
@pytest.mark.parametrize("route", ["book-flaky", "book-two"])
def test_writes_roll_back_when_any_handler_raises(app, route, database):
    check_rollback_and_retry(app, route, database)


@pytest.mark.parametrize(
    "app",
    ["django-asgi/async", "django-wsgi/async", "django-asgi/sync", "django-wsgi/sync"],
    indirect=True,
)
def test_async_handlers_writes_join_the_transaction(app, database):
    check_rollback_and_retry(app, "book-async", database)


@every_view
def test_event_is_not_done_until_the_commit_succeeds(app, database):
    body = payment(payment_id := new_id(), order_id := new_id())
    assert app.post("book", body) == (500, "handler_failed")
    assert "IntegrityError" in app.log()
    database.execute("INSERT INTO orders VALUES (?)", [order_id])
    assert app.post("book", body) == HANDLED
    assert rows(database, payment_id) == 1


@every_view
def test_swallowed_database_error_is_not_taken_for_success(app, database):
    body = payment(payment_id := new_id())
    assert app.post("book-swallow", body) == (500, "handler_failed")
    assert rows(database, payment_id) == 0


@pytest.mark.parametrize("app", ["django-wsgi/rest"], indirect=True)
def test_view_inside_an_open_transaction_names_the_fix(app):
    assert app.post("atomic", payment(new_id()))[0] == 500
    assert "non_atomic_requests" in app.log()
    assert app.runs() == []


def test_other_views_keep_their_guards(framework_server):
    """Shows that the webhook views pass by exemption, and not because the guards are off."""
    app = Client(framework_server("django-wsgi"))
    assert app.post("guarded", b"{}")[0] == 403
    assert app.send("guarded", [], method="GET")[0] == 302


@pytest.mark.parametrize("app", ["django-wsgi/sync"], indirect=True)
def test_url_may_capture_values(app):
    assert app.post("tenants/north", payment(new_id())) == HANDLED


@pytest.mark.parametrize("app", ["django-asgi/async"], indirect=True)
def test_handler_finishes_after_the_sender_hangs_up(app):
    body = payment(new_id())
    connection = http.client.HTTPConnection("127.0.0.1", app.server.port)
    connection.request("POST", "/async/pause", body, signed_headers(body))
    app.wait_for_log("paused")
    connection.close()
    app.wait_for_log("ran {")
    assert app.post("pause", body) == DUPLICATE


USERS_TEST = """
import unittest
import django_app
from django.test import TestCase
from support.deliveries import payment, signed_headers

class Webhook(TestCase):
    def test_views(self):
        body = payment()
        for url in ("/sync/plain", "/async/plain", "/rest/plain"):
            response = self.client.post(
                url, body, "application/json", headers={**signed_headers(body), "host": "127.0.0.1"}
            )
            self.assertEqual(response.content, b"handled")

unittest.main()
"""


def test_views_work_under_djangos_test_case():
    env = {
        **os.environ,
        "CASHFREE_WEBHOOK_SECRET": SECRET,
        "DATABASE_FILE": ":memory:",
        "PYTHONPATH": str(ROOT / "tests/python"),
    }
    result = subprocess.run(
        [sys.executable, "-c", USERS_TEST],
        cwd=ROOT / "tests/python/adapters/apps",
        env=env,
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stderr
    assert "Ran 1 test" in result.stderr
