"""Empty databases with a table of credits, and receivers that add a row for each payment."""

import os
import sqlite3
import uuid
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

import psycopg
from psycopg_pool import ConnectionPool
from rounds import plan

from cashfree_webhooks import Receiver
from cashfree_webhooks.orders import Orders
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

    def count(self, rows: str) -> int:
        with self.transaction() as tx:
            return int(tx.execute(f"SELECT count(*) FROM {rows}").fetchone()[0])

    def credit(self, tx: Any, *row: str) -> None:
        tx.execute(f"INSERT INTO credits VALUES ({self.mark}, {self.mark})", row)

    def receiver(self, **options: Any) -> Any:
        receiver = Receiver(plan["secret"], store=TransactionalStore(self.client), **options)

        @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
        def paid(event: Any, tx: Any) -> None:
            data = event.data
            self.credit(tx, data.payment.cf_payment_id, data.order.order_id)

        return receiver

    def receiver_with_orders(self) -> Any:
        """Its `price` makes no query, so that the one row is all of the shop's own work."""
        receiver = Receiver(plan["secret"], store=TransactionalStore(self.client), inbox=True)

        @Orders(receiver, price=lambda order: plan["price"]).on_paid
        def paid(order: Any, tx: Any) -> None:
            self.credit(tx, order.event.data.payment.cf_payment_id, order.id)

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

    def __init__(self) -> None:
        server, name = os.environ["DATABASE_URL"], f"bench_{uuid.uuid4().hex}"
        with psycopg.connect(server, autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        self.url = f"{server.rpartition('/')[0]}/{name}"
        # With one connection open, every event meets a warm session, as it does on pg.
        self.client = ConnectionPool(self.url, min_size=1, max_size=4, open=True)
        self.create_tables()

    def transaction(self) -> AbstractContextManager[Any]:
        return self.client.connection()
