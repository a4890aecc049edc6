"""Sends one order's payment to a Receiver in this process."""

from cashfree_webhooks.reconcile import Reconciler
from support.deliveries import payment, signed_headers

PAID = "PAYMENT_SUCCESS_WEBHOOK"


def request(order):
    body = payment(order, order)
    return body, signed_headers(body)


def deliver(receiver, order="order_1"):
    return receiver.handle(*request(order)).body


async def deliver_async(receiver, order="order_1"):
    return (await receiver.handle_async(*request(order))).body


def key_of(order):
    return f"payments:{PAID}:{order}:SUCCESS"


def knowing_of(order, receiver, api):
    """A Reconciler whose API has that same payment."""
    api.add_payment(order, "SUCCESS", {"payment.cf_payment_id": order})
    return Reconciler(receiver, "test-id", "test-secret", base_url=api.base_url)


def failing(times):
    """A function that raises at its first calls."""
    left = list(range(times))

    def call():
        if left:
            left.pop()
            raise ConnectionError("the courier is down")

    return call
