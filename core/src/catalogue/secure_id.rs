//! Secure ID. These payloads hold personal data, and links to documents and recordings.

choices! {
    /// Whether a bank account exists. A `SUCCESS` event can say `INVALID`.
    AccountStatus {
        VALID, INVALID, RECEIVED, FAILED, REJECTED, APPROVAL_PENDING, PARTIALLY_APPROVED,
        IN_PROCESS, CANCELLED, PROCESSING, MANUALLY_REJECTED,
    }
    /// The reason for an account's status.
    AccountStatusCode {
        ACCOUNT_IS_VALID, FRAUD_ACCOUNT, FAILED_AT_BANK, NPCI_UNAVAILABLE, CONNECTION_TIMEOUT,
        SOURCE_BANK_DECLINED, BENE_BANK_DECLINED, IMPS_MODE_FAIL, BENEFICIARY_BANK_OFFLINE,
        VALIDATION_IN_PROGRESS, INVALID_ACCOUNT_FAIL, INVALID_IFSC_FAIL,
        VERIFICATION_ALREADY_UNDER_PROCESS, NRE_ACCOUNT_FAIL, ACCOUNT_BLOCKED, INSUFFICIENT_BALANCE,
    }
    /// How well a name matches the bank's.
    NameMatchResult { DIRECT_MATCH, GOOD_PARTIAL_MATCH, MODERATE_PARTIAL_MATCH, POOR_PARTIAL_MATCH, NO_MATCH }
    /// The state of a reverse penny drop.
    PennyDropStatus { SUCCESS, CREATED, FAILURE, EXPIRED }
    /// The state of the penny's return.
    ReversalStatus { TRANSFER_INITIATED, TRANSFER_SUCCESS, PENDING, FAILED }
    /// The state of a DigiLocker request.
    DigilockerStatus { AUTHENTICATED, PENDING, EXPIRED, CONSENT_DENIED }
    /// A document in DigiLocker.
    DigilockerDocument { AADHAAR, PAN, DRIVING_LICENSE }
    /// The state of an e-sign request, or of one signer.
    EsignStatus { SUCCESS, IN_PROGRESS, EXPIRED, FAILURE, RECEIVED }
    /// A step of a KYC link.
    KycStepType { OFFLINE_AADHAAR_VERIFICATION, PANDETAILS_VERIFICATION, BANKDETAILS_VALIDATION, UPIDETAILS_VALIDATION }
    /// The stage of a video KYC.
    VideoKycStatus { RECEIVED, PRE_VIDEO_CALL, REJECTED }
    /// The detail of a video KYC's stage.
    VideoKycSubStatus {
        LINK_GENERATED, INSUFFICIENT_BALANCE, AADHAAR_VERIFICATION_SUCCESS,
        AADHAAR_VERIFICATION_FAILED, AADHAAR_VERIFICATION_EXPIRED, USER_IP_VERIFICATION_SUCCESSFUL,
        USER_PROXY_DETECTED, TECHNICAL_FAILURE, USER_LOCATION_VERIFICATION_SUCCESS,
        USER_LOCATION_OUTSIDE_INDIA, USER_AUDIO_CHECK_FAILED, USER_VIDEO_CHECK_FAILED,
        USER_LOCATION_PERMISSION_DISABLED, USER_DEVICE_CHECK_SUCCESS, USER_QUEUED,
        SCHEDULED_USER_QUEUED, NO_AGENT_FOUND,
    }
    /// The state of an Account Aggregator consent.
    ConsentStatus { SUCCESS, PENDING, PROCESSING, PAUSED, EXPIRED, REVOKED, REJECTED }
}

shapes! {
    /// The check of a bank account.
    BankAccountData {
        reference_id: id required = "8300001",
        user_id: reference = "user_42",
        name_at_bank: text,
        amount_deposited: amount,
        bank_name: text,
        utr: id,
        name_match_score: text,
        name_match_result: choice(NameMatchResult),
        account_status: choice(AccountStatus) = "VALID",
        account_status_code: choice(AccountStatusCode) = "ACCOUNT_IS_VALID",
    }
    /// The check of a bank account by a payment from it.
    PennyDropData {
        bank_account: text = "000011112222",
        ifsc: text = "EXMP0000001",
        upi: text = "buyer@examplebank",
        name_at_bank: text = "Test Buyer",
        verification_id: reference = "check_42",
        ref_id: id required = "8300002",
        utr: id = "606700000042",
        status: choice(PennyDropStatus) = "SUCCESS",
        name_match_score: text = "100",
        name_match_result: choice(NameMatchResult) = "DIRECT_MATCH",
        added_on: time = "2026-03-02T11:00:00+05:30",
        processed_on: time = "2026-03-02T11:04:05+05:30",
        penny_collected_on: time,
        reversal_status: choice(ReversalStatus) = "PENDING",
        account_type: text = "SAVINGS",
    }
    /// A request for documents from DigiLocker.
    DigilockerData {
        user_details: record(DigilockerUser),
        status: choice(DigilockerStatus) = "AUTHENTICATED",
        document_requested: list(choice DigilockerDocument) = r#"["PAN"]"#,
        document_consent: list(choice DigilockerDocument),
        document_consent_validity: time,
        verification_id: reference = "check_42",
        reference_id: id required = "8300003",
    }
    /// The owner of a DigiLocker. `dob` is text with the year last.
    DigilockerUser {
        name: text = "Test Buyer",
        dob: text = "15-08-1995",
        gender: text = "F",
        eaadhaar: text = "Y",
        mobile: text = "9000000000",
    }
    /// A document sent for signing.
    EsignData {
        status: choice(EsignStatus) = "SUCCESS",
        reference_id: id required = "8300004",
        verification_id: reference = "check_42",
        document_id: id = "8400001",
        signers: list(record Signer) = "[{}]",
        signed_doc_url: text,
    }
    /// One signer of a document.
    Signer {
        name: text = "Test Buyer",
        status: choice(EsignStatus) = "SUCCESS",
        is_notified: bool = "true",
    }
    /// A KYC link and its steps.
    KycLinkData {
        name: text = "Test Buyer",
        phone: text = "9000000000",
        email: text = "buyer@example.com",
        verification_id: reference = "check_42",
        reference_id: id required = "8300005",
        link_expiry: time = "2026-03-31",
        form_link: text = "https://forms.example/kyc/42",
        form_status: text = "RECEIVED",
        verification_details: list(record KycStep) = "[{}]",
    }
    /// One step of a KYC link. Its `reference_id` is `0` until it is done.
    KycStep {
        reference_id: id = "8300006",
        r#type: choice(KycStepType) = "PANDETAILS_VERIFICATION",
        status: text = "SUCCESS",
    }
    /// A video KYC, in Secure ID or PPI.
    VideoKycData {
        verification_id: reference = "check_42",
        reference_id: id required = "8300007",
        user_reference_id: id = "8500001",
        user_id: reference = "user_42",
        status: choice(VideoKycStatus),
        sub_status: choice(VideoKycSubStatus),
        vkyc_link: text = "https://forms.example/video/42",
        link_expiry: time = "2026-03-31",
        recording_link: text,
        meeting_schedule: text,
    }
    /// An Account Aggregator consent.
    ConsentData {
        status: choice(ConsentStatus) = "SUCCESS",
        consent_verification_id: reference required = "consent_42",
    }
}
