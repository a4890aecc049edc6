"""The README's set-up on Flask, which `throughput.py` loads."""

import os

from flask import Flask
from flask_sqlalchemy import SQLAlchemy

from cashfree_webhooks import Receiver
from cashfree_webhooks.flask import view
from cashfree_webhooks.orders import Orders
from cashfree_webhooks.stores import TransactionalStore

app = Flask(__name__)
url = os.environ["DATABASE_URL"].replace("postgresql:", "postgresql+psycopg:")
app.config["SQLALCHEMY_DATABASE_URI"] = url
db = SQLAlchemy(app)


class Purchase(db.Model):
    __tablename__ = "purchases"
    id = db.Column(db.Text, primary_key=True)
    amount = db.Column(db.Integer)
    shipments = db.Column(db.Integer)


receiver = Receiver(os.environ["SECRET"], store=TransactionalStore(db), inbox=True, auto_drain=True)
app.add_url_rule("/webhook", view_func=view(receiver))


def price(order):
    row = db.session.get(Purchase, order.id)
    return row and row.amount


@Orders(receiver, price=price).on_paid
def fulfil(order):
    db.session.get(Purchase, order.id).shipments = Purchase.shipments + 1
