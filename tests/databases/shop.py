"""The Receivers of one worker, and their handler. README.md describes the steps."""

import asyncio
import contextlib
import contextvars
import functools
import inspect
import os
import signal
import threading
import time
from pathlib import Path

from ordering import open_orders

from cashfree_webhooks import NeedsReview, Receiver, stores
from cashfree_webhooks.reconcile import Reconciler

SECRET = os.environ["CASHFREE_WEBHOOK_SECRET"]
plans = {}


def say(line):
    os.write(1, f"{line}\n".encode())


def refuse(key):
    raise ConnectionError("no queue")


DEFERS = {"announce": lambda key: say(f"queued {key}"), "raise": refuse}


def tell(outcome):
    key = outcome.event.key if outcome.event else "-"
    say(f"outcome {outcome.via} {outcome.status} {outcome.code} {key} {outcome.seconds}")


def tell_and_fail(outcome):
    tell(outcome)
    raise RuntimeError(outcome.event and outcome.event.raw)


OUTCOME_HOOKS = {"tell": tell, "raise": tell_and_fail}


async def settled(result):
    return await result if inspect.isawaitable(result) else result


def run_plainly(coroutine):
    """With a plain client nothing in it waits for a loop, so it ends at the first call."""
    with contextlib.suppress(StopIteration):
        coroutine.send(None)


async def fail():
    raise RuntimeError("as planned")


class Shop:
    def __init__(self, client):
        self._client = client
        self._receiver = functools.cache(self._new_receiver)
        self._lock = threading.Lock()
        self._receivers = {}
        self.orders = {}
        self._kept = {}
        self._tasks = []

    def receiver(self, options):
        with self._lock:
            return self._receiver(**options)

    def _new_receiver(self, store, secret=SECRET, unknown=False, handlers="own", **options):
        orders = options.pop("orders", None)
        outcome_hook = OUTCOME_HOOKS.get(options.pop("outcomes", None))
        names = options.keys() & {"namespace", "timeout", "retention"}
        settings = {name: options.pop(name) for name in names}
        if options.get("defer") in DEFERS:
            options["defer"] = DEFERS[options["defer"]]
        given = self._client.given
        if store == "DjangoStore":
            given = "default"
            del settings["timeout"]
        self._client.before_store()
        kept = getattr(stores, store)(given, **settings, **self._client.options)
        receiver = Receiver(secret, store=kept, **options)
        self._client.after_store()
        handler = self._handle_async if self._client.is_async else self._handle
        if orders is not None:
            is_async = self._client.is_async
            self.orders[receiver] = open_orders(receiver, orders, plans, say, self._take, is_async)
        elif handlers == "own":
            receiver.on("PAYMENT_SUCCESS_WEBHOOK")(functools.partial(handler, receiver))
        if handlers == "own":
            receiver.on("SETTLEMENT_FAILED")(lambda event: say("ran settlement"))
        elif handlers == "any":
            receiver.on_any(lambda event: say(f"saw {event.key}"))
        if outcome_hook:
            receiver.on_outcome(outcome_hook)
        if unknown:
            receiver.on("UNKNOWN")(lambda event: say("ran unknown"))
        receiver.on_error(lambda error, event: say(f"hook {type(error).__name__}: {error}"))
        return receiver, kept

    def _handle(self, receiver, event, tx=None):
        run_plainly(self._handle_async(receiver, event, tx))

    async def _handle_async(self, receiver, event, tx=None):
        order = event.data.order.order_id
        self._receivers[order] = receiver
        say(f"ran {order}")
        for step in plans.get(order, ["write"]):
            await self._take(step, order, tx)

    async def _take_aside(self, steps, order, tx):
        try:
            for step in steps.split("; "):
                await self._take(step, order, tx)
        except Exception:
            say(f"left {order} failed")
        else:
            say(f"left {order} done")

    def _leave(self, steps, order, tx):
        if self._client.is_async:
            self._tasks.append(asyncio.create_task(self._take_aside(steps, order, tx)))
            return
        work = self._take_aside(steps, order, tx)
        threading.Thread(target=contextvars.copy_context().run, args=(run_plainly, work)).start()

    async def _take(self, step, order, tx):
        match step.split(" ", 1):
            case ["write"] if tx is None:
                say(f"wrote {order}")
            case ["write"]:
                await settled(self._client.insert(tx, "credits", order))
            case ["write", label]:
                await settled(self._client.insert(tx, "credits", f"{order}-{label}"))
            case ["leave", steps]:
                self._leave(steps, order, tx)
            case ["branch", steps] if self._client.is_async:
                await asyncio.gather(self._take_aside(steps, order, tx), fail())
            case ["branch", steps]:
                self._leave(steps, order, tx)
                await fail()
            case ["keep"]:
                self._kept[order] = await settled(self._client.keep(tx))
            case ["reuse", earlier]:
                for insert in self._kept.pop(earlier):
                    with contextlib.suppress(Exception):
                        await settled(insert(f"{earlier}-late"))
                        say(f"reused {earlier}")
            case ["confirm", url]:
                asker = Reconciler(self._receivers[order], "test-id", "test-secret", base_url=url)
                await settled(
                    (asker.confirm_async if self._client.is_async else asker.confirm)(order)
                )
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
                await fail()
            case ["raise", message]:
                raise ValueError(message)
            case ["review", reason]:
                raise NeedsReview(reason)
            case ["die"]:
                os.killpg(0, signal.SIGKILL)
            case _:
                await settled(getattr(self._client, step)(tx))
