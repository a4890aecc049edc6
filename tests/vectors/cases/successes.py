"""A success type whose own status says something else."""

import re

from ..model import Respelt, catalogue, declaration_of
from ..signer import parse_json, to_json
from . import bodies as b
from .bodies import PAID, event, paid, unknown
from .events import find
from .keys import changed

# Types that report a success without the word in their name.
OTHER_SUCCESSES = [
    "PAYMENT_FORM_ORDER_WEBHOOK",
    "INSTRUMENT_ACTIVE_WEBHOOK",
    "INTERNATIONAL_PAYMENT_COLLECTED",
]


def contradicted(case, status, *earlier_warnings):
    """It keeps the id of its type, and has the data of any `UNKNOWN` event."""
    path = declaration_of(case.source, case.type)["status"]
    case = changed(case, path, status)
    return case.but(
        type=Respelt(case.type, "UNKNOWN"),
        contradicts=case.type,
        data=Respelt(case.data, untyped(case)),
        warnings=(*earlier_warnings, f"data.{path}: not a success, though the type says so"),
    )


def untyped(case):
    fields = parse_json(to_json(case.fields()))
    return {k: v for k, v in fields.items() if k != "event"} if case.is_flat else fields["data"]


def every_success():
    for declared in catalogue()["events"]:
        name = declared["type"]
        if name.endswith("_SUCCESS") or name in OTHER_SUCCESSES:
            source = declared["sources"][0]
            real = find(f"{source} {name}")
            for status in ["FAILED", "PENDING"]:
                case = contradicted(real, status)
                case = case.but(id=re.sub(":(ACTIVE|COMPLETED)$", f":{status}", case.id))
                key = case.vector("")["event"]["key"]
                assert key not in (real.vector("")["event"][part] for part in ["id", "key"])
                yield f"{source} {name} that is {status}", case


def payments():
    yield "pending in another case", b.pending(Respelt("Pending", "PENDING"))
    alias = Respelt("PAYMENT_SUCCESS", "PAYMENT_PENDING")
    yield "pending under the type's other spelling", b.pending().but(type=alias)
    yield "PAYMENT_PENDING is not a type on the wire", unknown("PAYMENT_PENDING", {"a": "b"})
    for status in ["FAILED", "USER_DROPPED", "NOT_ATTEMPTED", "VOID", "CANCELLED", "UNHEARD_OF"]:
        case = contradicted(event(PAID, b.payment(), f"9001:{status}"), status)
        yield f"a payment that is {status}", case
    yield "a payment that is FLAGGED", b.pending("FLAGGED").but(id=f"payments:{PAID}:9001:FLAGGED")
    unreadable = "data.payment.payment_status: expected text"
    case = contradicted(event(PAID, b.payment(), "9001:"), False, unreadable)
    yield "a payment whose status is unreadable", case
    for status in [None, ""]:
        data = b.payment(attempt={"payment_status": status})
        yield f"a payment whose status is {status!r}", event(PAID, data, "9001:")
    offer = {"offer_redemption": {"redemption_status": "PENDING"}}
    yield "a payment with a pending offer", paid(payment_offers=[offer])
    data = b.payment(attempt={"payment_status": "PENDING"})
    yield "a pending failure stays a failure", event("PAYMENT_FAILED_WEBHOOK", data, "9001:PENDING")


def others():
    for name, status in [
        ("payments SETTLEMENT_SUCCESS", "NOT_INITIATED"),
        ("payments PAYMENT_FORM_ORDER_WEBHOOK", "ACTIVE"),
        ("payouts TRANSFER_SUCCESS", "APPROVAL_PENDING"),
        ("secure_id BANK_ACCOUNT_VERIFICATION_SUCCESS", "IN_PROCESS"),
        ("secure_id_legacy ESIGN_VERIFICATION_SUCCESS", "IN_PROGRESS"),
        ("ppi PPI_CREDIT_SUCCESS", "failed"),
    ]:
        yield f"{name} that is {status}", contradicted(find(name), status)
    mandate = "authorization_details.authorization_status"
    for name, path, status in [
        ("payments SETTLEMENT_SUCCESS", "settlement.status", None),
        ("payments SETTLEMENT_SUCCESS", "settlement.status", "SETTLED"),
        ("payments SUBSCRIPTION_PAYMENT_SUCCESS", mandate, "FAILED"),
        ("secure_id BANK_ACCOUNT_VERIFICATION_SUCCESS", "account_status", "INVALID"),
        ("secure_id RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS", "reversal_status", "FAILED"),
        ("secure_id ESIGN_VERIFICATION_SUCCESS", "signers", [{"status": "EXPIRED"}]),
        ("ppi PPI_CREDIT_SUCCESS", "sub_wallet.status", "EXPIRED"),
    ]:
        yield f"{name} stays, with {path} {status}", changed(find(name), path, status)


def cases():
    return [*every_success(), *payments(), *others()]
