"""Each example shop, started by its command in examples/README.md. Node's tests build the rest."""

import sys
from datetime import datetime, timedelta, timezone

import pytest

from cashfree_webhooks.testing import FakeApi
from support import ROOT
from support.deliveries import SECRET, payment, refund
from support.shops import Shop

COMMANDS = [
    "python examples/flask/app.py",
    "python examples/django/app.py",
    "python examples/fastapi/app.py",
    "python examples/starlette/app.py",
    "python examples/lambda-python/serve.py",
    "node examples/express/server.mjs",
    "node examples/fastify/server.mjs",
    "node examples/node-http/server.mjs",
    "node examples/hono/server.mjs",
    "node examples/lambda-node/serve.mjs",
    "node examples/workerd/serve.mjs",
    "deno run -ENRW examples/deno/server.mjs",
    "bun examples/bun/server.mjs",
]
TOOLS = ROOT / "tests/node_modules/.bin"
PROGRAMS = {"python": sys.executable, "node": "node", "deno": TOOLS / "deno", "bun": TOOLS / "bun"}


CHECKING = "200 We are checking your payment."


@pytest.mark.parametrize("command", COMMANDS)
def test_the_shop_keeps_its_orders_right(command, tmp_path):
    assert f"`{command}`" in (ROOT / "examples/README.md").read_text()
    program, *arguments = command.split()
    with Shop([PROGRAMS[program], *arguments], tmp_path).start() as shop:

        def handle(*bodies):
            assert [shop.post(body) for body in bodies] == ["200 handled"] * len(bodies)

        def cancellations():
            return shop.sql("SELECT order_id FROM shipments WHERE is_cancelled")

        order = "order_1042"
        failure = payment("1", type="PAYMENT_FAILED_WEBHOOK", payment_status="FAILED")
        assert shop.post(payment("2"), "another-secret") == "400 signature_mismatch"
        assert shop.post(payment("2", payment_status="PENDING")) == "200 ignored"
        assert shop.post(payment("2", type="PAYMENT_CHARGES_WEBHOOK")) == "200 ignored"
        assert shop.post(payment("3").replace(b":170", b":1")) == "200 needs_review"
        assert shop.post(payment("4", payment_group="cash_on_delivery")) == "200 needs_review"
        assert shop.post(payment("5", "unknown'; DROP TABLE purchases")) == "500 handler_failed"
        # A second payment is reversed before the first arrives.
        handle(refund("r1", "6", order, 170, kind="auto_refund"), payment("6"))
        assert shop.shipments(order) == 0
        has_page = "lambda" not in command
        assert not has_page or shop.get(f"/return?order_id={order}") == CHECKING

        # Part of it is refunded first, and an offer has lowered what the customer paid.
        handle(refund("r2", "2", order, 20.5), payment("2", payment_amount=150))
        assert shop.post(payment("2", payment_amount=150)) == "200 duplicate"
        assert shop.post(failure) == "200 ignored"
        handle(refund("r3", "2", order, 10), refund("r4", "2", order, 99, "CANCELLED"))
        assert (shop.shipments(order), cancellations()) == (1, [])
        if has_page:
            assert shop.get(f"/return?order_id={order}") == "200 Paid, with 30.50 rupees refunded."
            assert shop.get("/return?order_id=%3Cb%3E") == "200 No such order."

        handle(refund("r5", "2", order, 119.5))
        assert cancellations() == [(order,)]


@pytest.mark.parametrize("command", [*COMMANDS[:3], "node examples/express/server.mjs"])
def test_the_return_page_never_tells_someone_who_paid_that_they_have_not(command, tmp_path):
    program, *arguments = command.split()
    with FakeApi("shop", SECRET) as api:
        settings = {"CASHFREE_CLIENT_ID": "shop", "CASHFREE_API_URL": api.base_url}
        with Shop([PROGRAMS[program], *arguments], tmp_path, **settings).start() as shop:

            def page(order, *statuses, rupees="170.00"):
                shop.add_order(order, rupees)
                api.add_order(order)
                for status in statuses:
                    api.add_payment(order, status)
                return shop.get(f"/return?order_id={order}")

            assert page("failed", "FAILED") == "200 Not paid yet."
            assert page("pending", "PENDING") == CHECKING
            assert page("underpaid", "SUCCESS", rupees="999.00") == CHECKING
            assert page("twice", "SUCCESS", "SUCCESS") == "200 Paid, with 0.00 rupees refunded."

            an_hour_ago = datetime.now(timezone.utc) - timedelta(hours=1)
            api.add_payment("back", overrides={"payment.payment_time": an_hour_ago})
            api.add_refund("back")
            shop.add_order("back")
            assert shop.get("/return?order_id=back") == "200 Your payment has been refunded."

            stop = "SELECT RAISE(ABORT, 'no')"
            shop.sql(f"CREATE TRIGGER trouble AFTER INSERT ON shipments BEGIN {stop}; END")
            assert page("troubled", "SUCCESS") == CHECKING
            api.fail(401)
            assert page("unasked", "SUCCESS") == CHECKING
            assert shop.sql("SELECT order_id FROM shipments") == [("twice",)]
