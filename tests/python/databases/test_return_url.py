"""A webhook and the return URL, across processes."""

import time
from datetime import datetime, timedelta, timezone

import pytest

from cashfree_webhooks.testing import FakeApi
from databases.clients import PAIRS, each
from databases.inspection import MARKS, epoch_seconds
from databases.workers import DUPLICATE, HANDLER_FAILED, key_of, new_order
from support.processes import wait_until

CLIENTS = [
    *PAIRS["sqlite"],
    *PAIRS["postgres"],
    *PAIRS["mongo"],
    *each("js", "d1", "d1"),
    *each("py", "psycopg", "postgres", store="PostgresStore"),
    *each("js", "pg", "postgres", store="PostgresStore"),
]


@pytest.fixture(scope="module")
def api():
    with FakeApi() as fake:
        yield fake


def paid_order(api, age=0):
    order = new_order()
    began = datetime.now(timezone.utc) - timedelta(seconds=age)
    api.add_payment(
        order, "SUCCESS", {"payment.cf_payment_id": order, "payment.payment_time": began}
    )
    return order


def test_a_webhook_and_six_returns_at_once_run_the_handler_once(shop, api):
    shop.start()
    order, plan = paid_order(api), ("write", "pause")
    with shop.holding(order):
        returns = [
            shop.meanwhile(w.confirm, order, api, *plan) for w in [shop.first, shop.second] * 3
        ]
        webhook = shop.meanwhile(shop.second.deliver, order, *plan)
        wait_until(lambda: shop.count(f"paused {order}") or webhook.done(), "a copy to pause")
        for worker in shop.workers:
            worker.wait_for(f"received {order}")
    outcomes = sorted([webhook.result()[1], *(one.result() for one in returns)])
    if shop.client.server == "d1":
        # A Worker without Node's APIs cannot tell these returns from a call inside the handler.
        outcomes = sorted(one.replace("in_progress", "duplicate") for one in outcomes)
    assert (outcomes, shop.credits(order)) == (["duplicate"] * 6 + ["handled"], 1)
    assert shop.runs(order) == 1 or shop.client.server == "d1"


def test_the_return_url_clears_a_failed_webhooks_entry(shop, api):
    order = paid_order(api)
    with shop.using(inbox=True):
        assert shop.first.deliver(order, "raise") == HANDLER_FAILED
        assert list(shop.stored()) == [key_of(order)]
        assert shop.second.confirm(order, api) == "handled"
        assert (shop.stored(), shop.first.deliver(order)) == ({}, DUPLICATE)
    assert shop.credits(order) == 1


def test_reopening_it_runs_nothing_even_once_the_mark_is_gone(shop, api):
    order = paid_order(api, age=100)
    assert [shop.first.confirm(order, api) for _ in range(2)] == ["handled", "duplicate"]
    (mark,) = (row for row in shop.database.rows(MARKS) if row["event_id"] == key_of(order))
    assert epoch_seconds(mark["expires_at"]) > time.time() + 7 * 86_400

    # As a week later: the mark is gone, and the payment is older than the retention.
    shop.first.call("clear")
    assert shop.second.confirm(order, api, retention=99) == "too_old"
    assert (shop.runs(order), shop.credits(order)) == (1, 1)
