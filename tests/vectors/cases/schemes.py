"""The schemes that sign a body's values, and what happens between schemes."""

import itertools

from ..case import header_pair
from ..model import Respelt
from ..signer import BODY_SCHEMES, Number
from .bodies import paid, unknown
from .events import find

EXAMPLES = {
    "partner_legacy": "MERCHANT_ONBOARDING_STATUS",
    "payouts_v1": "TRANSFER_FAILED",
    "auto_collect": "AMOUNT_COLLECTED",
    "global_collections": "INTERNATIONAL_PAYMENT_COLLECTED",
    "subscriptions_v1": "SUBSCRIPTION_PAYMENT_DECLINED",
    "payments_legacy": "PAYMENT_NOTIFICATION",
    "secure_id_legacy": "RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS",
}
CASES = {source: find(f"{source} {name}") for source, name in EXAMPLES.items()}
PARTNER, PAYOUT, _, _, SUBSCRIPTION, LEGACY, SECURE_ID = CASES.values()


def swap(old, new):
    def change(body):
        assert old in body
        return body.replace(old, new, 1)

    return change


def adding(case, fields):
    return case.but(data=case.data | fields)


def encodings():
    for source, example in CASES.items():
        for kind, case in [("JSON", example), ("a form", example.but(form="brackets"))]:
            name = f"{source} as {kind}"
            repeat = swap(b"{", b'{"n":"","n":"",') if kind == "JSON" else swap(b"&", b"&n=&n=&")
            yield name, case
            yield f"{name}, wrong key", case.refused("signature_mismatch", signed_with="x")
            yield f"{name}, unsigned", case.refused("missing_signature", headers=lambda *_: [])
            yield f"{name}, a name twice", case.refused("invalid_body", after_signing=repeat)
    for nesting in ["dots", "json"]:
        yield f"partner_legacy form with {nesting}", PARTNER.but(form=nesting)
        yield f"secure_id_legacy form with {nesting}", SECURE_ID.but(form=nesting)
    for prefix, nesting in itertools.product(["x-webhook-", "x-cashfree-"], ["brackets", "json"]):
        yield (
            f"a form with {nesting} under {prefix}",
            paid().but(form=nesting, headers=header_pair(prefix)),
        )
    for form in [None, "brackets"]:
        in_header = PARTNER.but(form=form, headers=header_pair("x-cashfree-"), age_ms=10**10)
        yield f"partner_legacy signed in a header, form {form}", in_header
    field_too = PARTNER.but(more_headers=[["x-cashfree-signature", "A" * 43 + "="]])
    yield "partner_legacy prefers the header", field_too.refused("signature_mismatch")
    lying = [["content-type", "application/json"]]
    yield "the first byte tells a form", PAYOUT.but(form="brackets", more_headers=lying)
    yield "a form with escapes", adding(PAYOUT, {"reason": "₹ 5 + 10% = 😀"}).but(form="brackets")
    broken = adding(PAYOUT, {"reason": Respelt("caf\udce9", "caf\ufffd")})
    yield "a form that is not UTF-8", broken.but(form="brackets")
    yield "escapes are signed decoded", PAYOUT.but(after_signing=swap(b"&", b"\\u0026"))
    yield (
        "a changed value",
        PAYOUT.refused("signature_mismatch", after_signing=swap(b"-77", b"-78")),
    )
    yield (
        "a short signature",
        PAYOUT.refused("malformed_signature", after_signing=swap(b'="}', b'"}')),
    )


def values():
    scalars = {
        "yes": True,
        "no": False,
        "nothing": None,
        "blank": "",
        "zero": Number("0"),
        "Upper": "first",
        "scaled": Number("1.50"),
    }
    for case in [PARTNER, PAYOUT, SECURE_ID]:
        yield f"{case.source} signs each kind of scalar", adding(case, scalars)
    prefixed = {f"cf_{name.lower()}": value for name, value in scalars.items()}
    yield "subscriptions_v1 signs each kind of scalar", adding(SUBSCRIPTION, prefixed)
    nested = {"steps": [{"z": "1", "a": [True, None]}, {}], "empty": []}
    for case in [PARTNER, SECURE_ID]:
        yield f"{case.source} signs nested values", adding(case, nested)
    yield "payouts_v1 has no nested value", adding(PAYOUT, nested).refused("invalid_body")
    respelt = adding(PAYOUT, scalars).but(after_signing=swap(b"1.50", b"1.5"))
    yield "a number is signed as its text", respelt.refused("signature_mismatch")
    dropped = SECURE_ID.but(arrange=lambda fields: {"event_type": fields["event_type"]})
    yield "secure_id_legacy needs data", dropped.refused("invalid_body")
    merchant = adding(SUBSCRIPTION, {"cf_merchantId": "55"})
    yield "subscriptions_v1 names its merchant", merchant.but(merchant_id="55")


def recut_payout():
    recut = {
        "referenceId": Respelt(Number("9601"), "960"),
        "transferId": Respelt("pay-77", "1pay-77"),
    }
    moves = swap(b'"pay-77"', b'"1pay-77"'), swap(b":9601", b":960")
    case = adding(PAYOUT, recut).but(after_signing=lambda body: moves[0](moves[1](body)))
    return case.but(id=PAYOUT.id.replace("pay-77", "1pay-77"))


def unsigned():
    extra = {"amount": "1", "order_amount": "1", "merchant": {"merchant_id": "forged"}}
    for case, form in itertools.product([SUBSCRIPTION, LEGACY, SECURE_ID], [None, "brackets"]):
        yield f"{case.source} drops unsigned fields, form {form}", case.but(extra=extra, form=form)
    yield (
        "payouts_v1 signs every field",
        PAYOUT.refused("signature_mismatch", after_signing=swap(b"{", b'{"utr":"1",')),
    )
    # These two pass, because the schemes allow it. docs/schemes.md says what to do about them.
    redated = SECURE_ID.but(time=Respelt("2026-01-01", "2031-01-01"))
    yield (
        "secure_id_legacy leaves the time unsigned",
        redated.but(after_signing=swap(b"2026-01", b"2031-01")),
    )
    recut = {"orderId": Respelt("tea-501", "tea-50"), "orderAmount": Respelt("249.5", "1249.50")}
    moved = swap(b'501","orderAmount":"', b'50","orderAmount":"1')
    yield (
        "payments_legacy leaves boundaries unsigned",
        adding(LEGACY, recut).but(after_signing=moved, id=LEGACY.id.replace("501", "50")),
    )
    yield "payouts_v1 leaves boundaries unsigned", recut_payout()
    respelt = Respelt(SECURE_ID.type.lower(), SECURE_ID.type)
    yield "secure_id_legacy leaves the type's spelling unsigned", SECURE_ID.but(type=respelt)
    warning = "event_type: unsigned, and contradicted by the signed status"
    failure = {"ref_id": "9802", "status": "FAILURE"}
    yield (
        "a failure renamed as a success",
        unknown(SECURE_ID.type, failure, warning, source="secure_id_legacy"),
    )


def limits():
    """An older scheme takes 1,000 fields, the signature and the type among them."""

    def filled(case, count):
        return adding(case, {f"cf_{index}": "1" for index in range(count - len(case.data) - 2)})

    for form in [None, "brackets"]:
        yield f"1,000 fields, form {form}", filled(PAYOUT, 1000).but(form=form)
        yield f"1,001 fields, form {form}", filled(PAYOUT, 1001).refused("invalid_body", form=form)
    listed = {"steps": [None] * 1000}
    for form in [None, "dots", "json"]:
        case = adding(SECURE_ID, listed).refused("invalid_body", form=form)
        yield f"a list's items are fields, form {form}", case
    yield "the header scheme has no limit on fields", paid(**listed)


def crossings():
    """One key signs them all, so only the source keeps the schemes apart."""
    for source, case in CASES.items():
        hint = f'"{source}"'
        yield (
            f"{source} sent to payments",
            case.refused("missing_signature", hint, verified_as="payments"),
        )
        yield (
            f"payments sent to {source}",
            paid().refused("missing_signature", '"payments"', verified_as=source),
        )
    form = PAYOUT.but(form="brackets", verified_as="payouts")
    yield "a Payouts V1 form sent to V2", form.refused("missing_signature", '"payouts_v1"')
    wrong_header = header_pair("x-webhook-")("A" * 43 + "=", PAYOUT.timestamp)
    yield "no fallback to a field", form.refused("signature_mismatch", more_headers=wrong_header)
    for signed, other in itertools.permutations([PAYOUT, SUBSCRIPTION, LEGACY, SECURE_ID], 2):
        is_readable = SECURE_ID not in (signed, other) or (
            signed is SECURE_ID and other is not PAYOUT
        )
        code = "signature_mismatch" if is_readable else "invalid_body"
        name = f"{signed.source} sent to {other.source}"
        yield name, signed.refused(code, f'"{signed.source}"', verified_as=other.source)
    yield (
        "secure_id_legacy sent to partner_legacy",
        SECURE_ID.refused("signature_mismatch", verified_as="partner_legacy"),
    )
    yield (
        "partner_legacy sent to partner",
        PARTNER.refused(
            "signature_mismatch",
            '"partner_legacy"',
            verified_as="partner",
            headers=header_pair("x-cashfree-"),
        ),
    )
    yield (
        "partner sent to partner_legacy",
        PARTNER.refused(
            "signature_mismatch",
            '"partner"',
            source="partner",
            verified_as="partner_legacy",
            headers=header_pair("x-cashfree-"),
        ),
    )


def cases():
    assert CASES.keys() == BODY_SCHEMES.keys()
    return [*encodings(), *values(), *unsigned(), *limits(), *crossings()]
