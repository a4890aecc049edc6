"""The store that commits an event's mark together with its handlers' writes."""

from __future__ import annotations

from collections.abc import Awaitable
from contextlib import AbstractAsyncContextManager, AbstractContextManager
from typing import TYPE_CHECKING, Any, Generic, Protocol, TypedDict, TypeVar, overload

from ._clients.choice import client_for
from ._options import checked_seconds
from ._sql import DatabaseStore
from ._statements import DEFAULT_NAMESPACE, DEFAULT_TIMEOUT, DURABLE_RETENTION

if TYPE_CHECKING:
    from pathlib import PurePath
    from sqlite3 import Connection

    import typing_extensions
    from sqlalchemy.ext.asyncio import AsyncSession
    from sqlalchemy.orm import Session
    from typing_extensions import Unpack

    # Python's own TypeVar has a default only from 3.13.
    _Tx = typing_extensions.TypeVar("_Tx", default=Any)
else:
    _Tx = TypeVar("_Tx")

_T = TypeVar("_T")
_T_co = TypeVar("_T_co", covariant=True)


class _Options(TypedDict, total=False):
    namespace: str
    retention: float
    timeout: float


class _MongoClient(Protocol[_T_co]):
    def start_session(self) -> _T_co: ...


class _MongoDatabase(Protocol[_T_co]):
    @property
    def client(self) -> _MongoClient[_T_co]: ...


class _Pool(Protocol[_T_co]):
    @property
    def min_size(self) -> int: ...
    def connection(
        self,
    ) -> AbstractContextManager[_T_co] | AbstractAsyncContextManager[_T_co]: ...


class _Sessions(Protocol[_T_co]):
    kw: dict[str, Any]

    def __call__(self) -> _T_co: ...


class _ScopedSessions(Protocol[_T_co]):
    @property
    def session_factory(self) -> _Sessions[_T_co]: ...


class _FlaskSQLAlchemy(Protocol[_T_co]):
    @property
    def session(self) -> _ScopedSessions[_T_co]: ...


class _Acquire(Protocol[_T_co]):
    """A real method. To a type checker, every attribute of a MongoDB database can be called."""

    __name__: str

    def __call__(self) -> Awaitable[_T_co]: ...


class _AsyncpgPool(Protocol[_T_co]):
    @property
    def acquire(self) -> _Acquire[_T_co]: ...


class _Engine(Protocol[_T_co]):
    """Only its `connect` tells a plain engine from an async one."""

    @property
    def driver(self) -> str: ...
    def connect(self) -> _T_co: ...


class _Adapter(Protocol[_T_co]):
    @property
    def dialect(self) -> str: ...
    def transaction(
        self,
    ) -> AbstractContextManager[_T_co] | AbstractAsyncContextManager[_T_co]: ...


class _DjangoConnection(Protocol):
    in_atomic_block: bool


_Django = TypeVar("_Django", bound=_DjangoConnection)


class TransactionalStore(DatabaseStore, Generic[_Tx]):
    """Writes each event's mark in one transaction with the handlers' writes, which get it as `tx`.

    `client` is an SQLite file's path, a psycopg or asyncpg pool, a SQLAlchemy engine, sessionmaker
    or scoped session, Flask-SQLAlchemy's `db`, a Django connection, a pymongo database, or an
    adapter of your own. `timeout` is the seconds that a copy waits for the first, and for a
    connection. `app` is the Flask app of `db`, for callers that have no app context.
    """

    _transacts = True

    if TYPE_CHECKING:

        @overload
        def __init__(
            self: TransactionalStore[Connection],
            client: str | PurePath,
            **options: Unpack[_Options],
        ) -> None: ...
        # First of its kind, as `db` has any attribute that it is asked for.
        @overload
        def __init__(
            self: TransactionalStore[_T],
            client: _FlaskSQLAlchemy[_T],
            *,
            app: object = ...,
            **options: Unpack[_Options],
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[_T], client: _MongoDatabase[_T], **options: Unpack[_Options]
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[_T], client: _Adapter[_T], **options: Unpack[_Options]
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[_T], client: _Sessions[_T], **options: Unpack[_Options]
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[_T],
            client: _ScopedSessions[_T],
            *,
            app: object = ...,
            **options: Unpack[_Options],
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[Session],
            client: _Engine[AbstractContextManager[Any]],
            **options: Unpack[_Options],
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[AsyncSession],
            client: _Engine[Awaitable[Any]],
            **options: Unpack[_Options],
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[_T], client: _AsyncpgPool[_T], **options: Unpack[_Options]
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[_Django], client: _Django, **options: Unpack[_Options]
        ) -> None: ...
        @overload
        def __init__(
            self: TransactionalStore[_T], client: _Pool[_T], **options: Unpack[_Options]
        ) -> None: ...

    def __init__(
        self,
        client: object,
        *,
        app: object = None,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        timeout = checked_seconds("timeout", timeout)
        super().__init__(client, client_for(client, timeout, app), namespace, retention, timeout)
