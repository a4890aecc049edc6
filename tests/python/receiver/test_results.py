"""What a handler returns can be work that is not done yet, or that never began."""

import asyncio
import contextlib
import functools
import itertools
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.pool import ThreadPool

import pytest
from celery import Celery

from cashfree_webhooks import Receiver
from support.deliveries import SECRET, payment, signed_headers


def in_a_thread(work):
    (thread := threading.Thread(target=work)).start()
    return thread


def in_a_pool(work):
    pool = ThreadPool(1)
    result = pool.apply_async(work)
    pool.close()
    return result


async def later(work):
    await asyncio.sleep(0)
    work()


def stepwise(work):
    yield work()


UNDER_WAY = {
    "future": lambda work: ThreadPoolExecutor().submit(work),
    "thread": in_a_thread,
    "pool": in_a_pool,
    "list of coroutines": lambda work: [None, later(work)],
    "coroutine in a future": lambda work: ThreadPoolExecutor().submit(later, work),
}
NOT_STARTED = {
    "generator": stepwise,
    "map": lambda work: map(work, [1]),
    "chain": lambda work: itertools.chain(stepwise(work)),
    "context manager": lambda work: contextlib.contextmanager(stepwise)(work),
    "function": lambda work: work,
    "partial": functools.partial,
    "tuple of generators": lambda work: (stepwise(work),),
    "Celery signature": lambda work: Celery().signature("ship"),
}


@pytest.fixture(params=["handle", "handle_async"])
def reply_to(request):
    def reply_to(handler):
        receiver = Receiver(SECRET)
        receiver.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event: handler())
        reply = getattr(receiver, request.param)(payment(), signed_headers(payment()))
        return (reply if request.param == "handle" else asyncio.run(reply)).body

    return reply_to


@pytest.mark.parametrize("kind", UNDER_WAY)
def test_work_under_way_ends_before_the_reply(reply_to, kind):
    done = []

    def work():
        time.sleep(0.05)
        done.append(True)

    assert (reply_to(lambda: UNDER_WAY[kind](work)), done) == ("handled", [True])


@pytest.mark.parametrize("kind", [kind for kind in UNDER_WAY if kind != "thread"])
def test_its_failure_is_the_handlers(reply_to, kind):
    assert reply_to(lambda: UNDER_WAY[kind](lambda: 1 / 0)) == "handler_failed"


@pytest.mark.parametrize("kind", NOT_STARTED)
def test_work_that_never_began_is_refused(reply_to, kind, caplog):
    assert reply_to(lambda: NOT_STARTED[kind](lambda *_: None)) == "misconfigured"
    assert "the handler" in caplog.text


@pytest.mark.parametrize("result", [1, "text", {"ok": True}, [1, 2], object(), iter([])], ids=type)
def test_any_other_result_is_ignored(reply_to, result):
    assert reply_to(lambda: result) == "handled"
