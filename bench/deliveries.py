"""The signed deliveries that every benchmark reads."""

import base64
import hmac
import json
import time
from pathlib import Path
from typing import Any

SECRET = "benchmark-secret-0123456789abcdef0123456789abcdef"
SIZES = (1, 10, 100, 800)
STREAM_LENGTH = 25_000

_OFFER = (
    '{"offer_id":"offer-%06d","offer_type":"DISCOUNT","offer_meta":{"offer_title":"Ten off",'
    '"offer_description":"Ten rupees off one order","offer_code":"TENOFF",'
    '"offer_start_time":"2026-03-01T00:00:00Z","offer_end_time":"2026-03-31T00:00:00Z"},'
    '"offer_redemption":{"redemption_status":"SUCCESS","discount_amount":10.00,'
    '"cashback_amount":0}}'
)


def _body(size: int) -> str:
    """The payment, grown to `size` times its length with offers, which are all typed fields."""
    payment = (Path(__file__).parent / "payment.json").read_text()
    count = len(payment) * (size - 1) // (len(_OFFER % 0) + 1)
    offers = ",".join(_OFFER % number for number in range(count))
    return (
        payment.replace('"payment_offers":null', f'"payment_offers":[{offers}]')
        if count
        else payment
    )


def _headers(body: str) -> dict[str, str]:
    timestamp = str(int(time.time() * 1000))
    digest = hmac.digest(SECRET.encode(), (timestamp + body).encode(), "sha256")
    return {
        "host": "shop.example",
        "user-agent": "benchmark/1.0",
        "accept": "*/*",
        "content-type": "application/json",
        "content-length": str(len(body)),
        "x-webhook-attempt": "1",
        "x-webhook-version": "2025-01-01",
        "x-webhook-timestamp": timestamp,
        "x-webhook-signature": base64.b64encode(digest).decode(),
        "x-idempotency-key": base64.b64encode(digest[::-1]).decode(),
    }


def _read_all(value: dict[str, Any], name: str, access: str) -> list[str]:
    """Straight-line code, valid in both languages, that reads each field of the payment."""
    lines = []
    for key, inner in value.items():
        target = f"{name}_{key}" if isinstance(inner, dict) else "last"
        lines.append(f"{target} = {name}{access % key}")
        lines += _read_all(inner, target, access) if isinstance(inner, dict) else []
    return lines


def write(directory: Path) -> None:
    for size in SIZES:
        body = _body(size)
        (directory / f"{size}.body").write_text(body)
        (directory / f"{size}.headers").write_text(json.dumps(_headers(body)))
    payment = json.loads(_body(1))
    first_id, body = payment["data"]["payment"]["cf_payment_id"], _body(1)
    order_id = payment["data"]["order"]["order_id"]
    bodies = (
        body.replace(first_id, str(int(first_id) + step)).replace(order_id, f"order_{step}")
        for step in range(STREAM_LENGTH)
    )
    (directory / "stream.json").write_text(json.dumps([(one, _headers(one)) for one in bodies]))
    plan = {
        "secret": SECRET,
        "sizes": SIZES,
        "price": int(payment["data"]["order"]["order_amount"]),
        # Long enough for a whole run. The age is still checked on every delivery.
        "tolerance": 3600,
        "read_attributes": _read_all(payment, "event", ".%s"),
        "read_keys": _read_all(payment, "event", "['%s']"),
    }
    (directory / "plan.json").write_text(json.dumps(plan))
