"""A reconciler on a real store with an inbox."""

import pytest

from cashfree_webhooks import NeedsReview, Receiver
from cashfree_webhooks.reconcile import Reconciler
from cashfree_webhooks.stores import TransactionalStore
from reconcile.recoveries import pay_earlier
from reconcile.shops import CLIENT_SECRET, REBUILT
from support.deliveries import SECRET, signed_headers


class Shop:
    def __init__(self, api, path):
        self.ran, self.error = [], None
        self.receiver = Receiver(SECRET, store=TransactionalStore(path), inbox=True)
        for event_type in REBUILT:
            self.receiver.on(event_type)(self.handle)
        self.reconciler = Reconciler(self.receiver, "test-id", CLIENT_SECRET, base_url=api.base_url)

    def handle(self, event):
        if self.error:
            raise self.error
        self.ran.append(event.type)


@pytest.fixture
def shop(api, tmp_path):
    return Shop(api, tmp_path / "shop.db")


@pytest.mark.parametrize(
    ("error", "outcome"), [(OSError(), "handler_failed"), (NeedsReview("stock"), "needs_review")]
)
def test_each_event_that_does_not_finish_leaves_an_entry_that_runs_once(shop, api, error, outcome):
    bodies = [
        pay_earlier(api, "o1"),
        api.add_refund("o1", overrides={"refund.refund_amount": "20"}),
        api.add_charge("s1"),
    ]
    shop.error = error
    results = [shop.reconciler.confirm("o1"), *shop.reconciler.confirm_subscription("s1")]
    assert [(result.paid, result.outcome) for result in results] == [(True, outcome)] * 2

    shop.error = None
    entries = shop.receiver.inbox.entries()
    assert [entry.event.delivery.origin for entry in entries] == ["api"] * 3
    for entry in entries:
        shop.receiver.inbox.run(entry.key)
    replies = [shop.receiver.handle(body, signed_headers(body)).body for body in bodies]
    assert (replies, len(shop.ran), shop.receiver.inbox.entries()) == (["duplicate"] * 3, 3, [])


def test_a_payment_whose_webhook_ran_costs_no_call_for_refunds(shop, api):
    body = pay_earlier(api, "o1")
    shop.receiver.handle(body, signed_headers(body))
    assert shop.reconciler.confirm("o1").outcome == "duplicate"
    assert api.requests == ["/pg/orders/o1/payments", "/pg/orders/o1"]


def test_looking_for_a_mark_leaves_none(shop, api):
    body = pay_earlier(api, "o1")
    api.add_refund("o1", "PENDING", {"refund.cf_refund_id": "81"})
    assert shop.reconciler.confirm("o1").outcome == "refunded"
    api.add_refund("o1", "CANCELLED", {"refund.cf_refund_id": "81"})
    assert shop.reconciler.confirm("o1").outcome == "handled"
    assert shop.ran == ["PAYMENT_SUCCESS_WEBHOOK", "REFUND_STATUS_WEBHOOK"]
    assert shop.receiver.handle(body, signed_headers(body)).body == "duplicate"
