"""What Python adds. tests/python/databases/test_orders.py has the rules, on every runtime."""

import asyncio
import sqlite3
import subprocess
import sys
from decimal import Decimal

import pytest
from sqlalchemy.ext.asyncio import create_async_engine

from cashfree_webhooks import ConfigurationError, Receiver
from cashfree_webhooks.orders import Orders
from cashfree_webhooks.stores import SQLiteStore, TransactionalStore
from support.deliveries import SECRET, payment, refund, signed_headers

ORDER = "order_1042"


@pytest.fixture
def receiver(tmp_path):
    return Receiver(SECRET, store=TransactionalStore(tmp_path / "shop.db"), inbox=True)


def deliver(receiver, body=None, is_async=False):
    body = body or payment()
    if is_async:
        return asyncio.run(receiver.handle_async(body, signed_headers(body))).body
    return receiver.handle(body, signed_headers(body)).body


def mistake(*arguments, **options):
    with pytest.raises(ConfigurationError) as caught:
        Orders(*arguments, **{"price": lambda order: 170, **options})
    return f"{caught.value.message} {caught.value.hint}"


def test_a_receiver_that_cannot_support_it_is_told_the_fix(receiver, tmp_path):
    path = tmp_path / "other.db"
    assert "a Receiver" in mistake(object())
    assert "a TransactionalStore on your app's database" in mistake(Receiver(SECRET))
    assert "a TransactionalStore" in mistake(Receiver(SECRET, store=SQLiteStore(path), inbox=True))
    assert "`inbox` to true" in mistake(Receiver(SECRET, store=TransactionalStore(path)))
    payouts = Receiver(SECRET, "payouts", store=TransactionalStore(path), inbox=True)
    assert '"payments"' in mistake(payouts)
    Orders(receiver, price=lambda order: 170)
    assert "Make one Orders" in mistake(receiver)


def test_an_option_that_cannot_be_used_leaves_the_receiver_as_it_was(receiver):
    assert "(order) or (order, tx)" in mistake(receiver, price=170)
    assert "(order) or (order, tx)" in mistake(receiver, price=lambda: 170)
    assert "(order_id)" in mistake(receiver, only="shop_")
    for accept in "cash_on_delivery", ["cod"], None:
        assert '"cash_on_delivery", "authorization" or both' in mistake(receiver, accept=accept)
    with pytest.raises(ConfigurationError, match="order_id"):
        Orders(receiver, price=lambda order: 170).get(7)


@pytest.mark.parametrize(
    "price", [170, 170.0, "170", Decimal("170.0000"), Decimal("1.7E+2"), (170, "inr")], ids=repr
)
def test_each_spelling_of_a_price(receiver, price):
    orders = Orders(receiver, price=lambda order: price)
    assert (deliver(receiver), orders.get(ORDER).state) == ("handled", "paid")


def test_a_whole_row_is_no_price(receiver, caplog):
    orders = Orders(receiver, price=lambda order, tx: tx.execute("SELECT 170").fetchone())
    assert (deliver(receiver), orders.get(ORDER).state) == ("misconfigured", "unpaid")
    assert "the type tuple" in caplog.text
    assert "not its whole row" in caplog.text


@pytest.mark.parametrize("is_async", [False, True])
def test_each_function_may_be_async_and_may_leave_out_tx(receiver, is_async):
    seen = []

    async def price(order):
        await asyncio.sleep(0)
        seen.append(("price", order.state, order.amount))
        return 170

    async def only(order_id):
        return order_id == ORDER

    orders = Orders(receiver, price=price, only=only)

    @orders.on_paid
    async def paid(order):
        seen.append(("paid", (await orders.get_async(order.id)).state, order.event.type))

    @orders.on_refund
    def refunded(order, tx):
        seen.append(("refund", order.refund.amount, isinstance(tx, sqlite3.Connection)))

    for body in payment("1", "other"), payment("2"), refund("r", "2", ORDER, 20.5):
        assert deliver(receiver, body, is_async) == "handled"
    assert seen == [
        ("price", "unpaid", 170),
        ("paid", "paid", "PAYMENT_SUCCESS_WEBHOOK"),
        ("refund", Decimal("20.50"), True),
    ]


def test_an_async_client_needs_get_async(tmp_path):
    store = TransactionalStore(create_async_engine(f"sqlite+aiosqlite:///{tmp_path}/shop.db"))
    orders = Orders(Receiver(SECRET, store=store, inbox=True), price=lambda order: 170)
    with pytest.raises(ConfigurationError) as caught:
        orders.get(ORDER)
    assert "await get_async" in caught.value.hint


def test_plain_handlers_still_run_in_the_same_transaction(receiver):
    orders = Orders(receiver, price=lambda order: 170, only=ORDER.__eq__)
    orders.on_paid(lambda order: None)
    states = []

    @receiver.on("PAYMENT_SUCCESS_WEBHOOK")
    def fails_once(event):
        states.append(orders.get(event.data.order.order_id).state)
        if len(states) == 1:
            raise RuntimeError("down")

    assert (deliver(receiver), orders.get(ORDER).state) == ("handler_failed", "unpaid")
    assert [deliver(receiver), deliver(receiver, payment("2", "other"))] == ["handled"] * 2
    assert states == ["paid", "paid", "unpaid"]


def test_a_payment_waits_for_its_row_and_then_for_a_person(receiver):
    prices, shipped = {}, []
    orders = Orders(receiver, price=lambda order: prices.get(order.id))
    orders.on_paid(lambda order: shipped.append(order.id))

    def entries():
        return [(entry.state, entry.reason) for entry in receiver.inbox.entries()]

    assert (deliver(receiver), entries()) == ("handler_failed", [("waiting", "unknown_order")])
    key = receiver.inbox.entries()[0].key
    prices[ORDER] = 17000
    assert (receiver.inbox.run(key), entries()) == ("needs_review", [("dead", "wrong_amount")])
    prices[ORDER] = 170
    assert (receiver.inbox.run(key), entries(), shipped) == ("handled", [], [ORDER])


def test_a_set_up_that_fulfils_never_or_twice_is_named(receiver, caplog):
    orders = Orders(receiver, price=lambda order: 170)
    deliver(receiver)
    assert "has no on_paid" in caplog.text
    for _ in range(2):
        orders.on_paid(lambda order: None)
    assert "added twice for paid orders" in caplog.text


def test_the_main_import_does_not_load_it():
    code = "import sys, cashfree_webhooks; sys.exit('cashfree_webhooks.orders' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


# Strict mypy reports an `ignore` that hides nothing, so each one is an assertion.
TYPED = """
import sqlite3
from decimal import Decimal
from typing import Literal
from typing_extensions import assert_type
from cashfree_webhooks import Receiver
from cashfree_webhooks.orders import Order, Orders, PaymentOrder, RefundOrder
from cashfree_webhooks.stores import TransactionalStore

receiver = Receiver("key", store=TransactionalStore("shop.db"), inbox=True)

def price(order: Order, tx: sqlite3.Connection) -> Decimal | None: ...
async def dollars(order: PaymentOrder) -> tuple[int, str]: return 1, "USD"
def whole_row(order: Order) -> dict[str, int]: return {}

orders = Orders(receiver, price=price, accept=["authorization"])
assert_type(orders, Orders[sqlite3.Connection])
assert_type(Orders(receiver, price=dollars), Orders[sqlite3.Connection])
assert_type(orders.get("a").state, Literal["unpaid", "paid", "refunded"])

@orders.on_paid
def ship(order: Order) -> None: ...

@orders.on_refund
async def cancel(order: RefundOrder, tx: sqlite3.Connection) -> None:
    assert_type(order.refund.amount, Decimal)

def wrong_tx(order: Order, tx: str) -> None: ...

orders.on_paid(cancel)  # type: ignore
orders.on_paid(wrong_tx)  # type: ignore
Orders(receiver, price=whole_row)  # type: ignore[arg-type]
Orders(receiver, price=price, accept=["cod"])  # type: ignore[list-item]
payouts = Receiver("key", "payouts")
Orders(payouts, price=dollars)  # type: ignore[arg-type]
"""


def test_order_and_tx_are_typed(tmp_path):
    (tmp_path / "app.py").write_text(TYPED)
    command = [sys.executable, "-m", "mypy", "--strict", "app.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
