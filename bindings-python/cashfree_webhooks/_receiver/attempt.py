"""Carries out the core's steps for one event. Every decision is in `core/src/receive`."""

from __future__ import annotations

import os
from time import monotonic
from typing import TYPE_CHECKING

from .._calls.results import AfterCommit, Unusable
from .._coroutines import is_awaitable
from .._errors import ConfigurationError
from .._log import log
from .._native import _step
from ..stores._memory import MemoryStore
from .errors import with_code, with_fix, with_message, with_stack
from .names import QUIET_SECONDS, WAIT_SECONDS
from .reply import Reply

if TYPE_CHECKING:
    from collections.abc import Awaitable
    from typing import Any

    from .._calls import Calls, Handler
    from .._native import Event, _Step
    from ..stores._database import Database
    from . import Receiver
    from .names import Action, Happened

# A step with no line depends on nothing else, so an uneventful delivery never asks the core.
_known_steps: dict[tuple[int, Happened, bool], _Step] = {}
_known_replies: dict[str, Reply] = {}

_ANSWERS = ("claimed", "busy", "done")


class Attempt:
    """One copy of an event, on its way to a reply."""

    _error: BaseException | None = None
    """The first error, which the hooks get."""
    _last_line = ""
    _is_saving = False

    def __init__(
        self,
        receiver: Receiver[Any],
        event: Event,
        state: int,
        marks: list[str],
        handlers: list[Handler],
        entry_key: str | None,
    ) -> None:
        self._receiver = receiver
        self._event = event
        self._state = state
        self._marks = marks
        self._handlers = handlers
        # An upgrade can give an event another key than the one that it was saved under.
        self._entry_key = entry_key
        # Within one process, an address is as unique as a random number, and needs no system call.
        is_local = type(receiver._store) is MemoryStore
        self._token = str(id(self)) if is_local else os.urandom(16).hex()
        self._began = monotonic()
        self._client = receiver._database.client if receiver._database else None

    async def deliver(self, calls: Calls) -> Reply:
        step = self._after("arrived")
        while (action := step.action) != "reply":
            if step.pause_ms:
                step = await self._after_a_pause(calls, step)
            elif action == "run":
                step = await self._run(calls)
            else:
                step = await self._act(calls, action, step.mark)
        if self._error is not None and not isinstance(self._error, Exception):
            # A cancellation or an exit goes on its way, now that the claim is released.
            raise self._error
        if step.reports:
            await self._report(calls)
        if step.body not in _known_replies:
            _known_replies[step.body] = Reply(step.status, step.body)
        return _known_replies[step.body]

    def _after(self, happened: Happened, is_late: bool = False) -> _Step:
        step = _known_steps.get((self._state, happened, is_late))
        if step is None:
            step = self._ask_core(happened, is_late)
            if step.line is None:
                _known_steps[self._state, happened, is_late] = step
        self._state = step.state
        return step

    def _after_error(self, happened: Happened, error: BaseException) -> _Step:
        if isinstance(error, Unusable):
            happened, error = "unusable", error.error
        elif isinstance(error, AfterCommit):
            happened, error = "raised_after_commit", error.error
        if self._error is None or not isinstance(error, Exception):
            self._error = error
        message = with_message(error) if self._receiver._logs_messages else None
        step = self._ask_core(happened, False, self._detail(happened, error), message)
        self._state = step.state
        return step

    def _detail(self, happened: Happened, error: BaseException) -> str:
        if happened == "unusable" and isinstance(error, ConfigurationError):
            return with_fix(error)
        if happened in ("raised", "raised_after_commit"):
            return with_stack(error)
        if happened == "store_failed" and not self._is_saving:
            return with_message(error)
        return with_code(error, self._database.client.code_of(error))

    def _ask_core(
        self, happened: Happened, is_late: bool, detail: str = "", message: str | None = None
    ) -> _Step:
        step = _step(self._state, happened, is_late, self._event, detail, message)
        if step.line:
            level, self._last_line, topic = step.line
            quiet_until = self._receiver._quiet_until
            if topic is None or quiet_until.get(topic, 0) <= monotonic():
                log(level, self._last_line)
                if topic:
                    quiet_until[topic] = monotonic() + QUIET_SECONDS
        return step

    @property
    def _database(self) -> Database:
        assert self._receiver._database, "only a store with a database leads to this step"
        return self._receiver._database

    async def _after_a_pause(self, calls: Calls, step: _Step) -> _Step:
        try:
            await calls.pause(step.pause_ms / 1000)
        except BaseException as interruption:
            if step.mark == 0:
                raise
            # The marks before this one are held, and giving up releases them.
            self._error = interruption
            return self._after("busy", is_late=True)
        return await self._act(calls, step.action, step.mark)

    async def _act(self, calls: Calls, action: Action, mark: int) -> _Step:
        receiver, store = self._receiver, self._receiver._store
        if action == "enqueue":
            error = await calls.call(self._hand_over, self._event.key)
            return self._after("finished") if error is None else self._after_error("raised", error)
        try:
            if action == "claim":
                answer = await calls.ask(
                    store.claim, self._marks[mark], self._token, receiver._lease
                )
                if answer == "busy":
                    return self._after("busy", monotonic() - self._began >= WAIT_SECONDS)
                is_known = isinstance(answer, str) and answer in _ANSWERS
                return self._after(answer if is_known else "bad_answer")
            if action == "complete":
                values = self._marks[mark], self._token, receiver._gate.ttl
                await calls.record(
                    self._client,
                    lambda calls: calls.ask(store.complete, *values),
                    undo=lambda calls: calls.ask(store.release, *values[:2]),
                )
            elif action == "release":
                await calls.ask(store.release, self._marks[mark], self._token)
            elif action == "transact":
                return await self._transact(calls)
            else:
                return self._after(await self._keep(calls, action, mark))
        except ConfigurationError as error:
            return self._after_error("unusable", error)
        except Exception as error:
            return self._after_error("store_failed", error)
        return self._after("finished")

    async def _run(self, calls: Calls) -> _Step:
        began = monotonic()
        if database := self._receiver._database:
            calls = database.client.calls(calls)
        error = await calls.call_handlers(self._handlers, self._event)
        if error is not None:
            return self._after_error("raised", error)
        return self._after("finished", monotonic() - began > self._receiver._lease)

    async def _transact(self, calls: Calls) -> _Step:
        database, event, handlers = self._database, self._event, self._handlers
        lease, ttl = self._receiver._lease, self._receiver._gate.ttl
        entry_key = self._entry_key or event.key
        transaction = database.transaction(
            self._marks, entry_key, self._state, self._token, lease, ttl
        )
        happened, error = await calls.work_with(
            database.client,
            lambda calls: transaction.run(lambda tx: calls.call_handlers(handlers, event, tx)),
        )
        self._error = None  # A rerun's outcome replaces the conflict before it.
        if error is not None:
            return self._after_error(happened, error)
        is_late = happened == "busy" and monotonic() - self._began >= database.timeout
        return self._after(happened, is_late)

    async def _keep(self, calls: Calls, action: Action, mark: int) -> Happened:
        """The actions that only a store with a database has."""
        database, event = self._database, self._event
        if action == "look":
            answer = await database.ask(calls, "look", key=self._marks[mark], token=self._token)
        elif action == "forget":
            key, answer = self._entry_key or event.key, None
            await calls.record(self._client, lambda calls: database.ask(calls, "forget", key=key))
        else:
            from .entries import columns_of

            self._is_saving = True
            columns = columns_of(event, self._receiver._gate.source)
            answer = await database.ask(calls, "save" if action == "save" else "defer", **columns)
            self._is_saving = False
        return answer or "finished"

    def _hand_over(self, key: str) -> object:
        """What `defer` returns can be the job itself, which the reply must not wait for."""

        async def without_result(awaitable: Awaitable[object]) -> None:
            await awaitable

        result: Any = self._receiver._defer(key)  # type: ignore[operator]
        return without_result(result) if is_awaitable(result) else None

    async def _report(self, calls: Calls) -> None:
        reported = RuntimeError(self._last_line) if self._error is None else self._error
        for hook in tuple(self._receiver._hooks):
            error = await calls.call(hook, reported, self._event)
            if isinstance(error, Unusable):
                self._ask_core("hook_failed", False, with_fix(error.error))
            elif isinstance(error, Exception):
                message = with_message(error) if self._receiver._logs_messages else None
                self._ask_core("hook_failed", False, with_stack(error), message)
            elif error is not None:
                raise error
