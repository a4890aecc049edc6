"""One try at holding an event's marks, running its handlers and committing the two together."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .._calls.results import AfterCommit
from .._receiver.names import HAS_FORMER_MARK, HAS_INBOX
from ._clients import StaleConnection
from ._durable import milliseconds
from ._rows import answer_in
from ._statements import SWEEP_EVERY

if TYPE_CHECKING:
    from collections.abc import Awaitable, Callable
    from typing import Any

    from .._receiver.names import Happened
    from ._database import Database
    from ._durable import Values
    from ._statements import Operation

    Outcome = tuple[Happened, BaseException | None]


class _Undo(Exception):
    """Makes the client roll back."""


class Transaction:
    """`run_handlers` takes `tx`, and gives what they raised. `state` has the event's flags."""

    _undone_for: Outcome | None = None
    _has_run = False
    _is_sealed = False
    _late_error: BaseException | None = None

    def __init__(
        self,
        database: Database,
        marks: list[str],
        entry_key: str,
        state: int,
        token: str,
        lease: float,
        ttl: float,
    ) -> None:
        self._database = database
        self._client = database.client
        self._marks = marks
        self._entry_key = entry_key
        self._state = state
        self._token = token
        # A hold is seen by others only if a handler commits early, and is then a claim.
        self._lease_ms = milliseconds(lease)
        self._ttl_ms = milliseconds(ttl)

    async def run(
        self, run_handlers: Callable[[object], Awaitable[BaseException | None]]
    ) -> Outcome:
        """Raises only what went wrong before any handler ran."""
        self._run_handlers = run_handlers
        # The caller's own transaction may be another event's, which has the one guard.
        self._is_guarded = bool(self._client.statements["guard"]) and self._client.can_retry()
        outcome = await self._database.with_repairs(self._try)
        if outcome[0] == "conflict" and not self._client.can_retry():
            return "rolled_back", outcome[1]
        if outcome[0] == "finished" and int(self._token[:4], 16) % SWEEP_EVERY == 0:
            await self._sweep()
        return outcome

    async def _try(self) -> Outcome:
        try:
            await self._client.transact(self._work)
        except Exception as raised:
            error = raised.error if isinstance(raised, StaleConnection) else raised
            if self._undone_for:
                return self._undone_for
            trouble = self._client.trouble(error)
            if self._is_sealed and not (trouble == "lost" and self._client.unguards):
                return await self._after_commit_raised(error)
            if self._has_run:
                if trouble == "missing_table":
                    self._database.doubt_tables()
                return "conflict" if trouble == "conflict" else "rolled_back", error
            if trouble == "busy" or (trouble == "conflict" and self._client.can_retry()):
                return "busy", None
            raise
        if self._late_error:
            return "raised_after_commit", self._late_error
        # An adapter's transaction might swallow the error that undid it.
        return self._undone_for or ("finished" if self._is_sealed else "rolled_back", None)

    async def _work(self, tx: object) -> None:
        is_marked = self._is_guarded and await self._guard(tx)
        to_hold = [] if is_marked else self._marks
        for mark in to_hold:
            answer = await self._hold(tx, mark)
            if answer != "claimed":
                raise self._undo("done" if answer == "done" else "busy")
        self._has_run = True
        await self._handle(tx)
        for place, mark in enumerate(to_hold):
            if place == 0 and self._state & HAS_FORMER_MARK:
                await self._ask(tx, "release", mark)
            elif await self._ask(tx, "seal", mark, self._ttl_ms) != "done":
                raise self._undo("rolled_back")
        if self._marks and self._state & HAS_INBOX:
            await self._ask(tx, "forget", self._entry_key)
        if self._is_guarded and not self._client.unguards:
            await self._client.run(tx, "unguard", {})
        self._is_sealed = True

    async def _guard(self, tx: object) -> bool:
        """Says whether the event is marked too."""
        if len(self._marks) != 1:
            await self._client.run(tx, "guard", {})
            return False
        values: Values = {"namespace": self._database.namespace, "key": self._marks[0]}
        return await self._client.guard_and_try_mark(tx, {**values, "milliseconds": self._ttl_ms})

    async def _hold(self, tx: object, mark: str) -> Any:
        try:
            return await self._ask(tx, "hold", mark, self._lease_ms)
        finally:
            if self._client.statements["after_hold"]:
                await self._ask(tx, "after_hold", mark)

    async def _handle(self, tx: object) -> None:
        error = await self._client.lend(tx, self._run_handlers)
        if isinstance(error, AfterCommit):
            # That was another database's commit.
            self._late_error, error = error.error, None
        if error is None:
            return
        raise self._undo(
            "conflict" if self._client.trouble(error) == "conflict" else "raised", error
        )

    def _undo(self, happened: Happened, error: BaseException | None = None) -> _Undo:
        self._undone_for, self._late_error = (happened, error), None
        return _Undo()

    async def _ask(self, tx: object, operation: Operation, key: str, expiry_ms: int = 0) -> Any:
        values: Values = {"key": key, "token": self._token, "milliseconds": expiry_ms}
        return answer_in(await self._database.execute(tx, operation, values))

    async def _after_commit_raised(self, error: Exception) -> Outcome:
        """Only the mark can tell a failed commit from a failure that followed it."""
        try:
            # A client that unguards has no callbacks, and its mark may be another copy's by now.
            if self._marks and not self._client.unguards:
                values: Values = {"key": self._marks[-1], "token": self._token}
                if await self._database.answer("look", values) == "done":
                    return "raised_after_commit", error
        except Exception:
            return "commit_failed", error
        return "conflict" if self._client.trouble(error) == "conflict" else "commit_failed", error

    async def _sweep(self) -> None:
        try:
            await self._client.connect(lambda tx: self._database.execute(tx, "sweep", {}))
        except Exception:
            return  # The event is committed, and a later one sweeps.
