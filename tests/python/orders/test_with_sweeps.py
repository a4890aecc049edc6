"""An order's webhooks and the two sweeps, in every order, with any of the webhooks lost."""

from datetime import datetime, timedelta, timezone
from itertools import count, permutations

import pytest

from cashfree_webhooks import Receiver
from cashfree_webhooks.orders import Orders
from cashfree_webhooks.reconcile import Reconciler
from cashfree_webhooks.stores import TransactionalStore
from cashfree_webhooks.testing import FakeApi
from support.deliveries import SECRET, signed_headers

ORDER = "order_7"
SWEEPS = ["sweep", "sweep_refunds"]


@pytest.fixture
def api():
    with FakeApi() as fake:
        yield fake


def paid(api, minutes_ago):
    began = datetime.now(timezone.utc) - timedelta(minutes=minutes_ago)
    return api.add_payment(ORDER, overrides={"payment.payment_time": began})


def endings(api, folder, webhooks):
    """For each mix: the state, the total refunded, the calls made, and the entries' reasons."""
    namespaces = count()
    steps = [*webhooks, *SWEEPS]
    for length in range(len(SWEEPS), len(steps) + 1):
        for mix in permutations(steps, length):
            if set(SWEEPS) <= set(mix):
                store = TransactionalStore(folder / "shop.db", namespace=str(next(namespaces)))
                yield mix, play(api, store, [webhooks.get(step, step) for step in mix])


def play(api, store, steps):
    receiver, calls = Receiver(SECRET, store=store, inbox=True), []
    orders = Orders(receiver, price=lambda order: 170)
    orders.on_paid(lambda order: calls.append("paid"))
    orders.on_refund(lambda order: calls.append(str(order.refund.amount)))
    reconciler = Reconciler(receiver, api.client_id, api.client_secret, base_url=api.base_url)
    for step in steps:
        if step in SWEEPS:
            assert getattr(reconciler, step)([ORDER])[0].error is None
        else:
            assert receiver.handle(step, signed_headers(step)).status == 200
    order, reasons = orders.get(ORDER), [entry.reason for entry in receiver.inbox.entries()]
    return order.state, str(order.refunded), sorted(calls), reasons


@pytest.mark.parametrize("minutes_ago", [0, 60])
def test_a_payment_and_a_part_refund_end_in_one_state(api, tmp_path, minutes_ago):
    webhooks = {
        "payment": paid(api, minutes_ago),
        "refund": api.add_refund(ORDER, overrides={"refund.refund_amount": 20}),
    }
    seen = [ending for _, ending in endings(api, tmp_path, webhooks)]
    assert seen == [("paid", "20.00", ["20.00", "paid"], [])] * 38


def test_a_full_refund_leaves_nothing_fulfilled(api, tmp_path):
    webhooks = {"payment": paid(api, 60), "refund": api.add_refund(ORDER)}
    for mix, ending in endings(api, tmp_path, webhooks):
        if next(step for step in mix if step != "sweep") == "payment":
            assert ending == ("refunded", "170.00", ["170.00", "paid"], []), mix
        else:
            assert ending == ("unpaid", "0.00", [], []), mix


def test_a_second_payment_and_its_reversal_end_in_one_fulfilment(api, tmp_path):
    webhooks = {"first": paid(api, 61), "second": paid(api, 60)}
    webhooks["reversal"] = api.add_refund(ORDER, auto=True)
    for mix, ending in endings(api, tmp_path, webhooks):
        if mix[0] == "second" and mix[1] in ("reversal", "sweep_refunds"):
            # All that was known had gone back, so the good payment is one for a person.
            assert ending == ("refunded", "170.00", ["170.00", "paid"], ["paid_again"]), mix
        else:
            assert ending == ("paid", "0.00", ["paid"], []), mix
