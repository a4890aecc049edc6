"""Where a Receiver remembers which events it has handled."""

from ._django import DjangoStore
from ._memory import MemoryStore
from ._postgres import PostgresStore
from ._protocol import ClaimResult, Store
from ._redis import RedisStore
from ._sqlite import SQLiteStore

__all__ = [
    "ClaimResult",
    "DjangoStore",
    "MemoryStore",
    "PostgresStore",
    "RedisStore",
    "SQLiteStore",
    "Store",
]
