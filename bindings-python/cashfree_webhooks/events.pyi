# Generated from the core by `make generate`. Do not edit.

from datetime import datetime
from decimal import Decimal
from typing import Any, Final, Literal, TypeAlias, final

from ._native import Event, Record

AccountStatus: TypeAlias = Literal["VALID", "INVALID", "RECEIVED", "FAILED", "REJECTED", "APPROVAL_PENDING", "PARTIALLY_APPROVED", "IN_PROCESS", "CANCELLED", "PROCESSING", "MANUALLY_REJECTED"] | str
AccountStatusCode: TypeAlias = Literal["ACCOUNT_IS_VALID", "FRAUD_ACCOUNT", "FAILED_AT_BANK", "NPCI_UNAVAILABLE", "CONNECTION_TIMEOUT", "SOURCE_BANK_DECLINED", "BENE_BANK_DECLINED", "IMPS_MODE_FAIL", "BENEFICIARY_BANK_OFFLINE", "VALIDATION_IN_PROGRESS", "INVALID_ACCOUNT_FAIL", "INVALID_IFSC_FAIL", "VERIFICATION_ALREADY_UNDER_PROCESS", "NRE_ACCOUNT_FAIL", "ACCOUNT_BLOCKED", "INSUFFICIENT_BALANCE"] | str
AuthorizationAction: TypeAlias = Literal["CAPTURE", "VOID"] | str
AuthorizationStatus: TypeAlias = Literal["ACTIVE", "PENDING", "FAILED", "SUCCESS"] | str
CardNetwork: TypeAlias = Literal["visa", "mastercard", "rupay", "amex", "diners"] | str
CardSubType: TypeAlias = Literal["R", "P", "C"] | str
CheckoutStatus: TypeAlias = Literal["SUCCESS", "FAILED", "SUCCESS_DEBIT_PENDING", "SUCCESS_TOKENIZATION_PENDING"] | str
CollectionStatus: TypeAlias = Literal["COMPLETED", "BLOCKED", "FAILED", "PENDING", "AWAITING_DETAILS"] | str
ConsentStatus: TypeAlias = Literal["SUCCESS", "PENDING", "PROCESSING", "PAUSED", "EXPIRED", "REVOKED", "REJECTED"] | str
ControlledStatus: TypeAlias = Literal["SUCCESS", "FAILED"] | str
DetailType: TypeAlias = Literal["VALUE", "DOCUMENT"] | str
DigilockerDocument: TypeAlias = Literal["AADHAAR", "PAN", "DRIVING_LICENSE"] | str
DigilockerStatus: TypeAlias = Literal["AUTHENTICATED", "PENDING", "EXPIRED", "CONSENT_DENIED"] | str
DisputeActor: TypeAlias = Literal["MERCHANT", "CASHFREE"] | str
DisputeStatus: TypeAlias = Literal["DISPUTE_CREATED", "DISPUTE_DOCS_RECEIVED", "DISPUTE_UNDER_REVIEW", "DISPUTE_MERCHANT_WON", "DISPUTE_MERCHANT_LOST", "DISPUTE_MERCHANT_ACCEPTED", "DISPUTE_INSUFFICIENT_EVIDENCE", "RETRIEVAL_CREATED", "RETRIEVAL_DOCS_RECEIVED", "RETRIEVAL_UNDER_REVIEW", "RETRIEVAL_MERCHANT_WON", "RETRIEVAL_MERCHANT_LOST", "RETRIEVAL_MERCHANT_ACCEPTED", "RETRIEVAL_INSUFFICIENT_EVIDENCE", "CHARGEBACK_CREATED", "CHARGEBACK_DOCS_RECEIVED", "CHARGEBACK_UNDER_REVIEW", "CHARGEBACK_MERCHANT_WON", "CHARGEBACK_MERCHANT_LOST", "CHARGEBACK_MERCHANT_ACCEPTED", "CHARGEBACK_INSUFFICIENT_EVIDENCE", "PRE_ARBITRATION_CREATED", "PRE_ARBITRATION_DOCS_RECEIVED", "PRE_ARBITRATION_UNDER_REVIEW", "PRE_ARBITRATION_MERCHANT_WON", "PRE_ARBITRATION_MERCHANT_LOST", "PRE_ARBITRATION_MERCHANT_ACCEPTED", "PRE_ARBITRATION_INSUFFICIENT_EVIDENCE", "ARBITRATION_CREATED", "ARBITRATION_DOCS_RECEIVED", "ARBITRATION_UNDER_REVIEW", "ARBITRATION_MERCHANT_WON", "ARBITRATION_MERCHANT_LOST", "ARBITRATION_MERCHANT_ACCEPTED", "ARBITRATION_INSUFFICIENT_EVIDENCE"] | str
DisputeType: TypeAlias = Literal["DISPUTE", "RETRIEVAL", "CHARGEBACK", "PRE_ARBITRATION", "ARBITRATION"] | str
DisputeUpdate: TypeAlias = Literal["STATUS_UPDATE", "TYPE_UPDATE", "COMMENT_UPDATE"] | str
ErrorSource: TypeAlias = Literal["cashfree", "customer", "bank", "user"] | str
EsignStatus: TypeAlias = Literal["SUCCESS", "IN_PROGRESS", "EXPIRED", "FAILURE", "RECEIVED"] | str
IncidentCardScheme: TypeAlias = Literal["MASTER", "VISA", "RUPAY", "MAESTRO", "AMEX", "ALL"] | str
IncidentCardType: TypeAlias = Literal["CREDIT_CARD", "DEBIT_CARD", "ALL"] | str
IncidentImpact: TypeAlias = Literal["HIGH", "MEDIUM", "LOW"] | str
IncidentStatus: TypeAlias = Literal["OPEN", "UPDATE", "RESOLVED"] | str
IncidentType: TypeAlias = Literal["SCHEDULED", "UNSCHEDULED"] | str
InstrumentStatus: TypeAlias = Literal["ACTIVE", "FAILED", "INACTIVE"] | str
KycStepType: TypeAlias = Literal["OFFLINE_AADHAAR_VERIFICATION", "PANDETAILS_VERIFICATION", "BANKDETAILS_VALIDATION", "UPIDETAILS_VALIDATION"] | str
LinkStatus: TypeAlias = Literal["PAID", "PARTIALLY_PAID", "EXPIRED", "CANCELLED"] | str
MandateMode: TypeAlias = Literal["NPCI_SBC", "SBC_UPI", "SBC_CREDIT_CARD", "SBC_DEBIT_CARD"] | str
NameMatchResult: TypeAlias = Literal["DIRECT_MATCH", "GOOD_PARTIAL_MATCH", "MODERATE_PARTIAL_MATCH", "POOR_PARTIAL_MATCH", "NO_MATCH"] | str
OfferType: TypeAlias = Literal["DISCOUNT", "CASHBACK", "DISCOUNT_AND_CASHBACK", "NO_COST_EMI"] | str
OnboardingStatus: TypeAlias = Literal["ACTIVE", "MIN_KYC_PENDING", "MIN_KYC_SUBMITTED", "MIN_KYC_APPROVED", "MIN_KYC_REJECTED"] | str
OrderStatus: TypeAlias = Literal["PAID", "ACTIVE", "EXPIRED", "TERMINATED", "TERMINATION_REQUESTED"] | str
PaymentGroup: TypeAlias = Literal["upi", "credit_card", "debit_card", "net_banking", "prepaid_card", "credit_card_emi", "debit_card_emi", "cardless_emi", "upi_credit_card", "upi_ppi", "upi_ppi_offline", "wallet", "pay_later", "paypal", "bank_transfer", "cash", "vba_transfer", "sbc_upi", "cash_on_delivery"] | str
PaymentStatus: TypeAlias = Literal["SUCCESS", "FAILED", "USER_DROPPED", "NOT_ATTEMPTED", "PENDING", "VOID", "CANCELLED"] | str
PennyDropStatus: TypeAlias = Literal["SUCCESS", "CREATED", "FAILURE", "EXPIRED"] | str
PlanInterval: TypeAlias = Literal["DAY", "WEEK", "MONTH", "YEAR"] | str
PlanType: TypeAlias = Literal["PERIODIC", "ON_DEMAND"] | str
RefundSpeed: TypeAlias = Literal["STANDARD", "INSTANT", "NORMAL"] | str
RefundStatus: TypeAlias = Literal["SUCCESS", "CANCELLED", "INITIATED", "PENDING", "ONHOLD", "PENDING_APPROVAL", "REJECTED", "FAILED"] | str
RefundType: TypeAlias = Literal["MERCHANT_INITIATED", "PAYMENT_AUTO_REFUND", "UNRECONCILED_AUTO_REFUND"] | str
ReversalStatus: TypeAlias = Literal["TRANSFER_INITIATED", "TRANSFER_SUCCESS", "PENDING", "FAILED"] | str
SavedCardType: TypeAlias = Literal["credit", "debit", "prepaid"] | str
SettlementStatus: TypeAlias = Literal["SUCCESS", "CREATED", "INITIATED", "NOT_INITIATED", "FAILED", "REVERSED"] | str
SettlementType: TypeAlias = Literal["STANDARD", "NORMAL_SETTLEMENT", "INSTANT", "ON_DEMAND", "INSTANT_SETTLEMENT"] | str
SubscriptionPaymentStatus: TypeAlias = Literal["SUCCESS", "INITIALIZED", "FAILED", "CANCELLED"] | str
SubscriptionPaymentType: TypeAlias = Literal["AUTH", "CHARGE"] | str
SubscriptionStatus: TypeAlias = Literal["ACTIVE", "INITIALIZED", "BANK_APPROVAL_PENDING", "ON_HOLD", "PAUSED", "COMPLETED", "CUSTOMER_CANCELLED", "CUSTOMER_PAUSED", "EXPIRED", "LINK_EXPIRED", "CANCELLED", "CARD_EXPIRED"] | str
TerminalStatus: TypeAlias = Literal["ACTIVE", "PROVISIONALLY_ACTIVE", "INACTIVE"] | str
TerminalType: TypeAlias = Literal["STOREFRONT", "AGENT"] | str
TransferStatus: TypeAlias = Literal["SUCCESS", "FAILED", "REVERSED", "REJECTED", "RECEIVED", "PENDING", "APPROVAL_PENDING"] | str
TransferStatusCode: TypeAlias = Literal["COMPLETED", "SENT_TO_BENEFICIARY", "SENT_TO_BANK", "IMPS_MODE_FAIL", "BENE_BANK_DECLINED", "INSUFFICIENT_BALANCE", "INVALID_ACCOUNT_FAIL", "INVALID_BENE_ACCOUNT_OR_IFSC", "INVALID_BENE_VPA", "INVALID_MODE_FOR_PYID", "ACCOUNT_BLOCKED", "BENE_BLACKLISTED", "VELOCITY_CHECK_FAILED", "SCHEDULED_FOR_NEXT_WORKINGDAY"] | str
UpiInstrument: TypeAlias = Literal["UPI", "UPI_CREDIT_CARD"] | str
VendorStatus: TypeAlias = Literal["ACTIVE", "IN_BENE_CREATION", "ACTION_REQUIRED", "BLOCKED", "DELETED", "BENE_CREATION_FAILED", "BANK_VALIDATION_FAILED"] | str
VerificationStatus: TypeAlias = Literal["ACTION_REQUIRED", "IN_REVIEW", "VERIFIED", "REJECTED"] | str
VideoKycStatus: TypeAlias = Literal["RECEIVED", "PRE_VIDEO_CALL", "REJECTED"] | str
VideoKycSubStatus: TypeAlias = Literal["LINK_GENERATED", "INSUFFICIENT_BALANCE", "AADHAAR_VERIFICATION_SUCCESS", "AADHAAR_VERIFICATION_FAILED", "AADHAAR_VERIFICATION_EXPIRED", "USER_IP_VERIFICATION_SUCCESSFUL", "USER_PROXY_DETECTED", "TECHNICAL_FAILURE", "USER_LOCATION_VERIFICATION_SUCCESS", "USER_LOCATION_OUTSIDE_INDIA", "USER_AUDIO_CHECK_FAILED", "USER_VIDEO_CHECK_FAILED", "USER_LOCATION_PERMISSION_DISABLED", "USER_DEVICE_CHECK_SUCCESS", "USER_QUEUED", "SCHEDULED_USER_QUEUED", "NO_AGENT_FOUND"] | str

@final
class Order(Record):
    """The order that a payment is an attempt on."""

    order_id: Final[str]
    order_amount: Final[Decimal | None]
    order_currency: Final[str | None]
    order_tags: Final[dict[str, str | None] | None]
    order_note: Final[str | None]

@final
class Upi(Record):
    """A UPI payment."""

    channel: Final[str | None]
    upi_id: Final[str | None]
    upi_instrument: Final[UpiInstrument | None]
    upi_instrument_number: Final[str | None]
    upi_payer_ifsc: Final[str | None]
    upi_payer_account_number: Final[str | None]

@final
class EmiDetails(Record):
    """The terms of a payment in instalments."""

    emi_amount: Final[Decimal | None]
    emi_tenure: Final[int | None]
    emi_interest: Final[Decimal | None]

@final
class Card(Record):
    """A card payment, in full or in instalments. The number is masked."""

    channel: Final[str | None]
    card_number: Final[str | None]
    card_network: Final[CardNetwork | None]
    card_type: Final[str | None]
    card_sub_type: Final[CardSubType | None]
    card_country: Final[str | None]
    card_bank_name: Final[str | None]
    card_network_reference_id: Final[str | None]
    instrument_id: Final[str | None]
    par: Final[str | None]
    emi_details: Final[EmiDetails | None]

@final
class Netbanking(Record):
    """A net banking payment."""

    channel: Final[str | None]
    netbanking_bank_code: Final[str | None]
    netbanking_bank_name: Final[str | None]
    netbanking_ifsc: Final[str | None]
    netbanking_account_number: Final[str | None]

@final
class WalletApp(Record):
    """A wallet payment."""

    channel: Final[str | None]
    upi_id: Final[str | None]
    provider: Final[str | None]

@final
class CreditProvider(Record):
    """A cardless EMI or pay later payment."""

    channel: Final[str | None]
    provider: Final[str | None]
    phone: Final[str | None]
    emi_details: Final[EmiDetails | None]

@final
class VbaTransfer(Record):
    """A transfer into a virtual bank account."""

    utr: Final[str | None]
    credit_ref_no: Final[str | None]
    remitter_account: Final[str | None]
    remitter_name: Final[str | None]
    remitter_ifsc: Final[str | None]
    email: Final[str | None]
    phone: Final[str | None]
    vaccount_id: Final[str | None]
    vaccount_number: Final[str | None]

@final
class BankTransfer(Record):
    """A bank transfer."""

    transfer_type: Final[str | None]
    bank: Final[str | None]

@final
class PaymentMethod(Record):
    """How a payment was made. At most one member is set."""

    upi: Final[Upi | None]
    card: Final[Card | None]
    netbanking: Final[Netbanking | None]
    app: Final[WalletApp | None]
    emi: Final[Card | None]
    cardless_emi: Final[CreditProvider | None]
    pay_later: Final[CreditProvider | None]
    vba_transfer: Final[VbaTransfer | None]
    bank_transfer: Final[BankTransfer | None]

@final
class InternationalPayment(Record):
    """Whether a payment came from abroad."""

    international: Final[bool | None]

@final
class PaymentSurcharge(Record):
    """The part of Cashfree's fee that the customer paid."""

    payment_surcharge_service_charge: Final[Decimal | None]
    payment_surcharge_service_tax: Final[Decimal | None]

@final
class PaymentAuthorization(Record):
    """What became of a hold on the customer's money. Only events from the API are known to have it."""

    action: Final[AuthorizationAction | None]
    status: Final[str | None]
    captured_amount: Final[Decimal | None]
    start_time: Final[datetime | None]
    end_time: Final[datetime | None]
    approve_by: Final[datetime | None]
    action_reference: Final[str | None]
    action_time: Final[datetime | None]

@final
class Payment(Record):
    """One attempt to pay. Its amount can differ from the order's, by an offer or a surcharge."""

    cf_payment_id: Final[str]
    payment_status: Final[PaymentStatus | None]
    payment_amount: Final[Decimal]
    payment_currency: Final[str | None]
    payment_message: Final[str | None]
    payment_time: Final[datetime | None]
    bank_reference: Final[str | None]
    auth_id: Final[str | None]
    payment_method: Final[PaymentMethod | None]
    payment_group: Final[PaymentGroup | None]
    international_payment: Final[InternationalPayment | None]
    payment_surcharge: Final[PaymentSurcharge | None]
    is_captured: Final[bool | None]
    authorization: Final[PaymentAuthorization | None]

@final
class CustomerDetails(Record):
    """The customer, as the merchant described them."""

    customer_name: Final[str | None]
    customer_id: Final[str | None]
    customer_email: Final[str | None]
    customer_phone: Final[str | None]

@final
class PaymentGatewayDetails(Record):
    """The gateway that processed a payment."""

    gateway_name: Final[str | None]
    gateway_order_id: Final[str | None]
    gateway_payment_id: Final[str | None]
    gateway_order_reference_id: Final[str | None]
    gateway_settlement: Final[str | None]
    gateway_status_code: Final[str | None]
    gateway_reference_name: Final[str | None]

@final
class OfferMeta(Record):
    """An offer's description."""

    offer_title: Final[str | None]
    offer_description: Final[str | None]
    offer_code: Final[str | None]
    offer_start_time: Final[datetime | None]
    offer_end_time: Final[datetime | None]

@final
class OfferRedemption(Record):
    """What an offer gave on this payment."""

    redemption_status: Final[str | None]
    discount_amount: Final[Decimal | None]
    cashback_amount: Final[Decimal | None]

@final
class Offer(Record):
    """An offer applied to a payment."""

    offer_id: Final[str | None]
    offer_type: Final[OfferType | None]
    offer_meta: Final[OfferMeta | None]
    offer_redemption: Final[OfferRedemption | None]

@final
class TerminalDetails(Record):
    """The offline terminal that took a payment."""

    cf_terminal_id: Final[str | None]
    terminal_phone: Final[str | None]

@final
class ErrorDetails(Record):
    """Why a payment or a tokenisation failed."""

    error_code: Final[str | None]
    error_description: Final[str | None]
    error_reason: Final[str | None]
    error_source: Final[ErrorSource | None]
    error_code_raw: Final[str | None]
    error_description_raw: Final[str | None]
    error_subcode_raw: Final[str | None]

@final
class ChargesDetails(Record):
    """Cashfree's fee for a payment."""

    service_charge: Final[Decimal | None]
    service_tax: Final[Decimal | None]
    settlement_amount: Final[Decimal | None]
    settlement_currency: Final[str | None]
    service_charge_discount: Final[Decimal | None]

@final
class PaymentData(Record):
    """The payload of the four payment events."""

    order: Final[Order]
    payment: Final[Payment]
    customer_details: Final[CustomerDetails | None]
    payment_gateway_details: Final[PaymentGatewayDetails | None]
    payment_offers: Final[list[Offer] | None]
    terminal_details: Final[TerminalDetails | None]
    error_details: Final[ErrorDetails | None]
    charges_details: Final[ChargesDetails | None]

@final
class RefundSplit(Record):
    """A vendor's share of a refund."""

    merchant_vendor_id: Final[str | None]
    amount: Final[Decimal | None]
    percentage: Final[Decimal | None]

@final
class Refund(Record):
    """A refund that the merchant asked for. Older versions have `refund_charge` and `refund_mode`; newer ones have the service charges and speeds."""

    cf_refund_id: Final[str]
    cf_payment_id: Final[str | None]
    refund_id: Final[str | None]
    order_id: Final[str | None]
    refund_amount: Final[Decimal | None]
    refund_currency: Final[str | None]
    entity: Final[str | None]
    refund_type: Final[RefundType | None]
    refund_arn: Final[str | None]
    refund_status: Final[RefundStatus | None]
    status_description: Final[str | None]
    created_at: Final[datetime | None]
    processed_at: Final[datetime | None]
    refund_charge: Final[Decimal | None]
    refund_note: Final[str | None]
    refund_splits: Final[list[RefundSplit] | None]
    metadata: Final[Any | None]
    refund_mode: Final[RefundSpeed | None]
    requested_speed: Final[RefundSpeed | None]
    processed_speed: Final[RefundSpeed | None]
    service_charge: Final[Decimal | None]
    service_tax: Final[Decimal | None]
    forex_conversion_handling_charge: Final[Decimal | None]
    forex_conversion_handling_tax: Final[Decimal | None]
    forex_conversion_rate: Final[Decimal | None]
    charges_currency: Final[str | None]
    terminal_details: Final[TerminalDetails | None]

@final
class RefundData(Record):
    """The payload of a refund event."""

    refund: Final[Refund]
    terminal_details: Final[TerminalDetails | None]

@final
class AutoRefund(Record):
    """A refund that Cashfree made by itself. It may have no order."""

    event: Final[str | None]
    cf_refund_id: Final[str]
    cf_payment_id: Final[str | None]
    bank_reference: Final[str | None]
    order_id: Final[str | None]
    refund_amount: Final[Decimal | None]
    refund_currency: Final[str | None]
    refund_type: Final[RefundType | None]
    refund_arn: Final[str | None]
    refund_status: Final[RefundStatus | None]
    status_description: Final[str | None]
    refund_reason: Final[str | None]
    created_at: Final[datetime | None]
    processed_at: Final[datetime | None]
    refund_charge: Final[Decimal | None]
    refund_splits: Final[list[RefundSplit] | None]
    metadata: Final[Any | None]
    forex_conversion_handling_charge: Final[Decimal | None]
    forex_conversion_handling_tax: Final[Decimal | None]
    forex_conversion_rate: Final[Decimal | None]
    charges_currency: Final[str | None]

@final
class AutoRefundData(Record):
    """The payload of an auto-refund event."""

    auto_refund: Final[AutoRefund]
    terminal_details: Final[TerminalDetails | None]

@final
class Settlement(Record):
    """A payout of collected money to the merchant."""

    adjustment: Final[Decimal | None]
    amount_settled: Final[Decimal | None]
    payment_amount: Final[Decimal | None]
    payment_from: Final[datetime | None]
    payment_till: Final[datetime | None]
    reason: Final[str | None]
    service_charge: Final[Decimal | None]
    service_tax: Final[Decimal | None]
    settled_on: Final[datetime | None]
    settlement_type: Final[SettlementType | None]
    settlement_amount: Final[Decimal | None]
    settlement_id: Final[str]
    settlement_initiated_on: Final[datetime | None]
    status: Final[SettlementStatus | None]
    utr: Final[str | None]
    settlement_charge: Final[Decimal | None]
    settlement_tax: Final[Decimal | None]
    remarks: Final[str | None]
    forex_conversion_handling_charge: Final[Decimal | None]
    forex_conversion_handling_tax: Final[Decimal | None]
    forex_conversion_rate: Final[Decimal | None]
    charges_currency: Final[str | None]

@final
class SettlementData(Record):
    """The payload of the settlement events."""

    settlement: Final[Settlement]

@final
class Dispute(Record):
    """A customer's challenge to a payment."""

    dispute_id: Final[str]
    dispute_type: Final[DisputeType | None]
    reason_code: Final[str | None]
    reason_description: Final[str | None]
    dispute_amount: Final[Decimal | None]
    dispute_amount_currency: Final[str | None]
    created_at: Final[datetime | None]
    updated_at: Final[datetime | None]
    respond_by: Final[datetime | None]
    resolved_at: Final[datetime | None]
    dispute_status: Final[DisputeStatus | None]
    cf_dispute_remarks: Final[str | None]
    dispute_update: Final[DisputeUpdate | None]
    dispute_action_on: Final[DisputeActor | None]

@final
class DisputedOrder(Record):
    """The order and payment under dispute."""

    order_id: Final[str | None]
    order_amount: Final[Decimal | None]
    order_currency: Final[str | None]
    cf_payment_id: Final[str | None]
    payment_amount: Final[Decimal | None]
    payment_currency: Final[str | None]

@final
class DisputeData(Record):
    """The payload of the dispute events."""

    dispute: Final[Dispute]
    order_details: Final[DisputedOrder | None]
    customer_details: Final[CustomerDetails | None]
    terminal_details: Final[TerminalDetails | None]

@final
class LinkMeta(Record):
    """Where a link reports to."""

    notify_url: Final[str | None]

@final
class LinkNotify(Record):
    """How a link was sent to the customer."""

    send_sms: Final[bool | None]
    send_email: Final[bool | None]

@final
class LinkOrder(Record):
    """The order made by one payment of a link."""

    order_amount: Final[Decimal | None]
    order_id: Final[str | None]
    order_expiry_time: Final[datetime | None]
    order_hash: Final[str | None]
    transaction_id: Final[str | None]
    transaction_status: Final[PaymentStatus | None]
    transaction_amount: Final[Decimal | None]

@final
class PaymentLinkData(Record):
    """A payment link whose state changed. An expired or cancelled one has no order."""

    cf_link_id: Final[str]
    link_id: Final[str | None]
    link_status: Final[LinkStatus | None]
    link_currency: Final[str | None]
    link_amount: Final[Decimal | None]
    link_amount_paid: Final[Decimal | None]
    link_partial_payments: Final[bool | None]
    link_minimum_partial_amount: Final[Decimal | None]
    link_purpose: Final[str | None]
    link_created_at: Final[datetime | None]
    customer_details: Final[CustomerDetails | None]
    link_meta: Final[LinkMeta | None]
    link_url: Final[str | None]
    link_expiry_time: Final[datetime | None]
    link_notes: Final[dict[str, str | None] | None]
    link_auto_reminders: Final[bool | None]
    link_notify: Final[LinkNotify | None]
    order: Final[LinkOrder | None]

@final
class PaymentForm(Record):
    """A payment form."""

    form_id: Final[str | None]
    cf_form_id: Final[str | None]
    form_url: Final[str | None]
    form_currency: Final[str | None]

@final
class FormAnswer(Record):
    """The answer to one of the merchant's own questions."""

    title: Final[str | None]
    value: Final[str | None]

@final
class FormCustomer(Record):
    """The customer who filled in a form."""

    customer_phone: Final[str | None]
    customer_email: Final[str | None]
    customer_name: Final[str | None]
    customer_fields: Final[list[FormAnswer] | None]

@final
class FormAmount(Record):
    """One priced row of a form."""

    title: Final[str | None]
    value: Final[Decimal | None]
    quantity: Final[int | None]
    selectedoption: Final[str | None]

@final
class FormOrder(Record):
    """An order placed through a form."""

    order_amount: Final[Decimal | None]
    order_id: Final[str]
    order_status: Final[OrderStatus | None]
    transaction_id: Final[str | None]
    customer_details: Final[FormCustomer | None]
    amount_details: Final[list[FormAmount] | None]

@final
class PaymentFormData(Record):
    """The payload of a payment form's event."""

    form: Final[PaymentForm | None]
    order: Final[FormOrder]

@final
class InstrumentMeta(Record):
    """A saved card's properties."""

    card_network: Final[CardNetwork | None]
    card_bank_name: Final[str | None]
    card_country: Final[str | None]
    card_type: Final[SavedCardType | None]
    sub_type: Final[CardSubType | None]
    card_par: Final[str | None]
    card_token_details: Final[Any | None]
    card_token_type: Final[str | None]

@final
class SavedInstrument(Record):
    """A saved card. `afa_reference` is the `cf_payment_id` of the payment that saved it."""

    customer_id: Final[str | None]
    afa_reference: Final[str | None]
    instrument_id: Final[str]
    instrument_type: Final[str | None]
    instrument_uid: Final[str | None]
    instrument_display: Final[str | None]
    instrument_status: Final[InstrumentStatus | None]
    added_at: Final[datetime | None]
    instrument_meta: Final[InstrumentMeta | None]

@final
class InstrumentData(Record):
    """The payload of the token vault's events."""

    instrument: Final[SavedInstrument]
    error_details: Final[ErrorDetails | None]

@final
class TerminalStatusData(Record):
    """An offline terminal whose status changed."""

    added_on: Final[datetime | None]
    cf_terminal_id: Final[str]
    last_updated_on: Final[datetime | None]
    terminal_id: Final[str | None]
    terminal_name: Final[str | None]
    terminal_phone: Final[str | None]
    terminal_status: Final[TerminalStatus | None]
    terminal_type: Final[TerminalType | None]
    review_remarks: Final[str | None]

@final
class VendorSettlement(Record):
    """A payout to an Easy Split vendor."""

    settlement_id: Final[str]
    status: Final[SettlementStatus | None]
    utr: Final[str | None]
    payment_amount: Final[Decimal | None]
    settlement_initiated_on: Final[datetime | None]
    settled_on: Final[datetime | None]
    reason: Final[str | None]
    adjustment: Final[Decimal | None]
    settlement_amount: Final[Decimal | None]
    service_charge: Final[Decimal | None]
    service_tax: Final[Decimal | None]
    amount_settled: Final[Decimal | None]
    payment_from: Final[datetime | None]
    payment_till: Final[datetime | None]
    vendor_id: Final[str | None]
    vendor_transaction_amount: Final[Decimal | None]
    account_mode: Final[str | None]
    settled_orders_count: Final[int | None]
    settlement_type: Final[SettlementType | None]
    account_number: Final[str | None]
    ifsc: Final[str | None]
    vpa: Final[str | None]

@final
class VendorSettlementData(Record):
    """The payload of the vendor settlement events."""

    settlement: Final[VendorSettlement]

@final
class VendorStatusData(Record):
    """A vendor whose status changed."""

    merchant_id: Final[str | None]
    merchant_vendor_id: Final[str]
    email: Final[str | None]
    updated_status: Final[VendorStatus | None]
    past_status: Final[VendorStatus | None]
    account_holder: Final[str | None]
    phone: Final[str | None]
    name: Final[str | None]
    product_type: Final[str | None]
    max_split: Final[Decimal | None]
    account_number: Final[str | None]
    ifsc: Final[str | None]
    dashboard_access: Final[bool | None]
    vpa: Final[str | None]
    account_type: Final[str | None]
    business_type: Final[str | None]
    updated_by: Final[str | None]
    document_status: Final[dict[str, str | None] | None]

@final
class Incident(Record):
    """An incident. Its id stays the same from opening to resolution."""

    end_time: Final[datetime | None]
    id: Final[str]
    impact: Final[IncidentImpact | None]
    message: Final[str | None]
    start_time: Final[datetime | None]
    status: Final[IncidentStatus | None]
    type: Final[IncidentType | None]

@final
class AffectedIssuers(Record):
    """The affected banks or wallets. `All Banks` stands for every one."""

    issuers: Final[list[str] | None]

@final
class AffectedCards(Record):
    """The affected cards."""

    type: Final[IncidentCardType | None]
    scheme: Final[IncidentCardScheme | None]
    issuers: Final[list[str] | None]

@final
class Instruments(Record):
    """The ways to pay that an incident affects."""

    upi: Final[AffectedIssuers | None]
    net_banking: Final[AffectedIssuers | None]
    wallet: Final[AffectedIssuers | None]
    card: Final[AffectedCards | None]

@final
class HealthAlertData(Record):
    """An incident and what it affects. The other fields are those of the older, flat alert, from which `incident` and `instruments` are filled in."""

    incident: Final[Incident]
    instruments: Final[Instruments | None]
    bank_name: Final[str | None]
    card_type: Final[str | None]
    health: Final[str | None]
    incident_end_time: Final[datetime | None]
    incident_id: Final[str | None]
    incident_impact: Final[str | None]
    incident_start_time: Final[datetime | None]
    incident_type: Final[str | None]
    is_resolved: Final[bool | None]
    issuers: Final[list[str] | None]
    message: Final[str | None]
    payment_gateway: Final[str | None]
    payment_mode: Final[str | None]
    scope: Final[str | None]

@final
class RequiredDetail(Record):
    """A value or document that a verification needs."""

    doc_name: Final[str | None]
    doc_type: Final[DetailType | None]
    doc_status: Final[VerificationStatus | None]
    remarks: Final[str | None]

@final
class PaymentVerificationData(Record):
    """The verification of an import payment."""

    order_id: Final[str | None]
    cf_payment_id: Final[str]
    payment_status: Final[PaymentStatus | None]
    payment_verification_status: Final[VerificationStatus | None]
    payment_verification_expiry: Final[datetime | None]
    remarks: Final[str | None]
    required_details: Final[list[RequiredDetail] | None]

@final
class ForeignCurrencyDetails(Record):
    """A settlement's value in the merchant's own currency."""

    settlement_amount_fcy: Final[Decimal | None]
    settlement_currency: Final[str | None]
    settlement_forex_rate: Final[Decimal | None]

@final
class IcaSettlementData(Record):
    """A settlement of imports. Its amounts can be negative, and its id is under both names."""

    adjustment_amount_inr: Final[Decimal | None]
    collection_amount_inr: Final[Decimal | None]
    initiated_on: Final[datetime | None]
    payment_from: Final[datetime | None]
    payment_till: Final[datetime | None]
    service_charge_inr: Final[Decimal | None]
    service_tax_inr: Final[Decimal | None]
    settled_on: Final[datetime | None]
    settlement_amount_inr: Final[Decimal | None]
    settlement_charges_inr: Final[Decimal | None]
    settlement_foreign_currency_details: Final[ForeignCurrencyDetails | None]
    settlement_id: Final[str]
    cf_ica_settlement_id: Final[str | None]
    settlement_tax_inr: Final[Decimal | None]
    settlement_utr: Final[str | None]
    status: Final[SettlementStatus | None]

@final
class SubscriptionDetails(Record):
    """A subscription."""

    cf_subscription_id: Final[str]
    subscription_id: Final[str | None]
    subscription_status: Final[SubscriptionStatus | None]
    subscription_expiry_time: Final[datetime | None]
    subscription_first_charge_time: Final[datetime | None]
    subscription_tags: Final[dict[str, str | None] | None]
    next_schedule_date: Final[datetime | None]

@final
class PlanDetails(Record):
    """A subscription's plan."""

    plan_id: Final[str | None]
    plan_name: Final[str | None]
    plan_type: Final[PlanType | None]
    plan_max_cycles: Final[int | None]
    plan_recurring_amount: Final[Decimal | None]
    plan_max_amount: Final[Decimal | None]
    plan_interval_type: Final[PlanInterval | None]
    plan_intervals: Final[int | None]
    plan_currency: Final[str | None]
    plan_note: Final[str | None]
    plan_status: Final[str | None]

@final
class Nach(Record):
    """A bank mandate. Only `enach` has `auth_mode`, and only `pnach` has the dates."""

    channel: Final[str | None]
    auth_mode: Final[str | None]
    account_type: Final[str | None]
    account_number: Final[str | None]
    account_ifsc: Final[str | None]
    account_holder_name: Final[str | None]
    account_bank_code: Final[str | None]
    mandate_creation_date: Final[datetime | None]
    mandate_start_date: Final[datetime | None]

@final
class MandateMethod(Record):
    """How a mandate pays. At most one member is set."""

    upi: Final[Upi | None]
    enach: Final[Nach | None]
    pnach: Final[Nach | None]
    card: Final[Card | None]

@final
class AuthorizationDetails(Record):
    """The mandate that allows a subscription's debits."""

    authorization_amount: Final[Decimal | None]
    authorization_amount_refund: Final[bool | None]
    approve_by_time: Final[datetime | None]
    authorization_reference: Final[str | None]
    authorization_time: Final[datetime | None]
    authorization_status: Final[AuthorizationStatus | None]
    payment_id: Final[str | None]
    payment_method: Final[MandateMethod | str | None]
    payment_group: Final[PaymentGroup | None]
    instrument_id: Final[str | None]

@final
class SubscriptionGatewayDetails(Record):
    """The gateway's ids for a subscription, payment or refund."""

    gateway_name: Final[str | None]
    gateway_subscription_id: Final[str | None]
    gateway_payment_id: Final[str | None]
    gateway_plan_id: Final[str | None]
    gateway_auth_id: Final[str | None]
    gateway_refund_id: Final[str | None]

@final
class SubscriptionStatusData(Record):
    """A subscription, with its customer, plan and mandate."""

    subscription_details: Final[SubscriptionDetails]
    customer_details: Final[CustomerDetails | None]
    plan_details: Final[PlanDetails | None]
    authorization_details: Final[AuthorizationDetails | None]
    payment_gateway_details: Final[SubscriptionGatewayDetails | None]

@final
class SubscriptionSummary(Record):
    """The subscription of a payment, sent from version 2026-01-01."""

    cf_subscription_id: Final[str | None]
    subscription_id: Final[str | None]
    subscription_status: Final[SubscriptionStatus | None]
    subscription_expiry_time: Final[datetime | None]
    subscription_first_charge_time: Final[datetime | None]
    subscription_tags: Final[dict[str, str | None] | None]
    next_schedule_date: Final[datetime | None]

@final
class FailureDetails(Record):
    """Why something failed."""

    failure_reason: Final[str | None]
    failure_error_code: Final[str | None]
    failure_sub_error_code: Final[str | None]

@final
class SubscriptionPaymentData(Record):
    """A subscription's payment: an authorisation or a charge, as `payment_type` says."""

    payment_id: Final[str | None]
    cf_payment_id: Final[str]
    cf_txn_id: Final[str | None]
    cf_order_id: Final[str | None]
    subscription_id: Final[str | None]
    cf_subscription_id: Final[str | None]
    payment_type: Final[SubscriptionPaymentType | None]
    subscription_details: Final[SubscriptionSummary | None]
    authorization_details: Final[AuthorizationDetails | None]
    payment_amount: Final[Decimal | None]
    payment_currency: Final[str | None]
    payment_schedule_date: Final[datetime | None]
    payment_initiated_date: Final[datetime | None]
    payment_remarks: Final[str | None]
    retry_attempts: Final[int | None]
    failure_details: Final[FailureDetails | None]
    payment_status: Final[SubscriptionPaymentStatus | None]
    payment_gateway_details: Final[SubscriptionGatewayDetails | None]

@final
class SubscriptionRefundData(Record):
    """A refund of a subscription's payment. The gateway's block is under both of its names."""

    payment_id: Final[str | None]
    cf_payment_id: Final[str | None]
    refund_id: Final[str | None]
    cf_refund_id: Final[str]
    refund_amount: Final[Decimal | None]
    refund_speed: Final[RefundSpeed | None]
    refund_note: Final[str | None]
    refund_status: Final[RefundStatus | None]
    failure_details: Final[FailureDetails | None]
    refund_gateway_details: Final[SubscriptionGatewayDetails | None]
    payment_gateway_details: Final[SubscriptionGatewayDetails | None]

@final
class CardExpiryData(Record):
    """A subscription whose card is about to expire."""

    subscription_status_webhook: Final[SubscriptionStatusData]
    card_expiry_date: Final[datetime | None]

@final
class ControlledNotificationData(Record):
    """A notice before a debit, which the merchant triggered."""

    cf_notification_id: Final[str]
    cf_order_id: Final[str | None]
    cf_payment_id: Final[str | None]
    cf_subscription_id: Final[str | None]
    cf_txn_id: Final[str | None]
    notification_attempted_time: Final[datetime | None]
    notification_completed_time: Final[datetime | None]
    notification_failure_details: Final[FailureDetails | None]
    notification_id: Final[str | None]
    notification_initiated_time: Final[datetime | None]
    notification_status: Final[ControlledStatus | None]
    payment_amount: Final[Decimal | None]
    payment_id: Final[str | None]
    payment_remarks: Final[str | None]
    payment_status: Final[SubscriptionPaymentStatus | None]
    subscription_id: Final[str | None]

@final
class ControlledExecutionData(Record):
    """A debit that the merchant triggered."""

    cf_execution_id: Final[str]
    cf_order_id: Final[str | None]
    cf_payment_id: Final[str | None]
    cf_subscription_id: Final[str | None]
    cf_txn_id: Final[str | None]
    execution_attempted_time: Final[datetime | None]
    execution_completed_time: Final[datetime | None]
    execution_id: Final[str | None]
    execution_initiated_time: Final[datetime | None]
    execution_status: Final[ControlledStatus | None]
    failure_details: Final[FailureDetails | None]
    payment_amount: Final[Decimal | None]
    payment_id: Final[str | None]
    payment_remarks: Final[str | None]
    payment_status: Final[SubscriptionPaymentStatus | None]
    subscription_id: Final[str | None]

@final
class TestObject(Record):
    """The fixed content of the dashboard's test."""

    test_key: Final[str | None]

@final
class PingData(Record):
    """The payload of the dashboard's test."""

    test_object: Final[TestObject | None]

@final
class OnboardingData(Record):
    """A merchant whose onboarding moved on."""

    merchant_id: Final[str]
    merchant_name: Final[str | None]
    created_at: Final[datetime | None]
    onboarding_status: Final[OnboardingStatus | None]

@final
class PartnerMerchant(Record):
    """The merchant whom a delivery to a partner concerns."""

    merchant_id: Final[str | None]

@final
class InternationalCollectionData(Record):
    """A payment from abroad. Its amount is in `currency`."""

    amount: Final[Decimal | None]
    currency: Final[str | None]
    cms_profile_id: Final[str | None]
    merchant: Final[PartnerMerchant | None]
    payment_time: Final[datetime | None]
    reference_id: Final[str]
    remarks: Final[str | None]
    remitter_account: Final[str | None]
    remitter_address: Final[str | None]
    remitter_bic: Final[str | None]
    remitter_country: Final[str | None]
    remitter_name: Final[str | None]
    remitter_routing_code: Final[str | None]
    status: Final[CollectionStatus | None]
    utr: Final[str | None]
    updated_status_time: Final[datetime | None]
    v_account_id: Final[str | None]
    v_account_number: Final[str | None]
    reason: Final[str | None]
    payment_rail: Final[str | None]

@final
class BeneficiaryInstrument(Record):
    """The account that a transfer pays."""

    bank_account_number: Final[str | None]
    bank_ifsc: Final[str | None]
    vpa: Final[str | None]

@final
class BeneficiaryDetails(Record):
    """Who a transfer pays."""

    beneficiary_id: Final[str | None]
    beneficiary_instrument_details: Final[BeneficiaryInstrument | None]

@final
class TransferData(Record):
    """A Payouts V2 transfer."""

    transfer_id: Final[str]
    cf_transfer_id: Final[str | None]
    status: Final[TransferStatus | None]
    status_code: Final[TransferStatusCode | None]
    status_description: Final[str | None]
    beneficiary_details: Final[BeneficiaryDetails | None]
    transfer_amount: Final[Decimal | None]
    transfer_service_charge: Final[Decimal | None]
    transfer_service_tax: Final[Decimal | None]
    transfer_mode: Final[str | None]
    transfer_utr: Final[str | None]
    fundsource_id: Final[str | None]
    added_on: Final[datetime | None]
    updated_on: Final[datetime | None]

@final
class BulkTransferData(Record):
    """A batch of Payouts V2 transfers."""

    batch_transfer_id: Final[str]
    cf_batch_transfer_id: Final[str | None]
    status: Final[TransferStatus | None]

@final
class CreditConfirmationData(Record):
    """Money added to the Payouts balance."""

    ledger_balance: Final[Decimal | None]
    amount: Final[Decimal | None]
    utr: Final[str]

@final
class LowBalanceData(Record):
    """The Payouts balance, below its threshold."""

    current_balance: Final[Decimal]
    alert_time: Final[datetime | None]

@final
class TransferV1Data(Record):
    """A Payouts V1 transfer. `event_time` can be when it began."""

    transfer_id: Final[str]
    reference_id: Final[str | None]
    acknowledged: Final[bool | None]
    event_time: Final[datetime | None]
    utr: Final[str | None]
    reason: Final[str | None]

@final
class CashgramData(Record):
    """A Cashgram."""

    cashgram_id: Final[str]
    reference_id: Final[str | None]
    event_time: Final[datetime | None]
    utr: Final[str | None]
    reason: Final[str | None]

@final
class BankAccountData(Record):
    """The check of a bank account."""

    reference_id: Final[str]
    user_id: Final[str | None]
    name_at_bank: Final[str | None]
    amount_deposited: Final[Decimal | None]
    bank_name: Final[str | None]
    utr: Final[str | None]
    name_match_score: Final[str | None]
    name_match_result: Final[NameMatchResult | None]
    account_status: Final[AccountStatus | None]
    account_status_code: Final[AccountStatusCode | None]

@final
class PennyDropData(Record):
    """The check of a bank account by a payment from it."""

    bank_account: Final[str | None]
    ifsc: Final[str | None]
    upi: Final[str | None]
    name_at_bank: Final[str | None]
    verification_id: Final[str | None]
    ref_id: Final[str]
    utr: Final[str | None]
    status: Final[PennyDropStatus | None]
    name_match_score: Final[str | None]
    name_match_result: Final[NameMatchResult | None]
    added_on: Final[datetime | None]
    processed_on: Final[datetime | None]
    penny_collected_on: Final[datetime | None]
    reversal_status: Final[ReversalStatus | None]
    account_type: Final[str | None]

@final
class DigilockerUser(Record):
    """The owner of a DigiLocker. `dob` is text with the year last."""

    name: Final[str | None]
    dob: Final[str | None]
    gender: Final[str | None]
    eaadhaar: Final[str | None]
    mobile: Final[str | None]

@final
class DigilockerData(Record):
    """A request for documents from DigiLocker."""

    user_details: Final[DigilockerUser | None]
    status: Final[DigilockerStatus | None]
    document_requested: Final[list[DigilockerDocument] | None]
    document_consent: Final[list[DigilockerDocument] | None]
    document_consent_validity: Final[datetime | None]
    verification_id: Final[str | None]
    reference_id: Final[str]

@final
class Signer(Record):
    """One signer of a document."""

    name: Final[str | None]
    status: Final[EsignStatus | None]
    is_notified: Final[bool | None]

@final
class EsignData(Record):
    """A document sent for signing."""

    status: Final[EsignStatus | None]
    reference_id: Final[str]
    verification_id: Final[str | None]
    document_id: Final[str | None]
    signers: Final[list[Signer] | None]
    signed_doc_url: Final[str | None]

@final
class KycStep(Record):
    """One step of a KYC link. Its `reference_id` is `0` until it is done."""

    reference_id: Final[str | None]
    type: Final[KycStepType | None]
    status: Final[str | None]

@final
class KycLinkData(Record):
    """A KYC link and its steps."""

    name: Final[str | None]
    phone: Final[str | None]
    email: Final[str | None]
    verification_id: Final[str | None]
    reference_id: Final[str]
    link_expiry: Final[datetime | None]
    form_link: Final[str | None]
    form_status: Final[str | None]
    verification_details: Final[list[KycStep] | None]

@final
class ConsentData(Record):
    """An Account Aggregator consent."""

    status: Final[ConsentStatus | None]
    consent_verification_id: Final[str]

@final
class VideoKycData(Record):
    """A video KYC, in Secure ID or PPI."""

    verification_id: Final[str | None]
    reference_id: Final[str]
    user_reference_id: Final[str | None]
    user_id: Final[str | None]
    status: Final[VideoKycStatus | None]
    sub_status: Final[VideoKycSubStatus | None]
    vkyc_link: Final[str | None]
    link_expiry: Final[datetime | None]
    recording_link: Final[str | None]
    meeting_schedule: Final[str | None]

@final
class SubWallet(Record):
    """The part of a wallet that was credited."""

    cf_sub_wallet_id: Final[str | None]
    name: Final[str | None]
    type: Final[str | None]
    status: Final[str | None]
    balance: Final[Decimal | None]

@final
class GiftCode(Record):
    """A gift code. It can probably be redeemed, so keep it out of logs."""

    code: Final[str | None]
    value: Final[Decimal | None]
    expiry: Final[datetime | None]

@final
class WalletCreditData(Record):
    """A credit to a wallet."""

    credit_id: Final[str | None]
    cf_credit_id: Final[str]
    wallet_id: Final[str | None]
    user_id: Final[str | None]
    amount: Final[Decimal | None]
    sub_wallet: Final[SubWallet | None]
    issued_gift_code: Final[GiftCode | None]
    status: Final[str | None]
    remarks: Final[str | None]
    initiated_at: Final[datetime | None]
    processed_at: Final[datetime | None]

@final
class WalletTransferData(Record):
    """A transfer from a wallet. Only these fields are known; others pass through undeclared."""

    user_id: Final[str | None]
    wallet_id: Final[str | None]
    transfer_id: Final[str]

@final
class BaasTransfer(Record):
    """A transfer from a BaaS account."""

    customer_id: Final[str | None]
    transfer_id: Final[str]
    instrument_id: Final[str | None]
    bank_reference_number: Final[str | None]

@final
class BaasTransferData(Record):
    """The payload of a BaaS transfer event."""

    transfer: Final[BaasTransfer]

@final
class AmountCollectedData(Record):
    """A transfer into a virtual account or UPI id."""

    amount: Final[Decimal]
    v_account_id: Final[str | None]
    virtual_vpa_id: Final[str | None]
    is_vpa: Final[bool | None]
    v_account_number: Final[str | None]
    email: Final[str | None]
    phone: Final[str | None]
    reference_id: Final[str]
    utr: Final[str | None]
    credit_ref_no: Final[str | None]
    remitter_account: Final[str | None]
    remitter_name: Final[str | None]
    remitter_vpa: Final[str | None]
    payment_time: Final[datetime | None]
    transfer_type: Final[str | None]

@final
class CollectionRejectedData(Record):
    """A transfer that a virtual account refused. Only these fields are known; others pass through undeclared."""

    v_account_id: Final[str | None]
    reason: Final[str | None]

@final
class SubscriptionV1StatusData(Record):
    """A v1 subscription whose status changed."""

    cf_merchant_id: Final[str | None]
    cf_sub_reference_id: Final[str]
    cf_status: Final[SubscriptionStatus | None]
    cf_last_status: Final[SubscriptionStatus | None]
    cf_subscription_id: Final[str | None]
    cf_event_time: Final[datetime | None]

@final
class SubscriptionV1PaymentData(Record):
    """A v1 subscription's payment."""

    cf_merchant_id: Final[str | None]
    cf_sub_reference_id: Final[str | None]
    cf_order_id: Final[str | None]
    cf_payment_id: Final[str]
    cf_amount: Final[Decimal | None]
    cf_subscription_id: Final[str | None]
    cf_merchant_txn_id: Final[str | None]
    cf_reference_id: Final[str | None]
    cf_retry_attempts: Final[int | None]
    cf_reasons: Final[str | None]
    cf_event_time: Final[datetime | None]

@final
class SubscriptionV1AuthData(Record):
    """The authorisation of a v1 subscription."""

    cf_merchant_id: Final[str | None]
    cf_sub_reference_id: Final[str]
    cf_subscription_status: Final[SubscriptionStatus | None]
    cf_auth_status: Final[AuthorizationStatus | None]
    cf_auth_timestamp: Final[datetime | None]
    cf_auth_failure_reason: Final[str | None]
    cf_event_time: Final[datetime | None]

@final
class SubscriptionReturnData(Record):
    """What the customer's browser posts to a subscription's return URL."""

    cf_sub_reference_id: Final[str]
    cf_subscription_id: Final[str | None]
    cf_auth_amount: Final[Decimal | None]
    cf_reference_id: Final[str | None]
    cf_status: Final[SubscriptionStatus | None]
    cf_message: Final[str | None]
    cf_umrn: Final[str | None]
    cf_checkout_status: Final[CheckoutStatus | None]
    cf_mode: Final[MandateMode | None]
    cf_subscription_payment_id: Final[str | None]
    cf_umn: Final[str | None]

@final
class PaymentNotificationData(Record):
    """The seven signed fields of a legacy payment, whatever its outcome."""

    order_id: Final[str]
    order_amount: Final[Decimal]
    reference_id: Final[str | None]
    tx_status: Final[PaymentStatus | None]
    payment_mode: Final[str | None]
    tx_msg: Final[str | None]
    tx_time: Final[datetime | None]

@final
class PaymentSuccessEvent(Event):
    """An order was paid."""

    @property
    def type(self) -> Literal["PAYMENT_SUCCESS_WEBHOOK"]: ...
    @property
    def data(self) -> PaymentData: ...

@final
class PaymentPendingEvent(Event):
    """Cashfree sent `PAYMENT_SUCCESS_WEBHOOK` as `PENDING` or `FLAGGED`. Do not fulfil yet."""

    @property
    def type(self) -> Literal["PAYMENT_PENDING"]: ...
    @property
    def data(self) -> PaymentData: ...

@final
class PaymentFailedEvent(Event):
    """One attempt to pay failed. Another attempt on the order may have succeeded."""

    @property
    def type(self) -> Literal["PAYMENT_FAILED_WEBHOOK"]: ...
    @property
    def data(self) -> PaymentData: ...

@final
class PaymentUserDroppedEvent(Event):
    """The customer left without paying."""

    @property
    def type(self) -> Literal["PAYMENT_USER_DROPPED_WEBHOOK"]: ...
    @property
    def data(self) -> PaymentData: ...

@final
class PaymentChargesEvent(Event):
    """The fee for an earlier payment. Its status is `SUCCESS` too, but it is not a new payment."""

    @property
    def type(self) -> Literal["PAYMENT_CHARGES_WEBHOOK"]: ...
    @property
    def data(self) -> PaymentData: ...

@final
class RefundStatusEvent(Event):
    """A refund succeeded or was cancelled."""

    @property
    def type(self) -> Literal["REFUND_STATUS_WEBHOOK"]: ...
    @property
    def data(self) -> RefundData: ...

@final
class AutoRefundStatusEvent(Event):
    """Cashfree refunded a payment by itself."""

    @property
    def type(self) -> Literal["AUTO_REFUND_STATUS_WEBHOOK"]: ...
    @property
    def data(self) -> AutoRefundData: ...

@final
class SettlementInitiatedEvent(Event):
    """A settlement began."""

    @property
    def type(self) -> Literal["SETTLEMENT_INITIATED"]: ...
    @property
    def data(self) -> SettlementData: ...

@final
class SettlementSuccessEvent(Event):
    """A settlement reached the merchant's bank."""

    @property
    def type(self) -> Literal["SETTLEMENT_SUCCESS"]: ...
    @property
    def data(self) -> SettlementData: ...

@final
class SettlementFailedEvent(Event):
    """A settlement failed."""

    @property
    def type(self) -> Literal["SETTLEMENT_FAILED"]: ...
    @property
    def data(self) -> SettlementData: ...

@final
class SettlementReversedEvent(Event):
    """The bank returned a settlement."""

    @property
    def type(self) -> Literal["SETTLEMENT_REVERSED"]: ...
    @property
    def data(self) -> SettlementData: ...

@final
class DisputeCreatedEvent(Event):
    """A customer challenged a payment."""

    @property
    def type(self) -> Literal["DISPUTE_CREATED"]: ...
    @property
    def data(self) -> DisputeData: ...

@final
class DisputeUpdatedEvent(Event):
    """A dispute changed. One dispute can have many updates."""

    @property
    def type(self) -> Literal["DISPUTE_UPDATED"]: ...
    @property
    def data(self) -> DisputeData: ...

@final
class DisputeClosedEvent(Event):
    """A dispute was decided."""

    @property
    def type(self) -> Literal["DISPUTE_CLOSED"]: ...
    @property
    def data(self) -> DisputeData: ...

@final
class PaymentLinkEvent(Event):
    """A payment link was paid, expired or was cancelled."""

    @property
    def type(self) -> Literal["PAYMENT_LINK_EVENT"]: ...
    @property
    def data(self) -> PaymentLinkData: ...

@final
class PaymentFormOrderEvent(Event):
    """An order was paid through a payment form."""

    @property
    def type(self) -> Literal["PAYMENT_FORM_ORDER_WEBHOOK"]: ...
    @property
    def data(self) -> PaymentFormData: ...

@final
class InstrumentActiveEvent(Event):
    """A card was saved."""

    @property
    def type(self) -> Literal["INSTRUMENT_ACTIVE_WEBHOOK"]: ...
    @property
    def data(self) -> InstrumentData: ...

@final
class InstrumentFailedEvent(Event):
    """A card could not be saved."""

    @property
    def type(self) -> Literal["INSTRUMENT_FAILED_WEBHOOK"]: ...
    @property
    def data(self) -> InstrumentData: ...

@final
class TerminalStatusUpdateEvent(Event):
    """An offline terminal's status changed."""

    @property
    def type(self) -> Literal["TERMINAL_STATUS_UPDATE"]: ...
    @property
    def data(self) -> TerminalStatusData: ...

@final
class VendorSettlementInitiatedEvent(Event):
    """A vendor's settlement began."""

    @property
    def type(self) -> Literal["VENDOR_SETTLEMENT_INITIATED"]: ...
    @property
    def data(self) -> VendorSettlementData: ...

@final
class VendorSettlementSuccessEvent(Event):
    """A settlement reached a vendor's bank."""

    @property
    def type(self) -> Literal["VENDOR_SETTLEMENT_SUCCESS"]: ...
    @property
    def data(self) -> VendorSettlementData: ...

@final
class VendorSettlementFailedEvent(Event):
    """A vendor's settlement failed."""

    @property
    def type(self) -> Literal["VENDOR_SETTLEMENT_FAILED"]: ...
    @property
    def data(self) -> VendorSettlementData: ...

@final
class VendorSettlementReversedEvent(Event):
    """The bank returned a vendor's settlement."""

    @property
    def type(self) -> Literal["VENDOR_SETTLEMENT_REVERSED"]: ...
    @property
    def data(self) -> VendorSettlementData: ...

@final
class VendorStatusUpdateEvent(Event):
    """A vendor's status changed."""

    @property
    def type(self) -> Literal["VENDOR_STATUS_UPDATE"]: ...
    @property
    def data(self) -> VendorStatusData: ...

@final
class HealthAlertEvent(Event):
    """An incident at a bank, wallet or card scheme opened, changed or ended."""

    @property
    def type(self) -> Literal["HEALTH_ALERT"]: ...
    @property
    def data(self) -> HealthAlertData: ...

@final
class PaymentVerificationUpdateEvent(Event):
    """The verification of an import payment changed."""

    @property
    def type(self) -> Literal["PAYMENT_VERIFICATION_UPDATE"]: ...
    @property
    def data(self) -> PaymentVerificationData: ...

@final
class IcaSettlementUpdateEvent(Event):
    """A settlement of imports changed."""

    @property
    def type(self) -> Literal["ICA_SETTLEMENT_UPDATE"]: ...
    @property
    def data(self) -> IcaSettlementData: ...

@final
class SubscriptionStatusChangedEvent(Event):
    """A subscription's status changed."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_STATUS_CHANGED"]: ...
    @property
    def data(self) -> SubscriptionStatusData: ...

@final
class SubscriptionAuthStatusEvent(Event):
    """A mandate's authorisation succeeded or failed."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_AUTH_STATUS"]: ...
    @property
    def data(self) -> SubscriptionPaymentData: ...

@final
class SubscriptionPaymentNotificationInitiatedEvent(Event):
    """The customer was told of a coming debit."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_PAYMENT_NOTIFICATION_INITIATED"]: ...
    @property
    def data(self) -> SubscriptionPaymentData: ...

@final
class SubscriptionPaymentSuccessEvent(Event):
    """A subscription was paid. With `payment_type` `AUTH` this is the authorisation, not a charge."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_PAYMENT_SUCCESS"]: ...
    @property
    def data(self) -> SubscriptionPaymentData: ...

@final
class SubscriptionPaymentFailedEvent(Event):
    """A subscription's debit failed."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_PAYMENT_FAILED"]: ...
    @property
    def data(self) -> SubscriptionPaymentData: ...

@final
class SubscriptionPaymentCancelledEvent(Event):
    """A subscription's debit was cancelled."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_PAYMENT_CANCELLED"]: ...
    @property
    def data(self) -> SubscriptionPaymentData: ...

@final
class SubscriptionRefundStatusEvent(Event):
    """A refund of a subscription's payment ended."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_REFUND_STATUS"]: ...
    @property
    def data(self) -> SubscriptionRefundData: ...

@final
class SubscriptionCardExpiryReminderEvent(Event):
    """A subscription's card expires soon."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_CARD_EXPIRY_REMINDER"]: ...
    @property
    def data(self) -> CardExpiryData: ...

@final
class SubscriptionControlledNotificationStatusEvent(Event):
    """A notice that the merchant triggered ended."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS"]: ...
    @property
    def data(self) -> ControlledNotificationData: ...

@final
class SubscriptionControlledExecutionStatusEvent(Event):
    """A debit that the merchant triggered ended."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS"]: ...
    @property
    def data(self) -> ControlledExecutionData: ...

@final
class PingEvent(Event):
    """The dashboard's test of an endpoint."""

    @property
    def type(self) -> Literal["WEBHOOK"]: ...
    @property
    def data(self) -> PingData: ...

@final
class MerchantOnboardingStatusEvent(Event):
    """A partner's merchant moved through onboarding."""

    @property
    def type(self) -> Literal["MERCHANT_ONBOARDING_STATUS"]: ...
    @property
    def data(self) -> OnboardingData: ...

@final
class InternationalPaymentCollectedEvent(Event):
    """A payment from abroad arrived."""

    @property
    def type(self) -> Literal["INTERNATIONAL_PAYMENT_COLLECTED"]: ...
    @property
    def data(self) -> InternationalCollectionData: ...

@final
class InternationalPaymentBlockedEvent(Event):
    """A payment from abroad was blocked."""

    @property
    def type(self) -> Literal["INTERNATIONAL_PAYMENT_BLOCKED"]: ...
    @property
    def data(self) -> InternationalCollectionData: ...

@final
class InternationalPaymentAwaitingDetailsEvent(Event):
    """A payment from abroad waits for details."""

    @property
    def type(self) -> Literal["INTERNATIONAL_PAYMENT_AWAITING_DETAILS"]: ...
    @property
    def data(self) -> InternationalCollectionData: ...

@final
class InrSettlementInitiatedEvent(Event):
    """The rupee settlement of a payment from abroad began."""

    @property
    def type(self) -> Literal["INR_SETTLEMENT_INITIATED"]: ...
    @property
    def data(self) -> InternationalCollectionData: ...

@final
class TransferAcknowledgedEvent(Event):
    """A transfer was acknowledged. Cashfree's pages disagree on what that means, so read `status_code`."""

    @property
    def type(self) -> Literal["TRANSFER_ACKNOWLEDGED"]: ...
    @property
    def data(self) -> TransferData: ...

@final
class TransferSuccessEvent(Event):
    """A transfer succeeded. It can still be reversed."""

    @property
    def type(self) -> Literal["TRANSFER_SUCCESS"]: ...
    @property
    def data(self) -> TransferData: ...

@final
class TransferFailedEvent(Event):
    """A transfer failed."""

    @property
    def type(self) -> Literal["TRANSFER_FAILED"]: ...
    @property
    def data(self) -> TransferData: ...

@final
class TransferReversedEvent(Event):
    """The beneficiary's bank returned a transfer."""

    @property
    def type(self) -> Literal["TRANSFER_REVERSED"]: ...
    @property
    def data(self) -> TransferData: ...

@final
class TransferRejectedEvent(Event):
    """Cashfree rejected a transfer."""

    @property
    def type(self) -> Literal["TRANSFER_REJECTED"]: ...
    @property
    def data(self) -> TransferData: ...

@final
class BulkTransferRejectedEvent(Event):
    """Cashfree rejected a batch of transfers."""

    @property
    def type(self) -> Literal["BULK_TRANSFER_REJECTED"]: ...
    @property
    def data(self) -> BulkTransferData: ...

@final
class CreditConfirmationV2Event(Event):
    """The Payouts balance was topped up. The fields are those of V1."""

    @property
    def type(self) -> Literal["CREDIT_CONFIRMATION"]: ...
    @property
    def data(self) -> CreditConfirmationData: ...

@final
class LowBalanceAlertV2Event(Event):
    """The Payouts balance is low. The fields are those of V1."""

    @property
    def type(self) -> Literal["LOW_BALANCE_ALERT"]: ...
    @property
    def data(self) -> LowBalanceData: ...

@final
class TransferSuccessV1Event(Event):
    """A transfer succeeded. It can still be reversed."""

    @property
    def type(self) -> Literal["TRANSFER_SUCCESS"]: ...
    @property
    def data(self) -> TransferV1Data: ...

@final
class TransferFailedV1Event(Event):
    """A transfer failed."""

    @property
    def type(self) -> Literal["TRANSFER_FAILED"]: ...
    @property
    def data(self) -> TransferV1Data: ...

@final
class TransferReversedV1Event(Event):
    """The beneficiary's bank returned a transfer."""

    @property
    def type(self) -> Literal["TRANSFER_REVERSED"]: ...
    @property
    def data(self) -> TransferV1Data: ...

@final
class TransferAcknowledgedV1Event(Event):
    """The beneficiary's bank confirmed a transfer."""

    @property
    def type(self) -> Literal["TRANSFER_ACKNOWLEDGED"]: ...
    @property
    def data(self) -> TransferV1Data: ...

@final
class TransferRejectedV1Event(Event):
    """Cashfree rejected a transfer."""

    @property
    def type(self) -> Literal["TRANSFER_REJECTED"]: ...
    @property
    def data(self) -> TransferV1Data: ...

@final
class TransferApprovedV1Event(Event):
    """A transfer was approved."""

    @property
    def type(self) -> Literal["TRANSFER_APPROVED"]: ...
    @property
    def data(self) -> TransferV1Data: ...

@final
class CreditConfirmationEvent(Event):
    """The Payouts balance was topped up."""

    @property
    def type(self) -> Literal["CREDIT_CONFIRMATION"]: ...
    @property
    def data(self) -> CreditConfirmationData: ...

@final
class LowBalanceAlertEvent(Event):
    """The Payouts balance is low. The dashboard's test is reported to send this."""

    @property
    def type(self) -> Literal["LOW_BALANCE_ALERT"]: ...
    @property
    def data(self) -> LowBalanceData: ...

@final
class CashgramRedeemedEvent(Event):
    """A Cashgram was redeemed."""

    @property
    def type(self) -> Literal["CASHGRAM_REDEEMED"]: ...
    @property
    def data(self) -> CashgramData: ...

@final
class CashgramTransferReversalEvent(Event):
    """The bank returned a Cashgram's transfer."""

    @property
    def type(self) -> Literal["CASHGRAM_TRANSFER_REVERSAL"]: ...
    @property
    def data(self) -> CashgramData: ...

@final
class CashgramExpiredEvent(Event):
    """A Cashgram expired."""

    @property
    def type(self) -> Literal["CASHGRAM_EXPIRED"]: ...
    @property
    def data(self) -> CashgramData: ...

@final
class BankAccountVerificationSuccessEvent(Event):
    """A bank account was checked. Read `account_status` for the result."""

    @property
    def type(self) -> Literal["BANK_ACCOUNT_VERIFICATION_SUCCESS"]: ...
    @property
    def data(self) -> BankAccountData: ...

@final
class BankAccountVerificationRejectedEvent(Event):
    """The check of a bank account was rejected."""

    @property
    def type(self) -> Literal["BANK_ACCOUNT_VERIFICATION_REJECTED"]: ...
    @property
    def data(self) -> BankAccountData: ...

@final
class BankAccountVerificationFailedEvent(Event):
    """The check of a bank account failed."""

    @property
    def type(self) -> Literal["BANK_ACCOUNT_VERIFICATION_FAILED"]: ...
    @property
    def data(self) -> BankAccountData: ...

@final
class RpdBankAccountVerificationSuccessEvent(Event):
    """A reverse penny drop succeeded."""

    @property
    def type(self) -> Literal["RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS"]: ...
    @property
    def data(self) -> PennyDropData: ...

@final
class RpdBankAccountVerificationExpiredEvent(Event):
    """A reverse penny drop expired."""

    @property
    def type(self) -> Literal["RPD_BANK_ACCOUNT_VERIFICATION_EXPIRED"]: ...
    @property
    def data(self) -> PennyDropData: ...

@final
class RpdBankAccountVerificationFailureEvent(Event):
    """A reverse penny drop failed."""

    @property
    def type(self) -> Literal["RPD_BANK_ACCOUNT_VERIFICATION_FAILURE"]: ...
    @property
    def data(self) -> PennyDropData: ...

@final
class DigilockerVerificationSuccessEvent(Event):
    """A user shared documents from DigiLocker."""

    @property
    def type(self) -> Literal["DIGILOCKER_VERIFICATION_SUCCESS"]: ...
    @property
    def data(self) -> DigilockerData: ...

@final
class DigilockerVerificationLinkExpiredEvent(Event):
    """A DigiLocker link expired."""

    @property
    def type(self) -> Literal["DIGILOCKER_VERIFICATION_LINK_EXPIRED"]: ...
    @property
    def data(self) -> DigilockerData: ...

@final
class DigilockerVerificationConsentDeniedEvent(Event):
    """A user refused to share from DigiLocker."""

    @property
    def type(self) -> Literal["DIGILOCKER_VERIFICATION_CONSENT_DENIED"]: ...
    @property
    def data(self) -> DigilockerData: ...

@final
class DigilockerVerificationConsentExpiredEvent(Event):
    """A DigiLocker consent expired."""

    @property
    def type(self) -> Literal["DIGILOCKER_VERIFICATION_CONSENT_EXPIRED"]: ...
    @property
    def data(self) -> DigilockerData: ...

@final
class DigilockerVerificationFailureEvent(Event):
    """A DigiLocker request failed."""

    @property
    def type(self) -> Literal["DIGILOCKER_VERIFICATION_FAILURE"]: ...
    @property
    def data(self) -> DigilockerData: ...

@final
class EsignVerificationSuccessEvent(Event):
    """Everyone signed a document."""

    @property
    def type(self) -> Literal["ESIGN_VERIFICATION_SUCCESS"]: ...
    @property
    def data(self) -> EsignData: ...

@final
class EsignVerificationFailureEvent(Event):
    """The signing of a document failed."""

    @property
    def type(self) -> Literal["ESIGN_VERIFICATION_FAILURE"]: ...
    @property
    def data(self) -> EsignData: ...

@final
class EsignVerificationExpiredEvent(Event):
    """A request to sign expired."""

    @property
    def type(self) -> Literal["ESIGN_VERIFICATION_EXPIRED"]: ...
    @property
    def data(self) -> EsignData: ...

@final
class KycLinkActionPerformedEvent(Event):
    """A user finished one step of a KYC link."""

    @property
    def type(self) -> Literal["KYC_LINK_ACTION_PERFORMED"]: ...
    @property
    def data(self) -> KycLinkData: ...

@final
class KycLinkSuccessEvent(Event):
    """A user finished a KYC link."""

    @property
    def type(self) -> Literal["KYC_LINK_SUCCESS"]: ...
    @property
    def data(self) -> KycLinkData: ...

@final
class KycLinkExpiredEvent(Event):
    """A KYC link expired."""

    @property
    def type(self) -> Literal["KYC_LINK_EXPIRED"]: ...
    @property
    def data(self) -> KycLinkData: ...

@final
class AaConsentVerificationSuccessEvent(Event):
    """A user gave an Account Aggregator consent."""

    @property
    def type(self) -> Literal["AA_CONSENT_VERIFICATION_SUCCESS"]: ...
    @property
    def data(self) -> ConsentData: ...

@final
class AaConsentVerificationPausedEvent(Event):
    """A user paused a consent."""

    @property
    def type(self) -> Literal["AA_CONSENT_VERIFICATION_PAUSED"]: ...
    @property
    def data(self) -> ConsentData: ...

@final
class AaConsentVerificationRevokedEvent(Event):
    """A user revoked a consent."""

    @property
    def type(self) -> Literal["AA_CONSENT_VERIFICATION_REVOKED"]: ...
    @property
    def data(self) -> ConsentData: ...

@final
class AaConsentVerificationRejectedEvent(Event):
    """A user rejected a consent."""

    @property
    def type(self) -> Literal["AA_CONSENT_VERIFICATION_REJECTED"]: ...
    @property
    def data(self) -> ConsentData: ...

@final
class AaConsentVerificationExpiredEvent(Event):
    """A consent expired."""

    @property
    def type(self) -> Literal["AA_CONSENT_VERIFICATION_EXPIRED"]: ...
    @property
    def data(self) -> ConsentData: ...

@final
class VkycUserLinkGeneratedEvent(Event):
    """A video KYC link was made."""

    @property
    def type(self) -> Literal["VKYC_USER_LINK_GENERATED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserLinkExpiredEvent(Event):
    """A video KYC link expired."""

    @property
    def type(self) -> Literal["VKYC_USER_LINK_EXPIRED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserAadhaarVerifiedEvent(Event):
    """The user's Aadhaar was verified."""

    @property
    def type(self) -> Literal["VKYC_USER_AADHAAR_VERIFIED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserCallScheduledEvent(Event):
    """The user booked a call."""

    @property
    def type(self) -> Literal["VKYC_USER_CALL_SCHEDULED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserPrecheckFailedEvent(Event):
    """A check before the call failed."""

    @property
    def type(self) -> Literal["VKYC_USER_PRECHECK_FAILED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserCallQueuedEvent(Event):
    """The user is waiting for an agent."""

    @property
    def type(self) -> Literal["VKYC_USER_CALL_QUEUED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserCallStartedEvent(Event):
    """The call began."""

    @property
    def type(self) -> Literal["VKYC_USER_CALL_STARTED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserDropoffFromCallEvent(Event):
    """The user left the call."""

    @property
    def type(self) -> Literal["VKYC_USER_DROPOFF_FROM_CALL"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycUserCallCompletedEvent(Event):
    """The call ended."""

    @property
    def type(self) -> Literal["VKYC_USER_CALL_COMPLETED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class VkycAuditorReviewCompletedEvent(Event):
    """An auditor approved or rejected the call."""

    @property
    def type(self) -> Literal["VKYC_AUDITOR_REVIEW_COMPLETED"]: ...
    @property
    def data(self) -> VideoKycData: ...

@final
class PpiCreditSuccessEvent(Event):
    """A wallet was credited."""

    @property
    def type(self) -> Literal["PPI_CREDIT_SUCCESS"]: ...
    @property
    def data(self) -> WalletCreditData: ...

@final
class PpiTransferSuccessEvent(Event):
    """A transfer from a wallet succeeded."""

    @property
    def type(self) -> Literal["PPI_TRANSFER_SUCCESS"]: ...
    @property
    def data(self) -> WalletTransferData: ...

@final
class PpiTransferFailedEvent(Event):
    """A transfer from a wallet failed."""

    @property
    def type(self) -> Literal["PPI_TRANSFER_FAILED"]: ...
    @property
    def data(self) -> WalletTransferData: ...

@final
class PpiTransferReversedEvent(Event):
    """A transfer from a wallet was returned."""

    @property
    def type(self) -> Literal["PPI_TRANSFER_REVERSED"]: ...
    @property
    def data(self) -> WalletTransferData: ...

@final
class PpiTransferRejectedEvent(Event):
    """A transfer from a wallet was rejected."""

    @property
    def type(self) -> Literal["PPI_TRANSFER_REJECTED"]: ...
    @property
    def data(self) -> WalletTransferData: ...

@final
class BaasTransferSuccessEvent(Event):
    """A transfer from a BaaS account succeeded."""

    @property
    def type(self) -> Literal["TRANSFER_SUCCESS"]: ...
    @property
    def data(self) -> BaasTransferData: ...

@final
class AmountCollectedEvent(Event):
    """A virtual account was paid."""

    @property
    def type(self) -> Literal["AMOUNT_COLLECTED"]: ...
    @property
    def data(self) -> AmountCollectedData: ...

@final
class CollectionRejectedEvent(Event):
    """A virtual account refused a transfer."""

    @property
    def type(self) -> Literal["TRANSFER_REJECTED"]: ...
    @property
    def data(self) -> CollectionRejectedData: ...

@final
class SubscriptionStatusChangeV1Event(Event):
    """A subscription's status changed."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_STATUS_CHANGE"]: ...
    @property
    def data(self) -> SubscriptionV1StatusData: ...

@final
class SubscriptionNewPaymentV1Event(Event):
    """A subscription was paid."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_NEW_PAYMENT"]: ...
    @property
    def data(self) -> SubscriptionV1PaymentData: ...

@final
class SubscriptionPaymentDeclinedV1Event(Event):
    """A subscription's debit was declined."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_PAYMENT_DECLINED"]: ...
    @property
    def data(self) -> SubscriptionV1PaymentData: ...

@final
class SubscriptionAuthStatusV1Event(Event):
    """A mandate's authorisation ended."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_AUTH_STATUS"]: ...
    @property
    def data(self) -> SubscriptionV1AuthData: ...

@final
class SubscriptionReturnEvent(Event):
    """The customer came back from authorising. The post names no type."""

    @property
    def type(self) -> Literal["SUBSCRIPTION_RETURN"]: ...
    @property
    def data(self) -> SubscriptionReturnData: ...

@final
class PaymentNotificationEvent(Event):
    """A payment ended; `tx_status` says how. The post names no type."""

    @property
    def type(self) -> Literal["PAYMENT_NOTIFICATION"]: ...
    @property
    def data(self) -> PaymentNotificationData: ...

@final
class UnknownEvent(Event):
    """A type that this release does not know, or one whose required field is unreadable."""

    @property
    def type(self) -> Literal["UNKNOWN"]: ...
    @property
    def data(self) -> dict[str, Any]: ...

AnyPaymentsEvent: TypeAlias = PaymentSuccessEvent | PaymentPendingEvent | PaymentFailedEvent | PaymentUserDroppedEvent | PaymentChargesEvent | RefundStatusEvent | AutoRefundStatusEvent | SettlementInitiatedEvent | SettlementSuccessEvent | SettlementFailedEvent | SettlementReversedEvent | DisputeCreatedEvent | DisputeUpdatedEvent | DisputeClosedEvent | PaymentLinkEvent | PaymentFormOrderEvent | InstrumentActiveEvent | InstrumentFailedEvent | TerminalStatusUpdateEvent | VendorSettlementInitiatedEvent | VendorSettlementSuccessEvent | VendorSettlementFailedEvent | VendorSettlementReversedEvent | VendorStatusUpdateEvent | HealthAlertEvent | PaymentVerificationUpdateEvent | IcaSettlementUpdateEvent | SubscriptionStatusChangedEvent | SubscriptionAuthStatusEvent | SubscriptionPaymentNotificationInitiatedEvent | SubscriptionPaymentSuccessEvent | SubscriptionPaymentFailedEvent | SubscriptionPaymentCancelledEvent | SubscriptionRefundStatusEvent | SubscriptionCardExpiryReminderEvent | SubscriptionControlledNotificationStatusEvent | SubscriptionControlledExecutionStatusEvent | PingEvent | UnknownEvent
AnyPartnerEvent: TypeAlias = PaymentSuccessEvent | PaymentPendingEvent | PaymentFailedEvent | PaymentUserDroppedEvent | PaymentChargesEvent | RefundStatusEvent | AutoRefundStatusEvent | SettlementInitiatedEvent | SettlementSuccessEvent | SettlementFailedEvent | SettlementReversedEvent | DisputeCreatedEvent | DisputeUpdatedEvent | DisputeClosedEvent | PaymentLinkEvent | PaymentFormOrderEvent | InstrumentActiveEvent | InstrumentFailedEvent | TerminalStatusUpdateEvent | VendorSettlementInitiatedEvent | VendorSettlementSuccessEvent | VendorSettlementFailedEvent | VendorSettlementReversedEvent | VendorStatusUpdateEvent | HealthAlertEvent | PaymentVerificationUpdateEvent | IcaSettlementUpdateEvent | SubscriptionStatusChangedEvent | SubscriptionAuthStatusEvent | SubscriptionPaymentNotificationInitiatedEvent | SubscriptionPaymentSuccessEvent | SubscriptionPaymentFailedEvent | SubscriptionPaymentCancelledEvent | SubscriptionRefundStatusEvent | SubscriptionCardExpiryReminderEvent | SubscriptionControlledNotificationStatusEvent | SubscriptionControlledExecutionStatusEvent | PingEvent | MerchantOnboardingStatusEvent | InternationalPaymentCollectedEvent | InternationalPaymentBlockedEvent | InternationalPaymentAwaitingDetailsEvent | InrSettlementInitiatedEvent | UnknownEvent
AnyPayoutsEvent: TypeAlias = PingEvent | TransferAcknowledgedEvent | TransferSuccessEvent | TransferFailedEvent | TransferReversedEvent | TransferRejectedEvent | BulkTransferRejectedEvent | CreditConfirmationV2Event | LowBalanceAlertV2Event | UnknownEvent
AnySecureIdEvent: TypeAlias = PingEvent | BankAccountVerificationSuccessEvent | BankAccountVerificationRejectedEvent | BankAccountVerificationFailedEvent | RpdBankAccountVerificationSuccessEvent | RpdBankAccountVerificationExpiredEvent | RpdBankAccountVerificationFailureEvent | DigilockerVerificationSuccessEvent | DigilockerVerificationLinkExpiredEvent | DigilockerVerificationConsentDeniedEvent | DigilockerVerificationConsentExpiredEvent | DigilockerVerificationFailureEvent | EsignVerificationSuccessEvent | EsignVerificationFailureEvent | EsignVerificationExpiredEvent | KycLinkActionPerformedEvent | KycLinkSuccessEvent | KycLinkExpiredEvent | AaConsentVerificationSuccessEvent | AaConsentVerificationPausedEvent | AaConsentVerificationRevokedEvent | AaConsentVerificationRejectedEvent | AaConsentVerificationExpiredEvent | VkycUserLinkGeneratedEvent | VkycUserLinkExpiredEvent | VkycUserAadhaarVerifiedEvent | VkycUserCallScheduledEvent | VkycUserPrecheckFailedEvent | VkycUserCallQueuedEvent | VkycUserCallStartedEvent | VkycUserDropoffFromCallEvent | VkycUserCallCompletedEvent | VkycAuditorReviewCompletedEvent | UnknownEvent
AnyPpiEvent: TypeAlias = PingEvent | VkycUserLinkGeneratedEvent | VkycUserLinkExpiredEvent | VkycUserAadhaarVerifiedEvent | VkycUserCallScheduledEvent | VkycUserPrecheckFailedEvent | VkycUserCallQueuedEvent | VkycUserCallStartedEvent | VkycUserDropoffFromCallEvent | VkycUserCallCompletedEvent | VkycAuditorReviewCompletedEvent | PpiCreditSuccessEvent | PpiTransferSuccessEvent | PpiTransferFailedEvent | PpiTransferReversedEvent | PpiTransferRejectedEvent | UnknownEvent
AnyBaasEvent: TypeAlias = PingEvent | BaasTransferSuccessEvent | UnknownEvent
AnyPartnerLegacyEvent: TypeAlias = PingEvent | MerchantOnboardingStatusEvent | UnknownEvent
AnyPayoutsV1Event: TypeAlias = TransferSuccessV1Event | TransferFailedV1Event | TransferReversedV1Event | TransferAcknowledgedV1Event | TransferRejectedV1Event | TransferApprovedV1Event | CreditConfirmationEvent | LowBalanceAlertEvent | CashgramRedeemedEvent | CashgramTransferReversalEvent | CashgramExpiredEvent | UnknownEvent
AnyAutoCollectEvent: TypeAlias = AmountCollectedEvent | CollectionRejectedEvent | UnknownEvent
AnyGlobalCollectionsEvent: TypeAlias = InternationalPaymentCollectedEvent | InternationalPaymentBlockedEvent | InternationalPaymentAwaitingDetailsEvent | InrSettlementInitiatedEvent | UnknownEvent
AnySubscriptionsV1Event: TypeAlias = SubscriptionStatusChangeV1Event | SubscriptionNewPaymentV1Event | SubscriptionPaymentDeclinedV1Event | SubscriptionAuthStatusV1Event | SubscriptionReturnEvent | UnknownEvent
AnyPaymentsLegacyEvent: TypeAlias = PaymentNotificationEvent | UnknownEvent
AnySecureIdLegacyEvent: TypeAlias = BankAccountVerificationSuccessEvent | BankAccountVerificationRejectedEvent | BankAccountVerificationFailedEvent | RpdBankAccountVerificationSuccessEvent | RpdBankAccountVerificationExpiredEvent | RpdBankAccountVerificationFailureEvent | DigilockerVerificationSuccessEvent | DigilockerVerificationLinkExpiredEvent | DigilockerVerificationConsentDeniedEvent | DigilockerVerificationConsentExpiredEvent | DigilockerVerificationFailureEvent | EsignVerificationSuccessEvent | EsignVerificationFailureEvent | EsignVerificationExpiredEvent | KycLinkActionPerformedEvent | KycLinkSuccessEvent | KycLinkExpiredEvent | AaConsentVerificationSuccessEvent | AaConsentVerificationPausedEvent | AaConsentVerificationRevokedEvent | AaConsentVerificationRejectedEvent | AaConsentVerificationExpiredEvent | VkycUserLinkGeneratedEvent | VkycUserLinkExpiredEvent | VkycUserAadhaarVerifiedEvent | VkycUserCallScheduledEvent | VkycUserPrecheckFailedEvent | VkycUserCallQueuedEvent | VkycUserCallStartedEvent | VkycUserDropoffFromCallEvent | VkycUserCallCompletedEvent | VkycAuditorReviewCompletedEvent | UnknownEvent
AnyEvent: TypeAlias = PaymentSuccessEvent | PaymentPendingEvent | PaymentFailedEvent | PaymentUserDroppedEvent | PaymentChargesEvent | RefundStatusEvent | AutoRefundStatusEvent | SettlementInitiatedEvent | SettlementSuccessEvent | SettlementFailedEvent | SettlementReversedEvent | DisputeCreatedEvent | DisputeUpdatedEvent | DisputeClosedEvent | PaymentLinkEvent | PaymentFormOrderEvent | InstrumentActiveEvent | InstrumentFailedEvent | TerminalStatusUpdateEvent | VendorSettlementInitiatedEvent | VendorSettlementSuccessEvent | VendorSettlementFailedEvent | VendorSettlementReversedEvent | VendorStatusUpdateEvent | HealthAlertEvent | PaymentVerificationUpdateEvent | IcaSettlementUpdateEvent | SubscriptionStatusChangedEvent | SubscriptionAuthStatusEvent | SubscriptionPaymentNotificationInitiatedEvent | SubscriptionPaymentSuccessEvent | SubscriptionPaymentFailedEvent | SubscriptionPaymentCancelledEvent | SubscriptionRefundStatusEvent | SubscriptionCardExpiryReminderEvent | SubscriptionControlledNotificationStatusEvent | SubscriptionControlledExecutionStatusEvent | PingEvent | MerchantOnboardingStatusEvent | InternationalPaymentCollectedEvent | InternationalPaymentBlockedEvent | InternationalPaymentAwaitingDetailsEvent | InrSettlementInitiatedEvent | TransferAcknowledgedEvent | TransferSuccessEvent | TransferFailedEvent | TransferReversedEvent | TransferRejectedEvent | BulkTransferRejectedEvent | CreditConfirmationV2Event | LowBalanceAlertV2Event | TransferSuccessV1Event | TransferFailedV1Event | TransferReversedV1Event | TransferAcknowledgedV1Event | TransferRejectedV1Event | TransferApprovedV1Event | CreditConfirmationEvent | LowBalanceAlertEvent | CashgramRedeemedEvent | CashgramTransferReversalEvent | CashgramExpiredEvent | BankAccountVerificationSuccessEvent | BankAccountVerificationRejectedEvent | BankAccountVerificationFailedEvent | RpdBankAccountVerificationSuccessEvent | RpdBankAccountVerificationExpiredEvent | RpdBankAccountVerificationFailureEvent | DigilockerVerificationSuccessEvent | DigilockerVerificationLinkExpiredEvent | DigilockerVerificationConsentDeniedEvent | DigilockerVerificationConsentExpiredEvent | DigilockerVerificationFailureEvent | EsignVerificationSuccessEvent | EsignVerificationFailureEvent | EsignVerificationExpiredEvent | KycLinkActionPerformedEvent | KycLinkSuccessEvent | KycLinkExpiredEvent | AaConsentVerificationSuccessEvent | AaConsentVerificationPausedEvent | AaConsentVerificationRevokedEvent | AaConsentVerificationRejectedEvent | AaConsentVerificationExpiredEvent | VkycUserLinkGeneratedEvent | VkycUserLinkExpiredEvent | VkycUserAadhaarVerifiedEvent | VkycUserCallScheduledEvent | VkycUserPrecheckFailedEvent | VkycUserCallQueuedEvent | VkycUserCallStartedEvent | VkycUserDropoffFromCallEvent | VkycUserCallCompletedEvent | VkycAuditorReviewCompletedEvent | PpiCreditSuccessEvent | PpiTransferSuccessEvent | PpiTransferFailedEvent | PpiTransferReversedEvent | PpiTransferRejectedEvent | BaasTransferSuccessEvent | AmountCollectedEvent | CollectionRejectedEvent | SubscriptionStatusChangeV1Event | SubscriptionNewPaymentV1Event | SubscriptionPaymentDeclinedV1Event | SubscriptionAuthStatusV1Event | SubscriptionReturnEvent | PaymentNotificationEvent | UnknownEvent
