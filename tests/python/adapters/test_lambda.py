"""Event shapes that the HTTP bridge never makes."""

import base64
import json

import pytest

from adapters.client import HANDLED, NOT_RAW, TOO_LARGE
from cashfree_webhooks import Receiver
from cashfree_webhooks.aws_lambda import handler
from support.deliveries import SECRET, payment, signed_headers

BODY = payment()
BALANCER = {"requestContext": {"elb": {"targetGroupArn": "arn"}}}


def function(**options):
    receiver = Receiver(SECRET, **options)
    receiver.on_any(lambda event: None)
    return handler(receiver)


def invoke(event, **options):
    response = function(**options)(event, None)
    assert json.loads(json.dumps(response)) == response
    return response["statusCode"], response["body"]


def encoded(body, **extra_headers):
    headers = {**signed_headers(body), **extra_headers}
    return {"body": base64.b64encode(body).decode(), "isBase64Encoded": True, "headers": headers}


def test_base64_is_decoded_only_when_flagged():
    event = encoded(b"{}")
    assert event["body"] == "e30="
    assert invoke(event) == HANDLED
    assert invoke({**event, "isBase64Encoded": False}) == (400, "signature_mismatch")


def test_bytes_that_are_not_utf8_survive():
    assert invoke(encoded(payment(payment_message="@").replace(b"@", b"\xff"))) == HANDLED


@pytest.mark.parametrize("limit", [999, 1000, 1001])
def test_size_limit_counts_decoded_bytes(limit):
    assert invoke(encoded(BODY.ljust(limit)), max_body_bytes=limit) == HANDLED
    for excess in (1, 2, 3, 4, 5000):
        assert invoke(encoded(BODY.ljust(limit + excess)), max_body_bytes=limit) == TOO_LARGE


def test_null_members_are_an_unsigned_request():
    event = dict.fromkeys(["body", "headers", "multiValueHeaders", "requestContext"])
    assert invoke({**event, "isBase64Encoded": True}) == (400, "missing_signature")


def test_headers_are_used_when_the_multi_value_form_is_empty():
    assert invoke({**encoded(BODY), "multiValueHeaders": {}}) == HANDLED


@pytest.mark.parametrize(
    ("event", "cause"),
    [
        ({**encoded(BODY), "body": json.loads(BODY)}, "proxy integration"),
        ({**encoded(BODY), "body": BODY.decode()}, "isBase64Encoded"),
        (json.loads(BODY), "proxy integration"),
        (None, "proxy integration"),
    ],
)
def test_event_that_lost_its_bytes_is_a_setup_error(event, cause, caplog):
    assert invoke(event) == NOT_RAW
    assert cause in caplog.text


@pytest.mark.parametrize(
    ("trusted_proxies", "forwarded_for", "status"),
    [
        (None, "203.0.113.7", 403),
        (1, "203.0.113.7", 200),
        (1, "198.51.100.1, 203.0.113.7:4711", 200),
        (1, "203.0.113.7, 198.51.100.1", 403),
    ],
)
def test_load_balancer_counts_as_one_proxy(trusted_proxies, forwarded_for, status):
    event = {**encoded(BODY, **{"x-forwarded-for": forwarded_for}), **BALANCER}
    assert invoke(event, allowed_ips=["203.0.113.7"], trusted_proxies=trusted_proxies)[0] == status


def test_only_a_load_balancer_gets_a_status_description():
    assert function()({**encoded(BODY), **BALANCER}, None)["statusDescription"] == "200 OK"
    # API Gateway's REST APIs answer 502 to a response with a member that they do not know.
    assert set(function()(encoded(BODY), None)) == {
        "statusCode",
        "headers",
        "body",
        "isBase64Encoded",
    }
