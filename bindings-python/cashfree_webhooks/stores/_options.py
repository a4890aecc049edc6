"""Checks on what the stores are given."""

import re

from .._errors import ConfigurationError
from .._native import _invalid_option
from ._statements import MAX_RETENTION, NAMESPACE_PATTERN, NAMESPACE_RULE


def open_transaction() -> ConfigurationError:
    return ConfigurationError(
        "invalid_option",
        "The store's connection is in a transaction, which the store will not commit or join.",
        "Give the store a connection of its own, or end each transaction in its handler.",
    )


def crossed_a_fork(remedy: str) -> ConfigurationError:
    return ConfigurationError(
        "invalid_option",
        "The store's client was opened before this process forked, so its connections are shared.",
        f"{remedy} With gunicorn, drop --preload or use its post_fork hook; with uWSGI, set "
        "lazy-apps.",
    )


def checked_seconds(name: str, seconds: object) -> float:
    if (
        isinstance(seconds, int | float)
        and not isinstance(seconds, bool)
        and 0 < seconds <= MAX_RETENTION
    ):
        return seconds
    raise _invalid_option(name, f"a number of seconds above 0, up to {MAX_RETENTION}")


def checked_namespace(namespace: object) -> str:
    if isinstance(namespace, str) and re.fullmatch(NAMESPACE_PATTERN, namespace):
        return namespace
    raise _invalid_option("namespace", NAMESPACE_RULE)


def has(client: object, *names: str) -> bool:
    """Clients are told apart by their members, so that no library is imported to ask."""
    return not isinstance(client, type) and all(hasattr(client, name) for name in names)
