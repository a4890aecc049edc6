"""Checks on the options of a Receiver that the core cannot see."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._native import _invalid_option
from .._steps import InboxMode
from .routes import argument_counts

if TYPE_CHECKING:
    from ..stores import Store
    from ..stores._database import Database

_STORE_METHODS = ("claim", "complete", "release")


def checked_store(store: Store) -> Store:
    has_methods = all(callable(getattr(store, name, None)) for name in _STORE_METHODS)
    if not has_methods or isinstance(store, type):
        raise _invalid_option("store", f"an object with the methods {', '.join(_STORE_METHODS)}")
    return store


def database_of(store: Store) -> Database | None:
    database = getattr(store, "_database", None)
    if database is None:
        return None

    from ..stores._database import Database

    # A user's own store can have anything under that name.
    return database if isinstance(database, Database) else None


def check_switches(**switches: object) -> None:
    for name, value in switches.items():
        if not isinstance(value, bool):
            raise _invalid_option(name, "True or False")


def inbox_mode(
    database: Database | None, inbox: bool, defer: object, auto_drain: bool
) -> InboxMode:
    if not (isinstance(defer, bool) or (callable(defer) and 1 in argument_counts(defer))):
        raise _invalid_option("defer", "True, False, or a function that takes an event's key")
    if not inbox:
        if defer is not False or auto_drain:
            name = "auto_drain" if defer is False else "defer"
            raise _invalid_option(name, "given with inbox=True, which keeps the events")
        return "off"
    if database is None:
        stores = "a TransactionalStore, SQLiteStore, PostgresStore or DjangoStore"
        raise _invalid_option("store", f"{stores}, as the inbox is a table in its database")
    return "on" if defer is False else "defer" if defer is True else "enqueue"
