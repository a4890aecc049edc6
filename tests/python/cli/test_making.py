"""`events`, `sample` and `sign`."""

import base64
import hmac
import json
import subprocess
from urllib.parse import parse_qs

import pytest

from cashfree_webhooks import Verifier
from support.commands import endpoint, run, run_one
from support.deliveries import SECRET, payment

PAID = "PAYMENT_SUCCESS_WEBHOOK"
SIGN = ["sign", "--now", "1790000000000"]


def mac(message):
    return base64.b64encode(hmac.digest(SECRET.encode(), message, "sha256")).decode()


def test_events():
    sources = run("events", "--json", env={"CASHFREE_WEBHOOK_SECRET": None}).json["sources"]
    assert len(sources) == 13
    assert PAID in sources["payments"]
    assert PAID not in sources["payouts"]
    listed = run("events", "--source", "payouts").out.split()
    assert listed == ["payouts", *sources["payouts"]]


def test_sample_takes_overrides():
    changes = ["order.order_id=a=b", "payment.payment_amount=5", "payment.bank_reference=null"]
    body = run("sample", PAID, *(f"--set={change}" for change in changes)).out
    data = json.loads(body, parse_float=str)["data"]
    assert data["order"]["order_id"] == "a=b"
    assert data["payment"]["payment_amount"] == "5.00"
    assert data["payment"]["bank_reference"] is None
    assert body.endswith("}")


def test_sample_finds_the_source_of_a_type():
    result = run("sample", "TRANSFER_SUCCESS", "--json").json
    assert (result["source"], json.loads(result["body"])["type"]) == ("payouts", "TRANSFER_SUCCESS")


def test_sign_prints_headers(tmp_path):
    body = payment() + b"\n"
    (tmp_path / "body.json").write_bytes(body)
    headers = {
        "content-type": "application/json",
        "x-webhook-timestamp": "1790000000000",
        "x-webhook-signature": mac(b"1790000000000" + body),
    }
    result = run(*SIGN, tmp_path / "body.json")
    assert result.out == "".join(f"{name}: {value}\n" for name, value in headers.items())
    assert "final newline is signed" in result.err
    assert run(*SIGN, "--json", stdin=body).json["headers"] == headers


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_sign_prints_a_body_that_holds_its_signature(encoding):
    form = "event=TRANSFER_SUCCESS&transferId=t\x1b1".encode(encoding)
    signed = run("sign", "--source", "payouts_v1", stdin=form).out
    assert "\x1b" not in signed
    assert parse_qs(signed) == {
        "event": ["TRANSFER_SUCCESS"],
        "transferId": ["t\x1b1"],
        "signature": [mac(b"TRANSFER_SUCCESSt\x1b1")],
    }


@pytest.mark.parametrize(
    ("body", "code", "said"),
    [
        ("{}".encode("utf-16"), 2, "is UTF-16"),
        ("{}".encode("utf-8-sig"), 2, "byte-order mark"),
        (b"POST / HTTP/1.1\r\n\r\n{}", 2, "takes a body alone"),
        (b"{broken", 0, "A verifier will refuse this."),
    ],
)
def test_sign_names_what_is_wrong_with_a_body(body, code, said):
    result = run(*SIGN, stdin=body)
    assert result.code == code
    assert said in result.err


@pytest.mark.parametrize(
    "body",
    [
        r"""{"a":"it's $(echo x) `y` \\ %s !1 ₹ राम"}""".encode(),
        b'{\r\n\t"a": "100%d \\n \' \xe2\x80\xae7"\n}\n\n',
        b"-\x001\xff\x1b[2J",
        b"@file",
        b'{"a":"%b"}' % (b"x" * 200_000),
    ],
    ids=["quotes", "lines", "binary", "at", "large"],
)
def test_the_curl_line_posts_the_exact_bytes(body):
    with endpoint(lambda _: 200) as server:
        query = "?a[0]=1&b='$x'"
        line = run(*SIGN, "--curl", server.url + query, stdin=body).out
        assert line[:-1].isprintable()
        for shell in ["sh", "bash"]:
            script = f"export no_proxy='*'\n{line}".encode()
            subprocess.run([shell], input=script, check=True, capture_output=True, timeout=120)
    seen = [(each.path, each.body, each.headers["x-webhook-signature"]) for each in server.requests]
    assert seen == [("/webhook" + query, body, mac(b"1790000000000" + body))] * 2


def test_sample_pipes_into_sign_for_every_source():
    for source, types in run_one("script", "events", "--json").json["sources"].items():
        body = run_one("native", "sample", types[0], "--source", source).out.encode()
        signed = run_one("script", "sign", "--source", source, "--json", stdin=body).json
        event = Verifier(SECRET, source=source).verify(signed["body"], signed["headers"])
        assert (event.type, list(event.warnings), signed["notes"]) == (types[0], [], [])
