"""Makes the calls of `Receiver.handle`, on the caller's thread."""

import inspect
import time
from collections.abc import Awaitable

from .._native import _invalid_option
from .routes import Function
from .steps import Call, Outcome, Reply, Request, Steps


def outcome_of(function: Function, *arguments: object) -> Outcome:
    try:
        return Outcome(function(*arguments))
    except BaseException as error:
        return Outcome(error=error)


async def awaited(value: object) -> object:
    # An async wrapper may return the coroutine of the function that it wraps.
    while inspect.isawaitable(value):
        value = await value
    return value


def _refuse(awaitable: Awaitable[object], name: str, expected: str) -> Outcome:
    if inspect.iscoroutine(awaitable):
        awaitable.close()
    return Outcome(unusable=_invalid_option(name, f"{expected}; or else await handle_async"))


def _finish(call: Call, awaitable: Awaitable[object]) -> Outcome:
    # An async client belongs to one event loop, and here each call would have a new one.
    if call.kind == "store":
        return _refuse(awaitable, "store", "one with a synchronous client when you call handle")
    import asyncio

    if outcome_of(asyncio.get_running_loop).error is None:
        expected = "a plain function when you call handle inside an event loop"
        return _refuse(awaitable, f"the {call.kind}", expected)
    return outcome_of(asyncio.run, awaited(awaitable))


def _make(request: Request) -> Outcome:
    if not isinstance(request, Call):
        return outcome_of(time.sleep, request)
    outcome = outcome_of(request.function, *request.arguments)
    return _finish(request, outcome.value) if inspect.isawaitable(outcome.value) else outcome


def drive(steps: Steps) -> Reply:
    try:
        request = next(steps)
        while True:
            request = steps.send(_make(request))
    except StopIteration as end:
        reply: Reply = end.value
        return reply
