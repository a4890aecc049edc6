"""Other spellings of a type, and which deliveries share an id."""

import hashlib

from ..model import Respelt, money
from ..signer import Number
from . import bodies as b
from .bodies import AT, PAID, event, paid, unknown
from .events import find

SPELLINGS = [
    ("payments", "PAYMENT_SUCCESS", PAID),
    ("payments", "REFUND_SUCCESS_WEBHOOK", "REFUND_STATUS_WEBHOOK"),
    ("payments", "VENDOR_SETTLEMENT_CREATED", "VENDOR_SETTLEMENT_INITIATED"),
    ("payments", "SUBSCRIPTION_STATUS_CHANGE", "SUBSCRIPTION_STATUS_CHANGED"),
    ("payments", "SUBSCRIPTION_PAYMENT_DECLINED", "SUBSCRIPTION_PAYMENT_FAILED"),
    ("payments", "payment_form_order_webhook", "PAYMENT_FORM_ORDER_WEBHOOK"),
    *[
        ("payments", f"SUBSCRIPTION_PAYMENT_{end}", f"SUBSCRIPTION_{end}")
        for end in ["CONTROLLED_NOTIFICATION_STATUS", "CONTROLLED_EXECUTION_STATUS"]
    ],
    ("global_collections", "INTERNATIONAL_AMOUNT_COLLECTED", "INTERNATIONAL_PAYMENT_COLLECTED"),
    ("secure_id", "E_SIGN_VERIFICATION_SUCCESS", "ESIGN_VERIFICATION_SUCCESS"),
    ("secure_id", "E_SIGN_VERIFICATION_FAILURE", "ESIGN_VERIFICATION_FAILURE"),
    ("secure_id", "E_SIGN_VERIFICATION_EXPIRED", "ESIGN_VERIFICATION_EXPIRED"),
]


def cases():
    for source, sent, name in SPELLINGS:
        yield f"spelling {sent}", find(f"{source} {name}").but(type=Respelt(sent, name))

    for spelling in [Number, str]:
        data = b.payment(attempt={"cf_payment_id": spelling("1460000000000000016")})
        name = f"same id: 19 digits as {spelling.__name__}"
        yield name, event(PAID, data, "1460000000000000016:SUCCESS")
    older = {"cf_payment_id": Number("9001"), "payment_amount": money("249.5000")}
    yield "same id: an older version", paid(attempt=older).but(time="2026-09-21T19:44:00+05:30")
    yield "same id: a newer version", paid({"order_note": "Gift"}, payment_offers=None)
    data = b.dispute("DISPUTE_CREATED", "2026-09-21T19:43:20.000+05:30")
    yield "same id: one instant", event("DISPUTE_CREATED", data, f"9301:DISPUTE_CREATED:{AT}")

    for second in range(2):
        data = b.dispute("DISPUTE_UNDER_REVIEW", f"2026-09-21T14:13:2{second}Z")
        parts = f"9301:DISPUTE_UNDER_REVIEW:179000000{second}000"
        yield f"own id: dispute update {second}", event("DISPUTE_UPDATED", data, parts)
    for amount in ["20", "40"]:
        data, parts = b.link("PARTIALLY_PAID", amount), f"9401:PARTIALLY_PAID:{amount}.00"
        yield f"own id: {amount} paid on a link", event("PAYMENT_LINK_EVENT", data, parts)
    data = b.incident("RESOLVED")
    yield "own id: an incident's end", event("HEALTH_ALERT", data, f"inc_7:RESOLVED:{AT}")
    data = b.dispute("DISPUTE_UNDER_REVIEW", None)
    parts = "9301:DISPUTE_UNDER_REVIEW:#{hash}"
    yield "own id: a part is missing", event("DISPUTE_UPDATED", data, parts)

    transfer = find("payouts TRANSFER_SUCCESS")
    escaped = transfer.but(id="payouts:TRANSFER_SUCCESS:a%3Ab%40c%20%E2%82%B9")
    yield "an id escapes its separators", escaped.but(data={"transfer_id": "a:b@c ₹"})
    digest = hashlib.sha256(b":" + b"t" * 176).hexdigest()
    for length, end in [(175, ":" + "t" * 175), (176, f"#{digest}")]:
        long = transfer.but(data={"transfer_id": "t" * length}, id=f"payouts:TRANSFER_SUCCESS{end}")
        yield f"an id of {length + 25} characters", long

    data = {
        "cartId": Number("12345678901234567890"),
        "total": Number("5.10"),
        "items": [True, None],
    }
    yield "a new type", unknown("CART_ABANDONED", data)
    yield "no type", unknown(None, data)
    yield (
        "a new flat type",
        unknown(
            "AMOUNT_SETTLED",
            {"settlementId": Number("8")},
            source="auto_collect",
            is_flat=True,
            time=None,
        ),
    )
    warning = 'type: belongs to source "payouts"'
    yield "another product's type", unknown("TRANSFER_FAILED", {"transfer_id": "t"}, warning)
