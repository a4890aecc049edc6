//! The onboarding of a partner's merchants.

choices! {
    /// How far a merchant's onboarding has come.
    OnboardingStatus {
        ACTIVE, MIN_KYC_PENDING, MIN_KYC_SUBMITTED, MIN_KYC_APPROVED, MIN_KYC_REJECTED,
    }
}

shapes! {
    /// A merchant whose onboarding moved on.
    OnboardingData {
        merchant_id: reference required = "shop_42",
        merchant_name: text = "Example Shop",
        created_at: time = "2026-02-01T10:00:00+05:30",
        onboarding_status: choice(OnboardingStatus) = "ACTIVE",
    }
    /// The merchant whom a delivery to a partner concerns.
    PartnerMerchant {
        merchant_id: id = "shop_42",
    }
}
