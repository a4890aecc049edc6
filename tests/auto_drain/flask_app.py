"""An app factory on Flask-SQLAlchemy. The stores are never told which app is theirs."""

import time

from flask import Flask, current_app
from flask_sqlalchemy import SQLAlchemy

from cashfree_webhooks.flask import view
from orders import TABLES, URL, receivers, seconds_to_sleep

db = SQLAlchemy()


def credit(event):
    order = event.data.order.order_id
    assert current_app.name == "shop"
    for table in TABLES:
        db.session.execute(db.text(f"INSERT INTO {table} (id) VALUES (:id)"), {"id": order})
    time.sleep(seconds_to_sleep(order))


RECEIVERS = receivers(db, credit)


def create_app():
    app = Flask("shop")
    app.config["SQLALCHEMY_DATABASE_URI"] = URL.replace("postgresql:", "postgresql+psycopg:")
    db.init_app(app)
    for name, receiver in RECEIVERS.items():
        app.add_url_rule(f"/{name}", view_func=view(receiver))
    return app
