"""python examples/flask/app.py"""

import os
from pathlib import Path

from flask import Flask, request
from flask_sqlalchemy import SQLAlchemy

from cashfree_webhooks import Receiver
from cashfree_webhooks.flask import view
from cashfree_webhooks.orders import Orders
from cashfree_webhooks.reconcile import ApiError, Reconciler
from cashfree_webhooks.stores import TransactionalStore

app = Flask(__name__)
database = Path(os.environ.get("SHOP_DB", "shop.db")).resolve()
app.config["SQLALCHEMY_DATABASE_URI"] = f"sqlite:///{database}"
db = SQLAlchemy(app)


class Purchase(db.Model):
    __tablename__ = "purchases"
    order_id = db.Column(db.Text, primary_key=True)
    rupees = db.Column(db.Text)  # SQLite has no decimals.


class Shipment(db.Model):
    __tablename__ = "shipments"
    id = db.Column(db.Integer, primary_key=True)
    order_id = db.Column(db.Text)
    is_cancelled = db.Column(db.Boolean, default=False)


with app.app_context():
    db.create_all()
    db.session.merge(Purchase(order_id="order_1042", rupees="170.00"))
    db.session.commit()

secret = os.environ.get("CASHFREE_WEBHOOK_SECRET")
receiver = Receiver(secret, store=TransactionalStore(db, app=app), inbox=True, auto_drain=True)
app.add_url_rule("/webhook", view_func=view(receiver))


def price(order):
    purchase = db.session.get(Purchase, order.id)
    return purchase and purchase.rupees


orders = Orders(receiver, price=price)


@orders.on_paid
def ship(order):
    db.session.add(Shipment(order_id=order.id))


@orders.on_refund
def cancel(order):
    if order.state == "refunded":
        Shipment.query.filter_by(order_id=order.id).update({"is_cancelled": True})


reconciler = None
if client_id := os.environ.get("CASHFREE_CLIENT_ID"):
    reconciler = Reconciler(
        receiver,
        client_id,
        secret,
        environment=os.environ.get("CASHFREE_ENVIRONMENT"),
        base_url=os.environ.get("CASHFREE_API_URL"),
    )


@app.get("/return")
def return_page():
    """What the customer sees after paying. Anyone can open this URL, so it proves nothing."""
    order_id = request.args.get("order_id", "")
    if db.session.get(Purchase, order_id) is None:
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


if __name__ == "__main__":
    app.run("127.0.0.1", int(os.environ.get("PORT", "8000")))
