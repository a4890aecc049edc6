"""Where a Receiver remembers which events it has handled."""

from typing import TYPE_CHECKING

from ._memory import MemoryStore

# The others load on first use, so that a process starts no slower for those it does not use.
if TYPE_CHECKING:
    from ._protocol import ClaimResult, Store
    from ._redis import RedisStore
    from ._sql import DjangoStore, PostgresStore, SQLiteStore
    from ._transactional import TransactionalStore
else:
    _MODULES = {
        "ClaimResult": "_protocol",
        "DjangoStore": "_sql",
        "PostgresStore": "_sql",
        "RedisStore": "_redis",
        "SQLiteStore": "_sql",
        "Store": "_protocol",
        "TransactionalStore": "_transactional",
    }

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(__import__(f"{__name__}.{_MODULES[name]}", fromlist=[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


del TYPE_CHECKING

__all__ = [
    "ClaimResult",
    "DjangoStore",
    "MemoryStore",
    "PostgresStore",
    "RedisStore",
    "SQLiteStore",
    "Store",
    "TransactionalStore",
]
