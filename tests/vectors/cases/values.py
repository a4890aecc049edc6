"""Each kind of value in each spelling that Cashfree uses, and text that is hard to carry."""

from ..model import Respelt, Verbatim, null
from ..signer import Number
from .bodies import PAID, paid, unknown

AMOUNTS = {
    "2": "2.00",
    "1.8": "1.80",
    "0.0000": "0.00",
    "-347641.2200": "-347641.22",
    "0.125": "0.125",
    "1.5e3": "1500.00",
    "25E-2": "0.25",
    "90071992547409931.07": "90071992547409931.07",
}
TIMES = {
    "2026-02-03T04:05:06+05:30": "2026-02-03T04:05:06+05:30",
    "2026-02-03T04:05:06.123456789+05:30": "2026-02-03T04:05:06.123456789+05:30",
    "2026-02-03T04:05:06.070Z": "2026-02-03T04:05:06.070Z",
    "2026-02-03T04:05:06-08:00": "2026-02-03T04:05:06-08:00",
    "2026-02-03T04:05:06+0530": "2026-02-03T04:05:06+05:30",
    "2026-02-03T04: 05: 06+05: 30": "2026-02-03T04:05:06+05:30",
    "2026-02-03T04:05:06": "2026-02-03T04:05:06",
    "2026-02-03 04:05:06": "2026-02-03T04:05:06",
    "2026-02-03T04:05": "2026-02-03T04:05:00",
    "2028-02-29": "2028-02-29",
}
UNREADABLE = [
    ("bank_reference", "an id", [True, [], Number("1.5"), Number("1e21")]),
    ("payment_time", "a time", ["2026-02-30", "2026-02-03T24:00:00", "soon", Number("1790000000")]),
    ("payment_message", "text", [{}, False]),
    ("payment_method", "an object", ["upi", [], Number("1")]),
]
TEXTS = {
    "Devanagari": "₹ राम",
    "beyond the BMP": "😀𝒜 and after",
    "control characters": '\0\x01\x1b\x7f\n"\\\u2028',
    "a leading byte-order mark": "\ufeffname",
    "invalid UTF-8": Respelt("Jos\udce9 \udcff", "Jos\ufffd \ufffd"),
    "a cut character": Respelt("\udce2\udc82", "\ufffd"),
    **{f"{length} characters": "x" * length for length in [118, 119, 120, 4096]},
    "long and wide": "😀é" * 300,
}


def scalars():
    for sent, read in AMOUNTS.items():
        for spelling in [Number, str]:
            amount = Respelt(spelling(sent), read)
            yield f"amount {sent} as {spelling.__name__}", paid({"order_amount": amount})
    for sent, read in TIMES.items():
        time = Respelt(sent, read)
        yield f"time {sent}", paid(attempt={"payment_time": time}).but(time=time)
    for sent in [Number("123456789012345678901234567890"), "007", "UTIB-44x"]:
        yield f"id {sent}", paid(attempt={"bank_reference": sent})
    for text in ["", "null", "NA", None]:
        empty = dict.fromkeys(["auth_id", "payment_time", "payment_surcharge"], null(text))
        order = {"order_amount": null(text), "order_tags": null(text), "order_note": text}
        yield f"placeholder {text!r}", paid(order, empty | {"payment_message": text})
    yield "NA as the merchant's own id", paid({"order_id": "NA"})
    yield "a number as text", paid(customer_details={"customer_phone": Number("9000000000")})
    yield "a new enum value", paid(attempt={"payment_group": "Barter Scheme"})
    yield "an enum in another case", paid(attempt={"payment_status": Respelt("Success", "SUCCESS")})


def faults():
    for name, expected, values in UNREADABLE:
        warnings = (f"data.payment.{name}: expected {expected}",)
        for value in values:
            yield f"{name} is {value!r}", paid(attempt={name: null(value)}).but(warnings=warnings)
    warnings = ("data.order.order_amount: expected an amount",)
    for value in ["1,000", "NaN", True, Number("1e999999999")]:
        yield f"an amount of {value}", paid({"order_amount": null(value)}).but(warnings=warnings)
    offers = Respelt([Number("1"), {"offer_id": "o"}], [{"offer_id": "o"}])
    warnings = ("data.payment_offers[0]: expected an object",)
    yield "an unreadable item", paid(payment_offers=offers).but(warnings=warnings)
    warnings = ("event_time: expected a time",)
    yield "an unreadable event_time", paid().but(time=null("today"), warnings=warnings)
    warnings = ("merchant: expected an object",)
    yield "an unreadable merchant", paid().but(extra={"merchant": 7}, warnings=warnings)
    order = {"order_id": "tea-501", "order_amount": Number("249.500")}
    for value, problem in [(None, "required, but missing"), ("lots", "expected an amount")]:
        attempt = {"cf_payment_id": Number("1460000000000000016"), "payment_amount": value}
        data, warning = (
            {"order": order, "payment": attempt},
            f"data.payment.payment_amount: {problem}",
        )
        yield f"a required amount of {value}", unknown(PAID, data, warning)


def texts():
    for name, text in TEXTS.items():
        yield f"text: {name}", paid({"order_note": text}, last="end")
    for name, sent, read in [
        ("a pair", "\\ud83d\\ude00\\/", "😀/"),
        ("half a pair", "\\ud83dx", "\ufffdx"),
    ]:
        case = paid({"order_note": Respelt("@", read)})
        yield (
            f"escaped {name}",
            case.but(before_signing=lambda body, s=sent: body.replace(b"@", s.encode())),
        )
    hostile = Verbatim.fromkeys(["__proto__", "constructor", "toJSON", "__class__", "", "7"], "x")
    tags = Verbatim(hostile, giftWrap="yes", Empty=None, count=Number("2"))
    yield "a merchant's keys", paid({"order_tags": tags})
    inner = {"__proto__": {"polluted": True}}
    yield "__proto__ as a new field", paid(inner, **inner)
    yield "__proto__ in an unknown event", unknown("NEW", inner)
    yield "new fields", paid(loyaltyPoints={"pointsEarned": Number("1.50"), "tiers": [None, True]})


def nested(depth):
    return [nested(depth - 1)] if depth > 1 else []


def documents():
    # The envelope and `data` are two levels.
    yield "64 levels", paid(deep=nested(62))
    yield "65 levels", paid(deep=nested(63)).refused("invalid_body")
    old = {"source": "secure_id_legacy"}
    yield "64 levels before the signature", unknown("NEW", {"deep": nested(62)}, **old)
    yield (
        "65 levels before the signature",
        unknown("NEW", {"deep": nested(63)}, **old).refused("invalid_body"),
    )
    yield "a byte-order mark", paid().but(before_signing=lambda body: b"\xef\xbb\xbf" + body)
    yield (
        "whitespace",
        paid().but(before_signing=lambda body: b"\r\n " + body.replace(b",", b",\r\n\t")),
    )
    for body in [
        b"",
        b"[]",
        b"null",
        b'"a"',
        b"{",
        b"{}x",
        b'{"a":1,}',
        b'{"a":01}',
        b'{"a":NaN}',
        b"\x1f\x8b",
    ]:
        yield (
            f"the body {body!r}",
            paid().refused("invalid_body", before_signing=lambda _, sent=body: sent),
        )


def cases():
    return [*scalars(), *faults(), *texts(), *documents()]
