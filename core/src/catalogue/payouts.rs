//! Payouts V2 and V1, Cashgram and BaaS.

choices! {
    /// The state of a transfer. One that succeeded can still be reversed.
    TransferStatus { SUCCESS, FAILED, REVERSED, REJECTED, RECEIVED, PENDING, APPROVAL_PENDING }
    /// The detail of a transfer's state. `COMPLETED` means that the beneficiary has the money.
    TransferStatusCode {
        COMPLETED, SENT_TO_BENEFICIARY, SENT_TO_BANK, IMPS_MODE_FAIL, BENE_BANK_DECLINED,
        INSUFFICIENT_BALANCE, INVALID_ACCOUNT_FAIL, INVALID_BENE_ACCOUNT_OR_IFSC, INVALID_BENE_VPA,
        INVALID_MODE_FOR_PYID, ACCOUNT_BLOCKED, BENE_BLACKLISTED, VELOCITY_CHECK_FAILED,
        SCHEDULED_FOR_NEXT_WORKINGDAY,
    }
}

shapes! {
    /// A Payouts V2 transfer.
    TransferData {
        transfer_id: reference required = "payout_1042",
        cf_transfer_id: id = "8100001",
        status: choice(TransferStatus) = "SUCCESS",
        status_code: choice(TransferStatusCode) = "SENT_TO_BENEFICIARY",
        status_description: text,
        beneficiary_details: record(BeneficiaryDetails) = "{}",
        transfer_amount: amount = "170.00",
        transfer_service_charge: amount = "2.00",
        transfer_service_tax: amount = "0.36",
        transfer_mode: text = "BANK",
        transfer_utr: id = "EXMP606400000042",
        fundsource_id: id = "wallet_1",
        added_on: time,
        updated_on: time,
    }
    /// Who a transfer pays.
    BeneficiaryDetails {
        beneficiary_id: reference = "vendor_7",
        beneficiary_instrument_details: record(BeneficiaryInstrument) = "{}",
    }
    /// The account that a transfer pays.
    BeneficiaryInstrument {
        bank_account_number: text = "000011112222",
        bank_ifsc: text = "EXMP0000001",
        vpa: text,
    }
    /// A batch of Payouts V2 transfers.
    BulkTransferData {
        batch_transfer_id: reference required = "batch_march",
        cf_batch_transfer_id: id = "8200001",
        status: choice(TransferStatus) = "REJECTED",
    }
    /// A Payouts V1 transfer. `event_time` can be when it began.
    TransferV1Data {
        transfer_id: reference required = "payout_1042",
        reference_id: id = "8100001",
        acknowledged: bool,
        event_time: time = "2026-03-02 11:04:05",
        utr: id,
        reason: text,
    }
    /// Money added to the Payouts balance.
    CreditConfirmationData {
        ledger_balance: amount = "75000.00",
        amount: amount = "25000.00",
        utr: id required = "EXMP606500000042",
    }
    /// The Payouts balance, below its threshold.
    LowBalanceData {
        current_balance: amount required = "900.00",
        alert_time: time = "2026-03-02 11:04:05",
    }
    /// A Cashgram.
    CashgramData {
        cashgram_id | cashgramid: reference required = "cashgram_1042",
        reference_id: id,
        event_time: time = "2026-03-02 11:04:05",
        utr: id,
        reason: text,
    }
    /// The payload of a BaaS transfer event.
    BaasTransferData {
        transfer: record(BaasTransfer) required,
    }
    /// A transfer from a BaaS account.
    BaasTransfer {
        customer_id: reference = "customer_42",
        transfer_id: reference required = "transfer_1042",
        instrument_id: reference = "account_42",
        bank_reference_number: id = "606600000042",
    }
}
