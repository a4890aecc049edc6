//! Refunds and auto-refunds.

use super::types::*;

choices! {
    /// The state of a refund.
    RefundStatus { SUCCESS, CANCELLED, INITIATED, PENDING, ONHOLD, PENDING_APPROVAL, REJECTED, FAILED }
    /// Who started a refund.
    RefundType { MERCHANT_INITIATED, PAYMENT_AUTO_REFUND, UNRECONCILED_AUTO_REFUND }
    /// How fast a refund is paid.
    RefundSpeed { STANDARD, INSTANT, NORMAL }
}

shapes! {
    /// The payload of a refund event.
    RefundData {
        refund: record(Refund) required,
        terminal_details: record(TerminalDetails),
    }
    /// A refund that the merchant asked for. Older versions have `refund_charge` and
    /// `refund_mode`; newer ones have the service charges and speeds.
    Refund {
        cf_refund_id: id required = "7200000001",
        cf_payment_id: id = "7100000001",
        refund_id: reference = "refund_1042",
        order_id: reference = "order_1042",
        refund_amount: amount = "170.00",
        refund_currency: text = "INR",
        entity: text = "Refund",
        refund_type: choice(RefundType) = "MERCHANT_INITIATED",
        refund_arn: id = "606200000042",
        refund_status: choice(RefundStatus) = "SUCCESS",
        status_description: text = "The refund was paid",
        created_at: time = "2026-03-04T09:30:00+05:30",
        processed_at: time = "2026-03-04T09:41:10+05:30",
        refund_charge: amount,
        refund_note: text = "Returned unopened",
        refund_splits: list(record RefundSplit),
        metadata: any,
        refund_mode: choice(RefundSpeed),
        requested_speed: choice(RefundSpeed) = "STANDARD",
        processed_speed: choice(RefundSpeed) = "STANDARD",
        service_charge: amount = "0.00",
        service_tax: amount = "0.00",
        forex_conversion_handling_charge: amount,
        forex_conversion_handling_tax: amount,
        forex_conversion_rate: amount,
        charges_currency: text,
        terminal_details: record(TerminalDetails),
    }
    /// A vendor's share of a refund.
    RefundSplit {
        merchant_vendor_id: reference = "vendor_7",
        amount: amount = "70.00",
        percentage: amount,
    }
    /// The payload of an auto-refund event.
    AutoRefundData {
        auto_refund: record(AutoRefund) required,
        terminal_details: record(TerminalDetails),
    }
    /// A refund that Cashfree made by itself. It may have no order.
    AutoRefund {
        event: text = "AUTO-REFUND",
        cf_refund_id: id required = "7200000002",
        cf_payment_id: id = "7100000002",
        bank_reference: id = "606100000043",
        order_id: reference = "order_1042",
        refund_amount: amount = "170.00",
        refund_currency: text = "INR",
        refund_type: choice(RefundType) = "PAYMENT_AUTO_REFUND",
        refund_arn: id = "606200000043",
        refund_status: choice(RefundStatus) = "SUCCESS",
        status_description: text = "The refund was paid",
        refund_reason: text = "The order was paid twice",
        created_at: time = "2026-03-02T11:10:00+05:30",
        processed_at: time,
        refund_charge: amount = "0.00",
        refund_splits: list(record RefundSplit),
        metadata: any,
        forex_conversion_handling_charge: amount,
        forex_conversion_handling_tax: amount,
        forex_conversion_rate: amount,
        charges_currency: text,
    }
}
