"""Answers Cashfree at once, and leaves the work to Celery. In this folder, with REDIS_URL set:

python app.py
celery --app app.queue worker
cashfree-webhooks inbox app:receiver drain   # from cron, every minute
"""

import os
import sqlite3
from contextlib import closing

from celery import Celery
from flask import Flask

from cashfree_webhooks import Receiver
from cashfree_webhooks.events import PaymentSuccessEvent
from cashfree_webhooks.flask import view
from cashfree_webhooks.stores import TransactionalStore

DATABASE = os.environ.get("SHOP_DATABASE", "shop.db")
with closing(sqlite3.connect(DATABASE)) as database:
    database.execute("CREATE TABLE IF NOT EXISTS credits (order_id TEXT, amount TEXT)")

queue = Celery(broker=os.environ["REDIS_URL"])


@queue.task(name="run_webhook", ignore_result=True)
def run_webhook(key: str) -> str:
    # It needs no retries of its own: a failed entry stays in the inbox, for `drain`.
    return receiver.inbox.run(key)


def enqueue(key: str) -> None:
    # While Redis is down, fail at once rather than keep Cashfree waiting.
    with queue.connection_for_write(transport_options={"max_retries": 0}) as connection:
        run_webhook.apply_async([key], connection=connection, retry=False)


receiver = Receiver(
    os.environ.get("CASHFREE_WEBHOOK_SECRET"),
    store=TransactionalStore(DATABASE),
    inbox=True,
    defer=enqueue,
)


@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def credit(event: PaymentSuccessEvent, tx: sqlite3.Connection) -> None:
    order = event.data.order
    tx.execute("INSERT INTO credits VALUES (?, ?)", (order.order_id, str(order.order_amount)))


app = Flask(__name__)
app.add_url_rule("/webhook", view_func=view(receiver))

if __name__ == "__main__":
    app.run("127.0.0.1", int(os.environ.get("PORT", "8000")))
