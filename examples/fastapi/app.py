"""python examples/fastapi/app.py"""

import os
import sys
from pathlib import Path

import uvicorn
from fastapi import FastAPI

from cashfree_webhooks import Receiver
from cashfree_webhooks.fastapi import view

sys.path.append(str(Path(__file__).resolve().parents[1]))
import shop

receiver = Receiver(os.environ.get("CASHFREE_WEBHOOK_SECRET"))
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(shop.payment_succeeded)
receiver.on("PAYMENT_FAILED_WEBHOOK")(shop.payment_failed)

app = FastAPI()
app.add_route("/webhook", view(receiver), methods=["GET", "POST"])

if __name__ == "__main__":
    uvicorn.run(app, host="127.0.0.1", port=int(os.environ.get("PORT", "8000")))
