"""A pymongo database, sync or async. The driver replaces its own connections after a fork."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

from pymongo import ReadPreference

from ..._coroutines import entered, settled
from . import Client

if TYPE_CHECKING:
    from . import T, Work


class PyMongo(Client):
    def __init__(self, database: Any) -> None:
        super().__init__("mongodb")
        self._database = database
        self.is_async = hasattr(type(database.client), "__aenter__")

    def statement(self, pieces: list[str]) -> list[str]:
        return pieces

    async def connect(self, work: Work[T]) -> T:
        return await work(None)

    async def transact(self, work: Work[T]) -> T:
        # Not `with_transaction`, which would rerun the handlers for two minutes.
        async with entered(self._database.client.start_session()) as session:
            await settled(session.start_transaction(read_preference=ReadPreference.PRIMARY))
            result = await work(session)
            if session.in_transaction:
                await settled(session.commit_transaction())
            return result

    async def query(
        self, tx: Any, statement: list[str], values: list[Any], gives_rows: bool
    ) -> Any:
        rest = (json.dumps(one) + piece for one, piece in zip(values, statement[1:], strict=True))
        command = json.loads("".join([statement[0], *rest]))
        reply = await settled(self._database.command(command, session=tx))
        if "cursor" in reply:
            return reply["cursor"]["firstBatch"]
        return [] if reply.get("value") is None else [reply["value"]]
