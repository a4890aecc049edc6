"""What a look-up gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, Literal

from .._errors import _CodedError

if TYPE_CHECKING:
    from typing_extensions import TypeVar

    from ..events import PaymentSuccessEvent

    _Event_co = TypeVar("_Event_co", covariant=True, default=PaymentSuccessEvent)
else:
    # Before Python 3.13 it takes no default.
    from typing import TypeVar

    _Event_co = TypeVar("_Event_co", covariant=True)

Outcome = Literal[
    "handled",
    "duplicate",
    "ignored",
    "in_progress",
    "handler_failed",
    "store_failed",
    "needs_review",
    "too_old",
    "in_doubt",
    "refunded",
    "pending",
    "unpaid",
    "no_refund",
    "not_found",
    "api_failed",
]


class ApiError(_CodedError):
    """The API gave no answer about an order, which may be paid. It holds no credential."""

    __module__ = "cashfree_webhooks.reconcile"


@dataclass(frozen=True)
class Confirmation(Generic[_Event_co]):
    """What Cashfree says of one order or one charge, and what came of it."""

    order_id: str
    """For a charge, the subscription's id."""
    paid: bool
    """Whether Cashfree has a payment that stands. `outcome` says whether it is fulfilled."""
    outcome: Outcome
    event: _Event_co | None = None
    """The payment, refund or charge that the outcome is about."""
    error: ApiError | None = None
    """Why the outcome is `api_failed`."""
    order_status: str | None = None
    """Cashfree's own, such as `EXPIRED`, if it was read."""

    def __bool__(self) -> bool:
        # Any other object is true, so `if reconciler.confirm(id):` would pass an unpaid order.
        return self.paid
