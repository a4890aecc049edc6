"""Runs the format's operations through a client, and keeps their tables in being."""

import contextlib
import os
from collections.abc import Awaitable, Callable
from functools import partial
from time import monotonic
from typing import Any

from .._calls import Calls
from .._errors import ConfigurationError
from .._native import _invalid_option
from .._steps import Happened
from ._clients import Client, StaleConnection
from ._rows import answer_in
from ._statements import SOURCES, TABLES, Operation, Values
from ._turns import turns_of

_RECHECK_SECONDS = 60


def _address_of(given: Any) -> object:
    """Equal for two clients that are known to reach the same database."""
    if isinstance(given, str | os.PathLike):
        return os.fspath(given)
    options = getattr(given, "kw", None)
    client = options.get("bind", given) if isinstance(options, dict) else given
    names = (getattr(client, name, None) for name in ("conninfo", "alias", "url"))
    return next((str(name) for name in names if name is not None and str(name)), id(given))


class Database:
    """One namespace of our tables. `given` is what the user gave, and `client` its adapter."""

    def __init__(
        self, given: object, client: Client, namespace: str, timeout: float, transacts: bool
    ) -> None:
        self.client = client
        self.address = _address_of(given)
        self.namespace = namespace
        self.timeout = timeout
        self.transacts = transacts
        self._turns = turns_of(given)
        self._tables = ["marks"]
        self._sources: set[str] = set()
        self._is_checked = False
        self._is_missing = False
        self._other_inbox = False, float("-inf")

    def require(self, table: str) -> None:
        """Has one of `TABLES` made before the next operation."""
        if table not in self._tables:
            self._tables.append(table)
            self._is_checked = False

    def add_inbox(self, source: str) -> None:
        self.require("inbox")
        self._sources.add(source)

    async def rows(self, calls: Calls, operation: Operation, values: Values) -> list[Any]:
        """Runs an operation wherever `calls` can use the client."""
        return await calls.work_with(self.client, lambda _: self._rows(operation, values))

    async def ask(self, calls: Calls, operation: Operation, values: Values) -> Happened:
        """Runs a step's operation. An entry is not forgotten until the caller's commit."""
        query = partial(self.rows, operation=operation, values=values)
        if operation != "forget":
            return answer_in(await query(calls)) or "finished"
        await calls.record(self.client, query)
        return "finished"

    async def answer(self, operation: Operation, values: Values) -> Any:
        """Runs an operation on this thread."""
        return answer_in(await self._rows(operation, values))

    async def execute(self, tx: object, operation: Operation, values: Values) -> list[Any]:
        """Runs an operation on a connection that is already open."""
        return await self.client.run(tx, operation, {**values, "namespace": self.namespace})

    async def transact(
        self, work: Callable[[object, bool], Awaitable[None]], takes_turn: bool
    ) -> None:
        """`work` gets the transaction, and whether that is inside the caller's own."""
        is_joined = not self.client.can_retry()

        async def restoring_waits(tx: object) -> None:
            try:
                await work(tx, is_joined)
            except Exception:
                with contextlib.suppress(Exception):  # The first error is the one to tell of.
                    await self.execute(tx, "restore_waits", {})
                raise

        await self._prepare()
        async with self._turns.taken(self.client if takes_turn else None, self.timeout):
            await self.client.transact(restoring_waits)

    def judge(self, error: Exception) -> tuple[Happened, Exception]:
        """What an error of our own statements means, and the error to tell of."""
        if isinstance(error, StaleConnection):
            return "disconnected", error.error
        if isinstance(error, ConfigurationError):
            return "unusable", error
        trouble = self.client.trouble(error)
        if trouble == "unfit":
            return "unusable", _invalid_option("client", self.client.fix)
        if trouble == "missing_table":
            self._is_checked, self._is_missing = False, True
        return trouble or "store_failed", error

    async def clear(self) -> None:
        """With receivers that have an inbox, it leaves the entries of other sources."""
        for table, operations in TABLES.items():
            if table in self._tables or await self._has(table):
                for source in (self._sources or SOURCES) if table == "inbox" else [""]:
                    await self._rows(operations["clear"], {"source": source})

    async def _rows(self, operation: Operation, values: Values) -> list[Any]:
        """Tries again after a missing table, a lost race or a connection that had died."""
        if operation == "forget" and not await self._may_have_inbox():
            return []
        deadline, has_remade_tables = monotonic() + self.timeout, False
        while True:
            try:
                await self._prepare()
                return await self._once(operation, values)
            except Exception as raised:
                happened, error = self.judge(raised)
                may_pass = happened == "disconnected" or (
                    happened == "conflict" and self.client.can_retry()
                )
                if happened == "missing_table" and not has_remade_tables:
                    has_remade_tables = True
                elif not may_pass or monotonic() >= deadline:
                    raise error from error.__cause__

    async def _once(self, operation: Operation, values: Values) -> list[Any]:
        if not self.client.statements[operation]:
            return []
        return await self.client.connect(lambda tx: self.execute(tx, operation, values))

    async def _has(self, table: str) -> bool:
        check = TABLES[table]["check"]
        return not self.client.statements[check] or bool(await self._rows(check, {}))

    async def _may_have_inbox(self) -> bool:
        """A store with no inbox must not make the table, but may share another's."""
        if "inbox" not in self._tables and monotonic() >= self._other_inbox[1]:
            self._other_inbox = await self._has("inbox"), monotonic() + _RECHECK_SECONDS
        return "inbox" in self._tables or self._other_inbox[0]

    async def _prepare(self) -> None:
        if self._is_checked:
            return
        if schema := answer_in(await self._once("locate", {})):
            self.client.use_schema(schema)
        # SQLite has nothing to check but that the table is there. Inside Django's transaction, that
        # read would make the write after it fail at once if there were another writer.
        is_assumed = self.client.dialect == "sqlite" and self._tables == ["marks"]
        for table in [] if is_assumed and not self._is_missing else self._tables:
            await self._make(TABLES[table]["check"], TABLES[table]["create"])
        self._is_checked, self._is_missing = True, False

    async def _make(self, check: Operation, create: Operation) -> None:
        answer = None if self._is_missing else answer_in(await self._once(check, {}))
        if answer == "unfit":
            raise _invalid_option("client", self.client.fix)
        if answer != "ok":
            await self.client.alter(lambda tx: self.execute(tx, create, {}))
