//! Auto Collect and Global Collections.

use super::types::*;

choices! {
    /// The state of a payment from abroad.
    CollectionStatus { COMPLETED, BLOCKED, FAILED, PENDING, AWAITING_DETAILS }
}

shapes! {
    /// A transfer into a virtual account or UPI id.
    AmountCollectedData {
        amount: amount required = "170.00",
        v_account_id: reference = "buyer42",
        virtual_vpa_id: reference,
        is_vpa: bool = "0",
        v_account_number: text = "900000BUYER42",
        email: text = "buyer@example.com",
        phone: text = "9000000000",
        reference_id: id required = "8800001",
        utr: id = "EXMP606800000042",
        credit_ref_no: id = "0088000042",
        remitter_account: text = "000011112222",
        remitter_name: text = "Test Buyer",
        remitter_vpa: text,
        payment_time: time = "2026-03-02 11:04:05",
        transfer_type: text = "NEFT",
    }
    /// A transfer that a virtual account refused. Only these fields are known; others pass
    /// through undeclared.
    CollectionRejectedData {
        v_account_id: reference = "buyer42",
        reason: text = "The sender is not allowed",
    }
    /// A payment from abroad. Its amount is in `currency`.
    InternationalCollectionData {
        amount: amount = "42.00",
        currency: text = "EUR",
        cms_profile_id: id = "89001",
        merchant: record(PartnerMerchant),
        payment_time: time = "2026-03-02 11:00:00",
        reference_id: id required = "8900001",
        remarks: text,
        remitter_account: text = "000011112222",
        remitter_address: text = "1 Example Street",
        remitter_bic: text = "EXMPDEFFXXX",
        remitter_country: text = "DE",
        remitter_name: text = "Example GmbH",
        remitter_routing_code: text,
        status: choice(CollectionStatus) = "COMPLETED",
        utr: id = "utr-0000-0042",
        updated_status_time: time = "2026-03-02 11:04:05",
        v_account_id: id = "89042",
        v_account_number: text = "DE00EXMP0000000042",
        reason: text,
        payment_rail: text,
    }
}
