"""Carries out the steps that the core asks for."""

import time
from functools import partial
from typing import Any, TypeVar

from .._calls import Work, do, do_async
from .._coroutines import run
from .._native import _Api, _Lookup
from .._receiver.dispatcher import dispatcher_of
from ._results import ApiError, Confirmation
from ._transport import Transport

_T = TypeVar("_T")


def _now_ms() -> int:
    return time.time_ns() // 1_000_000


async def _do(work: Work[_T], blocks: bool) -> _T:
    """One piece at a time, so that none of the receiver's threads waits on Cashfree."""
    return do(work) if blocks else await do_async(work)


class Tasks:
    """For a partner, `id` is the merchant's and `secret` is the partner's key."""

    def __init__(
        self,
        receiver: object,
        id: str | None,
        secret: str | None,
        environment: str | None,
        base_url: str | None,
        timeout: float,
        is_partner: bool = False,
    ) -> None:
        self._dispatcher = dispatcher = dispatcher_of(receiver)
        self._api = api = _Api(
            environment,
            base_url,
            timeout,
            (id or "") if is_partner else None,
            dispatcher.setup.source,
            dispatcher.store.retention,
            dispatcher.is_in_memory,
            dispatcher.setup.has_inbox,
        )
        self._transport = Transport(api.headers(id, secret), api.timeout_ms / 1000, api.is_loopback)
        # Kept between calls, so that a loop of them stays within the rate limits too.
        self._paces = ""

    def run(self, task: str, ids: list[str]) -> list[Confirmation[Any]]:
        return run(self.run_async(task, ids, blocks=True))

    async def run_async(
        self, task: str, ids: list[str], blocks: bool = False
    ) -> list[Confirmation[Any]]:
        """With `blocks` it never suspends, and so needs no event loop."""
        if auto_drain := self._dispatcher.auto_drain:
            auto_drain.note_caller()
            await _do(auto_drain.wake, blocks)
        return await self._for_each(task, ids, blocks)

    async def _for_each(self, task: str, ids: list[str], blocks: bool) -> list[Confirmation[Any]]:
        results: list[Confirmation[Any]] = []
        for id in ids:
            step = self._api.begin(task, id, self._paces, _now_ms())
            while step.kind != "end":
                step = await self._advance(step, blocks)
                self._paces = step.paces
            if step.error:
                raise ApiError(*step.error)
            for paid, outcome, event, error, order_status in step.results:
                failure = ApiError(*error) if error else None
                results.append(Confirmation(id, paid, outcome, event, failure, order_status))
            if step.order_ids:
                results += await self._for_each("link_order", step.order_ids, blocks)
        return results

    async def _advance(self, step: _Lookup, blocks: bool) -> _Lookup:
        if step.kind == "look":
            looks = [partial(self._dispatcher.is_handled, event=event) for event in step.events]
            marks = [await _do(look, blocks) for look in looks]
            return self._api.looked(step.memo, self._paces, marks, _now_ms())
        if step.kind == "deliver":
            deliveries = [self._dispatcher.delivery(event, "api") for event in step.events]
            codes = [(await _do(delivery, blocks)).body for delivery in deliveries]
            return self._api.delivered(step.memo, self._paces, codes, _now_ms())
        request = step.url, step.pause_ms / 1000
        transport = self._transport
        ending = transport.get(*request) if blocks else await transport.get_async(*request)
        return self._api.got(step.memo, self._paces, ending, _now_ms())
