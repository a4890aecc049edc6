"""Runs a Receiver's handlers by Django's rules for threads and transactions."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import inspect
from collections.abc import Iterator, Sequence
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from asgiref.sync import async_to_sync
from django.core.exceptions import ImproperlyConfigured  # type: ignore[import-untyped]
from django.db import connections, transaction  # type: ignore[import-untyped]

from .._receiver.routes import Function, not_a_handler
from .._receiver.steps import Reply
from .._receiver.sync_driver import awaited, drive

if TYPE_CHECKING:
    from .. import Event, Receiver
    from .._types import Headers


def handle(
    receiver: Receiver[Any], body: bytes, headers: Headers, address: str | None, awaits_store: bool
) -> Reply:
    """As `Receiver.handle`, but an event is marked done only after its writes are committed."""
    _refuse_open_transaction()
    attempt = receiver._admit(body, headers, address, None)
    if isinstance(attempt, Reply):
        return attempt
    store: Any = attempt.store
    if awaits_store:
        methods = ("claim", "complete", "release")
        store = SimpleNamespace(**{name: _blocking(getattr(store, name)) for name in methods})
    handlers = [functools.partial(_run_all, attempt.handlers)] if attempt.handlers else []
    hooks = [_blocking(hook) for hook in attempt.hooks]
    return drive(dataclasses.replace(attempt, handlers=handlers, hooks=hooks, store=store).steps())


def _refuse_open_transaction() -> None:
    for connection in connections.all(initialized_only=True):
        if any(not block._from_testcase for block in connection.atomic_blocks):
            raise ImproperlyConfigured(
                "The Cashfree webhook view was called inside a transaction, whose rollback would "
                "lose an event that is marked done. Put @transaction.non_atomic_requests"
                f"(using={connection.alias!r}) on the calling view, and remove any "
                "transaction.atomic around the call."
            )


def _blocking(function: Function) -> Function:
    """Async code runs on the server's loop, and its ORM calls come back to this thread."""

    def call(*arguments: object) -> object:
        value = function(*arguments)
        return async_to_sync(awaited)(value) if inspect.isawaitable(value) else value

    return call


def _run_all(handlers: Sequence[Function], event: Event) -> None:
    with contextlib.ExitStack() as transactions:
        for alias, database in connections.settings.items():
            if database["ATOMIC_REQUESTS"]:
                transactions.enter_context(_commit_or_raise(alias))
        for handler in handlers:
            value = _blocking(handler)(event)
            if inspect.isgenerator(value) or inspect.isasyncgen(value):
                raise not_a_handler()


@contextlib.contextmanager
def _commit_or_raise(alias: str) -> Iterator[None]:
    """If a handler swallows a database error, `atomic` alone rolls back and reports success."""
    # The inner one is a savepoint. PostgreSQL refuses to release it in a failed transaction,
    # where a commit would pass as a rollback.
    with transaction.atomic(using=alias), transaction.atomic(using=alias):
        yield
        connections[alias].validate_no_broken_transaction()
