"""What a look-up gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from .._errors import _CodedError

if TYPE_CHECKING:
    from ..events import PaymentSuccessEvent

Outcome = Literal[
    "handled",
    "duplicate",
    "ignored",
    "in_progress",
    "handler_failed",
    "store_failed",
    "too_old",
    "pending",
    "unpaid",
    "not_found",
    "api_failed",
]


class ApiError(_CodedError):
    """The API gave no answer about an order, which may be paid. It holds no credential."""

    __module__ = "cashfree_webhooks.reconcile"


@dataclass(frozen=True)
class Confirmation:
    """What Cashfree says of one order, and what came of it."""

    order_id: str
    paid: bool
    """Whether Cashfree has a successful payment. `outcome` says whether it is fulfilled."""
    outcome: Outcome
    event: PaymentSuccessEvent | None = None
    """The payment, if the order is paid."""
    error: ApiError | None = None
    """Why the outcome is `api_failed`."""

    def __bool__(self) -> bool:
        # Any other object is true, so `if reconciler.confirm(id):` would pass an unpaid order.
        return self.paid
