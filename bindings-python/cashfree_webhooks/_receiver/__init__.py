"""The `Receiver` class."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypedDict, overload

from .._calls import Work, do, do_async
from .._errors import ConfigurationError
from .._native import _DEFAULT_LEASE, _DEFAULT_MAX_BODY_BYTES, _invalid_option, _Setup, _unread
from ..stores._memory import MemoryStore
from ..stores._protocol import Store, database_of
from .dispatcher import Dispatcher
from .errors import with_fix
from .reply import Outcome, Reply
from .routes import argument_counts

if TYPE_CHECKING:
    from datetime import datetime

    from typing_extensions import TypeVar, Unpack

    from .._types import Body, Headers, Secret, Source
    from ..stores import TransactionalStore
    from .inbox import Inbox
    from .typed_routes import Routes

    _S_co = TypeVar("_S_co", bound=Source, covariant=True, default=Any)
    _Tx = TypeVar("_Tx", default=Any)
    _Given = TypeVar("_Given", default=Any)

    class _Options(TypedDict, total=False):
        tolerance: float | _Default | None
        max_body_bytes: int
        allowed_ips: str | Sequence[str] | None
        trusted_proxies: int | Sequence[str] | None
        lease: float
        inbox: bool
        defer: bool | Callable[[str], object]
        auto_drain: bool
        log_error_messages: bool

else:
    from .routes import Routes

__all__ = ["Outcome", "Receiver", "Reply"]


class _Default:
    def __repr__(self) -> str:
        return "<the store's retention>"


_RETENTION = _Default()


class Receiver(Routes["_S_co", "_Tx"]):
    """Verifies each delivery, runs its handlers once, and says what to answer.

    `tolerance` is how many seconds old a signed timestamp may be; the default is the store's
    retention. `store` is a new `MemoryStore` by default. `allowed_ips` is "production", "sandbox"
    or a list of those names, addresses and ranges. `trusted_proxies` is how many proxies stand
    before this server, or a list of their addresses and ranges. `lease` is the seconds after
    which a claim lapses, should its worker die.

    `inbox` keeps each event in the store's database until it is handled. `defer` also answers
    before handling it, and may be a function to call with the key of each stored event.
    `auto_drain` retries the inbox's entries in the background, from the first request on.
    `log_error_messages` logs what a handler's error says, which can hold customers' details.
    """

    __module__ = "cashfree_webhooks"

    if TYPE_CHECKING:

        @overload
        def __init__(
            self: Receiver[Literal["payments"], _Given],
            secret: Secret,
            *,
            store: TransactionalStore[_Given],
            **options: Unpack[_Options],
        ) -> None: ...
        @overload
        def __init__(
            self,
            secret: Secret,
            source: _S_co,
            *,
            store: TransactionalStore[_Tx],
            **options: Unpack[_Options],
        ) -> None: ...
        @overload
        def __init__(
            self: Receiver[Literal["payments"], Any],
            secret: Secret,
            *,
            store: Store | None = ...,
            **options: Unpack[_Options],
        ) -> None: ...
        @overload
        def __init__(
            self,
            secret: Secret,
            source: _S_co,
            *,
            store: Store | None = ...,
            **options: Unpack[_Options],
        ) -> None: ...

    def __init__(
        self,
        secret: Secret,
        source: Source = "payments",
        *,
        tolerance: float | _Default | None = _RETENTION,
        max_body_bytes: int = _DEFAULT_MAX_BODY_BYTES,
        store: Store | None = None,
        allowed_ips: str | Sequence[str] | None = None,
        trusted_proxies: int | Sequence[str] | None = None,
        lease: float = _DEFAULT_LEASE,
        inbox: bool = False,
        defer: bool | Callable[[str], object] = False,
        auto_drain: bool = False,
        log_error_messages: bool = False,
    ) -> None:
        store = MemoryStore() if store is None else store
        database = database_of(store)
        if not (isinstance(defer, bool) or (callable(defer) and 1 in argument_counts(defer))):
            raise _invalid_option("defer", "True, False, or a function that takes an event's key")
        setup = _Setup(
            secret,
            database,
            source=source,
            tolerance=None if isinstance(tolerance, _Default) else tolerance,
            is_tolerance_given=not isinstance(tolerance, _Default),
            max_body_bytes=max_body_bytes,
            retention=getattr(store, "retention", None),
            lease=lease,
            allowed_ips=allowed_ips,
            trusted_proxies=trusted_proxies,
            inbox=inbox,
            defer=defer,
            auto_drain=auto_drain,
            log_error_messages=log_error_messages,
        )
        lease = lease if isinstance(lease, int) else float(lease)
        super().__init__(Dispatcher(setup, store, database, lease, defer))
        if auto_drain:
            from .auto_drain import AutoDrain

            self._dispatcher.auto_drain = AutoDrain(self._dispatcher)

    @property
    def source(self) -> _S_co:
        """The product whose deliveries this accepts."""
        return self._dispatcher.setup.source  # type: ignore[return-value]

    @property
    def max_body_bytes(self) -> int:
        """The size at which a server can stop reading a body."""
        return self._dispatcher.setup.max_body_bytes

    @property
    def inbox(self) -> Inbox:
        """The events that are stored and not yet handled. It needs `inbox=True`."""
        from .inbox import Inbox

        return Inbox(self._dispatcher)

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
        return do(self._admit(body, headers, remote_addr, now))

    async def handle_async(
        self,
        body: Body,
        headers: Headers,
        remote_addr: str | None = None,
        *,
        now: datetime | None = None,
    ) -> Reply:
        """As `handle`, under asyncio. Handlers and stores that are not async run in a thread."""
        return await do_async(self._admit(body, headers, remote_addr, now))

    def _admit(
        self, body: Body, headers: Headers, remote_addr: str | None, now: datetime | None
    ) -> Work[Reply]:
        """Verifies at once, and gives the rest of the work."""
        try:
            arrival = self._dispatcher.setup.receive(body, headers, remote_addr, now)
        except ConfigurationError as error:
            arrival = _unread(with_fix(error))
        return self._dispatcher.delivery(arrival)

    def __repr__(self) -> str:
        return f"Receiver(source={self.source!r})"
