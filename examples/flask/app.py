"""python examples/flask/app.py"""

import os
import sys
from pathlib import Path

from flask import Flask

from cashfree_webhooks import Receiver
from cashfree_webhooks.flask import view

sys.path.append(str(Path(__file__).resolve().parents[1]))
import shop

receiver = Receiver(os.environ.get("CASHFREE_WEBHOOK_SECRET"))
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(shop.payment_succeeded)
receiver.on("PAYMENT_FAILED_WEBHOOK")(shop.payment_failed)

app = Flask(__name__)
app.add_url_rule("/webhook", view_func=view(receiver))

if __name__ == "__main__":
    app.run("127.0.0.1", int(os.environ.get("PORT", "8000")))
