"""Carries out the core's steps for one event. Every decision is in `core/src/receive`."""

from __future__ import annotations

import os
from collections.abc import Awaitable
from functools import partial
from random import random
from time import monotonic, time
from typing import TYPE_CHECKING, Any

from .._calls import Calls
from .._calls.results import AfterCommit, Unusable
from .._coroutines import is_awaitable
from .._errors import ConfigurationError, NeedsReview
from .._native import Event, _marks, _Step
from .._steps import WAIT_SECONDS, Happened, Via
from ..stores._rows import answer_in
from ..stores._statements import SWEEP_EVERY
from .errors import reason_of, unwrapped
from .handlers import Handling
from .nesting import Running, nesting_of

if TYPE_CHECKING:
    from ..stores._database import Database
    from ..stores._durable import Values
    from .dispatcher import Dispatcher
    from .entries import Entry

_CLAIM_ANSWERS: dict[str, Happened] = {"claimed": "claimed", "busy": "busy", "done": "done"}


class _Undo(Exception):
    """Makes the client roll back."""


class Attempt:
    """One copy of an event, on its way to a reply. `event` is `None` for a damaged entry."""

    _error: BaseException | None = None
    """The first error, which the hooks get."""
    _last_line = ""

    def __init__(
        self,
        dispatcher: Dispatcher,
        event: Any,
        via: Via,
        entry: Entry | None = None,
        needs_own_handler: bool = False,
    ) -> None:
        self._dispatcher = dispatcher
        self._event: Event = event
        self._via = via
        self._began = self._since = monotonic()
        self._marks, intended_type = _marks(event) if event else ([], None)
        # An upgrade can give an event another key than the one that it was saved under.
        self._key = entry.key if entry else event.key
        self._token = os.urandom(16).hex()
        self._routing = dispatcher.handlers.routing(event.type if event else "", intended_type)
        self._nesting = nesting_of(dispatcher, self._marks)
        self._words = dispatcher.words(self._key, event, None)
        first = dispatcher.setup().first_step(
            event,
            via,
            self._routing,
            self._nesting,
            random() * SWEEP_EVERY < 1,
            needs_own_handler,
            bool(entry and time() - entry.received_at.timestamp() > dispatcher.gate.ttl),
            self._words,
        )
        self._take(first)

    async def run(self, calls: Calls) -> _Step:
        """Gives the last step."""
        while (action := self._step.action) not in ("reply", "skip", "raise"):
            if self._step.pause_ms and not await self._pause(calls):
                continue
            if action == "run":
                await self._run_under_lease(calls)
            elif action == "begin":
                await self._transact(calls)
            elif action == "enqueue":
                self._after_handlers(await calls.call(self._hand_over))
            else:
                await self._ask_store(calls)
        # A cancellation or an exit goes on its way, now that the claim is released.
        if self._error and (action == "raise" or not isinstance(self._error, Exception)):
            raise self._error
        dispatcher, event = self._dispatcher, self._event
        if self._step.reports and event:
            error = RuntimeError(self._last_line) if self._error is None else self._error
            hooks = dispatcher.handlers.error_hooks
            await dispatcher.call_hooks(calls, hooks, "error_hook_failed", event, error, event)
        if action == "reply":
            await dispatcher.announce(calls, self._step, self._via, event, self._began)
        return self._step

    @property
    def _database(self) -> Database:
        assert self._dispatcher.database, "only a store with a database leads to this step"
        return self._dispatcher.database

    def _take(self, step: _Step) -> None:
        self._step = step
        if lines := step.lines:
            self._last_line = lines[-1][1]
            self._dispatcher.log(lines)

    def _advance(self, happened: Happened, error: BaseException | None = None) -> None:
        """Tells the core how the step ended, and takes the next."""
        dispatcher, step, now = self._dispatcher, self._step, monotonic()
        if error is not None and not step.ignores_errors:
            self._words = dispatcher.words(self._key, self._event, error)
            if self._error is None or not isinstance(error, Exception):
                self._error = unwrapped(error)
        waited = now - self._since
        if step.action == "run":
            is_late, self._since = waited > dispatcher.lease, now
        else:
            is_late = waited >= (self._database.timeout if dispatcher.transacts else WAIT_SECONDS)
        self._take(step.after(happened, is_late, self._words))

    async def _pause(self, calls: Calls) -> bool:
        """False if it was interrupted, and the step has changed."""
        try:
            await calls.pause(self._step.pause_ms / 1000)
        except BaseException as interruption:
            if self._step.mark == 0:
                raise
            # The marks before this one are held, and giving up releases them.
            self._error = interruption
            self._take(self._step.after("busy", True, self._words))
            return False
        return True

    async def _ask_store(self, calls: Calls) -> None:
        try:
            happened = await self._store_answer(calls)
        except Exception as error:
            is_mistake = isinstance(error, ConfigurationError | Unusable)
            self._advance("unusable" if is_mistake else "store_failed", error)
        else:
            self._advance(happened)

    async def _store_answer(self, calls: Calls) -> Happened:
        dispatcher, step = self._dispatcher, self._step
        store, client = dispatcher.store, dispatcher.client
        if operation := step.operation:
            query = partial(self._database.rows, operation=operation, values=self._values())
            if operation != "forget":
                return answer_in(await query(calls)) or "finished"
            await calls.record(client, query)
            return "finished"
        held = self._marks[step.mark], self._token
        if step.action == "claim":
            answer = await calls.ask(store.claim, *held, dispatcher.lease)
            return _CLAIM_ANSWERS.get(answer if isinstance(answer, str) else "", "bad_answer")
        if step.action == "release":
            await calls.ask(store.release, *held)
        else:
            await calls.record(
                client,
                lambda calls: calls.ask(store.complete, *held, dispatcher.gate.ttl),
                undo=lambda calls: calls.ask(store.release, *held),
            )
        return "finished"

    def _values(self) -> Values:
        from .entries import columns_of, entry_keys, note_of

        dispatcher, step = self._dispatcher, self._step
        values: Values = {
            "key": self._marks[step.mark] if self._marks else "",
            "token": self._token,
            **dispatcher.durations,
            **entry_keys(dispatcher.gate.source, self._key, step.uses_spare_key),
        }
        if step.operation in ("save", "save_unsynced", "defer"):
            values.update(columns_of(self._event, self._routing != "catch_all"))
        elif step.operation in ("explain", "review"):
            values["note"] = note_of(step.code, self._error)
        return values

    async def _run_under_lease(self, calls: Calls) -> None:
        if database := self._dispatcher.database:
            calls = database.client.calls(calls)
        handlers, self._since = self._dispatcher.handlers.of(self._event.type), monotonic()
        with Running(self._dispatcher, self._marks):
            error = await calls.call_handlers(handlers, self._event)
        self._after_handlers(error)

    def _after_handlers(self, error: BaseException | None) -> None:
        self._advance("finished" if error is None else self._judge(error), error)

    def _judge(self, error: BaseException) -> Happened:
        if isinstance(error, Unusable):
            return "unusable"
        if isinstance(error, AfterCommit):
            return "raised_after_commit"
        if reason_of(error):
            return "needs_review" if isinstance(unwrapped(error), NeedsReview) else "postponed"
        trouble = self._database.client.trouble(error) if self._dispatcher.transacts else None
        return trouble if trouble in ("conflict", "locked") else "raised"

    async def _transact(self, calls: Calls) -> None:
        self._error = None  # A rerun's outcome replaces the conflict before it.
        try:
            await calls.work_with(self._database.client, self._transact_here)
        except Unusable as error:
            self._advance("unusable", error)

    async def _transact_here(self, calls: Calls) -> None:
        """Any error ends the transaction. The core hears of it after the rollback."""
        database = self._database
        handler_error: BaseException | None = None

        async def follow_steps(tx: object, is_joined: bool) -> None:
            nonlocal handler_error
            self._advance("joined" if is_joined else "finished")
            while (step := self._step).action != "commit":
                if step.action == "rollback":
                    raise _Undo
                if step.operation:
                    rows = await database.execute(tx, step.operation, self._values())
                    self._advance(answer_in(rows) or "finished")
                    continue
                error = await self._run_in_transaction(calls, tx)
                if error is not None and not isinstance(error, AfterCommit):
                    handler_error = error
                    raise _Undo
                self._after_handlers(error)

        ending: tuple[Happened, Exception | None]
        try:
            await database.transact(follow_steps, takes_turn=self._nesting == "none")
            # An adapter's transaction might swallow the error that undid it.
            ending = "finished" if self._step.action == "commit" else "lost", None
        except Exception as error:
            ending = database.judge(error)
        if handler_error is None:
            self._advance(*ending)
        else:
            self._after_handlers(handler_error)

    async def _run_in_transaction(self, calls: Calls, tx: object) -> BaseException | None:
        database, event, handlers = self._database, self._event, self._dispatcher.handlers
        query = partial(database.execute, tx)

        async def run_handlers(lent: object) -> BaseException | None:
            if built_in := handlers.built_in.get(event.type):
                error = await built_in(Handling(calls, event, lent, query))
                if error is not None:
                    return error
            return await calls.call_handlers(handlers.of(event.type), event, lent)

        self._since = monotonic()
        with Running(self._dispatcher, self._marks, query):
            return await database.client.lend(tx, run_handlers)

    def _hand_over(self) -> object:
        """What `defer` returns can be the job itself, which the reply must not wait for."""

        async def without_result(awaitable: Awaitable[object]) -> None:
            await awaitable

        assert self._dispatcher.enqueue, "only a defer function leads to this step"
        result: Any = self._dispatcher.enqueue(self._key)
        return without_result(result) if is_awaitable(result) else None
