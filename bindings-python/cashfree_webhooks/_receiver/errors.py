"""Describes an error for a log line."""

from .._errors import ConfigurationError

_CAUSES_SHOWN = 5
_FRAMES_SHOWN = 100


def with_fix(error: ConfigurationError) -> str:
    return f"{error.code}: {error.message} {error.hint}"


def with_message(error: BaseException) -> str:
    """For a store's error. A store sees only ids, so its message holds no customer data."""
    try:
        return f"{type(error).__name__}: {error}"
    except Exception:
        return type(error).__name__


def with_code(error: BaseException, code: str | None) -> str:
    """For a database's error, whose message can quote what was being written."""
    return f"{type(error).__name__} ({code})" if code else type(error).__name__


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
    # The members of an ExceptionGroup, which Python 3.10 lacks.
    members = getattr(error, "exceptions", None)
    for inner in (cause, *(members[:1] if isinstance(members, tuple) else ())):
        if isinstance(inner, BaseException) and causes > 0:
            lines.append(f"Caused by {with_stack(inner, causes - 1)}")
    return "\n".join(lines)
