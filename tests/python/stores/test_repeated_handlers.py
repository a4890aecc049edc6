import functools

import pytest

from cashfree_webhooks import Receiver
from stores.deliveries import PAID
from support.deliveries import SECRET

MODULE = """
@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def imported_twice(event): ...
"""


class Ledger:
    def credit(self, event): ...


def notify(address, event): ...


def notifying(address):
    return lambda event: notify(address, event)


@pytest.fixture
def receiver():
    return Receiver(SECRET)


def test_a_module_that_runs_twice_is_warned_of(receiver, caplog):
    for _ in range(2):
        exec(compile(MODULE, "webhooks.py", "exec"), {"receiver": receiver})
    assert caplog.text.count(f"imported_twice was added twice for {PAID}") == 1


def test_a_method_that_is_added_twice_is_warned_of(receiver, caplog):
    ledger = Ledger()
    for _ in range(2):
        receiver.on_any(ledger.credit)
    assert "Ledger.credit was added twice for every event" in caplog.text


def test_the_same_code_with_other_values_or_for_another_type_is_not(receiver, caplog):
    for address in "ab":
        for handler in notifying(address), functools.partial(notify, address), Ledger().credit:
            receiver.on(PAID)(handler)
            receiver.on("REFUND_STATUS_WEBHOOK")(handler)
    assert "added twice" not in caplog.text
