"""What each event does to the shop. The handlers run inside the store's transaction."""

import os

from django.db import connection

from cashfree_webhooks import Receiver, events, to_minor_units
from cashfree_webhooks.reconcile import Reconciler
from cashfree_webhooks.stores import TransactionalStore

from .models import Order, Payment, Refund, Shipment

secret = os.environ.get("CASHFREE_WEBHOOK_SECRET")
receiver = Receiver(secret, store=TransactionalStore(connection), inbox=True)

reconciler = None
if client_id := os.environ.get("CASHFREE_CLIENT_ID"):
    reconciler = Reconciler(
        receiver,
        client_id,
        secret,
        environment=os.environ.get("CASHFREE_ENVIRONMENT"),
        base_url=os.environ.get("CASHFREE_API_URL"),
    )


@receiver.on("PAYMENT_SUCCESS_WEBHOOK")
def paid(event: events.PaymentSuccessEvent) -> None:
    order, payment = event.data.order, event.data.payment
    received = to_minor_units(payment.payment_amount, payment.payment_currency or "INR")
    Payment(payment.cf_payment_id, order.order_id, received).save()

    # The order's amount is the one to compare: an offer or a surcharge changes the payment's.
    price = to_minor_units(order.order_amount or 0, order.order_currency or "INR")
    payable = Order.objects.filter(
        order_id=order.order_id, amount=price, currency=order.order_currency, paid_by=None
    )
    # An unknown order, a wrong price or a second payment: raising would only bring retries.
    if payable.update(paid_by=payment.cf_payment_id) == 0:
        return
    if not 0 < received <= Refund.total_of(payment.cf_payment_id):
        Shipment.objects.create(order_id=order.order_id)


@receiver.on("REFUND_STATUS_WEBHOOK")
def refund_ended(event: events.RefundStatusEvent) -> None:
    record_refund(event.data.refund)


@receiver.on("AUTO_REFUND_STATUS_WEBHOOK")
def auto_refund_ended(event: events.AutoRefundStatusEvent) -> None:
    record_refund(event.data.auto_refund)


def record_refund(refund: events.Refund | events.AutoRefund) -> None:
    """A row of its own, so that refunds add up, and can arrive before their payment."""
    if refund.refund_status == "SUCCESS":
        amount = to_minor_units(refund.refund_amount, refund.refund_currency or "INR")
        Refund(refund.cf_refund_id, refund.cf_payment_id, amount).save()
