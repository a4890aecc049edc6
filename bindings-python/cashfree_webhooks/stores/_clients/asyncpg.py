"""An asyncpg pool."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from asyncpg.connection import _ConnectionProxy

from ..._forks import ForkWatch
from .._options import crossed_a_fork
from . import StaleConnection, T, Work
from .loan import Loan
from .postgres import PostgresDriver
from .stand_in import stand_in


class Asyncpg(PostgresDriver):
    is_async = True

    def __init__(self, pool: Any, timeout: float) -> None:
        super().__init__()
        self._pool = pool
        self._timeout = timeout
        self._forks = ForkWatch(lambda: [one._con for one in pool._holders if one._con])

    def pool_size(self) -> int:
        return int(self._pool.get_max_size())

    def statement(self, pieces: list[str]) -> str:
        return pieces[0] + "".join(f"${place}{piece}" for place, piece in enumerate(pieces[1:], 1))

    def has_left_transaction(self, tx: Any) -> bool:
        return not tx.is_in_transaction()

    @contextmanager
    def lending(self, loan: Loan) -> Iterator[Any]:
        # asyncpg's own `isinstance` looks for this base.
        yield stand_in(loan, loan.tx, _ConnectionProxy)

    async def connect(self, work: Work[T]) -> T:
        if self._forks.has_inherited():
            raise crossed_a_fork("Make the pool in each worker.")
        async with self._pool.acquire(timeout=self._timeout) as pooled:
            connection = pooled._con
            try:
                return await work(pooled)
            except Exception as error:
                if connection.is_closed():
                    raise StaleConnection(error) from None
                raise

    async def transact(self, work: Work[T]) -> T:
        async def in_a_transaction(pooled: Any) -> T:
            connection = pooled._con
            # With this, a handler's `tx.transaction()` is a savepoint, as in asyncpg's own.
            connection._top_xact = pooled.transaction()
            try:
                await pooled.execute(self.opening("BEGIN"))
                result = await work(pooled)
                await pooled.execute(self.closing())
            except BaseException:
                with suppress(Exception):  # The connection has died, and the first error says so.
                    await pooled.execute("ROLLBACK")
                raise
            finally:
                connection._top_xact = None
            return result

        return await self.connect(in_a_transaction)

    async def query(self, tx: Any, statement: str, values: list[Any], gives_rows: bool) -> Any:
        return [tuple(row) for row in await tx.fetch(statement, *values)]
