"""Each client as its users open it. A function takes the database's URL."""

import contextlib
import os
import sqlite3
from types import SimpleNamespace
from urllib.parse import urlsplit

READ = "SELECT count(*) FROM locks"


def inserting(table, id):
    return f"INSERT INTO {table} (id) VALUES ('{id}')"


def client(given, sql, is_async=False, **steps):
    """`given` and `options` go to the store. The other functions take the handler's `tx` first.

    `keep` gives functions that each insert an id into `credits`.
    """

    def keep(tx):
        return [credit_by(sql, tx), credit_by(execute, tx.cursor())]

    defaults = {
        "options": {},
        "before_store": lambda: None,
        "after_store": lambda: None,
        "insert": lambda tx, table, id: sql(tx, inserting(table, id)),
        "read": lambda tx: sql(tx, READ),
        "keep": keep,
        "rollback": lambda tx: tx.rollback(),
        "commit": lambda tx: tx.commit(),
        "end_request": lambda: None,
    }
    return SimpleNamespace(given=given, sql=sql, is_async=is_async, **{**defaults, **steps})


def credit_by(sql, target):
    return lambda id: sql(target, inserting("credits", id))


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

    def read_outside(_):
        with pool.connection() as connection:
            connection.execute(READ, prepare=False)

    pool = ConnectionPool(url, kwargs=settings, min_size=2, open=True, reconnect_timeout=5)
    return client(pool, execute, read_outside=read_outside)


def psycopg_autocommit(url):
    from psycopg import RawCursor
    from psycopg.rows import dict_row

    return psycopg(url, autocommit=True, row_factory=dict_row, cursor_factory=RawCursor)


async def psycopg_async(url):
    from psycopg_pool import AsyncConnectionPool

    async def read_outside(_):
        async with pool.connection() as connection:
            await connection.execute(READ, prepare=False)

    pool = AsyncConnectionPool(url, min_size=2, open=False, reconnect_timeout=5)
    await pool.open()
    return client(pool, execute, is_async=True, read_outside=read_outside)


async def asyncpg(url):
    from asyncpg import create_pool

    async def keep(tx):
        statement = await tx.prepare("INSERT INTO credits (id) VALUES ($1)")
        return [credit_by(execute, tx), statement.fetch]

    # asyncpg's own advice for PgBouncer.
    settings = {"statement_cache_size": 0} if "IS_POOLED" in os.environ else {}
    pool = await create_pool(url, min_size=2, **settings)
    return client(
        pool,
        execute,
        is_async=True,
        keep=keep,
        read_outside=lambda _: pool.execute(READ),
        rollback=lambda tx: tx.execute("ROLLBACK"),
        commit=lambda tx: tx.execute("COMMIT"),
    )


def with_driver(url):
    return url.replace("postgresql:", "postgresql+psycopg:").replace("mysql:", "mysql+pymysql:")


def sqlalchemy(url):
    from sqlalchemy import create_engine
    from sqlalchemy.orm import sessionmaker

    engine = create_engine(with_driver(url))
    return on_sessions(sessionmaker(engine), engine)


def sqlalchemy_engine(url):
    """Its driver is in autocommit mode, unknown to SQLAlchemy."""
    from sqlalchemy import create_engine

    mode = {"isolation_level": None} if url.startswith("sqlite") else {"autocommit": True}
    engine = create_engine(with_driver(url), connect_args=mode)
    return on_sessions(engine, engine)


def sqlalchemy_scoped(url):
    """It is bound only after the store is made, and its sessions do not begin by themselves."""
    from sqlalchemy import create_engine
    from sqlalchemy.orm import scoped_session, sessionmaker

    engine = create_engine(with_driver(url))
    sessions = sessionmaker(autobegin=False)
    scoped = scoped_session(sessions)
    shop = on_sessions(scoped, engine, current=scoped)
    shop.before_store = lambda: sessions.configure(bind=None)
    shop.after_store = lambda: sessions.configure(bind=engine)
    return shop


def sqlalchemy_flask(url):
    from flask import Flask
    from flask_sqlalchemy import SQLAlchemy

    app, db = Flask("shop"), SQLAlchemy()
    app.config["SQLALCHEMY_DATABASE_URI"] = with_driver(url)
    db.init_app(app)
    with app.app_context():
        return on_sessions(db, db.engine, current=db.session, base=db.Model, options={"app": app})


def async_engine(url, postgres_driver):
    from sqlalchemy.ext.asyncio import create_async_engine

    scheme, rest = url.split(":", 1)
    driver = {"sqlite": "aiosqlite", "postgresql": postgres_driver, "mysql": "aiomysql"}[scheme]
    return create_async_engine(f"{scheme}+{driver}:{rest}")


def sqlalchemy_async(url):
    from sqlalchemy.ext.asyncio import async_sessionmaker

    engine = async_engine(url, "psycopg")
    return on_sessions(async_sessionmaker(engine), engine)


def sqlalchemy_async_engine(url):
    engine = async_engine(url, "asyncpg")
    return on_sessions(engine, engine)


def on_sessions(given, engine, current=None, base=None, **more):
    """With a `current` session, the handler uses that and ignores `tx`."""
    from sqlalchemy import Column, String, event, text
    from sqlalchemy.orm import declarative_base

    is_async = hasattr(engine, "sync_engine")
    base = base or declarative_base()
    models = {
        table: type(
            table, (base,), {"__tablename__": table, "id": Column(String, primary_key=True)}
        )
        for table in ("credits", "locks")
    }

    def sql(tx, statement):
        return tx.execute(text(statement))

    def insert(tx, table, id):
        session = current or tx
        session.add(models[table](id=id))
        return session.flush()

    def keep(tx):
        return [credit_by(sql, tx), credit_by(sql, tx.connection())]

    async def keep_async(tx):
        return [credit_by(sql, tx), credit_by(sql, await tx.connection())]

    def read_outside(_):
        with engine.connect() as connection:
            sql(connection, READ)

    async def read_outside_async(_):
        async with engine.connect() as connection:
            await sql(connection, READ)

    return client(
        given,
        lambda tx, statement: sql(current or tx, statement),
        is_async,
        insert=insert,
        keep=keep_async if is_async else keep,
        read_outside=read_outside_async if is_async else read_outside,
        commit=lambda tx: (current or tx).commit(),
        rollback=lambda tx: (current or tx).rollback(),
        clash_at_flush=lambda tx: tx.add(models["locks"](id="a")),
        fail_after_commit=lambda tx: event.listen(
            getattr(tx, "sync_session", tx), "after_commit", fail
        ),
        **more,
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

    def insert(tx, table, id):
        # On another thread the ORM has another connection, which is no part of the transaction.
        if connection.in_atomic_block:
            return tables[table].objects.create(id=id)
        return on_a_cursor(tx, inserting(table, id))

    return client(
        connection,
        on_a_cursor,
        insert=insert,
        read_outside=lambda _: tables["locks"].objects.count(),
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
        read=lambda tx: database.locks.find_one(session=tx),
        read_outside=lambda _: database.locks.find_one(),
        keep=lambda tx: [lambda id: insert(tx, "credits", id)],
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

    def read_outside(_):
        with pymysql.connect(**settings) as connection:
            on_a_cursor(connection, READ)

    return client(PyMySQLAdapter(), on_a_cursor, read_outside=read_outside)


def unrecognised(url):
    return client(sqlite3.connect(":memory:").cursor(), execute)
