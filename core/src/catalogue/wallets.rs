//! PPI wallets.

shapes! {
    /// A credit to a wallet.
    WalletCreditData {
        credit_id: reference = "credit_1042",
        cf_credit_id: id required = "8600000000000000042",
        wallet_id: reference = "wallet_42",
        user_id: reference = "user_42",
        amount: amount = "170.00",
        sub_wallet: record(SubWallet) = "{}",
        issued_gift_code: record(GiftCode),
        status: text = "SUCCESS",
        remarks: text,
        initiated_at: time = "2026-03-02T05:34:00Z",
        processed_at: time = "2026-03-02T05:34:05Z",
    }
    /// The part of a wallet that was credited.
    SubWallet {
        cf_sub_wallet_id: id = "87000000000000000042",
        name: text = "Rewards",
        r#type: text = "GIFT_PPI",
        status: text = "ACTIVE",
        balance: amount = "670.00",
    }
    /// A gift code. It can probably be redeemed, so keep it out of logs.
    GiftCode {
        code: text = "TEST-0000-0042",
        value: amount = "170.00",
        expiry: time = "2027-03-02T00:00:00Z",
    }
    /// A transfer from a wallet. Only these fields are known; others pass through undeclared.
    WalletTransferData {
        user_id: reference = "user_42",
        wallet_id: reference = "wallet_42",
        transfer_id: reference required = "transfer_1042",
    }
}
