"""A Lambda function, whose handler setting is `app.lambda_handler`. serve.py runs it locally.

Each Lambda instance has its own memory, so give a deployed Receiver a shared `store`.
"""

import os
import sys
from pathlib import Path

from cashfree_webhooks import Receiver
from cashfree_webhooks.aws_lambda import handler

sys.path.append(str(Path(__file__).resolve().parents[1]))
import shop

receiver = Receiver(os.environ.get("CASHFREE_WEBHOOK_SECRET"))
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(shop.payment_succeeded)
receiver.on("PAYMENT_FAILED_WEBHOOK")(shop.payment_failed)

lambda_handler = handler(receiver)
