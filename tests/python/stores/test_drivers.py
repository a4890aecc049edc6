"""What `tx` is on the plain drivers. tests/python/databases has what every client shares."""

import asyncio
import contextlib
import sqlite3
from urllib.parse import urlsplit

import asyncpg
import psycopg
import pytest
from psycopg import sql
from psycopg.rows import dict_row
from psycopg_pool import AsyncConnectionPool, ConnectionPool

from cashfree_webhooks import ConfigurationError, Receiver
from cashfree_webhooks.stores import PostgresStore, TransactionalStore
from stores.deliveries import PAID, deliver, deliver_async, failing
from support.deliveries import SECRET

INSERT = "INSERT INTO credits VALUES ('paid')"


@pytest.fixture
def url(postgres):
    url = postgres.new_database()
    with psycopg.connect(url) as connection:
        connection.execute("CREATE TABLE credits (note text)")
    return url


@pytest.fixture
def pool(url):
    with ConnectionPool(url, min_size=1) as pool:
        yield pool


@pytest.fixture
def file(tmp_path):
    with contextlib.closing(sqlite3.connect(tmp_path / "shop.db")) as connection:
        connection.execute("CREATE TABLE credits (note text)")
    return tmp_path / "shop.db"


def notes(database):
    connect = psycopg.connect if isinstance(database, str) else sqlite3.connect
    with contextlib.closing(connect(database)) as connection:
        return [note for (note,) in connection.execute("SELECT note FROM credits")]


def receiver_on(client, handler, **options):
    receiver = Receiver(SECRET, store=TransactionalStore(client), **options)
    receiver.on(PAID)(handler)
    return receiver


@pytest.mark.parametrize("steps", [["rollback", "write", "commit"], ["commit", "write", "commit"]])
def test_on_postgres_a_failing_handler_commits_nothing_however_it_tries(url, pool, steps):
    def paid(_, tx):
        for step in steps:
            with contextlib.suppress(Exception):
                tx.execute(INSERT) if step == "write" else getattr(tx, step)()
        raise ConnectionError("the courier is down")

    receiver = receiver_on(pool, paid)
    assert [deliver(receiver) for _ in range(7)] == ["handler_failed"] * 7
    assert notes(url) == []


def test_psycopgs_helpers_accept_tx(url, pool):
    def paid(_, tx):
        assert isinstance(tx, psycopg.Connection)
        assert sql.Identifier("a").as_string(tx) == '"a"'
        assert psycopg.types.TypeInfo.fetch(tx, "text").name == "text"
        psycopg.ClientCursor(tx).execute("INSERT INTO credits VALUES (%s)", ["bound"])
        with tx.transaction():
            tx.execute(INSERT)
            raise psycopg.Rollback
        with tx.cursor().copy("COPY credits FROM STDIN") as copy:
            copy.write_row(["copied"])
        with tx.pipeline():
            tx.cursor().executemany("INSERT INTO credits VALUES (%s)", [["piped"]])
        with tx.cursor("named", row_factory=dict_row) as cursor:
            assert [row["note"] for row in cursor.execute("SELECT * FROM credits")] == expected
        assert len(list(tx.cursor().stream("SELECT * FROM credits"))) == 3

    expected = ["bound", "copied", "piped"]
    assert (deliver(receiver_on(pool, paid)), notes(url)) == ("handled", expected)
    with pool.connection() as connection:
        assert not connection.autocommit


def test_a_psycopg_pool_of_raw_cursors(url):
    def paid(_, tx):
        tx.execute("INSERT INTO credits VALUES ($1)", ["paid"])

    with ConnectionPool(url, min_size=1, kwargs={"cursor_factory": psycopg.RawCursor}) as pool:
        assert (deliver(receiver_on(pool, paid, inbox=True)), notes(url)) == ("handled", ["paid"])


def test_asyncpgs_helpers_accept_tx(url):
    async def paid(_, tx):
        assert isinstance(tx, asyncpg.Connection)
        with contextlib.suppress(asyncpg.DivisionByZeroError):
            async with tx.transaction():
                await tx.execute(INSERT)
                await tx.execute("SELECT 1 / 0")
        await tx.copy_records_to_table("credits", records=[["copied"]])
        assert [row["note"] async for row in tx.cursor("SELECT * FROM credits")] == ["copied"]
        assert (await (await tx.cursor("SELECT 7")).fetchrow())[0] == 7

    async def main():
        async with asyncpg.create_pool(url, min_size=1) as pool:
            return await deliver_async(receiver_on(pool, paid))

    assert (asyncio.run(main()), notes(url)) == ("handled", ["copied"])


def test_sqlites_own_ways_to_commit_wait_for_the_event(file):
    courier = failing(1)

    def paid(_, tx):
        assert isinstance(tx, sqlite3.Connection)
        with tx:
            tx.execute("INSERT INTO credits VALUES ('block')")
        tx.executescript("BEGIN; INSERT INTO credits VALUES ('a; script'); COMMIT;")
        tx.row_factory = sqlite3.Row
        assert [row["note"] for row in tx.execute("SELECT * FROM credits")] == expected
        courier()

    receiver, expected = receiver_on(file, paid), ["block", "a; script"]
    assert (deliver(receiver), notes(file)) == ("handler_failed", [])
    assert (deliver(receiver), notes(file)) == ("handled", expected)


@pytest.mark.parametrize(
    ("opened", "handled"),
    [
        (lambda url: AsyncConnectionPool(url, min_size=1, open=False), 3),
        # Its pool spends one more on cleaning each connection that it takes back.
        (lambda url: asyncpg.create_pool(url, min_size=1, max_size=1), 4),
    ],
    ids=["psycopg", "asyncpg"],
)
def test_round_trips_to_postgres(url, opened, handled):
    server, questions = urlsplit(url), []

    async def relay(reader, writer, seen):
        with contextlib.closing(writer):
            while data := await reader.read(65536):
                seen.append(data)
                writer.write(data)

    async def proxy(reader, writer):
        answers, asked = await asyncio.open_connection(server.hostname, server.port)
        await asyncio.gather(relay(reader, asked, questions), relay(answers, writer, []))

    async def fewest(call):
        """The first call makes the table, and a few also remove old marks."""
        counts = []
        for number in range(5):
            questions.clear()
            assert await call(f"order_{number}") in ("handled", "claimed")
            counts.append(len(questions))
        return min(counts)

    async def main():
        listener = await asyncio.start_server(proxy, "127.0.0.1")
        port = listener.sockets[0].getsockname()[1]
        async with opened(url.replace(f":{server.port}", f":{port}")) as pool:
            receiver = receiver_on(pool, lambda _: None)
            assert await fewest(lambda order: deliver_async(receiver, order)) <= handled
            if isinstance(pool, AsyncConnectionPool):
                store = PostgresStore(pool)
                assert await fewest(lambda key: store.claim(key, "token", 60)) == 1
        listener.close()

    asyncio.run(main())


def test_motor_is_told_of_its_successor(mongo):
    from motor.motor_asyncio import AsyncIOMotorClient

    with contextlib.closing(AsyncIOMotorClient(mongo.new_database(), connect=False)) as client:
        for given in client, client.shop:
            with pytest.raises(ConfigurationError) as refusal:
                TransactionalStore(given)
            assert "AsyncMongoClient, which replaces Motor" in refusal.value.hint


def test_mongoengine_is_warned_of_with_a_fix_that_works(mongo, caplog, request):
    import mongoengine

    class Credit(mongoengine.Document):
        note = mongoengine.StringField()

    def paid(_, tx):
        Credit._get_collection().insert_one(Credit(note="paid").to_mongo(), session=tx)
        courier()

    mongoengine.connect(host=mongo.new_database(), uuidRepresentation="standard")
    request.addfinalizer(mongoengine.disconnect)
    receiver, courier = receiver_on(mongoengine.get_db(), paid), failing(2)
    assert [deliver(receiver) for _ in range(3)] == ["handler_failed", "handler_failed", "handled"]
    assert Credit.objects.count() == 1
    assert caplog.text.count("MongoEngine ignores session=tx") == 1
