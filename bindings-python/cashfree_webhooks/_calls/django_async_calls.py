"""Makes a delivery's calls for async code in a process that has Django."""

import asyncio
from collections.abc import Callable, Sequence
from typing import TypeVar

from asgiref.sync import AsyncToSync, SyncToAsync, sync_to_async

from .._coroutines import run
from . import Client, Handler, Work
from .async_calls import AsyncCalls
from .django_calls import DjangoCalls, give_connections_back, handlers_need_a_transaction

_T = TypeVar("_T")


def _caller_has_a_thread() -> bool:
    """Whether Django keeps a thread for this request or test, with its connections."""
    if executor := getattr(AsyncToSync.executors, "current", None):
        return not executor._broken
    request = SyncToAsync.thread_sensitive_context.get(None)
    return request is not None and request in SyncToAsync.context_to_thread_executor


class DjangoAsyncCalls(AsyncCalls):
    knows_of_commits = True

    async def in_a_thread(self, function: Callable[[], _T]) -> _T:
        def then_give_back() -> _T:
            try:
                return function()
            finally:
                give_connections_back()

        if _caller_has_a_thread():
            return await sync_to_async(function)()
        # Not asgiref's one spare thread, where every delivery would wait for the last.
        return await super().in_a_thread(then_give_back)

    def blocking(self) -> DjangoCalls:
        return DjangoCalls(asyncio.get_running_loop())

    async def record(
        self, client: Client | None, work: Work[object], undo: Work[object] | None = None
    ) -> None:
        # By the commit, this loop may have closed.
        later = DjangoCalls()
        if not (_caller_has_a_thread() and await self.ask(later.put_off, client, work, undo)):
            await work(self)

    async def call_handlers(
        self, handlers: Sequence[Handler], event: object, tx: object = None
    ) -> BaseException | None:
        if _caller_has_a_thread():
            is_needed = await self.ask(handlers_need_a_transaction)
        else:
            is_needed = handlers_need_a_transaction()
        if not is_needed:
            return await super().call_handlers(handlers, event, tx)
        # A transaction belongs to one thread, which must stay with the handlers throughout.
        blocking = self.blocking()
        return await self.in_a_thread(lambda: run(blocking.call_handlers(handlers, event, tx)))
