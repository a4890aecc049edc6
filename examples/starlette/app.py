"""python examples/starlette/app.py"""

import os
import sys
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.routing import Route

from cashfree_webhooks import Receiver
from cashfree_webhooks.starlette import view

sys.path.append(str(Path(__file__).resolve().parents[1]))
import shop

receiver = Receiver(os.environ.get("CASHFREE_WEBHOOK_SECRET"))
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(shop.payment_succeeded)
receiver.on("PAYMENT_FAILED_WEBHOOK")(shop.payment_failed)

app = Starlette(routes=[Route("/webhook", view(receiver), methods=["GET", "POST"])])

if __name__ == "__main__":
    uvicorn.run(app, host="127.0.0.1", port=int(os.environ.get("PORT", "8000")))
