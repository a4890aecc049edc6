"""Plain handlers under FastAPI, none of which ends until sixty are running."""

import threading

from fastapi import FastAPI
from receivers import receiver

from cashfree_webhooks.fastapi import view

everyone = threading.Barrier(60)
app = FastAPI()
app.add_route("/webhook", view(receiver(lambda event: everyone.wait(30))), methods=["POST"])
