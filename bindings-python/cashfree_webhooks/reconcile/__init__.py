"""Asks Cashfree's API about an order, and gives a paid one to the webhook's own handlers."""

from ._reconciler import Reconciler
from ._results import ApiError, Confirmation

__all__ = ["ApiError", "Confirmation", "Reconciler"]
