"""Decides when an order is paid, and calls your function once for it."""

from ._order import Order, Payment, PaymentOrder, Refund, RefundOrder
from ._orders import Orders

__all__ = ["Order", "Orders", "Payment", "PaymentOrder", "Refund", "RefundOrder"]
