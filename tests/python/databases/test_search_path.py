"""One set of tables on PostgreSQL, whatever search path or role an app or a handler sets."""

import subprocess
import sys
import uuid

import pytest

from databases import inspection
from databases.clients import each
from databases.inspection import INBOX, MARKS
from databases.workers import DUPLICATE, HANDLED, STORED, new_order
from support import ROOT

CLIENTS = [
    *each("py", "psycopg", "postgres"),
    *each("py", "sqlalchemy", "postgres"),
    *each("py", "django", "postgres"),
    *each("js", "pg", "postgres"),
    *each("js", "drizzle", "postgres"),
]

# Each sets a tenant's path on its one connection, and delivers the same payment, for each argument.
PYTHON = """
import sys
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore
from cashfree_webhooks.testing import sample, sign

url, *paths = sys.argv[1:]
{client}
receiver = Receiver("secret", store=TransactionalStore(client), inbox=True)
receiver.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event: None)
request = sign(sample("PAYMENT_SUCCESS_WEBHOOK"), "secret")
for path in paths:
    execute(f"SET search_path = {{path}}")
    print(receiver.handle(request.body, request.headers).body)
"""
DJANGO = """
from django.conf import settings
from psycopg.conninfo import conninfo_to_dict

parts = {name.upper(): value for name, value in conninfo_to_dict(url).items()}
database = {"ENGINE": "django.db.backends.postgresql", "NAME": parts.pop("DBNAME"), **parts}
settings.configure(DATABASES={"default": database})
from django.db import connection as client

execute = lambda sql: client.cursor().execute(sql)
"""
SQLALCHEMY = """
from sqlalchemy import create_engine

client = create_engine(url.replace(":", "+psycopg:", 1), pool_size=1, max_overflow=0)

def execute(sql):
    with client.begin() as connection:
        connection.exec_driver_sql(sql)
"""
PG = """
import { Receiver } from "cashfree-webhooks";
import { TransactionalStore } from "cashfree-webhooks/stores";
import { sample, sign } from "cashfree-webhooks/testing";
import pg from "pg";

const [connectionString, ...paths] = process.argv.slice(1);
const pool = new pg.Pool({ connectionString, max: 1 });
const receiver = new Receiver("secret", { store: new TransactionalStore(pool), inbox: true });
receiver.on("PAYMENT_SUCCESS_WEBHOOK", () => {});
const body = sample("PAYMENT_SUCCESS_WEBHOOK");
const request = sign(body, "secret");
for (const path of paths) {
  await pool.query(`SET search_path = ${path}`);
  console.log((await receiver.handle(request.body, request.headers)).body);
}
await pool.end();
"""
APPS = {
    "django": [sys.executable, "-c", PYTHON.format(client=DJANGO)],
    "sqlalchemy": [sys.executable, "-c", PYTHON.format(client=SQLALCHEMY)],
    "pg": ["node", "--input-type=module", "-e", PG],
}


@pytest.fixture
def database(lab):
    database = lab.new_database("postgres")
    database.run("CREATE SCHEMA north", "CREATE SCHEMA south")
    return database


def replies(app, database, *paths):
    command = [*APPS[app], database.url, *paths]
    return subprocess.check_output(command, cwd=ROOT / "tests", text=True, timeout=120).split()


def schemas_of_our_tables(database):
    ours = f"tablename IN ('{MARKS}', '{INBOX}')"
    return [schema for (schema,) in database.run(f"SELECT schemaname FROM pg_tables WHERE {ours}")]


@pytest.mark.parametrize("app", APPS)
def test_a_first_use_on_a_tenants_page_makes_one_set_of_tables(database, app):
    first = replies(app, database, "north, public", "south, public", "public", "south")
    after_a_restart = replies(app, database, "south")
    assert first + after_a_restart == ["handled"] + ["duplicate"] * 4
    assert schemas_of_our_tables(database) == ["public"] * 2


@pytest.mark.parametrize("app", APPS)
def test_tables_that_an_app_keeps_in_its_own_schema_stay_there(database, app):
    database.load(f"SET search_path = north; {inspection.schema('postgres')}")
    assert replies(app, database, "north, public", "south, public") == ["handled", "duplicate"]
    assert schemas_of_our_tables(database) == ["north"] * 2


@pytest.mark.parametrize("inbox", [False, True])
def test_a_handler_may_set_its_own_search_path_and_role(shop, inbox):
    tenant = f"tenant_{uuid.uuid4().hex[:12]}"
    shop.database.run(
        f"CREATE ROLE {tenant}",
        f"CREATE SCHEMA {tenant} AUTHORIZATION {tenant}",
        f"SET ROLE {tenant}",
        f"CREATE TABLE {tenant}.credits (id text)",
    )
    plan = (f"sql SET LOCAL search_path = {tenant}", f"sql SET LOCAL ROLE {tenant}", "write")
    worker, orders = shop.first, [new_order()]
    with shop.using(namespace=tenant, inbox=inbox):
        assert worker.deliver(orders[0], *plan, "raise")[0] == 500
        assert [worker.deliver(orders[0], *plan) for _ in range(2)] == [HANDLED, DUPLICATE]
        if inbox:
            orders.append(new_order())
            assert worker.deliver(orders[1], defer=True) == STORED
            assert (worker.drain({orders[1]: plan}), shop.stored()) == ((1, 0), {})
    assert [row["id"] for row in shop.database.rows(f"{tenant}.credits")] == orders
