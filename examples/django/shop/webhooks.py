"""What a payment and a refund do to the shop. Each function runs inside the store's transaction."""

import os
from decimal import Decimal

from django.db import connection

from cashfree_webhooks import Receiver
from cashfree_webhooks.orders import Order, Orders
from cashfree_webhooks.reconcile import Reconciler
from cashfree_webhooks.stores import TransactionalStore

from .models import Purchase, Shipment

secret = os.environ.get("CASHFREE_WEBHOOK_SECRET")
receiver = Receiver(secret, store=TransactionalStore(connection), inbox=True, auto_drain=True)


def price(order: Order) -> Decimal | None:
    purchase = Purchase.objects.filter(order_id=order.id).first()
    return purchase and purchase.rupees


orders = Orders(receiver, price=price)


@orders.on_paid
def ship(order: Order) -> None:
    Shipment.objects.create(order_id=order.id)


@orders.on_refund
def cancel(order: Order) -> None:
    if order.state == "refunded":
        Shipment.objects.filter(order_id=order.id).update(is_cancelled=True)


reconciler = None
if client_id := os.environ.get("CASHFREE_CLIENT_ID"):
    reconciler = Reconciler(
        receiver,
        client_id,
        secret,
        environment=os.environ.get("CASHFREE_ENVIRONMENT"),
        base_url=os.environ.get("CASHFREE_API_URL"),
    )
