"""The `Reconciler` class."""

from __future__ import annotations

from collections.abc import AsyncIterable, Iterable
from typing import TYPE_CHECKING, Literal

from .._native import _DEFAULT_API_TIMEOUT, _invalid_option
from .._receiver import Receiver
from ._results import Confirmation
from ._tasks import Tasks

if TYPE_CHECKING:
    from typing_extensions import Self

    from ..events import AutoRefundStatusEvent, RefundStatusEvent, SubscriptionPaymentSuccessEvent


def _one(name: str, value: object) -> list[str]:
    """None is a query string with no id in it. A number would be the program's own mistake."""
    if value is None or isinstance(value, str):
        return [value or ""]
    raise _invalid_option(name, "text")


def _many(order_ids: object) -> list[str]:
    if isinstance(order_ids, Iterable) and not isinstance(order_ids, str):
        listed = list(order_ids)
        if all(isinstance(order_id, str) for order_id in listed):
            return listed
    raise _invalid_option("order_ids", "a list, or another iterable, of order ids as text")


async def _many_async(order_ids: object) -> list[str]:
    if isinstance(order_ids, AsyncIterable):
        order_ids = [order_id async for order_id in order_ids]
    return _many(order_ids)


class Reconciler:
    """Fulfils an order from the return URL or from cron, with the receiver's handlers and marks.

    `environment` is "sandbox" or "production", and `base_url` replaces its address. `timeout` is
    the seconds that one request may take. One reconciler can serve many threads and tasks.
    """

    __module__ = "cashfree_webhooks.reconcile"

    def __init__(
        self,
        receiver: Receiver[Literal["payments"]],
        client_id: str | None,
        client_secret: str | None,
        environment: Literal["sandbox", "production"] | None = None,
        *,
        base_url: str | None = None,
        timeout: float = _DEFAULT_API_TIMEOUT,
    ) -> None:
        self._tasks = Tasks(receiver, client_id, client_secret, environment, base_url, timeout)

    @classmethod
    def for_partner(
        cls,
        receiver: Receiver[Literal["partner"]],
        partner_key: str | None,
        merchant_id: str | None,
        environment: Literal["sandbox", "production"] | None = None,
        *,
        base_url: str | None = None,
        timeout: float = _DEFAULT_API_TIMEOUT,
    ) -> Self:
        """A reconciler for one of a partner's merchants. Its events name that merchant."""
        self = cls.__new__(cls)
        self._tasks = Tasks(
            receiver, merchant_id, partner_key, environment, base_url, timeout, is_partner=True
        )
        return self

    def confirm(self, order_id: str | None) -> Confirmation:
        """Asks whether an order is paid, and if so runs the handlers, unless they have run.

        The id may be any text from the customer. Raises `ApiError` if the API gives no answer.
        """
        return self._tasks.run("confirm", _one("order_id", order_id))[0]

    async def confirm_async(self, order_id: str | None) -> Confirmation:
        """As `confirm`, under asyncio."""
        return (await self._tasks.run_async("confirm", _one("order_id", order_id)))[0]

    def sweep(self, order_ids: Iterable[str]) -> list[Confirmation]:
        """Confirms each order in turn, within the API's rate limits.

        An order with no answer is `api_failed`. Only refused credentials raise `ApiError`.
        """
        return self._tasks.run("sweep", _many(order_ids))

    async def sweep_async(
        self, order_ids: Iterable[str] | AsyncIterable[str]
    ) -> list[Confirmation]:
        """As `sweep`, under asyncio."""
        return await self._tasks.run_async("sweep", await _many_async(order_ids))

    def sweep_refunds(
        self, order_ids: Iterable[str]
    ) -> list[Confirmation[RefundStatusEvent | AutoRefundStatusEvent]]:
        """As `sweep`, for each order's finished refunds. `paid` is false, as that is not asked."""
        return self._tasks.run("sweep_refunds", _many(order_ids))

    async def sweep_refunds_async(
        self, order_ids: Iterable[str] | AsyncIterable[str]
    ) -> list[Confirmation[RefundStatusEvent | AutoRefundStatusEvent]]:
        """As `sweep_refunds`, under asyncio."""
        return await self._tasks.run_async("sweep_refunds", await _many_async(order_ids))

    def confirm_link(self, link_id: str | None) -> list[Confirmation]:
        """Confirms each paid order of a payment link. Raises `ApiError` if it cannot list them."""
        return self._tasks.run("link", _one("link_id", link_id))

    async def confirm_link_async(self, link_id: str | None) -> list[Confirmation]:
        """As `confirm_link`, under asyncio."""
        return await self._tasks.run_async("link", _one("link_id", link_id))

    def confirm_subscription(
        self, subscription_id: str | None
    ) -> list[Confirmation[SubscriptionPaymentSuccessEvent]]:
        """Runs the handlers for each successful charge of a subscription, unless they have run.

        Raises `ApiError` if the API gives no answer.
        """
        ids = _one("subscription_id", subscription_id)
        return self._tasks.run("subscription", ids)

    async def confirm_subscription_async(
        self, subscription_id: str | None
    ) -> list[Confirmation[SubscriptionPaymentSuccessEvent]]:
        """As `confirm_subscription`, under asyncio."""
        return await self._tasks.run_async("subscription", _one("subscription_id", subscription_id))
