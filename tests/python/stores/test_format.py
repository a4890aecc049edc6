"""Format 1, as each language writes it and as the other reads it."""

import contextlib
import json
import sqlite3
import subprocess
import time

import psycopg
import pytest
import redis

from cashfree_webhooks.stores import PostgresStore, RedisStore, SQLiteStore
from support import ROOT
from support.stores import FORMAT

ID, TOKEN = FORMAT["event_id"], FORMAT["token"]


class NodeStore:
    """The npm package's store, in a process that takes a call on each line."""

    def __init__(self, process):
        self._process = process

    def __getattr__(self, method):
        def call(*arguments):
            print(json.dumps([method, *arguments]), file=self._process.stdin, flush=True)
            return json.loads(self._process.stdout.readline())

        return call


@pytest.fixture
def open_store():
    with contextlib.ExitStack() as stack:

        def open_store(language, kind, address, namespace=None):
            if language == "node":
                script = ROOT / "tests/node/stores/remote.mjs"
                command = ["node", script, kind, address, *filter(None, [namespace])]
                pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
                return NodeStore(stack.enter_context(subprocess.Popen(command, **pipes)))
            options = {"namespace": namespace} if namespace else {}
            if kind == "redis":
                return RedisStore(stack.enter_context(redis.Redis.from_url(address)), **options)
            if kind == "postgres":
                client = stack.enter_context(psycopg.connect(address, autocommit=True))
                return PostgresStore(client, **options)
            return SQLiteStore(address, **options)

        yield open_store


@pytest.fixture
def empty(request, tmp_path):
    def address(kind):
        if kind == "postgres":
            return request.getfixturevalue("postgres").new_database()
        if kind == "sqlite":
            return str(tmp_path / "webhooks.db")
        url = request.getfixturevalue("redis_url") + "/9"
        with redis.Redis.from_url(url) as client:
            client.flushdb()
        return url

    return address


def assert_rows(store, connection, expiry_in_seconds):
    query = f"SELECT namespace, event_id, token, {expiry_in_seconds} FROM cashfree_webhooks_v1"
    for state, write, seconds in [("claimed", store.claim, 600), ("done", store.complete, 9000)]:
        before = time.time()
        write(ID, TOKEN, seconds)
        [(*row, expiry)] = connection.execute(query).fetchall()
        assert row == FORMAT["rows"][state]
        assert before - 1 < float(expiry) - seconds < time.time() + 1


def sqlite_layout(connection):
    [(sql,)] = connection.execute("SELECT sql FROM sqlite_master WHERE sql IS NOT NULL")
    return " ".join(sql.split()).replace("( ", "(").replace(" )", ")")


def postgres_layout(connection):
    columns = connection.execute(
        "SELECT column_name, data_type, collation_name, is_nullable FROM information_schema.columns"
        " WHERE table_name = 'cashfree_webhooks_v1' ORDER BY ordinal_position"
    )
    indexes = connection.execute("SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'")
    return {"columns": [list(row) for row in columns], "indexes": sorted(row[0] for row in indexes)}


@pytest.mark.parametrize("language", ["python", "node"])
class TestWhatIsStored:
    def test_redis(self, language, open_store, empty):
        url, expected = empty("redis"), FORMAT["redis"]
        store = open_store(language, "redis", url)
        with redis.Redis.from_url(url, decode_responses=True) as client:
            store.claim(ID, TOKEN, 600)
            assert client.get(expected["key"]) == expected["claimed"]
            assert 300 < client.ttl(expected["key"]) <= 600
            store.complete(ID, TOKEN, 9000)
            assert client.get(expected["key"]) == expected["done"]
            assert 8700 < client.ttl(expected["key"]) <= 9000
            open_store(language, "redis", url, "shop").claim(ID, TOKEN, 600)
            assert set(client.keys()) == {expected["key"], expected["key_in_shop"]}

    def test_sqlite(self, language, open_store, empty):
        path = empty("sqlite")
        with contextlib.closing(sqlite3.connect(path)) as connection:
            assert_rows(open_store(language, "sqlite", path), connection, "expires_at / 1000.0")
            assert sqlite_layout(connection) == FORMAT["sqlite"]

    def test_postgres(self, language, open_store, empty):
        url = empty("postgres")
        with psycopg.connect(url, autocommit=True) as connection:
            store = open_store(language, "postgres", url)
            assert_rows(store, connection, "extract(epoch FROM expires_at)")
            assert postgres_layout(connection) == FORMAT["postgres"]


@pytest.mark.parametrize("kind", ["sqlite", "redis", "postgres"])
def test_each_language_sees_the_others_entries(kind, open_store, empty):
    address = empty(kind)
    python, node = (open_store(language, kind, address) for language in ["python", "node"])
    for key, first, second in [("a", python, node), ("b", node, python)]:
        assert first.claim(key, "t1", 600) == "claimed"
        assert second.claim(key, "t2", 600) == "busy"
        second.release(key, "t1")
        assert first.claim(key, "t3", 0.02) == "claimed"
        time.sleep(0.06)
        assert second.claim(key, "t4", 600) == "claimed"
        second.complete(key, "t4", 600)
        assert first.claim(key, "t5", 600) == "done"
    for language in ["python", "node"]:
        other_app = open_store(language, kind, address, f"{language}-app")
        assert other_app.claim("a", "t6", 600) == "claimed"
        other_app.release("a", "t6")
    assert python.claim("a", "t7", 600) == "done"
