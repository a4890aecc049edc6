"""The `Reconciler` class."""

from __future__ import annotations

import time
from collections.abc import AsyncIterable, Generator, Iterable
from functools import partial
from typing import TYPE_CHECKING, Any, Literal

from .._calls import do, do_async
from .._native import _DEFAULT_API_TIMEOUT, Event, _Api, _api_headers, _conclude, _invalid_option
from .._receiver import Receiver
from ..stores._memory import MemoryStore
from ._results import ApiError, Confirmation
from ._transport import Transport

# The receiver's word for an event that came from neither a request nor the inbox.

if TYPE_CHECKING:
    # Yields seconds to wait, a URL to get or an event to deliver, and is sent what came of it.
    _Work = Generator[float | str | Event, Any, list[Confirmation]]


def _now_ms() -> int:
    return time.time_ns() // 1_000_000


def _one(order_id: object) -> list[str]:
    """None is a query string with no id in it. A number would be the program's own mistake."""
    if order_id is None or isinstance(order_id, str):
        return [order_id or ""]
    raise _invalid_option("order_id", "text")


def _many(order_ids: object) -> list[str]:
    if isinstance(order_ids, Iterable) and not isinstance(order_ids, str):
        listed = list(order_ids)
        if all(isinstance(order_id, str) for order_id in listed):
            return listed
    raise _invalid_option("order_ids", "a list, or another iterable, of order ids as text")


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
        if not isinstance(receiver, Receiver):
            raise _invalid_option("receiver", "a Receiver")
        store = receiver._dispatcher.store
        self._receiver = receiver
        self._api = api = _Api(
            environment,
            base_url,
            timeout,
            receiver.source,
            store.retention,
            isinstance(store, MemoryStore),
        )
        headers = _api_headers(client_id, client_secret)
        self._transport = Transport(headers, api.timeout_ms / 1000, api.is_loopback)

    def confirm(self, order_id: str | None) -> Confirmation:
        """Asks whether an order is paid, and if so runs the handlers, unless they have run.

        The id may be any text from the customer. Raises `ApiError` if the API gives no answer.
        """
        return self._run(self._work(_one(order_id), is_sweep=False))[0]

    async def confirm_async(self, order_id: str | None) -> Confirmation:
        """As `confirm`, under asyncio."""
        return (await self._run_async(self._work(_one(order_id), is_sweep=False)))[0]

    def sweep(self, order_ids: Iterable[str]) -> list[Confirmation]:
        """Confirms each order in turn, within the API's rate limit.

        An order with no answer is `api_failed`. Only refused credentials raise `ApiError`.
        """
        return self._run(self._work(_many(order_ids), is_sweep=True))

    async def sweep_async(
        self, order_ids: Iterable[str] | AsyncIterable[str]
    ) -> list[Confirmation]:
        """As `sweep`, under asyncio."""
        if isinstance(order_ids, AsyncIterable):
            order_ids = [order_id async for order_id in order_ids]
        return await self._run_async(self._work(_many(order_ids), is_sweep=True))

    def _work(self, order_ids: list[str], is_sweep: bool) -> _Work:
        results = []
        memo = "" if is_sweep else None
        for order_id in order_ids:
            step = self._api.begin(order_id, memo, _now_ms())
            while step.url is not None:
                if step.pause_ms:
                    yield step.pause_ms / 1000
                ending = yield step.url
                step = self._api.advance(order_id, step.memo, ending, _now_ms())
            memo = step.memo
            error = None if step.error is None else ApiError(*step.error)
            if error is not None and (step.ends_sweep or not is_sweep):
                raise error
            codes = []
            for event, is_too_old in step.payments:
                codes.append(None if is_too_old else (yield event).body)
            if codes:
                place, outcome = _conclude(codes)
                results.append(Confirmation(order_id, True, outcome, step.payments[place][0]))
            else:
                results.append(Confirmation(order_id, False, step.outcome, error=error))
        return results

    def _run(self, work: _Work) -> list[Confirmation]:
        answer: object = None
        while True:
            try:
                wanted = work.send(answer)
            except StopIteration as end:
                results: list[Confirmation] = end.value
                return results
            if isinstance(wanted, str):
                answer = self._transport.get(wanted)
            elif isinstance(wanted, Event):
                answer = do(partial(self._receiver._dispatcher.deliver, event=wanted, via="api"))
            else:
                time.sleep(wanted)

    async def _run_async(self, work: _Work) -> list[Confirmation]:
        import asyncio

        answer: object = None
        while True:
            try:
                wanted = work.send(answer)
            except StopIteration as end:
                results: list[Confirmation] = end.value
                return results
            if isinstance(wanted, str):
                answer = await self._transport.get_async(wanted)
            elif isinstance(wanted, Event):
                answer = await do_async(
                    partial(self._receiver._dispatcher.deliver, event=wanted, via="api")
                )
            else:
                await asyncio.sleep(wanted)
