"""What a Receiver needs from a store."""

from collections.abc import Awaitable
from typing import Any, Literal, Protocol

from .._native import _invalid_option

ClaimResult = Literal["claimed", "busy", "done"]


class Store(Protocol):
    """Remembers which events are being handled, and which have been.

    `key` names an event, `token` is unique to one attempt, and times are in seconds. The methods
    are all plain or all `async`. A store that cannot answer raises; it never guesses.
    """

    @property
    def retention(self) -> float:
        """How long a handled event is remembered."""

    def claim(self, key: str, token: str, lease: float, /) -> ClaimResult | Awaitable[ClaimResult]:
        """Atomically takes `key` for `lease`, unless it is done or another token holds it."""

    def complete(self, key: str, token: str, ttl: float, /) -> Awaitable[None] | None:
        """Marks `key` done for `ttl`, even if the lease has lapsed."""

    def release(self, key: str, token: str, /) -> Awaitable[None] | None:
        """Frees `key`, only if `token` holds it."""


def database_of(store: object) -> Any:
    """Checks a store, and gives its `Database` if it keeps its marks in a table."""
    methods = ("claim", "complete", "release")
    if isinstance(store, type) or not all(callable(getattr(store, name, None)) for name in methods):
        raise _invalid_option("store", f"an object with the methods {', '.join(methods)}")
    if (database := getattr(store, "_database", None)) is None:
        return None
    from ._database import Database

    # A user's own store can have anything under that name.
    return database if isinstance(database, Database) else None
