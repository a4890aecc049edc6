"""Under `gunicorn --preload`, a store opens its own connections or says why it cannot."""

import re
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from adapters.client import HANDLED, NOT_RAW, Client, new_id
from support import ROOT
from support.deliveries import SECRET, payment
from support.processes import serve

GUNICORN = ["gunicorn", "--bind=127.0.0.1:{port}", "--preload", "-w4", "--no-control-socket"]


@pytest.mark.parametrize(
    ("store", "client", "fix"),
    [
        ("PostgresStore", "used_pool", "open=False"),
        ("TransactionalStore", "used_pool", "open=False"),
        ("PostgresStore", "bare_connection", "post_fork"),
        ("SQLiteStore", "sqlite_connection", "the file's path"),
        ("PostgresStore", "closed_pool", None),
        ("TransactionalStore", "sessions", None),
        ("TransactionalStore", "path", None),
        ("DjangoStore", "django_alias", None),
        ("RedisStore", "redis_client", None),
    ],
)
def test_no_connection_crosses_the_fork(store, client, fix, request, tmp_path):
    if client in ("path", "sqlite_connection"):
        url = str(tmp_path / "shop.db")
    elif client == "redis_client":
        url = request.getfixturevalue("redis_url")
    else:
        url = request.getfixturevalue("postgres").new_database()
    env = {"CASHFREE_WEBHOOK_SECRET": SECRET, "STORE": store, "CLIENT": client, "STORE_URL": url}
    command = [sys.executable, "-m", *GUNICORN, "preloaded_app:app"]
    ids = [new_id() for _ in range(100)]
    with serve(command, env, ROOT / "tests/stores") as server, ThreadPoolExecutor(8) as threads:
        replies = set(threads.map(lambda one: Client(server).post("webhook", payment(one)), ids))
        output = server.output()
    ran = sorted(re.findall(r"^ran (\d+)$", output, re.MULTILINE))
    assert (replies, ran) == (({NOT_RAW}, []) if fix else ({HANDLED}, sorted(ids)))
    assert fix is None or fix in output
