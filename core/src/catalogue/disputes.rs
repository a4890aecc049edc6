//! Disputes.

use super::types::*;

choices! {
    /// The stage of a dispute.
    DisputeType { DISPUTE, RETRIEVAL, CHARGEBACK, PRE_ARBITRATION, ARBITRATION }
    /// A dispute's stage and its state in that stage.
    DisputeStatus {
        DISPUTE_CREATED, DISPUTE_DOCS_RECEIVED, DISPUTE_UNDER_REVIEW, DISPUTE_MERCHANT_WON,
        DISPUTE_MERCHANT_LOST, DISPUTE_MERCHANT_ACCEPTED, DISPUTE_INSUFFICIENT_EVIDENCE,
        RETRIEVAL_CREATED, RETRIEVAL_DOCS_RECEIVED, RETRIEVAL_UNDER_REVIEW, RETRIEVAL_MERCHANT_WON,
        RETRIEVAL_MERCHANT_LOST, RETRIEVAL_MERCHANT_ACCEPTED, RETRIEVAL_INSUFFICIENT_EVIDENCE,
        CHARGEBACK_CREATED, CHARGEBACK_DOCS_RECEIVED, CHARGEBACK_UNDER_REVIEW,
        CHARGEBACK_MERCHANT_WON, CHARGEBACK_MERCHANT_LOST, CHARGEBACK_MERCHANT_ACCEPTED,
        CHARGEBACK_INSUFFICIENT_EVIDENCE, PRE_ARBITRATION_CREATED, PRE_ARBITRATION_DOCS_RECEIVED,
        PRE_ARBITRATION_UNDER_REVIEW, PRE_ARBITRATION_MERCHANT_WON, PRE_ARBITRATION_MERCHANT_LOST,
        PRE_ARBITRATION_MERCHANT_ACCEPTED, PRE_ARBITRATION_INSUFFICIENT_EVIDENCE,
        ARBITRATION_CREATED, ARBITRATION_DOCS_RECEIVED, ARBITRATION_UNDER_REVIEW,
        ARBITRATION_MERCHANT_WON, ARBITRATION_MERCHANT_LOST, ARBITRATION_MERCHANT_ACCEPTED,
        ARBITRATION_INSUFFICIENT_EVIDENCE,
    }
    /// What changed in a dispute.
    DisputeUpdate { STATUS_UPDATE, TYPE_UPDATE, COMMENT_UPDATE }
    /// Who must act next.
    DisputeActor { MERCHANT, CASHFREE }
}

shapes! {
    /// The payload of the dispute events.
    DisputeData {
        dispute: record(Dispute) required,
        order_details: record(DisputedOrder) = "{}",
        customer_details: record(CustomerDetails) = "{}",
        terminal_details: record(TerminalDetails),
    }
    /// A customer's challenge to a payment.
    Dispute {
        dispute_id: id required = "7300000001",
        dispute_type: choice(DisputeType) = "CHARGEBACK",
        reason_code: text = "13.1",
        reason_description: text = "Goods not received",
        dispute_amount: amount = "170.00",
        dispute_amount_currency: text = "INR",
        created_at: time = "2026-03-20T10:00:00+05:30",
        updated_at: time = "2026-03-20T10:00:00+05:30",
        respond_by: time = "2026-03-27T23:59:59+05:30",
        resolved_at: time,
        dispute_status: choice(DisputeStatus) = "CHARGEBACK_CREATED",
        cf_dispute_remarks: text = "Send proof of delivery",
        dispute_update: choice(DisputeUpdate),
        dispute_action_on: choice(DisputeActor) = "MERCHANT",
    }
    /// The order and payment under dispute.
    DisputedOrder {
        order_id: reference = "order_1042",
        order_amount: amount = "170.00",
        order_currency: text = "INR",
        cf_payment_id: id = "7100000001",
        payment_amount: amount = "170.00",
        payment_currency: text = "INR",
    }
}
