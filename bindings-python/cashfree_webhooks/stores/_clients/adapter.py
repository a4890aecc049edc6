"""A user's adapter for any other SQL client."""

import inspect
from typing import Any

from ..._coroutines import entered, settled
from ..._native import _invalid_option
from . import Client, T, Work

# The smallest default among the usual pools, which is psycopg's.
_ASSUMED_POOL_SIZE = 4


class Adapter(Client):
    def __init__(self, adapter: Any) -> None:
        if adapter.dialect not in ("postgres", "mysql", "sqlite"):
            raise _invalid_option("the adapter's dialect", '"postgres", "mysql" or "sqlite"')
        super().__init__(adapter.dialect)
        self._adapter = adapter
        self.is_async = inspect.iscoroutinefunction(adapter.query)

    def pool_size(self) -> int | None:
        size = getattr(self._adapter, "pool_size", _ASSUMED_POOL_SIZE)
        return size if size is None or (type(size) is int and size > 0) else _ASSUMED_POOL_SIZE

    async def transact(self, work: Work[T]) -> T:
        manager = self._adapter.transaction()
        if not hasattr(manager, "__aenter__" if self.is_async else "__enter__"):
            expected = "a context manager, and an async one if its query is async"
            raise _invalid_option("the adapter's transaction()", expected)
        async with entered(manager) as tx:
            return await work(tx)
        raise _invalid_option("the adapter's transaction()", "one that rolls back and raises again")

    async def query(self, tx: Any, statement: str, values: list[Any], gives_rows: bool) -> Any:
        rows = await settled(self._adapter.query(tx, statement, values))
        if gives_rows and rows is None:
            raise _invalid_option("the adapter's query()", "a function that returns the rows")
        return list(rows) if gives_rows else None
