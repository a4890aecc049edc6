"""Strict mypy reports an `ignore` that hides nothing, so each one below is an assertion."""

import subprocess
import sys

PROGRAM = """
from decimal import Decimal
from typing import Literal
from typing_extensions import assert_type
from cashfree_webhooks import Receiver, Reply, events
from cashfree_webhooks.stores import MemoryStore

receiver = Receiver("key", store=MemoryStore(), tolerance=None, trusted_proxies=1)
payouts = Receiver("key", source="payouts")
payouts_v1 = Receiver("key", "payouts_v1")
assert_type(receiver.source, Literal["payments"])
assert_type(payouts.source, Literal["payouts"])
assert_type(receiver.handle(b"", {}), Reply)
Receiver("key", source="payout")  # type: ignore[call-overload]
Receiver("key", store="webhooks.db")  # type: ignore[call-overload]

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event: events.PaymentSuccessEvent) -> Decimal:
    return event.data.payment.payment_amount

@receiver.on("PAYMENT_FAILED_WEBHOOK")
@receiver.on("PAYMENT_USER_DROPPED_WEBHOOK")
async def unpaid(event: events.PaymentFailedEvent | events.PaymentUserDroppedEvent) -> None: ...

@receiver.on("UNKNOWN")
def unknown(event: events.UnknownEvent) -> None: ...

@payouts.on("TRANSFER_SUCCESS")
def sent(event: events.TransferSuccessEvent) -> None: ...

@receiver.on_any
def everything(event: events.AnyPaymentsEvent) -> None: ...

@receiver.on_error
def failed(error: Exception, event: events.AnyPaymentsEvent) -> None: ...

def still_itself(event: events.PaymentSuccessEvent) -> None:
    assert_type(paid(event=event), Decimal)

def takes_any_source(one: Receiver) -> None: ...

takes_any_source(payouts)
receiver.on("PAYMENT_FAILED_WEBHOOK")(paid)  # type: ignore[type-var]
receiver.on("PAYMENT_SUCESS_WEBHOOK")  # type: ignore[call-overload]
receiver.on("TRANSFER_SUCCESS")  # type: ignore[call-overload]
receiver.on("MERCHANT_ONBOARDING_STATUS")  # type: ignore[call-overload]
payouts_v1.on("TRANSFER_SUCCESS")(sent)  # type: ignore[type-var]
receiver.on_any(paid)  # type: ignore[type-var]
payouts.on_any(everything)  # type: ignore[type-var]
receiver.on_error(everything)  # type: ignore[type-var]
"""


def test_handlers_are_typed_by_source_and_event(tmp_path):
    (tmp_path / "app.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", "--strict", "app.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
