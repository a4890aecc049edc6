"""A small shop on SQLite, which the FastAPI, Starlette and Lambda examples mount."""

import os
import sqlite3
from contextlib import closing

from cashfree_webhooks import Receiver
from cashfree_webhooks.orders import Order, Orders
from cashfree_webhooks.reconcile import ApiError, Reconciler
from cashfree_webhooks.stores import TransactionalStore

DATABASE = os.environ.get("SHOP_DB", "shop.db")

SCHEMA = """
CREATE TABLE IF NOT EXISTS purchases (order_id TEXT PRIMARY KEY, rupees TEXT);
CREATE TABLE IF NOT EXISTS shipments (order_id TEXT, is_cancelled INTEGER DEFAULT 0);
INSERT OR IGNORE INTO purchases VALUES ('order_1042', '170.00');
"""

with closing(sqlite3.connect(DATABASE)) as connection:
    connection.executescript(SCHEMA)


def price_of(order_id: str, database: sqlite3.Connection) -> str | None:
    query = "SELECT rupees FROM purchases WHERE order_id = ?"
    row = database.execute(query, (order_id,)).fetchone()
    return row[0] if row else None


secret = os.environ.get("CASHFREE_WEBHOOK_SECRET")
receiver = Receiver(secret, store=TransactionalStore(DATABASE), inbox=True, auto_drain=True)
orders = Orders(receiver, price=lambda order, tx: price_of(order.id, tx))


@orders.on_paid
def ship(order: Order, tx: sqlite3.Connection) -> None:
    tx.execute("INSERT INTO shipments (order_id) VALUES (?)", (order.id,))


@orders.on_refund
def cancel(order: Order, tx: sqlite3.Connection) -> None:
    if order.state == "refunded":
        tx.execute("UPDATE shipments SET is_cancelled = 1 WHERE order_id = ?", (order.id,))


reconciler = None
if client_id := os.environ.get("CASHFREE_CLIENT_ID"):
    reconciler = Reconciler(
        receiver,
        client_id,
        secret,
        environment=os.environ.get("CASHFREE_ENVIRONMENT"),
        base_url=os.environ.get("CASHFREE_API_URL"),
    )


def return_page(order_id: str) -> str:
    """What the customer sees after paying. Anyone can open this URL, so it proves nothing."""
    with closing(sqlite3.connect(DATABASE)) as database:
        if price_of(order_id, database) is None:
            return "No such order."
    outcome = None
    if reconciler and orders.get(order_id).state == "unpaid":
        try:
            outcome = reconciler.confirm(order_id).outcome  # Runs `ship`, if the order is paid.
        except ApiError as error:
            print(f"Cashfree's API: {error.code}. {error.hint}", flush=True)
    order = orders.get(order_id)
    if order.state != "unpaid":
        return f"Paid, with {order.refunded} rupees refunded."
    if outcome == "refunded":
        return "Your payment has been refunded."
    # Only Cashfree can tell that there is no payment. One may be waiting for a retry or a person.
    return "Not paid yet." if outcome == "unpaid" else "We are checking your payment."
