"""Payment methods, incident instruments, and layouts that differ between API versions."""

from ..model import Respelt, Verbatim, money, null
from ..signer import Number
from . import bodies as b
from .bodies import AT, LOCAL, event, paid
from .events import find

EMI = {"emi_amount": money("1040"), "emi_tenure": 6, "emi_interest": money("14.00")}
CARD = {"channel": None, "card_number": "XXXXXXXXXXXX0002", "card_network": "rupay"}
CREDIT = {"provider": "lender", "phone": "9000000003"}
BANK = {"transfer_type": "NEFT", "bank": "Hill Bank"}
METHODS = {
    "none": {},
    "card": {"card": CARD | {"card_sub_type": "P", "par": "V001"}},
    "card with the vault's keys": {
        "card": {Respelt("sub_type", "card_sub_type"): "C", Respelt("card_par", "par"): "V001"}
    },
    "card with EMI": {"card": CARD | {"emi_details": EMI}},
    "emi": {"emi": CARD | {"emi_details": EMI}},
    "netbanking": {
        "netbanking": {"netbanking_bank_code": Number("3044"), "netbanking_ifsc": "HILL0000001"}
    },
    "upi": {
        "upi": {"channel": "qrcode", "upi_id": "tea@hill", "upi_instrument": "UPI_CREDIT_CARD"}
    },
    "app": {"app": {"channel": "Purse", "upi_id": None, "provider": None}},
    "cardless_emi": {"cardless_emi": CREDIT | {"emi_details": EMI}},
    "pay_later": {"pay_later": CREDIT},
    "paylater": {Respelt("paylater", "pay_later"): CREDIT},
    "vba_transfer": {
        "vba_transfer": {
            "utr": Number("440002"),
            "credit_ref_no": null("NA"),
            "vaccount_id": "rent",
        }
    },
    "bank_transfer": {"bank_transfer": BANK},
    "banktransfer": {Respelt("banktransfer", "bank_transfer"): BANK},
    "a new one": {"voucher": {"serial": Number("12")}},
}
MANDATES = {
    "text": "upi",
    "null": None,
    "upi": METHODS["upi"],
    "card": METHODS["card"],
    "enach": {"enach": {"auth_mode": "net_banking", "account_number": "000123"}},
    "pnach": {"pnach": {"mandate_start_date": LOCAL}},
}
INSTRUMENTS = {
    "net_banking": {"net_banking": {"issuers": ["All Banks"]}},
    "wallet": {"wallet": {"issuers": ["Purse", "Pouch"]}},
    "wallet as text": {"wallet": {"issuers": Respelt("Purse", ["Purse"])}},
    "card": {"card": {"type": "DEBIT_CARD", "scheme": "RUPAY", "issuers": ["Axis Bank"]}},
    "several": {"upi": {"issuers": []}, "card": {"type": "ALL", "scheme": "ALL"}},
}
TERMINAL = {"cf_terminal_id": Number("31")}


def changed(name, fields):
    case = find(name)
    return case.but(data=case.data | fields)


def variants():
    for name, method in METHODS.items():
        yield f"method: {name}", paid(attempt={"payment_method": method})
    for name, method in MANDATES.items():
        details = {"authorization_details": {"payment_method": method}}
        yield f"mandate: {name}", changed("payments SUBSCRIPTION_AUTH_STATUS", details)
    for name, instruments in INSTRUMENTS.items():
        yield f"incident: {name}", changed("payments HEALTH_ALERT", {"instruments": instruments})
    offer = {"offer_type": "CASHBACK", "offer_redemption": {"cashback_amount": money("5")}}
    surcharge = {
        "payment_surcharge": {"payment_surcharge_service_tax": money("0.9")},
        "international_payment": {"international": True},
    }
    yield "offers and a surcharge", paid(attempt=surcharge, payment_offers=[offer])


def envelopes():
    yield (
        "a version as a number",
        find("payments PAYMENT_LINK_EVENT").but(extra={"version": 1}, body_version="1"),
    )
    yield (
        "a version as text",
        find("payments PAYMENT_LINK_EVENT").but(extra={"version": "1"}, body_version="1"),
    )
    yield "the type last", paid().but(arrange=lambda fields: dict(reversed(fields.items())))
    yield (
        "an envelope inside data",
        find("payments VENDOR_SETTLEMENT_INITIATED").but(
            arrange=lambda fields: {"data": {**fields.pop("data"), **fields}}
        ),
    )
    yield (
        "data inside data",
        find("payments INSTRUMENT_ACTIVE_WEBHOOK").but(arrange=lambda fields: {"data": fields}),
    )
    yield (
        "Secure ID with both signatures",
        find("secure_id ESIGN_VERIFICATION_FAILURE").but(
            extra={"signature": "0" * 32, "version": "v1"}, time=LOCAL, body_version="v1"
        ),
    )
    yield (
        "onboarding under event",
        find("partner MERCHANT_ONBOARDING_STATUS").but(
            arrange=lambda fields: {"event": fields.pop("type"), **fields}
        ),
    )

    for key in ["type", "event"]:
        for name in ["LOW_BALANCE_ALERT", "CREDIT_CONFIRMATION"]:
            older = find(f"payouts_v1 {name}")
            case = older.but(source="payouts", id=older.id.replace("_v1", ""))
            yield (
                f"V1's {name} under {key}, signed in the headers",
                case.but(arrange=lambda fields, key=key: {key: fields.pop("type"), **fields}),
            )
    yield (
        "an incident's version",
        find("payments HEALTH_ALERT").but(extra={"version": 1}, body_version="1"),
    )

    sent = {
        "incident_id": "inc_7",
        "incident_impact": "Low",
        "is_resolved": True,
        "issuers": [],
        "bank_name": "Axis Bank",
        "payment_mode": "CREDIT_CARD",
        "card_type": "Amex",
    }
    card = {"type": "CREDIT_CARD", "scheme": "AMEX", "issuers": ["Axis Bank"]}
    read = {
        "incident": {"id": "inc_7", "impact": "LOW", "status": "RESOLVED"},
        "instruments": {"card": card},
    }
    yield (
        "a flat incident",
        event("HEALTH_ALERT", Respelt(sent, sent | read), "inc_7:RESOLVED:#{hash}", time=None),
    )


def versions():
    refund = "payments REFUND_STATUS_WEBHOOK"
    yield "terminalDetails", changed(refund, {"terminalDetails": TERMINAL})
    sent = {"refund": b.refund(terminal_details=TERMINAL)}
    yield (
        "a terminal inside a refund",
        find(refund).but(data=Respelt(sent, sent | {"terminal_details": TERMINAL})),
    )
    splits = [{"merchantVendorId": "farm", "amount": money("1"), "percentage": None}]
    yield (
        "splits and metadata",
        changed(refund, {"refund": b.refund(refund_splits=splits, metadata=Verbatim(cartId="c"))}),
    )
    sent = {"cf_ica_settlement_id": Number("9202"), "status": "NOT_INITIATED"}
    yield (
        "cf_ica_settlement_id",
        find("payments ICA_SETTLEMENT_UPDATE").but(
            data=Respelt(sent, sent | {"settlement_id": "9202"})
        ),
    )
    yield (
        "an expired link",
        event("PAYMENT_LINK_EVENT", b.link("EXPIRED", "0", order=None), "9401:EXPIRED:0.00"),
    )
    yield (
        "a dispute id as a number",
        changed(
            "payments DISPUTE_CREATED", b.dispute("RETRIEVAL_CREATED", dispute_id=Number("9301"))
        ),
    )
    yield (
        "a new settlement field",
        changed(
            "payments VENDOR_SETTLEMENT_SUCCESS",
            b.settlement("SUCCESS", settled_on=null("null"), vendor_pg_service_tax=Number("0.10")),
        ),
    )
    camel = {
        "authorizationAmount": money("1"),
        "authorizationAmountRefund": False,
        "approveByTime": null(""),
    }
    data = b.subscription(Respelt("ON HOLD", "ON_HOLD"), authorization_details=camel)
    yield "a 2023 subscription", event("SUBSCRIPTION_STATUS_CHANGED", data, f"9501:ON_HOLD:{AT}")
    failure = {
        "failureDetails": {"failureReason": "No funds"},
        "cf_order_id": null(""),
        "payment_type": "DEBIT_CARD",
    }
    yield "a 2023 failure", changed("payments SUBSCRIPTION_PAYMENT_FAILED", failure)
    account = {"account_number": "000123", "ifsc": "HILL0000001", "vpa": "farm@hill"}
    for kind in ["INSTANT", "ON_DEMAND", "INSTANT_SETTLEMENT"]:
        data = b.settlement("SUCCESS", settlement_type=Respelt(kind.lower(), kind), **account)
        yield f"a vendor's {kind}", changed("payments VENDOR_SETTLEMENT_SUCCESS", data)
    paid_to = {"beneficiary_instrument_details": {"vpa": "farm@hill"}}
    yield "a payout by UPI", changed("payouts TRANSFER_SUCCESS", {"beneficiary_details": paid_to})
    gateway = {"gateway_name": "CASHFREE"}
    both = dict.fromkeys(["payment_gateway_details", "refund_gateway_details"], gateway)
    for name in both:
        sent = b.refund(failure_details=null(""), **{name: gateway})
        yield (
            f"a subscription's refund with {name}",
            find("payments SUBSCRIPTION_REFUND_STATUS").but(data=Respelt(sent, sent | both)),
        )
    onboarding = {
        "onboarding_status": "Email Verified",
        "created_at": Respelt("2026-01-02T03:04:05+0530", "2026-01-02T03:04:05+05:30"),
    }
    yield (
        "an onboarding status in words",
        changed("partner MERCHANT_ONBOARDING_STATUS", onboarding).but(
            id=f"partner:MERCHANT_ONBOARDING_STATUS:kiosk:Email%20Verified:{AT}"
        ),
    )


def cases():
    return [*variants(), *envelopes(), *versions()]
