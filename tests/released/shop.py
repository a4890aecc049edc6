"""A small shop on SQLite, which the Flask, FastAPI, Starlette and Lambda examples mount."""

import os
import sqlite3
from contextlib import closing

from cashfree_webhooks import Receiver, to_minor_units
from cashfree_webhooks.events import (
    AutoRefund,
    AutoRefundStatusEvent,
    PaymentSuccessEvent,
    Refund,
    RefundStatusEvent,
)
from cashfree_webhooks.reconcile import ApiError, Reconciler
from cashfree_webhooks.stores import TransactionalStore

DATABASE = os.environ.get("SHOP_DB", "shop.db")

# Amounts are in paise. A payment that is no order's `paid_by` is money to look into or give back.
SCHEMA = """
CREATE TABLE IF NOT EXISTS orders (
    order_id TEXT PRIMARY KEY, amount INTEGER, currency TEXT, paid_by TEXT
);
CREATE TABLE IF NOT EXISTS payments (payment_id TEXT PRIMARY KEY, order_id TEXT, amount INTEGER);
CREATE TABLE IF NOT EXISTS refunds (refund_id TEXT PRIMARY KEY, payment_id TEXT, amount INTEGER);
CREATE TABLE IF NOT EXISTS shipments (order_id TEXT);
INSERT OR IGNORE INTO orders VALUES ('order_1042', 17000, 'INR', NULL);
"""

with closing(sqlite3.connect(DATABASE)) as connection:
    connection.executescript(SCHEMA)

secret = os.environ.get("CASHFREE_WEBHOOK_SECRET")
receiver = Receiver(secret, store=TransactionalStore(DATABASE), inbox=True)

reconciler = None
if client_id := os.environ.get("CASHFREE_CLIENT_ID"):
    reconciler = Reconciler(
        receiver,
        client_id,
        secret,
        environment=os.environ.get("CASHFREE_ENVIRONMENT"),
        base_url=os.environ.get("CASHFREE_API_URL"),
    )


@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event: PaymentSuccessEvent, tx: sqlite3.Connection) -> None:
    order, payment = event.data.order, event.data.payment
    received = to_minor_units(payment.payment_amount, payment.payment_currency or "INR")
    row = (payment.cf_payment_id, order.order_id, received)
    tx.execute("INSERT OR IGNORE INTO payments VALUES (?, ?, ?)", row)

    # The order's amount is the one to compare: an offer or a surcharge changes the payment's.
    price = to_minor_units(order.order_amount or 0, order.order_currency or "INR")
    accepted = tx.execute(
        """UPDATE orders SET paid_by = ?
           WHERE order_id = ? AND amount = ? AND currency = ? AND paid_by IS NULL""",
        (payment.cf_payment_id, order.order_id, price, order.order_currency),
    )
    # An unknown order, a wrong price or a second payment: raising would only bring retries.
    if accepted.rowcount == 0:
        return
    if not 0 < received <= refunded(tx, payment.cf_payment_id):
        tx.execute("INSERT INTO shipments VALUES (?)", (order.order_id,))


@receiver.on("REFUND_STATUS_WEBHOOK")
def refund_ended(event: RefundStatusEvent, tx: sqlite3.Connection) -> None:
    record_refund(tx, event.data.refund)


@receiver.on("AUTO_REFUND_STATUS_WEBHOOK")
def auto_refund_ended(event: AutoRefundStatusEvent, tx: sqlite3.Connection) -> None:
    record_refund(tx, event.data.auto_refund)


def record_refund(tx: sqlite3.Connection, refund: Refund | AutoRefund) -> None:
    """A row of its own, so that refunds add up, and can arrive before their payment."""
    if refund.refund_status == "SUCCESS":
        amount = to_minor_units(refund.refund_amount, refund.refund_currency or "INR")
        row = (refund.cf_refund_id, refund.cf_payment_id, amount)
        tx.execute("INSERT OR IGNORE INTO refunds VALUES (?, ?, ?)", row)


def refunded(database: sqlite3.Connection, payment_id: str) -> int:
    query = "SELECT coalesce(sum(amount), 0) FROM refunds WHERE payment_id = ?"
    return database.execute(query, (payment_id,)).fetchone()[0]


def status(order_id: str) -> str:
    with closing(sqlite3.connect(DATABASE)) as database:
        query = "SELECT paid_by FROM orders WHERE order_id = ?"
        order = database.execute(query, (order_id,)).fetchone()
        if order is None:
            return "No such order."
        if order[0] is None:
            return "Not paid yet."
        return f"Paid, with {refunded(database, order[0])} paise refunded."


def return_page(order_id: str) -> str:
    """What the customer sees after paying. The shop's own tables decide, never the URL."""
    if reconciler and status(order_id) == "Not paid yet.":
        try:
            reconciler.confirm(order_id)  # Runs `paid`, unless the webhook has.
        except ApiError as error:
            print(f"Cashfree's API: {error.code}. {error.hint}", flush=True)
            return "We could not check your payment. Reload this page in a minute."
    return status(order_id)
