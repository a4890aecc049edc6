"""The SQL that the `schema` command prints, on real servers. test_supabase.py has Supabase's."""

import pytest

from databases.clients import PAIRS, SQL, Client
from databases.inspection import FORMATS, INBOX, MARKS, ORDERS, limit_to_rows, schema
from databases.orders import payment, send
from databases.workers import DUPLICATE, HANDLED, STORED, new_order

LEASES = {
    "sqlite": Client("js", "better-sqlite3", "sqlite", "SQLiteStore"),
    "postgres": Client("py", "psycopg", "postgres", "PostgresStore"),
    "mysql": Client("py", "django", "mysql", "DjangoStore"),
}


def layouts(database):
    return [database.layout(table) for table in (MARKS, INBOX, ORDERS)]


@pytest.mark.parametrize("dialect", SQL)
def test_run_twice_it_gives_tables_that_a_role_with_no_other_rights_can_use(lab, dialect):
    database = lab.new_database(dialect)
    database.make_shop()
    database.load(schema(dialect))
    database.load(schema(dialect))
    if dialect != "sqlite":
        limit_to_rows(database, ORDERS)
    done = new_order()
    for client in *PAIRS[dialect], LEASES[dialect]:
        with lab.shop(client, database=database) as shop, shop.watched(), shop.using(inbox=True):
            assert shop.first.deliver(done) == (
                HANDLED if client is PAIRS[dialect][0] else DUPLICATE
            )
            order = new_order()
            assert shop.first.deliver(order, defer=True) == STORED
            assert (shop.first.drain(), shop.credits(order)) == ((1, 0), 1)
            if client.transacts:
                assert send(shop.first, order, payment(order)) == "handled"
            assert "log ERROR" not in shop.output()
    marks = database.rows(MARKS)
    database.load(schema(dialect))
    assert database.rows(MARKS) == marks


@pytest.mark.parametrize("dialect", SQL)
def test_the_command_and_the_stores_make_the_pinned_tables(lab, dialect):
    pinned, printed = lab.new_database(dialect), lab.new_database(dialect)
    for name in "marks", "inbox", "orders":
        pinned.load((FORMATS / f"{name}-1-{dialect}.sql").read_text())
    printed.load(schema(dialect))
    assert all(part for layout in layouts(pinned) for part in layout)
    assert layouts(printed) == layouts(pinned)
    for client in PAIRS[dialect]:
        with lab.shop(client) as shop, shop.watched():
            assert send(shop.first, "order_7", payment("order_7")) == "handled"
            assert layouts(shop.database) == layouts(pinned)
