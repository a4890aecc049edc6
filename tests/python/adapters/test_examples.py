"""Each example shop, started by its command in examples/README.md. Node's tests build the rest."""

import json
import sys

import pytest

from support import ROOT
from support.deliveries import payment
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


def refund(refund_id, payment_id, amount, status="SUCCESS", kind="refund"):
    fields = {
        "cf_refund_id": refund_id,
        "cf_payment_id": payment_id,
        "refund_amount": amount,
        "refund_currency": "INR",
        "refund_status": status,
    }
    return json.dumps({"type": f"{kind.upper()}_STATUS_WEBHOOK", "data": {kind: fields}}).encode()


@pytest.mark.parametrize("command", COMMANDS)
def test_the_shop_keeps_its_orders_right(command, tmp_path):
    assert f"`{command}`" in (ROOT / "examples/README.md").read_text()
    program, *arguments = command.split()
    with Shop([PROGRAMS[program], *arguments], tmp_path).start() as shop:

        def state(order_id="order_1042"):
            [(paid_by,)] = shop.sql("SELECT paid_by FROM orders WHERE order_id = ?", order_id)
            return paid_by, shop.shipments(order_id)

        def handle(*bodies):
            assert [shop.post(body) for body in bodies] == ["200 handled"] * len(bodies)

        failure = payment("1", type="PAYMENT_FAILED_WEBHOOK", payment_status="FAILED")
        assert shop.post(payment("2"), "another-secret") == "400 signature_mismatch"
        assert shop.post(payment("2", payment_status="PENDING")) == "200 ignored"
        assert shop.post(payment("2", type="PAYMENT_CHARGES_WEBHOOK")) == "200 ignored"
        handle(payment("3").replace(b":170", b":1"), payment("4").replace(b"INR", b"USD"))
        handle(payment("5", "unknown'; DROP TABLE orders"))
        assert state() == (None, 0)

        # Part of it is refunded first, and an offer has lowered what the customer paid.
        handle(refund("r1", "2", 20.5), payment("2", payment_amount=150))
        assert shop.post(payment("2", payment_amount=150)) == "200 duplicate"
        assert shop.post(failure) == "200 ignored"
        handle(payment("6"), refund("r2", "6", 170, kind="auto_refund"))
        handle(refund("r3", "2", 10), refund("r4", "2", 99, "CANCELLED"))
        assert state() == ("2", 1)
        assert sorted(shop.sql("SELECT payment_id FROM payments")) == [(id,) for id in "23456"]

        shop.add_order("order_7")
        handle(refund("r5", "7", 100), refund("r6", "7", 70), payment("7", "order_7"))
        assert state("order_7") == ("7", 0)

        if "lambda" not in command:
            assert shop.get("/return?order_id=order_1042") == "200 Paid, with 3050 paise refunded."
            assert shop.get("/return?order_id=%3Cb%3E") == "200 No such order."
