import json

import pytest

from cashfree_webhooks import Verifier
from support.commands import run, run_one
from support.deliveries import SECRET, payment, signed_headers

BODY = payment(payment_message="₹ राम")
PRETTY = json.dumps(json.loads(BODY), indent=2).encode()
AGE = 3 * 86400 + 3600
HEADERS = signed_headers(BODY, age=AGE)
SIGNED_AT = int(HEADERS["x-webhook-timestamp"])
EVENT = Verifier(SECRET, tolerance=None).verify(BODY, HEADERS).to_dict()


def flags(headers=HEADERS):
    return [part for name, value in headers.items() for part in ("-H", f"{name}: {value}")]


def request(body=BODY, start="POST /webhook HTTP/1.1", extra=None, end="\r\n", headers=HEADERS):
    extra = [f"Content-Length: {len(BODY)}"] if extra is None else extra
    lines = [start, *extra, *(f"{name.title()}: {value}" for name, value in headers.items())]
    return end.join([*filter(None, lines), "", ""]).encode() + body


def chunked(end=b"\r\n"):
    parts = [BODY[:100], BODY[100:], b""]
    body = b"".join(b"%X;x=y%b%b%b" % (len(part), end, part, end) for part in parts)
    return request(body, extra=["Transfer-Encoding: chunked"], end=end.decode())


def saved_as(encoding, text):
    return ("\ufeff" + text.decode() + "\r\n").encode(encoding)


def test_prints_the_event_and_reports_its_age(tmp_path):
    (tmp_path / "body.json").write_bytes(BODY)
    result = run("verify", tmp_path / "body.json", *flags())
    assert (result.code, result.json) == (0, EVENT)
    assert result.err.startswith("verified: PAYMENT_SUCCESS_WEBHOOK\n")
    assert "3 days old" in result.err


def test_reads_the_headers_that_sign_printed(tmp_path):
    (tmp_path / "headers").write_bytes(run_one("script", "sign", stdin=BODY).out.encode("utf-16"))
    result = run("verify", "-H", f"@{tmp_path}/headers", "--json", stdin=BODY).json
    assert (result["event"]["id"], result["notes"]) == (EVENT["id"], [])


def test_a_given_header_replaces_a_saved_one():
    saved = request(headers={**HEADERS, "x-webhook-signature": "hidden"})
    assert run("verify", *flags(), stdin=saved).json == EVENT


@pytest.mark.parametrize(
    ("options", "code"),
    [
        (["--tolerance", "300"], "timestamp_too_old"),
        (["--tolerance", "604800"], None),
        (["--now", str(SIGNED_AT + 300_000)], None),
        (["--now", str(SIGNED_AT + 300_001)], "timestamp_too_old"),
        (["--now", "2020-01-01T00:00:00Z"], "timestamp_in_future"),
    ],
)
def test_age_is_checked_on_request(options, code):
    # Saved with a newline, which must not hide that only the age is wrong.
    result = run_one("wasm", "verify", "--json", *options, stdin=request(BODY + b"\n", extra=[]))
    assert (result.code, result.json.get("error", {}).get("code")) == (1 if code else 0, code)


SAVED = {
    "as sent": request(),
    "LF": request(end="\n"),
    "no request line": request(start=""),
    "HTTP/2": request(start="POST https://shop.example/webhook HTTP/2"),
    "pseudo-headers": request(start=":method: POST"),
    "blank lines first": b"\r\n\r\n" + request(),
    "newline beyond the length": request(BODY + b"\r\n"),
    "newline and no length": request(BODY + b"\n", extra=[]),
    "chunked": chunked(),
    "chunked with LF": chunked(b"\n"),
    "chunks already joined": request(extra=["Transfer-Encoding: chunked"]),
    "byte-order mark": saved_as("utf-8", request()),
    "UTF-16": saved_as("utf-16-le", request()),
    "UTF-16 big-endian": saved_as("utf-16-be", request()),
    "UTF-16 unmarked": request().decode().encode("utf-16-le"),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_saved_request_verifies(way):
    result = run("verify", stdin=SAVED[way])
    assert (result.code, result.json) == (0, EVENT)


def test_a_request_whose_body_lines_became_crlf():
    length = [f"Content-Length: {len(PRETTY)}"]
    saved = request(PRETTY + b"\n", extra=length, end="\n", headers=signed_headers(PRETTY))
    result = run("verify", stdin=saved.replace(b"\n", b"\r\n"))
    assert result.code == 0
    assert "became CRLF" in result.err


@pytest.mark.parametrize(("encoding", "said"), [("utf-8-sig", "byte-order"), ("utf-16", "UTF-16")])
def test_an_encoded_body_file_verifies_with_a_note(encoding, said):
    result = run("verify", *flags(), stdin=BODY.decode().encode(encoding))
    assert (result.code, result.json) == (0, EVENT)
    assert said in result.err


def test_a_byte_order_mark_that_was_signed():
    body = b"\xef\xbb\xbf" + BODY
    result = run("verify", "--json", *flags(signed_headers(body)), stdin=body)
    assert (result.code, result.json["notes"]) == (0, [])


def test_an_authentic_body_that_is_not_utf8_gets_a_note():
    body = payment(payment_message="Sé").decode().encode("latin-1")
    result = run("verify", *flags(signed_headers(body)), stdin=body)
    assert result.json["data"]["payment"]["payment_message"] == "S\ufffd"
    assert "it is not UTF-8" in result.err


UNREADABLE = {
    "cut short": (request(BODY[:-9]), 1, "it was cut short"),
    "more after the body": (request(BODY + b"\nHTTP/1.1 200 OK"), 1, "it was added to"),
    "chunk cut short": (chunked()[:-30], 2, "chunks do not have the sizes"),
    "no empty line": (request().replace(b"\r\n\r\n", b"\r\n"), 2, "Line 6 of the delivery"),
    "CR alone": (request(end="\r"), 2, "carriage return alone"),
    "headers only": (request(b""), 1, "The input has no body."),
    "a response": (request(start="HTTP/1.1 200 OK"), 2, "This is an HTTP response."),
    "UTF-32": (saved_as("utf-32-le", request()), 2, "it is UTF-32"),
    "broken UTF-16": (saved_as("utf-16-le", request())[:-1], 2, "starts as UTF-16"),
    "code page": (request(BODY.replace("₹".encode(), b"\xa3")), 1, "not UTF-8"),
    "code fence": (request(b"```\n%b\n```" % BODY, extra=[]), 1, "probably edited"),
    "no headers": (BODY, 1, "Give the headers with -H"),
}


@pytest.mark.parametrize("way", UNREADABLE)
def test_a_file_that_cannot_verify_has_its_cause_named(way):
    saved, code, said = UNREADABLE[way]
    result = run("verify", stdin=saved)
    assert (result.code, result.out) == (code, "")
    assert said in result.err


@pytest.mark.parametrize(
    ("body", "finding"),
    [
        (BODY + b"\n", "trailing_newline"),
        (saved_as("utf-16-le", BODY), "trailing_newline"),
        (PRETTY, "body_reserialized"),
    ],
    ids=["newline", "PowerShell", "indented"],
)
def test_a_refusal_comes_with_its_diagnosis(body, finding):
    result = run("verify", *flags(), stdin=body)
    assert (result.code, result.out) == (1, "")
    assert result.err.startswith("refused: signature_mismatch")
    assert f"- {finding}: " in result.err
    diagnosis = run_one("native", "verify", "--json", *flags(), stdin=body).json["diagnosis"]
    assert [found["code"] for found in diagnosis["findings"]] == [finding]


def test_a_forgery_is_refused_under_every_reading():
    forged = request(BODY + b"\r\n", headers=signed_headers(BODY, "another-secret"))
    result = run("verify", stdin=saved_as("utf-16-le", forged))
    assert (result.code, result.out) == (1, "")
    assert "Nothing matched" in result.err
    assert SECRET not in result.err


def test_an_event_of_another_product_names_its_source():
    body = b'{"type":"TRANSFER_ACKNOWLEDGED","data":{"transfer_id":"t1"}}'
    result = run("verify", *flags(signed_headers(body, age=AGE)), stdin=body)
    assert (result.code, result.json["type"]) == (0, "UNKNOWN")
    assert 'source "payouts"' in result.err


def test_a_form_is_not_taken_for_headers():
    form = b"event=TRANSFER_SUCCESS&transferId=t1&eventTime=2026-03-02 11:04:05"
    signed = run_one("script", "sign", "--source", "payouts_v1", stdin=form).out.encode()
    assert run("verify", "--source", "payouts_v1", stdin=signed).json["data"]["transfer_id"] == "t1"
    assert "wrong_source" in run("verify", stdin=signed).err
