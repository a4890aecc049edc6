"""The `Receiver` class."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast, overload

from .._errors import ConfigurationError
from .._native import (
    _DEFAULT_LEASE,
    _DEFAULT_MAX_BODY_BYTES,
    _body_consumed,
    _Gate,
    _invalid_option,
)
from ..stores._memory import MemoryStore
from . import sync_driver
from .steps import Attempt, Reply, Step, misconfigured

if TYPE_CHECKING:
    from datetime import datetime

    import typing_extensions

    from .._types import Body, Headers, Secret, Source
    from ..stores._protocol import Store
    from .typed_routes import Routes

    _S_co = typing_extensions.TypeVar("_S_co", bound=Source, covariant=True, default=Any)
else:
    from .routes import Routes

    _S_co = TypeVar("_S_co", covariant=True)

__all__ = ["Receiver", "Reply"]

_STORE_METHODS = ("claim", "complete", "release")


class _Default(enum.Enum):
    RETENTION = "the store's retention"


class Receiver(Routes[_S_co]):
    """Verifies each delivery, runs its handlers once, and says what to answer.

    `tolerance` is how many seconds old a signed timestamp may be; the default is the store's
    retention. `store` is a new `MemoryStore` by default. `allowed_ips` is "production", "sandbox"
    or a list of those names, addresses and ranges. `trusted_proxies` is how many proxies stand
    before this server, or a list of their addresses and ranges. `lease` is the seconds after
    which a claim lapses, should its worker die.
    """

    __module__ = "cashfree_webhooks"

    @overload
    def __init__(
        self: Receiver[Literal["payments"]],
        secret: Secret,
        *,
        tolerance: float | _Default | None = ...,
        max_body_bytes: int = ...,
        store: Store | None = ...,
        allowed_ips: str | Sequence[str] | None = ...,
        trusted_proxies: int | Sequence[str] | None = ...,
        lease: float = ...,
    ) -> None: ...

    @overload
    def __init__(
        self,
        secret: Secret,
        source: _S_co,
        *,
        tolerance: float | _Default | None = ...,
        max_body_bytes: int = ...,
        store: Store | None = ...,
        allowed_ips: str | Sequence[str] | None = ...,
        trusted_proxies: int | Sequence[str] | None = ...,
        lease: float = ...,
    ) -> None: ...

    def __init__(
        self,
        secret: Secret,
        source: Source = "payments",
        *,
        tolerance: float | _Default | None = _Default.RETENTION,
        max_body_bytes: int = _DEFAULT_MAX_BODY_BYTES,
        store: Store | None = None,
        allowed_ips: str | Sequence[str] | None = None,
        trusted_proxies: int | Sequence[str] | None = None,
        lease: float = _DEFAULT_LEASE,
    ) -> None:
        self._store = MemoryStore() if store is None else store
        has_methods = all(callable(getattr(self._store, name, None)) for name in _STORE_METHODS)
        if not has_methods or isinstance(store, type):
            raise _invalid_option(
                "store", f"an object with the methods {', '.join(_STORE_METHODS)}"
            )
        gate = _Gate(
            secret,
            source=source,
            tolerance=None if isinstance(tolerance, _Default) else tolerance,
            is_tolerance_given=not isinstance(tolerance, _Default),
            max_body_bytes=max_body_bytes,
            retention=getattr(self._store, "retention", None),
            lease=lease,
            allowed_ips=allowed_ips,
            trusted_proxies=trusted_proxies,
        )
        super().__init__(gate)
        self._lease = lease if isinstance(lease, int) else float(lease)

    @property
    def source(self) -> _S_co:
        """The product whose deliveries this accepts."""
        return cast("_S_co", self._gate.source)

    @property
    def max_body_bytes(self) -> int:
        """The size at which a server can stop reading a body."""
        return self._gate.max_body_bytes

    def handle(
        self,
        body: Body,
        headers: Headers,
        remote_addr: str | None = None,
        *,
        now: datetime | None = None,
    ) -> Reply:
        """Takes the body as received and the request's headers, and returns after the handlers.

        `remote_addr` is the address at the other end of the socket, and `now` the time of receipt.
        """
        admitted = self._admit(body, headers, remote_addr, now)
        return admitted if isinstance(admitted, Reply) else sync_driver.drive(admitted.steps())

    async def handle_async(
        self,
        body: Body,
        headers: Headers,
        remote_addr: str | None = None,
        *,
        now: datetime | None = None,
    ) -> Reply:
        """As `handle`, under asyncio. Handlers and stores that are not async run in a thread."""
        from .async_driver import drive

        admitted = self._admit(body, headers, remote_addr, now)
        return admitted if isinstance(admitted, Reply) else await drive(admitted.steps())

    def _admit(
        self, body: Body, headers: Headers, remote_addr: str | None, now: datetime | None
    ) -> Attempt | Reply:
        try:
            event = self._gate.admit(body, headers, remote_addr, now)
        except ConfigurationError as error:
            return misconfigured(error)
        if isinstance(event, tuple):
            return Step(*event).log().reply()
        return Attempt(
            event=event,
            handlers=self._handlers_of(event),
            missed_type=self._missed_type(event),
            hooks=tuple(self._hooks),
            store=self._store,
            lease=self._lease,
            ttl=self._gate.ttl,
        )

    def _body_consumed(self, fix: str) -> Reply:
        """For adapters: logs that other code has read the body, with the framework's remedy."""
        return misconfigured(_body_consumed(fix))

    def __repr__(self) -> str:
        return f"Receiver(source={self.source!r})"
