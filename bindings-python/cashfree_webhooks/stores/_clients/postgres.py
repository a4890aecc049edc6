"""What the PostgreSQL drivers share: the guard travels with BEGIN, and its end with COMMIT."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import Client

if TYPE_CHECKING:
    from .._durable import Values
    from .._statements import Operation


class PostgresDriver(Client):
    guards = unguards = True

    def __init__(self) -> None:
        super().__init__("postgres")

    async def run(self, tx: Any, operation: Operation, values: Values) -> list[Any]:
        return [] if operation == "guard" else await super().run(tx, operation, values)

    def opening(self, begin: str) -> str:
        return "; ".join([begin, *(sql for sql, _, _ in self.statements["guard"])])

    def closing(self) -> str:
        return "; ".join([*(sql for sql, _, _ in self.statements["unguard"]), "COMMIT"])
