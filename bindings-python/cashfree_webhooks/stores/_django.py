"""A store in a Django project's database."""

from contextlib import nullcontext
from importlib import import_module
from typing import Any

from . import _postgres, _sqlite
from ._durable import Dialect, DurableStore, Values, execute
from ._format import DEFAULT_NAMESPACE, DURABLE_RETENTION, POSTGRES, SQLITE
from ._options import invalid_option

_DIALECTS: dict[str, Dialect] = {
    "postgresql": POSTGRES,
    "sqlite": {
        operation: [(sql.replace("?", "%s"), names) for sql, names in statements]
        for operation, statements in SQLITE.items()
    },
}

_ATTEMPTS = 5


class DjangoStore(DurableStore):
    """Remembers events in the SQLite or PostgreSQL database that Django knows as `alias`.

    It needs no app and no migration. Inside `transaction.atomic()` it joins the transaction, so
    its record is committed or rolled back with the handlers' writes.
    """

    def __init__(
        self,
        alias: str = "default",
        *,
        namespace: str = DEFAULT_NAMESPACE,
        retention: float = DURABLE_RETENTION,
    ) -> None:
        super().__init__(namespace, retention)
        self._db = import_module("django.db")
        if not isinstance(alias, str) or alias not in self._db.connections:
            raise invalid_option("alias", "a key of the DATABASES setting")
        connection = self._db.connections[alias]
        vendor = connection.vendor
        if vendor not in _DIALECTS:
            raise invalid_option("alias", f"an SQLite or PostgreSQL database, not {vendor}")
        if not connection.settings_dict["AUTOCOMMIT"]:
            raise invalid_option("alias", "a database with AUTOCOMMIT on, or no claim is committed")
        self._alias = alias
        self._dialect = _DIALECTS[vendor]

    def _run(self, operation: str, values: Values) -> object:
        connection = self._db.connections[self._alias]
        if operation == "release" and connection.needs_rollback:
            return None  # The claim goes with the transaction.
        was_closed = connection.connection is None
        try:
            return self._run_with_repairs(connection, operation, values)
        finally:
            # Django does this after a request, but not in the threads that async code borrows.
            if was_closed and connection.connection is not None:
                connection.close_if_unusable_or_obsolete()

    def _run_with_repairs(self, connection: Any, operation: str, values: Values) -> object:
        operations = [operation]
        for _ in range(_ATTEMPTS - 1):
            try:
                return self._execute(connection, operations, values)
            except self._db.Error as error:
                if _sqlite.is_missing_table(error) or _postgres.is_missing_table(error.__cause__):
                    operations = ["create", operation]
                elif connection.connection is None or not connection.get_autocommit():
                    # A new connection would record an event whose transaction was lost.
                    raise
                elif not connection.is_usable():
                    connection.close()
                elif not _postgres.lost_a_race(error.__cause__):
                    raise
        return self._execute(connection, operations, values)

    def _execute(self, connection: Any, operations: list[str], values: Values) -> object:
        # A savepoint keeps a missing table from spoiling the caller's transaction.
        is_joining = not connection.get_autocommit()
        guard = import_module("django.db.transaction").atomic if is_joining else nullcontext
        with guard(self._alias), connection.cursor() as cursor:
            return [execute(cursor, self._dialect, each, values) for each in operations][-1]
