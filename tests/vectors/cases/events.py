"""One entry for each typed event: its type, its data, and the end of its id.

To add an event, add its entry to its product's list and run `make vectors`.
"""

from ..model import Respelt, Verbatim, money
from ..signer import HEADER_SOURCES, Number
from . import bodies as b
from .bodies import AT, LOCAL, LOCAL_AT, event, flat

# fmt: off
GATEWAY = [
    ("PAYMENT_SUCCESS_WEBHOOK", b.payment(), "9001:SUCCESS"),
    ("PAYMENT_FAILED_WEBHOOK", b.payment(attempt={"payment_status": "FAILED"}, error_details={"error_code": "DECLINED", "error_source": "bank"}), "9001:FAILED"),
    ("PAYMENT_USER_DROPPED_WEBHOOK", b.payment(attempt={"payment_status": "USER_DROPPED"}), "9001:USER_DROPPED"),
    ("PAYMENT_CHARGES_WEBHOOK", b.payment(charges_details={"service_charge": money("4.9")}), "9001:SUCCESS"),
    ("REFUND_STATUS_WEBHOOK", {"refund": b.refund(refund_id="back-1")}, "9101:SUCCESS"),
    ("AUTO_REFUND_STATUS_WEBHOOK", {"auto_refund": b.refund("INITIATED", event="AUTO-REFUND")}, "9101:INITIATED"),
    ("SETTLEMENT_INITIATED", b.settlement("INITIATED"), "9201"),
    ("SETTLEMENT_SUCCESS", b.settlement("SUCCESS", utr=Number("440001")), "9201"),
    ("SETTLEMENT_FAILED", b.settlement("FAILED", reason="Account frozen"), "9201"),
    ("SETTLEMENT_REVERSED", b.settlement("REVERSED"), "9201"),
    ("DISPUTE_CREATED", b.dispute("RETRIEVAL_CREATED"), f"9301:RETRIEVAL_CREATED:{AT}"),
    ("DISPUTE_UPDATED", b.dispute("RETRIEVAL_UNDER_REVIEW", dispute_update="STATUS_UPDATE"), f"9301:RETRIEVAL_UNDER_REVIEW:{AT}"),
    ("DISPUTE_CLOSED", b.dispute("RETRIEVAL_MERCHANT_WON"), f"9301:RETRIEVAL_MERCHANT_WON:{AT}"),
    ("PAYMENT_LINK_EVENT", b.link(order={"transaction_id": Number("9001")}), "9401:PAID:80.00"),
    ("PAYMENT_FORM_ORDER_WEBHOOK", {"order": {"order_id": "form-3", "transaction_id": Number("9001"), "amount_details": [{"value": money("40"), "quantity": 2, "selectedoption": "Large"}]}}, "form-3:9001"),
    ("INSTRUMENT_ACTIVE_WEBHOOK", {"instrument": {"instrument_id": "tok-1", "instrument_status": "ACTIVE"}}, "tok-1:ACTIVE"),
    ("INSTRUMENT_FAILED_WEBHOOK", {"instrument": {"instrument_id": "tok-1", "instrument_status": "FAILED"}}, "tok-1:FAILED"),
    ("TERMINAL_STATUS_UPDATE", {"cf_terminal_id": Number("31"), "terminal_id": Number("4"), "terminal_status": "INACTIVE", "last_updated_on": LOCAL}, f"31:INACTIVE:{LOCAL_AT}"),
    ("VENDOR_SETTLEMENT_INITIATED", b.settlement("CREATED", vendor_id=Number("12"), payment_amount=None), "9201"),
    ("VENDOR_SETTLEMENT_SUCCESS", b.settlement("SUCCESS", vendor_id="farm", settled_orders_count=3), "9201"),
    ("VENDOR_SETTLEMENT_FAILED", b.settlement("FAILED"), "9201"),
    ("VENDOR_SETTLEMENT_REVERSED", b.settlement("REVERSED"), "9201"),
    ("VENDOR_STATUS_UPDATE", {"merchant_vendor_id": "farm", "past_status": "ACTIVE", "updated_status": "BLOCKED", "document_status": Verbatim(GST="DUE_CURRENTLY")}, f"farm:ACTIVE:BLOCKED:{AT}"),
    ("HEALTH_ALERT", b.incident(upi={"issuers": ["Axis Bank"]}), f"inc_7:OPEN:{AT}"),
    ("PAYMENT_VERIFICATION_UPDATE", {"cf_payment_id": Number("9001"), "payment_verification_status": "IN_REVIEW", "required_details": [{"doc_name": "Airway bill", "doc_status": "VERIFIED"}]}, f"9001:IN_REVIEW:VERIFIED,:{AT}"),
    ("ICA_SETTLEMENT_UPDATE", Respelt({"settlement_id": Number("9202"), "status": "NOT_INITIATED"}, {"settlement_id": "9202", "cf_ica_settlement_id": "9202", "status": "NOT_INITIATED"}), "9202:NOT_INITIATED"),
    ("SUBSCRIPTION_STATUS_CHANGED", b.subscription(plan_details={"plan_intervals": 2}), f"9501:ACTIVE:{AT}"),
    ("SUBSCRIPTION_AUTH_STATUS", b.debit("SUCCESS", payment_type="AUTH"), "9502:SUCCESS"),
    ("SUBSCRIPTION_PAYMENT_NOTIFICATION_INITIATED", b.debit("INITIALIZED"), "9502:0"),
    ("SUBSCRIPTION_PAYMENT_SUCCESS", b.debit("SUCCESS", payment_type="CHARGE"), "9502:0"),
    ("SUBSCRIPTION_PAYMENT_FAILED", b.debit("FAILED", 2), "9502:2"),
    ("SUBSCRIPTION_PAYMENT_CANCELLED", b.debit("CANCELLED"), "9502:0"),
    ("SUBSCRIPTION_REFUND_STATUS", b.refund(), "9101:SUCCESS"),
    ("SUBSCRIPTION_CARD_EXPIRY_REMINDER", {"subscription_status_webhook": b.subscription(), "card_expiry_date": "2027-01-01"}, "9501:1798761600000L"),
    ("SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS", {"cf_notification_id": "9503", "notification_status": "FAILED", "notification_failure_details": {"failure_reason": "No mandate"}}, "9503:FAILED"),
    ("SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS", {"cf_execution_id": "9504", "execution_status": "SUCCESS"}, "9504:SUCCESS"),
]

PAYOUTS = [
    ("TRANSFER_ACKNOWLEDGED", b.transfer("SUCCESS"), "pay-77"),
    ("TRANSFER_SUCCESS", b.transfer("SUCCESS"), "pay-77"),
    ("TRANSFER_FAILED", b.transfer("FAILED"), "pay-77"),
    ("TRANSFER_REVERSED", b.transfer("REVERSED"), "pay-77"),
    ("TRANSFER_REJECTED", b.transfer("REJECTED"), "pay-77"),
    ("BULK_TRANSFER_REJECTED", {"batch_transfer_id": "wages-9", "status": "REJECTED"}, "wages-9"),
    ("CREDIT_CONFIRMATION", {"ledger_balance": money("9000.10"), "amount": money("500"), "utr": "N45"}, "N45"),
    ("LOW_BALANCE_ALERT", {"current_balance": money("12"), "alert_time": LOCAL}, LOCAL_AT),
]

SECURE_ID = [
    ("BANK_ACCOUNT_VERIFICATION_SUCCESS", b.check(account_status="INVALID", amount_deposited=money("1.1", str)), "9801"),
    ("BANK_ACCOUNT_VERIFICATION_REJECTED", b.check(account_status="REJECTED", name_match_score=""), "9801"),
    ("BANK_ACCOUNT_VERIFICATION_FAILED", b.check(account_status="FAILED", utr=None), "9801"),
    ("RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS", {"ref_id": Number("9802"), "status": "SUCCESS", "added_on": LOCAL}, "9802"),
    ("RPD_BANK_ACCOUNT_VERIFICATION_EXPIRED", {"ref_id": "9802", "status": "EXPIRED", "bank_account": ""}, "9802"),
    ("RPD_BANK_ACCOUNT_VERIFICATION_FAILURE", {"ref_id": "9802", "status": "FAILURE"}, "9802"),
    ("DIGILOCKER_VERIFICATION_SUCCESS", b.check("AUTHENTICATED", user_details={"dob": "02-01-1990", "eaadhaar": "Y"}, document_consent=["PAN", "AADHAAR"]), "9801"),
    ("DIGILOCKER_VERIFICATION_LINK_EXPIRED", b.check("EXPIRED"), "9801"),
    ("DIGILOCKER_VERIFICATION_CONSENT_DENIED", b.check("CONSENT_DENIED"), "9801"),
    ("DIGILOCKER_VERIFICATION_CONSENT_EXPIRED", b.check("EXPIRED"), "9801"),
    ("DIGILOCKER_VERIFICATION_FAILURE", b.check(), "9801"),
    ("ESIGN_VERIFICATION_SUCCESS", b.check("SUCCESS", signers=[{"status": "SUCCESS", "is_notified": True}]), "9801"),
    ("ESIGN_VERIFICATION_FAILURE", b.check("FAILURE"), "9801"),
    ("ESIGN_VERIFICATION_EXPIRED", b.check("EXPIRED"), "9801"),
    ("KYC_LINK_ACTION_PERFORMED", b.check(verification_details=[{"status": "SUCCESS"}, {"reference_id": Number("0"), "status": "RECEIVED"}]), "9801:SUCCESS,RECEIVED,"),
    ("KYC_LINK_SUCCESS", b.check(form_status="SUCCESS"), "9801:"),
    ("KYC_LINK_EXPIRED", b.check(form_status="EXPIRED"), "9801:"),
    *[(f"AA_CONSENT_VERIFICATION_{status}", {"consent_verification_id": "aa-5", "status": status}, f"aa-5:{AT}")
      for status in ["SUCCESS", "PAUSED", "REVOKED", "REJECTED", "EXPIRED"]],
]

VIDEO_KYC = [
    (f"VKYC_{step}", b.check(sub_status="USER_QUEUED"), f"9801:USER_QUEUED:{AT}")
    for step in [
        "USER_LINK_GENERATED", "USER_LINK_EXPIRED", "USER_AADHAAR_VERIFIED", "USER_CALL_SCHEDULED",
        "USER_PRECHECK_FAILED", "USER_CALL_QUEUED", "USER_CALL_STARTED", "USER_DROPOFF_FROM_CALL",
        "USER_CALL_COMPLETED", "AUDITOR_REVIEW_COMPLETED",
    ]
]

PPI = [
    ("PPI_CREDIT_SUCCESS", {"cf_credit_id": "9901", "amount": money("75.5"), "sub_wallet": {"cf_sub_wallet_id": Number("98765432109876543210")}}, "9901"),
    *[(f"PPI_TRANSFER_{status}", {"transfer_id": "out-2", "wallet_id": "w-1"}, "out-2")
      for status in ["SUCCESS", "FAILED", "REVERSED", "REJECTED"]],
]

BAAS = [("TRANSFER_SUCCESS", {"transfer": {"transfer_id": "pay-77"}}, "pay-77")]

ONBOARDING = [("MERCHANT_ONBOARDING_STATUS", {"merchant_id": "kiosk", "onboarding_status": "ACTIVE"}, f"kiosk:ACTIVE:{AT}")]

GLOBAL_COLLECTIONS = [
    ("INTERNATIONAL_PAYMENT_COLLECTED", b.collection("COMPLETED"), "9701:COMPLETED"),
    ("INTERNATIONAL_PAYMENT_BLOCKED", b.collection("BLOCKED", reason="Sanctions"), "9701:BLOCKED"),
    ("INTERNATIONAL_PAYMENT_AWAITING_DETAILS", b.collection("AWAITING_DETAILS"), "9701:AWAITING_DETAILS"),
    ("INR_SETTLEMENT_INITIATED", b.collection("PENDING", paymentRail="FPS"), "9701:PENDING"),
]

# The source comes first, and `event_time`, if the data has one, last.
FLAT = [
    ("payouts_v1", "TRANSFER_SUCCESS", b.transfer_v1(acknowledged=Respelt(1, True), eventTime=LOCAL, utr="N44"), "pay-77", LOCAL),
    ("payouts_v1", "TRANSFER_FAILED", b.transfer_v1(reason="No funds & no luck"), "pay-77"),
    ("payouts_v1", "TRANSFER_REVERSED", b.transfer_v1(eventTime=LOCAL), "pay-77", LOCAL),
    ("payouts_v1", "TRANSFER_ACKNOWLEDGED", b.transfer_v1(acknowledged=Respelt("0", False)), "pay-77"),
    ("payouts_v1", "TRANSFER_REJECTED", b.transfer_v1(), "pay-77"),
    ("payouts_v1", "TRANSFER_APPROVED", b.transfer_v1(), "pay-77"),
    ("payouts_v1", "CREDIT_CONFIRMATION", {"ledgerBalance": money("9000.10"), "amount": money("500", str), "utr": "N45"}, "N45"),
    ("payouts_v1", "LOW_BALANCE_ALERT", {"currentBalance": money("12"), "alertTime": LOCAL}, LOCAL_AT, LOCAL),
    ("payouts_v1", "CASHGRAM_REDEEMED", {Respelt("cashgramid", "cashgram_id"): "gift-1", "utr": "N46"}, "gift-1"),
    ("payouts_v1", "CASHGRAM_TRANSFER_REVERSAL", {Respelt("cashgramid", "cashgram_id"): "gift-1"}, "gift-1"),
    ("payouts_v1", "CASHGRAM_EXPIRED", {"cashgramId": "gift-1", "eventTime": LOCAL}, "gift-1", LOCAL),
    ("auto_collect", "AMOUNT_COLLECTED", {"amount": money("640", str), "vAccountId": "rent", "isVpa": Respelt("1", True), "referenceId": Number("9702"), "creditRefNo": "007", "paymentTime": LOCAL}, "9702", LOCAL),
    ("auto_collect", "TRANSFER_REJECTED", {"vAccountId": "rent", "reason": "Closed"}, "rent:#{hash}"),
    ("subscriptions_v1", "SUBSCRIPTION_STATUS_CHANGE", {"cf_subReferenceId": "95", "cf_status": "PAUSED", "cf_lastStatus": "ACTIVE", "cf_eventTime": LOCAL}, f"95:ACTIVE:PAUSED:{LOCAL_AT}", LOCAL),
    ("subscriptions_v1", "SUBSCRIPTION_NEW_PAYMENT", {"cf_paymentId": "96", "cf_amount": money("399", str)}, "96"),
    ("subscriptions_v1", "SUBSCRIPTION_PAYMENT_DECLINED", {"cf_paymentId": "96", "cf_retryAttempts": Respelt("1", 1), "cf_reasons": ""}, "96:1"),
    ("subscriptions_v1", "SUBSCRIPTION_AUTH_STATUS", {"cf_subReferenceId": "95", "cf_authTimestamp": LOCAL}, f"95:{LOCAL_AT}"),
    ("subscriptions_v1", Respelt(None, "SUBSCRIPTION_RETURN"), {"cf_subReferenceId": Number("95"), "cf_referenceId": Number("97"), "cf_authAmount": money("1.00"), "cf_checkoutStatus": "SUCCESS"}, "95:97:SUCCESS"),
    ("payments_legacy", Respelt(None, "PAYMENT_NOTIFICATION"), {"txTime": LOCAL, "orderId": "tea-501", "orderAmount": money("249.5", str), "referenceId": "9001", "txStatus": "SUCCESS", "paymentMode": "UPI", "txMsg": "00::All good"}, "tea-501:9001:SUCCESS", LOCAL),
]
# fmt: on


def for_partner(case):
    merchant = {"merchant": {"merchant_id": "CF_kiosk"}}
    case = case.but(source="partner", merchant_id="CF_kiosk")
    if case.is_flat:
        return case.but(data=case.data | merchant)
    return case.but(extra=merchant, id=f"{case.id}@CF_kiosk")


def without_signed_time(case, source):
    """Scheme 7 leaves `event_time` unsigned, so an id has a hash in its place."""
    return case.but(source=source, id=case.id.replace(AT, "#{hash}"))


def every_event():
    for entry in GATEWAY:
        yield from [event(*entry), for_partner(event(*entry))]
    yield from [b.pending(), for_partner(b.pending())]
    for source, entries in [("payouts", PAYOUTS), ("ppi", PPI), ("baas", BAAS)]:
        yield from (event(*entry, source) for entry in entries)
    for family, entries in [("secure_id", SECURE_ID), ("vkyc", VIDEO_KYC)]:
        for case in (event(*entry, "secure_id", family) for entry in entries):
            yield from [case, without_signed_time(case, "secure_id_legacy")]
    yield from (event(*entry, "ppi", "vkyc") for entry in VIDEO_KYC)
    for source in ["partner", "partner_legacy"]:
        yield from (event(*entry, source, "partner", merchant_id="kiosk") for entry in ONBOARDING)
    for case in (flat("global_collections", *entry, LOCAL) for entry in GLOBAL_COLLECTIONS):
        yield from [case, for_partner(case)]
    yield from (flat(*entry) for entry in FLAT)
    for source in [*HEADER_SOURCES, "partner_legacy"]:
        yield event("WEBHOOK", {"test_object": {"test_key": "ours"}}, AT, source, "ping")


def cases():
    return [
        (f"{case.source} {getattr(case.type, 'read', case.type)}", case) for case in every_event()
    ]


def find(name):
    return dict(cases())[name]
