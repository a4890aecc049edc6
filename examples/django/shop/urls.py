from django.http import HttpRequest, HttpResponse
from django.urls import path

from cashfree_webhooks.django import view
from cashfree_webhooks.reconcile import ApiError

from .models import Purchase
from .webhooks import orders, receiver, reconciler


def message_for(order_id: str) -> str:
    if not Purchase.objects.filter(order_id=order_id).exists():
        return "No such order."
    outcome = None
    if reconciler and orders.get(order_id).state == "unpaid":
        try:
            outcome = reconciler.confirm(order_id).outcome  # Runs `ship`, if the order is paid.
        except ApiError as error:
            print(f"Cashfree's API: {error.code}. {error.hint}", flush=True)
    order = orders.get(order_id)
    if order.state != "unpaid":
        return f"Paid, with {order.refunded} rupees refunded."
    if outcome == "refunded":
        return "Your payment has been refunded."
    # Only Cashfree can tell that there is no payment. One may be waiting for a retry or a person.
    return "Not paid yet." if outcome == "unpaid" else "We are checking your payment."


def return_page(request: HttpRequest) -> HttpResponse:
    """What the customer sees after paying. Anyone can open this URL, so it proves nothing."""
    return HttpResponse(message_for(request.GET.get("order_id", "")))


urlpatterns = [path("webhook", view(receiver)), path("return", return_page)]
