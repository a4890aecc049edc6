"""Plays payments and refunds to a worker that has Orders."""

import base64
import json
import re

from support.deliveries import signed_headers

OPTIONS = {"inbox": True, "orders": ""}
PAID_AT = "2026-03-02T11:04:05+05:30"


def payment(order, number=1, cost=(170, "INR"), **fields):
    attempt = {
        "cf_payment_id": f"{order}-{number}",
        "payment_status": "SUCCESS",
        "payment_amount": 170,
        "payment_currency": "INR",
        "payment_time": PAID_AT,
    }
    cashfrees = {"order_id": order, "order_amount": cost[0], "order_currency": cost[1]}
    data = {"order": cashfrees, "payment": attempt | fields}
    return {"type": "PAYMENT_SUCCESS_WEBHOOK", "data": data}


def refund(order, number=1, of=1, amount=20, kind="refund", **fields):
    usual = {
        "cf_refund_id": f"{order}-r{number}",
        "cf_payment_id": f"{order}-{of}",
        "order_id": order,
        "refund_amount": amount,
        "refund_currency": "INR",
        "refund_status": "SUCCESS",
    }
    return {"type": f"{kind.upper()}_STATUS_WEBHOOK", "data": {kind: usual | fields}}


def send(worker, order, event, options=None, then_die=False, **plans):
    """The reply's code. `plans` has the `price`, and steps for `pricing`, `paid` and `refund`."""
    body = json.dumps(event).encode()
    delivery = {
        "order": order,
        "body": base64.b64encode(body).decode(),
        "headers": signed_headers(body),
        "then_die": then_die,
    }
    plans = {"price": 170, "pricing": [], "paid": ["write"], "refund": []} | plans
    named = {f"{order} {name}": plan for name, plan in plans.items()}
    return worker.call("handle", delivery, named, **OPTIONS | (options or {}))[1]


def get(worker, order, **options):
    return worker.call("order", order, **OPTIONS | options)


def calls(output, order):
    return re.findall(rf"^call {order} (.+)$", output, re.MULTILINE)


def effects(shop, order):
    """The rows that `on_paid` and `on_refund` have committed."""
    credits = shop.all_credits()
    return credits[order], credits[f"{order} refund"]
