"""A client runs a statement and opens a transaction. Each library has a small one here.

The methods are coroutines, which never suspend unless the client `is_async`.
"""

import contextlib
import functools
import importlib
from collections.abc import Awaitable, Callable, Iterator
from typing import Any, TypeVar

from ..._calls import Calls
from ..._calls.results import AfterCommit
from .._statements import SCHEMA_MARKER, Operation, Trouble, Values
from .loan import Loan
from .stand_in import stand_in

T = TypeVar("T")
Work = Callable[[Any], Awaitable[T]]

_CAUSES_READ = 5


class StaleConnection(Exception):
    """Carries the error of a connection that has died, where the next one may be sound."""

    def __init__(self, error: Exception) -> None:
        self.error = error


class Client:
    is_async = False
    is_driver = False
    """Whether `transact` sends `guard` with its BEGIN, and `unguard` with its COMMIT."""
    has_savepoints = True
    private_sender = ""
    """The private method of `tx` that the library calls for each command, if it has one."""

    def __init__(self, dialect: str) -> None:
        self._dialect = dialect

    @property
    def dialect(self) -> str:
        """Empty until a client that is configured later has been."""
        return self._dialect

    @property
    def fix(self) -> str:
        return str(self._format().FIX)

    @functools.cached_property
    def statements(self) -> dict[Operation, list[tuple[Any, list[str], bool]]]:
        return self._statements_in("")

    def use_schema(self, prefix: str) -> None:
        self.statements = self._statements_in(prefix)

    def _statements_in(self, schema: str) -> dict[Operation, list[tuple[Any, list[str], bool]]]:
        return {
            operation: [
                (self.statement([piece.replace(SCHEMA_MARKER, schema) for piece in pieces]), *rest)
                for pieces, *rest in statements
            ]
            for operation, statements in self._format().OPERATIONS.items()
        }

    def _format(self) -> Any:
        return importlib.import_module(f".._statements.{self.dialect}", __name__)

    def statement(self, pieces: list[str]) -> Any:
        """What `query` takes, from the text around each parameter."""
        return ("?" if self.dialect == "sqlite" else "%s").join(pieces)

    async def query(self, tx: Any, statement: Any, values: list[Any], gives_rows: bool) -> Any:
        raise NotImplementedError

    async def run(self, tx: Any, operation: Operation, values: Values) -> list[Any]:
        rows: list[Any] = []
        for statement, names, gives_rows in self.statements[operation]:
            given = await self.query(tx, statement, [values[name] for name in names], gives_rows)
            if gives_rows:
                rows = given
        return rows

    async def transact(self, work: Work[T]) -> T:
        """Commits when `work` returns, and rolls back if it raises."""
        raise NotImplementedError

    async def connect(self, work: Work[T]) -> T:
        """For the store's own statements, which must be committed but need no transaction."""
        return await self.transact(work)

    async def alter(self, work: Work[T]) -> T:
        """For creating a table."""
        return await self.connect(work)

    async def lend(self, tx: Any, run_handlers: Work[BaseException | None]) -> BaseException | None:
        """Gives the handlers their `tx`, for as long as they run. Gives why not to commit.

        `tx` is what `transact` gave, which `run` takes before, during and after this call.
        """
        loan = Loan(self, tx)
        try:
            with self.lending(loan) as lent:
                error = await run_handlers(lent)
                loan.has_succeeded = error is None
        finally:
            await loan.end()
        if error is not None and not isinstance(error, AfterCommit):
            # A client that tidies up after a deadlock can raise another error over it.
            is_conflict = loan.failure and self.trouble(loan.failure) == "conflict"
            return loan.failure if is_conflict and isinstance(error, Exception) else error
        if loan.failure:
            return loan.failure
        try:
            await self.flush(tx)
        except Exception as failure:
            return failure
        return error

    @contextlib.contextmanager
    def lending(self, loan: Loan) -> Iterator[Any]:
        """Gives the handlers' `tx`, and makes it current where the library has such a thing."""
        yield stand_in(loan, loan.tx)

    def replacement(self, loan: Loan, lent: Any, name: str) -> Callable[..., Any] | None:
        """What to call in place of a method of `tx` or a cursor that would end the transaction."""
        return None

    def has_left_transaction(self, tx: Any) -> bool:
        """True if the client knows that the next statement would be committed by itself."""
        return False

    def note_caller(self) -> None:
        """Called on a request's own thread, to remember what a background thread will need."""

    def joins(self, django_connection: object) -> bool:
        """Whether the store's statements are a part of that connection's transaction."""
        return False

    def pool_size(self) -> int | None:
        """The most connections that the client opens, or `None` if it has no limit.

        Like `statements`, it raises `ConfigurationError` until the client has been configured.
        """
        return None

    async def flush(self, tx: Any) -> None:
        """Sends the writes that the handlers left with the client."""

    def calls(self, calls: Calls) -> Calls:
        """How to call the handlers, so that they work with this client's connection."""
        return calls

    def can_retry(self) -> bool:
        """False inside the caller's own transaction, which only the caller can run again."""
        return True

    def trouble(self, error: BaseException) -> Trouble | None:
        errors: dict[str, Trouble] = self._format().ERRORS if self.dialect else {}
        if self.dialect != "sqlite":
            return errors.get(self.code_of(error) or "")
        texts = [one.args[0] for one in _causes(error) if one.args and type(one.args[0]) is str]
        found = (kind for words, kind in errors.items() for text in texts if words in text)
        return next(found, None)

    def code_of(self, error: BaseException) -> str | None:
        """The server's code, however the client and the handler have wrapped its error."""
        for one in _causes(error):
            if self.dialect == "postgres":
                code = getattr(one, "sqlstate", None) or getattr(one, "pgcode", None)
            elif self.dialect == "sqlite":
                code = getattr(one, "sqlite_errorname", None)
            else:
                code = getattr(one, "code", None) if self.dialect == "mongodb" else _first(one.args)
                code = code if type(code) is int else None
            if code:
                return str(code)
        return None


def _first(items: tuple[object, ...]) -> object:
    return items[0] if items else None


def _causes(error: BaseException) -> Iterator[BaseException]:
    for _ in range(_CAUSES_READ):
        yield error
        if error.__cause__ is None:
            return
        error = error.__cause__
