"""What to answer Cashfree."""

from dataclasses import dataclass


# Not a tuple, which Flask would take for a body and a status in the wrong order.
@dataclass(frozen=True, slots=True)
class Reply:
    """What to answer Cashfree."""

    __module__ = "cashfree_webhooks"

    status: int
    body: str
    """A plain code, such as `handled` or `signature_mismatch`, to send as text/plain."""
