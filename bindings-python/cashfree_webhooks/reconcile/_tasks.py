"""Carries out the steps that the core asks for."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING, Any

from .._native import _Api, _invalid_option
from .._receiver import Receiver
from ..stores._memory import MemoryStore
from ._results import ApiError, Confirmation
from ._transport import Transport

if TYPE_CHECKING:
    from .._native import Event, _Lookup


def _now_ms() -> int:
    return time.time_ns() // 1_000_000


class Tasks:
    """For a partner, `id` is the merchant's and `secret` is the partner's key."""

    def __init__(
        self,
        receiver: Receiver[Any],
        id: str | None,
        secret: str | None,
        environment: str | None,
        base_url: str | None,
        timeout: float,
        is_partner: bool = False,
    ) -> None:
        if not isinstance(receiver, Receiver):
            raise _invalid_option("receiver", "a Receiver")
        self._receiver = receiver
        store = receiver._store
        self._api = api = _Api(
            environment,
            base_url,
            timeout,
            (id or "") if is_partner else None,
            receiver.source,
            store.retention,
            isinstance(store, MemoryStore),
            bool(receiver._flags),
        )
        self._transport = Transport(api.headers(id, secret), api.timeout_ms / 1000, api.is_loopback)
        # Kept between calls, so that a loop of them stays within the rate limits too.
        self._paces = ""

    async def do(self, task: str, ids: list[str], blocks: bool = False) -> list[Confirmation[Any]]:
        """With `blocks` it never suspends, and so needs no event loop."""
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
                results += await self.do("link_order", step.order_ids, blocks)
        return results

    async def _advance(self, step: _Lookup, blocks: bool) -> _Lookup:
        if step.kind == "look":
            marks = [await self._is_handled(event, blocks) for event in step.events]
            return self._api.looked(step.memo, self._paces, marks, _now_ms())
        if step.kind == "deliver":
            codes = [await self._deliver(event, blocks) for event in step.events]
            return self._api.delivered(step.memo, self._paces, codes, _now_ms())
        request = step.url, step.pause_ms / 1000
        transport = self._transport
        ending = transport.get(*request) if blocks else await transport.get_async(*request)
        return self._api.got(step.memo, self._paces, ending, _now_ms())

    async def _is_handled(self, event: Event, blocks: bool) -> bool:
        return False

    async def _deliver(self, event: Event, blocks: bool) -> str:
        receiver = self._receiver
        return (
            receiver._deliver(event, 0) if blocks else await receiver._deliver_async(event, 0)
        ).body
