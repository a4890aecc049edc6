import json
import subprocess
import sys
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import pytest

from cashfree_webhooks import ConfigurationError, Verifier
from cashfree_webhooks.testing import sample, sign
from support.deliveries import SECRET, signed_headers

PAID, FORM_ORDER = "PAYMENT_SUCCESS_WEBHOOK", "PAYMENT_FORM_ORDER_WEBHOOK"
MOMENT = datetime(2026, 6, 30, 20, 0, 1, 500, timezone.utc)


def event(type=PAID, overrides=None, source="payments"):
    read = Verifier(SECRET, source).verify(*sign(sample(type, source, overrides), SECRET, source))
    assert (read.type, list(read.warnings)) == (type, [])
    return read


def test_a_sample_verifies_under_an_independent_signature():
    body = sample(PAID)
    assert Verifier(SECRET).verify(body, signed_headers(body)).type == PAID


@pytest.mark.parametrize(
    ("type", "source", "parts"),
    [
        (PAID, None, ['{"data":{"order":{"order_id":"order_1042","order_amount":170.00,']),
        (PAID, None, ['"auth_id":null', '+05:30","type":"PAYMENT_SUCCESS_WEBHOOK"}']),
        (PAID, "partner", ['"merchant":{"merchant_id":"shop_42"}']),
        ("PAYMENT_SUCCESS", None, ['"type":"PAYMENT_SUCCESS_WEBHOOK"']),
        ("DISPUTE_CREATED", None, ['"cf_payment_id":7']),
        ("PAYMENT_LINK_EVENT", None, ['"cf_link_id":7500001', '"link_amount":"170.00"']),
        ("TRANSFER_SUCCESS", None, ['"transfer_amount":170.00', '"2026-03-02T11:04:07",']),
        ("TRANSFER_SUCCESS", "baas", ['{"data":{"transfer":', 'Z","type"', '"version":1']),
        ("TRANSFER_SUCCESS", "payouts_v1", ["event=TRANSFER_SUCCESS&transferId=", "edged=1&"]),
        ("AMOUNT_COLLECTED", None, ["&amount=170.00&vAccountId=", "=2026-03-02+11%3A04%3A05"]),
        ("SUBSCRIPTION_STATUS_CHANGE", None, ['"type":"SUBSCRIPTION_STATUS_CHANGED"']),
        ("SUBSCRIPTION_NEW_PAYMENT", None, ["cf_event=SUBSCRIPTION_NEW", "&cf_subReferenceId="]),
        ("PAYMENT_NOTIFICATION", None, ["orderId=order_1042&orderAmount=170.00&"]),
        ("INTERNATIONAL_PAYMENT_COLLECTED", None, ['"42.00"', '"merchant":{"merchant_id"']),
        ("KYC_LINK_SUCCESS", None, ['{"event_type":"KYC_LINK_SUCCESS"', '02 11:04:07","version"']),
    ],
)
def test_each_product_writes_in_its_own_way(type, source, parts):
    body = sample(type, source).decode()
    assert [part for part in parts if part not in body] == []


def test_what_a_source_does_not_send_is_left_out():
    assert b"merchant" not in sample(PAID)
    assert b"merchant" not in sample("INTERNATIONAL_PAYMENT_COLLECTED", "global_collections")
    assert b"cf_event" not in sample("SUBSCRIPTION_RETURN")
    assert list(json.loads(sample("HEALTH_ALERT"))["data"]) == ["incident", "instruments"]


@pytest.mark.parametrize(
    "overrides",
    [
        {"order.order_id": "7"},
        {"data.order.order_id": 7},
        {"order": {"order_id": "7"}},
        {"data": {"order": {"order_id": "7"}}},
        {"data": {"order.order_id": "7"}},
    ],
)
def test_every_spelling_of_a_path_changes_one_field(overrides):
    assert sample(PAID, overrides=overrides) == sample(PAID).replace(b"order_1042", b"7")


@pytest.mark.parametrize(
    ("amount", "written"),
    [
        (5, "5.00"),
        ("5.5", "5.50"),
        (Decimal("1E+2"), "100.00"),
        (Decimal("12345678901234567890.123"), "12345678901234567890.123"),
    ],
)
def test_amounts_keep_every_digit(amount, written):
    body = sample(PAID, overrides={"payment.payment_amount": amount})
    assert f'"payment_amount":{written},'.encode() in body


@pytest.mark.parametrize(
    ("type", "source", "written"),
    [
        (PAID, "payments", "2026-07-01T01:30:01.0005+05:30"),
        ("PPI_CREDIT_SUCCESS", "ppi", "2026-06-30T20:00:01.0005Z"),
        ("TRANSFER_SUCCESS", "payouts", "2026-07-01T01:30:01.0005"),
        ("KYC_LINK_SUCCESS", "secure_id", "2026-07-01 01:30:01.0005"),
    ],
)
def test_a_datetime_takes_the_products_format(type, source, written):
    elsewhere = MOMENT.astimezone(timezone(timedelta(hours=-7)))
    for moment in (MOMENT, elsewhere):
        assert json.loads(sample(type, source, {"event_time": moment}))["event_time"] == written


def test_times():
    assert event(overrides={"event_time": MOMENT}).event_time == MOMENT
    naive = datetime(2026, 1, 2, 3, 4, 5)
    assert event(overrides={"event_time": naive}).event_time == naive
    assert event("AMOUNT_COLLECTED", {"event_time": naive}, "auto_collect").event_time == naive
    for day in (date(2026, 7, 1), MOMENT, "2026-07-01"):
        body = sample("KYC_LINK_SUCCESS", overrides={"link_expiry": day})
        assert b'"link_expiry":"2026-07-01"' in body


def test_lists():
    overrides = {"order.amount_details.0.value": 1, "order.amount_details[1].title": "Tea"}
    details = event(FORM_ORDER, overrides).data.order.amount_details
    assert [(item.title, item.value) for item in details] == [("Seat", 1), ("Tea", 170)]
    assert not event(FORM_ORDER, {"order.amount_details": []}).data.order.amount_details
    offers = event(overrides={"payment_offers": [{"offer_id": "a"}, {}]}).data.payment_offers
    assert [offer.offer_id for offer in offers] == ["a", "offer-0001"]


def test_null():
    read = event(overrides={"customer_details": None, "event_time": None})
    assert (read.data.customer_details, read.event_time) == (None, None)
    assert b"utr" not in sample("TRANSFER_SUCCESS", "payouts_v1", {"utr": None})
    broken = sign(sample(PAID, overrides={"order.order_id": None}), SECRET)
    assert Verifier(SECRET).verify(*broken).type == "UNKNOWN"


def test_another_payment_method_replaces_the_first():
    overrides = {"payment.payment_method.card.card_network": "rupay"}
    method = event(overrides=overrides).data.payment.payment_method
    assert (method.upi, method.card.card_network, method.card.card_country) == (None, "rupay", "IN")


def test_a_merchants_own_keys_and_text_stay_as_given():
    text = 'राम "&=+%\\\0\n'
    overrides = {"order.order_tags": {"cartId": 7, "a.b": text}, "order.order_tags.c.d": ""}
    tags = event(overrides=overrides).data.order.order_tags
    assert dict(tags) == {"cartId": "7", "a.b": text, "c.d": ""}
    assert event("TRANSFER_FAILED", {"reason": text}, "payouts_v1").data.reason == text
    notes = {"someKey": [1.5, True, None, {"n": 10**30}]}
    body = sample("REFUND_STATUS_WEBHOOK", overrides={"refund.metadata": notes})
    assert json.loads(body)["data"]["refund"]["metadata"] == notes


@pytest.mark.parametrize("value", [1460000000000000016, "007", "a-1"])
def test_an_id_that_is_sent_as_a_number(value):
    read = event("REFUND_STATUS_WEBHOOK", {"refund.cf_refund_id": value})
    assert read.data.refund.cf_refund_id == str(value)


@pytest.mark.parametrize(
    ("type", "source"),
    [
        (PAID, "partner"),
        ("INTERNATIONAL_PAYMENT_COLLECTED", "partner"),
        ("MERCHANT_ONBOARDING_STATUS", "partner_legacy"),
        ("SUBSCRIPTION_NEW_PAYMENT", "subscriptions_v1"),
    ],
)
def test_merchant_id(type, source):
    assert event(type, {"merchant_id": "m7"}, source).merchant_id == "m7"


def holding_itself():
    loop = {}
    loop["order"] = loop
    return loop


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["PAYMENT_SUCESS_WEBHOOK"], "nearest is PAYMENT_SUCCESS_WEBHOOK"),
        (["transfer_sucess"], "nearest is TRANSFER_SUCCESS"),
        (["TRANSFER_SUCCESS", "payments"], 'belongs to source "payouts" or'),
        (["UNKNOWN"], "not UNKNOWN"),
        ([PAID, "payment"], "one of payments"),
        ([PAID, None, {"order.order_amont": 1}], "nearest is data.order.order_amount"),
        ([PAID, None, {"order": {"orderId": 1}}], "nearest is data.order.order_id"),
        ([PAID, None, {"payment_amount": 1}], "nearest is data.payment.payment_amount"),
        ([PAID, None, {"paymnt.payment_amount": 1}], "nearest is data.payment."),
        ([PAID, None, {"eventTime": 1}], "nearest is event_time"),
        ([PAID, None, {"order.order_id.x": 1}], "no field data.order.order_id.x"),
        ([PAID, None, {"\x1b[2J": 1}], "no field data.\\u{1b}"),
        ([PAID, None, {"order.order_amount": 170.0}], "A float may have lost digits"),
        ([PAID, None, {"order.order_amount": Decimal("NaN")}], "data.order.order_amount"),
        ([PAID, None, {"order.order_amount": True}], "data.order.order_amount"),
        ([PAID, None, {"payment.cf_payment_id": 1e20}], "exact number"),
        ([PAID, None, {"event_time": "today"}], "ISO 8601"),
        ([PAID, None, {"order": 1}], "mapping"),
        ([PAID, None, {"order.order_id": object()}], "overrides"),
        ([PAID, None, ["order"]], "overrides"),
        ([PAID, None, holding_itself()], "deep"),
        (["REFUND_STATUS_WEBHOOK", None, {"refund.metadata" + ".a" * 5000: 1}], "deep"),
        ([FORM_ORDER, None, {"order.amount_details.2.title": "x"}], "The index 1 adds an item"),
        (["INR_SETTLEMENT_INITIATED", "global_collections", {"merchant_id": "m"}], '"partner"'),
    ],
)
def test_mistakes_name_their_fix(arguments, words):
    with pytest.raises(ConfigurationError) as caught:
        sample(*arguments)
    assert caught.value.code == "invalid_option"
    assert words in f"{caught.value} {caught.value.hint}"


def test_the_main_import_leaves_out_the_kit_and_the_drop_in():
    program = "import sys, cashfree_webhooks; print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", program], text=True).split())
    assert "cashfree_webhooks" in loaded
    assert not loaded & {"cashfree_webhooks.testing", "cashfree_webhooks.compat"}
