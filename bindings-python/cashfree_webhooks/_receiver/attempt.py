"""Carries out the core's steps for one event. Every decision is in `core/src/receive`."""

from __future__ import annotations

from collections.abc import Awaitable
from functools import cache, partial
from typing import TYPE_CHECKING, Any

from .._calls import Calls, Function
from .._calls.results import AfterCommit, Unusable
from .._coroutines import is_awaitable
from .._errors import ConfigurationError, NeedsReview
from .._native import Event, _Entry, _Progress, _Refusal
from .._steps import Happened, Notice, Via
from ..stores._rows import answer_in
from ..stores._statements import Values
from .errors import described, reason_of, unwrapped
from .handlers import Handling
from .nesting import Running, nesting_of
from .reply import Outcome, Reply

if TYPE_CHECKING:
    from .dispatcher import Dispatcher

Arrival = Event | _Entry | _Refusal

_CLAIM_ANSWERS = ("claimed", "busy", "done")

_reply = cache(Reply)


class _Undo(Exception):
    """Makes the client roll back."""


class Attempt:
    """One request, entry or event from the API, on its way to a reply."""

    _error: BaseException | None = None
    """The first error, which the hooks get."""

    def __init__(self, dispatcher: Dispatcher, arrival: Arrival, via: Via) -> None:
        self._dispatcher = dispatcher
        # A refusal or a damaged entry has no event, and no step that needs one.
        self._event: Any = arrival if isinstance(arrival, Event) else arrival.event
        self._token = next(dispatcher.tokens)
        self._nesting = nesting_of(dispatcher, self._event)
        self.step = _Progress(
            dispatcher.setup,
            arrival,
            via,
            self._nesting,
            dispatcher.client.dialect if dispatcher.client else None,
            dispatcher.handlers.by_type,
            bool(dispatcher.handlers.catch_all),
            self._token,
            dispatcher.log,
        )

    async def run(self, calls: Calls) -> Reply:
        dispatcher, step, token, event = self._dispatcher, self.step, self._token, self._event
        store, client, handlers = dispatcher.store, dispatcher.client, dispatcher.handlers
        for action in step:
            if action == "pause":
                await self._pause(calls)
                continue
            try:
                match action:
                    case "claim":
                        answer = await calls.ask(store.claim, step.mark, token, dispatcher.lease)
                        step.advance(answer if answer in _CLAIM_ANSWERS else "bad_answer")
                    case "run":
                        theirs = client.calls(calls) if client else calls
                        with Running(dispatcher, event):
                            raised = await theirs.call_handlers(handlers.of(event.type), event)
                        self._after_handlers(raised)
                    case "complete":
                        await calls.complete(store, client, step.mark, token, dispatcher.ttl)
                        step.advance("finished")
                    case "release":
                        await calls.ask(store.release, step.mark, token)
                        step.advance("finished")
                    case "begin":
                        self._error = None  # A rerun's outcome replaces the conflict before it.
                        await calls.work_with(dispatcher.database.client, self._transact)
                    case "enqueue":
                        self._after_handlers(await calls.call(self._hand_over))
                    case _ if operation := step.operation:
                        values = self._values()
                        step.advance(await dispatcher.database.ask(calls, operation, values))
            except Exception as error:
                is_mistake = isinstance(error, ConfigurationError | Unusable)
                self._fail("unusable" if is_mistake else "store_failed", error)
        # A cancellation or an exit goes on its way, now that the claim is released.
        if self._error and (step.action == "raise" or not isinstance(self._error, Exception)):
            raise self._error
        if step.reports and event:
            first = RuntimeError(step.last_line) if self._error is None else self._error
            await self._tell(calls, handlers.error_hooks, "error_hook_failed", first, event)
        if handlers.outcome_hooks and step.action == "reply":
            outcome = Outcome(step.via, step.code, step.status, event, step.seconds)
            await self._tell(calls, handlers.outcome_hooks, "outcome_hook_failed", outcome)
        if dispatcher.auto_drain and step.action == "reply" and step.via != "inbox":
            await dispatcher.auto_drain.wake(calls, has_stored=step.code == "stored")
        return _reply(step.status, step.code)

    def _fail(self, happened: Happened, error: BaseException) -> None:
        if self.step.ignores_errors:
            return self.step.advance(happened)
        if self._error is None or not isinstance(error, Exception):
            self._error = unwrapped(error)
        self.step.advance(happened, described(error, self._dispatcher.client))

    async def _tell(self, calls: Calls, hooks: list[Function], notice: Notice, *given: Any) -> None:
        for hook in tuple(hooks):
            error = await calls.call(hook, *given)
            if isinstance(error, Exception):
                self._dispatcher.notice(notice, error, self.step.key)
            elif error is not None:
                raise error

    async def _pause(self, calls: Calls) -> None:
        """An interruption waits until the next steps have released any marks that are held."""
        try:
            await calls.pause(self.step.pause_ms / 1000)
        except BaseException as interruption:
            if not self.step.give_up():
                raise
            self._error = interruption

    def _values(self) -> Values:
        error_class = "" if self._error is None else type(self._error).__name__
        return self.step.values(self._token, reason_of(self._error), error_class)

    def _after_handlers(self, error: BaseException | None) -> None:
        if error is None:
            self.step.advance("finished")
        else:
            self._fail(self._judge(error), error)

    def _judge(self, error: BaseException) -> Happened:
        if isinstance(error, Unusable):
            return "unusable"
        if isinstance(error, AfterCommit):
            return "raised_after_commit"
        if reason_of(error):
            return "needs_review" if isinstance(unwrapped(error), NeedsReview) else "postponed"
        dispatcher = self._dispatcher
        trouble = dispatcher.database.client.trouble(error) if dispatcher.transacts else None
        return trouble if trouble in ("conflict", "locked") else "raised"

    async def _transact(self, calls: Calls) -> None:
        """Any error ends the transaction. The core hears of it after the rollback."""
        database, step = self._dispatcher.database, self.step
        handler_error: BaseException | None = None

        async def follow_steps(tx: object, is_joined: bool) -> None:
            nonlocal handler_error
            step.advance("joined" if is_joined else "finished")
            while step.action != "commit":
                if step.action == "rollback":
                    raise _Undo
                if step.operation:
                    rows = await database.execute(tx, step.operation, self._values())
                    step.advance(answer_in(rows) or "finished")
                    continue
                error = await self._run_in_transaction(calls, tx)
                if error is not None and not isinstance(error, AfterCommit):
                    handler_error = error
                    raise _Undo
                self._after_handlers(error)

        try:
            await database.transact(follow_steps, takes_turn=self._nesting == "none")
        except Exception as error:
            ending = database.judge(error)
            if handler_error is None:
                return self._fail(*ending)
        if handler_error is not None:
            return self._after_handlers(handler_error)
        # An adapter's transaction might swallow the error that undid it.
        step.advance("finished" if step.action == "commit" else "lost")

    async def _run_in_transaction(self, calls: Calls, tx: object) -> BaseException | None:
        dispatcher, event = self._dispatcher, self._event
        query = partial(dispatcher.database.execute, tx)

        async def run_handlers(lent: object) -> BaseException | None:
            if built_in := dispatcher.handlers.built_in.get(event.type):
                error = await built_in(Handling(calls, event, lent, query))
                if error is not None:
                    return error
            return await calls.call_handlers(dispatcher.handlers.of(event.type), event, lent)

        with Running(dispatcher, event, query):
            return await dispatcher.database.client.lend(tx, run_handlers)

    def _hand_over(self) -> object:
        """What `defer` returns can be the job itself, which the reply must not wait for."""

        async def without_result(awaitable: Awaitable[object]) -> None:
            await awaitable

        result = self._dispatcher.defer(self.step.key)
        return without_result(result) if is_awaitable(result) else None
