"""Real servers on loopback, each with a throwaway folder.

A server that is not on the machine is fetched into the user's cache. With UNPACK_SERVERS=1, those
on the machine are ignored.
"""

from .mariadb import MariaDB
from .mongo import Mongo, StandaloneMongo
from .postgres import PgBouncer, Postgres
from .redis import Redis, RedisCluster
from .supabase import Supabase

__all__ = [
    "MariaDB",
    "Mongo",
    "PgBouncer",
    "Postgres",
    "Redis",
    "RedisCluster",
    "StandaloneMongo",
    "Supabase",
]
