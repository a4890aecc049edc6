"""python examples/flask/app.py"""

import os
from pathlib import Path

from flask import Flask, request
from flask_sqlalchemy import SQLAlchemy

from cashfree_webhooks import Receiver, to_minor_units
from cashfree_webhooks.flask import view
from cashfree_webhooks.reconcile import ApiError, Reconciler
from cashfree_webhooks.stores import TransactionalStore

app = Flask(__name__)
database = Path(os.environ.get("SHOP_DB", "shop.db")).resolve()
app.config["SQLALCHEMY_DATABASE_URI"] = f"sqlite:///{database}"
db = SQLAlchemy(app)


# Amounts are in paise. A payment that is no order's `paid_by` is money to look into or give back.
class Order(db.Model):
    __tablename__ = "orders"
    order_id = db.Column(db.Text, primary_key=True)
    amount = db.Column(db.Integer)
    currency = db.Column(db.Text)
    paid_by = db.Column(db.Text)


class Payment(db.Model):
    __tablename__ = "payments"
    payment_id = db.Column(db.Text, primary_key=True)
    order_id = db.Column(db.Text)
    amount = db.Column(db.Integer)


class Refund(db.Model):
    __tablename__ = "refunds"
    refund_id = db.Column(db.Text, primary_key=True)
    payment_id = db.Column(db.Text)
    amount = db.Column(db.Integer)


class Shipment(db.Model):
    __tablename__ = "shipments"
    id = db.Column(db.Integer, primary_key=True)
    order_id = db.Column(db.Text)


with app.app_context():
    db.create_all()
    db.session.merge(Order(order_id="order_1042", amount=17000, currency="INR"))
    db.session.commit()

secret = os.environ.get("CASHFREE_WEBHOOK_SECRET")
receiver = Receiver(secret, store=TransactionalStore(db, app=app), inbox=True)
app.add_url_rule("/webhook", view_func=view(receiver))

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
def paid(event):
    order, payment_id = event.data.order, event.data.payment.cf_payment_id
    currency = event.data.payment.payment_currency or "INR"
    received = to_minor_units(event.data.payment.payment_amount, currency)
    db.session.merge(Payment(payment_id=payment_id, order_id=order.order_id, amount=received))

    # The order's amount is the one to compare: an offer or a surcharge changes the payment's.
    price = to_minor_units(order.order_amount or 0, order.order_currency or "INR")
    is_accepted = Order.query.filter_by(
        order_id=order.order_id, amount=price, currency=order.order_currency, paid_by=None
    ).update({"paid_by": payment_id})
    is_fully_refunded = 0 < received <= refunded(payment_id)
    if is_accepted and not is_fully_refunded:
        db.session.add(Shipment(order_id=order.order_id))


@receiver.on("REFUND_STATUS_WEBHOOK")
def refund_ended(event):
    record_refund(event.data.refund)


@receiver.on("AUTO_REFUND_STATUS_WEBHOOK")
def auto_refund_ended(event):
    record_refund(event.data.auto_refund)


def record_refund(refund):
    """A row of its own, so that refunds add up, and can arrive before their payment."""
    if refund.refund_status == "SUCCESS":
        amount = to_minor_units(refund.refund_amount, refund.refund_currency or "INR")
        ids = {"refund_id": refund.cf_refund_id, "payment_id": refund.cf_payment_id}
        db.session.merge(Refund(**ids, amount=amount))


def refunded(payment_id):
    return sum(refund.amount for refund in Refund.query.filter_by(payment_id=payment_id))


@app.get("/return")
def returned():
    """What the customer sees after paying. The shop's own tables decide, never the URL."""
    order = db.session.get(Order, request.args.get("order_id", ""))
    if order is None:
        return "No such order."
    if reconciler and order.paid_by is None:
        db.session.commit()  # So that `order` is read again after the handler has changed it.
        try:
            reconciler.confirm(request.args["order_id"])  # Runs `paid`, unless the webhook has.
        except ApiError as error:
            print(f"Cashfree's API: {error.code}. {error.hint}", flush=True)
            return "We could not check your payment. Reload this page in a minute."
    if order.paid_by is None:
        return "Not paid yet."
    return f"Paid, with {refunded(order.paid_by)} paise refunded."


if __name__ == "__main__":
    app.run("127.0.0.1", int(os.environ.get("PORT", "8000")))
