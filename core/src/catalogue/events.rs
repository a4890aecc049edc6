//! The list of events. Identities and keys are frozen once released, because people store them.

use super::declaration::Key::{Change, Success};
use super::declaration::Status;
use super::keys::*;
use super::types::*;

type Identity = &'static [&'static str];

const PAYMENT: Identity = &["payment.cf_payment_id", "payment.payment_status?"];
const SETTLEMENT: Identity = &["settlement.settlement_id"];
const DISPUTE: Identity = &["dispute.dispute_id", "dispute.dispute_status?", "dispute.updated_at"];
const INSTRUMENT: Identity = &["instrument.instrument_id", "instrument.instrument_status?"];
const SUBSCRIPTION_PAYMENT: Identity = &["cf_payment_id", "retry_attempts?"];
const TRANSFER: Identity = &["transfer_id"];
const CASHGRAM: Identity = &["cashgram_id"];
const REFERENCE: Identity = &["reference_id"];
const PENNY_DROP: Identity = &["ref_id"];
const KYC_LINK: Identity = &["reference_id", "verification_details.*.status?"];
const VIDEO_KYC: Identity = &["reference_id", "sub_status?", "@time"];
const CONSENT: Identity = &["consent_verification_id", "@time"];
const COLLECTION: Identity = &["reference_id", "status?"];

events! {
    Payments {
        /// An order was paid.
        PaymentSuccess("PAYMENT_SUCCESS_WEBHOOK" | "PAYMENT_SUCCESS"): PaymentData, Documented,
            id PAYMENT, key ID,
            status success_at("payment.payment_status");
        /// Cashfree sent `PAYMENT_SUCCESS_WEBHOOK` as `PENDING` or `FLAGGED`. Do not fulfil yet.
        PaymentPending("PAYMENT_PENDING"): PaymentData, Inferred, id PAYMENT, key ID,
            sample {
                "payment.payment_status" = "PENDING",
                "payment.payment_message" = "Waiting for the bank",
            };
        /// One attempt to pay failed. Another attempt on the order may have succeeded.
        PaymentFailed("PAYMENT_FAILED_WEBHOOK"): PaymentData, Documented, id PAYMENT, key ID,
            sample {
                "payment.payment_status" = "FAILED",
                "payment.payment_message" = "Payment declined",
                "error_details" = "{}",
            };
        /// The customer left without paying.
        PaymentUserDropped("PAYMENT_USER_DROPPED_WEBHOOK"): PaymentData, Documented, id PAYMENT,
            key ID,
            sample {
                "payment.payment_status" = "USER_DROPPED",
                "payment.payment_message" = "The customer left",
            };
        /// The fee for an earlier payment. Its status is `SUCCESS` too, but it is not a new payment.
        PaymentCharges("PAYMENT_CHARGES_WEBHOOK"): PaymentData, Documented, id PAYMENT, key ID,
            sample { "charges_details" = "{}" };
        /// A refund succeeded or was cancelled.
        RefundStatus("REFUND_STATUS_WEBHOOK" | "REFUND_SUCCESS_WEBHOOK"): RefundData, Documented,
            id &["refund.cf_refund_id", "refund.refund_status"], key ID, older TerminalInRefund;
        /// Cashfree refunded a payment by itself.
        AutoRefundStatus("AUTO_REFUND_STATUS_WEBHOOK"): AutoRefundData, Documented,
            id &["auto_refund.cf_refund_id", "auto_refund.refund_status"], key ID;
        /// A settlement began.
        SettlementInitiated("SETTLEMENT_INITIATED"): SettlementData, Inferred, id SETTLEMENT,
            key SETTLEMENT_CHANGE,
            sample { "settlement.status" = "INITIATED" };
        /// A settlement reached the merchant's bank.
        SettlementSuccess("SETTLEMENT_SUCCESS"): SettlementData, Documented, id SETTLEMENT,
            key SETTLEMENT_UTR, status SETTLEMENT_STATUS,
            sample { "settlement.settled_on" = "2026-03-03T11:00:30+05:30" };
        /// A settlement failed.
        SettlementFailed("SETTLEMENT_FAILED"): SettlementData, Inferred, id SETTLEMENT,
            key SETTLEMENT_CHANGE,
            sample { "settlement.status" = "FAILED" };
        /// The bank returned a settlement.
        SettlementReversed("SETTLEMENT_REVERSED"): SettlementData, Inferred, id SETTLEMENT,
            key SETTLEMENT_CHANGE,
            sample { "settlement.status" = "REVERSED" };
        /// A customer challenged a payment.
        DisputeCreated("DISPUTE_CREATED"): DisputeData, Documented, id DISPUTE, key DISPUTE_CHANGE;
        /// A dispute changed. One dispute can have many updates.
        DisputeUpdated("DISPUTE_UPDATED"): DisputeData, Documented, id DISPUTE, key DISPUTE_CHANGE,
            sample {
                "dispute.dispute_status" = "CHARGEBACK_UNDER_REVIEW",
                "dispute.dispute_update" = "STATUS_UPDATE",
                "dispute.updated_at" = "2026-03-22T10:00:00+05:30",
                "dispute.dispute_action_on" = "CASHFREE",
            };
        /// A dispute was decided.
        DisputeClosed("DISPUTE_CLOSED"): DisputeData, Documented, id DISPUTE, key DISPUTE_CHANGE,
            sample {
                "dispute.dispute_status" = "CHARGEBACK_MERCHANT_WON",
                "dispute.updated_at" = "2026-04-10T10:00:00+05:30",
                "dispute.resolved_at" = "2026-04-10T10:00:00+05:30",
                "dispute.dispute_action_on" = "null",
            };
        /// A payment link was paid, expired or was cancelled.
        PaymentLink("PAYMENT_LINK_EVENT"): PaymentLinkData, Documented,
            id &["cf_link_id", "link_status", "link_amount_paid"], key LINK_PAYMENT;
        /// An order was paid through a payment form.
        PaymentFormOrder("PAYMENT_FORM_ORDER_WEBHOOK"): PaymentFormData, Documented,
            id &["order.order_id", "order.transaction_id"], key ID,
            status Status { path: "order.order_status", successes: "SUCCESS PAID" };
        /// A card was saved.
        InstrumentActive("INSTRUMENT_ACTIVE_WEBHOOK"): InstrumentData, Documented, id INSTRUMENT,
            key Success("instrument.afa_reference"),
            status Status { path: "instrument.instrument_status", successes: "SUCCESS ACTIVE" };
        /// A card could not be saved.
        InstrumentFailed("INSTRUMENT_FAILED_WEBHOOK"): InstrumentData, Inferred, id INSTRUMENT,
            key Change("instrument.afa_reference"),
            sample { "instrument.instrument_status" = "FAILED", "error_details" = "{}" };
        /// An offline terminal's status changed.
        TerminalStatusUpdate("TERMINAL_STATUS_UPDATE"): TerminalStatusData, Documented,
            id &["cf_terminal_id", "terminal_status?", "last_updated_on"],
            key Change("review_remarks");
        /// A vendor's settlement began.
        VendorSettlementInitiated("VENDOR_SETTLEMENT_INITIATED" | "VENDOR_SETTLEMENT_CREATED"):
            VendorSettlementData, Documented, id SETTLEMENT, key SETTLEMENT_CHANGE,
            sample { "settlement.status" = "CREATED" };
        /// A settlement reached a vendor's bank.
        VendorSettlementSuccess("VENDOR_SETTLEMENT_SUCCESS"): VendorSettlementData, Inferred,
            id SETTLEMENT, key SETTLEMENT_UTR,
            status SETTLEMENT_STATUS,
            sample { "settlement.settled_on" = "2026-03-03T11:00:30+05:30" };
        /// A vendor's settlement failed.
        VendorSettlementFailed("VENDOR_SETTLEMENT_FAILED"): VendorSettlementData, Inferred,
            id SETTLEMENT, key SETTLEMENT_CHANGE,
            sample { "settlement.status" = "FAILED" };
        /// The bank returned a vendor's settlement.
        VendorSettlementReversed("VENDOR_SETTLEMENT_REVERSED"): VendorSettlementData, Inferred,
            id SETTLEMENT, key SETTLEMENT_CHANGE,
            sample { "settlement.status" = "REVERSED" };
        /// A vendor's status changed.
        VendorStatusUpdate("VENDOR_STATUS_UPDATE"): VendorStatusData, Documented,
            id &["merchant_vendor_id", "past_status?", "updated_status?", "@time"], key ID;
        /// An incident at a bank, wallet or card scheme opened, changed or ended.
        HealthAlert("HEALTH_ALERT"): HealthAlertData, Documented,
            id &["incident.id", "incident.status?", "@time"], key INCIDENT_CHANGE, older FlatIncident;
        /// The verification of an import payment changed.
        PaymentVerificationUpdate("PAYMENT_VERIFICATION_UPDATE"):
            PaymentVerificationData, Documented,
            id &["cf_payment_id", "payment_verification_status?", "required_details.*.doc_status?", "@time"],
            key VERIFICATION_CHANGE;
        /// A settlement of imports changed.
        IcaSettlementUpdate("ICA_SETTLEMENT_UPDATE"): IcaSettlementData, Documented,
            id &["settlement_id", "status"], key ICA_CHANGE;
        /// A subscription's status changed.
        SubscriptionStatusChanged("SUBSCRIPTION_STATUS_CHANGED" | "SUBSCRIPTION_STATUS_CHANGE"):
            SubscriptionStatusData, Documented,
            id &["subscription_details.cf_subscription_id", "subscription_details.subscription_status?", "@time"],
            key ID;
        /// A mandate's authorisation succeeded or failed.
        SubscriptionAuthStatus("SUBSCRIPTION_AUTH_STATUS"): SubscriptionPaymentData, Documented,
            id &["cf_payment_id", "payment_status"], key AUTHORISATION,
            sample {
                "payment_type" = "AUTH",
                "payment_amount" = "1.00",
                "payment_id" = "sub_1042_auth",
            };
        /// The customer was told of a coming debit.
        SubscriptionPaymentNotificationInitiated("SUBSCRIPTION_PAYMENT_NOTIFICATION_INITIATED"):
            SubscriptionPaymentData, Documented, id SUBSCRIPTION_PAYMENT, key DEBIT_CHANGE,
            sample { "payment_status" = "INITIALIZED" };
        /// A subscription was paid. With `payment_type` `AUTH` this is the authorisation, not a charge.
        SubscriptionPaymentSuccess("SUBSCRIPTION_PAYMENT_SUCCESS"):
            SubscriptionPaymentData, Documented, id SUBSCRIPTION_PAYMENT, key ID,
            status PAYMENT_STATUS;
        /// A subscription's debit failed.
        SubscriptionPaymentFailed("SUBSCRIPTION_PAYMENT_FAILED" | "SUBSCRIPTION_PAYMENT_DECLINED"):
            SubscriptionPaymentData, Documented, id SUBSCRIPTION_PAYMENT, key DEBIT_CHANGE,
            sample { "payment_status" = "FAILED", "failure_details" = "{}" };
        /// A subscription's debit was cancelled.
        SubscriptionPaymentCancelled("SUBSCRIPTION_PAYMENT_CANCELLED"):
            SubscriptionPaymentData, Documented, id SUBSCRIPTION_PAYMENT, key DEBIT_CHANGE,
            sample { "payment_status" = "CANCELLED" };
        /// A refund of a subscription's payment ended.
        SubscriptionRefundStatus("SUBSCRIPTION_REFUND_STATUS"): SubscriptionRefundData, Documented,
            id &["cf_refund_id", "refund_status"], key ID;
        /// A subscription's card expires soon.
        SubscriptionCardExpiryReminder("SUBSCRIPTION_CARD_EXPIRY_REMINDER"):
            CardExpiryData, Documented,
            id &["subscription_status_webhook.subscription_details.cf_subscription_id", "card_expiry_date"],
            key Change("");
        /// A notice that the merchant triggered ended.
        SubscriptionControlledNotificationStatus(
            "SUBSCRIPTION_CONTROLLED_NOTIFICATION_STATUS"
                | "SUBSCRIPTION_PAYMENT_CONTROLLED_NOTIFICATION_STATUS"
        ):
            ControlledNotificationData, Documented,
            id &["cf_notification_id", "notification_status"], key NOTIFICATION;
        /// A debit that the merchant triggered ended.
        SubscriptionControlledExecutionStatus(
            "SUBSCRIPTION_CONTROLLED_EXECUTION_STATUS"
                | "SUBSCRIPTION_PAYMENT_CONTROLLED_EXECUTION_STATUS"
        ):
            ControlledExecutionData, Documented, id &["cf_execution_id", "execution_status"],
            key EXECUTION;
    }
    Ping {
        /// The dashboard's test of an endpoint.
        Ping("WEBHOOK"): PingData, Documented, id &["@time"], key ID;
    }
    Onboarding {
        /// A partner's merchant moved through onboarding.
        MerchantOnboardingStatus("MERCHANT_ONBOARDING_STATUS"): OnboardingData, Documented,
            id &["merchant_id", "onboarding_status?", "@time"], key ID;
    }
    GlobalCollections {
        /// A payment from abroad arrived.
        InternationalPaymentCollected("INTERNATIONAL_PAYMENT_COLLECTED" | "INTERNATIONAL_AMOUNT_COLLECTED"):
            InternationalCollectionData, Documented, id COLLECTION,
            key Success("merchant.merchant_id"),
            status Status { path: "status", successes: "SUCCESS COMPLETED" };
        /// A payment from abroad was blocked.
        InternationalPaymentBlocked("INTERNATIONAL_PAYMENT_BLOCKED"):
            InternationalCollectionData, Inferred, id COLLECTION, key COLLECTION_CHANGE,
            sample { "status" = "BLOCKED", "reason" = "The purpose is not allowed" };
        /// A payment from abroad waits for details.
        InternationalPaymentAwaitingDetails("INTERNATIONAL_PAYMENT_AWAITING_DETAILS"):
            InternationalCollectionData, Inferred, id COLLECTION, key COLLECTION_CHANGE,
            sample { "status" = "AWAITING_DETAILS" };
        /// The rupee settlement of a payment from abroad began.
        InrSettlementInitiated("INR_SETTLEMENT_INITIATED"): InternationalCollectionData, Inferred,
            id COLLECTION, key COLLECTION_CHANGE,
            sample { "status" = "PENDING", "payment_rail" = "SEPA" };
    }
    Payouts {
        /// A transfer was acknowledged. Cashfree's pages disagree on what that means, so read `status_code`.
        TransferAcknowledged("TRANSFER_ACKNOWLEDGED"): TransferData, Documented, id TRANSFER,
            key CF_TRANSFER_ID,
            sample { "status_code" = "COMPLETED" };
        /// A transfer succeeded. It can still be reversed.
        TransferSuccess("TRANSFER_SUCCESS"): TransferData, Documented, id TRANSFER,
            key CF_TRANSFER_ID, status STATUS;
        /// A transfer failed.
        TransferFailed("TRANSFER_FAILED"): TransferData, Documented, id TRANSFER,
            key TRANSFER_CHANGE,
            sample { "status" = "FAILED", "status_code" = "BENE_BANK_DECLINED" };
        /// The beneficiary's bank returned a transfer.
        TransferReversed("TRANSFER_REVERSED"): TransferData, Documented, id TRANSFER,
            key TRANSFER_CHANGE,
            sample { "status" = "REVERSED", "status_code" = "ACCOUNT_BLOCKED" };
        /// Cashfree rejected a transfer.
        TransferRejected("TRANSFER_REJECTED"): TransferData, Documented, id TRANSFER,
            key TRANSFER_CHANGE,
            sample { "status" = "REJECTED", "status_code" = "BENE_BLACKLISTED" };
        /// Cashfree rejected a batch of transfers.
        BulkTransferRejected("BULK_TRANSFER_REJECTED"): BulkTransferData, Documented,
            id &["batch_transfer_id"], key Change("cf_batch_transfer_id");
    }
    PayoutsBalance {
        /// The Payouts balance was topped up. The fields are those of V1.
        CreditConfirmationV2("CREDIT_CONFIRMATION"): CreditConfirmationData, Inferred, id &["utr"],
            key ID;
        /// The Payouts balance is low. The fields are those of V1.
        LowBalanceAlertV2("LOW_BALANCE_ALERT"): LowBalanceData, Inferred, id &["alert_time"],
            key BALANCE_CHANGE;
    }
    PayoutsV1 {
        /// A transfer succeeded. It can still be reversed.
        TransferSuccessV1("TRANSFER_SUCCESS"): TransferV1Data, Documented, id TRANSFER,
            key V1_REFERENCE, status STATUS,
            sample { "acknowledged" = "1", "utr" = "EXMP606400000042" };
        /// A transfer failed.
        TransferFailedV1("TRANSFER_FAILED"): TransferV1Data, Documented, id TRANSFER, key V1_CHANGE,
            sample { "reason" = "The bank declined", "event_time" = "null" };
        /// The beneficiary's bank returned a transfer.
        TransferReversedV1("TRANSFER_REVERSED"): TransferV1Data, Documented, id TRANSFER,
            key V1_CHANGE,
            sample { "reason" = "The account is closed" };
        /// The beneficiary's bank confirmed a transfer.
        TransferAcknowledgedV1("TRANSFER_ACKNOWLEDGED"): TransferV1Data, Inferred, id TRANSFER,
            key V1_REFERENCE,
            sample { "acknowledged" = "1" };
        /// Cashfree rejected a transfer.
        TransferRejectedV1("TRANSFER_REJECTED"): TransferV1Data, Inferred, id TRANSFER,
            key V1_CHANGE,
            sample { "reason" = "The beneficiary is blocked" };
        /// A transfer was approved.
        TransferApprovedV1("TRANSFER_APPROVED"): TransferV1Data, Inferred, id TRANSFER,
            key V1_CHANGE;
        /// The Payouts balance was topped up.
        CreditConfirmation("CREDIT_CONFIRMATION"): CreditConfirmationData, Documented, id &["utr"],
            key ID;
        /// The Payouts balance is low. The dashboard's test is reported to send this.
        LowBalanceAlert("LOW_BALANCE_ALERT"): LowBalanceData, Documented, id &["alert_time"],
            key BALANCE_CHANGE;
        /// A Cashgram was redeemed.
        CashgramRedeemed("CASHGRAM_REDEEMED"): CashgramData, Documented, id CASHGRAM,
            key Success("reference_id utr"),
            sample { "reference_id" = "8100002", "utr" = "EXMP606400000043" };
        /// The bank returned a Cashgram's transfer.
        CashgramTransferReversal("CASHGRAM_TRANSFER_REVERSAL"): CashgramData, Documented,
            id CASHGRAM, key V1_CHANGE,
            sample { "reference_id" = "8100002" };
        /// A Cashgram expired.
        CashgramExpired("CASHGRAM_EXPIRED"): CashgramData, Documented, id CASHGRAM, key V1_CHANGE,
            sample { "reason" = "OTP_ATTEMPTS_EXCEEDED" };
    }
    SecureId {
        /// A bank account was checked. Read `account_status` for the result.
        BankAccountVerificationSuccess("BANK_ACCOUNT_VERIFICATION_SUCCESS"):
            BankAccountData, Documented, id REFERENCE, key ID,
            status Status { path: "account_status", successes: "SUCCESS VALID INVALID" },
            sample {
                "name_at_bank" = "Test Buyer",
                "amount_deposited" = "1.00",
                "bank_name" = "Example Bank",
                "name_match_score" = "100.00",
                "name_match_result" = "DIRECT_MATCH",
            };
        /// The check of a bank account was rejected.
        BankAccountVerificationRejected("BANK_ACCOUNT_VERIFICATION_REJECTED"):
            BankAccountData, Documented, id REFERENCE, key ACCOUNT_CHANGE,
            sample {
                "account_status" = "REJECTED",
                "account_status_code" = "INSUFFICIENT_BALANCE",
            };
        /// The check of a bank account failed.
        BankAccountVerificationFailed("BANK_ACCOUNT_VERIFICATION_FAILED"):
            BankAccountData, Inferred, id REFERENCE, key ACCOUNT_CHANGE,
            sample { "account_status" = "FAILED", "account_status_code" = "FAILED_AT_BANK" };
        /// A reverse penny drop succeeded.
        RpdBankAccountVerificationSuccess("RPD_BANK_ACCOUNT_VERIFICATION_SUCCESS"):
            PennyDropData, Documented, id PENNY_DROP, key ID,
            status STATUS;
        /// A reverse penny drop expired.
        RpdBankAccountVerificationExpired("RPD_BANK_ACCOUNT_VERIFICATION_EXPIRED"):
            PennyDropData, Inferred, id PENNY_DROP, key STATUS_CHANGE,
            sample { "status" = "EXPIRED" };
        /// A reverse penny drop failed.
        RpdBankAccountVerificationFailure("RPD_BANK_ACCOUNT_VERIFICATION_FAILURE"):
            PennyDropData, Inferred, id PENNY_DROP, key STATUS_CHANGE,
            sample { "status" = "FAILURE" };
        /// A user shared documents from DigiLocker.
        DigilockerVerificationSuccess("DIGILOCKER_VERIFICATION_SUCCESS"):
            DigilockerData, Documented, id REFERENCE, key ID,
            status Status { path: "status", successes: "SUCCESS AUTHENTICATED" },
            sample {
                "user_details" = "{}",
                "document_consent" = r#"["PAN"]"#,
                "document_consent_validity" = "2026-03-02T06:34:05Z",
            };
        /// A DigiLocker link expired.
        DigilockerVerificationLinkExpired("DIGILOCKER_VERIFICATION_LINK_EXPIRED"):
            DigilockerData, Inferred, id REFERENCE, key STATUS_CHANGE,
            sample { "status" = "EXPIRED" };
        /// A user refused to share from DigiLocker.
        DigilockerVerificationConsentDenied("DIGILOCKER_VERIFICATION_CONSENT_DENIED"):
            DigilockerData, Inferred, id REFERENCE, key STATUS_CHANGE,
            sample { "status" = "CONSENT_DENIED" };
        /// A DigiLocker consent expired.
        DigilockerVerificationConsentExpired("DIGILOCKER_VERIFICATION_CONSENT_EXPIRED"):
            DigilockerData, Inferred, id REFERENCE, key STATUS_CHANGE,
            sample { "status" = "EXPIRED" };
        /// A DigiLocker request failed.
        DigilockerVerificationFailure("DIGILOCKER_VERIFICATION_FAILURE"): DigilockerData, Inferred,
            id REFERENCE, key STATUS_CHANGE,
            sample { "status" = "null" };
        /// Everyone signed a document.
        EsignVerificationSuccess("ESIGN_VERIFICATION_SUCCESS" | "E_SIGN_VERIFICATION_SUCCESS"):
            EsignData, Documented, id REFERENCE, key ID,
            status STATUS,
            sample { "signed_doc_url" = "https://files.example/signed/42.pdf" };
        /// The signing of a document failed.
        EsignVerificationFailure("ESIGN_VERIFICATION_FAILURE" | "E_SIGN_VERIFICATION_FAILURE"):
            EsignData, Documented, id REFERENCE, key STATUS_CHANGE,
            sample { "status" = "FAILURE", "signers" = r#"[{"status":"FAILURE"}]"# };
        /// A request to sign expired.
        EsignVerificationExpired("ESIGN_VERIFICATION_EXPIRED" | "E_SIGN_VERIFICATION_EXPIRED"):
            EsignData, Documented, id REFERENCE, key STATUS_CHANGE,
            sample { "status" = "EXPIRED", "signers" = r#"[{"status":"EXPIRED"}]"# };
        /// A user finished one step of a KYC link.
        KycLinkActionPerformed("KYC_LINK_ACTION_PERFORMED"): KycLinkData, Documented, id KYC_LINK,
            key KYC_LINK_CHANGE;
        /// A user finished a KYC link.
        KycLinkSuccess("KYC_LINK_SUCCESS"): KycLinkData, Inferred, id KYC_LINK, key ID,
            status success_at("form_status"),
            sample { "form_status" = "SUCCESS" };
        /// A KYC link expired.
        KycLinkExpired("KYC_LINK_EXPIRED"): KycLinkData, Inferred, id KYC_LINK, key KYC_LINK_CHANGE,
            sample { "form_status" = "EXPIRED" };
        /// A user gave an Account Aggregator consent.
        AaConsentVerificationSuccess("AA_CONSENT_VERIFICATION_SUCCESS"): ConsentData, Documented,
            id CONSENT, key ID,
            status STATUS;
        /// A user paused a consent.
        AaConsentVerificationPaused("AA_CONSENT_VERIFICATION_PAUSED"): ConsentData, Documented,
            id CONSENT, key ID,
            sample { "status" = "PAUSED" };
        /// A user revoked a consent.
        AaConsentVerificationRevoked("AA_CONSENT_VERIFICATION_REVOKED"): ConsentData, Inferred,
            id CONSENT, key ID,
            sample { "status" = "REVOKED" };
        /// A user rejected a consent.
        AaConsentVerificationRejected("AA_CONSENT_VERIFICATION_REJECTED"): ConsentData, Inferred,
            id CONSENT, key ID,
            sample { "status" = "REJECTED" };
        /// A consent expired.
        AaConsentVerificationExpired("AA_CONSENT_VERIFICATION_EXPIRED"): ConsentData, Inferred,
            id CONSENT, key ID,
            sample { "status" = "EXPIRED" };
    }
    VideoKyc {
        /// A video KYC link was made.
        VkycUserLinkGenerated("VKYC_USER_LINK_GENERATED"): VideoKycData, Documented, id VIDEO_KYC,
            key ID,
            sample { "status" = "RECEIVED", "sub_status" = "LINK_GENERATED" };
        /// A video KYC link expired.
        VkycUserLinkExpired("VKYC_USER_LINK_EXPIRED"): VideoKycData, Inferred, id VIDEO_KYC, key ID;
        /// The user's Aadhaar was verified.
        VkycUserAadhaarVerified("VKYC_USER_AADHAAR_VERIFIED"): VideoKycData, Inferred, id VIDEO_KYC,
            key ID,
            sample { "status" = "PRE_VIDEO_CALL", "sub_status" = "AADHAAR_VERIFICATION_SUCCESS" };
        /// The user booked a call.
        VkycUserCallScheduled("VKYC_USER_CALL_SCHEDULED"): VideoKycData, Inferred, id VIDEO_KYC,
            key ID;
        /// A check before the call failed.
        VkycUserPrecheckFailed("VKYC_USER_PRECHECK_FAILED"): VideoKycData, Inferred, id VIDEO_KYC,
            key ID,
            sample { "status" = "PRE_VIDEO_CALL", "sub_status" = "USER_AUDIO_CHECK_FAILED" };
        /// The user is waiting for an agent.
        VkycUserCallQueued("VKYC_USER_CALL_QUEUED"): VideoKycData, Inferred, id VIDEO_KYC, key ID,
            sample { "status" = "PRE_VIDEO_CALL", "sub_status" = "USER_QUEUED" };
        /// The call began.
        VkycUserCallStarted("VKYC_USER_CALL_STARTED"): VideoKycData, Inferred, id VIDEO_KYC, key ID;
        /// The user left the call.
        VkycUserDropoffFromCall("VKYC_USER_DROPOFF_FROM_CALL"): VideoKycData, Inferred,
            id VIDEO_KYC, key ID;
        /// The call ended.
        VkycUserCallCompleted("VKYC_USER_CALL_COMPLETED"): VideoKycData, Inferred, id VIDEO_KYC,
            key ID;
        /// An auditor approved or rejected the call.
        VkycAuditorReviewCompleted("VKYC_AUDITOR_REVIEW_COMPLETED"): VideoKycData, Inferred,
            id VIDEO_KYC, key ID;
    }
    Ppi {
        /// A wallet was credited.
        PpiCreditSuccess("PPI_CREDIT_SUCCESS"): WalletCreditData, Documented, id &["cf_credit_id"],
            key ID, status STATUS;
        /// A transfer from a wallet succeeded.
        PpiTransferSuccess("PPI_TRANSFER_SUCCESS"): WalletTransferData, Inferred, id TRANSFER,
            key CF_TRANSFER_ID, status STATUS;
        /// A transfer from a wallet failed.
        PpiTransferFailed("PPI_TRANSFER_FAILED"): WalletTransferData, Inferred, id TRANSFER,
            key WALLET_CHANGE;
        /// A transfer from a wallet was returned.
        PpiTransferReversed("PPI_TRANSFER_REVERSED"): WalletTransferData, Inferred, id TRANSFER,
            key WALLET_CHANGE;
        /// A transfer from a wallet was rejected.
        PpiTransferRejected("PPI_TRANSFER_REJECTED"): WalletTransferData, Inferred, id TRANSFER,
            key WALLET_CHANGE;
    }
    Baas {
        /// A transfer from a BaaS account succeeded.
        BaasTransferSuccess("TRANSFER_SUCCESS"): BaasTransferData, Documented,
            id &["transfer.transfer_id"], key Success("transfer.bank_reference_number"),
            status success_at("transfer.status");
    }
    AutoCollect {
        /// A virtual account was paid.
        AmountCollected("AMOUNT_COLLECTED"): AmountCollectedData, Documented, id REFERENCE, key ID;
        /// A virtual account refused a transfer.
        CollectionRejected("TRANSFER_REJECTED"): CollectionRejectedData, Inferred,
            id &["v_account_id?", "@body"], key ID;
    }
    SubscriptionsV1 {
        /// A subscription's status changed.
        SubscriptionStatusChangeV1("SUBSCRIPTION_STATUS_CHANGE"):
            SubscriptionV1StatusData, Documented,
            id &["cf_sub_reference_id", "cf_last_status?", "cf_status?", "cf_event_time"], key ID;
        /// A subscription was paid.
        SubscriptionNewPaymentV1("SUBSCRIPTION_NEW_PAYMENT"): SubscriptionV1PaymentData, Documented,
            id &["cf_payment_id"], key ID;
        /// A subscription's debit was declined.
        SubscriptionPaymentDeclinedV1("SUBSCRIPTION_PAYMENT_DECLINED"):
            SubscriptionV1PaymentData, Documented, id &["cf_payment_id", "cf_retry_attempts"],
            key Change("cf_reference_id cf_reasons"),
            sample { "cf_reasons" = "Insufficient funds" };
        /// A mandate's authorisation ended.
        SubscriptionAuthStatusV1("SUBSCRIPTION_AUTH_STATUS"): SubscriptionV1AuthData, Inferred,
            id &["cf_sub_reference_id", "cf_auth_timestamp"], key V1_AUTHORISATION;
        /// The customer came back from authorising. The post names no type.
        SubscriptionReturn("SUBSCRIPTION_RETURN"): SubscriptionReturnData, Documented,
            id &["cf_sub_reference_id", "cf_reference_id", "cf_checkout_status?"], key RETURN;
    }
    PaymentsLegacy {
        /// A payment ended; `tx_status` says how. The post names no type.
        PaymentNotification("PAYMENT_NOTIFICATION"): PaymentNotificationData, Documented,
            id &["order_id", "reference_id", "tx_status?"], key ID;
    }
}
