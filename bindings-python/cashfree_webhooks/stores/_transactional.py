"""The store that commits an event's mark together with its handlers' writes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ._clients import client_for
from ._options import checked_seconds
from ._sql import DatabaseStore
from ._statements import DEFAULT_NAMESPACE, DEFAULT_TIMEOUT, DURABLE_RETENTION

if TYPE_CHECKING:
    from contextlib import AbstractAsyncContextManager, AbstractContextManager
    from pathlib import PurePath
    from sqlite3 import Connection
    from typing import Any, Generic, Protocol, TypedDict, overload

    from typing_extensions import TypeVar, Unpack

    _Tx = TypeVar("_Tx", default=Any)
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

    class _Adapter(Protocol[_T_co]):
        @property
        def dialect(self) -> str: ...
        def transaction(
            self,
        ) -> AbstractContextManager[_T_co] | AbstractAsyncContextManager[_T_co]: ...

    class _DjangoConnection(Protocol):
        in_atomic_block: bool

    _Django = TypeVar("_Django", bound=_DjangoConnection)

else:

    class Generic:
        """`typing` is slow to import, and only a type checker needs its own."""

        __class_getitem__ = classmethod(type(list[int]))


class TransactionalStore(DatabaseStore, Generic["_Tx"]):
    """Writes each event's mark in one transaction with the handlers' writes, which get it as `tx`.

    `client` is an SQLite file's path, a psycopg pool, a SQLAlchemy sessionmaker, a Django
    connection, a pymongo database, or an adapter of your own. `timeout` is the seconds that a
    copy waits for the first, and for a connection.
    """

    _transacts = True

    if TYPE_CHECKING:

        @overload
        def __init__(
            self: TransactionalStore[Connection],
            client: str | PurePath,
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
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
        timeout: float = DEFAULT_TIMEOUT,
    ) -> None:
        timeout = checked_seconds("timeout", timeout)
        super().__init__(client_for(client, timeout), namespace, retention, timeout)
