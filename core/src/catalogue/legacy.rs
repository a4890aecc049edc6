//! Subscriptions v1 and the legacy Gateway.

use super::types::*;

choices! {
    /// How a customer's authorisation ended.
    CheckoutStatus { SUCCESS, FAILED, SUCCESS_DEBIT_PENDING, SUCCESS_TOKENIZATION_PENDING }
    /// The kind of mandate.
    MandateMode { NPCI_SBC, SBC_UPI, SBC_CREDIT_CARD, SBC_DEBIT_CARD }
}

shapes! {
    /// A v1 subscription whose status changed.
    SubscriptionV1StatusData {
        cf_merchant_id: id = "100042",
        cf_sub_reference_id: id required = "770042",
        cf_status: choice(SubscriptionStatus) = "ACTIVE",
        cf_last_status: choice(SubscriptionStatus) = "BANK_APPROVAL_PENDING",
        cf_subscription_id: reference = "sub_1042",
        cf_event_time: time = "2026-03-02 11:04:05",
    }
    /// A v1 subscription's payment.
    SubscriptionV1PaymentData {
        cf_merchant_id: id = "100042",
        cf_sub_reference_id: id = "770042",
        cf_order_id: id = "7000000006",
        cf_payment_id: id required = "78000001",
        cf_amount: amount = "170.00",
        cf_subscription_id: reference = "sub_1042",
        cf_merchant_txn_id: reference = "sub_1042_april",
        cf_reference_id: id = "7100000006",
        cf_retry_attempts: int = "0",
        cf_reasons: text,
        cf_event_time: time = "2026-04-02 10:00:09",
    }
    /// The authorisation of a v1 subscription.
    SubscriptionV1AuthData {
        cf_merchant_id: id = "100042",
        cf_sub_reference_id: id required = "770042",
        cf_subscription_status: choice(SubscriptionStatus) = "INITIALIZED",
        cf_auth_status: choice(AuthorizationStatus) = "FAILED",
        cf_auth_timestamp: time = "2026-03-02 11:04:00",
        cf_auth_failure_reason: text = "Declined by the bank",
        cf_event_time: time = "2026-03-02 11:04:05",
    }
    /// What the customer's browser posts to a subscription's return URL.
    SubscriptionReturnData {
        cf_sub_reference_id: id required = "770042",
        cf_subscription_id: reference = "sub_1042",
        cf_auth_amount: amount = "1.00",
        cf_reference_id: id = "7100000007",
        cf_status: choice(SubscriptionStatus) = "ACTIVE",
        cf_message: text = "Mandate approved",
        cf_umrn: id,
        cf_checkout_status: choice(CheckoutStatus) = "SUCCESS",
        cf_mode: choice(MandateMode) = "SBC_UPI",
        cf_subscription_payment_id: reference = "sub_1042_auth",
        cf_umn: id = "mandate0042@examplebank",
    }
    /// The seven signed fields of a legacy payment, whatever its outcome.
    PaymentNotificationData {
        order_id: reference required = "order_1042",
        order_amount: amount required = "170.00",
        reference_id: id = "7100000001",
        tx_status: choice(PaymentStatus) = "SUCCESS",
        payment_mode: text = "UPI",
        tx_msg: text = "Payment received",
        tx_time: time = "2026-03-02 11:04:05",
    }
}
