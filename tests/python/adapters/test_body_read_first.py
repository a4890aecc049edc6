"""Other code in the app reads the body: before the view, or after it."""

import pytest

from adapters.client import FORM, HANDLED, NOT_RAW, TOO_LARGE, new_id, transfer_form
from support.deliveries import payment, signed_headers

both_framings = pytest.mark.parametrize("chunked", [False, True], ids=["length", "chunked"])


def post(app, kind, how, chunked=False):
    extra = {"x-read-first": how}
    if kind == "form":
        return app.post("form", transfer_form(new_id()), FORM, extra=extra, chunked=chunked)
    return app.post("plain", payment(new_id()), extra=extra, chunked=chunked)


@both_framings
@pytest.mark.parametrize(
    ("app", "kind", "how"),
    [
        ("flask/shop", "json", "body"),
        ("flask/shop", "json", "json"),
        ("flask/shop", "json", "form"),
        ("flask/shop", "form", "body-then-form"),
        ("django-wsgi/sync", "json", "body"),
        ("django-wsgi/sync", "form", "form"),
        ("django-asgi/async", "json", "body"),
        ("django-asgi/async", "form", "form"),
        ("starlette/wrapped", "json", "body"),
        ("starlette/wrapped", "json", "json"),
        ("fastapi/api", "json", "json"),
        ("fastapi/api", "form", "body"),
    ],
    indirect=["app"],
)
def test_bytes_that_the_framework_kept_are_used(app, kind, how, chunked):
    assert post(app, kind, how, chunked) == HANDLED


@pytest.mark.parametrize(
    "app", ["flask/shop", "django-asgi/async", "starlette/wrapped", "fastapi/api"], indirect=True
)
def test_kept_bytes_obey_the_size_limit(app):
    body = payment(new_id()).ljust(1025)
    assert app.post("tiny", body, extra={"x-read-first": "body"}) == TOO_LARGE


@both_framings
@pytest.mark.parametrize(
    ("app", "kind", "how", "cause"),
    [
        ("flask/shop", "form", "form", "request.form"),
        ("flask/shop", "form", "form-then-body", "request.form"),
        ("flask/shop", "json", "stream", "request.stream"),
        ("flask/shop", "json", "input", "wsgi.input"),
        ("django-wsgi/sync", "json", "input", "wsgi.input"),
        ("django-asgi/async", "json", "stream", "request.read()"),
        ("django-asgi/sync", "json", "part", "request.read()"),
        ("starlette/wrapped", "json", "stream", "request.stream()"),
        ("fastapi/api", "form", "stream", "request.stream()"),
    ],
    indirect=["app"],
)
def test_consumed_body_is_a_setup_error(app, kind, how, cause, chunked):
    assert post(app, kind, how, chunked) == NOT_RAW
    assert cause in app.log()
    assert app.runs() == []


@pytest.mark.parametrize("app", ["flask/shop", "django-wsgi/sync"], indirect=True)
def test_partly_consumed_body_is_a_setup_error(app):
    assert post(app, "json", "part") == NOT_RAW


@pytest.mark.parametrize("app", ["starlette/bare"], indirect=True)
def test_drained_asgi_channel_does_not_hang(app):
    assert post(app, "json", "channel") == NOT_RAW
    assert "replay" in app.log()


@pytest.mark.parametrize("app", ["django-wsgi/rest"], indirect=True)
def test_rest_framework_data_read_first(app):
    assert post(app, "json", "data") == HANDLED
    assert post(app, "form", "data") == HANDLED
    streamed = {"x-read-first": "data", "content-type": "application/vnd.stream+json"}
    assert app.post("plain", payment(new_id()), extra=streamed) == NOT_RAW
    assert "request.data" in app.log()


@pytest.mark.parametrize("app", ["flask/shop"], indirect=True)
def test_short_reads_are_joined(app):
    assert app.post("plain", payment(new_id()), extra={"x-trickle": "1"}) == HANDLED


@both_framings
@pytest.mark.parametrize(
    "app",
    ["flask/shop", "django-wsgi/sync", "django-wsgi/rest", "django-asgi/async", "fastapi/api"],
    indirect=True,
)
def test_body_can_be_read_after_the_view(app, chunked):
    body = payment(name := new_id())
    assert app.post("plain", body, extra={"x-read-after": name}, chunked=chunked) == HANDLED
    app.wait_for_log(f"{name} has {len(body)} bytes")


@pytest.mark.parametrize("app", ["flask/shop", "django-wsgi/sync"], indirect=True)
def test_sender_that_hangs_up_is_no_setup_error(app):
    body = payment(new_id())
    headers = {**signed_headers(body), "content-length": len(body)}
    assert app.send("plain", headers.items(), [body[:50]], then_shut=True)[0] == 400
    assert "body_not_raw" not in app.log()
