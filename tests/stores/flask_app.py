"""The Python half of test_fleet.py. express_app.mjs does the same."""

import json
import os
import time
from pathlib import Path

import redis
from flask import Flask
from psycopg_pool import ConnectionPool

from cashfree_webhooks import Receiver
from cashfree_webhooks.flask import view
from cashfree_webhooks.stores import PostgresStore, RedisStore

URL, FOLDER = os.environ["STORE_URL"], Path(os.environ["FOLDER"])


def note(stage, order):
    line = {"stage": stage, "order": order, "app": "flask", "pid": os.getpid(), "at": time.time()}
    with (FOLDER / "journal").open("a") as journal:
        journal.write(json.dumps(line) + "\n")


def paid(event):
    order = event.data.order.order_id
    note("started", order)
    time.sleep(0.02)  # Long enough for the copies to overlap.
    while (FOLDER / f"hold-{order}").exists():
        time.sleep(0.02)
    if (FOLDER / f"fail-{order}").exists():
        raise RuntimeError("the handler failed")
    note("finished", order)


if URL.startswith("redis"):
    store = RedisStore(redis.Redis.from_url(URL))
else:
    store = PostgresStore(ConnectionPool(URL, open=True, reconnect_timeout=5))

app = Flask(__name__)
for lease in [2, 600]:
    receiver = Receiver(os.environ["CASHFREE_WEBHOOK_SECRET"], store=store, lease=lease)
    receiver.on("PAYMENT_SUCCESS_WEBHOOK")(paid)
    app.add_url_rule(f"/lease/{lease}", str(lease), view(receiver), methods=["POST"])
