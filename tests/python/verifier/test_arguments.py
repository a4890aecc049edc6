import email
import io
import pickle
import traceback
from datetime import date, datetime, timedelta, timezone
from types import MappingProxyType

import django.http.request
import flask
import httpx
import pytest
import starlette.datastructures
import werkzeug.datastructures

from cashfree_webhooks import ConfigurationError, VerificationError, Verifier
from support.deliveries import SECRET, payment, signed_headers

BODY = payment(payment_message="₹ राम 😀")
ID = "payments:PAYMENT_SUCCESS_WEBHOOK:7100000001:SUCCESS"
verifier = Verifier(SECRET)


def code_of(error_class, action, *arguments, **options):
    with pytest.raises(error_class) as caught:
        action(*arguments, **options)
    return caught.value.code


@pytest.mark.parametrize(
    "body",
    [BODY, bytearray(BODY), memoryview(BODY), memoryview(b"xx" + BODY)[2:], BODY.decode()],
    ids=["bytes", "bytearray", "memoryview", "slice", "str"],
)
def test_each_form_of_body(body):
    event = verifier.verify(body, signed_headers(BODY))
    assert (event.id, event.raw) == (ID, BODY)


def test_text_with_escaped_bytes_is_hashed_as_received():
    body = BODY.replace("₹".encode(), b"\xe9")
    assert verifier.verify(body.decode(errors="surrogateescape"), signed_headers(body)).raw == body


def test_an_event_keeps_its_own_copy_of_a_buffer():
    buffer = bytearray(BODY)
    event = verifier.verify(buffer, signed_headers(BODY))
    buffer[:] = bytes(len(buffer))
    assert (event.raw, event.data.order.order_id) == (BODY, "order_1042")


@pytest.mark.parametrize("body", [{"type": "X"}, [1], None, 7, io.BytesIO(BODY)], ids=type)
def test_a_parsed_body_is_the_programs_mistake(body):
    assert (
        code_of(ConfigurationError, verifier.verify, body, signed_headers(BODY)) == "body_not_raw"
    )


def environ(pairs):
    cgi = {f"HTTP_{name.upper().replace('-', '_')}": value for name, value in pairs}
    return {**cgi, "wsgi.input": io.BytesIO(), "wsgi.version": (1, 0), "REQUEST_METHOD": "POST"}


def asgi(pairs):
    return [(name.encode(), value.encode()) for name, value in pairs]


# These keep every repeat of a header.
MULTIPLE = {
    "pairs": list,
    "an iterator": iter,
    "ASGI": asgi,
    "ASGI lists": lambda pairs: [list(pair) for pair in asgi(pairs)],
    "Werkzeug": werkzeug.datastructures.Headers,
    "Starlette": lambda pairs: starlette.datastructures.Headers(raw=asgi(pairs)),
    "httpx": httpx.Headers,
    "email": lambda pairs: email.message_from_string("".join(f"{n}: {v}\n" for n, v in pairs)),
    "lists": lambda pairs: {key: [v for n, v in pairs if n == key] for key, _ in pairs},
    "Flask": lambda pairs: flask.Request.from_values(headers=pairs).headers,
}
SINGLE = {
    "dict": dict,
    "title case": lambda pairs: {name.title(): value for name, value in pairs},
    "a mapping": lambda pairs: MappingProxyType(dict(pairs)),
    "a number": lambda pairs: {n: int(v) if v.isdigit() else v for n, v in pairs},
    "WSGI": environ,
    "Django": lambda pairs: django.http.request.HttpHeaders(environ(pairs)),
}


@pytest.mark.parametrize("name", MULTIPLE | SINGLE)
def test_each_container_of_headers(name):
    pairs = [*signed_headers(BODY).items(), ("x-webhook-attempt", "2")]
    event = verifier.verify(BODY, (MULTIPLE | SINGLE)[name](pairs))
    assert (event.id, event.delivery.attempt) == (ID, 2)


@pytest.mark.parametrize("name", MULTIPLE)
def test_no_container_hides_a_conflicting_repeat(name):
    headers = MULTIPLE[name]([*signed_headers(BODY).items(), ("x-webhook-timestamp", "1" * 13)])
    assert code_of(VerificationError, verifier.verify, BODY, headers) == "conflicting_headers"


@pytest.mark.parametrize("headers", [None, {}, [], {"x-webhook-signature": None}])
def test_no_headers_is_a_refusal(headers):
    assert code_of(VerificationError, verifier.verify, BODY, headers) == "missing_signature"


@pytest.mark.parametrize("headers", ["a signature", b"bytes", 7, [("one",)], {1: "a"}])
def test_what_is_not_headers_is_the_programs_mistake(headers):
    assert code_of(ConfigurationError, verifier.verify, BODY, headers) == "invalid_option"


@pytest.mark.parametrize("secret", [SECRET.encode(), [SECRET], ("old", SECRET), f"{SECRET}\n"])
def test_each_form_of_secret(secret):
    assert Verifier(secret).verify(BODY, signed_headers(BODY)).id == ID


@pytest.mark.parametrize(
    "secret", [None, "", "None", [], [SECRET, None], [[SECRET]], 7, {SECRET}, b"\xff", "\0"]
)
def test_a_bad_secret(secret):
    assert code_of(ConfigurationError, Verifier, secret) == "invalid_secret"


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *[("source", value) for value in ["payment", "", None, 1]],
        *[("tolerance", value) for value in [-1, float("nan"), float("inf"), "300", False]],
        *[("max_body_bytes", value) for value in [0, -1, 1.5, 2**40, None, "1", True]],
    ],
)
def test_a_bad_option(name, value):
    assert code_of(ConfigurationError, Verifier, SECRET, **{name: value}) == "invalid_option"


def test_now_lets_a_queue_verify_later():
    headers = signed_headers(BODY, age=1200)
    assert code_of(VerificationError, verifier.verify, BODY, headers) == "timestamp_too_old"
    received = datetime.now(timezone(timedelta(hours=5, minutes=30))) - timedelta(minutes=20)
    assert verifier.verify(BODY, headers, now=received).id == ID


@pytest.mark.parametrize("now", [datetime(2026, 1, 1), date(2026, 1, 1), 1790000000, "now"])
def test_now_must_be_an_aware_datetime(now):
    code = code_of(ConfigurationError, verifier.verify, BODY, signed_headers(BODY), now=now)
    assert code == "invalid_option"


def test_nothing_printed_holds_the_secret_the_body_or_the_right_signature():
    right = signed_headers(BODY)
    forged = right | {"x-webhook-signature": "A" * 43 + "="}
    printed = [repr(verifier), str(verifier), repr(verifier.verify(BODY, right))]
    for action in [
        lambda: verifier.verify(BODY, forged),
        lambda: verifier.verify({"body": BODY}, right),
        lambda: Verifier([SECRET, ""]),
        lambda: Verifier("payments", SECRET),
    ]:
        with pytest.raises((VerificationError, ConfigurationError)) as caught:
            action()
        printed += [repr(caught.value), repr(vars(caught.value))]
        printed += traceback.format_exception(caught.value)
    for private in [SECRET, right["x-webhook-signature"], "order_1042"]:
        assert private not in "".join(printed)
    with pytest.raises(TypeError):
        pickle.dumps(verifier)


def test_an_error_survives_pickle():
    with pytest.raises(VerificationError) as caught:
        verifier.verify(BODY, {})
    error, copy = caught.value, pickle.loads(pickle.dumps(caught.value))
    assert (type(copy), copy.code, str(copy), copy.hint) == (
        type(error),
        error.code,
        error.message,
        error.hint,
    )
