"""A pymongo database, sync or async. The driver replaces its own connections after a fork."""

import contextlib
import json
import sys
from collections.abc import Callable
from typing import Any

from pymongo import ReadPreference

from ..._coroutines import entered, settled
from ..._log import warn_once
from . import Client, T, Work
from .loan import Loan

_MONGOENGINE = (
    "MongoEngine ignores session=tx, so what a handler saves through it is outside the event's "
    "transaction, and a retry repeats it. Write with pymongo instead: "
    "Model._get_collection().insert_one(document.to_mongo(), session=tx)."
)


class PyMongo(Client):
    has_savepoints = False
    private_sender = "_apply_to"

    def __init__(self, database: Any) -> None:
        super().__init__("mongodb")
        self._database = database
        self.is_async = hasattr(type(database.client), "__aenter__")

    def statement(self, pieces: list[str]) -> list[str]:
        return pieces

    def replacement(self, loan: Loan, lent: Any, name: str) -> Callable[..., Any] | None:
        if name == "start_transaction" and loan.has_committed:
            return lambda *_, **__: loan.answer(contextlib.nullcontext())
        return {"commit_transaction": loan.commit, "abort_transaction": loan.rollback}.get(name)

    async def connect(self, work: Work[T]) -> T:
        return await work(None)

    async def transact(self, work: Work[T]) -> T:
        if getattr(sys.modules.get("mongoengine.connection"), "_connection_settings", None):
            warn_once(_MONGOENGINE)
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
