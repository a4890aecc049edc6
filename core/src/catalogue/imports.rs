//! Imports: the verification of payments, and their settlement.

use super::types::*;

choices! {
    /// The state of an import payment's verification, or of one of its details.
    VerificationStatus { ACTION_REQUIRED, IN_REVIEW, VERIFIED, REJECTED }
    /// Whether a required detail is typed in or uploaded.
    DetailType { VALUE, DOCUMENT }
}

shapes! {
    /// The verification of an import payment.
    PaymentVerificationData {
        order_id: reference = "order_1042",
        cf_payment_id: id required = "7100000001",
        payment_status: choice(PaymentStatus) = "SUCCESS",
        payment_verification_status: choice(VerificationStatus) = "ACTION_REQUIRED",
        payment_verification_expiry: time = "2026-03-09T11:04:05+05:30",
        remarks: text,
        required_details: list(record RequiredDetail) = "[{}]",
    }
    /// A value or document that a verification needs.
    RequiredDetail {
        doc_name: text = "invoice_file",
        doc_type: choice(DetailType) = "DOCUMENT",
        doc_status: choice(VerificationStatus) = "ACTION_REQUIRED",
        remarks: text,
    }
    /// A settlement of imports. Its amounts can be negative, and its id is under both names.
    IcaSettlementData {
        adjustment_amount_inr: amount = "-120.50",
        collection_amount_inr: amount = "85000.00",
        initiated_on: time,
        payment_from: time = "2026-03-01T00:00:00",
        payment_till: time = "2026-03-02T00:00:00",
        service_charge_inr: amount = "1700.00",
        service_tax_inr: amount = "306.00",
        settled_on: time,
        settlement_amount_inr: amount = "82873.50",
        settlement_charges_inr: amount = "0.00",
        settlement_foreign_currency_details: record(ForeignCurrencyDetails) = "{}",
        settlement_id | cf_ica_settlement_id: id required = "74003",
        cf_ica_settlement_id | settlement_id: id,
        settlement_tax_inr: amount = "0.00",
        settlement_utr: id,
        status: choice(SettlementStatus) = "NOT_INITIATED",
    }
    /// A settlement's value in the merchant's own currency.
    ForeignCurrencyDetails {
        settlement_amount_fcy: amount,
        settlement_currency: text = "USD",
        settlement_forex_rate: amount,
    }
}
