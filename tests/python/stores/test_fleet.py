"""A multi-worker Flask app and Express apps on one store, under copies, crashes and outages."""

import contextlib
import http.client
import itertools
import json
import os
import signal
import sys
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from support import ROOT
from support.deliveries import SECRET, payment, signed_headers
from support.processes import serve, wait_until
from support.services import Postgres, Redis
from support.stores import at_once

APPS = ROOT / "tests/stores"
GUNICORN = [sys.executable, "-m", "gunicorn", "--workers=3", "--threads=4", "--timeout=300"]
SHORT_LEASE = 2

payment_ids = itertools.count(1460000000000000001)


def deliver(app, payment_id, lease=600, version="2025-01-01"):
    """The reply's status. The older version has the id as a number, and fewer fields."""
    if version == "2025-01-01":
        body = payment(str(payment_id), str(payment_id), payment_group="upi")
    else:
        body = payment(payment_id, str(payment_id))
    headers = {**signed_headers(body), "x-webhook-version": version}
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", app.port, 120)) as connection:
        connection.request("POST", f"/lease/{lease}", body, headers)
        return connection.getresponse().status


def retry(app, payment_id, lease=600):
    def is_accepted():
        status = deliver(app, payment_id, lease)
        assert status in (200, 503)
        return status == 200

    wait_until(is_accepted, "a retry to be accepted")


class Fleet:
    def __init__(self, store, clients, folder, stack):
        self.store = store
        self._clients = clients
        self._folder = folder
        self._env = {
            "STORE_URL": store.url,
            "FOLDER": str(folder),
            "CASHFREE_WEBHOOK_SECRET": SECRET,
        }
        (folder / "journal").touch()
        command = [*GUNICORN, "--no-control-socket", "--bind=127.0.0.1:{port}", "flask_app:app"]
        self.flask = stack.enter_context(serve(command, self._env, APPS))
        self.express = [stack.enter_context(self.start_express(client)) for client in clients]
        self.apps = [self.flask, *self.express]

    def start_express(self, client=None):
        env = {**self._env, "CLIENT": client or self._clients[0]}
        return serve(["node", "express_app.mjs"], env, APPS)

    def journal(self, stage, *ids):
        lines = (self._folder / "journal").read_text().split("\n")[:-1]
        entries = map(json.loads, lines)
        return [
            entry for entry in entries if entry["stage"] == stage and int(entry["order"]) in ids
        ]

    @contextlib.contextmanager
    def handler_will(self, action, payment_id):
        mark = self._folder / f"{action}-{payment_id}"
        mark.touch()
        try:
            yield
        finally:
            mark.unlink()


@pytest.fixture(scope="module", params=["redis", "postgres"])
def fleet(request, tmp_path_factory):
    service, clients = {
        "redis": (Redis, ["redis", "ioredis"]),
        "postgres": (Postgres, ["postgres"]),
    }[request.param]
    with service() as store, contextlib.ExitStack() as stack:
        yield Fleet(store, clients, tmp_path_factory.mktemp("fleet"), stack)


def test_200_payments_each_sent_four_times_at_once_run_once(fleet):
    def send_copies(payment_id):
        express = fleet.express[payment_id % len(fleet.express)]
        copies = list(itertools.product([fleet.flask, express], ["2022-09-01", "2025-01-01"]))
        return at_once(4, lambda i: deliver(copies[i][0], payment_id, version=copies[i][1]))

    ids = list(itertools.islice(payment_ids, 200))
    with ThreadPoolExecutor(4) as senders:
        statuses = Counter(itertools.chain.from_iterable(senders.map(send_copies, ids)))

    assert statuses == {200: 800}
    for stage in ["started", "finished"]:
        assert sorted(int(run["order"]) for run in fleet.journal(stage, *ids)) == ids


def test_a_handler_that_raises_runs_again_on_the_retry(fleet):
    for first, second in itertools.product(fleet.apps, repeat=2):
        payment_id = next(payment_ids)
        with fleet.handler_will("fail", payment_id):
            assert deliver(first, payment_id) == 500
        assert not fleet.journal("finished", payment_id)
        assert deliver(second, payment_id) == 200
        assert len(fleet.journal("finished", payment_id)) == 1


@pytest.mark.parametrize("victim", ["flask", "express"])
def test_a_killed_workers_event_runs_after_the_lease(fleet, victim):
    payment_id = next(payment_ids)
    is_flask = victim == "flask"
    doomed = contextlib.nullcontext(fleet.flask) if is_flask else fleet.start_express()
    with doomed as app, ThreadPoolExecutor() as sender, fleet.handler_will("hold", payment_id):
        sent_at = time.time()
        reply = sender.submit(deliver, app, payment_id, SHORT_LEASE)
        [run] = wait_until(lambda: fleet.journal("started", payment_id), "the handler to start")
        os.kill(run["pid"], signal.SIGKILL)
        with pytest.raises(ConnectionError):
            reply.result()

    retry(fleet.express[0] if is_flask else fleet.flask, payment_id, SHORT_LEASE)
    _, second_run = fleet.journal("started", payment_id)
    assert second_run["at"] > sent_at + SHORT_LEASE - 0.01
    assert len(fleet.journal("finished", payment_id)) == 1


def test_an_outage_gives_503_and_forgets_nothing(fleet):
    handled = next(payment_ids)
    assert [deliver(app, handled) for app in fleet.apps] == [200] * len(fleet.apps)
    refused = [next(payment_ids) for _ in fleet.apps]

    fleet.store.stop()
    try:
        statuses = at_once(len(refused), lambda i: deliver(fleet.apps[i], refused[i]))
    finally:
        fleet.store.start()
    assert statuses == [503] * len(refused)
    assert not fleet.journal("started", *refused)

    # The lease is ten minutes, so a queued claim that landed on reconnection would block these.
    for app, payment_id in zip(fleet.apps, refused, strict=True):
        retry(app, payment_id)
        retry(app, handled)
    for payment_id in [handled, *refused]:
        assert len(fleet.journal("finished", payment_id)) == 1


def test_no_event_is_answered_200_without_running_across_a_restart(fleet):
    has_restarted = threading.Event()
    accepted, refusals = [], Counter()

    def send(app):
        while not has_restarted.is_set():
            payment_id = next(payment_ids)
            if (status := deliver(app, payment_id, SHORT_LEASE)) != 200:
                assert status == 503
                refusals[app] += 1
                retry(app, payment_id, SHORT_LEASE)
            assert fleet.journal("finished", payment_id)
            accepted.append(payment_id)

    with ThreadPoolExecutor(2 * len(fleet.apps)) as threads:
        senders = [threads.submit(send, app) for app in 2 * fleet.apps]
        try:
            wait_until(lambda: len(accepted) > 20, "traffic")
            fleet.store.stop()
            wait_until(lambda: len(refusals) == len(fleet.apps), "every app to refuse")
        finally:
            has_restarted.set()
            fleet.store.restart()
        for sender in senders:
            sender.result()
    for app in fleet.apps:
        retry(app, next(payment_ids))
