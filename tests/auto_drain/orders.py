"""What the Python apps share."""

import logging
import os
import signal
from pathlib import Path

from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore

URL = os.environ["DATABASE_URL"]
TABLES = ("locks", "credits")

logging.basicConfig()


def receivers(client, handler):
    made = {}
    for name in "main", "late", "deferred":
        made[name] = Receiver(
            os.environ["CASHFREE_WEBHOOK_SECRET"],
            store=TransactionalStore(client, namespace=name),
            inbox=True,
            defer=name == "deferred",
            auto_drain=True,
        )
        made[name].on("PAYMENT_SUCCESS_WEBHOOK")(handler)
    return made


def seconds_to_sleep(order):
    """Also tells of the order, and kills the process for the one that asks for that."""
    print(f"ran {order}", flush=True)
    fuse = Path(os.environ["FUSE"])
    if order == "killer" and fuse.exists():
        fuse.unlink()
        os.kill(os.getpid(), signal.SIGKILL)
    return 600 if order == "slow" else 0
