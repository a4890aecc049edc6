"""Each server restarts once, under all of its clients at the same time."""

import contextlib
import threading
import time

import pytest

from databases.clients import TRANSACTIONAL
from databases.workers import DUPLICATE, HANDLED, STORE_FAILED, STORED, key_of, new_order
from support.processes import wait_until
from support.stores import at_once

# SQLite and D1 have no server of their own: the kills in test_transactions.py stop them too.
DIALECTS = ["postgres", "mysql", "mongo"]
DEFERRED = {"namespace": "deferred", "inbox": True, "defer": True, "timeout": 1}


class Stream:
    """New orders, one after another, and the reply to each."""

    def __init__(self, shop):
        self.replies = {}
        self._is_over = threading.Event()
        self._sending = shop.meanwhile(self._send, shop.first)

    def _send(self, worker):
        while not self._is_over.is_set():
            order = new_order()
            self.replies[order] = worker.deliver(order, timeout=1)
            time.sleep(0.2)

    def wait_for_successes(self):
        def successes():
            return list(self.replies.values()).count(HANDLED)

        wanted = successes() + 3
        wait_until(lambda: successes() >= wanted or self._sending.done(), "three more successes")

    def end(self):
        self._is_over.set()
        self._sending.result()


@pytest.mark.parametrize("dialect", DIALECTS)
def test_a_restart_in_a_stream_loses_and_doubles_nothing(lab, dialect):
    clients = [client for client in TRANSACTIONAL if client.dialect == dialect]
    kept, caught, refused = new_order(), new_order(), new_order()
    with contextlib.ExitStack() as stack:
        shops = [stack.enter_context(lab.shop(client)) for client in clients]
        streams = [Stream(stack.enter_context(shop.watched())) for shop in shops]
        for stream in streams:
            stack.callback(stream.end)
            stream.wait_for_successes()
        for shop in shops:
            assert shop.first.retry(kept, **DEFERRED) == STORED

        with shops[0].holding(caught):
            halfway = [shop.pause(shop.first, caught, "write", "pause") for shop in shops]
            lab.server(dialect).stop()
            try:
                replies = at_once(len(shops), lambda n: shops[n].first.deliver(refused, **DEFERRED))
            finally:
                lab.server(dialect).start()
        assert dict(zip(clients, replies, strict=True)) == dict.fromkeys(clients, STORE_FAILED)

        for shop, stream, reply in zip(shops, streams, halfway, strict=True):
            stream.wait_for_successes()
            stream.end()
            assert_resend_settles(shop, {**stream.replies, caught: reply.result()})
            assert [entry["key"] for entry in shop.first.entries(**DEFERRED)] == [key_of(kept)]
            assert (shop.first.drain(**DEFERRED), shop.credits(kept)) == ((1, 0), 1)


def assert_resend_settles(shop, replies):
    credits = shop.all_credits()
    for order, reply in replies.items():
        assert reply == HANDLED or reply[0] in (500, 503), shop.client
        if reply == HANDLED:
            assert credits[order] == 1, shop.client
        resent = shop.first.retry(order)
        assert resent == DUPLICATE or reply != HANDLED, shop.client
    assert shop.all_credits() == dict.fromkeys(replies, 1), shop.client
