"""How a delivery ended: the reply for Cashfree, and the outcome for the hooks."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from ..events import AnyEvent


# Not a tuple, which Flask would take for a body and a status in the wrong order.
@dataclass(frozen=True, slots=True)
class Reply:
    """What to answer Cashfree."""

    __module__ = "cashfree_webhooks"

    status: int
    body: str
    """A plain code, such as `handled` or `signature_mismatch`, to send as text/plain."""


@dataclass(frozen=True, slots=True)
class Outcome:
    """How one request, inbox run or event from the API ended."""

    __module__ = "cashfree_webhooks"

    via: Literal["request", "inbox", "api"]
    code: str
    """The reply's body, such as `handled` or `signature_mismatch`."""
    status: int
    event: "AnyEvent | None"
    """`None` for a refused request, and for a damaged inbox entry."""
    seconds: float
