"""Orders on every client of TransactionalStore."""

from databases.clients import TRANSACTIONAL, only
from databases.orders import PAID_AT, effects, get, payment, refund, send
from databases.workers import new_order

CLIENTS = TRANSACTIONAL


def test_an_orders_record_is_committed_with_the_shops_writes(shop):
    order, worker = new_order(), shop.first
    assert get(worker, order) == {"ends": "unpaid 0.00", "cost": None, "payments": []}
    assert send(worker, order, refund(order)) == "handled"
    assert send(worker, order, payment(order), refund=["raise"]) == "handler_failed"
    assert send(worker, order, payment(order), price=1) == "needs_review"
    assert (get(worker, order)["ends"], effects(shop, order)) == ("unpaid 0.00", (0, 0))

    assert send(worker, order, payment(order)) == "handled"
    assert send(worker, order, payment(order, 2, payment_amount=150)) == "handled"
    assert effects(shop, order) == (1, 1)
    assert get(worker, order) == {
        "ends": "paid 20.00",
        "cost": "170.00 INR",
        "payments": [
            [f"{order}-1", "170.00 INR", PAID_AT, "20.00"],
            [f"{order}-2", "150.00 INR", PAID_AT, "0.00"],
        ],
    }


@only(lambda client: "sqlalchemy" in client.name)
def test_a_sessions_rollback_does_not_undo_the_record(shop):
    order, worker = new_order(), shop.first
    plans = {"pricing": ["sql SELECT 1"], "paid": ["try insert a", "rollback", "write"]}
    assert send(worker, order, payment(order), **plans) == "handled"
    assert send(worker, order, payment(order, 2)) == "handled"
    assert (effects(shop, order), len(get(worker, order)["payments"])) == ((1, 0), 2)
