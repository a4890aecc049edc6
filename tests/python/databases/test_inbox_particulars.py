"""The inbox under two languages at once, on a full disk, and on a locked one."""

import os
import resource
from base64 import b64encode
from dataclasses import replace

import pytest

from databases.clients import PAIRS, Client
from databases.workers import STORE_FAILED, STORED, key_of, new_order
from support.deliveries import payment


@pytest.mark.parametrize("dialect", PAIRS)
def test_python_and_javascript_drain_one_backlog_while_they_are_killed(lab, dialect):
    orders = [new_order() for _ in range(120)]
    with lab.shop(*PAIRS[dialect]) as shop, shop.watched(), shop.using(inbox=True, defer=True):
        shop.start()
        for order, worker in zip(orders, shop.workers * 60, strict=True):
            assert worker.deliver(order) == STORED
        for worker in shop.workers:
            pages = [worker.entries(page) for page in (1, 2, 3)]
            assert list(map(len, pages)) == [100, 20, 0]
            assert {entry["key"] for page in pages for entry in page} == set(map(key_of, orders))
            assert worker.call("summary")[:2] == [120, 0]
        assert [worker.drain(limit=2) for worker in shop.workers] == [(2, 0)] * 2

        def drain_until_killed(worker, plans):
            """Its other drains die with it, wherever they have got to."""
            with worker.dying():
                drains = [shop.meanwhile(worker.drain, plans) for _ in range(3)]
                for drain in drains:
                    drain.exception()
                drains[0].result()

        with lab.short_transactions(shop.client):
            for fatal, plan in (orders[30:], ["write", "die"]), (orders[70:], ["die"]):
                shop.start()
                plans = dict.fromkeys(fatal, plan)
                for end in [shop.meanwhile(drain_until_killed, w, plans) for w in shop.workers]:
                    end.result()
        assert shop.stored()

        shop.start()
        shop.let_pass(3600)
        drains = [shop.meanwhile(worker.drain) for worker in shop.workers * 2]
        assert [drain.result()[1] for drain in drains] == [0] * 4
        assert shop.all_credits() == dict.fromkeys(orders, 1)
        assert shop.stored() == {}


@pytest.mark.parametrize(
    "client",
    [
        Client("py", "path", "sqlite"),
        Client("js", "better-sqlite3", "sqlite", "SQLiteStore"),
        Client("py", "psycopg", "small-postgres", "PostgresStore"),
        Client("js", "pg", "small-postgres"),
    ],
    ids=str,
)
def test_a_full_disk_gives_503_and_never_stored(lab, client):
    with lab.shop(client) as shop, shop.watched(), shop.using(inbox=True):
        if client.server == "sqlite":
            resource.prlimit(shop.first.start().process.pid, resource.RLIMIT_FSIZE, (2 << 20,) * 2)

        def deliver(order, defer):
            noise = b64encode(os.urandom(300_000)).decode()
            body = payment(order, order, payment_message=noise)
            return shop.first.deliver(order, body=body, defer=defer)

        replies = {order: deliver(order, True) for order in (new_order() for _ in range(6))}
        assert set(replies.values()) == {STORED, STORE_FAILED}
        order = new_order()
        assert (deliver(order, False), shop.runs(order)) == (STORE_FAILED, 0)
        assert set(shop.stored()) == {key_of(o) for o, reply in replies.items() if reply == STORED}


@pytest.mark.parametrize(
    ("store", "reply"), [("TransactionalStore", STORE_FAILED), ("SQLiteStore", STORED)]
)
@pytest.mark.parametrize("client", PAIRS["sqlite"], ids=str)
def test_on_sqlite_only_a_lease_store_saves_events_during_a_slow_handler(lab, client, store, reply):
    slow, other = new_order(), new_order()
    options = {"inbox": True, "defer": True, "timeout": 1}
    with lab.shop(replace(client, store=store)) as shop, shop.watched(), shop.using(**options):
        assert shop.first.deliver(slow) == STORED
        with shop.holding(slow):
            drain = shop.meanwhile(shop.first.drain, {slow: ["pause"]}, limit=1, timeout=60)
            shop.first.wait_for(f"paused {slow}")
            assert shop.second.deliver(other) == reply
        assert drain.result() == (1, 0)
