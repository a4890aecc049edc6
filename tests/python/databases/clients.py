"""Which client of tests/databases meets which server."""

from dataclasses import dataclass

from databases import javascript_clients, python_clients

SQL = ("sqlite", "postgres", "mysql")


@dataclass(frozen=True)
class Client:
    runtime: str
    name: str
    server: str
    store: str = "TransactionalStore"

    def __str__(self):
        lease = "" if self.transacts else f"-{self.store}"
        return f"{self.runtime}-{self.name}-{self.server}{lease}"

    @property
    def transacts(self):
        return self.store == "TransactionalStore"

    @property
    def dialect(self):
        same = dict.fromkeys(["pgbouncer", "supabase", "small-postgres"], "postgres")
        same |= {"d1": "sqlite", "standalone": "mongo"}
        return same.get(self.server, self.server)


def only(condition):
    """Limits a test of `shop` to the clients that have what it tests."""

    def mark(test):
        test.is_for = condition
        return test

    return mark


def each(runtime, name, *servers, **options):
    return [Client(runtime, name, server, **options) for server in servers]


TRANSACTIONAL = [
    client for row in python_clients.CLIENTS + javascript_clients.CLIENTS for client in each(*row)
]

# One client of each language for each dialect.
PAIRS = {
    "sqlite": (Client("py", "path", "sqlite"), Client("js", "better-sqlite3", "sqlite")),
    "postgres": (Client("py", "psycopg-async", "postgres"), Client("js", "pg", "postgres")),
    "mysql": (Client("py", "sqlalchemy", "mysql"), Client("js", "mysql2", "mysql")),
    "mongo": (Client("py", "pymongo", "mongo"), Client("js", "mongodb", "mongo")),
}

WITH_INBOX = [
    *(client for pair in PAIRS.values() for client in pair),
    *each("js", "d1", "d1"),
    *each("py", "path", "sqlite", store="SQLiteStore"),
    *each("py", "psycopg", "postgres", store="PostgresStore"),
    *each("py", "django", "mysql", store="DjangoStore"),
    *each("js", "better-sqlite3", "sqlite", store="SQLiteStore"),
    *each("js", "pg", "postgres", store="PostgresStore"),
    *each("js", "d1", "d1", store="D1Store"),
]
