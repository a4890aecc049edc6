"""These suites restart their servers and change their settings, so they share none with others."""

import contextlib
import functools

import pytest

from databases import inspection
from databases.clients import TRANSACTIONAL
from databases.workers import Shop, Worker
from support import prisma
from support.processes import wait_until
from support.services import MariaDB, Mongo, PgBouncer, Postgres, StandaloneMongo, Supabase

MODELS = "".join(f"model {table} {{\n  id String @id\n}}\n" for table in ("credits", "locks"))


class Lab:
    """Opens shops, and starts each server when one first needs it."""

    def __init__(self, stack, new_folder):
        self._stack = stack
        self._new_folder = new_folder
        self._gates = new_folder("gates")
        self.server = functools.cache(self._start)
        self.mongo_client = functools.cache(self._connect)
        self._prisma_client = functools.cache(self._generate)

    def _start(self, name):
        servers = {
            "postgres": Postgres,
            "small-postgres": lambda: Postgres(largest_file=2 << 20),
            "pgbouncer": lambda: PgBouncer(self.server("postgres")),
            "mysql": MariaDB,
            "mongo": Mongo,
            "standalone": StandaloneMongo,
            "supabase": Supabase,
        }
        return self._stack.enter_context(servers[name]())

    def _connect(self, name):
        return self._stack.enter_context(self.server(name).connect())

    def _generate(self, dialect):
        provider = {"postgres": "postgresql"}.get(dialect, dialect)
        return str(prisma.generate(provider, MODELS, self._new_folder("prisma")))

    def new_database(self, server):
        match server:
            case "sqlite":
                return inspection.sqlite(self._new_folder("sqlite") / "shop.db")
            case "d1":
                return inspection.d1(self._new_folder("d1"))
            case "postgres" | "pgbouncer":
                direct = self.server("postgres").new_database()
                url = self.server(server).url_of(inspection.name_in(direct))
                return inspection.postgres(url, direct)
            case "small-postgres":
                return inspection.postgres(self.server(server).new_database())
            case "mysql":
                return inspection.mysql(self.server(server))
        url = self.server(server).new_database()
        return inspection.MongoDatabase(url, self.mongo_client(server))

    def worker(self, client, database, **env):
        env["GATES"] = str(self._gates)
        if "prisma" in client.name:
            env["PRISMA_CLIENT"] = self._prisma_client(client.dialect)
        if client.server == "pgbouncer":
            env["IS_POOLED"] = "1"
        return Worker(client, database.url, env)

    @contextlib.contextmanager
    def shop(self, client, other=None, database=None, **env):
        is_new = database is None
        database = database or self.new_database(client.server)
        first = self.worker(client, database, **env)
        # D1 is a part of workerd, so its two Workers are in one process.
        second = first if client.server == "d1" else self.worker(other or client, database, **env)
        with contextlib.closing(Shop(database, first, second, self._gates)) as shop:
            if client.server == "d1":
                shop.start()
            if is_new:
                database.make_shop()
            yield shop

    @contextlib.contextmanager
    def short_transactions(self, client):
        """MongoDB keeps a dead client's locks for a minute. Those taken here last a second."""

        if client.server != "mongo":
            yield
            return
        command = self.mongo_client("mongo").admin.command
        command("setParameter", transactionLifetimeLimitSeconds=1)
        try:
            yield
        finally:
            # The limit also sets how often the server looks for those that are past it.
            wait_until(lambda: not command("serverStatus")["transactions"]["currentOpen"], "aborts")
            command("setParameter", transactionLifetimeLimitSeconds=60)


@pytest.fixture(scope="session")
def lab(tmp_path_factory):
    with contextlib.ExitStack() as stack:
        yield Lab(stack, tmp_path_factory.mktemp)


def pytest_generate_tests(metafunc):
    """A test of `shop` runs for each of its module's CLIENTS that its `only` allows."""
    if "lasting_shop" in metafunc.fixturenames:
        clients = metafunc.module.CLIENTS
        # The modules that test every client share its workers with each other too.
        scope = "session" if clients is TRANSACTIONAL else "module"
        metafunc.parametrize("lasting_shop", clients, ids=str, indirect=True, scope=scope)


def pytest_collection_modifyitems(items):
    # A mark, because it skips the test before any fixture starts a worker.
    for item in items:
        condition = getattr(getattr(item, "function", None), "is_for", None)
        if condition and not condition(client := item.callspec.params["lasting_shop"]):
            reason = f"{client} does not have what {item.originalname} is about"
            item.add_marker(pytest.mark.skip(reason=reason))


@pytest.fixture(scope="module")
def lasting_shop(lab, request):
    """A module's tests share each client's workers."""
    with lab.shop(request.param) as shop:
        yield shop


@pytest.fixture
def shop(lasting_shop):
    with lasting_shop.watched():
        yield lasting_shop
