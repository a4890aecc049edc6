"""Carries out the core's steps for one event. Every decision is in `core/src/receive`.

The steps are a generator that yields each call to be made, so `handle` and `handle_async` differ
only in how they make a call.
"""

import contextlib
import inspect
import logging
import os
import time
from collections.abc import Generator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from .._errors import ConfigurationError
from .._native import Event, _next_step
from .errors import with_fix, with_message, without_message
from .routes import Function, not_a_handler

if TYPE_CHECKING:
    from ..stores._protocol import Store

_logger = logging.getLogger("cashfree_webhooks")
_LEVELS = {"warn": logging.WARNING, "error": logging.ERROR}


# Not a tuple, which Flask would take for a body and a status in the wrong order.
@dataclass(frozen=True, slots=True)
class Reply:
    """What to answer Cashfree."""

    status: int
    body: str
    """A plain code, such as `handled` or `signature_mismatch`, to send as text/plain."""


Reply.__module__ = "cashfree_webhooks"


class Step(NamedTuple):
    level: str | None
    line: str
    reports: bool
    action: str
    number: int
    """The pause before a claim in milliseconds, or a reply's status."""
    body: str

    def log(self) -> "Step":
        if self.level:
            # A broken log handler must not leave a claim held or change a reply.
            with contextlib.suppress(Exception):
                _logger.log(_LEVELS[self.level], self.line)
        return self

    def reply(self) -> Reply:
        return Reply(self.number, self.body)


class Call(NamedTuple):
    kind: Literal["store", "handler", "hook"]
    function: Function
    arguments: tuple[object, ...]


class Outcome(NamedTuple):
    value: object = None
    error: BaseException | None = None
    """Never thrown into the steps, where `StopIteration` and `GeneratorExit` have a meaning."""
    unusable: ConfigurationError | None = None
    """Why the function's body could not be run."""


Request = Call | float
"""A call to make, or seconds to wait."""
Steps = Generator[Request, Outcome, Reply]
_Happened = Generator[Request, Outcome, tuple[str, str]]


def misconfigured(error: ConfigurationError) -> Reply:
    return Step(*_next_step("misconfigured", with_fix(error))).log().reply()


def _ask(request: Request) -> Generator[Request, Outcome, Outcome]:
    outcome = yield request
    if outcome.error is not None and not isinstance(outcome.error, Exception):
        raise outcome.error
    return outcome


@dataclass(slots=True)
class Attempt:
    """One admitted copy of an event, on its way to a reply."""

    event: Event
    handlers: Sequence[Function]
    missed_type: str | None
    hooks: Sequence[Function]
    store: "Store"
    lease: float
    ttl: int
    _token: str = field(default_factory=lambda: os.urandom(16).hex())
    _since: float = field(default_factory=time.monotonic)
    _error: BaseException | None = None
    _has_unusable_handler: bool = False

    def steps(self) -> Steps:
        step = self._after("admitted", "")
        while step.action != "reply":
            step = self._after(*(yield from self._act(step)))
        # A cancellation or an exit goes on its way, now that the claim is released.
        if self._error is not None and not isinstance(self._error, Exception):
            raise self._error
        if step.reports:
            yield from self._report(RuntimeError(step.line) if self._error is None else self._error)
        return step.reply()

    def _after(self, happened: str, detail: str) -> Step:
        step = _next_step(
            happened,
            detail,
            event_id=self.event.id,
            has_handlers=bool(self.handlers),
            missed_type=self.missed_type,
            has_unusable_handler=self._has_unusable_handler,
            elapsed_ms=(time.monotonic() - self._since) * 1000,
            lease=self.lease,
        )
        return Step(*step).log()

    def _act(self, step: Step) -> _Happened:
        if step.action == "run":
            return (yield from self._run())
        if step.action == "complete":
            return (yield from self._tell("complete", "completed", self.ttl))
        if step.action == "release":
            return (yield from self._tell("release", "released"))
        if step.number:
            yield from _ask(step.number / 1000)
        return (yield from self._tell("claim", "claim_answered", self.lease))

    def _tell(self, method: str, done: str, *seconds: float) -> _Happened:
        arguments = (self.event.id, self._token, *seconds)
        answer, error, unusable = yield from _ask(
            Call("store", getattr(self.store, method), arguments)
        )
        error = unusable or error
        if error is None:
            return done, answer if isinstance(answer, str) else ""
        if self._error is None:
            self._error = error
        if unusable and method == "claim":
            return "store_unusable", with_fix(unusable)
        return f"{method}_failed", with_fix(unusable) if unusable else with_message(error)

    def _run(self) -> _Happened:
        self._since = time.monotonic()
        for handler in self.handlers:
            value, error, unusable = yield Call("handler", handler, (self.event,))
            if inspect.isgenerator(value) or inspect.isasyncgen(value):
                unusable = not_a_handler()
            if unusable:
                self._error, self._has_unusable_handler = unusable, True
                return "handler_unusable", with_fix(unusable)
            if error is not None:
                self._error = error
                return "handler_failed", without_message(error)
        return "handlers_finished", ""

    def _report(self, error: BaseException) -> Generator[Request, Outcome, None]:
        for hook in self.hooks:
            outcome = yield from _ask(Call("hook", hook, (error, self.event)))
            if outcome.unusable:
                self._after("hook_failed", with_fix(outcome.unusable))
            elif outcome.error is not None:
                self._after("hook_failed", without_message(outcome.error))
