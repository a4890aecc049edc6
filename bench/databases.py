"""Empty databases with a table of credits, and a receiver that adds a row for each payment."""

import os
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

import psycopg
from deliveries import SECRET
from psycopg_pool import ConnectionPool

from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore


class Database:
    client: Any
    mark: str

    def transaction(self) -> AbstractContextManager[Any]:
        raise NotImplementedError

    def run(self, statement: str) -> None:
        with self.transaction() as tx:
            tx.execute(statement)

    def create_tables(self) -> None:
        self.run("CREATE TABLE credits (payment_id TEXT, order_id TEXT)")
        self.run("CREATE TABLE seen (payment_id TEXT PRIMARY KEY)")

    def credits(self) -> int:
        with self.transaction() as tx:
            return int(tx.execute("SELECT count(*) FROM credits").fetchone()[0])

    def receiver(self, **options: Any) -> Any:
        receiver = Receiver(SECRET, store=TransactionalStore(self.client), **options)
        insert = f"INSERT INTO credits VALUES ({self.mark}, {self.mark})"

        @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
        def paid(event: Any, tx: Any) -> None:
            data = event.data
            tx.execute(insert, (data.payment.cf_payment_id, data.order.order_id))

        return receiver


class SQLite(Database):
    mark = "?"

    def __init__(self, folder: Path, journal: str) -> None:
        self.client = str(folder / f"{uuid.uuid4().hex}.db")
        self._connection = sqlite3.connect(self.client, isolation_level=None)
        self._connection.execute(f"PRAGMA journal_mode = {journal}")
        self.create_tables()

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        with self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection


class Postgres(Database):
    mark = "%s"

    def __init__(self, url: str | None = None) -> None:
        """A new database, unless one is named."""
        self.url = url or self._create()
        self.client = ConnectionPool(self.url, open=True)
        if not url:
            self.create_tables()

    @staticmethod
    def _create() -> str:
        server, name = os.environ["DATABASE_URL"], f"bench_{uuid.uuid4().hex}"
        with psycopg.connect(server, autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{server.rpartition('/')[0]}/{name}"

    def transaction(self) -> AbstractContextManager[Any]:
        return self.client.connection()
