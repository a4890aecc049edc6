"""Loads the user's app, and makes one call on its receiver's inbox."""

import asyncio
import contextlib
import dataclasses
import functools
import importlib
import inspect
import os
import sys
from typing import Any

from .. import ConfigurationError, Receiver
from .._calls import do, do_async
from .._native import _Entry
from .._receiver.dispatcher import dispatcher_of
from .._receiver.inbox import Entry, rows_for

Json = dict[str, Any]


@functools.cache
def _loop() -> asyncio.AbstractEventLoop:
    """It stays open, because an async pool's tasks may refuse to be cancelled."""
    return asyncio.new_event_loop()


def _awaited(value: Any) -> Any:
    return _loop().run_until_complete(value) if inspect.isawaitable(value) else value


def _load(module: str, name: str) -> object:
    sys.path.insert(0, os.getcwd())
    if os.environ.get("DJANGO_SETTINGS_MODULE"):
        importlib.import_module("django").setup()
    app: object = importlib.import_module(module)
    for part in name.split("."):
        app = getattr(app, part, None)
    return _awaited(app()) if inspect.isroutine(app) else app


def _row(entry: Any) -> Json:
    names = ("key", "type", "state", "attempts", "reason", "error")
    return {
        **{name: getattr(entry, name) for name in names},
        "received_at": entry.received_at.timestamp(),
        "due_at": entry.due_at and entry.due_at.timestamp(),
    }


def _ask(receiver: Receiver[Any], call: str, argument: Any) -> object:
    dispatcher, methods = dispatcher_of(receiver), receiver.inbox
    is_async = dispatcher.client and dispatcher.client.is_async

    def inbox(method: str, *arguments: object, **options: object) -> Any:
        twin = "_async" if is_async else ""
        return _awaited(getattr(methods, method + twin)(*arguments, **options))

    match call:
        case "entries":
            return [_row(entry) for entry in inbox("entries", page=argument)]
        case "entry":
            work = functools.partial(rows_for, dispatcher, operation="entry", key=argument)
            rows = _awaited(do_async(work)) if is_async else do(work)
            entry = Entry(*_Entry(dispatcher.setup, rows[0]).members) if rows else None
            return entry and {**_row(entry), "event": entry.event and entry.event.to_json()}
        case "drain":
            return dataclasses.asdict(inbox("drain", limit=argument))
        case "summary":
            return dataclasses.asdict(inbox("summary"))
        case _:
            return inbox(call, argument)


def _failure(stage: str, error: BaseException) -> Json:
    if isinstance(error, ConfigurationError):
        stage = "configuration" if stage == "call" else stage
        return {"failed": stage, "message": error.message, "hint": error.hint}
    # These name what is missing. Any other message could quote a secret or a row.
    is_safe = stage == "load" and isinstance(error, ImportError | KeyError | SyntaxError)
    return {"failed": stage, "class": type(error).__name__, "message": is_safe and str(error)}


def call_inbox(action: Json) -> Json:
    module = action["module"]
    # Standard output is for the result alone.
    with contextlib.redirect_stdout(sys.stderr):
        try:
            receiver = _load(module, action["name"])
        except (Exception, SystemExit) as error:
            missing = error.name if isinstance(error, ModuleNotFoundError) else None
            is_absent = module.startswith(".") or f"{module}.".startswith(f"{missing}.")
            return _failure("find" if is_absent else "load", error)
        if not isinstance(receiver, Receiver):
            return {"failed": "name"}
        try:
            return {"value": _ask(receiver, action["call"], action["argument"])}
        except (Exception, SystemExit) as error:
            return _failure("call", error)
