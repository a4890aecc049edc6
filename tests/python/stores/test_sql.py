"""Tables, transactions, clean-up and processes, on SQLite and PostgreSQL."""

import multiprocessing
import sqlite3
import time
from contextlib import ExitStack, closing

import psycopg
import pytest
from psycopg_pool import AsyncConnectionPool, ConnectionPool

from cashfree_webhooks import ConfigurationError, Receiver
from cashfree_webhooks.stores import PostgresStore, SQLiteStore
from support.deliveries import SECRET, payment, signed_headers
from support.services import Postgres
from support.stores import assert_one_wins, at_once, on_a_loop


@pytest.fixture(params=["sqlite", "postgres"])
def pair(request):
    """A store, and the autocommit connection under it."""
    if request.param == "sqlite":
        with closing(sqlite3.connect(":memory:", isolation_level=None)) as connection:
            yield SQLiteStore(connection), connection
    else:
        url = request.getfixturevalue("postgres").new_database()
        with psycopg.connect(url, autocommit=True) as connection:
            yield PostgresStore(connection), connection


def count(connection, table="cashfree_webhooks_v1"):
    return connection.execute(f"SELECT count(*) FROM {table}").fetchone()[0]


def test_expired_rows_go_a_hundred_at_a_time(pair):
    store, connection = pair
    for index in range(250):
        store.claim(f"abandoned{index}", "t", 0.001)
    time.sleep(0.02)
    remaining = []
    for _ in range(3):
        store.complete("live", "t", 600)
        remaining.append(count(connection))
    assert remaining == [151, 51, 1]


def test_an_open_transaction_is_neither_committed_nor_joined(pair):
    store, connection = pair
    connection.execute("CREATE TABLE orders (id text)")
    connection.execute("BEGIN")
    connection.execute("INSERT INTO orders VALUES ('1')")
    with pytest.raises(ConfigurationError, match="transaction"):
        store.claim("a", "t1", 600)
    connection.execute("ROLLBACK")
    assert count(connection, "orders") == 0
    assert store.claim("a", "t2", 600) == "claimed"


def test_a_write_left_uncommitted_on_the_stores_connection_is_no_success(pair, caplog):
    store, connection = pair
    connection.execute("CREATE TABLE orders (id text)")
    receiver = Receiver(SECRET, store=store)

    @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
    def paid(event):
        connection.execute("BEGIN")
        connection.execute("INSERT INTO orders VALUES ('1')")

    reply = receiver.handle(payment(), signed_headers(payment()))
    assert (reply.status, reply.body) == (500, "misconfigured")
    assert "a connection of its own" in caplog.text


def test_postgres_behind_pgbouncer_in_transaction_mode(postgres, pgbouncer):
    url = pgbouncer.url_of(postgres.new_database().rpartition("/")[2])
    with ConnectionPool(url, min_size=8, open=True) as pool:
        store = PostgresStore(pool, timeout=60)

        def work(worker):
            answers = []
            for key in (f"{worker} {number}" for number in range(20)):
                answers.append(store.claim(key, "t", 600))
                store.complete(key, "t", 600)
            return answers

        assert at_once(8, work) == [["claimed"] * 20] * 8


def test_a_dropped_table_comes_back(pair):
    store, connection = pair
    store.claim("a", "t", 600)
    connection.execute("DROP TABLE cashfree_webhooks_v1")
    store.complete("a", "t", 600)
    assert store.claim("a", "u", 600) == "done"


def test_sqlite_commits_on_a_default_connection(tmp_path):
    with closing(sqlite3.connect(tmp_path / "a.db")) as connection:
        SQLiteStore(connection).complete("a", "t", 600)
        assert SQLiteStore(tmp_path / "a.db").claim("a", "u", 600) == "done"


def test_sqlite_keeps_its_file_after_a_change_of_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    store = SQLiteStore("webhooks.db")
    store.complete("a", "t", 600)
    (tmp_path / "other").mkdir()
    monkeypatch.chdir(tmp_path / "other")
    assert store.claim("a", "u", 600) == "done"


def test_sqlite_fails_while_another_writer_holds_the_file(tmp_path):
    store = SQLiteStore(tmp_path / "a.db", timeout=0.05)
    with closing(sqlite3.connect(tmp_path / "a.db")) as writer:
        writer.execute("BEGIN EXCLUSIVE")
        with pytest.raises(sqlite3.OperationalError, match="locked"):
            store.claim("a", "t", 600)
    assert store.claim("a", "u", 600) == "claimed"


@pytest.mark.parametrize("is_used_first", [False, True])
def test_sqlite_across_a_fork(tmp_path, is_used_first):
    store = SQLiteStore(tmp_path / "a.db", timeout=120)
    if is_used_first:
        store.claim("warm", "t", 600)
    fork = multiprocessing.get_context("fork")
    barrier, results = fork.Barrier(4), fork.Queue()

    def work(token):
        barrier.wait()
        results.put([store.claim(f"event{index}", token, 600) for index in range(20)])

    workers = [fork.Process(target=work, args=[f"t{index}"]) for index in range(4)]
    for worker in workers:
        worker.start()
    answers = [results.get(timeout=120) for _ in workers]
    for worker in workers:
        worker.join()
    for of_one_event in zip(*answers, strict=True):
        assert_one_wins(of_one_event)


def test_postgres_sessions_race_to_create_the_table(postgres):
    url = postgres.new_database()
    with ExitStack() as stack:
        clients = [stack.enter_context(psycopg.connect(url, autocommit=True)) for _ in range(8)]
        for _ in range(10):
            assert_one_wins(
                at_once(8, lambda i: PostgresStore(clients[i]).claim("a", f"t{i}", 600))
            )
            clients[0].execute("DROP TABLE cashfree_webhooks_v1")


def test_postgres_role_without_create(postgres):
    url = postgres.new_database()
    with psycopg.connect(url, autocommit=True) as owner:
        owner.execute("CREATE ROLE webhooks LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC")
        with psycopg.connect(url, user="webhooks", autocommit=True) as limited:
            store = PostgresStore(limited)
            with pytest.raises(psycopg.errors.InsufficientPrivilege):
                store.claim("a", "t", 600)
            PostgresStore(owner).release("a", "t")
            owner.execute(
                "GRANT SELECT, INSERT, UPDATE, DELETE ON cashfree_webhooks_v1 TO webhooks"
            )
            assert store.claim("a", "t", 600) == "claimed"
            store.release("a", "t")
            store.complete("a", "t", 600)
            assert store.claim("a", "u", 600) == "done"


def test_postgres_sweep_passes_over_a_locked_row(postgres):
    url = postgres.new_database()
    with psycopg.connect(url, autocommit=True) as client, psycopg.connect(url) as other:
        client.execute("SET lock_timeout = '30s'")
        store = PostgresStore(client)
        store.claim("locked", "t", 0.001)
        store.claim("free", "t", 0.001)
        time.sleep(0.02)
        other.execute("SELECT FROM cashfree_webhooks_v1 WHERE event_id = 'locked' FOR UPDATE")
        store.complete("live", "t", 600)
        rows = client.execute("SELECT event_id FROM cashfree_webhooks_v1 ORDER BY 1").fetchall()
        assert rows == [("live",), ("locked",)]


def test_after_a_restart_pools_answer_the_first_call_and_a_connection_fails():
    with (
        Postgres() as server,
        ConnectionPool(server.url, open=False) as pool,
        on_a_loop(
            PostgresStore, lambda: AsyncConnectionPool(server.url, open=False), timeout=120
        ) as asynchronous,
        psycopg.connect(server.url, autocommit=True) as bare,
    ):
        pool.wait(120)
        asynchronous.complete("a", "t", 600)
        server.restart()
        assert PostgresStore(pool, timeout=120).claim("a", "u", 600) == "done"
        assert asynchronous.claim("a", "u", 600) == "done"
        with pytest.raises(psycopg.OperationalError):
            PostgresStore(bare).claim("a", "u", 600)
