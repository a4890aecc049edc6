"""Starts the apps of tests/auto_drain, and sees them as their owner would."""

import base64
import contextlib
import http.client
import json
import sys
import time
from collections import Counter

from databases.inspection import FORMATS, INBOX, MARKS
from databases.workers import key_of
from support import ROOT
from support.deliveries import SECRET, payment, signed_headers
from support.processes import serve, wait_until

APPS = ROOT / "tests/auto_drain"
GUNICORN = [sys.executable, "-m", "gunicorn", "--bind=127.0.0.1:{port}", "--no-control-socket"]
FLASK = [*GUNICORN, "flask_app:create_app()"]
UVICORN = [sys.executable, "-m", "uvicorn", "--port={port}", "asgi_app:app"]
EXPRESS = ["node", "express_app.mjs"]
DJANGO = [*GUNICORN, "django.core.wsgi:get_wsgi_application()"]


def make_tables(database):
    database.make_shop()
    for name in "marks", "inbox":
        database.load((FORMATS / f"{name}-1-{database.dialect}.sql").read_text())


def leave_entry(database, namespace, order):
    """One that is due, as another process might have left it."""
    row = json.loads((FORMATS / "inbox-1.json").read_text())["rows"][0]
    now = int(time.time() * 1000)
    body = base64.b64encode(payment(order, order)).decode()
    changes = {"namespace": namespace, "event_key": key_of(order), "body": body}
    database.add_entry({**row, **changes, "received_at": now, "due_at": now - 1000})


def post(server, path, order, secret=SECRET):
    body = payment(order, order)
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=120)
    with contextlib.closing(connection):
        connection.request("POST", path, body, signed_headers(body, secret))
        reply = connection.getresponse()
        return reply.status, reply.read().decode()


class App(contextlib.ExitStack):
    def __init__(self, command, database, folder, **env):
        super().__init__()
        self.command = command
        self.database = database
        self.fuse = folder / "fuse"
        self.env = {
            "CASHFREE_WEBHOOK_SECRET": SECRET,
            "DATABASE_URL": database.url,
            "DJANGO_SETTINGS_MODULE": "django_settings",
            "FUSE": str(self.fuse),
            **env,
        }

    def start(self):
        self.server = self.enter_context(serve(self.command, self.env, APPS))

    def post(self, namespace, order, secret=SECRET):
        return post(self.server, f"/{namespace}", order, secret)

    def credits(self):
        return Counter(row["id"] for row in self.database.rows("credits"))

    def waiting(self):
        return self.database.run(f"SELECT count(*) FROM {INBOX}")[0][0]

    def marks(self):
        return self.database.run(f"SELECT count(*) FROM {MARKS}")[0][0]

    def wait_until(self, condition, what):
        try:
            wait_until(condition, what)
        except TimeoutError as error:
            raise AssertionError(f"{error}:\n{self.server.output()[-6000:]}") from None

    def wait_for_credit(self, order):
        self.wait_until(lambda: self.credits()[order], f"the credit of {order}")

    def wait_for_log(self, words):
        self.wait_until(lambda: words in self.server.output(), f"a line with {words!r}")
