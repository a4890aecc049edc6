"""examples/celery and examples/bullmq, on Redis, and the `inbox` command on their databases."""

import contextlib
import os
import signal
import subprocess
import sys
from urllib.request import Request, urlopen

import pytest

from databases import inspection
from databases.inspection import INBOX
from databases.workers import DUPLICATE, STORED, key_of
from support import ROOT, commands
from support.deliveries import payment, signed_headers
from support.processes import serve, wait_until
from support.services import Redis

CELERY = [sys.executable, "-m", "celery", "--app", "app.queue", "worker", "--concurrency=1"]
EXAMPLES = {
    "celery": ([sys.executable, "app.py"], CELERY, "script", "app:receiver"),
    "bullmq": (["node", "server.mjs"], ["node", "worker.mjs"], "native", "receiver.mjs:receiver"),
}
CUSTOMER = "asha@example.com"


def post(server, order):
    body = payment(order, order, payment_message=f"{CUSTOMER} \x1b[2J \u202e")
    with urlopen(Request(f"{server.url}/webhook", body, signed_headers(body)), timeout=30) as reply:
        return reply.status, reply.read().decode()


@contextlib.contextmanager
def running(command, **options):
    process = subprocess.Popen(command, start_new_session=True, **options)
    try:
        yield
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_queue_runs_each_key_and_drain_recovers_one_that_missed_it(name, tmp_path):
    start_server, start_worker, form, app = EXAMPLES[name]
    database = inspection.sqlite(tmp_path / "shop.db")

    def credited():
        return sorted(row["order_id"] for row in database.rows("credits"))

    with Redis() as redis:
        variables = {"REDIS_URL": redis.url, "SHOP_DATABASE": str(tmp_path / "shop.db")}
        place = {"cwd": ROOT / "examples" / name, "env": commands.environment(variables)}

        def inbox(*arguments):
            command = [*commands.COMMANDS[form], "inbox", app, *arguments]
            return subprocess.check_output(command, text=True, timeout=120, **place)

        with serve(start_server, **place) as server, running(start_worker, **place):
            redis.stop()
            assert post(server, "missed") == STORED
            assert "left to inbox.drain" in server.output()
            redis.start()

            def is_run_once_sent():
                assert post(server, "queued") in (STORED, DUPLICATE)
                return "queued" in credited()

            wait_until(is_run_once_sent, "the queue to run a key")
            assert post(server, "queued") == DUPLICATE
            assert credited() == ["queued"]

        listed, shown = inbox("list"), inbox("show", key_of("missed"))
        assert key_of("missed") in listed
        assert CUSTOMER not in listed + inbox("summary")
        assert CUSTOMER in shown
        assert not {"\x1b", "\u202e"} & set(shown)
        inbox("drain")
    assert credited() == ["missed", "queued"]
    assert database.rows(INBOX) == []
