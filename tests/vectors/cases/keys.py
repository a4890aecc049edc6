"""Which deliveries share a key. Each group is checked here, and then pinned by its vectors."""

from ..model import Respelt, money
from ..signer import Number
from . import bodies as b
from .bodies import LOCAL, event, paid, unknown
from .events import find

NEXT_DAY = "2026-09-22T19:43:20+05:30"


def changed(case, path, value):
    def within(data, names):
        name, *rest = names
        return data | {name: within(data.get(name, {}), rest) if rest else value}

    if not isinstance(case.data, Respelt):
        return case.but(data=within(case.data, path.split(".")))
    sides = [within(side, path.split(".")) for side in (case.data.sent, case.data.read)]
    return case.but(data=Respelt(*sides))


def each(name, path, *values):
    return [changed(find(name), path, value) for value in values]


def a_day_apart(case):
    return [case, case.but(time=NEXT_DAY)]


def respaced(case):
    return case.but(before_signing=lambda body: body.replace(b'":', b'" :\n  ') + b"\n")


def for_merchants(name):
    case = find(f"partner {name}")
    return [
        changed(case, "merchant.merchant_id", one).but(merchant_id=one) for one in ["CF_a", "CF_b"]
    ]


def naming_a_merchant(case):
    extra = {"merchant": {"merchant_id": "CF_a"}}
    return case.but(extra=extra, merchant_id="CF_a", id=f"{case.id}@CF_a")


def two_events():
    """Each group has one id."""
    for name in [
        "payments SETTLEMENT_FAILED",
        "payments VENDOR_SETTLEMENT_REVERSED",
        "payments DISPUTE_UPDATED",
        "payments SUBSCRIPTION_CARD_EXPIRY_REMINDER",
        "payments SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS",
        "payouts TRANSFER_FAILED",
        "ppi PPI_TRANSFER_REJECTED",
        "secure_id DIGILOCKER_VERIFICATION_FAILURE",
    ]:
        yield f"{name}, a day apart", a_day_apart(find(name))
    for name, path, *values in [
        ("payments SETTLEMENT_SUCCESS", "settlement.utr", "N1", "N2", None),
        ("payments VENDOR_SETTLEMENT_SUCCESS", "settlement.utr", "N1", "N2"),
        ("payments ICA_SETTLEMENT_UPDATE", "settlement_amount_inr", money("5"), money("6")),
        ("payments SUBSCRIPTION_PAYMENT_FAILED", "cf_txn_id", "11", "12"),
        ("payments HEALTH_ALERT", "instruments.upi.issuers", ["Axis Bank"], ["All Banks"]),
        ("payments PAYMENT_LINK_EVENT", "order.transaction_id", "1", "2"),
        ("payouts TRANSFER_SUCCESS", "cf_transfer_id", "1", "2"),
        ("payouts TRANSFER_FAILED", "cf_transfer_id", "1", "2"),
        ("payouts_v1 TRANSFER_SUCCESS", "referenceId", "1", "2"),
        ("payouts_v1 TRANSFER_FAILED", "reason", "Closed", "Frozen"),
        ("payouts_v1 CASHGRAM_REDEEMED", "utr", "N1", "N2"),
        ("ppi PPI_TRANSFER_SUCCESS", "cf_transfer_id", "1", "2"),
        ("baas TRANSFER_SUCCESS", "transfer.bank_reference_number", "1", "2"),
        ("subscriptions_v1 SUBSCRIPTION_AUTH_STATUS", "cf_authStatus", "SUCCESS", "FAILED"),
    ]:
        yield f"{name}, another {path}", each(name, path, *values)
    failed = event("SUBSCRIPTION_AUTH_STATUS", b.debit("FAILED"), "9502:FAILED")
    yield "a mandate fails twice", a_day_apart(failed)
    for name in ["INTERNATIONAL_PAYMENT_COLLECTED", "INTERNATIONAL_PAYMENT_BLOCKED"]:
        yield f"{name} for two merchants", for_merchants(name)
    long = changed(find("payouts TRANSFER_FAILED"), "transfer_id", "t" * 176)
    yield "an id of full length", a_day_apart(long.but(id="payouts:TRANSFER_FAILED:" + "t" * 176))


def one_event():
    for name in [
        "payments PAYMENT_SUCCESS_WEBHOOK",
        "payments PAYMENT_FAILED_WEBHOOK",
        "payments SETTLEMENT_SUCCESS",
        "payments SUBSCRIPTION_PAYMENT_SUCCESS",
        "payments SUBSCRIPTION_AUTH_STATUS",
        "payments PAYMENT_LINK_EVENT",
        "payouts TRANSFER_SUCCESS",
    ]:
        yield f"{name}, sent again later", a_day_apart(find(name))
    for name, path, *values in [
        ("payments REFUND_STATUS_WEBHOOK", "refund.refund_arn", None, "2059"),
        ("payments SETTLEMENT_SUCCESS", "settlement.utr", Number("44"), "44"),
        ("payments SETTLEMENT_FAILED", "settlement.amount_settled", money("5"), money("5.000")),
        ("payments SETTLEMENT_FAILED", "settlement.payment_from", "2026-09-21", LOCAL),
        ("payments SETTLEMENT_FAILED", "settlement.charges_currency", None, "INR"),
        ("payouts TRANSFER_SUCCESS", "status_code", "SENT_TO_BENEFICIARY", "COMPLETED"),
        ("payouts TRANSFER_SUCCESS", "transfer_utr", None, "N1"),
    ]:
        yield f"{name}, whatever its {path}", each(name, path, *values)
    older = {"cf_payment_id": Number("9001"), "payment_amount": money("249.5000")}
    yield "a payment in two versions", [paid(attempt=older), paid({"order_note": "Gift"})]
    failure = find("payments SUBSCRIPTION_PAYMENT_FAILED")
    reasons = [("failureDetails.failureReason", "No"), ("failure_details.failure_reason", "No")]
    yield "a failure in two versions", [changed(failure, *reason) for reason in reasons]
    yield "one instant", [failure, failure.but(time="2026-09-21T14:13:20.000Z")]
    payout = find("payouts_v1 TRANSFER_FAILED")
    yield "JSON and a form", [payout, payout.but(form="brackets")]

    # These have the hash of their bytes in their id.
    totals = [Number("5.1"), Number("5.100"), Number("51e-1")]
    carts = [unknown("CART_ABANDONED", {"total": total, "note": 'a "b"'}) for total in totals]
    escaped = carts[0].but(before_signing=lambda body: body.replace(b"note", b"\\u006eote"))
    yield "a new type, respelt", [*carts, escaped, respaced(carts[0])]
    undated = event("DISPUTE_UPDATED", b.dispute("DISPUTE_CREATED", None), "")
    undated = undated.but(id=undated.id + "9301:DISPUTE_CREATED:#{hash}")
    respelt = changed(undated, "dispute.dispute_amount", money("249.500"))
    yield "a part is missing", [undated, respelt, respaced(undated)]


def one_event_with_two_keys():
    """Each group has the mark of the event that the API gives for it."""
    unsaid = event(b.PAID, b.payment(attempt={"payment_status": None}), "9001:")
    yield "a payment with and without its status", [paid(), unsaid, naming_a_merchant(unsaid)]
    counts = [(0, "9502:0"), (None, "9502:")]
    charges = [event("SUBSCRIPTION_PAYMENT_SUCCESS", b.debit("SUCCESS", n), id) for n, id in counts]
    yield "a charge with and without its retries", charges
    for name in [b.PAID, "REFUND_STATUS_WEBHOOK", "AUTO_REFUND_STATUS_WEBHOOK"]:
        case = find(f"payments {name}")
        yield f"{name} with and without a merchant", [case, naming_a_merchant(case)]


def members(group, name):
    return {case.vector("")["event"][name] for case in group}


def cases():
    for name, group in two_events():
        assert (len(members(group, "id")), len(members(group, "key"))) == (1, len(group)), name
        # Else one's mark would pass for an earlier release's mark of the other.
        assert members(group, "id").isdisjoint(members(group, "key")), name
        yield from ((f"own key: {name}, {index}", case) for index, case in enumerate(group))
    for name, group in one_event():
        assert len(members(group, "key")) == 1, name
        yield from ((f"same key: {name}, {index}", case) for index, case in enumerate(group))
    for name, group in one_event_with_two_keys():
        assert len(members(group, "key")) == len(group), name
        yield from ((f"one run: {name}, {index}", case) for index, case in enumerate(group))
