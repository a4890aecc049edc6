"""Each example, started by the command in examples/README.md."""

import sys

import pytest

from adapters.client import DUPLICATE, HANDLED, MISMATCH, Client, new_id
from support import ROOT
from support.deliveries import SECRET, payment, signed_headers
from support.processes import serve

SCRIPTS = [
    "examples/flask/app.py",
    "examples/django/app.py",
    "examples/fastapi/app.py",
    "examples/starlette/app.py",
    "examples/lambda-python/serve.py",
]


def failure():
    return payment(new_id(), type="PAYMENT_FAILED_WEBHOOK", payment_status="FAILED")


@pytest.mark.parametrize("script", SCRIPTS)
def test_example_keeps_its_order_right(script):
    assert f"python {script}" in (ROOT / "examples/README.md").read_text()
    with serve([sys.executable, script], {"CASHFREE_WEBHOOK_SECRET": SECRET}, ROOT) as server:
        app = Client(server)
        charges = payment(new_id(), type="PAYMENT_CHARGES_WEBHOOK")
        assert app.post("webhook", charges)[0] == 200
        success = payment(new_id())
        assert app.post("webhook", success, signed_headers(success, "other-secret")) == MISMATCH
        for body in [
            failure(),
            payment(new_id()).replace(b":170", b":1"),
            payment(new_id()).replace(b"INR", b"USD"),
            payment(new_id(), "order_9\n\x1b[2J"),
            success,
            failure(),
            payment(new_id()),
        ]:
            assert app.post("webhook", body) == HANDLED
        assert app.post("webhook", success) == DUPLICATE
        assert [line for line in app.log().splitlines() if "order_" in line] == [
            "order_1042 failed",
            "order_1042 not marked: wrong amount or currency",
            "order_1042 not marked: wrong amount or currency",
            r"unknown order 'order_9\n\x1b[2J'",
            "order_1042 paid",
            "order_1042 stays paid",
            "order_1042 already paid",
        ]
