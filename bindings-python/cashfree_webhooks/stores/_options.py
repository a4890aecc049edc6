"""Checks on what the stores are given."""

from .._errors import ConfigurationError

MAX_RETENTION = 315_360_000


def invalid_option(name: str, expected: str) -> ConfigurationError:
    return ConfigurationError(
        "invalid_option", f"The value of {name} cannot be used.", f"It must be {expected}."
    )


def checked_retention(retention: object) -> float:
    if (
        isinstance(retention, int | float)
        and not isinstance(retention, bool)
        and 0 < retention <= MAX_RETENTION
    ):
        return retention
    raise invalid_option("retention", f"a number of seconds above 0, up to {MAX_RETENTION}")
