"""The shop behind every Python example: one order, and what each payment event does to it."""

import threading
from dataclasses import dataclass
from decimal import Decimal

from cashfree_webhooks.events import PaymentFailedEvent, PaymentSuccessEvent


@dataclass
class Order:
    amount: Decimal
    currency: str
    status: str = "pending"


# These two stand in for a database table and its row lock.
orders = {"order_1042": Order(Decimal("170.00"), "INR")}
lock = threading.Lock()


def payment_succeeded(event: PaymentSuccessEvent) -> None:
    paid_for = event.data.order
    with lock:
        order = find(paid_for.order_id)
        if order is None:
            return
        # The order's amount is the one to compare: an offer or a surcharge changes the payment's.
        if (paid_for.order_amount, paid_for.order_currency) != (order.amount, order.currency):
            log(f"{paid_for.order_id} not marked: wrong amount or currency")
        elif order.status == "paid":
            log(f"{paid_for.order_id} already paid")
        else:
            order.status = "paid"
            log(f"{paid_for.order_id} paid")


def payment_failed(event: PaymentFailedEvent) -> None:
    order_id = event.data.order.order_id
    with lock:
        order = find(order_id)
        if order is None:
            return
        # Events come in any order, so an earlier attempt's failure can follow the success.
        if order.status == "paid":
            log(f"{order_id} stays paid")
        else:
            order.status = "failed"
            log(f"{order_id} failed")


def find(order_id: str) -> Order | None:
    order = orders.get(order_id)
    if order is None:
        # Raising would make Cashfree retry, to no purpose. `!a` escapes control characters.
        log(f"unknown order {order_id!a}")
    return order


def log(line: str) -> None:
    print(line, flush=True)
