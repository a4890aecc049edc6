"""Verifies one delivery with whichever copy of the package is installed."""

import base64
import hmac
import time

from cashfree_webhooks import Verifier

body = (
    b'{"type":"PAYMENT_SUCCESS_WEBHOOK","event_time":"2026-03-02T05:34:05.1Z","data":{"order":'
    b'{"order_id":"order_1042"},"payment":{"cf_payment_id":7100000001,"payment_amount":170}}}'
)
timestamp = str(int(time.time() * 1000))
signature = base64.b64encode(hmac.digest(b"test-secret", timestamp.encode() + body, "sha256"))
headers = {"x-webhook-timestamp": timestamp, "x-webhook-signature": signature}
event = Verifier("test-secret").verify(body, headers)
print(event.data.order.order_id, event.data.payment.payment_amount, event.event_time.isoformat())
