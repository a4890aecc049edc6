"""Deliveries signed with the standard library, never with our own signer."""

import base64
import hmac
import json
import time

SECRET = "test-secret"


def signed_headers(body, secret=SECRET, age=0):
    timestamp = str(int((time.time() - age) * 1000))
    digest = hmac.digest(secret.encode(), timestamp.encode() + body, "sha256")
    return {
        "content-type": "application/json",
        "x-webhook-timestamp": timestamp,
        "x-webhook-signature": base64.b64encode(digest).decode(),
    }


def payment(
    payment_id="7100000001", order_id="order_1042", type="PAYMENT_SUCCESS_WEBHOOK", **fields
):
    order = {"order_id": order_id, "order_amount": 170, "order_currency": "INR"}
    attempt = {
        "cf_payment_id": payment_id,
        "payment_status": "SUCCESS",
        "payment_amount": 170,
        "payment_currency": "INR",
        **fields,
    }
    envelope = {
        "data": {"order": order, "payment": attempt},
        "event_time": "2026-03-02T11:04:05+05:30",
        "type": type,
    }
    return json.dumps(envelope, ensure_ascii=False, separators=(",", ":")).encode()


def refund(refund_id, payment_id, order_id, amount, status="SUCCESS", kind="refund"):
    fields = {
        "cf_refund_id": refund_id,
        "cf_payment_id": payment_id,
        "order_id": order_id,
        "refund_amount": amount,
        "refund_currency": "INR",
        "refund_status": status,
    }
    return json.dumps({"type": f"{kind.upper()}_STATUS_WEBHOOK", "data": {kind: fields}}).encode()
