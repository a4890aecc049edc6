// Generated from the core by `make generate`. Do not edit.
import type { BaseEvent, UnknownEvent, Untyped } from "../event/base.js";

export type AccountStatus = "VALID" | "INVALID" | "RECEIVED" | "FAILED" | "REJECTED" | "APPROVAL_PENDING" | "PARTIALLY_APPROVED" | "IN_PROCESS" | "CANCELLED" | "PROCESSING" | "MANUALLY_REJECTED" | (string & {});
export type AccountStatusCode = "ACCOUNT_IS_VALID" | "FRAUD_ACCOUNT" | "FAILED_AT_BANK" | "NPCI_UNAVAILABLE" | "CONNECTION_TIMEOUT" | "SOURCE_BANK_DECLINED" | "BENE_BANK_DECLINED" | "IMPS_MODE_FAIL" | "BENEFICIARY_BANK_OFFLINE" | "VALIDATION_IN_PROGRESS" | "INVALID_ACCOUNT_FAIL" | "INVALID_IFSC_FAIL" | "VERIFICATION_ALREADY_UNDER_PROCESS" | "NRE_ACCOUNT_FAIL" | "ACCOUNT_BLOCKED" | "INSUFFICIENT_BALANCE" | (string & {});
export type AuthorizationAction = "CAPTURE" | "VOID" | (string & {});
export type AuthorizationStatus = "ACTIVE" | "PENDING" | "FAILED" | "SUCCESS" | (string & {});
export type CardNetwork = "visa" | "mastercard" | "rupay" | "amex" | "diners" | (string & {});
export type CardSubType = "R" | "P" | "C" | (string & {});
export type CheckoutStatus = "SUCCESS" | "FAILED" | "SUCCESS_DEBIT_PENDING" | "SUCCESS_TOKENIZATION_PENDING" | (string & {});
export type CollectionStatus = "COMPLETED" | "BLOCKED" | "FAILED" | "PENDING" | "AWAITING_DETAILS" | (string & {});
export type ConsentStatus = "SUCCESS" | "PENDING" | "PROCESSING" | "PAUSED" | "EXPIRED" | "REVOKED" | "REJECTED" | (string & {});
export type ControlledStatus = "SUCCESS" | "FAILED" | (string & {});
export type DetailType = "VALUE" | "DOCUMENT" | (string & {});
export type DigilockerDocument = "AADHAAR" | "PAN" | "DRIVING_LICENSE" | (string & {});
export type DigilockerStatus = "AUTHENTICATED" | "PENDING" | "EXPIRED" | "CONSENT_DENIED" | (string & {});
export type DisputeActor = "MERCHANT" | "CASHFREE" | (string & {});
export type DisputeStatus = "DISPUTE_CREATED" | "DISPUTE_DOCS_RECEIVED" | "DISPUTE_UNDER_REVIEW" | "DISPUTE_MERCHANT_WON" | "DISPUTE_MERCHANT_LOST" | "DISPUTE_MERCHANT_ACCEPTED" | "DISPUTE_INSUFFICIENT_EVIDENCE" | "RETRIEVAL_CREATED" | "RETRIEVAL_DOCS_RECEIVED" | "RETRIEVAL_UNDER_REVIEW" | "RETRIEVAL_MERCHANT_WON" | "RETRIEVAL_MERCHANT_LOST" | "RETRIEVAL_MERCHANT_ACCEPTED" | "RETRIEVAL_INSUFFICIENT_EVIDENCE" | "CHARGEBACK_CREATED" | "CHARGEBACK_DOCS_RECEIVED" | "CHARGEBACK_UNDER_REVIEW" | "CHARGEBACK_MERCHANT_WON" | "CHARGEBACK_MERCHANT_LOST" | "CHARGEBACK_MERCHANT_ACCEPTED" | "CHARGEBACK_INSUFFICIENT_EVIDENCE" | "PRE_ARBITRATION_CREATED" | "PRE_ARBITRATION_DOCS_RECEIVED" | "PRE_ARBITRATION_UNDER_REVIEW" | "PRE_ARBITRATION_MERCHANT_WON" | "PRE_ARBITRATION_MERCHANT_LOST" | "PRE_ARBITRATION_MERCHANT_ACCEPTED" | "PRE_ARBITRATION_INSUFFICIENT_EVIDENCE" | "ARBITRATION_CREATED" | "ARBITRATION_DOCS_RECEIVED" | "ARBITRATION_UNDER_REVIEW" | "ARBITRATION_MERCHANT_WON" | "ARBITRATION_MERCHANT_LOST" | "ARBITRATION_MERCHANT_ACCEPTED" | "ARBITRATION_INSUFFICIENT_EVIDENCE" | (string & {});
export type DisputeType = "DISPUTE" | "RETRIEVAL" | "CHARGEBACK" | "PRE_ARBITRATION" | "ARBITRATION" | (string & {});
export type DisputeUpdate = "STATUS_UPDATE" | "TYPE_UPDATE" | "COMMENT_UPDATE" | (string & {});
export type ErrorSource = "cashfree" | "customer" | "bank" | "user" | (string & {});
export type EsignStatus = "SUCCESS" | "IN_PROGRESS" | "EXPIRED" | "FAILURE" | "RECEIVED" | (string & {});
export type IncidentCardScheme = "MASTER" | "VISA" | "RUPAY" | "MAESTRO" | "AMEX" | "ALL" | (string & {});
export type IncidentCardType = "CREDIT_CARD" | "DEBIT_CARD" | "ALL" | (string & {});
export type IncidentImpact = "HIGH" | "MEDIUM" | "LOW" | (string & {});
export type IncidentStatus = "OPEN" | "UPDATE" | "RESOLVED" | (string & {});
export type IncidentType = "SCHEDULED" | "UNSCHEDULED" | (string & {});
export type InstrumentStatus = "ACTIVE" | "FAILED" | "INACTIVE" | (string & {});
export type KycStepType = "OFFLINE_AADHAAR_VERIFICATION" | "PANDETAILS_VERIFICATION" | "BANKDETAILS_VALIDATION" | "UPIDETAILS_VALIDATION" | (string & {});
export type LinkStatus = "PAID" | "PARTIALLY_PAID" | "EXPIRED" | "CANCELLED" | (string & {});
export type MandateMode = "NPCI_SBC" | "SBC_UPI" | "SBC_CREDIT_CARD" | "SBC_DEBIT_CARD" | (string & {});
export type NameMatchResult = "DIRECT_MATCH" | "GOOD_PARTIAL_MATCH" | "MODERATE_PARTIAL_MATCH" | "POOR_PARTIAL_MATCH" | "NO_MATCH" | (string & {});
export type OfferType = "DISCOUNT" | "CASHBACK" | "DISCOUNT_AND_CASHBACK" | "NO_COST_EMI" | (string & {});
export type OnboardingStatus = "ACTIVE" | "MIN_KYC_PENDING" | "MIN_KYC_SUBMITTED" | "MIN_KYC_APPROVED" | "MIN_KYC_REJECTED" | (string & {});
export type OrderStatus = "PAID" | "ACTIVE" | "EXPIRED" | "TERMINATED" | "TERMINATION_REQUESTED" | (string & {});
export type PaymentGroup = "upi" | "credit_card" | "debit_card" | "net_banking" | "prepaid_card" | "credit_card_emi" | "debit_card_emi" | "cardless_emi" | "upi_credit_card" | "upi_ppi" | "upi_ppi_offline" | "wallet" | "pay_later" | "paypal" | "bank_transfer" | "cash" | "vba_transfer" | "sbc_upi" | "cash_on_delivery" | (string & {});
export type PaymentStatus = "SUCCESS" | "FAILED" | "USER_DROPPED" | "NOT_ATTEMPTED" | "PENDING" | "VOID" | "CANCELLED" | (string & {});
export type PennyDropStatus = "SUCCESS" | "CREATED" | "FAILURE" | "EXPIRED" | (string & {});
export type PlanInterval = "DAY" | "WEEK" | "MONTH" | "YEAR" | (string & {});
export type PlanType = "PERIODIC" | "ON_DEMAND" | (string & {});
export type RefundSpeed = "STANDARD" | "INSTANT" | "NORMAL" | (string & {});
export type RefundStatus = "SUCCESS" | "CANCELLED" | "INITIATED" | "PENDING" | "ONHOLD" | "PENDING_APPROVAL" | "REJECTED" | "FAILED" | (string & {});
export type RefundType = "MERCHANT_INITIATED" | "PAYMENT_AUTO_REFUND" | "UNRECONCILED_AUTO_REFUND" | (string & {});
export type ReversalStatus = "TRANSFER_INITIATED" | "TRANSFER_SUCCESS" | "PENDING" | "FAILED" | (string & {});
export type SavedCardType = "credit" | "debit" | "prepaid" | (string & {});
export type SettlementStatus = "SUCCESS" | "CREATED" | "INITIATED" | "NOT_INITIATED" | "FAILED" | "REVERSED" | (string & {});
export type SettlementType = "STANDARD" | "NORMAL_SETTLEMENT" | "INSTANT" | "ON_DEMAND" | "INSTANT_SETTLEMENT" | (string & {});
export type SubscriptionPaymentStatus = "SUCCESS" | "INITIALIZED" | "FAILED" | "CANCELLED" | (string & {});
export type SubscriptionPaymentType = "AUTH" | "CHARGE" | (string & {});
export type SubscriptionStatus = "ACTIVE" | "INITIALIZED" | "BANK_APPROVAL_PENDING" | "ON_HOLD" | "PAUSED" | "COMPLETED" | "CUSTOMER_CANCELLED" | "CUSTOMER_PAUSED" | "EXPIRED" | "LINK_EXPIRED" | "CANCELLED" | "CARD_EXPIRED" | (string & {});
export type TerminalStatus = "ACTIVE" | "PROVISIONALLY_ACTIVE" | "INACTIVE" | (string & {});
export type TerminalType = "STOREFRONT" | "AGENT" | (string & {});
export type TransferStatus = "SUCCESS" | "FAILED" | "REVERSED" | "REJECTED" | "RECEIVED" | "PENDING" | "APPROVAL_PENDING" | (string & {});
export type TransferStatusCode = "COMPLETED" | "SENT_TO_BENEFICIARY" | "SENT_TO_BANK" | "IMPS_MODE_FAIL" | "BENE_BANK_DECLINED" | "INSUFFICIENT_BALANCE" | "INVALID_ACCOUNT_FAIL" | "INVALID_BENE_ACCOUNT_OR_IFSC" | "INVALID_BENE_VPA" | "INVALID_MODE_FOR_PYID" | "ACCOUNT_BLOCKED" | "BENE_BLACKLISTED" | "VELOCITY_CHECK_FAILED" | "SCHEDULED_FOR_NEXT_WORKINGDAY" | (string & {});
export type UpiInstrument = "UPI" | "UPI_CREDIT_CARD" | (string & {});
export type VendorStatus = "ACTIVE" | "IN_BENE_CREATION" | "ACTION_REQUIRED" | "BLOCKED" | "DELETED" | "BENE_CREATION_FAILED" | "BANK_VALIDATION_FAILED" | (string & {});
export type VerificationStatus = "ACTION_REQUIRED" | "IN_REVIEW" | "VERIFIED" | "REJECTED" | (string & {});
export type VideoKycStatus = "RECEIVED" | "PRE_VIDEO_CALL" | "REJECTED" | (string & {});
export type VideoKycSubStatus = "LINK_GENERATED" | "INSUFFICIENT_BALANCE" | "AADHAAR_VERIFICATION_SUCCESS" | "AADHAAR_VERIFICATION_FAILED" | "AADHAAR_VERIFICATION_EXPIRED" | "USER_IP_VERIFICATION_SUCCESSFUL" | "USER_PROXY_DETECTED" | "TECHNICAL_FAILURE" | "USER_LOCATION_VERIFICATION_SUCCESS" | "USER_LOCATION_OUTSIDE_INDIA" | "USER_AUDIO_CHECK_FAILED" | "USER_VIDEO_CHECK_FAILED" | "USER_LOCATION_PERMISSION_DISABLED" | "USER_DEVICE_CHECK_SUCCESS" | "USER_QUEUED" | "SCHEDULED_USER_QUEUED" | "NO_AGENT_FOUND" | (string & {});

/** The order that a payment is an attempt on. */
export interface Order {
  readonly order_id: string;
  /** A decimal, such as `"170.00"`. */
  readonly order_amount: string | null;
  readonly order_currency: string | null;
  readonly order_tags: { readonly [key: string]: string | null } | null;
  readonly order_note: string | null;
}

/** A UPI payment. */
export interface Upi {
  readonly channel: string | null;
  readonly upi_id: string | null;
  readonly upi_instrument: UpiInstrument | null;
  readonly upi_instrument_number: string | null;
  readonly upi_payer_ifsc: string | null;
  readonly upi_payer_account_number: string | null;
}

/** The terms of a payment in instalments. */
export interface EmiDetails {
  /** A decimal, such as `"170.00"`. */
  readonly emi_amount: string | null;
  readonly emi_tenure: number | null;
  /** A decimal, such as `"170.00"`. */
  readonly emi_interest: string | null;
}

/** A card payment, in full or in instalments. The number is masked. */
export interface Card {
  readonly channel: string | null;
  readonly card_number: string | null;
  readonly card_network: CardNetwork | null;
  readonly card_type: string | null;
  readonly card_sub_type: CardSubType | null;
  readonly card_country: string | null;
  readonly card_bank_name: string | null;
  readonly card_network_reference_id: string | null;
  readonly instrument_id: string | null;
  readonly par: string | null;
  readonly emi_details: EmiDetails | null;
}

/** A net banking payment. */
export interface Netbanking {
  readonly channel: string | null;
  readonly netbanking_bank_code: string | null;
  readonly netbanking_bank_name: string | null;
  readonly netbanking_ifsc: string | null;
  readonly netbanking_account_number: string | null;
}

/** A wallet payment. */
export interface WalletApp {
  readonly channel: string | null;
  readonly upi_id: string | null;
  readonly provider: string | null;
}

/** A cardless EMI or pay later payment. */
export interface CreditProvider {
  readonly channel: string | null;
  readonly provider: string | null;
  readonly phone: string | null;
  readonly emi_details: EmiDetails | null;
}

/** A transfer into a virtual bank account. */
export interface VbaTransfer {
  readonly utr: string | null;
  readonly credit_ref_no: string | null;
  readonly remitter_account: string | null;
  readonly remitter_name: string | null;
  readonly remitter_ifsc: string | null;
  readonly email: string | null;
  readonly phone: string | null;
  readonly vaccount_id: string | null;
  readonly vaccount_number: string | null;
}

/** A bank transfer. */
export interface BankTransfer {
  readonly transfer_type: string | null;
  readonly bank: string | null;
}

/** How a payment was made. At most one member is set. */
export interface PaymentMethod {
  readonly upi: Upi | null;
  readonly card: Card | null;
  readonly netbanking: Netbanking | null;
  readonly app: WalletApp | null;
  readonly emi: Card | null;
  readonly cardless_emi: CreditProvider | null;
  readonly pay_later: CreditProvider | null;
  readonly vba_transfer: VbaTransfer | null;
  readonly bank_transfer: BankTransfer | null;
}

/** Whether a payment came from abroad. */
export interface InternationalPayment {
  readonly international: boolean | null;
}

/** The part of Cashfree's fee that the customer paid. */
export interface PaymentSurcharge {
  /** A decimal, such as `"170.00"`. */
  readonly payment_surcharge_service_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_surcharge_service_tax: string | null;
}

/** What became of a hold on the customer's money. Only events from the API are known to have it. */
export interface PaymentAuthorization {
  readonly action: AuthorizationAction | null;
  readonly status: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly captured_amount: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly start_time: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly end_time: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly approve_by: string | null;
  readonly action_reference: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly action_time: string | null;
}

/** One attempt to pay. Its amount can differ from the order's, by an offer or a surcharge. */
export interface Payment {
  readonly cf_payment_id: string;
  readonly payment_status: PaymentStatus | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_amount: string;
  readonly payment_currency: string | null;
  readonly payment_message: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_time: string | null;
  readonly bank_reference: string | null;
  readonly auth_id: string | null;
  readonly payment_method: PaymentMethod | null;
  readonly payment_group: PaymentGroup | null;
  readonly international_payment: InternationalPayment | null;
  readonly payment_surcharge: PaymentSurcharge | null;
  readonly is_captured: boolean | null;
  readonly authorization: PaymentAuthorization | null;
}

/** The customer, as the merchant described them. */
export interface CustomerDetails {
  readonly customer_name: string | null;
  readonly customer_id: string | null;
  readonly customer_email: string | null;
  readonly customer_phone: string | null;
}

/** The gateway that processed a payment. */
export interface PaymentGatewayDetails {
  readonly gateway_name: string | null;
  readonly gateway_order_id: string | null;
  readonly gateway_payment_id: string | null;
  readonly gateway_order_reference_id: string | null;
  readonly gateway_settlement: string | null;
  readonly gateway_status_code: string | null;
  readonly gateway_reference_name: string | null;
}

/** An offer's description. */
export interface OfferMeta {
  readonly offer_title: string | null;
  readonly offer_description: string | null;
  readonly offer_code: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly offer_start_time: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly offer_end_time: string | null;
}

/** What an offer gave on this payment. */
export interface OfferRedemption {
  readonly redemption_status: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly discount_amount: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly cashback_amount: string | null;
}

/** An offer applied to a payment. */
export interface Offer {
  readonly offer_id: string | null;
  readonly offer_type: OfferType | null;
  readonly offer_meta: OfferMeta | null;
  readonly offer_redemption: OfferRedemption | null;
}

/** The offline terminal that took a payment. */
export interface TerminalDetails {
  readonly cf_terminal_id: string | null;
  readonly terminal_phone: string | null;
}

/** Why a payment or a tokenisation failed. */
export interface ErrorDetails {
  readonly error_code: string | null;
  readonly error_description: string | null;
  readonly error_reason: string | null;
  readonly error_source: ErrorSource | null;
  readonly error_code_raw: string | null;
  readonly error_description_raw: string | null;
  readonly error_subcode_raw: string | null;
}

/** Cashfree's fee for a payment. */
export interface ChargesDetails {
  /** A decimal, such as `"170.00"`. */
  readonly service_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_tax: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_amount: string | null;
  readonly settlement_currency: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_charge_discount: string | null;
}

/** The payload of the four payment events. */
export interface PaymentData {
  readonly order: Order;
  readonly payment: Payment;
  readonly customer_details: CustomerDetails | null;
  readonly payment_gateway_details: PaymentGatewayDetails | null;
  readonly payment_offers: readonly Offer[] | null;
  readonly terminal_details: TerminalDetails | null;
  readonly error_details: ErrorDetails | null;
  readonly charges_details: ChargesDetails | null;
}

/** A vendor's share of a refund. */
export interface RefundSplit {
  readonly merchant_vendor_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly amount: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly percentage: string | null;
}

/** A refund that the merchant asked for. Older versions have `refund_charge` and `refund_mode`; newer ones have the service charges and speeds. */
export interface Refund {
  readonly cf_refund_id: string;
  readonly cf_payment_id: string | null;
  readonly refund_id: string | null;
  readonly order_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly refund_amount: string | null;
  readonly refund_currency: string | null;
  readonly entity: string | null;
  readonly refund_type: RefundType | null;
  readonly refund_arn: string | null;
  readonly refund_status: RefundStatus | null;
  readonly status_description: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly created_at: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly processed_at: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly refund_charge: string | null;
  readonly refund_note: string | null;
  readonly refund_splits: readonly RefundSplit[] | null;
  readonly metadata: Untyped | null;
  readonly refund_mode: RefundSpeed | null;
  readonly requested_speed: RefundSpeed | null;
  readonly processed_speed: RefundSpeed | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_tax: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_handling_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_handling_tax: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_rate: string | null;
  readonly charges_currency: string | null;
  readonly terminal_details: TerminalDetails | null;
}

/** The payload of a refund event. */
export interface RefundData {
  readonly refund: Refund;
  readonly terminal_details: TerminalDetails | null;
}

/** A refund that Cashfree made by itself. It may have no order. */
export interface AutoRefund {
  readonly event: string | null;
  readonly cf_refund_id: string;
  readonly cf_payment_id: string | null;
  readonly bank_reference: string | null;
  readonly order_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly refund_amount: string | null;
  readonly refund_currency: string | null;
  readonly refund_type: RefundType | null;
  readonly refund_arn: string | null;
  readonly refund_status: RefundStatus | null;
  readonly status_description: string | null;
  readonly refund_reason: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly created_at: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly processed_at: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly refund_charge: string | null;
  readonly refund_splits: readonly RefundSplit[] | null;
  readonly metadata: Untyped | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_handling_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_handling_tax: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_rate: string | null;
  readonly charges_currency: string | null;
}

/** The payload of an auto-refund event. */
export interface AutoRefundData {
  readonly auto_refund: AutoRefund;
  readonly terminal_details: TerminalDetails | null;
}

/** A payout of collected money to the merchant. */
export interface Settlement {
  /** A decimal, such as `"170.00"`. */
  readonly adjustment: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly amount_settled: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_amount: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_from: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_till: string | null;
  readonly reason: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_tax: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly settled_on: string | null;
  readonly settlement_type: SettlementType | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_amount: string | null;
  readonly settlement_id: string;
  /** ISO 8601, with an offset only if one was sent. */
  readonly settlement_initiated_on: string | null;
  readonly status: SettlementStatus | null;
  readonly utr: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_tax: string | null;
  readonly remarks: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_handling_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_handling_tax: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly forex_conversion_rate: string | null;
  readonly charges_currency: string | null;
}

/** The payload of the settlement events. */
export interface SettlementData {
  readonly settlement: Settlement;
}

/** A customer's challenge to a payment. */
export interface Dispute {
  readonly dispute_id: string;
  readonly dispute_type: DisputeType | null;
  readonly reason_code: string | null;
  readonly reason_description: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly dispute_amount: string | null;
  readonly dispute_amount_currency: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly created_at: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly updated_at: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly respond_by: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly resolved_at: string | null;
  readonly dispute_status: DisputeStatus | null;
  readonly cf_dispute_remarks: string | null;
  readonly dispute_update: DisputeUpdate | null;
  readonly dispute_action_on: DisputeActor | null;
}

/** The order and payment under dispute. */
export interface DisputedOrder {
  readonly order_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly order_amount: string | null;
  readonly order_currency: string | null;
  readonly cf_payment_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_amount: string | null;
  readonly payment_currency: string | null;
}

/** The payload of the dispute events. */
export interface DisputeData {
  readonly dispute: Dispute;
  readonly order_details: DisputedOrder | null;
  readonly customer_details: CustomerDetails | null;
  readonly terminal_details: TerminalDetails | null;
}

/** Where a link reports to. */
export interface LinkMeta {
  readonly notify_url: string | null;
}

/** How a link was sent to the customer. */
export interface LinkNotify {
  readonly send_sms: boolean | null;
  readonly send_email: boolean | null;
}

/** The order made by one payment of a link. */
export interface LinkOrder {
  /** A decimal, such as `"170.00"`. */
  readonly order_amount: string | null;
  readonly order_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly order_expiry_time: string | null;
  readonly order_hash: string | null;
  readonly transaction_id: string | null;
  readonly transaction_status: PaymentStatus | null;
  /** A decimal, such as `"170.00"`. */
  readonly transaction_amount: string | null;
}

/** A payment link whose state changed. An expired or cancelled one has no order. */
export interface PaymentLinkData {
  readonly cf_link_id: string;
  readonly link_id: string | null;
  readonly link_status: LinkStatus | null;
  readonly link_currency: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly link_amount: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly link_amount_paid: string | null;
  readonly link_partial_payments: boolean | null;
  /** A decimal, such as `"170.00"`. */
  readonly link_minimum_partial_amount: string | null;
  readonly link_purpose: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly link_created_at: string | null;
  readonly customer_details: CustomerDetails | null;
  readonly link_meta: LinkMeta | null;
  readonly link_url: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly link_expiry_time: string | null;
  readonly link_notes: { readonly [key: string]: string | null } | null;
  readonly link_auto_reminders: boolean | null;
  readonly link_notify: LinkNotify | null;
  readonly order: LinkOrder | null;
}

/** A payment form. */
export interface PaymentForm {
  readonly form_id: string | null;
  readonly cf_form_id: string | null;
  readonly form_url: string | null;
  readonly form_currency: string | null;
}

/** The answer to one of the merchant's own questions. */
export interface FormAnswer {
  readonly title: string | null;
  readonly value: string | null;
}

/** The customer who filled in a form. */
export interface FormCustomer {
  readonly customer_phone: string | null;
  readonly customer_email: string | null;
  readonly customer_name: string | null;
  readonly customer_fields: readonly FormAnswer[] | null;
}

/** One priced row of a form. */
export interface FormAmount {
  readonly title: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly value: string | null;
  readonly quantity: number | null;
  readonly selectedoption: string | null;
}

/** An order placed through a form. */
export interface FormOrder {
  /** A decimal, such as `"170.00"`. */
  readonly order_amount: string | null;
  readonly order_id: string;
  readonly order_status: OrderStatus | null;
  readonly transaction_id: string | null;
  readonly customer_details: FormCustomer | null;
  readonly amount_details: readonly FormAmount[] | null;
}

/** The payload of a payment form's event. */
export interface PaymentFormData {
  readonly form: PaymentForm | null;
  readonly order: FormOrder;
}

/** A saved card's properties. */
export interface InstrumentMeta {
  readonly card_network: CardNetwork | null;
  readonly card_bank_name: string | null;
  readonly card_country: string | null;
  readonly card_type: SavedCardType | null;
  readonly sub_type: CardSubType | null;
  readonly card_par: string | null;
  readonly card_token_details: Untyped | null;
  readonly card_token_type: string | null;
}

/** A saved card. `afa_reference` is the `cf_payment_id` of the payment that saved it. */
export interface SavedInstrument {
  readonly customer_id: string | null;
  readonly afa_reference: string | null;
  readonly instrument_id: string;
  readonly instrument_type: string | null;
  readonly instrument_uid: string | null;
  readonly instrument_display: string | null;
  readonly instrument_status: InstrumentStatus | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly added_at: string | null;
  readonly instrument_meta: InstrumentMeta | null;
}

/** The payload of the token vault's events. */
export interface InstrumentData {
  readonly instrument: SavedInstrument;
  readonly error_details: ErrorDetails | null;
}

/** An offline terminal whose status changed. */
export interface TerminalStatusData {
  /** ISO 8601, with an offset only if one was sent. */
  readonly added_on: string | null;
  readonly cf_terminal_id: string;
  /** ISO 8601, with an offset only if one was sent. */
  readonly last_updated_on: string | null;
  readonly terminal_id: string | null;
  readonly terminal_name: string | null;
  readonly terminal_phone: string | null;
  readonly terminal_status: TerminalStatus | null;
  readonly terminal_type: TerminalType | null;
  readonly review_remarks: string | null;
}

/** A payout to an Easy Split vendor. */
export interface VendorSettlement {
  readonly settlement_id: string;
  readonly status: SettlementStatus | null;
  readonly utr: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_amount: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly settlement_initiated_on: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly settled_on: string | null;
  readonly reason: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly adjustment: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_amount: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_tax: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly amount_settled: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_from: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_till: string | null;
  readonly vendor_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly vendor_transaction_amount: string | null;
  readonly account_mode: string | null;
  readonly settled_orders_count: number | null;
  readonly settlement_type: SettlementType | null;
  readonly account_number: string | null;
  readonly ifsc: string | null;
  readonly vpa: string | null;
}

/** The payload of the vendor settlement events. */
export interface VendorSettlementData {
  readonly settlement: VendorSettlement;
}

/** A vendor whose status changed. */
export interface VendorStatusData {
  readonly merchant_id: string | null;
  readonly merchant_vendor_id: string;
  readonly email: string | null;
  readonly updated_status: VendorStatus | null;
  readonly past_status: VendorStatus | null;
  readonly account_holder: string | null;
  readonly phone: string | null;
  readonly name: string | null;
  readonly product_type: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly max_split: string | null;
  readonly account_number: string | null;
  readonly ifsc: string | null;
  readonly dashboard_access: boolean | null;
  readonly vpa: string | null;
  readonly account_type: string | null;
  readonly business_type: string | null;
  readonly updated_by: string | null;
  readonly document_status: { readonly [key: string]: string | null } | null;
}

/** An incident. Its id stays the same from opening to resolution. */
export interface Incident {
  /** ISO 8601, with an offset only if one was sent. */
  readonly end_time: string | null;
  readonly id: string;
  readonly impact: IncidentImpact | null;
  readonly message: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly start_time: string | null;
  readonly status: IncidentStatus | null;
  readonly type: IncidentType | null;
}

/** The affected banks or wallets. `All Banks` stands for every one. */
export interface AffectedIssuers {
  readonly issuers: readonly string[] | null;
}

/** The affected cards. */
export interface AffectedCards {
  readonly type: IncidentCardType | null;
  readonly scheme: IncidentCardScheme | null;
  readonly issuers: readonly string[] | null;
}

/** The ways to pay that an incident affects. */
export interface Instruments {
  readonly upi: AffectedIssuers | null;
  readonly net_banking: AffectedIssuers | null;
  readonly wallet: AffectedIssuers | null;
  readonly card: AffectedCards | null;
}

/** An incident and what it affects. The other fields are those of the older, flat alert, from which `incident` and `instruments` are filled in. */
export interface HealthAlertData {
  readonly incident: Incident;
  readonly instruments: Instruments | null;
  readonly bank_name: string | null;
  readonly card_type: string | null;
  readonly health: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly incident_end_time: string | null;
  readonly incident_id: string | null;
  readonly incident_impact: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly incident_start_time: string | null;
  readonly incident_type: string | null;
  readonly is_resolved: boolean | null;
  readonly issuers: readonly string[] | null;
  readonly message: string | null;
  readonly payment_gateway: string | null;
  readonly payment_mode: string | null;
  readonly scope: string | null;
}

/** A value or document that a verification needs. */
export interface RequiredDetail {
  readonly doc_name: string | null;
  readonly doc_type: DetailType | null;
  readonly doc_status: VerificationStatus | null;
  readonly remarks: string | null;
}

/** The verification of an import payment. */
export interface PaymentVerificationData {
  readonly order_id: string | null;
  readonly cf_payment_id: string;
  readonly payment_status: PaymentStatus | null;
  readonly payment_verification_status: VerificationStatus | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_verification_expiry: string | null;
  readonly remarks: string | null;
  readonly required_details: readonly RequiredDetail[] | null;
}

/** A settlement's value in the merchant's own currency. */
export interface ForeignCurrencyDetails {
  /** A decimal, such as `"170.00"`. */
  readonly settlement_amount_fcy: string | null;
  readonly settlement_currency: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_forex_rate: string | null;
}

/** A settlement of imports. Its amounts can be negative, and its id is under both names. */
export interface IcaSettlementData {
  /** A decimal, such as `"170.00"`. */
  readonly adjustment_amount_inr: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly collection_amount_inr: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly initiated_on: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_from: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_till: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_charge_inr: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly service_tax_inr: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly settled_on: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_amount_inr: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_charges_inr: string | null;
  readonly settlement_foreign_currency_details: ForeignCurrencyDetails | null;
  readonly settlement_id: string;
  readonly cf_ica_settlement_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly settlement_tax_inr: string | null;
  readonly settlement_utr: string | null;
  readonly status: SettlementStatus | null;
}

/** A subscription. */
export interface SubscriptionDetails {
  readonly cf_subscription_id: string;
  readonly subscription_id: string | null;
  readonly subscription_status: SubscriptionStatus | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly subscription_expiry_time: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly subscription_first_charge_time: string | null;
  readonly subscription_tags: { readonly [key: string]: string | null } | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly next_schedule_date: string | null;
}

/** A subscription's plan. */
export interface PlanDetails {
  readonly plan_id: string | null;
  readonly plan_name: string | null;
  readonly plan_type: PlanType | null;
  readonly plan_max_cycles: number | null;
  /** A decimal, such as `"170.00"`. */
  readonly plan_recurring_amount: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly plan_max_amount: string | null;
  readonly plan_interval_type: PlanInterval | null;
  readonly plan_intervals: number | null;
  readonly plan_currency: string | null;
  readonly plan_note: string | null;
  readonly plan_status: string | null;
}

/** A bank mandate. Only `enach` has `auth_mode`, and only `pnach` has the dates. */
export interface Nach {
  readonly channel: string | null;
  readonly auth_mode: string | null;
  readonly account_type: string | null;
  readonly account_number: string | null;
  readonly account_ifsc: string | null;
  readonly account_holder_name: string | null;
  readonly account_bank_code: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly mandate_creation_date: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly mandate_start_date: string | null;
}

/** How a mandate pays. At most one member is set. */
export interface MandateMethod {
  readonly upi: Upi | null;
  readonly enach: Nach | null;
  readonly pnach: Nach | null;
  readonly card: Card | null;
}

/** The mandate that allows a subscription's debits. */
export interface AuthorizationDetails {
  /** A decimal, such as `"170.00"`. */
  readonly authorization_amount: string | null;
  readonly authorization_amount_refund: boolean | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly approve_by_time: string | null;
  readonly authorization_reference: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly authorization_time: string | null;
  readonly authorization_status: AuthorizationStatus | null;
  readonly payment_id: string | null;
  readonly payment_method: MandateMethod | string | null;
  readonly payment_group: PaymentGroup | null;
  readonly instrument_id: string | null;
}

/** The gateway's ids for a subscription, payment or refund. */
export interface SubscriptionGatewayDetails {
  readonly gateway_name: string | null;
  readonly gateway_subscription_id: string | null;
  readonly gateway_payment_id: string | null;
  readonly gateway_plan_id: string | null;
  readonly gateway_auth_id: string | null;
  readonly gateway_refund_id: string | null;
}

/** A subscription, with its customer, plan and mandate. */
export interface SubscriptionStatusData {
  readonly subscription_details: SubscriptionDetails;
  readonly customer_details: CustomerDetails | null;
  readonly plan_details: PlanDetails | null;
  readonly authorization_details: AuthorizationDetails | null;
  readonly payment_gateway_details: SubscriptionGatewayDetails | null;
}

/** The subscription of a payment, sent from version 2026-01-01. */
export interface SubscriptionSummary {
  readonly cf_subscription_id: string | null;
  readonly subscription_id: string | null;
  readonly subscription_status: SubscriptionStatus | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly subscription_expiry_time: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly subscription_first_charge_time: string | null;
  readonly subscription_tags: { readonly [key: string]: string | null } | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly next_schedule_date: string | null;
}

/** Why something failed. */
export interface FailureDetails {
  readonly failure_reason: string | null;
  readonly failure_error_code: string | null;
  readonly failure_sub_error_code: string | null;
}

/** A subscription's payment: an authorisation or a charge, as `payment_type` says. */
export interface SubscriptionPaymentData {
  readonly payment_id: string | null;
  readonly cf_payment_id: string;
  readonly cf_txn_id: string | null;
  readonly cf_order_id: string | null;
  readonly subscription_id: string | null;
  readonly cf_subscription_id: string | null;
  readonly payment_type: SubscriptionPaymentType | null;
  readonly subscription_details: SubscriptionSummary | null;
  readonly authorization_details: AuthorizationDetails | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_amount: string | null;
  readonly payment_currency: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_schedule_date: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_initiated_date: string | null;
  readonly payment_remarks: string | null;
  readonly retry_attempts: number | null;
  readonly failure_details: FailureDetails | null;
  readonly payment_status: SubscriptionPaymentStatus | null;
  readonly payment_gateway_details: SubscriptionGatewayDetails | null;
}

/** A refund of a subscription's payment. The gateway's block is under both of its names. */
export interface SubscriptionRefundData {
  readonly payment_id: string | null;
  readonly cf_payment_id: string | null;
  readonly refund_id: string | null;
  readonly cf_refund_id: string;
  /** A decimal, such as `"170.00"`. */
  readonly refund_amount: string | null;
  readonly refund_speed: RefundSpeed | null;
  readonly refund_note: string | null;
  readonly refund_status: RefundStatus | null;
  readonly failure_details: FailureDetails | null;
  readonly refund_gateway_details: SubscriptionGatewayDetails | null;
  readonly payment_gateway_details: SubscriptionGatewayDetails | null;
}

/** A subscription whose card is about to expire. */
export interface CardExpiryData {
  readonly subscription_status_webhook: SubscriptionStatusData;
  /** ISO 8601, with an offset only if one was sent. */
  readonly card_expiry_date: string | null;
}

/** A notice before a debit, which the merchant triggered. */
export interface ControlledNotificationData {
  readonly cf_notification_id: string;
  readonly cf_order_id: string | null;
  readonly cf_payment_id: string | null;
  readonly cf_subscription_id: string | null;
  readonly cf_txn_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly notification_attempted_time: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly notification_completed_time: string | null;
  readonly notification_failure_details: FailureDetails | null;
  readonly notification_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly notification_initiated_time: string | null;
  readonly notification_status: ControlledStatus | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_amount: string | null;
  readonly payment_id: string | null;
  readonly payment_remarks: string | null;
  readonly payment_status: SubscriptionPaymentStatus | null;
  readonly subscription_id: string | null;
}

/** A debit that the merchant triggered. */
export interface ControlledExecutionData {
  readonly cf_execution_id: string;
  readonly cf_order_id: string | null;
  readonly cf_payment_id: string | null;
  readonly cf_subscription_id: string | null;
  readonly cf_txn_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly execution_attempted_time: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly execution_completed_time: string | null;
  readonly execution_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly execution_initiated_time: string | null;
  readonly execution_status: ControlledStatus | null;
  readonly failure_details: FailureDetails | null;
  /** A decimal, such as `"170.00"`. */
  readonly payment_amount: string | null;
  readonly payment_id: string | null;
  readonly payment_remarks: string | null;
  readonly payment_status: SubscriptionPaymentStatus | null;
  readonly subscription_id: string | null;
}

/** The fixed content of the dashboard's test. */
export interface TestObject {
  readonly test_key: string | null;
}

/** The payload of the dashboard's test. */
export interface PingData {
  readonly test_object: TestObject | null;
}

/** A merchant whose onboarding moved on. */
export interface OnboardingData {
  readonly merchant_id: string;
  readonly merchant_name: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly created_at: string | null;
  readonly onboarding_status: OnboardingStatus | null;
}

/** The merchant whom a delivery to a partner concerns. */
export interface PartnerMerchant {
  readonly merchant_id: string | null;
}

/** A payment from abroad. Its amount is in `currency`. */
export interface InternationalCollectionData {
  /** A decimal, such as `"170.00"`. */
  readonly amount: string | null;
  readonly currency: string | null;
  readonly cms_profile_id: string | null;
  readonly merchant: PartnerMerchant | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_time: string | null;
  readonly reference_id: string;
  readonly remarks: string | null;
  readonly remitter_account: string | null;
  readonly remitter_address: string | null;
  readonly remitter_bic: string | null;
  readonly remitter_country: string | null;
  readonly remitter_name: string | null;
  readonly remitter_routing_code: string | null;
  readonly status: CollectionStatus | null;
  readonly utr: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly updated_status_time: string | null;
  readonly v_account_id: string | null;
  readonly v_account_number: string | null;
  readonly reason: string | null;
  readonly payment_rail: string | null;
}

/** The account that a transfer pays. */
export interface BeneficiaryInstrument {
  readonly bank_account_number: string | null;
  readonly bank_ifsc: string | null;
  readonly vpa: string | null;
}

/** Who a transfer pays. */
export interface BeneficiaryDetails {
  readonly beneficiary_id: string | null;
  readonly beneficiary_instrument_details: BeneficiaryInstrument | null;
}

/** A Payouts V2 transfer. */
export interface TransferData {
  readonly transfer_id: string;
  readonly cf_transfer_id: string | null;
  readonly status: TransferStatus | null;
  readonly status_code: TransferStatusCode | null;
  readonly status_description: string | null;
  readonly beneficiary_details: BeneficiaryDetails | null;
  /** A decimal, such as `"170.00"`. */
  readonly transfer_amount: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly transfer_service_charge: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly transfer_service_tax: string | null;
  readonly transfer_mode: string | null;
  readonly transfer_utr: string | null;
  readonly fundsource_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly added_on: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly updated_on: string | null;
}

/** A batch of Payouts V2 transfers. */
export interface BulkTransferData {
  readonly batch_transfer_id: string;
  readonly cf_batch_transfer_id: string | null;
  readonly status: TransferStatus | null;
}

/** Money added to the Payouts balance. */
export interface CreditConfirmationData {
  /** A decimal, such as `"170.00"`. */
  readonly ledger_balance: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly amount: string | null;
  readonly utr: string;
}

/** The Payouts balance, below its threshold. */
export interface LowBalanceData {
  /** A decimal, such as `"170.00"`. */
  readonly current_balance: string;
  /** ISO 8601, with an offset only if one was sent. */
  readonly alert_time: string | null;
}

/** A Payouts V1 transfer. `event_time` can be when it began. */
export interface TransferV1Data {
  readonly transfer_id: string;
  readonly reference_id: string | null;
  readonly acknowledged: boolean | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly event_time: string | null;
  readonly utr: string | null;
  readonly reason: string | null;
}

/** A Cashgram. */
export interface CashgramData {
  readonly cashgram_id: string;
  readonly reference_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly event_time: string | null;
  readonly utr: string | null;
  readonly reason: string | null;
}

/** The check of a bank account. */
export interface BankAccountData {
  readonly reference_id: string;
  readonly user_id: string | null;
  readonly name_at_bank: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly amount_deposited: string | null;
  readonly bank_name: string | null;
  readonly utr: string | null;
  readonly name_match_score: string | null;
  readonly name_match_result: NameMatchResult | null;
  readonly account_status: AccountStatus | null;
  readonly account_status_code: AccountStatusCode | null;
}

/** The check of a bank account by a payment from it. */
export interface PennyDropData {
  readonly bank_account: string | null;
  readonly ifsc: string | null;
  readonly upi: string | null;
  readonly name_at_bank: string | null;
  readonly verification_id: string | null;
  readonly ref_id: string;
  readonly utr: string | null;
  readonly status: PennyDropStatus | null;
  readonly name_match_score: string | null;
  readonly name_match_result: NameMatchResult | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly added_on: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly processed_on: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly penny_collected_on: string | null;
  readonly reversal_status: ReversalStatus | null;
  readonly account_type: string | null;
}

/** The owner of a DigiLocker. `dob` is text with the year last. */
export interface DigilockerUser {
  readonly name: string | null;
  readonly dob: string | null;
  readonly gender: string | null;
  readonly eaadhaar: string | null;
  readonly mobile: string | null;
}

/** A request for documents from DigiLocker. */
export interface DigilockerData {
  readonly user_details: DigilockerUser | null;
  readonly status: DigilockerStatus | null;
  readonly document_requested: readonly DigilockerDocument[] | null;
  readonly document_consent: readonly DigilockerDocument[] | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly document_consent_validity: string | null;
  readonly verification_id: string | null;
  readonly reference_id: string;
}

/** One signer of a document. */
export interface Signer {
  readonly name: string | null;
  readonly status: EsignStatus | null;
  readonly is_notified: boolean | null;
}

/** A document sent for signing. */
export interface EsignData {
  readonly status: EsignStatus | null;
  readonly reference_id: string;
  readonly verification_id: string | null;
  readonly document_id: string | null;
  readonly signers: readonly Signer[] | null;
  readonly signed_doc_url: string | null;
}

/** One step of a KYC link. Its `reference_id` is `0` until it is done. */
export interface KycStep {
  readonly reference_id: string | null;
  readonly type: KycStepType | null;
  readonly status: string | null;
}

/** A KYC link and its steps. */
export interface KycLinkData {
  readonly name: string | null;
  readonly phone: string | null;
  readonly email: string | null;
  readonly verification_id: string | null;
  readonly reference_id: string;
  /** ISO 8601, with an offset only if one was sent. */
  readonly link_expiry: string | null;
  readonly form_link: string | null;
  readonly form_status: string | null;
  readonly verification_details: readonly KycStep[] | null;
}

/** An Account Aggregator consent. */
export interface ConsentData {
  readonly status: ConsentStatus | null;
  readonly consent_verification_id: string;
}

/** A video KYC, in Secure ID or PPI. */
export interface VideoKycData {
  readonly verification_id: string | null;
  readonly reference_id: string;
  readonly user_reference_id: string | null;
  readonly user_id: string | null;
  readonly status: VideoKycStatus | null;
  readonly sub_status: VideoKycSubStatus | null;
  readonly vkyc_link: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly link_expiry: string | null;
  readonly recording_link: string | null;
  readonly meeting_schedule: string | null;
}

/** The part of a wallet that was credited. */
export interface SubWallet {
  readonly cf_sub_wallet_id: string | null;
  readonly name: string | null;
  readonly type: string | null;
  readonly status: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly balance: string | null;
}

/** A gift code. It can probably be redeemed, so keep it out of logs. */
export interface GiftCode {
  readonly code: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly value: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly expiry: string | null;
}

/** A credit to a wallet. */
export interface WalletCreditData {
  readonly credit_id: string | null;
  readonly cf_credit_id: string;
  readonly wallet_id: string | null;
  readonly user_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly amount: string | null;
  readonly sub_wallet: SubWallet | null;
  readonly issued_gift_code: GiftCode | null;
  readonly status: string | null;
  readonly remarks: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly initiated_at: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly processed_at: string | null;
}

/** A transfer from a wallet. Only these fields are known; others pass through undeclared. */
export interface WalletTransferData {
  readonly user_id: string | null;
  readonly wallet_id: string | null;
  readonly transfer_id: string;
}

/** A transfer from a BaaS account. */
export interface BaasTransfer {
  readonly customer_id: string | null;
  readonly transfer_id: string;
  readonly instrument_id: string | null;
  readonly bank_reference_number: string | null;
}

/** The payload of a BaaS transfer event. */
export interface BaasTransferData {
  readonly transfer: BaasTransfer;
}

/** A transfer into a virtual account or UPI id. */
export interface AmountCollectedData {
  /** A decimal, such as `"170.00"`. */
  readonly amount: string;
  readonly v_account_id: string | null;
  readonly virtual_vpa_id: string | null;
  readonly is_vpa: boolean | null;
  readonly v_account_number: string | null;
  readonly email: string | null;
  readonly phone: string | null;
  readonly reference_id: string;
  readonly utr: string | null;
  readonly credit_ref_no: string | null;
  readonly remitter_account: string | null;
  readonly remitter_name: string | null;
  readonly remitter_vpa: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly payment_time: string | null;
  readonly transfer_type: string | null;
}

/** A transfer that a virtual account refused. Only these fields are known; others pass through undeclared. */
export interface CollectionRejectedData {
  readonly v_account_id: string | null;
  readonly reason: string | null;
}

/** A v1 subscription whose status changed. */
export interface SubscriptionV1StatusData {
  readonly cf_merchant_id: string | null;
  readonly cf_sub_reference_id: string;
  readonly cf_status: SubscriptionStatus | null;
  readonly cf_last_status: SubscriptionStatus | null;
  readonly cf_subscription_id: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly cf_event_time: string | null;
}

/** A v1 subscription's payment. */
export interface SubscriptionV1PaymentData {
  readonly cf_merchant_id: string | null;
  readonly cf_sub_reference_id: string | null;
  readonly cf_order_id: string | null;
  readonly cf_payment_id: string;
  /** A decimal, such as `"170.00"`. */
  readonly cf_amount: string | null;
  readonly cf_subscription_id: string | null;
  readonly cf_merchant_txn_id: string | null;
  readonly cf_reference_id: string | null;
  readonly cf_retry_attempts: number | null;
  readonly cf_reasons: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly cf_event_time: string | null;
}

/** The authorisation of a v1 subscription. */
export interface SubscriptionV1AuthData {
  readonly cf_merchant_id: string | null;
  readonly cf_sub_reference_id: string;
  readonly cf_subscription_status: SubscriptionStatus | null;
  readonly cf_auth_status: AuthorizationStatus | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly cf_auth_timestamp: string | null;
  readonly cf_auth_failure_reason: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly cf_event_time: string | null;
}

/** What the customer's browser posts to a subscription's return URL. */
export interface SubscriptionReturnData {
  readonly cf_sub_reference_id: string;
  readonly cf_subscription_id: string | null;
  /** A decimal, such as `"170.00"`. */
  readonly cf_auth_amount: string | null;
  readonly cf_reference_id: string | null;
  readonly cf_status: SubscriptionStatus | null;
  readonly cf_message: string | null;
  readonly cf_umrn: string | null;
  readonly cf_checkout_status: CheckoutStatus | null;
  readonly cf_mode: MandateMode | null;
  readonly cf_subscription_payment_id: string | null;
  readonly cf_umn: string | null;
}

/** The seven signed fields of a legacy payment, whatever its outcome. */
export interface PaymentNotificationData {
  readonly order_id: string;
  /** A decimal, such as `"170.00"`. */
  readonly order_amount: string;
  readonly reference_id: string | null;
  readonly tx_status: PaymentStatus | null;
  readonly payment_mode: string | null;
  readonly tx_msg: string | null;
  /** ISO 8601, with an offset only if one was sent. */
  readonly tx_time: string | null;
}

/** An order was paid. */
export interface PaymentSuccessEvent extends BaseEvent<"PAYMENT_SUCCESS_WEBHOOK", PaymentData> {}

/** Cashfree sent `PAYMENT_SUCCESS_WEBHOOK` as `PENDING` or `FLAGGED`. Do not fulfil yet. */
export interface PaymentPendingEvent extends BaseEvent<"PAYMENT_PENDING", PaymentData> {}

/** One attempt to pay failed. Another attempt on the order may have succeeded. */
export interface PaymentFailedEvent extends BaseEvent<"PAYMENT_FAILED_WEBHOOK", PaymentData> {}

/** The customer left without paying. */
export interface PaymentUserDroppedEvent extends BaseEvent<"PAYMENT_USER_DROPPED_WEBHOOK", PaymentData> {}

/** The fee for an earlier payment. Its status is `SUCCESS` too, but it is not a new payment. */
export interface PaymentChargesEvent extends BaseEvent<"PAYMENT_CHARGES_WEBHOOK", PaymentData> {}

/** A refund succeeded or was cancelled. */
export interface RefundStatusEvent extends BaseEvent<"REFUND_STATUS_WEBHOOK", RefundData> {}

/** Cashfree refunded a payment by itself. */
export interface AutoRefundStatusEvent extends BaseEvent<"AUTO_REFUND_STATUS_WEBHOOK", AutoRefundData> {}

/** A settlement began. */
export interface SettlementInitiatedEvent extends BaseEvent<"SETTLEMENT_INITIATED", SettlementData> {}

/** A settlement reached the merchant's bank. */
export interface SettlementSuccessEvent extends BaseEvent<"SETTLEMENT_SUCCESS", SettlementData> {}

/** A settlement failed. */
export interface SettlementFailedEvent extends BaseEvent<"SETTLEMENT_FAILED", SettlementData> {}

/** The bank returned a settlement. */
export interface SettlementReversedEvent extends BaseEvent<"SETTLEMENT_REVERSED", SettlementData> {}

/** A customer challenged a payment. */
export interface DisputeCreatedEvent extends BaseEvent<"DISPUTE_CREATED", DisputeData> {}

/** A dispute changed. One dispute can have many updates. */
export interface DisputeUpdatedEvent extends BaseEvent<"DISPUTE_UPDATED", DisputeData> {}

/** A dispute was decided. */
export interface DisputeClosedEvent extends BaseEvent<"DISPUTE_CLOSED", DisputeData> {}

/** A payment link was paid, expired or was cancelled. */
export interface PaymentLinkEvent extends BaseEvent<"PAYMENT_LINK_EVENT", PaymentLinkData> {}

/** An order was paid through a payment form. */
export interface PaymentFormOrderEvent extends BaseEvent<"PAYMENT_FORM_ORDER_WEBHOOK", PaymentFormData> {}

/** A card was saved. */
export interface InstrumentActiveEvent extends BaseEvent<"INSTRUMENT_ACTIVE_WEBHOOK", InstrumentData> {}

/** A card could not be saved. */
export interface InstrumentFailedEvent extends BaseEvent<"INSTRUMENT_FAILED_WEBHOOK", InstrumentData> {}

/** An offline terminal's status changed. */
export interface TerminalStatusUpdateEvent extends BaseEvent<"TERMINAL_STATUS_UPDATE", TerminalStatusData> {}

/** A vendor's settlement began. */
export interface VendorSettlementInitiatedEvent extends BaseEvent<"VENDOR_SETTLEMENT_INITIATED", VendorSettlementData> {}

/** A settlement reached a vendor's bank. */
export interface VendorSettlementSuccessEvent extends BaseEvent<"VENDOR_SETTLEMENT_SUCCESS", VendorSettlementData> {}

/** A vendor's settlement failed. */
export interface VendorSettlementFailedEvent extends BaseEvent<"VENDOR_SETTLEMENT_FAILED", VendorSettlementData> {}

/** The bank returned a vendor's settlement. */
export interface VendorSettlementReversedEvent extends BaseEvent<"VENDOR_SETTLEMENT_REVERSED", VendorSettlementData> {}

/** A vendor's status changed. */
export interface VendorStatusUpdateEvent extends BaseEvent<"VENDOR_STATUS_UPDATE", VendorStatusData> {}

/** An incident at a bank, wallet or card scheme opened, changed or ended. */
export interface HealthAlertEvent extends BaseEvent<"HEALTH_ALERT", HealthAlertData> {}

/** The verification of an import payment changed. */
export interface PaymentVerificationUpdateEvent extends BaseEvent<"PAYMENT_VERIFICATION_UPDATE", PaymentVerificationData> {}

/** A settlement of imports changed. */
export interface IcaSettlementUpdateEvent extends BaseEvent<"ICA_SETTLEMENT_UPDATE", IcaSettlementData> {}

/** A subscription's status changed. */
export interface SubscriptionStatusChangedEvent extends BaseEvent<"SUBSCRIPTION_STATUS_CHANGED", SubscriptionStatusData> {}

/** A mandate's authorisation succeeded or failed. */
export interface SubscriptionAuthStatusEvent extends BaseEvent<"SUBSCRIPTION_AUTH_STATUS", SubscriptionPaymentData> {}

/** The customer was told of a coming debit. */
export interface SubscriptionPaymentNotificationInitiatedEvent extends BaseEvent<"SUBSCRIPTION_PAYMENT_NOTIFICATION_INITIATED", SubscriptionPaymentData> {}

/** A subscription was paid. With `payment_type` `AUTH` this is the authorisation, not a charge. */
export interface SubscriptionPaymentSuccessEvent extends BaseEvent<"SUBSCRIPTION_PAYMENT_SUCCESS", SubscriptionPaymentData> {}

/** A subscription's debit failed. */
export interface SubscriptionPaymentFailedEvent extends BaseEvent<"SUBSCRIPTION_PAYMENT_FAILED", SubscriptionPaymentData> {}

/** A subscription's debit was cancelled. */
export interface SubscriptionPaymentCancelledEvent extends BaseEvent<"SUBSCRIPTION_PAYMENT_CANCELLED", SubscriptionPaymentData> {}

/** A refund of a subscription's payment ended. */
export interface SubscriptionRefundStatusEvent extends BaseEvent<"SUBSCRIPTION_REFUND_STATUS", SubscriptionRefundData> {}

/** A subscription's card expires soon. */
export interface SubscriptionCardExpiryReminderEvent extends BaseEvent<"SUBSCRIPTION_CARD_EXPIRY_REMINDER", CardExpiryData> {}

/** A notice that the merchant triggered ended. */
export interface SubscriptionControlledNotificationStatusEvent extends BaseEvent<"SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS", ControlledNotificationData> {}

/** A debit that the merchant triggered ended. */
export interface SubscriptionControlledExecutionStatusEvent extends BaseEvent<"SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS", ControlledExecutionData> {}

/** The dashboard's test of an endpoint. */
export interface PingEvent extends BaseEvent<"WEBHOOK", PingData> {}

/** A partner's merchant moved through onboarding. */
export interface MerchantOnboardingStatusEvent extends BaseEvent<"MERCHANT_ONBOARDING_STATUS", OnboardingData> {}

/** A payment from abroad arrived. */
export interface InternationalPaymentCollectedEvent extends BaseEvent<"INTERNATIONAL_PAYMENT_COLLECTED", InternationalCollectionData> {}

/** A payment from abroad was blocked. */
export interface InternationalPaymentBlockedEvent extends BaseEvent<"INTERNATIONAL_PAYMENT_BLOCKED", InternationalCollectionData> {}

/** A payment from abroad waits for details. */
export interface InternationalPaymentAwaitingDetailsEvent extends BaseEvent<"INTERNATIONAL_PAYMENT_AWAITING_DETAILS", InternationalCollectionData> {}

/** The rupee settlement of a payment from abroad began. */
export interface InrSettlementInitiatedEvent extends BaseEvent<"INR_SETTLEMENT_INITIATED", InternationalCollectionData> {}

/** A transfer was acknowledged. Cashfree's pages disagree on what that means, so read `status_code`. */
export interface TransferAcknowledgedEvent extends BaseEvent<"TRANSFER_ACKNOWLEDGED", TransferData> {}

/** A transfer succeeded. It can still be reversed. */
export interface TransferSuccessEvent extends BaseEvent<"TRANSFER_SUCCESS", TransferData> {}

/** A transfer failed. */
export interface TransferFailedEvent extends BaseEvent<"TRANSFER_FAILED", TransferData> {}

/** The beneficiary's bank returned a transfer. */
export interface TransferReversedEvent extends BaseEvent<"TRANSFER_REVERSED", TransferData> {}

/** Cashfree rejected a transfer. */
export interface TransferRejectedEvent extends BaseEvent<"TRANSFER_REJECTED", TransferData> {}

/** Cashfree rejected a batch of transfers. */
export interface BulkTransferRejectedEvent extends BaseEvent<"BULK_TRANSFER_REJECTED", BulkTransferData> {}

/** The Payouts balance was topped up. The fields are those of V1. */
export interface CreditConfirmationV2Event extends BaseEvent<"CREDIT_CONFIRMATION", CreditConfirmationData> {}

/** The Payouts balance is low. The fields are those of V1. */
export interface LowBalanceAlertV2Event extends BaseEvent<"LOW_BALANCE_ALERT", LowBalanceData> {}

/** A transfer succeeded. It can still be reversed. */
export interface TransferSuccessV1Event extends BaseEvent<"TRANSFER_SUCCESS", TransferV1Data> {}

/** A transfer failed. */
export interface TransferFailedV1Event extends BaseEvent<"TRANSFER_FAILED", TransferV1Data> {}

/** The beneficiary's bank returned a transfer. */
export interface TransferReversedV1Event extends BaseEvent<"TRANSFER_REVERSED", TransferV1Data> {}

/** The beneficiary's bank confirmed a transfer. */
export interface TransferAcknowledgedV1Event extends BaseEvent<"TRANSFER_ACKNOWLEDGED", TransferV1Data> {}

/** Cashfree rejected a transfer. */
export interface TransferRejectedV1Event extends BaseEvent<"TRANSFER_REJECTED", TransferV1Data> {}

/** A transfer was approved. */
export interface TransferApprovedV1Event extends BaseEvent<"TRANSFER_APPROVED", TransferV1Data> {}

/** The Payouts balance was topped up. */
export interface CreditConfirmationEvent extends BaseEvent<"CREDIT_CONFIRMATION", CreditConfirmationData> {}

/** The Payouts balance is low. The dashboard's test is reported to send this. */
export interface LowBalanceAlertEvent extends BaseEvent<"LOW_BALANCE_ALERT", LowBalanceData> {}

/** A Cashgram was redeemed. */
export interface CashgramRedeemedEvent extends BaseEvent<"CASHGRAM_REDEEMED", CashgramData> {}

/** The bank returned a Cashgram's transfer. */
export interface CashgramTransferReversalEvent extends BaseEvent<"CASHGRAM_TRANSFER_REVERSAL", CashgramData> {}

/** A Cashgram expired. */
export interface CashgramExpiredEvent extends BaseEvent<"CASHGRAM_EXPIRED", CashgramData> {}

/** A bank account was checked. Read `account_status` for the result. */
export interface BankAccountVerificationSuccessEvent extends BaseEvent<"BANK_ACCOUNT_VERIFICATION_SUCCESS", BankAccountData> {}

/** The check of a bank account was rejected. */
export interface BankAccountVerificationRejectedEvent extends BaseEvent<"BANK_ACCOUNT_VERIFICATION_REJECTED", BankAccountData> {}

/** The check of a bank account failed. */
export interface BankAccountVerificationFailedEvent extends BaseEvent<"BANK_ACCOUNT_VERIFICATION_FAILED", BankAccountData> {}

/** A reverse penny drop succeeded. */
export interface RpdBankAccountVerificationSuccessEvent extends BaseEvent<"RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS", PennyDropData> {}

/** A reverse penny drop expired. */
export interface RpdBankAccountVerificationExpiredEvent extends BaseEvent<"RPD_BANK_ACCOUNT_VERIFICATION_EXPIRED", PennyDropData> {}

/** A reverse penny drop failed. */
export interface RpdBankAccountVerificationFailureEvent extends BaseEvent<"RPD_BANK_ACCOUNT_VERIFICATION_FAILURE", PennyDropData> {}

/** A user shared documents from DigiLocker. */
export interface DigilockerVerificationSuccessEvent extends BaseEvent<"DIGILOCKER_VERIFICATION_SUCCESS", DigilockerData> {}

/** A DigiLocker link expired. */
export interface DigilockerVerificationLinkExpiredEvent extends BaseEvent<"DIGILOCKER_VERIFICATION_LINK_EXPIRED", DigilockerData> {}

/** A user refused to share from DigiLocker. */
export interface DigilockerVerificationConsentDeniedEvent extends BaseEvent<"DIGILOCKER_VERIFICATION_CONSENT_DENIED", DigilockerData> {}

/** A DigiLocker consent expired. */
export interface DigilockerVerificationConsentExpiredEvent extends BaseEvent<"DIGILOCKER_VERIFICATION_CONSENT_EXPIRED", DigilockerData> {}

/** A DigiLocker request failed. */
export interface DigilockerVerificationFailureEvent extends BaseEvent<"DIGILOCKER_VERIFICATION_FAILURE", DigilockerData> {}

/** Everyone signed a document. */
export interface EsignVerificationSuccessEvent extends BaseEvent<"ESIGN_VERIFICATION_SUCCESS", EsignData> {}

/** The signing of a document failed. */
export interface EsignVerificationFailureEvent extends BaseEvent<"ESIGN_VERIFICATION_FAILURE", EsignData> {}

/** A request to sign expired. */
export interface EsignVerificationExpiredEvent extends BaseEvent<"ESIGN_VERIFICATION_EXPIRED", EsignData> {}

/** A user finished one step of a KYC link. */
export interface KycLinkActionPerformedEvent extends BaseEvent<"KYC_LINK_ACTION_PERFORMED", KycLinkData> {}

/** A user finished a KYC link. */
export interface KycLinkSuccessEvent extends BaseEvent<"KYC_LINK_SUCCESS", KycLinkData> {}

/** A KYC link expired. */
export interface KycLinkExpiredEvent extends BaseEvent<"KYC_LINK_EXPIRED", KycLinkData> {}

/** A user gave an Account Aggregator consent. */
export interface AaConsentVerificationSuccessEvent extends BaseEvent<"AA_CONSENT_VERIFICATION_SUCCESS", ConsentData> {}

/** A user paused a consent. */
export interface AaConsentVerificationPausedEvent extends BaseEvent<"AA_CONSENT_VERIFICATION_PAUSED", ConsentData> {}

/** A user revoked a consent. */
export interface AaConsentVerificationRevokedEvent extends BaseEvent<"AA_CONSENT_VERIFICATION_REVOKED", ConsentData> {}

/** A user rejected a consent. */
export interface AaConsentVerificationRejectedEvent extends BaseEvent<"AA_CONSENT_VERIFICATION_REJECTED", ConsentData> {}

/** A consent expired. */
export interface AaConsentVerificationExpiredEvent extends BaseEvent<"AA_CONSENT_VERIFICATION_EXPIRED", ConsentData> {}

/** A video KYC link was made. */
export interface VkycUserLinkGeneratedEvent extends BaseEvent<"VKYC_USER_LINK_GENERATED", VideoKycData> {}

/** A video KYC link expired. */
export interface VkycUserLinkExpiredEvent extends BaseEvent<"VKYC_USER_LINK_EXPIRED", VideoKycData> {}

/** The user's Aadhaar was verified. */
export interface VkycUserAadhaarVerifiedEvent extends BaseEvent<"VKYC_USER_AADHAAR_VERIFIED", VideoKycData> {}

/** The user booked a call. */
export interface VkycUserCallScheduledEvent extends BaseEvent<"VKYC_USER_CALL_SCHEDULED", VideoKycData> {}

/** A check before the call failed. */
export interface VkycUserPrecheckFailedEvent extends BaseEvent<"VKYC_USER_PRECHECK_FAILED", VideoKycData> {}

/** The user is waiting for an agent. */
export interface VkycUserCallQueuedEvent extends BaseEvent<"VKYC_USER_CALL_QUEUED", VideoKycData> {}

/** The call began. */
export interface VkycUserCallStartedEvent extends BaseEvent<"VKYC_USER_CALL_STARTED", VideoKycData> {}

/** The user left the call. */
export interface VkycUserDropoffFromCallEvent extends BaseEvent<"VKYC_USER_DROPOFF_FROM_CALL", VideoKycData> {}

/** The call ended. */
export interface VkycUserCallCompletedEvent extends BaseEvent<"VKYC_USER_CALL_COMPLETED", VideoKycData> {}

/** An auditor approved or rejected the call. */
export interface VkycAuditorReviewCompletedEvent extends BaseEvent<"VKYC_AUDITOR_REVIEW_COMPLETED", VideoKycData> {}

/** A wallet was credited. */
export interface PpiCreditSuccessEvent extends BaseEvent<"PPI_CREDIT_SUCCESS", WalletCreditData> {}

/** A transfer from a wallet succeeded. */
export interface PpiTransferSuccessEvent extends BaseEvent<"PPI_TRANSFER_SUCCESS", WalletTransferData> {}

/** A transfer from a wallet failed. */
export interface PpiTransferFailedEvent extends BaseEvent<"PPI_TRANSFER_FAILED", WalletTransferData> {}

/** A transfer from a wallet was returned. */
export interface PpiTransferReversedEvent extends BaseEvent<"PPI_TRANSFER_REVERSED", WalletTransferData> {}

/** A transfer from a wallet was rejected. */
export interface PpiTransferRejectedEvent extends BaseEvent<"PPI_TRANSFER_REJECTED", WalletTransferData> {}

/** A transfer from a BaaS account succeeded. */
export interface BaasTransferSuccessEvent extends BaseEvent<"TRANSFER_SUCCESS", BaasTransferData> {}

/** A virtual account was paid. */
export interface AmountCollectedEvent extends BaseEvent<"AMOUNT_COLLECTED", AmountCollectedData> {}

/** A virtual account refused a transfer. */
export interface CollectionRejectedEvent extends BaseEvent<"TRANSFER_REJECTED", CollectionRejectedData> {}

/** A subscription's status changed. */
export interface SubscriptionStatusChangeV1Event extends BaseEvent<"SUBSCRIPTION_STATUS_CHANGE", SubscriptionV1StatusData> {}

/** A subscription was paid. */
export interface SubscriptionNewPaymentV1Event extends BaseEvent<"SUBSCRIPTION_NEW_PAYMENT", SubscriptionV1PaymentData> {}

/** A subscription's debit was declined. */
export interface SubscriptionPaymentDeclinedV1Event extends BaseEvent<"SUBSCRIPTION_PAYMENT_DECLINED", SubscriptionV1PaymentData> {}

/** A mandate's authorisation ended. */
export interface SubscriptionAuthStatusV1Event extends BaseEvent<"SUBSCRIPTION_AUTH_STATUS", SubscriptionV1AuthData> {}

/** The customer came back from authorising. The post names no type. */
export interface SubscriptionReturnEvent extends BaseEvent<"SUBSCRIPTION_RETURN", SubscriptionReturnData> {}

/** A payment ended; `tx_status` says how. The post names no type. */
export interface PaymentNotificationEvent extends BaseEvent<"PAYMENT_NOTIFICATION", PaymentNotificationData> {}

/** The events of each source. Each union narrows on `type`. */
export interface EventsBySource {
  payments:
    | PaymentSuccessEvent
    | PaymentPendingEvent
    | PaymentFailedEvent
    | PaymentUserDroppedEvent
    | PaymentChargesEvent
    | RefundStatusEvent
    | AutoRefundStatusEvent
    | SettlementInitiatedEvent
    | SettlementSuccessEvent
    | SettlementFailedEvent
    | SettlementReversedEvent
    | DisputeCreatedEvent
    | DisputeUpdatedEvent
    | DisputeClosedEvent
    | PaymentLinkEvent
    | PaymentFormOrderEvent
    | InstrumentActiveEvent
    | InstrumentFailedEvent
    | TerminalStatusUpdateEvent
    | VendorSettlementInitiatedEvent
    | VendorSettlementSuccessEvent
    | VendorSettlementFailedEvent
    | VendorSettlementReversedEvent
    | VendorStatusUpdateEvent
    | HealthAlertEvent
    | PaymentVerificationUpdateEvent
    | IcaSettlementUpdateEvent
    | SubscriptionStatusChangedEvent
    | SubscriptionAuthStatusEvent
    | SubscriptionPaymentNotificationInitiatedEvent
    | SubscriptionPaymentSuccessEvent
    | SubscriptionPaymentFailedEvent
    | SubscriptionPaymentCancelledEvent
    | SubscriptionRefundStatusEvent
    | SubscriptionCardExpiryReminderEvent
    | SubscriptionControlledNotificationStatusEvent
    | SubscriptionControlledExecutionStatusEvent
    | PingEvent
    | UnknownEvent;
  partner:
    | PaymentSuccessEvent
    | PaymentPendingEvent
    | PaymentFailedEvent
    | PaymentUserDroppedEvent
    | PaymentChargesEvent
    | RefundStatusEvent
    | AutoRefundStatusEvent
    | SettlementInitiatedEvent
    | SettlementSuccessEvent
    | SettlementFailedEvent
    | SettlementReversedEvent
    | DisputeCreatedEvent
    | DisputeUpdatedEvent
    | DisputeClosedEvent
    | PaymentLinkEvent
    | PaymentFormOrderEvent
    | InstrumentActiveEvent
    | InstrumentFailedEvent
    | TerminalStatusUpdateEvent
    | VendorSettlementInitiatedEvent
    | VendorSettlementSuccessEvent
    | VendorSettlementFailedEvent
    | VendorSettlementReversedEvent
    | VendorStatusUpdateEvent
    | HealthAlertEvent
    | PaymentVerificationUpdateEvent
    | IcaSettlementUpdateEvent
    | SubscriptionStatusChangedEvent
    | SubscriptionAuthStatusEvent
    | SubscriptionPaymentNotificationInitiatedEvent
    | SubscriptionPaymentSuccessEvent
    | SubscriptionPaymentFailedEvent
    | SubscriptionPaymentCancelledEvent
    | SubscriptionRefundStatusEvent
    | SubscriptionCardExpiryReminderEvent
    | SubscriptionControlledNotificationStatusEvent
    | SubscriptionControlledExecutionStatusEvent
    | PingEvent
    | MerchantOnboardingStatusEvent
    | InternationalPaymentCollectedEvent
    | InternationalPaymentBlockedEvent
    | InternationalPaymentAwaitingDetailsEvent
    | InrSettlementInitiatedEvent
    | UnknownEvent;
  payouts:
    | PingEvent
    | TransferAcknowledgedEvent
    | TransferSuccessEvent
    | TransferFailedEvent
    | TransferReversedEvent
    | TransferRejectedEvent
    | BulkTransferRejectedEvent
    | CreditConfirmationV2Event
    | LowBalanceAlertV2Event
    | UnknownEvent;
  secure_id:
    | PingEvent
    | BankAccountVerificationSuccessEvent
    | BankAccountVerificationRejectedEvent
    | BankAccountVerificationFailedEvent
    | RpdBankAccountVerificationSuccessEvent
    | RpdBankAccountVerificationExpiredEvent
    | RpdBankAccountVerificationFailureEvent
    | DigilockerVerificationSuccessEvent
    | DigilockerVerificationLinkExpiredEvent
    | DigilockerVerificationConsentDeniedEvent
    | DigilockerVerificationConsentExpiredEvent
    | DigilockerVerificationFailureEvent
    | EsignVerificationSuccessEvent
    | EsignVerificationFailureEvent
    | EsignVerificationExpiredEvent
    | KycLinkActionPerformedEvent
    | KycLinkSuccessEvent
    | KycLinkExpiredEvent
    | AaConsentVerificationSuccessEvent
    | AaConsentVerificationPausedEvent
    | AaConsentVerificationRevokedEvent
    | AaConsentVerificationRejectedEvent
    | AaConsentVerificationExpiredEvent
    | VkycUserLinkGeneratedEvent
    | VkycUserLinkExpiredEvent
    | VkycUserAadhaarVerifiedEvent
    | VkycUserCallScheduledEvent
    | VkycUserPrecheckFailedEvent
    | VkycUserCallQueuedEvent
    | VkycUserCallStartedEvent
    | VkycUserDropoffFromCallEvent
    | VkycUserCallCompletedEvent
    | VkycAuditorReviewCompletedEvent
    | UnknownEvent;
  ppi:
    | PingEvent
    | VkycUserLinkGeneratedEvent
    | VkycUserLinkExpiredEvent
    | VkycUserAadhaarVerifiedEvent
    | VkycUserCallScheduledEvent
    | VkycUserPrecheckFailedEvent
    | VkycUserCallQueuedEvent
    | VkycUserCallStartedEvent
    | VkycUserDropoffFromCallEvent
    | VkycUserCallCompletedEvent
    | VkycAuditorReviewCompletedEvent
    | PpiCreditSuccessEvent
    | PpiTransferSuccessEvent
    | PpiTransferFailedEvent
    | PpiTransferReversedEvent
    | PpiTransferRejectedEvent
    | UnknownEvent;
  baas:
    | PingEvent
    | BaasTransferSuccessEvent
    | UnknownEvent;
  partner_legacy:
    | PingEvent
    | MerchantOnboardingStatusEvent
    | UnknownEvent;
  payouts_v1:
    | TransferSuccessV1Event
    | TransferFailedV1Event
    | TransferReversedV1Event
    | TransferAcknowledgedV1Event
    | TransferRejectedV1Event
    | TransferApprovedV1Event
    | CreditConfirmationEvent
    | LowBalanceAlertEvent
    | CashgramRedeemedEvent
    | CashgramTransferReversalEvent
    | CashgramExpiredEvent
    | UnknownEvent;
  auto_collect:
    | AmountCollectedEvent
    | CollectionRejectedEvent
    | UnknownEvent;
  global_collections:
    | InternationalPaymentCollectedEvent
    | InternationalPaymentBlockedEvent
    | InternationalPaymentAwaitingDetailsEvent
    | InrSettlementInitiatedEvent
    | UnknownEvent;
  subscriptions_v1:
    | SubscriptionStatusChangeV1Event
    | SubscriptionNewPaymentV1Event
    | SubscriptionPaymentDeclinedV1Event
    | SubscriptionAuthStatusV1Event
    | SubscriptionReturnEvent
    | UnknownEvent;
  payments_legacy:
    | PaymentNotificationEvent
    | UnknownEvent;
  secure_id_legacy:
    | BankAccountVerificationSuccessEvent
    | BankAccountVerificationRejectedEvent
    | BankAccountVerificationFailedEvent
    | RpdBankAccountVerificationSuccessEvent
    | RpdBankAccountVerificationExpiredEvent
    | RpdBankAccountVerificationFailureEvent
    | DigilockerVerificationSuccessEvent
    | DigilockerVerificationLinkExpiredEvent
    | DigilockerVerificationConsentDeniedEvent
    | DigilockerVerificationConsentExpiredEvent
    | DigilockerVerificationFailureEvent
    | EsignVerificationSuccessEvent
    | EsignVerificationFailureEvent
    | EsignVerificationExpiredEvent
    | KycLinkActionPerformedEvent
    | KycLinkSuccessEvent
    | KycLinkExpiredEvent
    | AaConsentVerificationSuccessEvent
    | AaConsentVerificationPausedEvent
    | AaConsentVerificationRevokedEvent
    | AaConsentVerificationRejectedEvent
    | AaConsentVerificationExpiredEvent
    | VkycUserLinkGeneratedEvent
    | VkycUserLinkExpiredEvent
    | VkycUserAadhaarVerifiedEvent
    | VkycUserCallScheduledEvent
    | VkycUserPrecheckFailedEvent
    | VkycUserCallQueuedEvent
    | VkycUserCallStartedEvent
    | VkycUserDropoffFromCallEvent
    | VkycUserCallCompletedEvent
    | VkycAuditorReviewCompletedEvent
    | UnknownEvent;
}

/** An event of the given sources, or of any. */
export type WebhookEvent<S extends keyof EventsBySource = keyof EventsBySource> = EventsBySource[S];
