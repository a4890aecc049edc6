"""Verifies Cashfree Payments webhooks and reads them into typed events."""

from typing import TYPE_CHECKING

from ._errors import ConfigurationError, NeedsReview, VerificationError
from ._native import (
    BANK_NAMES,
    PRODUCTION_IPS,
    SANDBOX_IPS,
    WALLET_NAMES,
    Delivery,
    Event,
    Record,
    Verifier,
    __version__,
    affects,
    is_ip_allowed,
    to_minor_units,
)

# The receiver loads on first use, so that a program that only verifies does not wait for it.
if TYPE_CHECKING:
    from ._receiver import Outcome, Receiver, Reply
else:

    def __getattr__(name: str) -> object:
        if name not in ("Outcome", "Receiver", "Reply"):
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import _receiver

        return getattr(_receiver, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


del TYPE_CHECKING

__all__ = [
    "BANK_NAMES",
    "PRODUCTION_IPS",
    "SANDBOX_IPS",
    "WALLET_NAMES",
    "ConfigurationError",
    "Delivery",
    "Event",
    "NeedsReview",
    "Outcome",
    "Receiver",
    "Record",
    "Reply",
    "VerificationError",
    "Verifier",
    "__version__",
    "affects",
    "is_ip_allowed",
    "to_minor_units",
]
