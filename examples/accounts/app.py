"""Serves several Cashfree accounts. Each one's webhook URL is /webhook/ACCOUNT.

CASHFREE_WEBHOOK_SECRETS='{"books": "...", "toys": "..."}' python examples/accounts/app.py
"""

import json
import os
import sqlite3
from contextlib import closing

from flask import Flask, Response, abort

from cashfree_webhooks import Receiver
from cashfree_webhooks.events import PaymentSuccessEvent
from cashfree_webhooks.flask import view
from cashfree_webhooks.stores import TransactionalStore

DATABASE = os.environ.get("SHOP_DB", "shop.db")
with closing(sqlite3.connect(DATABASE)) as database:
    database.execute("CREATE TABLE IF NOT EXISTS credits (account, order_id, amount)")


def make_receiver(account: str, secret: str) -> Receiver:
    # Its own namespace keeps an account's drain away from the other accounts' events.
    store = TransactionalStore(DATABASE, namespace=account)
    receiver = Receiver(secret, store=store, inbox=True, auto_drain=True)

    @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
    def credit(event: PaymentSuccessEvent, tx: sqlite3.Connection) -> None:
        # Two accounts can use the same order id, so every row names its account.
        order = event.data.order
        row = (account, order.order_id, str(order.order_amount))
        tx.execute("INSERT INTO credits VALUES (?, ?, ?)", row)

    return receiver


SECRETS = json.loads(os.environ["CASHFREE_WEBHOOK_SECRETS"])
VIEWS = {account: view(make_receiver(account, secret)) for account, secret in SECRETS.items()}

app = Flask(__name__)


@app.post("/webhook/<account>")
def webhook(account: str) -> Response:
    # The URL chooses the secret. Nothing in the body can be trusted until it is verified.
    if account not in VIEWS:
        abort(404)
    return VIEWS[account]()


if __name__ == "__main__":
    app.run("127.0.0.1", int(os.environ.get("PORT", "8000")))
