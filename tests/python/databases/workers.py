"""Starts the workers of tests/databases, and calls them."""

import base64
import contextlib
import http.client
import json
import re
import signal
import sys
import threading
import uuid
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from databases.inspection import INBOX
from support import NODE_LTS, ROOT
from support.deliveries import SECRET, payment, signed_headers
from support.processes import serve, wait_until

HANDLED = (200, "handled")
DUPLICATE = (200, "duplicate")
STORED = (200, "stored")
NEEDS_REVIEW = (200, "needs_review")
HANDLER_FAILED = (500, "handler_failed")
IN_PROGRESS = (503, "in_progress")
STORE_FAILED = (503, "store_failed")
MISCONFIGURED = (500, "misconfigured")

COMMANDS = {
    "py": [sys.executable, "worker.py"],
    "js": ["node", "worker.mjs"],
    "deno": [ROOT / "tests/node_modules/.bin/deno", "run", "--no-lock", "-A", "worker.mjs"],
    "bun": [ROOT / "tests/node_modules/.bin/bun", "--no-install", "worker.mjs"],
}
CURRENT_NODE = [NODE_LTS, "worker.mjs"]


def new_order():
    return f"order_{uuid.uuid4().hex}"


def key_of(order):
    return f"payments:PAYMENT_SUCCESS_WEBHOOK:{order}:SUCCESS"


class CallFailed(Exception):
    """The library raised."""


class Died(Exception):
    pass


class Worker:
    """It starts at its first call, and again only after a death that the test expected."""

    def __init__(self, client, url, env):
        self.client = client
        self.options = {"store": client.store, "namespace": "default", "timeout": 60}
        command = CURRENT_NODE if client.name == "node-sqlite" else COMMANDS[client.runtime]
        self._command = [*command, client.name, url]
        self._env = {"CASHFREE_WEBHOOK_SECRET": SECRET, "DENO_NO_UPDATE_CHECK": "1", **env}
        self._stack = contextlib.ExitStack()
        self._lock = threading.RLock()
        self._server = None
        self._earlier_output = ""

    def start(self):
        with self._lock:
            if not self._server:
                running = serve(self._command, self._env, ROOT / "tests/databases")
                self._server = self._stack.enter_context(running)
            return self._server

    def stop(self):
        """With SIGKILL."""
        with self._lock:
            self._earlier_output = self.output()
            self._server = None
            self._stack.close()

    def has_crashed(self):
        return self._server is not None and self._server.process.poll() is not None

    def output(self):
        with self._lock:
            return self._earlier_output + (self._server.output() if self._server else "")

    def count(self, line):
        return self.output().splitlines().count(line)

    def wait_for(self, line, count=1):
        wait_until(lambda: self.count(line) >= count, f"{self.client} to say {line}", 60)

    def call(self, name, argument=None, plans=None, **options):
        request = {"name": name, "argument": argument, "plans": plans or {}}
        body = json.dumps({**request, "options": {**self.options, **options}})
        connection = http.client.HTTPConnection("127.0.0.1", self.start().port, timeout=100)
        with contextlib.closing(connection):
            try:
                connection.request("POST", "/", body)
                answer = json.load(connection.getresponse())
            except (ConnectionError, http.client.IncompleteRead) as error:
                raise Died(self.client) from error
        if "error" in answer:
            raise CallFailed(answer["error"])
        return answer["result"]

    def deliver(self, order, *plan, body=None, headers=None, then_die=False, **options):
        """The reply's status and body."""
        body = body or payment(order, order)
        delivery = {
            "order": order,
            "body": base64.b64encode(body).decode(),
            "headers": headers or signed_headers(body),
            "then_die": then_die,
        }
        return tuple(self.call("handle", delivery, {order: plan or ["write"]}, **options))

    def run(self, order, *plan, **options):
        return self.call("run", key_of(order), {order: plan or ["write"]}, **options)

    def confirm(self, order, api, *plan, **options):
        asked = {"order": order, "api": api.base_url}
        return self.call("confirm", asked, {order: plan or ["write"]}, **options)

    def drain(self, plans=None, limit=100, **options):
        """How many it handled, and how many failed."""
        return tuple(self.call("drain", limit, plans, **options))

    def entries(self, page=1, **options):
        return self.call("entries", page, **options)

    def reasons(self, **options):
        """Each entry's state, reason and error, by key."""
        entries, _ = self.call("reasons", **options)
        return {key: tuple(entry[:3]) for key, entry in entries.items()}

    def retry(self, order, **options):
        """Delivers until it gets a 200, as Cashfree does."""

        def accepted():
            reply = self.deliver(order, **options)
            return reply if reply[0] == 200 else None

        return wait_until(accepted, f"{self.client} to accept {order}", 60)

    @contextlib.contextmanager
    def dying(self):
        process = self.start().process
        try:
            yield
        except Died:
            assert process.wait(60) == -signal.SIGKILL
            self.stop()
        else:
            raise AssertionError(f"{self.client} was not killed")


class Shop:
    """Two workers on one database."""

    def __init__(self, database, first, second, gates):
        self.database = database
        self.client = first.client
        self.first = first
        self.second = second
        self.workers = list(dict.fromkeys([first, second]))
        self._gates = gates
        self._threads = ThreadPoolExecutor(16)
        self.meanwhile = self._threads.submit

    def start(self):
        list(self._threads.map(Worker.start, self.workers))

    def close(self):
        for worker in self.workers:
            worker.stop()
        self._threads.shutdown()

    def count(self, line):
        return sum(worker.count(line) for worker in self.workers)

    def output(self):
        return "".join(worker.output() for worker in self.workers)

    def runs(self, order):
        return self.count(f"ran {order}")

    def credits(self, order):
        return self.all_credits()[order]

    def all_credits(self):
        if self.client.transacts:
            return Counter(row["id"] for row in self.database.rows("credits"))
        return Counter(re.findall(r"^wrote (.+)$", self.output(), re.MULTILINE))

    @contextlib.contextmanager
    def using(self, **options):
        """Changes the options of the Receivers that calls reach."""
        before = [worker.options for worker in self.workers]
        for worker in self.workers:
            worker.options = {**worker.options, **options}
        try:
            yield self
        finally:
            for worker, earlier in zip(self.workers, before, strict=True):
                worker.options = earlier

    def stored(self):
        """The rows of the Receivers' inbox, by key."""
        namespace = self.first.options["namespace"]
        rows = self.database.rows(INBOX)
        return {row["event_key"]: row for row in rows if row["namespace"] == namespace}

    def let_pass(self, seconds):
        self.database.age_entries(self.first.options["namespace"], seconds)

    @contextlib.contextmanager
    def holding(self, *orders):
        """Until the block ends, their handlers wait at the step `pause`."""
        for order in orders:
            (self._gates / order).touch()
        try:
            yield
        finally:
            for order in orders:
                (self._gates / order).unlink()

    def pause(self, worker, order, *plan, **options):
        """Delivers, waits for the handler to reach `pause`, and gives the reply's future."""
        reply = self.meanwhile(worker.deliver, order, *plan, **options)
        wait_until(lambda: worker.count(f"paused {order}") or reply.done(), "the pause", 60)
        assert not reply.done(), f"{worker.client} gave {reply.result()} before its pause"
        return reply

    @contextlib.contextmanager
    def watched(self):
        """Fails if a worker crashes, and prints what the workers said for a failure's report."""
        seen = [len(worker.output()) for worker in self.workers]
        try:
            yield self
        finally:
            crashed = [worker for worker in self.workers if worker.has_crashed()]
            for worker, start in zip(self.workers, seen, strict=True):
                print(f"--- {worker.client}\n{worker.output()[start:][-6000:]}")
            for worker in crashed:
                worker.stop()
        assert [str(worker.client) for worker in crashed] == []
