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

FILE = FOLDER.parent / "orders-openapi.json"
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
        if re.fullmatch("/pg" + template.replace("{order_id}", "[^/]+"), path)
    )
    return resolved(API["paths"][template]["get"])


def check_reply(api, path, status, secret=CLIENT_SECRET):
    with closing(http.client.HTTPConnection(urlsplit(api.base_url).netloc)) as connection:
        connection.request(
            "GET", path, headers={"x-client-id": "test-id", "x-client-secret": secret}
        )
        answer = connection.getresponse()
        body = json.load(answer)
    assert answer.status == status
    described = operation_of(path)["responses"][str(status)]
    assert {name for name in answer.headers if name.startswith("x-")} <= described["headers"].keys()
    check = Draft4Validator(described["content"]["application/json"]["schema"]).validate
    check(body)
    with pytest.raises(ValidationError):
        check([{"unheard_of": 1}] if isinstance(body, list) else {**body, "unheard_of": 1})


def confirm_example(scripted, payments):
    order_id = payments[0]["order_id"]
    scripted.add(order_id, reply(200, payments), reply(200, {**ORDER, "order_id": order_id}))
    store = SetStore()
    store.retention = 40 * 365 * 86_400
    receiver = Receiver("key", store=store)
    receiver.on_any(lambda event: None)
    result = Reconciler(receiver, "test-id", "key", base_url=scripted.base_url).confirm(order_id)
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


@pytest.mark.parametrize("name", METHOD_EXAMPLES)
def test_each_methods_example_is_typed(scripted, name):
    payment = {**PAYMENTS[0], "payment_method": {name: METHOD_EXAMPLES[name]}}
    methods = confirm_example(scripted, [payment]).data.payment.payment_method.to_dict()
    (used,) = (details for details in methods.values() if details)
    assert any(used.values())


def test_our_requests_are_the_files(scripted):
    scripted.add("o1")
    PythonShop(is_async=False)("confirm", "o1", scripted)
    assert len(scripted.requests) == len(API["paths"])
    for method, path, headers in scripted.requests:
        operation = operation_of(path)
        sent = {name.lower() for name in headers if name.lower().startswith("x-")}
        credentials = {PARTS["securitySchemes"][name]["name"] for name in operation["security"][0]}
        assert credentials <= sent <= credentials | {it["name"] for it in operation["parameters"]}
        assert (method, headers["x-api-version"]) == ("GET", API["info"]["version"])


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


def test_the_fakes_errors_fit_the_file(api):
    path = "/pg/orders/absent/payments"
    check_reply(api, path, 404)
    check_reply(api, path, 401, secret="another")
    for status in 400, 409, 422, 429, 500, 502:
        api.fail(status)
        check_reply(api, path, status)
