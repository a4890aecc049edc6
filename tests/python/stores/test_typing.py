import subprocess
import sys

PROGRAM = """
import sqlite3
from typing import Any
import asyncpg
from flask import Flask
from flask_sqlalchemy import SQLAlchemy
from flask_sqlalchemy.session import Session as FlaskSession
from psycopg import AsyncConnection, Connection
from psycopg_pool import AsyncConnectionPool, ConnectionPool
from pymongo import MongoClient
from pymongo.client_session import ClientSession
from sqlalchemy import create_engine
from sqlalchemy.ext.asyncio import AsyncSession, async_sessionmaker, create_async_engine
from sqlalchemy.orm import Session, scoped_session, sessionmaker
from typing_extensions import assert_type
from cashfree_webhooks import Receiver, events
from cashfree_webhooks.stores import TransactionalStore as Store

Row = tuple[Any, ...]
assert_type(Store("shop.db"), Store[sqlite3.Connection])
assert_type(Store(ConnectionPool()), Store[Connection[Row]])
assert_type(Store(AsyncConnectionPool()), Store[AsyncConnection[Row]])
assert_type(Store(sessionmaker()), Store[Session])
assert_type(Store(async_sessionmaker()), Store[AsyncSession])
assert_type(Store(scoped_session(sessionmaker())), Store[Session])
assert_type(Store(create_engine("")), Store[Session])
assert_type(Store(create_async_engine("")), Store[AsyncSession])
assert_type(Store(SQLAlchemy(), app=Flask("shop")), Store[FlaskSession])
assert_type(Store(SQLAlchemy()), Store[FlaskSession])
assert_type(Store(SQLAlchemy().session), Store[FlaskSession])
assert_type(Store(asyncpg.create_pool()), Store["asyncpg.pool.PoolConnectionProxy[asyncpg.Record]"])
assert_type(Store(MongoClient[Any]().shop), Store[ClientSession])

receiver = Receiver("key", store=Store("shop.db"), inbox=True)

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event: events.PaymentSuccessEvent, tx: sqlite3.Connection) -> None: ...

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def alone(event: events.PaymentSuccessEvent) -> None: ...

def of_another_client(event: events.PaymentSuccessEvent, tx: Session) -> None: ...

receiver.on("PAYMENT_SUCCESS_WEBHOOK")(of_another_client)  # type: ignore
assert_type(receiver.inbox.drain().handled, int)
"""


def test_tx_has_the_clients_own_type(tmp_path):
    """Strict mypy reports an `ignore` that hides nothing."""
    (tmp_path / "app.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", "--strict", "app.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
