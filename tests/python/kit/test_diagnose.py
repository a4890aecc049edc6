"""Each mistake is made with the tool that makes it in practice, and signed with `hmac`."""

import base64
import hmac
import json
import pickle
import time
from datetime import datetime, timedelta, timezone
from decimal import Decimal
from urllib.parse import parse_qsl, urlencode

import pytest

from cashfree_webhooks import ConfigurationError, VerificationError, Verifier
from cashfree_webhooks.testing import diagnose
from support.deliveries import SECRET, signed_headers

BODY = (
    '{"data":{"order":{"order_id":"o\'1/2","order_amount":5.00,"order_tags":null},'
    '"payment":{"cf_payment_id":7100000001,"payment_amount":5.50,"international":false,'
    '"payment_surcharge":{"payment_surcharge_service_tax":0}},'
    '"customer_details":{"customer_name":"₹ राम 😀 \\"R\\" & co"}},'
    '"type":"PAYMENT_SUCCESS_WEBHOOK"}'
).encode()
PRETTY = json.dumps(json.loads(BODY), indent=2).encode()
FRENCH = '{"name":"Zoé €"}'.encode()
PAYOUT = {"event": "TRANSFER_FAILED", "transferId": "t1", "reason": "No funds"}


def digest(message, secret=SECRET):
    return hmac.digest(secret.encode(), message, "sha256")


def by_hand(body, secret=SECRET, separator=b"", spell=base64.b64encode):
    timestamp = str(int(time.time())).encode()
    signature = spell(digest(timestamp + separator + body, secret))
    return {"x-webhook-timestamp": timestamp, "x-webhook-signature": signature}


def in_hex(raw):
    return raw.hex().encode()


def payout_form(secret=SECRET):
    signature = base64.b64encode(digest(b"TRANSFER_FAILEDNo fundst1", secret))
    return urlencode({**PAYOUT, "signature": signature})


def codes(body, headers, secret=SECRET, source="payments"):
    with pytest.raises((VerificationError, ConfigurationError)):
        Verifier(secret, source).verify(body, headers)
    found = diagnose(body, headers, secret, source)
    assert found.verdict == ("explained" if found else "unmatched")
    assert SECRET not in str(found)
    assert "=" not in str(found) or not found
    return [finding.code for finding in found]


def dumped(**options):
    return json.dumps(json.loads(BODY), **options)


@pytest.mark.parametrize(
    ("signed", "received", "expected"),
    [
        (BODY, dumped(), "body_reserialized"),
        (BODY, dumped(separators=(",", ":"), ensure_ascii=False), "body_reserialized"),
        (BODY, dumped(indent=4) + "\n", "body_reserialized"),
        (BODY, BODY.replace(b"5.00", b"5").replace(b"/", b"\\/"), "body_reserialized"),
        (BODY, json.loads(BODY), "body_reserialized"),
        (BODY, json.loads(BODY, parse_float=Decimal), "body_reserialized"),
        (b'{"a": 1}', {"a": 1}, "body_reserialized"),
        (BODY, json.dumps(BODY.decode()), "body_reserialized"),
        (PRETTY, dumped(), "body_reserialized"),
        (dumped().encode(), PRETTY, "body_reserialized"),
        (BODY.replace(b"&", b"\\u0026"), dumped(), "body_reserialized"),
        (BODY, BODY + b"\n", "trailing_newline"),
        (BODY, BODY + b"\r\n", "trailing_newline"),
        (BODY, BODY + b"\n\n\n\n", "trailing_newline"),
        (BODY, BODY + b" ", "trailing_newline"),
        (BODY + b"\n", BODY, "trailing_newline"),
        (PRETTY, PRETTY.replace(b"\n", b"\r\n"), "line_endings"),
        (PRETTY.replace(b"\n", b"\r\n"), PRETTY, "line_endings"),
        (BODY, base64.b64encode(BODY), "body_base64"),
        (BODY, base64.encodebytes(BODY), "body_base64"),
        (BODY, base64.urlsafe_b64encode(BODY).rstrip(b"="), "body_base64"),
        (b"{}", "e30=", "body_base64"),
        (b"{}", str(b"{}"), "body_repr"),
        (BODY, str(BODY), "body_repr"),
        (PRETTY, str(bytearray(PRETTY)), "body_repr"),
        (BODY, "\ufeff" + BODY.decode(), "text_encoding"),
        (b"\xef\xbb\xbf" + BODY, BODY, "text_encoding"),
        (BODY, BODY.decode("latin-1"), "text_encoding"),
        (FRENCH, FRENCH.decode("cp1252"), "text_encoding"),
        (FRENCH, FRENCH.decode().encode("cp1252"), "text_encoding"),
        (BODY, BODY.decode().encode("utf-16"), "text_encoding"),
        (BODY, BODY.decode().encode("utf-16-be"), "text_encoding"),
        (BODY, (BODY.decode() + "\r\n").encode("utf-16"), "text_encoding trailing_newline"),
        (PRETTY, PRETTY.replace(b"\n", b"\r\n") + b"\r\n", "trailing_newline line_endings"),
        (BODY, str(base64.b64encode(BODY)) + "\n", "trailing_newline body_repr body_base64"),
        (BODY, base64.b64encode(dumped().encode()), "body_base64 body_reserialized"),
        (BODY, str(json.loads(BODY)), "body_repr body_reserialized"),
    ],
    ids=lambda value: value if isinstance(value, str) and "_" in value[:9] else "",
)
def test_mistakes_with_the_body(signed, received, expected):
    headers = signed_headers(signed)
    assert codes(received, headers) == expected.split()
    assert codes(received, headers, "another-secret") == []


@pytest.mark.parametrize("short", range(1, 32))
def test_any_subset_of_the_amounts_may_lack_its_places(short):
    names = ["order_amount", "service_tax", "adjustment", "payment_amount", "service_charge"]
    pairs = [f'"{name}":7{"" if short >> at & 1 else ".00"}' for at, name in enumerate(names)]
    signed = f'{{"cf_payment_id":7,{",".join(pairs)}}}'.encode()
    received = signed.replace(b".00", b"").replace(b",", b", ")
    assert codes(received, signed_headers(signed)) == ["body_reserialized"]


def test_mistakes_of_the_signer():
    assert codes(BODY, by_hand(BODY, separator=b".")) == ["dot_separator"]
    assert codes(BODY, by_hand(BODY, spell=in_hex)) == ["hex_signature"]
    assert codes(BODY, by_hand(BODY, spell=lambda raw: in_hex(raw).upper())) == ["hex_signature"]
    twice = by_hand(BODY, spell=lambda raw: base64.b64encode(in_hex(raw)))
    assert codes(BODY, twice) == ["hex_signature"]
    assert codes(BODY, by_hand(BODY, f'"{SECRET}"')) == ["secret_quoted"]
    assert codes(BODY + b"\n", by_hand(BODY, SECRET, b".", in_hex), f"'{SECRET}'") == [
        "trailing_newline",
        "secret_quoted",
        "hex_signature",
        "dot_separator",
    ]


@pytest.mark.parametrize("secret", ['"@"', "'@'\n", "“@”", '" @ "'])
def test_a_quoted_secret(secret):
    secret = secret.replace("@", SECRET)
    assert codes(BODY, signed_headers(BODY), ["other", secret]) == ["secret_quoted"]
    assert codes(dumped(), signed_headers(BODY), secret) == ["body_reserialized", "secret_quoted"]
    assert codes(payout_form(), {}, secret, "payouts_v1") == ["secret_quoted"]


def test_the_wrong_source_names_the_right_one():
    assert codes(payout_form(), {}, source="payouts") == ["wrong_source"]
    assert 'as source "payouts_v1" signs' in diagnose(payout_form(), {}, SECRET)[0].message
    assert codes(BODY, signed_headers(BODY), source="payouts_v1") == ["wrong_source"]
    found = diagnose(BODY, signed_headers(BODY), SECRET, "auto_collect")
    assert 'as source "payments" or "partner" signs' in found[0].message
    assert codes(base64.b64encode(payout_form().encode()), {}) == ["body_base64", "wrong_source"]


def test_the_look_of_another_source_is_a_hint_and_no_finding():
    found = diagnose(payout_form("payouts-secret"), {}, SECRET, "payouts")
    assert (found, found.verdict) == ([], "unmatched")
    assert "payouts_v1" in found.summary


def test_mistakes_under_a_body_scheme():
    assert codes(dict(parse_qsl(payout_form())), {}, source="payouts_v1") == ["body_reserialized"]
    signature = base64.b64encode(digest(b"4.50E")).decode()
    received = json.dumps({"event": "E", "amount": 4.50, "signature": signature})
    assert codes(received, {}, source="auto_collect") == ["body_reserialized"]


@pytest.mark.parametrize(
    ("body", "headers"),
    [
        (BODY, signed_headers(BODY, "production-secret")),
        (BODY.replace(b"5.00", b"6.00"), signed_headers(BODY)),
        (BODY, {**signed_headers(BODY), "x-webhook-timestamp": "1772429647250"}),
        (BODY, {**signed_headers(BODY), "x-webhook-signature": "ab" * 32}),
        (BODY, {}),
        (b"", signed_headers(BODY)),
        (b"b'\\x", signed_headers(BODY)),
        (b"{'", signed_headers(BODY)),
        (bytes(range(256)), signed_headers(BODY)),
    ],
    ids=lambda _: "",
)
def test_when_nothing_matches_nothing_is_found(body, headers):
    found = diagnose(body, headers, SECRET)
    assert (found, found.verdict, str(found)) == ([], "unmatched", found.summary)
    for words in ("Nothing matched", "Environment", "Product", "app id", "Rotation"):
        assert words in found.summary
    assert "limit" not in found.summary
    for timestamp in filter(None, [headers.get("x-webhook-timestamp")]):
        assert base64.b64encode(digest(timestamp.encode() + body)).decode() not in found.summary


def test_a_valid_signature_has_no_findings():
    found = diagnose(BODY, signed_headers(BODY), ["new", SECRET])
    assert (found, found.verdict, str(found)) == ([], "valid", "The signature is valid.")
    assert 'typed under source "payments"' in str(diagnose(BODY, by_hand(BODY), SECRET, "ppi"))
    old = signed_headers(BODY, age=2520)
    found = diagnose(BODY, old, SECRET)
    assert (found, found.verdict) == ([], "stale")
    assert "valid but stale" in str(found)
    then = datetime.now(timezone.utc) - timedelta(seconds=2520)
    assert diagnose(BODY, old, SECRET, now=then).verdict == "valid"
    found = diagnose(b"[1]", signed_headers(b"[1]"), SECRET)
    assert (found, found.verdict) == ([], "malformed")


def test_the_report_lists_each_finding():
    found = pickle.loads(pickle.dumps(diagnose(BODY + b"\n", signed_headers(BODY), SECRET)))
    assert str(found) == f"{found.summary}\n- trailing_newline: {found[0].message}"


@pytest.mark.parametrize("size", [300_000, 5_000_000])
def test_the_search_of_a_large_body_ends_and_says_so(size):
    body = b'{"amount":1.50,"note":"%s"}' % (b"x" * size)
    found = diagnose(body, signed_headers(body, "other"), SECRET)
    assert found == []
    assert "stopped at its limit" in found.summary
    assert codes(body, by_hand(body, separator=b".")) == ["dot_separator"]


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ((None, {}, SECRET), "body_not_raw"),
        (({"a": object()}, {}, SECRET), "invalid_option"),
        ((BODY, {}, ""), "invalid_secret"),
        ((BODY, {}, []), "invalid_secret"),
        ((BODY, 7, SECRET), "invalid_option"),
        ((BODY, {}, SECRET, "payout"), "invalid_option"),
    ],
)
def test_mistakes_in_the_call(arguments, code):
    with pytest.raises(ConfigurationError) as caught:
        diagnose(*arguments)
    assert caught.value.code == code
