"""Describes an error for a log line."""

import traceback

from .._errors import ConfigurationError

_CAUSES_SHOWN = 5


def with_fix(error: ConfigurationError) -> str:
    return f"{error.code}: {error.message} {error.hint}"


def with_message(error: BaseException) -> str:
    """For a store's error. A store sees only ids, so its message holds no customer data."""
    try:
        return f"{type(error).__name__}: {error}"
    except Exception:
        return type(error).__name__


def without_message(error: BaseException, causes: int = _CAUSES_SHOWN) -> str:
    """For an error from the user's code: its class and stack, and those of its causes."""
    text = "".join([type(error).__name__, "\n", *traceback.format_tb(error.__traceback__)])
    cause = error.__cause__ if error.__suppress_context__ else error.__context__
    # The members of an ExceptionGroup, which Python 3.10 lacks.
    members = getattr(error, "exceptions", None)
    for inner in (cause, *(members[:1] if isinstance(members, tuple) else ())):
        if isinstance(inner, BaseException) and causes > 0:
            text += f"Caused by {without_message(inner, causes - 1)}\n"
    return text.rstrip()
