"""The Receivers of one worker, and their handler. README.md describes the steps."""

import asyncio
import contextlib
import functools
import inspect
import os
import signal
import threading
import time
from pathlib import Path

from cashfree_webhooks import Receiver, stores

SECRET = os.environ["CASHFREE_WEBHOOK_SECRET"]
plans = {}


def say(line):
    os.write(1, f"{line}\n".encode())


def refuse(key):
    raise ConnectionError("no queue")


DEFERS = {"announce": lambda key: say(f"queued {key}"), "raise": refuse}


async def settled(result):
    return await result if inspect.isawaitable(result) else result


class Shop:
    def __init__(self, client):
        self._client = client
        self._receiver = functools.cache(self._new_receiver)
        self._lock = threading.Lock()

    def receiver(self, options):
        with self._lock:
            return self._receiver(**options)

    def _new_receiver(self, store, secret=SECRET, unknown=False, **options):
        names = options.keys() & {"namespace", "timeout", "retention"}
        settings = {name: options.pop(name) for name in names}
        if options.get("defer") in DEFERS:
            options["defer"] = DEFERS[options["defer"]]
        given = self._client.given
        if store == "DjangoStore":
            given = "default"
            del settings["timeout"]
        kept = getattr(stores, store)(given, **settings)
        receiver = Receiver(secret, store=kept, **options)
        handler = self._handle_async if self._client.is_async else self._handle
        receiver.on("PAYMENT_SUCCESS_WEBHOOK")(handler)
        receiver.on("SETTLEMENT_FAILED")(lambda event: say("ran settlement"))
        if unknown:
            receiver.on("UNKNOWN")(lambda event: say("ran unknown"))
        receiver.on_error(lambda error, event: say(f"hook {type(error).__name__}: {error}"))
        return receiver, kept

    def _handle(self, event, tx=None):
        # With a plain client nothing in it waits for a loop, so it ends at the first call.
        with contextlib.suppress(StopIteration):
            self._handle_async(event, tx).send(None)

    async def _handle_async(self, event, tx=None):
        order = event.data.order.order_id
        say(f"ran {order}")
        for step in plans.get(order, ["write"]):
            await self._take(step, order, tx)

    async def _take(self, step, order, tx):
        match step.split(" ", 1):
            case ["write"] if tx is None:
                say(f"wrote {order}")
            case ["write"]:
                await settled(self._client.insert(tx, "credits", order))
            case ["insert", id]:
                await settled(self._client.insert(tx, "locks", id))
            case ["sql", text]:
                await settled(self._client.sql(tx, text))
            case ["try", inner]:
                with contextlib.suppress(Exception):
                    await self._take(inner, order, tx)
            case ["pause"]:
                say(f"paused {order}")
                while Path(os.environ["GATES"], order).exists():
                    await settled((asyncio if self._client.is_async else time).sleep(0.01))
            case ["raise"]:
                raise RuntimeError("as planned")
            case ["die"]:
                os.killpg(0, signal.SIGKILL)
            case _:
                await settled(getattr(self._client, step)(tx))
