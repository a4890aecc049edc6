"""What only one client, one server or one pairing can show."""

import pytest

from databases.clients import PAIRS, Client, each
from databases.inspection import MARKS
from databases.workers import DUPLICATE, HANDLED, MISCONFIGURED, CallFailed, new_order


@pytest.mark.parametrize("dialect", PAIRS)
def test_python_and_javascript_share_one_database(lab, dialect):
    with lab.shop(*PAIRS[dialect]) as shop, shop.watched():
        shop.start()
        for holder, rival in shop.workers, reversed(shop.workers):
            order = new_order()
            with shop.holding(order):
                first = shop.pause(holder, order, "write", "pause")
                copies = [shop.meanwhile(rival.deliver, order) for _ in range(4)]
                rival.wait_for(f"received {order}")
            assert [copy.result() for copy in (first, *copies)] == [HANDLED] + [DUPLICATE] * 4
            assert (shop.runs(order), shop.credits(order)) == (1, 1)


@pytest.mark.parametrize(
    "clients",
    [
        (Client("py", "psycopg", "postgres"), Client("js", "pg", "postgres", "PostgresStore")),
        (Client("js", "mysql2", "mysql"), Client("py", "django", "mysql", "DjangoStore")),
    ],
    ids=["postgres", "mysql"],
)
def test_a_lease_store_can_run_beside_it_during_a_deploy(lab, clients):
    with lab.shop(*clients) as shop, shop.watched():
        shop.start()
        for holder, rival in shop.workers, reversed(shop.workers):
            order = new_order()
            with shop.holding(order):
                first = shop.pause(holder, order, "write", "pause")
                copy = shop.meanwhile(rival.retry, order)
                rival.wait_for(f"received {order}")
            assert (first.result(), copy.result(), shop.runs(order)) == (HANDLED, DUPLICATE, 1)


@pytest.mark.parametrize("client", each("js", "hasty-prisma", "postgres", "mysql"), ids=str)
def test_a_handler_that_outlasts_prismas_timeout_is_no_success(lab, client):
    patient = Client("js", "prisma", client.server)
    with lab.shop(client, patient) as shop, shop.watched():
        shop.start()
        assert shop.first.retry(new_order()) == HANDLED
        order = new_order()
        with shop.holding(order):
            reply = shop.pause(shop.first, order, "write", "pause")
            # Prisma rolls back while the handler runs on, so this copy gets its turn.
            assert shop.second.deliver(order) == HANDLED
        assert reply.result()[0] in (500, 503)
        assert (shop.runs(order), shop.credits(order)) == (2, 1)


@pytest.mark.parametrize(
    "client",
    [
        Client("py", "pymongo", "standalone"),
        Client("js", "mongodb", "standalone"),
        Client("js", "mongoose", "standalone"),
    ],
    ids=str,
)
def test_mongodb_without_a_replica_set_is_refused_with_the_fix(lab, client):
    with lab.shop(client) as shop, shop.watched():
        order = new_order()
        assert shop.first.deliver(order) == MISCONFIGURED
        assert shop.runs(order) == 0
        assert "--replSet" in shop.output()


@pytest.mark.parametrize("client", [*PAIRS["mysql"], Client("py", "django", "mysql")], ids=str)
def test_a_table_without_transactions_is_refused_until_it_is_fixed(lab, client):
    with lab.shop(client) as shop, shop.watched():
        assert shop.first.deliver(new_order()) == HANDLED
        shop.database.run(f"ALTER TABLE {MARKS} ENGINE=MyISAM")
        shop.first.stop()  # A process checks its table once.
        order = new_order()
        assert shop.first.deliver(order) == MISCONFIGURED
        assert shop.runs(order) == 0
        assert "ENGINE=InnoDB" in shop.output()
        shop.database.run(f"ALTER TABLE {MARKS} ENGINE=InnoDB")
        assert shop.first.deliver(order) == HANDLED


@pytest.mark.parametrize(
    ("runtime", "known"),
    [
        ("py", ["psycopg", "SQLAlchemy", "django", "pymongo"]),
        ("js", ["pg", "mysql2", "postgres.js", "Prisma", "Drizzle", "Mongoose", "sqlite", "D1"]),
    ],
    ids=["py", "js"],
)
def test_an_unrecognised_client_is_told_those_that_are(lab, runtime, known):
    with lab.shop(Client(runtime, "unrecognised", "sqlite")) as shop, shop.watched():
        with pytest.raises(CallFailed, match=r"^ConfigurationError") as refusal:
            shop.first.deliver(new_order())
        for words in [*known, "-databases.md#"]:
            assert words.lower() in str(refusal.value).lower()
