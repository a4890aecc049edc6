"""Copies of one event at once, in threads and in tasks, and cancellation at each point."""

import asyncio
import contextvars
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest

from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import MemoryStore
from support.deliveries import SECRET, payment, signed_headers

DEADLINE = 60


def delivery(payment_id="71"):
    return payment(payment_id), signed_headers(payment(payment_id))


def copies():
    """Four of each payment, in two versions."""
    return [delivery(spell(number)) for number in range(1, 51) for spell in (str, int, str, int)]


def flaky(receiver):
    """A handler that fails its first run for every fifth payment."""
    runs = Counter()

    @receiver.on_any
    def handler(event):
        number = int(event.data.payment.cf_payment_id)
        runs[number] += 1
        time.sleep(0.005)
        if number % 5 == 0 and runs[number] == 1:
            raise OSError

    return runs


def check(replies, runs):
    assert runs == {number: 2 if number % 5 == 0 else 1 for number in range(1, 51)}
    bodies = Counter(reply.body for reply in replies)
    assert bodies == {"handled": 50, "handler_failed": 10, "duplicate": 140}


def test_threads_handle_each_event_once():
    receiver = Receiver(SECRET)
    runs = flaky(receiver)
    with ThreadPoolExecutor(16) as pool:
        check(list(pool.map(lambda copy: receiver.handle(*copy), copies())), runs)


def test_tasks_handle_each_event_once():
    receiver = Receiver(SECRET)
    runs = flaky(receiver)

    async def main():
        slots = asyncio.Semaphore(16)

        async def handle(copy):
            async with slots:
                return await receiver.handle_async(*copy)

        return await asyncio.gather(*map(handle, copies()))

    check(asyncio.run(main()), runs)


def test_a_copy_is_never_answered_200_while_the_handler_runs():
    receiver, started, finish = Receiver(SECRET), threading.Event(), threading.Event()
    receiver.on_any(lambda event: (started.set(), finish.wait(DEADLINE)))
    with ThreadPoolExecutor(1) as pool:
        first = pool.submit(receiver.handle, *delivery())
        assert started.wait(DEADLINE)
        second = receiver.handle(*delivery())
        finish.set()
    assert (first.result().status, second.status, second.body) == (200, 503, "in_progress")


def test_sync_code_leaves_the_loop_and_keeps_the_context():
    seen, request_id = [], contextvars.ContextVar("request_id")

    def note(*arguments):
        seen.append((threading.current_thread() is threading.main_thread(), request_id.get()))
        return "claimed"

    async def on_the_loop(event):
        note()

    store = MemoryStore()
    store.claim = store.complete = note
    receiver = Receiver(SECRET, store=store)
    receiver.on_any(note)
    receiver.on_any(on_the_loop)
    request_id.set("r1")
    asyncio.run(receiver.handle_async(*delivery()))
    assert seen == [(False, "r1"), (False, "r1"), (True, "r1"), (False, "r1")]


class Pausing(MemoryStore):
    """Records each call, and holds the one named until `resume` is set."""

    def __init__(self, paused):
        super().__init__()
        self.paused, self.calls = paused, []
        self.reached, self.resume = threading.Event(), threading.Event()

    def note(self, name):
        if name == self.paused:
            self.reached.set()
            assert self.resume.wait(DEADLINE)
        self.calls.append(name)

    def claim(self, *arguments):
        self.note("claim")
        return super().claim(*arguments)

    def complete(self, *arguments):
        super().complete(*arguments)
        self.note("complete")

    def release(self, *arguments):
        super().release(*arguments)
        self.note("release")


async def cancel(receiver, store, times):
    """Cancels a delivery at the store's pause, and waits for all that it started."""
    task = asyncio.create_task(receiver.handle_async(*delivery()))
    assert await asyncio.to_thread(store.reached.wait, DEADLINE)
    for _ in range(times):
        task.cancel()
        await asyncio.sleep(0.01)
    store.resume.set()
    with pytest.raises(asyncio.CancelledError):
        await asyncio.wait_for(task, DEADLINE)
    if others := asyncio.all_tasks() - {asyncio.current_task()}:
        await asyncio.wait(others, timeout=DEADLINE)


@pytest.mark.parametrize("times", [1, 3])
@pytest.mark.parametrize(
    ("paused", "calls", "retry"),
    [
        ("claim", ["claim", "release"], "handled"),
        ("first", ["claim", "first", "release"], "handled"),
        ("last", ["claim", "first", "last", "complete"], "duplicate"),
        ("complete", ["claim", "first", "last", "complete"], "duplicate"),
    ],
)
def test_cancelling_a_thread_settles_the_claim_once_it_ends(paused, calls, retry, times):
    store = Pausing(paused)
    receiver = Receiver(SECRET, store=store)
    receiver.on_any(lambda event: store.note("first"))
    receiver.on_any(lambda event: store.note("last"))
    asyncio.run(cancel(receiver, store, times))
    assert store.calls == calls
    assert receiver.handle(*delivery()).body == retry


@pytest.mark.parametrize("times", [1, 3])
def test_cancelling_an_async_handler_releases_the_claim(times):
    store = Pausing(None)
    receiver = Receiver(SECRET, store=store)

    @receiver.on_any
    async def hang(event):
        store.reached.set()
        await asyncio.Future()

    asyncio.run(cancel(receiver, store, times))
    assert store.calls == ["claim", "release"]


def test_cancelling_a_waiting_copy_releases_nothing():
    store = Pausing("claim")
    MemoryStore.claim(store, "payments:PAYMENT_SUCCESS_WEBHOOK:71:SUCCESS", "another", DEADLINE)
    receiver = Receiver(SECRET, store=store)
    receiver.on_any(lambda event: store.note("handler"))
    asyncio.run(cancel(receiver, store, 1))
    assert store.calls == ["claim"]
