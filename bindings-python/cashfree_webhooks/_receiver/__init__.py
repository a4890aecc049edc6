"""The `Receiver` class."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._calls import do, do_async
from .._errors import ConfigurationError
from .._log import log
from .._native import _DEFAULT_LEASE, _DEFAULT_MAX_BODY_BYTES, Event, _Gate, _invalid_option, _marks
from ..stores._memory import MemoryStore
from . import names
from .attempt import Attempt
from .log import misconfigured, refusal
from .options import checked_store, database_of, inbox_flags
from .reply import Reply

if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from datetime import datetime
    from typing import Any, Literal, TypedDict, overload

    from typing_extensions import TypeVar, Unpack

    from .._types import Body, Headers, Secret, Source
    from ..stores import Store, TransactionalStore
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
        log_error_messages: bool

else:
    from .routes import Routes

__all__ = ["Receiver", "Reply"]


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
        log_error_messages: bool = False,
    ) -> None:
        self._store = MemoryStore() if store is None else checked_store(store)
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
        if not isinstance(log_error_messages, bool):
            raise _invalid_option("log_error_messages", "True or False")
        self._logs_messages = log_error_messages
        self._database = database_of(self._store)
        self._defer = defer
        self._flags = inbox_flags(self._database, inbox, defer)
        if self._database and inbox:
            self._database.add_inbox()
        client = None
        if self._database and self._database.transacts:
            self._flags |= names.TRANSACTS
            client = self._database.client
        super().__init__(gate, client)
        self._quiet_until: dict[str, float] = {}
        if gate.warning:
            log("warn", gate.warning)
        self._lease = lease if isinstance(lease, int) else float(lease)

    @property
    def source(self) -> _S_co:
        """The product whose deliveries this accepts."""
        return self._gate.source  # type: ignore[return-value]

    @property
    def max_body_bytes(self) -> int:
        """The size at which a server can stop reading a body."""
        return self._gate.max_body_bytes

    @property
    def inbox(self) -> Inbox:
        """The events that are stored and not yet handled. It needs `inbox=True`."""
        from .inbox import Inbox

        return Inbox(self)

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
        return (
            admitted if isinstance(admitted, Reply) else self._deliver(admitted, names.FROM_REQUEST)
        )

    async def handle_async(
        self,
        body: Body,
        headers: Headers,
        remote_addr: str | None = None,
        *,
        now: datetime | None = None,
    ) -> Reply:
        """As `handle`, under asyncio. Handlers and stores that are not async run in a thread."""
        admitted = self._admit(body, headers, remote_addr, now)
        if isinstance(admitted, Reply):
            return admitted
        return await self._deliver_async(admitted, names.FROM_REQUEST)

    def _admit(
        self, body: Body, headers: Headers, remote_addr: str | None, now: datetime | None
    ) -> Event | Reply:
        try:
            received = self._gate.receive(body, headers, remote_addr, now)
        except ConfigurationError as error:
            return misconfigured(error)
        return received if isinstance(received, Event) else refusal(received)

    def _deliver(self, event: Event, way: int) -> Reply:
        """The one path from an event to its outcome. `way` is a `FROM_` flag, or 0 for the API."""
        return do(self._attempt(event, way).deliver)

    async def _deliver_async(self, event: Event, way: int) -> Reply:
        return await do_async(self._attempt(event, way).deliver)

    def _attempt(self, event: Event, way: int, entry_key: str | None = None) -> Attempt:
        state, marks, sent_type = _marks(event)
        own = self._typed.get(event.type, [])
        state |= self._flags | way
        if own:
            state |= names.HAS_OWN_HANDLER
        if self._catch_all:
            state |= names.HAS_CATCH_ALL
        if self._typed or self._catch_all:
            state |= names.HAS_ROUTES
        if sent_type in self._typed:
            state |= names.MISSES_HANDLER
        return Attempt(self, event, state, marks, own + self._catch_all, entry_key)

    def __repr__(self) -> str:
        return f"Receiver(source={self.source!r})"
