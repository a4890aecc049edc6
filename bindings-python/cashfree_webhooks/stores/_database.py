"""Runs the format's operations through a client, and mends what can be mended."""

from __future__ import annotations

from time import monotonic
from typing import TYPE_CHECKING

from ._clients import StaleConnection
from ._options import invalid_option
from ._rows import answer_in
from ._transaction import Transaction

if TYPE_CHECKING:
    from collections.abc import Awaitable, Callable
    from typing import Any, TypeVar

    from .._calls import Calls
    from ._clients import Client
    from ._durable import Values
    from ._statements import Operation

    _T = TypeVar("_T")


class Database:
    """One namespace of the marks' table, and of the inbox's."""

    def __init__(self, client: Client, namespace: str, timeout: float, transacts: bool) -> None:
        self.client = client
        self.namespace = namespace
        self.timeout = timeout
        self.transacts = transacts
        self._tables: dict[Operation, Operation] = {"check": "create"}
        # SQLite has nothing to check but that the table is there. Inside Django's transaction, that
        # read would make the write after it fail at once if there were another writer.
        self._is_checked = client.dialect == "sqlite"

    def add_inbox(self) -> None:
        self._tables["check_inbox"] = "create_inbox"
        self._is_checked = False

    def doubt_tables(self) -> None:
        self._is_checked = False

    def transaction(
        self, marks: list[str], entry_key: str, state: int, token: str, lease: float, ttl: float
    ) -> Transaction:
        return Transaction(self, marks, entry_key, state, token, lease, ttl)

    async def rows(self, calls: Calls, operation: Operation, **values: str | int) -> list[Any]:
        """Runs an operation wherever `calls` can use the client."""
        return await calls.work_with(self.client, lambda _: self._rows(operation, values))

    async def ask(self, calls: Calls, operation: Operation, **values: str | int) -> Any:
        return answer_in(await self.rows(calls, operation, **values))

    async def answer(self, operation: Operation, values: Values) -> Any:
        return answer_in(await self._rows(operation, values))

    async def clear(self) -> None:
        await self._rows("clear", {})
        has_check = self.client.statements["check_inbox"]
        if not has_check or await self.answer("check_inbox", {}):
            await self._rows("clear_inbox", {})

    async def execute(self, tx: object, operation: Operation, values: Values) -> list[Any]:
        """Runs an operation on a connection that is already open."""
        values["namespace"] = self.namespace
        return await self.client.run(tx, operation, values)

    async def with_repairs(self, attempt: Callable[[], Awaitable[_T]]) -> _T:
        """Tries again after a missing table, a lost race or a connection that had died."""
        deadline = monotonic() + self.timeout
        is_missing = False
        while True:
            try:
                if is_missing or not self._is_checked:
                    await self._prepare(is_missing)
                return await attempt()
            except StaleConnection as stale:
                if monotonic() >= deadline:
                    raise stale.error from None
            except Exception as error:
                trouble = self.client.trouble(error)
                if trouble == "unfit":
                    raise invalid_option("client", self.client.fix) from error
                if trouble == "missing_table" and not is_missing:
                    is_missing = True
                elif (
                    trouble != "conflict" or monotonic() >= deadline or not self.client.can_retry()
                ):
                    raise

    async def _rows(self, operation: Operation, values: Values) -> list[Any]:
        return await self.with_repairs(lambda: self._once(operation, values))

    async def _once(self, operation: Operation, values: Values) -> list[Any]:
        return await self.client.connect(lambda tx: self.execute(tx, operation, values))

    async def _prepare(self, is_missing: bool) -> None:
        for check, create in self._tables.items():
            answer = None if is_missing else answer_in(await self._once(check, {}))
            if answer == "unfit":
                raise invalid_option("client", self.client.fix)
            if answer != "ok":
                await self.client.alter(lambda tx, create=create: self.execute(tx, create, {}))  # type: ignore[misc]
        self._is_checked = True
