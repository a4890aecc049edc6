"""The timestamp-and-body scheme: headers, secrets, the window and the limits."""

import base64
import json

from ..case import SECRET, SIGNED_AT_MS, header_pair
from .bodies import paid
from .events import find

PAID = paid()
WEBHOOK, CASHFREE = header_pair("x-webhook-"), header_pair("x-cashfree-")
OTHER_SIGNATURE = base64.b64encode(bytes(32)).decode()


def pairs():
    for prefix in ["x-cashfree-", "X-Webhook-", "X-CASHFREE-", "HTTP_X_WEBHOOK_"]:
        yield f"headers {prefix}", PAID.but(headers=header_pair(prefix))
    yield "BaaS headers", find("baas TRANSFER_SUCCESS").but(headers=CASHFREE)
    wrong = OTHER_SIGNATURE, PAID.timestamp
    yield "x-webhook wins", PAID.but(more_headers=CASHFREE(*wrong))
    both = PAID.but(headers=CASHFREE, more_headers=WEBHOOK(*wrong))
    yield "no fallback to the other pair", both.refused("signature_mismatch")
    yield "half a pair is passed over", both.but(more_headers=WEBHOOK(*wrong)[:1])
    mixed = PAID.but(headers=lambda *sent: [WEBHOOK(*sent)[0], CASHFREE(*sent)[1]])
    yield "one value from each pair", mixed.refused("missing_timestamp", "x-webhook-timestamp")
    yield "no signature", PAID.refused("missing_signature", headers=lambda *s: WEBHOOK(*s)[1:])
    yield "no timestamp", PAID.refused("missing_timestamp", headers=lambda *s: WEBHOOK(*s)[:1])
    yield "repeats that agree", PAID.but(headers=lambda *sent: WEBHOOK(*sent) * 2)
    yield "joined repeats", PAID.but(headers=lambda s, t: WEBHOOK(f"{s}, {s}", f"{t},{t}"))
    for name, value in WEBHOOK(OTHER_SIGNATURE, "1790000000001"):
        yield f"two {name}s", PAID.refused("conflicting_headers", more_headers=[[name, value]])
    browser = PAID.but(headers=lambda *_: [], after_signing=lambda _: b"")
    yield "a GET from a browser", browser.refused("missing_signature", "return_url")

    unsigned = {"x-webhook-attempt": "4", "x-webhook-version": "2025-01-01"}
    for name in ["x-idempotency-key", "x-idempotency-header"]:
        headers = [list(pair) for pair in (unsigned | {name: "k+/="}).items()]
        delivery = {"attempt": 4, "version": "2025-01-01", "idempotency_key": "k+/="}
        yield f"unsigned headers with {name}", PAID.but(more_headers=headers, delivery=delivery)
    junk = [["x-webhook-attempt", "soon"], ["x-webhook-version", "a\x1b[0m"], ["x-other", "\0"]]
    yield "unreadable unsigned headers", PAID.but(more_headers=junk)


def signatures():
    respellings = {
        "unpadded": lambda signed: signed[:-1],
        "quoted": lambda signed: f'"{signed}"',
        "prefixed": lambda signed: f"sha256={signed}",
        "too short": lambda signed: signed[4:],
        "with a NUL": lambda signed: f"{signed}\0",
        "with spare bits set": lambda signed: f"{signed[:42]}{chr(ord(signed[42]) + 1)}=",
    }
    for name, respell in respellings.items():
        case = PAID.but(headers=lambda signed, time, to=respell: WEBHOOK(to(signed), time))
        yield f"a signature {name}", case.refused("malformed_signature")
    in_hex = PAID.but(headers=lambda signed, time: WEBHOOK(base64.b64decode(signed).hex(), time))
    yield "a signature in hex", in_hex.refused("malformed_signature", "hex")
    changes = {
        "a changed amount": lambda body: body.replace(b"249.50", b"949.50"),
        "a re-serialised body": lambda body: body.replace(b"249.50", b"249.5"),
        "an added newline": lambda body: body + b"\n",
        "the repr of bytes": lambda body: str(body).encode(),
        "a forged body that is not JSON": lambda _: b"[",
    }
    for name, change in changes.items():
        yield name, PAID.refused("signature_mismatch", "bytes", after_signing=change)
    yield (
        "a consumed body",
        PAID.refused("signature_mismatch", "empty", after_signing=lambda _: b""),
    )
    dotted = PAID.but(timestamp=f"{SIGNED_AT_MS}.", headers=lambda s, t: WEBHOOK(s, t[:-1]))
    yield "a dot after the timestamp", dotted.refused("signature_mismatch")
    later = PAID.but(headers=lambda signed, _: WEBHOOK(signed, "1790000000001"))
    yield "a changed timestamp", later.refused("signature_mismatch")


def secrets():
    yield "the wrong key", PAID.refused("signature_mismatch", "sandbox", "app id", signed_with="x")
    yield "a secret with a newline", PAID.but(secrets=(f" {SECRET}\r\n",))
    for name, secret in [("not ASCII", "कुंजी-🔑"), ("longer than a block", "k" * 65)]:
        yield f"a secret {name}", PAID.but(secrets=(secret,), signed_with=secret)
    for case in [PAID, find("payouts_v1 TRANSFER_FAILED")]:
        rotated = case.but(secrets=("new", "newer", SECRET), delivery={"secret_index": 2})
        yield f"rotation in {case.source}", rotated
        yield (
            f"a retired key in {case.source}",
            rotated.refused("signature_mismatch", signed_with="x"),
        )
    for unset in [(), ("",), (" \n",), ("undefined",), ("null",), ("None",), (SECRET, "")]:
        yield f"the secrets {list(unset)}", PAID.refused("invalid_secret", secrets=unset)
    yield "an unknown source", PAID.refused("invalid_option", "payouts", verified_as="payout")
    yield "a limit of zero", PAID.refused("invalid_option", options={"max_body_bytes": 0})


def timestamps():
    for text in ["1790000000", "2026-09-21T14:13:20Z", "2026-09-21T19:43:20.000+05:30"]:
        yield f"timestamp {text}", PAID.but(timestamp=text)
    yield "a ping in seconds", find("payments WEBHOOK").but(timestamp="1790000000")
    wrong_sizes = ["179000000", "17900000000", "179000000000", "17900000000000"]
    for text in [*wrong_sizes, "+790000000", "1790000000.0", "2026-09-21T14:13:20", "१७९०००००००"]:
        yield f"timestamp {text}", PAID.refused("malformed_timestamp", timestamp=text)
    moved = PAID.but(headers=lambda s, t: WEBHOOK(s, t[:10]), after_signing=lambda b: b"000" + b)
    yield "digits moved into the body", moved.refused("invalid_body")
    moved = PAID.but(headers=lambda s, t: WEBHOOK(s, t + "{"), after_signing=lambda b: b[1:])
    yield "a brace moved into the timestamp", moved.refused("malformed_timestamp")

    for options, limit in [({}, 300_000), ({"tolerance": 0}, 0), ({"tolerance": 1.5}, 1500)]:
        for sign, code in [(1, "timestamp_too_old"), (-1, "timestamp_in_future")]:
            case = PAID.but(options=options, age_ms=sign * limit)
            yield f"the last instant before {code} at {limit} ms", case
            yield f"{code} at {limit} ms", case.refused(code, "now", age_ms=sign * (limit + 1))
    for age_ms in [10**11, -(10**11)]:
        yield f"no window, {age_ms} ms", PAID.but(options={"tolerance": None}, age_ms=age_ms)
    retry = PAID.but(age_ms=42 * 60_000, more_headers=[["x-webhook-attempt", "4"]])
    yield "a late retry", retry.refused("timestamp_too_old", "retry", "Receiver", "queue")
    for text, form, age_ms, age in [
        ("1790000000000", "13 digits of epoch milliseconds", 42 * 60_000, "42 minutes ago"),
        ("1790000000", "10 digits of epoch seconds", 3 * 86_400_000, "3 days ago"),
        ("2026-09-21T14:13:20Z", "ISO 8601", -19_800_000, "5 hours ahead"),
    ]:
        code = "timestamp_too_old" if age_ms > 0 else "timestamp_in_future"
        yield f"{form}, {age}", PAID.refused(code, form, age, timestamp=text, age_ms=age_ms)
    yield "the signature before the window", retry.refused("signature_mismatch", signed_with="x")
    yield (
        "the window before parsing",
        retry.refused("timestamp_too_old", before_signing=lambda _: b"["),
    )
    yield "no window for an unsigned time", find("payouts_v1 TRANSFER_SUCCESS").but(age_ms=10**11)


def sizes():
    for options, limit in [({}, 1_048_576), ({"max_body_bytes": 400}, 400)]:
        case = PAID.but(options=options, padded_to=limit)
        yield f"a body of {limit} bytes", case
        yield f"a body over {limit} bytes", case.refused("body_too_large", padded_to=limit + 1)
    small = {"max_body_bytes": 10}
    yield (
        "size before headers",
        PAID.refused("body_too_large", options=small, headers=lambda *_: []),
    )
    yield (
        "a large form",
        find("payouts_v1 TRANSFER_FAILED").refused("body_too_large", options=small),
    )


def wrappings():
    """A body that other code printed or packed after Cashfree signed it."""
    form = find("payouts_v1 TRANSFER_FAILED").but(form="brackets")
    for name, seen, wrap in [
        ("str() of bytes", "b'...'", lambda body: str(body).encode()),
        ("str() of a bytearray", "b'...'", lambda body: str(bytearray(body)).encode()),
        ("Base64", "Base64", base64.b64encode),
        ("Base64 in lines", "Base64", base64.encodebytes),
        ("String() of an object", "[object", lambda _: b"[object Object]"),
        ("UTF-16", "UTF-16", lambda body: b"\xff\xfe" + body.decode().encode("utf-16-le")),
    ]:
        yield f"a body as {name}", PAID.refused("signature_mismatch", seen, after_signing=wrap)
        is_form = wrap(form.request()[0])[:1].isalpha() and b"=" in wrap(form.request()[0])
        code = "invalid_body" if not is_form else "malformed_signature"
        code = "missing_signature" if is_form and seen == "Base64" else code
        yield f"a form as {name}", form.refused(code, seen, after_signing=wrap)
    for name, seen, wrap in [
        ("a dict", "Python dict", lambda body: str(json.loads(body)).encode()),
        ("byte values", "Uint8Array", lambda body: ",".join(map(str, body)).encode()),
        ("a JSON string", "JSON string", lambda body: json.dumps(body.decode()).encode()),
        ("a Buffer's JSON", "Buffer", lambda _: b'{"type":"Buffer","data":[123,125]}'),
        ("gzip", "gzip", lambda body: b"\x1f\x8b\x08" + body),
    ]:
        yield f"a body as {name}", PAID.refused("signature_mismatch", seen, after_signing=wrap)
    unsigned = PAID.but(headers=lambda *_: [], after_signing=base64.b64encode)
    yield "missing headers come before a wrapping", unsigned.refused("missing_signature", "header")


def cases():
    return [*pairs(), *signatures(), *secrets(), *timestamps(), *sizes(), *wrappings()]
