//! Settlements to merchants, and Easy Split.

choices! {
    /// The state of a settlement.
    SettlementStatus { SUCCESS, CREATED, INITIATED, NOT_INITIATED, FAILED, REVERSED }
    /// The settlement cycle.
    SettlementType { STANDARD, NORMAL_SETTLEMENT, INSTANT, ON_DEMAND, INSTANT_SETTLEMENT }
    /// The state of an Easy Split vendor.
    VendorStatus {
        ACTIVE, IN_BENE_CREATION, ACTION_REQUIRED, BLOCKED, DELETED, BENE_CREATION_FAILED,
        BANK_VALIDATION_FAILED,
    }
}

shapes! {
    /// The payload of the settlement events.
    SettlementData {
        settlement: record(Settlement) required,
    }
    /// A payout of collected money to the merchant.
    Settlement {
        adjustment: amount = "0.00",
        amount_settled: amount = "166.46",
        payment_amount: amount = "170.00",
        payment_from: time = "2026-03-02T00:00:00+05:30",
        payment_till: time = "2026-03-02T23:59:59+05:30",
        reason: text,
        service_charge: amount = "3.00",
        service_tax: amount = "0.54",
        settled_on: time,
        settlement_type: choice(SettlementType) = "STANDARD",
        settlement_amount: amount = "166.46",
        settlement_id: id required = "74001",
        settlement_initiated_on: time = "2026-03-03T11:00:00+05:30",
        status: choice(SettlementStatus) = "SUCCESS",
        utr: id = "EXMP606300000042",
        settlement_charge: amount = "0.00",
        settlement_tax: amount = "0.00",
        remarks: text,
        forex_conversion_handling_charge: amount,
        forex_conversion_handling_tax: amount,
        forex_conversion_rate: amount,
        charges_currency: text,
    }
    /// The payload of the vendor settlement events.
    VendorSettlementData {
        settlement: record(VendorSettlement) required,
    }
    /// A payout to an Easy Split vendor.
    VendorSettlement {
        settlement_id: id required = "74002",
        status: choice(SettlementStatus) = "SUCCESS",
        utr: id = "EXMP606300000043",
        payment_amount: amount,
        settlement_initiated_on: time = "2026-03-03T11:00:00+05:30",
        settled_on: time,
        reason: text,
        adjustment: amount = "0.00",
        settlement_amount: amount = "70.00",
        service_charge: amount = "0.50",
        service_tax: amount = "0.09",
        amount_settled: amount = "70.00",
        payment_from: time = "2026-03-02",
        payment_till: time = "2026-03-02",
        vendor_id: reference = "vendor_7",
        vendor_transaction_amount: amount = "70.00",
        account_mode: text = "BANK",
        settled_orders_count: int = "1",
        settlement_type: choice(SettlementType),
        account_number: text,
        ifsc: text,
        vpa: text,
    }
    /// A vendor whose status changed.
    VendorStatusData {
        merchant_id: id = "100042",
        merchant_vendor_id: reference required = "vendor_7",
        email: text = "vendor@example.com",
        updated_status: choice(VendorStatus) = "ACTIVE",
        past_status: choice(VendorStatus) = "IN_BENE_CREATION",
        account_holder: text = "Test Vendor",
        phone: text = "9000000002",
        name: text = "Test Vendor",
        product_type: text = "PG",
        max_split: amount = "100.00",
        account_number: text,
        ifsc: text,
        dashboard_access: bool = "false",
        vpa: text = "vendor@examplebank",
        account_type: text = "Individual",
        business_type: text = "Retail",
        updated_by: text = "AUTOMATED",
        document_status: tags = r#"{"PAN":"VERIFIED"}"#,
    }
}
