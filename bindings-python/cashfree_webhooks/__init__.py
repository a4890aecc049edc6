"""Verifies Cashfree Payments webhooks and reads them into typed events."""

from ._errors import ConfigurationError, VerificationError
from ._native import (
    BANK_NAMES,
    WALLET_NAMES,
    Delivery,
    Event,
    Record,
    Verifier,
    __version__,
    affects,
    to_minor_units,
)

__all__ = [
    "BANK_NAMES",
    "WALLET_NAMES",
    "ConfigurationError",
    "Delivery",
    "Event",
    "Record",
    "VerificationError",
    "Verifier",
    "__version__",
    "affects",
    "to_minor_units",
]
