"""Each client as its users open it. A function takes the database's URL."""

import contextlib
import sqlite3
from types import SimpleNamespace
from urllib.parse import urlsplit


def client(given, sql, is_async=False, **steps):
    """`given` goes to the store. The other functions take the handler's `tx` first."""

    def insert(tx, table, id):
        return sql(tx, f"INSERT INTO {table} (id) VALUES ('{id}')")

    defaults = {
        "insert": insert,
        "rollback": lambda tx: tx.rollback(),
        "commit": lambda tx: tx.commit(),
        "end_request": lambda: None,
    }
    return SimpleNamespace(given=given, sql=sql, is_async=is_async, **{**defaults, **steps})


def execute(tx, text):
    return tx.execute(text)


def on_a_cursor(tx, text):
    with tx.cursor() as cursor:
        cursor.execute(text)


def fail(*_):
    raise RuntimeError("after the commit")


def path(url):
    return client(url.removeprefix("sqlite:///"), execute)


def psycopg(url, **settings):
    from psycopg_pool import ConnectionPool

    pool = ConnectionPool(url, kwargs=settings, min_size=2, open=True, reconnect_timeout=5)
    return client(pool, execute)


def psycopg_autocommit(url):
    from psycopg.rows import dict_row

    return psycopg(url, autocommit=True, row_factory=dict_row)


async def psycopg_async(url):
    from psycopg_pool import AsyncConnectionPool

    pool = AsyncConnectionPool(url, min_size=2, open=False, reconnect_timeout=5)
    await pool.open()
    return client(pool, execute, is_async=True)


def sqlalchemy(url):
    from sqlalchemy import create_engine
    from sqlalchemy.orm import sessionmaker

    url = url.replace("postgresql:", "postgresql+psycopg:").replace("mysql:", "mysql+pymysql:")
    return on_sessions(sessionmaker(create_engine(url)))


def sqlalchemy_async(url):
    from sqlalchemy.ext.asyncio import async_sessionmaker, create_async_engine

    scheme, rest = url.split(":", 1)
    driver = {"sqlite": "aiosqlite", "postgresql": "psycopg", "mysql": "aiomysql"}[scheme]
    engine = create_async_engine(f"{scheme}+{driver}:{rest}")
    return on_sessions(async_sessionmaker(engine), is_async=True)


def on_sessions(sessions, is_async=False):
    from sqlalchemy import Column, String, event, text
    from sqlalchemy.orm import declarative_base

    base = declarative_base()
    models = {
        table: type(
            table, (base,), {"__tablename__": table, "id": Column(String, primary_key=True)}
        )
        for table in ("credits", "locks")
    }

    def insert(tx, table, id):
        tx.add(models[table](id=id))
        return tx.flush()

    return client(
        sessions,
        lambda tx, sql: tx.execute(text(sql)),
        is_async,
        insert=insert,
        clash_at_flush=lambda tx: tx.add(models["locks"](id="a")),
        fail_after_commit=lambda tx: event.listen(
            getattr(tx, "sync_session", tx), "after_commit", fail
        ),
    )


def django(url):
    import django
    from django.conf import settings
    from django.db import connection, connections, models, transaction

    parts = urlsplit(url)
    if parts.scheme == "mysql":
        import pymysql

        pymysql.install_as_MySQLdb()
    database = {
        "ENGINE": f"django.db.backends.{parts.scheme.replace('sqlite', 'sqlite3')}",
        "NAME": parts.path[1:],
        "HOST": parts.hostname,
        "PORT": parts.port,
        "USER": parts.username,
    }
    settings.configure(DATABASES={"default": database})
    django.setup()

    def model(table):
        meta = type("Meta", (), {"app_label": "shop", "db_table": table})
        key = models.TextField(primary_key=True)
        return type(table, (models.Model,), {"__module__": "shop", "Meta": meta, "id": key})

    tables = {table: model(table) for table in ("credits", "locks")}
    return client(
        connection,
        on_a_cursor,
        insert=lambda tx, table, id: tables[table].objects.create(id=id),
        rollback=lambda tx: transaction.set_rollback(True),
        fail_after_commit=lambda tx: transaction.on_commit(fail),
        end_request=connections.close_all,
    )


def pymongo(url):
    from pymongo import MongoClient

    database = MongoClient(url, serverSelectionTimeoutMS=2000).get_default_database()

    def insert(tx, table, id):
        database[table].insert_one({"id": id}, session=tx)

    return client(
        database,
        None,
        insert=insert,
        rollback=lambda tx: tx.abort_transaction(),
        commit=lambda tx: tx.commit_transaction(),
    )


def adapter(url):
    import pymysql

    parts = urlsplit(url)
    settings = {"host": parts.hostname, "port": parts.port, "user": parts.username}
    settings["database"] = parts.path[1:]

    class PyMySQLAdapter:
        dialect = "mysql"

        @contextlib.contextmanager
        def transaction(self):
            with pymysql.connect(**settings) as connection:  # Closing it rolls back.
                connection.begin()
                yield connection
                connection.commit()

        def query(self, tx, sql, parameters):
            with tx.cursor() as cursor:
                cursor.execute(sql, parameters)
                return cursor.fetchall()

    return client(PyMySQLAdapter(), on_a_cursor)


def unrecognised(url):
    return client(sqlite3.connect(":memory:").cursor(), execute)
