"""Orders for a worker's Receiver. README.md describes the plans."""

from decimal import Decimal

from cashfree_webhooks.orders import Orders


def described(order):
    assert all(isinstance(one.amount, Decimal) for one in order.payments)
    payments = [
        [
            one.id,
            f"{one.amount} {one.currency}",
            one.paid_at and one.paid_at.isoformat(),
            str(one.refunded),
        ]
        for one in order.payments
    ]
    cost = order.amount and f"{order.amount} {order.currency}"
    return {"ends": f"{order.state} {order.refunded}", "cost": cost, "payments": payments}


def open_orders(receiver, accept, plans, say, take, is_async):
    async def follow(plan, order, tx, default=()):
        for step in plans.get(f"{order.id} {plan}", default):
            await take(step, order.id, tx)

    async def price(order, tx):
        await follow("pricing", order, tx)
        return plans.get(f"{order.id} price", 170)

    async def paid(order, tx):
        assert order.event.data.order.order_id == order.id
        say(f"call {order.id} paid: {order.state} {order.refunded}")
        own = await orders.get_async(order.id) if is_async else orders.get(order.id)
        assert own.state == "paid"
        await follow("paid", order, tx, ["write"])

    async def refunded(order, tx):
        amount = f"{order.refund.amount} {order.refund.currency}"
        say(f"call {order.id} refund {amount}: {order.state} {order.refunded}")
        await take("write", f"{order.id} refund", tx)
        await follow("refund", order, tx)

    def as_the_client_is(function):
        def plain(order, tx):
            try:
                function(order, tx).send(None)
            except StopIteration as end:
                return end.value

        return function if is_async else plain

    orders = Orders(
        receiver,
        price=as_the_client_is(price),
        only=lambda order_id: not order_id.startswith("other"),
        accept=accept.split(),
    )
    orders.on_paid(as_the_client_is(paid))
    orders.on_refund(as_the_client_is(refunded))
    return orders
