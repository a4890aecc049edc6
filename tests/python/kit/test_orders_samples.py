from decimal import Decimal

import pytest

from cashfree_webhooks import ConfigurationError, Verifier
from cashfree_webhooks.testing import sample, sample_payment, sample_refund
from support.deliveries import SECRET, signed_headers


def read(body):
    event = Verifier(SECRET).verify(body, signed_headers(body))
    assert list(event.warnings) == []
    return event


def test_each_payment_is_new_and_follows_its_order():
    first, second = (
        read(sample_payment("order_7", "4.50", {"order.order_currency": "USD"})) for _ in range(2)
    )
    assert first.key != second.key
    order, payment = first.data.order, first.data.payment
    assert (order.order_id, order.order_amount) == ("order_7", Decimal("4.50"))
    assert (payment.payment_amount, payment.payment_currency) == (Decimal("4.50"), "USD")


def test_a_refund_is_of_its_payment():
    body = sample_payment("order_7", 170, {"payment.payment_amount": 150})
    whole, part = read(sample_refund(body)), read(sample_refund(body, 20))
    assert whole.key != part.key
    assert (whole.data.refund.refund_amount, part.data.refund.refund_amount) == (150, 20)
    refund = part.data.refund
    assert (refund.order_id, refund.refund_status) == ("order_7", "SUCCESS")
    assert refund.cf_payment_id == read(body).data.payment.cf_payment_id


@pytest.mark.parametrize("given", ["order_7", None, sample("PAYMENT_FAILED_WEBHOOK")])
def test_a_refund_needs_a_payment(given):
    with pytest.raises(ConfigurationError) as caught:
        sample_refund(given)
    assert "the body of a successful payment" in caught.value.hint
