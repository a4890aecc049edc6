"""Finds the client for what a `TransactionalStore` was given, and imports only that one."""

from typing import Any

from ..._classes import classes_of
from ..._native import _invalid_option
from .._options import has
from . import Client

_KNOWN = (
    "an SQLite file's path, a psycopg or asyncpg pool, a SQLAlchemy engine, sessionmaker or "
    "scoped_session, Flask-SQLAlchemy's db, a Django connection such as django.db.connection, or "
    "a pymongo Database. For any other, write a small adapter: see "
    "docs/python-databases.md#another-client"
)
_SQLALCHEMY = {
    *("Engine", "sessionmaker", "scoped_session"),
    *("AsyncEngine", "async_sessionmaker", "async_scoped_session"),
}
_NOT_MOTOR = "a database of pymongo's AsyncMongoClient, which replaces Motor"
# Clients that cannot work, and what to give in place of each.
_INSTEAD = {
    ("motor", "AsyncIOMotorDatabase"): _NOT_MOTOR,
    ("motor", "AsyncIOMotorClient"): _NOT_MOTOR,
    ("pymongo", "MongoClient"): 'one database of the MongoClient, such as client["shop"]',
    ("pymongo", "AsyncMongoClient"): 'one database of the client, such as client["shop"]',
    ("asyncpg", "Connection"): "a pool, from asyncpg.create_pool, as each event needs a connection",
    ("psycopg", "BaseConnection"): "a pool, from psycopg_pool, as each event needs a connection",
    ("sqlalchemy", "Session"): "the sessionmaker or the engine, as each event needs a session",
    ("sqlalchemy", "AsyncSession"): "the sessionmaker or the engine, as each event needs a session",
    ("sqlite3", "Connection"): "the SQLite file's path, as each event needs a connection",
}


def client_for(given: Any, timeout: float, app: Any = None) -> Client:
    """The client of a `TransactionalStore`."""
    classes = classes_of(given)
    packages = {package for package, _ in classes}
    if ("sqlalchemy", "scoped_session") in classes:
        db = getattr(given.session_factory, "kw", {}).get("db")
    else:
        db = given
    if ("flask_sqlalchemy", "SQLAlchemy") in classes_of(db):
        from .flask_sqlalchemy import FlaskSQLAlchemy

        return FlaskSQLAlchemy(db, app)
    if app is not None:
        raise _invalid_option("app", "left out, unless the client is Flask-SQLAlchemy's db")
    if isinstance(given, str) or hasattr(type(given), "__fspath__"):
        from .sqlite import SQLiteFile

        if "://" not in str(given):
            return SQLiteFile(given, timeout)
    elif "psycopg_pool" in packages:
        from .psycopg import Psycopg

        return Psycopg(given, timeout)
    elif ("asyncpg", "Pool") in classes:
        from .asyncpg import Asyncpg

        return Asyncpg(given, timeout)
    elif any(package == "sqlalchemy" and name in _SQLALCHEMY for package, name in classes):
        from .sqlalchemy import SQLAlchemy

        return SQLAlchemy(given)
    elif {("django", "ConnectionProxy"), ("django", "BaseDatabaseWrapper")} & {*classes}:
        from .django import Django

        return Django(getattr(given, "alias", None))
    elif {("pymongo", "Database"), ("pymongo", "AsyncDatabase")} & {*classes}:
        from .pymongo import PyMongo

        return PyMongo(given)
    # A MongoDB client has any attribute that it is asked for.
    elif not packages & {"pymongo", "motor"} and has(given, "dialect", "transaction", "query"):
        from .adapter import Adapter

        return Adapter(given)
    raise _invalid_option("client", next(filter(None, map(_INSTEAD.get, classes)), _KNOWN))
