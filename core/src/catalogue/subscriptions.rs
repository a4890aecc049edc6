//! Subscriptions.

use super::types::*;

choices! {
    /// The state of a subscription.
    SubscriptionStatus {
        ACTIVE, INITIALIZED, BANK_APPROVAL_PENDING, ON_HOLD, PAUSED, COMPLETED, CUSTOMER_CANCELLED,
        CUSTOMER_PAUSED, EXPIRED, LINK_EXPIRED, CANCELLED, CARD_EXPIRED,
    }
    /// The state of a subscription's payment.
    SubscriptionPaymentStatus { SUCCESS, INITIALIZED, FAILED, CANCELLED }
    /// `AUTH` is the mandate's authorisation, and `CHARGE` a debit under it.
    SubscriptionPaymentType { AUTH, CHARGE }
    /// The state of a mandate.
    AuthorizationStatus { ACTIVE, PENDING, FAILED, SUCCESS }
    /// Whether a plan charges on a schedule.
    PlanType { PERIODIC, ON_DEMAND }
    /// The unit of a plan's interval.
    PlanInterval { DAY, WEEK, MONTH, YEAR }
    /// How a controlled notification or execution ended.
    ControlledStatus { SUCCESS, FAILED }
}

shapes! {
    /// A subscription, with its customer, plan and mandate.
    SubscriptionStatusData {
        subscription_details: record(SubscriptionDetails) required,
        customer_details: record(CustomerDetails) = "{}",
        plan_details: record(PlanDetails) = "{}",
        authorization_details: record(AuthorizationDetails) = "{}",
        payment_gateway_details: record(SubscriptionGatewayDetails) = "{}",
    }
    /// A subscription.
    SubscriptionDetails {
        cf_subscription_id: id required = "77000001",
        subscription_id: reference = "sub_1042",
        subscription_status: choice(SubscriptionStatus) = "ACTIVE",
        subscription_expiry_time: time = "2031-03-02T00:00:00",
        subscription_first_charge_time: time = "2026-04-02T00:00:00",
        subscription_tags: tags,
        next_schedule_date: time,
    }
    /// The subscription of a payment, sent from version 2026-01-01.
    SubscriptionSummary {
        cf_subscription_id: id = "77000001",
        subscription_id: reference = "sub_1042",
        subscription_status: choice(SubscriptionStatus) = "ACTIVE",
        subscription_expiry_time: time = "2031-03-02T00:00:00",
        subscription_first_charge_time: time,
        subscription_tags: tags,
        next_schedule_date: time,
    }
    /// A subscription's plan.
    PlanDetails {
        plan_id: reference = "monthly",
        plan_name: text = "Monthly box",
        plan_type: choice(PlanType) = "PERIODIC",
        plan_max_cycles: int = "60",
        plan_recurring_amount: amount = "170.00",
        plan_max_amount: amount = "500.00",
        plan_interval_type: choice(PlanInterval) = "MONTH",
        plan_intervals: int = "1",
        plan_currency: text = "INR",
        plan_note: text,
        plan_status: text,
    }
    /// The mandate that allows a subscription's debits.
    AuthorizationDetails {
        authorization_amount: amount = "1.00",
        authorization_amount_refund: bool = "true",
        approve_by_time: time,
        authorization_reference: id = "mandate0042@examplebank",
        authorization_time: time = "2026-03-02T11:04:05+05:30",
        authorization_status: choice(AuthorizationStatus) = "ACTIVE",
        payment_id: reference = "sub_1042_auth",
        payment_method: record_or_text(MandateMethod) = "{}",
        payment_group: choice(PaymentGroup) = "upi",
        instrument_id: id,
    }
    /// How a mandate pays. At most one member is set.
    MandateMethod {
        upi: record(Upi) = "{}",
        enach: record(Nach),
        pnach: record(Nach),
        card: record(Card),
    }
    /// A bank mandate. Only `enach` has `auth_mode`, and only `pnach` has the dates.
    Nach {
        channel: text,
        auth_mode: text,
        account_type: text = "SAVINGS",
        account_number: text = "000011112222",
        account_ifsc: text = "EXMP0000001",
        account_holder_name: text = "Test Buyer",
        account_bank_code: text = "EXMP",
        mandate_creation_date: time,
        mandate_start_date: time,
    }
    /// The gateway's ids for a subscription, payment or refund.
    SubscriptionGatewayDetails {
        gateway_name: text = "CASHFREE",
        gateway_subscription_id: id = "77000001",
        gateway_payment_id: id,
        gateway_plan_id: id,
        gateway_auth_id: id,
        gateway_refund_id: id,
    }
    /// Why something failed.
    FailureDetails {
        failure_reason: text = "Insufficient funds",
        failure_error_code: text,
        failure_sub_error_code: text,
    }
    /// A subscription's payment: an authorisation or a charge, as `payment_type` says.
    SubscriptionPaymentData {
        payment_id: reference = "sub_1042_april",
        cf_payment_id: id required = "78000001",
        cf_txn_id: id = "7100000006",
        cf_order_id: id = "7000000006",
        subscription_id: reference = "sub_1042",
        cf_subscription_id: id = "77000001",
        payment_type: choice(SubscriptionPaymentType) = "CHARGE",
        subscription_details: record(SubscriptionSummary) = "{}",
        authorization_details: record(AuthorizationDetails) = "{}",
        payment_amount: amount = "170.00",
        payment_currency: text = "INR",
        payment_schedule_date: time = "2026-04-02T10:00:00+05:30",
        payment_initiated_date: time = "2026-04-01T10:00:00+05:30",
        payment_remarks: text,
        retry_attempts: int = "0",
        failure_details: record(FailureDetails),
        payment_status: choice(SubscriptionPaymentStatus) = "SUCCESS",
        payment_gateway_details: record(SubscriptionGatewayDetails) = "{}",
    }
    /// A refund of a subscription's payment. The gateway's block is under both of its names.
    SubscriptionRefundData {
        payment_id: reference = "sub_1042_april",
        cf_payment_id: id = "78000001",
        refund_id: reference = "refund_1043",
        cf_refund_id: id required = "SUB_refund-0042",
        refund_amount: amount = "170.00",
        refund_speed: choice(RefundSpeed) = "STANDARD",
        refund_note: text,
        refund_status: choice(RefundStatus) = "SUCCESS",
        failure_details: record(FailureDetails),
        refund_gateway_details | payment_gateway_details: record(SubscriptionGatewayDetails) = "{}",
        payment_gateway_details | refund_gateway_details: record(SubscriptionGatewayDetails),
    }
    /// A subscription whose card is about to expire.
    CardExpiryData {
        subscription_status_webhook: record(SubscriptionStatusData) required,
        card_expiry_date: time = "2026-04-30",
    }
    /// A notice before a debit, which the merchant triggered.
    ControlledNotificationData {
        cf_notification_id: id required = "79001",
        cf_order_id: id = "7000000006",
        cf_payment_id: id = "78000001",
        cf_subscription_id: id = "77000001",
        cf_txn_id: id,
        notification_attempted_time: time = "2026-04-01T10:00:01+05:30",
        notification_completed_time: time = "2026-04-01T10:00:09+05:30",
        notification_failure_details: record(FailureDetails),
        notification_id: reference = "notice_april",
        notification_initiated_time: time = "2026-04-01T10:00:00+05:30",
        notification_status: choice(ControlledStatus) = "SUCCESS",
        payment_amount: amount = "170.00",
        payment_id: reference = "sub_1042_april",
        payment_remarks: text,
        payment_status: choice(SubscriptionPaymentStatus) = "INITIALIZED",
        subscription_id: reference = "sub_1042",
    }
    /// A debit that the merchant triggered.
    ControlledExecutionData {
        cf_execution_id: id required = "79002",
        cf_order_id: id = "7000000006",
        cf_payment_id: id = "78000001",
        cf_subscription_id: id = "77000001",
        cf_txn_id: id = "7100000006",
        execution_attempted_time: time = "2026-04-02T10:00:01+05:30",
        execution_completed_time: time = "2026-04-02T10:00:09+05:30",
        execution_id: reference = "debit_april",
        execution_initiated_time: time = "2026-04-02T10:00:00+05:30",
        execution_status: choice(ControlledStatus) = "SUCCESS",
        failure_details: record(FailureDetails),
        payment_amount: amount = "170.00",
        payment_id: reference = "sub_1042_april",
        payment_remarks: text,
        payment_status: choice(SubscriptionPaymentStatus) = "SUCCESS",
        subscription_id: reference = "sub_1042",
    }
}
