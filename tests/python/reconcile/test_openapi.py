"""Our requests, our reading and the fake, against Cashfree's OpenAPI file."""

import http.client
import json
import re
import warnings
from contextlib import closing
from urllib.parse import urlsplit

import pytest
from conformance.samples import FOLDER
from jsonschema import Draft4Validator, ValidationError

from cashfree_webhooks import Receiver
from cashfree_webhooks.reconcile import Reconciler
from reconcile.scripted import reply
from reconcile.shops import CLIENT_SECRET, PythonShop, SetStore

FILE = FOLDER.parent / "recovery-openapi.json"
if not FILE.is_file():
    reason = f"Cashfree's OpenAPI file is not at {FILE}"
    warnings.warn(reason, stacklevel=1)
    pytest.skip(reason, allow_module_level=True)

API = json.loads(FILE.read_text())
PARTS = API["components"]
PAYMENTS = PARTS["examples"]["payments_entity_list_example"]["value"]
(ORDER,) = PARTS["examples"]["order_entity_list_example"]["value"]
METHOD_EXAMPLES = {
    name: schema["example"]
    for title, schema in PARTS["schemas"].items()
    if title.startswith("PaymentMethod")
    for name in schema["properties"]
}


def resolved(node):
    """Without references, and with no room for a field that the file does not name."""
    if isinstance(node, list):
        return [*map(resolved, node)]
    if not isinstance(node, dict):
        return node
    if "$ref" in node:
        _, _, kind, name = node["$ref"].split("/")
        return resolved(PARTS[kind][name])
    node = {key: resolved(value) for key, value in node.items() if not key.startswith("example")}
    if "properties" in node:
        # Some methods require, beside their one property, the fields that are inside it.
        required = [name for name in node.get("required", []) if name in node["properties"]]
        node = {"additionalProperties": False, **node, "required": required}
    return node


def operation_of(path):
    (template,) = (
        template
        for template in API["paths"]
        if re.fullmatch("/pg" + re.sub(r"\{\w+\}", "[^/]+", template), path)
    )
    return resolved(API["paths"][template]["get"])


def check_reply(api, path, status, secret=CLIENT_SECRET):
    with closing(http.client.HTTPConnection(urlsplit(api.base_url).netloc)) as connection:
        connection.request(
            "GET", path, headers={"x-client-id": "test-id", "x-client-secret": secret}
        )
        answer = connection.getresponse()
        body = json.load(answer)
    assert (answer.status, bool(body)) == (status, True)
    described = operation_of(path)["responses"][str(status)]
    assert {name for name in answer.headers if name.startswith("x-")} <= described["headers"].keys()
    check = Draft4Validator(described["content"]["application/json"]["schema"]).validate
    check(body)
    with pytest.raises(ValidationError):
        check([{"unheard_of": 1}] if isinstance(body, list) else {**body, "unheard_of": 1})


def reconciler_of(scripted):
    store = SetStore()
    store.retention = 40 * 365 * 86_400
    receiver = Receiver("key", store=store)
    receiver.on_any(lambda event: None)
    return Reconciler(receiver, "test-id", "key", base_url=scripted.base_url)


def confirm_example(scripted, payments):
    order_id = payments[0]["order_id"]
    scripted.add(order_id, reply(200, payments), reply(200, {**ORDER, "order_id": order_id}))
    result = reconciler_of(scripted).confirm(order_id)
    assert (result.outcome, result.event.type) == ("handled", "PAYMENT_SUCCESS_WEBHOOK")
    assert list(result.event.warnings) == []
    return result.event


def test_cashfrees_example_replies_give_a_typed_event(scripted):
    event = confirm_example(scripted, PAYMENTS)
    assert event.key == f"payments:PAYMENT_SUCCESS_WEBHOOK:{PAYMENTS[0]['cf_payment_id']}:SUCCESS"
    assert event.data.order.order_tags == ORDER["order_tags"]
    assert event.data.order.order_amount == ORDER["order_amount"]
    assert event.data.customer_details.customer_id == ORDER["customer_details"]["customer_id"]
    assert ORDER["payment_session_id"].encode() not in event.raw


def test_the_example_of_a_hold_is_kept(scripted):
    hold = PARTS["schemas"]["AuthorizationInPaymentsEntity"]["example"]
    payment = confirm_example(scripted, [{**PAYMENTS[0], "authorization": hold}]).data.payment
    assert payment.is_captured is True
    assert payment.authorization.captured_amount == hold["captured_amount"]


@pytest.mark.parametrize(
    "kind", PARTS["schemas"]["RefundEntity"]["properties"]["refund_type"]["enum"]
)
def test_the_example_refund_gives_a_typed_event(scripted, kind):
    (row,) = PARTS["examples"]["refunds_entity_example"]["value"]
    speed, split = (PARTS["schemas"][name]["example"] for name in ["RefundSpeed", "VendorSplit"])
    row = row | {"refund_type": kind, "refund_speed": speed, "refund_splits": [split]}
    scripted.answers[f"/pg/orders/{row['order_id']}/refunds"] = reply(200, [row])
    (result,) = reconciler_of(scripted).sweep_refunds([row["order_id"]])
    assert (result.outcome, list(result.event.warnings)) == ("handled", [])
    if kind == "MERCHANT_INITIATED":
        refund = result.event.data.refund
        assert refund.requested_speed == refund.processed_speed == "STANDARD"
    else:
        refund = result.event.data.auto_refund
    assert refund.refund_splits[0].merchant_vendor_id == split["vendor_id"]


def test_the_example_charge_gives_a_typed_event(scripted):
    mandate = PARTS["schemas"]["SubscriptionPaymentEntity"]["example"]
    rows = [mandate, mandate | {"payment_type": "CHARGE", "cf_payment_id": "7"}]
    scripted.answers[f"/pg/subscriptions/{mandate['subscription_id']}/payments"] = reply(200, rows)
    (result,) = reconciler_of(scripted).confirm_subscription(mandate["subscription_id"])
    assert (result.outcome, list(result.event.warnings)) == ("handled", [])
    assert result.event.key == "payments:SUBSCRIPTION_PAYMENT_SUCCESS:7:0"


def test_the_example_order_of_a_link_is_confirmed(scripted):
    scripted.add(ORDER["order_id"], order=reply(200, ORDER))
    scripted.answers["/pg/links/l1/orders"] = reply(200, [ORDER])
    (result,) = reconciler_of(scripted).confirm_link("l1")
    assert (result.outcome, list(result.event.warnings)) == ("handled", [])


@pytest.mark.parametrize("name", METHOD_EXAMPLES)
def test_each_methods_example_is_typed(scripted, name):
    payment = {**PAYMENTS[0], "payment_method": {name: METHOD_EXAMPLES[name]}}
    methods = confirm_example(scripted, [payment]).data.payment.payment_method.to_dict()
    (used,) = (details for details in methods.values() if details)
    assert any(used.values())


@pytest.mark.parametrize("merchant", [None, "m1"])
def test_our_requests_are_the_files(scripted, merchant):
    scripted.add("o1")
    shop = PythonShop(is_async=False)
    shop("sweep_refunds", ["o1"], scripted, merchant=merchant)
    for call in ["confirm", "confirm_link", "confirm_subscription"]:
        shop(call, "o1", scripted, merchant=merchant)
    assert len(set(scripted.paths)) == 5
    for method, path, headers in scripted.requests:
        operation = operation_of(path)
        sent = {name.lower() for name in headers if name.lower().startswith("x-")}
        ways = [
            {PARTS["securitySchemes"][it]["name"] for it in way} for way in operation["security"]
        ]
        assert sent - {it["name"] for it in operation["parameters"]} in ways
        assert (method, headers["x-api-version"]) == ("GET", "2025-01-01")


@pytest.mark.parametrize("status", ["SUCCESS", "PENDING", "FAILED", "USER_DROPPED"])
def test_the_fakes_attempts_fit_the_file(api, status):
    api.add_payment("o1", status, {"order.order_tags": {"cart": "7"}})
    for path in "/pg/orders/o1", "/pg/orders/o1/payments":
        check_reply(api, path, 200)


@pytest.mark.parametrize(
    "method", ["upi", "card", "netbanking", "app", "cardless_emi", "pay_later", "bank_transfer"]
)
def test_the_fakes_methods_fit_the_file(api, method):
    field = "bank" if method == "bank_transfer" else "channel"
    api.add_payment("o1", overrides={"payment.payment_method": {method: {field: "link"}}})
    check_reply(api, "/pg/orders/o1/payments", 200)


def test_the_fakes_refunds_links_and_charges_fit_the_file(api):
    api.add_payment("o1", link_id="l1")
    api.add_refund("o1", overrides={"refund.refund_splits": [{"merchant_vendor_id": "v1"}]})
    api.add_refund("o1", "PENDING", auto=True)
    for status in "SUCCESS", "FAILED":
        api.add_charge("s1", status)
    for path in "orders/o1/refunds", "links/l1/orders", "subscriptions/s1/payments":
        check_reply(api, f"/pg/{path}", 200)


def test_the_fakes_errors_fit_the_file(api):
    path = "/pg/orders/absent/payments"
    check_reply(api, path, 404)
    check_reply(api, path, 401, secret="another")
    for status in 400, 409, 422, 429, 500, 502:
        api.fail(status)
        check_reply(api, path, status)
