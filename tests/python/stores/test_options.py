"""What a store refuses at construction, and the memory store's own promises."""

import sqlite3
import subprocess
import sys
import time

import psycopg
import pytest
import redis

from cashfree_webhooks import ConfigurationError
from cashfree_webhooks.stores import MemoryStore, PostgresStore, RedisStore, SQLiteStore


def refusal(build, *arguments, **options):
    with pytest.raises(ConfigurationError) as caught:
        build(*arguments, **options)
    assert caught.value.code == "invalid_option"
    return f"{caught.value} {caught.value.hint}"


def test_retention_has_a_default_and_an_option():
    assert MemoryStore().retention == 3600
    assert RedisStore(redis.Redis()).retention == 604800
    assert RedisStore(redis.Redis(), retention=90).retention == 90


@pytest.mark.parametrize("seconds", [0, -1, float("nan"), float("inf"), "60", None, True, 2e9])
def test_bad_seconds(seconds, tmp_path):
    assert "retention" in refusal(MemoryStore, retention=seconds)
    assert "retention" in refusal(RedisStore, redis.Redis(), retention=seconds)
    assert "timeout" in refusal(SQLiteStore, tmp_path / "a.db", timeout=seconds)


@pytest.mark.parametrize("namespace", ["", "a:b", "{a}", "a b", "a\n", "é", "a" * 65, None, 1])
def test_bad_namespace(namespace):
    assert "namespace" in refusal(RedisStore, redis.Redis(), namespace=namespace)


def test_wrong_clients(database_url):
    url = "redis://:hunter2@127.0.0.1"
    for client in [None, url, redis.Redis, redis.Redis().pipeline(), redis.ConnectionPool()]:
        text = refusal(RedisStore, client)
        assert "redis-py" in text
        assert "hunter2" not in text
    with psycopg.connect(database_url) as transactional:
        for client in [None, database_url, sqlite3.connect(":memory:"), transactional]:
            assert "autocommit=True" in refusal(PostgresStore, client)
        for client in [None, b"a.db", transactional, sqlite3.connect(":memory:").cursor()]:
            assert "sqlite3.Connection" in refusal(SQLiteStore, client)


def test_paths_that_would_remember_nothing(tmp_path):
    for path in ["", ":memory:", "file::memory:", tmp_path, tmp_path / "absent/a.db"]:
        assert "database" in refusal(SQLiteStore, path)


def test_no_client_library_is_imported():
    code = "import sys, cashfree_webhooks.stores; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"redis", "psycopg", "django", "sqlite3"} & set(loaded)


def test_memory_store_frees_expired_entries(monkeypatch):
    now = 0
    monkeypatch.setattr(time, "time", lambda: now)
    store = MemoryStore()
    store.complete("kept", "t", 10**6)
    for now in range(20_000):
        store.complete(f"event{now}", "t", 100)
        store.complete("renewed", "t", 100)
    assert 100 <= len(store._marks) <= 110
    assert store.claim("renewed", "u", 1) == "done"
    assert store.claim("kept", "u", 1) == "done"
