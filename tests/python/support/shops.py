"""An example shop, run as its README says and seen from outside: over HTTP, and in its database."""

import contextlib
import http.client
import sqlite3
import subprocess
import sys

from . import NODE_LTS, ROOT
from .deliveries import SECRET, signed_headers
from .processes import serve

EXAMPLES = ROOT / "examples"


def node_with_sqlite():
    """The machine's Node if it has `node:sqlite`, or else the tests' own."""
    probe = subprocess.run(["node", "-e", "require('node:sqlite')"], capture_output=True)
    return "node" if probe.returncode == 0 else NODE_LTS


class Shop(contextlib.ExitStack):
    def __init__(self, command, folder, **env):
        super().__init__()
        self.command = command
        self.path = folder / "shop.db"
        self.env = {"CASHFREE_WEBHOOK_SECRET": SECRET, "SHOP_DB": str(self.path), **env}

    def start(self):
        self.server = self.enter_context(serve(self.command, self.env, ROOT))
        self.get("/return?order_id=none")  # The Worker makes its tables at its first request.
        return self

    def kill(self):
        """With SIGKILL, to all of its processes."""
        self.close()

    def request(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.server.port, timeout=120)
        with contextlib.closing(connection):
            connection.request(method, path, body, headers or {})
            reply = connection.getresponse()
            return f"{reply.status} {reply.read().decode(errors='replace')}"

    def get(self, path):
        return self.request("GET", path)

    def post(self, body, secret=SECRET):
        return self.request("POST", "/webhook", body, signed_headers(body, secret))

    def sql(self, statement, *values):
        # Miniflare keeps D1 as an SQLite file in a folder.
        path = self.path if self.path.is_file() else next(self.path.glob(f"*/{'?' * 64}.sqlite"))
        with contextlib.closing(sqlite3.connect(path, timeout=60)) as database, database:
            return database.execute(statement, values).fetchall()

    def add_order(self, order_id, rupees="170.00"):
        self.sql("INSERT INTO purchases VALUES (?, ?)", order_id, rupees)

    def shipments(self, order_id):
        return self.sql("SELECT count(*) FROM shipments WHERE order_id = ?", order_id)[0][0]


def python_example(name):
    return [sys.executable, EXAMPLES / name]
