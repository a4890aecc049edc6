"""Async handlers where the server has no event loop, and plain ones where it has."""

import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import redis

from adapters.client import HANDLED, Client, new_id
from support import ROOT
from support.deliveries import SECRET, payment
from support.processes import serve, wait_until
from support.stores import at_once

APPS = ROOT / "tests/python/adapters/apps"
GUNICORN = [sys.executable, "-m", "gunicorn", "--bind=127.0.0.1:{port}", "--no-control-socket"]
WORKERS = {
    "sync": [],
    "threads": ["--threads=4"],
    "gevent": ["--worker-class=gevent"],
    "preload": ["--preload", "--workers=2"],
}


class KeepAlive(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_GET(self):
        self.send_response(200)
        self.send_header("content-length", "0")
        self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module", params=WORKERS)
def server(request, redis_url):
    with ThreadingHTTPServer(("127.0.0.1", 0), KeepAlive) as warehouse:
        threading.Thread(target=warehouse.serve_forever, args=[0.02], daemon=True).start()
        env = {"CASHFREE_WEBHOOK_SECRET": SECRET, "REDIS_URL": redis_url}
        env["WAREHOUSE_URL"] = f"http://127.0.0.1:{warehouse.server_port}"
        with serve([*GUNICORN, *WORKERS[request.param], "async_handlers_app:app"], env, APPS) as it:
            yield it
        warehouse.shutdown()


@pytest.mark.parametrize("route", ["flask", "lambda"])
def test_async_clients_and_tasks_outlive_a_delivery(server, route, redis_url):
    ids = [new_id() for _ in range(9)]

    def post(index):
        return Client(server).post(route, payment(ids[index]))

    assert [*map(post, range(4, 9)), *at_once(4, post)] == [HANDLED] * 9
    with redis.from_url(redis_url) as counters:
        assert counters.mget(ids) == [b"1"] * 9
        tasks = [f"task {payment_id}" for payment_id in ids]
        wait_until(lambda: counters.mget(tasks) == [b"1"] * 9, "the handlers' tasks", 30)


def test_sixty_plain_handlers_run_at_once_under_fastapi():
    command = [sys.executable, "-m", "uvicorn", "--port={port}", "busy_app:app"]
    with serve(command, {"CASHFREE_WEBHOOK_SECRET": SECRET}, APPS) as server:
        replies = at_once(60, lambda _: Client(server).post("webhook", payment(new_id())))
    assert replies == [HANDLED] * 60
