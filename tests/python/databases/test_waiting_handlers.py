"""A handler that waits for a row, or for a long time, and what that leaves to the app."""

import contextlib
import subprocess
import sys
import time

import pytest
import sqlalchemy
from sqlalchemy.orm import sessionmaker

from cashfree_webhooks import Receiver
from cashfree_webhooks.reconcile import Reconciler
from cashfree_webhooks.stores import TransactionalStore
from cashfree_webhooks.testing import FakeApi
from databases.clients import each
from databases.workers import HANDLED, key_of, new_order
from support import ROOT
from support.deliveries import SECRET
from support.processes import wait_until

CLIENTS = [
    *each("py", "psycopg-async", "postgres"),
    *each("py", "sqlalchemy", "mysql"),
    *each("py", "django", "postgres"),
    *each("js", "pg", "postgres"),
    *each("js", "mysql2", "mysql"),
]
UPDATE = "UPDATE locks SET turns = turns + 1 WHERE id = 'a'"
# Far less than MySQL's own 50 s. PostgreSQL would wait for ever.
PATIENCE = 20


@pytest.fixture(scope="module")
def api():
    with FakeApi() as fake:
        yield fake


def paid_order(api):
    order = new_order()
    api.add_payment(order, "SUCCESS", {"payment.cf_payment_id": order})
    return order


def test_a_transaction_that_outlasts_the_lease_is_logged_once_with_its_likely_cause(shop):
    quick, slow = new_order(), new_order()
    assert shop.first.deliver(quick) == HANDLED
    with shop.holding(slow):
        reply = shop.pause(shop.first, slow, "write", "pause", lease=0.5)
        # Python's pools give up by themselves, so there the line waits for the handler's end.
        if shop.client.runtime == "js":
            wait_until(lambda: f"{key_of(slow)}: its transaction" in shop.output(), "the line")
        time.sleep(1)
    assert (reply.result(), shop.credits(slow)) == (HANDLED, 1)
    (line,) = (line for line in shop.output().splitlines() if "outlasted the lease" in line)
    assert "connection from the same pool" in line


@pytest.mark.parametrize("inbox", [False, True])
def test_confirm_gives_way_to_a_caller_that_holds_the_orders_row(shop, api, inbox):
    order, plan = paid_order(api), ("write", f"sql {UPDATE}")
    shop.first.start()
    with shop.using(timeout=1, inbox=inbox):
        with shop.database.in_a_transaction(UPDATE):
            outcome = shop.meanwhile(shop.first.confirm, order, api, *plan).result(PATIENCE)
        assert (outcome, shop.credits(order)) == ("in_progress", 0)
        assert f"{key_of(order)}: in_progress. A handler waited too long" in shop.output()
    assert (shop.first.confirm(order, api, *plan, inbox=inbox), shop.credits(order)) == (
        "handled",
        1,
    )


def test_a_webhook_waits_for_that_row_for_longer_than_the_timeout(shop, api):
    order, plan = new_order(), ("write", f"sql {UPDATE}")
    with shop.using(timeout=2):
        assert shop.first.confirm(paid_order(api), api) == "handled"
        with shop.database.in_a_transaction(UPDATE):
            reply = shop.meanwhile(shop.first.deliver, order, *plan)
            shop.first.wait_for(f"ran {order}")
            time.sleep(3.5)
    assert (reply.result(), shop.runs(order)) == (HANDLED, 1)


OWN_WAITS = {
    "postgres": ("psycopg", "SET lock_timeout = '77s'", "SHOW lock_timeout", "77s"),
    "mysql": (
        "pymysql",
        "SET innodb_lock_wait_timeout = 77",
        "SELECT @@innodb_lock_wait_timeout",
        77,
    ),
}


@pytest.mark.parametrize("dialect", OWN_WAITS)
def test_a_sqlalchemy_view_that_holds_the_row_gets_its_answer_and_its_sessions_back(
    lab, api, dialect
):
    driver, set_wait, get_wait, own_wait = OWN_WAITS[dialect]
    database = lab.new_database(dialect)
    database.make_shop()
    engine = sqlalchemy.create_engine(database.url.replace(":", f"+{driver}:", 1))

    def waits(*statements):
        with contextlib.ExitStack() as stack:
            pool = [stack.enter_context(engine.begin()) for _ in range(2)]
            for statement in statements:
                for connection in pool:
                    connection.exec_driver_sql(statement)
            return [connection.exec_driver_sql(get_wait).scalar() for connection in pool]

    sessions, order = sessionmaker(engine), paid_order(api)
    receiver = Receiver(SECRET, store=TransactionalStore(sessions, timeout=1))
    receiver.on("PAYMENT_SUCCESS_WEBHOOK")(lambda event, tx: tx.execute(sqlalchemy.text(UPDATE)))
    reconciler = Reconciler(receiver, "test-id", "test-secret", base_url=api.base_url)
    try:
        assert waits(set_wait) == [own_wait] * 2
        with sessions.begin() as view:
            view.execute(sqlalchemy.text("SELECT * FROM locks WHERE id = 'a' FOR UPDATE"))
            began = time.monotonic()
            assert reconciler.confirm(order).outcome == "in_progress"
            assert time.monotonic() - began < PATIENCE
        assert waits() == [own_wait] * 2
        assert [reconciler.confirm(order).outcome for _ in range(2)] == ["handled", "duplicate"]
        assert waits() == [own_wait] * 2
    finally:
        engine.dispose()


MYSQL2 = f"""
import {{ Receiver }} from "cashfree-webhooks";
import {{ Reconciler }} from "cashfree-webhooks/reconcile";
import {{ TransactionalStore }} from "cashfree-webhooks/stores";
import {{ createPool }} from "mysql2/promise";

const [uri, baseUrl, order] = process.argv.slice(1);
const pool = createPool({{ uri, connectionLimit: 1 }});
const store = new TransactionalStore(pool, {{ timeout: 1 }});
const receiver = new Receiver("secret", {{ store }});
receiver.on("PAYMENT_SUCCESS_WEBHOOK", (_, tx) => tx.query("{UPDATE}"));
await pool.query("SET innodb_lock_wait_timeout = 77");
const reconciler = new Reconciler(receiver, "test-id", "test-secret", {{ baseUrl }});
const {{ outcome }} = await reconciler.confirm(order);
const [[{{ wait }}]] = await pool.query("SELECT @@innodb_lock_wait_timeout AS wait");
console.log(outcome, String(wait));
await pool.end();
"""


def test_mysql2_gets_its_connection_back_with_its_own_wait(lab, api):
    database = lab.new_database("mysql")
    database.make_shop()
    command = ["node", "--input-type=module", "-e", MYSQL2, database.url, api.base_url]
    command.append(paid_order(api))

    def confirm():
        return subprocess.check_output(command, cwd=ROOT / "tests", text=True, timeout=45)

    with database.in_a_transaction(UPDATE):
        assert confirm() == "in_progress 77\n"
    assert [confirm(), confirm()] == ["handled 77\n", "duplicate 77\n"]


DJANGO_POOL = """
import sys, threading, time
from concurrent.futures import ThreadPoolExecutor
from django.conf import settings
from psycopg.conninfo import conninfo_to_dict

parts = {name.upper(): value for name, value in conninfo_to_dict(sys.argv[1]).items()}
database = {"ENGINE": "django.db.backends.postgresql", "NAME": parts.pop("DBNAME"), **parts}
database["OPTIONS"] = {"pool": {"min_size": 4, "timeout": 10}}
settings.configure(DATABASES={"default": database})

from django.db import connection, connections
from cashfree_webhooks import Receiver
from cashfree_webhooks.stores import TransactionalStore
from cashfree_webhooks.testing import sample, sign

receiver = Receiver("secret", store=TransactionalStore(connection, timeout=60), inbox=True)
running, gate = threading.Semaphore(0), threading.Event()

@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def wait(event):
    running.release()
    gate.wait()

def deliver(number):
    body = sample("PAYMENT_SUCCESS_WEBHOOK", overrides={"payment.cf_payment_id": str(number)})
    request = sign(body, "secret")
    try:
        return receiver.handle(request.body, request.headers).body
    finally:
        connections.close_all()

receiver.inbox.summary()
connections.close_all()
with ThreadPoolExecutor(12) as threads:
    replies = threads.map(deliver, range(12))
    try:
        for _ in range(3):
            assert running.acquire(timeout=60)
        time.sleep(1)
        connection.cursor().execute("SELECT 'the home page'")
        connections.close_all()
    finally:
        gate.set()
print(*replies)
"""


def test_twelve_slow_handlers_leave_djangos_pool_a_connection(lab):
    command = [sys.executable, "-c", DJANGO_POOL, lab.new_database("postgres").url]
    assert subprocess.check_output(command, text=True, timeout=120).split() == ["handled"] * 12
