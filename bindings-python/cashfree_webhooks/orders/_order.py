"""What the library knows of an order."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Literal

from .._native import _datetime

if TYPE_CHECKING:
    from ..events import AutoRefundStatusEvent, PaymentSuccessEvent, RefundStatusEvent


@dataclass(frozen=True)
class Payment:
    """A successful payment. An offer or a surcharge makes its amount differ from the order's."""

    id: str
    amount: Decimal
    currency: str | None
    paid_at: datetime | None
    refunded: Decimal


@dataclass(frozen=True)
class Refund:
    """A successful refund or auto-refund."""

    id: str
    amount: Decimal
    currency: str | None


@dataclass(frozen=True)
class Order:
    """An order with no record is `unpaid`, and has no amount."""

    id: str
    state: Literal["unpaid", "paid", "refunded"]
    amount: Decimal | None
    currency: str | None
    refunded: Decimal
    """The total that has gone back, of the payment that paid for the order."""
    payments: tuple[Payment, ...]


@dataclass(frozen=True)
class PaymentOrder(Order):
    """What `price` and `on_paid` get."""

    event: PaymentSuccessEvent = field(repr=False)


@dataclass(frozen=True)
class RefundOrder(Order):
    """What `on_refund` gets."""

    event: RefundStatusEvent | AutoRefundStatusEvent | PaymentSuccessEvent = field(repr=False)
    """It is the payment, if the refund arrived before it."""
    refund: Refund


_READERS: dict[str, Any] = {
    "amount": Decimal,
    "refunded": Decimal,
    "paid_at": _datetime,
    "payments": lambda payments: tuple(Payment(**members(one)) for one in payments),
    "refund": lambda refund: Refund(**members(refund)),
}


def members(view: dict[str, Any]) -> dict[str, Any]:
    """Gives each member of the core's JSON its Python type."""
    return {
        name: None if value is None else _READERS.get(name, str)(value)
        for name, value in view.items()
    }
