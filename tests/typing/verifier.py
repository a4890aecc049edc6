"""Checked by mypy, never run. An ignore that silences nothing is an error, so each proves one."""

import os
from datetime import datetime
from decimal import Decimal
from typing import Any

from typing_extensions import assert_never, assert_type

from cashfree_webhooks import VerificationError, Verifier, affects, events, to_minor_units

verifier = Verifier(os.environ.get("SECRET"))
event = verifier.verify(b"", {"name": "value"})
assert_type(event, events.AnyPaymentsEvent)
assert_type(event.event_time, datetime | None)
assert_type(event.delivery.attempt, int | None)

if isinstance(event, events.PaymentSuccessEvent):
    assert_type(event.data.payment.payment_amount, Decimal)
    assert_type(event.data.payment.payment_time, datetime | None)
    event.data.refund  # type: ignore[attr-defined]  # noqa: B018
    event.data.payment.payment_amount = Decimal(0)  # type: ignore[misc]
    event.id = "other"  # type: ignore[misc]
    to_minor_units(event.data.order.order_amount)  # type: ignore[arg-type]
    affects(event, "upi")  # type: ignore[arg-type]

if event.type == "HEALTH_ALERT":
    assert_type(event.data.incident.id, str)
    assert_type(affects(event, "card", card_scheme="VISA"), bool)
    affects(event, "cash")  # type: ignore[arg-type]

match event:
    case events.RefundStatusEvent(data=data):
        assert_type(data.refund.cf_refund_id, str)
    case events.UnknownEvent():
        assert_type(event.data, dict[str, Any])

baas = Verifier(["new", "old"], source="baas", tolerance=None).verify("", [(b"name", b"value")])
match baas.type:
    case "TRANSFER_SUCCESS":
        assert_type(baas.data.transfer.transfer_id, str)
    case "WEBHOOK" | "UNKNOWN":
        pass
    case _:
        assert_never(baas)

payout = Verifier("secret", "payouts_v1").verify(memoryview(b""), None)
if payout.type == "TRANSFER_SUCCESS":
    assert_type(payout, events.TransferSuccessV1Event)


def misuse(event: events.AnyPaymentsEvent, error: VerificationError) -> None:
    assert_type(error.hint, str)
    print(event.type == "TRANSFER_SUCCESS")  # type: ignore[comparison-overlap]
    print(event.data.payment)  # type: ignore[union-attr]
    Verifier("secret", source="payment")  # type: ignore[call-overload]
    verifier.verify({"parsed": True}, {})  # type: ignore[arg-type]
    verifier.verify(b"", {}, now=1790000000)  # type: ignore[arg-type]
    to_minor_units(19.99)  # type: ignore[arg-type]
