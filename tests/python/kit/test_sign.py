"""Each expected signature is the standard library's HMAC of a message written out by hand."""

import base64
import hmac
from datetime import datetime, timezone
from urllib.parse import quote

import pytest

from cashfree_webhooks import ConfigurationError, Verifier
from cashfree_webhooks.testing import sign
from support.deliveries import SECRET, payment

NOW = datetime(2026, 3, 2, 5, 34, 7, 250_000, timezone.utc)
JSON, FORM = "application/json", "application/x-www-form-urlencoded"


def mac(message):
    return base64.b64encode(hmac.digest(SECRET.encode(), message.encode(), "sha256")).decode()


@pytest.mark.parametrize("source", ["payments", "partner", "payouts", "secure_id", "ppi", "baas"])
@pytest.mark.parametrize(("body", "kind"), [('{"a": "₹ 5.00"}\n', JSON), ("a=1&b=+", FORM)])
def test_header_schemes(source, body, kind):
    prefix = "x-cashfree" if source == "baas" else "x-webhook"
    assert sign(body, f" {SECRET}\n", source, NOW) == (
        body.encode(),
        {
            "content-type": kind,
            f"{prefix}-timestamp": "1772429647250",
            f"{prefix}-signature": mac("1772429647250" + body),
        },
    )


@pytest.mark.parametrize(
    ("source", "body", "message"),
    [
        ("payouts_v1", "event=E&transferId=t+1&reason=%E2%82%B9", "E₹t 1"),
        ("auto_collect", '{"event":"E","amount":4.50,"isVpa":true}', "4.50E1"),
        ("global_collections", '{"b":"2","a":null,"c":"\\u20b9"}', "2₹"),
        ("subscriptions_v1", "cf_status=A&note=hi&cf_event=X", "cf_eventXcf_statusA"),
        ("subscriptions_v1", '{"cf_b":2,"cf_a":""}', "cf_acf_b2"),
        ("payments_legacy", "txStatus=S&orderId=o&x=y&orderAmount=2.00", "o2.00S"),
        ("payments_legacy", '{"txStatus":"S","orderId":"o"}', "oS"),
        ("secure_id_legacy", '{"event_type":"E","data":{"b":[{"k":1}],"a":null}}', "null[{k=1}]"),
        ("secure_id_legacy", "event_type=E&data[b]=2&data[a]=1", "12"),
    ],
)
def test_body_schemes_add_the_field(source, body, message):
    signed = sign(body, SECRET, source)
    if body.startswith("{"):
        expected = (f'{body[:-1]},"signature":"{mac(message)}"}}', JSON)
    else:
        expected = (f"{body}&signature={quote(mac(message), safe='')}", FORM)
    assert signed == (expected[0].encode(), {"content-type": expected[1]})
    assert Verifier(SECRET, source).verify(*signed).raw == signed.body


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('{ "signature" : "old",\r\n "a": "1" }\n', '{ "signature" : "@",\r\n "a": "1" }\n'),
        ('{"a":1,"signature":null}', '{"a":1,"signature":"@"}'),
        ('{"signature":{"x":["}"]},"a":1}', '{"signature":"@","a":1}'),
        ('{"sign\\u0061ture":"a\\"\\/","a":1}', '{"sign\\u0061ture":"@","a":1}'),
        ('\ufeff{\n  "a": 1\n}\n', '\ufeff{\n  "a": 1,"signature":"@"\n}\n'),
        ('{"\\"signature\\":":1}', '{"\\"signature\\":":1,"signature":"@"}'),
        ("signature=old&&a=%31", "signature=@&&a=%31"),
        ("a=1&&signatur%65&b=", "a=1&&signatur%65=@&b="),
        ("mysignature=1\r\n", "mysignature=1&signature=@\r\n"),
    ],
)
def test_no_other_byte_changes(before, after):
    signature = mac("1") if "{" in before else quote(mac("1"), safe="")
    signed = sign(before, SECRET, "payouts_v1").body
    assert signed == after.replace("@", signature).encode()
    assert sign(signed, SECRET, "payouts_v1").body == signed


def test_an_empty_object_and_broken_text():
    assert sign("{ }", SECRET, "payouts_v1").body == f'{{ "signature":"{mac("")}"}}'.encode()
    signed = sign(b'{"a":"\xff"}', SECRET, "payouts_v1")
    assert Verifier(SECRET, "payouts_v1").verify(*signed).raw.startswith(b'{"a":"\xff",')


def test_a_partner_signs_in_a_header_and_in_a_field_that_is_there():
    body = '{"type":"T","data":{"signature":"2","a":[0,1]}}'
    assert sign(body, SECRET, "partner_legacy") == (
        body.encode(),
        {"content-type": JSON, "x-cashfree-signature": mac("012T")},
    )
    signed = sign("b=2&signature=&a=1", SECRET, "partner_legacy")
    assert signed.body.decode() == f"b=2&signature={quote(mac('12'), safe='')}&a=1"
    assert signed.headers["x-cashfree-signature"] == mac("12")


@pytest.mark.parametrize("kind", [bytes, bytearray, memoryview])
def test_the_default_is_the_gateway_at_the_present(kind):
    assert Verifier(SECRET).verify(*sign(kind(payment()), SECRET)).raw == payment()


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (({"a": 1}, SECRET), "body_not_raw"),
        (("{}", None), "invalid_secret"),
        (("{}", ""), "invalid_secret"),
        (("{}", [SECRET]), "invalid_secret"),
        (("{}", SECRET, "payout"), "invalid_option"),
        (("{}", SECRET, "payments", datetime(2026, 3, 2)), "invalid_option"),
        (("{}", SECRET, "payments", datetime(1970, 2, 1, tzinfo=timezone.utc)), "invalid_option"),
        (("{", SECRET, "payouts_v1"), "invalid_option"),
        (("a=1&a=2", SECRET, "payouts_v1"), "invalid_option"),
        (('{"a":{}}', SECRET, "payouts_v1"), "invalid_option"),
    ],
)
def test_mistakes(arguments, code):
    with pytest.raises(ConfigurationError) as caught:
        sign(*arguments)
    assert caught.value.code == code
