"""Bodies that pay for an order, and refund it."""

import random
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from .. import _native


def _new_id() -> str:
    # A test that seeds `random` must still get new ids.
    return str(random.SystemRandom().randrange(10**14, 10**15))


def sample_payment(
    order_id: str, amount: Decimal | int | str, overrides: Mapping[str, Any] | None = None
) -> bytes:
    """The unsigned body of a new successful payment. `overrides` are `sample`'s."""
    order = {"order.order_id": order_id, "order.order_amount": amount}
    return _native._sample_for_order(_new_id(), None, {**order, **(overrides or {})})


def sample_refund(
    payment: bytes | str,
    amount: Decimal | int | str | None = None,
    overrides: Mapping[str, Any] | None = None,
) -> bytes:
    """The unsigned body of a new refund of the payment with this body: all of it, or `amount`."""
    part = {} if amount is None else {"refund.refund_amount": amount}
    return _native._sample_for_order(_new_id(), payment or b"", {**part, **(overrides or {})})
