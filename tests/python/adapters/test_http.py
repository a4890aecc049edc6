"""One table of cases, for every adapter under a real server."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from adapters.client import (
    DUPLICATE,
    FORM,
    HANDLED,
    MISMATCH,
    TOO_LARGE,
    chunk,
    new_id,
    transfer_form,
)
from support.deliveries import SECRET, payment, signed_headers

STREAMING = [
    "flask/shop",
    "django-wsgi/sync",
    "django-wsgi/async",
    "django-wsgi/rest",
    "starlette/bare",
    "starlette/wrapped",
    "fastapi/api",
]
# Django's ASGI handler and AWS take in the whole body before any view runs.
BUFFERED = [
    "django-asgi/sync",
    "django-asgi/async",
    "lambda/rest_api",
    "lambda/http_api",
    "lambda/alb",
    "lambda/alb_multi",
]
every_app = pytest.mark.parametrize("app", STREAMING + BUFFERED, indirect=True)
both_framings = pytest.mark.parametrize("chunked", [False, True], ids=["length", "chunked"])


@every_app
def test_signed_delivery_is_handled_once(app):
    body = payment(payment_id := new_id())
    assert app.post("plain", body) == HANDLED
    assert app.content_type == "text/plain; charset=utf-8"
    assert app.post("plain", body) == DUPLICATE
    assert [run["data"]["payment"]["cf_payment_id"] for run in app.runs()] == [payment_id]


@every_app
def test_tampered_delivery_is_refused_and_logged(app):
    body = payment(new_id())
    assert app.post("plain", body.replace(b":170", b":1"), signed_headers(body)) == MISMATCH
    assert app.runs() == []
    assert "signature_mismatch" in app.log()
    assert SECRET not in app.log()
    assert "order_1042" not in app.log()


@every_app
def test_reserialised_body_is_refused(app):
    body = payment(new_id()).replace(b":170", b":170.00")
    again = json.dumps(json.loads(body), separators=(",", ":")).encode()
    assert app.post("plain", again, signed_headers(body)) == MISMATCH
    assert app.post("plain", body) == HANDLED


@every_app
def test_dashboard_ping_is_verified_and_answered(app):
    body = b'{"data":{"test_object":{"test_key":"test_value"}},"type":"WEBHOOK"}'
    assert app.post("plain", body)[0] == 200
    assert app.post("plain", body, signed_headers(body, "another-secret")) == MISMATCH
    assert app.runs() == []


@every_app
def test_two_versions_of_a_payment_at_once_run_one_handler(app):
    payment_id = new_id()
    bodies = [payment(payment_id), payment(int(payment_id), payment_group="upi")]
    with ThreadPoolExecutor() as pool:
        replies = list(pool.map(lambda body: app.post("slow", body), bodies))
    assert sorted(replies) == [DUPLICATE, HANDLED]
    assert len(app.runs()) == 1


@every_app
def test_late_retry_is_accepted_only_while_the_store_remembers(app):
    body = payment(new_id())
    attempt = {"x-webhook-attempt": "4"}
    stale = app.post("plain", body, signed_headers(body, age=2 * 3600), extra=attempt)
    assert stale == (400, "timestamp_too_old")
    assert app.post("plain", body, signed_headers(body, age=42 * 60), extra=attempt) == HANDLED
    assert [run["delivery"]["attempt"] for run in app.runs()] == [4]


@every_app
@both_framings
def test_size_limit_is_exact(app, chunked):
    body = payment(new_id())
    assert app.post("small", body.ljust(4097), chunked=chunked) == TOO_LARGE
    assert app.post("small", body.ljust(4096), chunked=chunked) == HANDLED


@every_app
@both_framings
def test_body_of_many_reads_arrives_whole(app, chunked):
    assert app.post("plain", payment(new_id()).ljust(1_048_576), chunked=chunked) == HANDLED


@pytest.mark.parametrize("app", STREAMING, indirect=True)
@both_framings
def test_reading_stops_at_the_limit(app, chunked):
    """The body never ends, so only an adapter that stops can answer."""
    start = b" " * 20_000
    if chunked:
        assert app.send("small", [("transfer-encoding", "chunked")], [chunk(start)]) == TOO_LARGE
    else:
        assert app.send("small", [("content-length", 10**9)], [start]) == TOO_LARGE


@every_app
@both_framings
def test_text_split_inside_a_character_survives(app, chunked):
    body = payment(new_id(), payment_message="₹ राम")
    assert app.post("plain", body, chunked=chunked, split=body.index("₹".encode()) + 1) == HANDLED
    assert app.runs()[0]["data"]["payment"]["payment_message"] == "₹ राम"


@every_app
def test_handler_that_raised_runs_again_on_the_retry(app):
    body = payment(new_id())
    assert app.post("flaky", body) == (500, "handler_failed")
    assert "in fail_once" in app.log()
    assert app.post("flaky", body) == HANDLED
    assert len(app.runs()) == 1


@every_app
def test_get_is_refused_with_the_return_url_hint(app):
    assert app.send("plain", [], method="GET") == (400, "missing_signature")
    assert "return_url" in app.log()


@every_app
def test_empty_post_is_the_senders_fault(app):
    assert app.post("plain", b"", {}) == (400, "missing_signature")


@every_app
@both_framings
def test_form_encoded_source(app, chunked):
    body = transfer_form(transfer_id := new_id())
    assert app.post("form", body.replace(b"2026", b"2027"), FORM, chunked=chunked) == MISMATCH
    assert app.post("form", body, FORM, chunked=chunked) == HANDLED
    assert [run["data"]["transfer_id"] for run in app.runs()] == [transfer_id]


# A load balancer without multi-value headers keeps only the last of a repeat.
@pytest.mark.parametrize(
    "app", [name for name in STREAMING + BUFFERED if name != "lambda/alb"], indirect=True
)
def test_every_repeat_of_a_header_is_seen(app):
    body = payment(new_id())
    headers = [("x-webhook-timestamp", "1700000000000"), *signed_headers(body).items()]
    reply = app.send("plain", [*headers, ("content-length", len(body))], [body])
    assert reply == (400, "conflicting_headers")


@pytest.mark.parametrize(
    "app", [name for name in STREAMING + BUFFERED if "/alb" not in name], indirect=True
)
@pytest.mark.parametrize(
    ("route", "forwarded_for", "is_allowed"),
    [
        ("local", None, True),
        ("local", "198.51.100.1", True),
        ("remote", None, False),
        ("remote", "203.0.113.7", False),
        ("proxied", None, False),
        ("proxied", "203.0.113.7", True),
        ("proxied", "198.51.100.1, 203.0.113.7", True),
        ("proxied", "203.0.113.7, 198.51.100.1", False),
    ],
)
def test_allow_list(app, route, forwarded_for, is_allowed):
    extra = {"x-forwarded-for": forwarded_for} if forwarded_for else {}
    reply = app.post(route, payment(new_id()), extra=extra)
    assert reply == (HANDLED if is_allowed else (403, "ip_not_allowed"))
    assert ("ip_not_allowed" in app.log()) != is_allowed
