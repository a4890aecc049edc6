from django.http import HttpRequest, HttpResponse
from django.urls import path

from cashfree_webhooks.django import view
from cashfree_webhooks.reconcile import ApiError

from .models import Order, Refund
from .webhooks import receiver, reconciler


def return_page(request: HttpRequest) -> HttpResponse:
    """What the customer sees after paying. The shop's own tables decide, never the URL."""
    order = Order.objects.filter(order_id=request.GET.get("order_id")).first()
    if order is None:
        return HttpResponse("No such order.")
    if reconciler and order.paid_by is None:
        try:
            reconciler.confirm(order.order_id)  # Runs `paid`, unless the webhook has.
        except ApiError as error:
            print(f"Cashfree's API: {error.code}. {error.hint}", flush=True)
            return HttpResponse("We could not check your payment. Reload this page in a minute.")
        order.refresh_from_db()
    if order.paid_by is None:
        return HttpResponse("Not paid yet.")
    return HttpResponse(f"Paid, with {Refund.total_of(order.paid_by)} paise refunded.")


urlpatterns = [path("webhook", view(receiver)), path("return", return_page)]
