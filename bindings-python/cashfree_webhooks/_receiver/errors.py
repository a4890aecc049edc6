"""Describes an error, for the core to choose what a log line may say of it."""

import re

from .._calls import Client
from .._calls.results import AfterCommit, Unusable
from .._errors import ConfigurationError, NeedsReview, Postponed
from .._steps import REASON_PATTERN

_CAUSES_SHOWN = 5
_FRAMES_SHOWN = 100


def _members(error: BaseException) -> tuple[object, ...]:
    """Those of an ExceptionGroup, which Python 3.10 lacks."""
    members = getattr(error, "exceptions", None)
    return members if isinstance(members, tuple) else ()


def unwrapped(error: BaseException) -> BaseException:
    """The error that the user's code raised. A task group wraps a `NeedsReview` too."""
    if isinstance(error, Unusable | AfterCommit):
        return error.error
    return next((one for one in _members(error) if isinstance(one, NeedsReview)), error)


def reason_of(error: BaseException | None) -> str | None:
    error = None if error is None else unwrapped(error)
    reason = getattr(error, "reason", None) if isinstance(error, NeedsReview | Postponed) else None
    return reason if isinstance(reason, str) and re.fullmatch(REASON_PATTERN, reason) else None


def described(error: BaseException, client: Client | None) -> tuple[str, str, str]:
    """Its summary, its message and its stack. `client` is the store's."""
    code = client.code_of(error) if client else None
    is_mistake, error = isinstance(error, Unusable), unwrapped(error)
    name = type(error).__name__
    summary = reason_of(error) or (f"{name} ({code})" if code else name)
    if not isinstance(error, ConfigurationError):
        return summary, _with_message(error), with_stack(error)
    return summary, with_fix(error), with_fix(error) if is_mistake else with_stack(error)


def with_fix(error: ConfigurationError) -> str:
    return f"{error.code}: {error.message} {error.hint}"


def _with_message(error: BaseException) -> str:
    try:
        return f"{type(error).__name__}: {error}"
    except Exception:
        return type(error).__name__


def with_stack(error: BaseException, causes: int = _CAUSES_SHOWN) -> str:
    """For an error from the user's code: its class and stack, and those of its causes.

    The stack has no source text, since a line can hold a key or a customer's details.
    """
    from traceback import walk_tb

    frames = [
        f'  File "{frame.f_code.co_filename}", line {line}, in {frame.f_code.co_name}'
        for frame, line in walk_tb(error.__traceback__)
    ]
    lines = [type(error).__name__, *frames[-_FRAMES_SHOWN:]]
    cause = error.__cause__ if error.__suppress_context__ else error.__context__
    for inner in (cause, *_members(error)[:1]):
        if isinstance(inner, BaseException) and causes > 0:
            lines.append(f"Caused by {with_stack(inner, causes - 1)}")
    return "\n".join(lines)
