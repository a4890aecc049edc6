"""Payloads and short forms that several modules of cases use."""

from ..case import Case
from ..model import Respelt, Verbatim, money
from ..signer import Number

# `TIME` as an id spells it. `L` marks a time with no offset, counted as if it were UTC.
AT = "1790000000000"
LOCAL = Respelt("2026-09-21 14:13:20", "2026-09-21T14:13:20")
LOCAL_AT = "1790000000000L"

ORDER = {"order_id": "tea-501", "order_amount": money("249.5"), "order_currency": "INR"}
ATTEMPT = {"cf_payment_id": "9001", "payment_status": "SUCCESS", "payment_amount": money("249.50")}
PAID = "PAYMENT_SUCCESS_WEBHOOK"


def payment(order=None, attempt=None, **beside):
    return {"order": ORDER | (order or {}), "payment": ATTEMPT | (attempt or {}), **beside}


def paid(order=None, attempt=None, **beside):
    return event(PAID, payment(order, attempt, **beside), "9001:SUCCESS")


def pending(status="PENDING"):
    case = event(PAID, payment(attempt={"payment_status": status}), "9001:PENDING")
    return case.but(type=Respelt(PAID, "PAYMENT_PENDING"))


def event(name, data, parts, source="payments", family=None, **more):
    """`parts` is what follows the family and the type in `event.id`."""
    main_name = name.read if isinstance(name, Respelt) else name
    return Case(source, name, data, f"{family or source}:{main_name}:{parts}", **more)


def flat(source, name, data, parts, time=None, **more):
    return event(name, data, parts, source, is_flat=True, time=time, **more)


def unknown(name, data, *warnings, source="payments", **more):
    sent = Respelt(name, "UNKNOWN")
    return Case(source, sent, data, "unknown:{hash}", warnings=warnings, **more)


def refund(status="SUCCESS", **more):
    ids = {"cf_refund_id": Number("9101"), "cf_payment_id": "9001"}
    return {**ids, "refund_amount": money("100"), "refund_status": status, **more}


def settlement(status, **more):
    fields = {"settlement_id": Number("9201"), "amount_settled": money("97.9400")}
    return {"settlement": {**fields, "status": status, **more}}


def dispute(status, updated_at="2026-09-21T14:13:20Z", **more):
    fields = {"dispute_id": "9301", "reason_code": "10.4", "dispute_amount": money("249.5")}
    changed = {"dispute_status": status, "updated_at": updated_at}
    return {"dispute": {**fields, **changed, **more}, "order_details": ORDER}


def link(status="PAID", amount_paid="80", **more):
    fields = {"cf_link_id": Number("9401"), "link_notes": Verbatim(tableNo="7")}
    return {**fields, "link_status": status, "link_amount_paid": money(amount_paid, str), **more}


def incident(status="OPEN", **instruments):
    fields = {"id": "inc_7", "impact": "LOW", "type": "SCHEDULED", "end_time": None}
    return {"incident": {**fields, "status": status}, "instruments": instruments}


def subscription(status="ACTIVE", **more):
    details = {"cf_subscription_id": "9501", "subscription_status": status}
    return {"subscription_details": details, **more}


def debit(status, retries=0, **more):
    fields = {"cf_payment_id": "9502", "payment_amount": money("399"), "retry_attempts": retries}
    return {**fields, "payment_status": status, **more}


def transfer(status):
    fields = {"transfer_id": "pay-77", "cf_transfer_id": Number("9601")}
    return {**fields, "status": status, "transfer_amount": money("1200.5")}


def transfer_v1(**more):
    return {"transferId": "pay-77", "referenceId": Number("9601"), **more}


def collection(status, **more):
    fields = {"referenceId": Number("9701"), "amount": money("18.5", str), "currency": "GBP"}
    return {**fields, "status": status, "paymentTime": LOCAL, **more}


def check(status=None, **more):
    return {"reference_id": Number("9801"), **({"status": status} if status else {}), **more}
