"""The shared cases, on every store and client. Django's are in test_django.py."""

import sqlite3
from contextlib import closing, nullcontext

import psycopg
import pytest
import redis
import redis.asyncio
from psycopg.rows import dict_row
from psycopg_pool import AsyncConnectionPool, ConnectionPool

from cashfree_webhooks.stores import MemoryStore, PostgresStore, RedisStore, SQLiteStore
from support.stores import CASES, documented, on_a_loop, run_case

SERIALIZABLE = {"options": "-c default_transaction_isolation=serializable"}


def documented_store():
    scope = {}
    exec(next(code for code in documented("python") if "class DictStore" in code), scope)
    return scope["DictStore"]()


def customised_sqlite(path):
    connection = sqlite3.connect(path, check_same_thread=False)
    connection.row_factory = lambda cursor, row: {"row": row}
    connection.text_factory = bytes
    return closing(connection)


# The store, where its data lives, and how its client is opened.
SYNC = {
    "sqlite path": (SQLiteStore, "file", nullcontext),
    "sqlite connection": (SQLiteStore, "file", customised_sqlite),
    "sqlite autocommit": (
        SQLiteStore,
        "file",
        lambda _: closing(
            sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
        ),
    ),
    "redis": (RedisStore, "redis_url", redis.Redis.from_url),
    "redis decoded": (
        RedisStore,
        "redis_url",
        lambda url: redis.Redis.from_url(url, decode_responses=True, protocol=2),
    ),
    "redis cluster": (RedisStore, "redis_cluster_url", redis.RedisCluster.from_url),
    "postgres connection": (
        PostgresStore,
        "database",
        lambda url: psycopg.connect(url, autocommit=True, row_factory=dict_row),
    ),
    "postgres pool": (PostgresStore, "database", lambda url: ConnectionPool(url, open=False)),
    "postgres serializable": (
        PostgresStore,
        "database",
        lambda url: ConnectionPool(url, kwargs=SERIALIZABLE, open=False),
    ),
}
ASYNC = {
    "redis async": (RedisStore, "redis_url", redis.asyncio.Redis.from_url),
    "redis async cluster": (RedisStore, "redis_cluster_url", redis.asyncio.RedisCluster.from_url),
    "postgres async connection": (
        PostgresStore,
        "database",
        lambda url: psycopg.AsyncConnection.connect(url, autocommit=True),
    ),
    "postgres async pool": (
        PostgresStore,
        "database",
        lambda url: AsyncConnectionPool(url, open=False),
    ),
}
PLAIN = {"memory": MemoryStore, "documented": documented_store}


@pytest.fixture(scope="module", params=[*PLAIN, *SYNC, *ASYNC])
def store(request, tmp_path_factory):
    if request.param in PLAIN:
        yield PLAIN[request.param]()
        return
    store_class, home, connect = (SYNC | ASYNC)[request.param]
    if home == "file":
        address = tmp_path_factory.mktemp("store") / "webhooks.db"
    elif home == "database":
        address = request.getfixturevalue("postgres").new_database()
    else:
        address = request.getfixturevalue(home)
    options = {} if store_class is RedisStore else {"timeout": 120}
    if request.param in ASYNC:
        with on_a_loop(store_class, lambda: connect(address), **options) as blocking:
            yield blocking
    else:
        with connect(address) as client:
            yield store_class(client, **options)


@pytest.mark.parametrize("case", CASES)
def test_contract(store, case):
    run_case(store, CASES[case])


def test_the_cases_catch_a_store_that_releases_anothers_claim():
    store = documented_store()
    store.release = lambda key, token: store.entries.pop(key, None)
    with pytest.raises(AssertionError):
        run_case(store, CASES["only the holder can release"])
