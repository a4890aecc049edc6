"""Each sample of docs/production.md, added to a small shop on PostgreSQL."""

import gc
import json
import logging
import re
from pathlib import Path
from types import SimpleNamespace

import procrastinate
import prometheus_client
import pytest
from psycopg_pool import ConnectionPool

from cashfree_webhooks import Receiver
from cashfree_webhooks.orders import Orders
from cashfree_webhooks.reconcile import Reconciler
from cashfree_webhooks.stores import TransactionalStore
from cashfree_webhooks.testing import FakeApi
from support import ROOT
from support.deliveries import SECRET, payment, signed_headers
from support.pages import run, task

TABLES = """
CREATE TABLE purchases (id text, status text DEFAULT 'unpaid');
CREATE TABLE attempts (order_id text, payment_id text, status text);
CREATE TABLE stock AS SELECT 0 AS units;
"""


class Shop(SimpleNamespace):
    def add(self, name):
        exec(task(name), vars(self))

    def sql(self, statement):
        with self.pool.connection() as connection:
            cursor = connection.execute(statement)
            return cursor.description and cursor.fetchall()

    def post(self, body, secret=SECRET, receiver=None):
        return (receiver or self.receiver).handle(body, signed_headers(body, secret)).body

    def fail_once(self):
        failures = [RuntimeError()]

        @self.orders.on_paid
        def fail(_order):
            if failures:
                raise failures.pop()


@pytest.fixture
def shop(postgres):
    url = postgres.new_database()
    with ConnectionPool(url, min_size=1, max_size=4) as pool:
        store, sent = TransactionalStore(pool), []
        receiver = Receiver(SECRET, store=store, inbox=True)
        orders = Orders(receiver, price=lambda _order: 170)
        orders.on_paid(lambda _order: None)
        shop = Shop(url=url, pool=pool, store=store, receiver=receiver, orders=orders, sent=sent)
        shop.send_receipt = sent.append
        shop.sql(TABLES)
        yield shop
        # A receiver that outlived its pool would go on draining, into other tests' logs.
        vars(shop).clear()
        gc.collect()


def test_every_task_is_tested():
    tasks = set(re.findall(r"task=(\w+)", (ROOT / "docs/production.md").read_text()))
    assert tasks == set(re.findall(r'shop\.add\("(\w+)"\)', Path(__file__).read_text()))


def test_an_old_failure_is_a_problem(shop):
    shop.add("alert")
    shop.fail_once()
    assert (shop.post(payment()), shop.problems()) == ("handler_failed", None)
    shop.sql("UPDATE cashfree_webhooks_inbox_v1 SET received_at = received_at - 20 * 60000")
    assert re.match(r"An event has waited for 2\d minutes: .*handler_failed", shop.problems())


def test_a_review_is_a_problem_until_the_event_is_run(shop):
    shop.add("alert")
    shop.add("review")
    shop.add("restock")
    assert shop.post(payment()) == "needs_review"
    assert shop.problems() == "1 events need a person: {'out_of_stock': 1}"
    shop.sql("UPDATE stock SET units = 5")
    shop.after_restocking()
    assert (shop.problems(), shop.sql("TABLE stock")) == (None, [(4,)])


def test_an_email_follows_the_commit(shop):
    shop.add("email")
    shop.fail_once()
    assert (shop.post(payment(), "another-secret"), shop.sent) == ("signature_mismatch", [])
    assert (shop.post(payment()), shop.sent) == ("handler_failed", [])
    assert (shop.post(payment()), shop.post(payment())) == ("handled", "duplicate")
    assert shop.sent == ["order_1042"]


def test_a_job_is_queued_only_with_its_payment(shop):
    shop.jobs = procrastinate.App(connector=procrastinate.PsycopgConnector(conninfo=shop.url))
    shop.sql(procrastinate.schema.SchemaManager.get_schema())
    shop.add("queue")
    shop.fail_once()
    replies = [shop.post(body) for body in (payment(), payment(), payment(), payment("2"))]
    assert replies == ["handler_failed", "handled", "duplicate", "handled"]
    shop.jobs.run_worker(wait=False, install_signal_handlers=False)
    assert shop.sent == ["order_1042"]


def test_each_outcome_is_counted_and_logged(shop, caplog):
    shop.add("metrics")
    with caplog.at_level(logging.INFO, "audit"):
        shop.post(payment(), "another-secret")
        shop.post(payment())
    refusal, success = (json.loads(each.message) for each in caplog.records if each.name == "audit")
    assert refusal == {"via": "request", "code": "signature_mismatch", "key": None}
    assert (success["code"], "7100000001" in success["key"]) == ("handled", True)
    labels = {"via": "request", "code": "signature_mismatch"}
    assert prometheus_client.REGISTRY.get_sample_value("cashfree_event_seconds_count", labels) == 1


def test_accounts_are_kept_apart(shop):
    shop.secrets = {"books": "books-secret", "toys": "toys-secret"}
    shop.add("accounts")
    for account, receiver in shop.receivers.items():
        receiver.on_any(lambda _event, *, account=account: shop.sent.append(account))
        shop.post(payment(), shop.secrets[account], receiver)
    assert shop.sent == ["books", "toys"]
    assert shop.post(payment(), "books-secret", shop.receivers["toys"]) == "signature_mismatch"


def test_late_failures_are_recorded_and_leave_the_order_paid(shop):
    shop.add("attempts")
    shop.post(payment())
    for number, status in enumerate(["FAILED", "USER_DROPPED"]):
        shop.post(payment(str(number), type=f"PAYMENT_{status}_WEBHOOK", payment_status=status))
    assert shop.sql("SELECT status FROM attempts ORDER BY 1") == [("FAILED",), ("USER_DROPPED",)]
    assert shop.orders.get("order_1042").state == "paid"


def test_the_sweep_closes_expired_orders(shop):
    shop.add("expired")
    shop.sql("INSERT INTO purchases VALUES ('old'), ('open')")
    with FakeApi() as api:
        api.add_order("old", status="EXPIRED")
        api.add_order("open")
        shop.reconciler = Reconciler(shop.receiver, api.client_id, SECRET, base_url=api.base_url)
        shop.sweep(["old", "open"])
    assert shop.sql("TABLE purchases ORDER BY id") == [("old", "expired"), ("open", "unpaid")]


@pytest.mark.parametrize(("old", "seen"), [("old-secret", [0, 1]), ("", [0])])
def test_the_old_key_works_until_it_is_removed(shop, monkeypatch, old, seen):
    monkeypatch.setenv("CASHFREE_CLIENT_SECRET", "new-secret")
    monkeypatch.setenv("CASHFREE_OLD_SECRET", old)
    shop.add("rotation")
    shop.receiver.on_any(lambda event: shop.sent.append(event.delivery.secret_index))
    shop.post(payment("1"), "new-secret")
    shop.post(payment("2"), "old-secret")
    assert shop.sent == seen


def test_the_javascript_samples(postgres, tmp_path):
    program = (ROOT / "tests/docs/production.mjs").read_text()
    samples = task("queue", "js") + task("metrics", "js")
    (tmp_path / "shop.mjs").write_text(program.replace("// The page's samples go here.", samples))
    (tmp_path / "node_modules").symlink_to(ROOT / "tests/node_modules")
    output = run(["node", "shop.mjs"], tmp_path, DATABASE_URL=postgres.new_database())
    *outcomes, end = map(json.loads, output.splitlines())
    assert [each["code"] for each in outcomes] == ["handler_failed", "handled", "duplicate"]
    assert end == {"receipt": "order_7", "jobs": 1}
