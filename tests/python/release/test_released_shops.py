"""Programs that were written for an earlier release still start and work."""

import os
import subprocess
import sys

import pytest

from cashfree_webhooks.testing import FakeApi
from support import ROOT
from support.deliveries import SECRET, payment
from support.shops import Shop, node_with_sqlite

RELEASED = ROOT / "tests/released"
WHEEL = [sys.executable, "-m", "cashfree_webhooks"]
NPM_CLI = ROOT / "tests/node_modules/cashfree-webhooks/bindings-node/dist/node/cli.js"
FAIL = "CREATE TRIGGER trouble AFTER INSERT ON shipments BEGIN SELECT RAISE(ABORT, 'no'); END"


def start_command(name):
    if name in ("flask", "django"):
        return [sys.executable, RELEASED / name / "app.py"]
    if name == "express":
        return [node_with_sqlite(), RELEASED / "express/server.mjs"]
    return ["node", RELEASED / "workerd/serve.mjs"]


def drain(name, shop):
    if name == "workerd":
        return shop.get("/cdn-cgi/handler/scheduled")
    program, app, folder = {
        "flask": (WHEEL, "shop:receiver", RELEASED),
        "django": (WHEEL, "shop.webhooks:receiver", RELEASED / "django"),
        "express": ([node_with_sqlite(), NPM_CLI], "sqlite.mjs:receiver", RELEASED),
    }[name]
    django = {"DJANGO_SETTINGS_MODULE": "settings"} if name == "django" else {}
    env = {**os.environ, **shop.env, **django}
    return subprocess.run([*program, "inbox", app, "drain"], cwd=folder, env=env, check=True)


@pytest.mark.parametrize("name", ["flask", "django", "express", "workerd"])
def test_a_released_shop_ships_once_on_every_way_in(name, tmp_path):
    with FakeApi("client", SECRET) as api:
        api.add_payment("returned", overrides={"payment.cf_payment_id": "2"})
        settings = {"CASHFREE_CLIENT_ID": "client", "CASHFREE_API_URL": api.base_url}
        with Shop(start_command(name), tmp_path, **settings).start() as shop:
            orders = ["delivered", "returned", "drained"]
            for order in orders:
                shop.sql("INSERT INTO orders VALUES (?, 17000, 'INR', NULL)", order)

            assert shop.post(payment("1", "delivered"), "a-guess") == "400 signature_mismatch"
            assert shop.post(payment("1", "delivered")) == "200 handled"
            assert shop.post(payment("1", "delivered")) == "200 duplicate"

            assert shop.get("/return?order_id=returned") == "200 Paid, with 0 paise refunded."
            assert shop.post(payment("2", "returned")) == "200 duplicate"

            shop.sql(FAIL)
            assert shop.post(payment("3", "drained")) == "500 handler_failed"
            shop.sql("DROP TRIGGER trouble")
            shop.sql("UPDATE cashfree_webhooks_inbox_v1 SET due_at = 0")
            drain(name, shop)
            assert sorted(shop.sql("SELECT order_id FROM shipments")) == sorted(zip(orders))
