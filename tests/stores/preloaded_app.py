"""A Flask app that uses its store's client as it is imported, before gunicorn forks."""

import os

from flask import Flask

from cashfree_webhooks import Receiver, stores
from cashfree_webhooks.flask import view

URL = os.environ["STORE_URL"]


def pool(**options):
    from psycopg_pool import ConnectionPool

    return ConnectionPool(URL, **options)


def used_pool():
    (opened := pool(open=True)).wait()
    return opened


def closed_pool():
    closed = pool(open=False)
    os.register_at_fork(after_in_child=closed.open)
    return closed


def bare_connection():
    import psycopg

    return psycopg.connect(URL, autocommit=True)


def sqlite_connection():
    import sqlite3

    return sqlite3.connect(URL, check_same_thread=False)


def sessions():
    from sqlalchemy import create_engine
    from sqlalchemy.orm import sessionmaker

    engine = create_engine(URL.replace("postgresql:", "postgresql+psycopg:"))
    engine.connect().close()
    return sessionmaker(engine)


def django_alias():
    from django.conf import settings
    from django.db import connection
    from psycopg.conninfo import conninfo_to_dict

    address = {name.upper(): value for name, value in conninfo_to_dict(URL).items()}
    database = {"ENGINE": "django.db.backends.postgresql", "NAME": address.pop("DBNAME")}
    settings.configure(DATABASES={"default": {**database, **address, "CONN_MAX_AGE": None}})
    connection.ensure_connection()
    return "default"


def redis_client():
    import redis

    (client := redis.from_url(URL)).ping()
    return client


def path():
    return URL


store = getattr(stores, os.environ["STORE"])(globals()[os.environ["CLIENT"]]())
if os.environ["CLIENT"] != "closed_pool":
    store.claim("before the fork", "token", 1)
receiver = Receiver(os.environ["CASHFREE_WEBHOOK_SECRET"], store=store)


@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event):
    os.write(1, f"ran {event.data.payment.cf_payment_id}\n".encode())


app = Flask(__name__)
app.add_url_rule("/webhook", view_func=view(receiver))
