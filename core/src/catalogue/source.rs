//! The Cashfree products, each with one scheme and one catalogue.

use super::family::Family;
use crate::error::{ConfigurationError, codes};
use std::str::FromStr;

codes! {
    /// The Cashfree product that sends to an endpoint. It fixes the signature scheme and the
    /// event types; there is no fallback to another scheme.
    Source {
        /// The Payment Gateway, with imports, incidents and subscriptions.
        Payments = "payments",
        /// Partner onboarding, Global Collections, and the Gateway events of a partner's merchants.
        Partner = "partner",
        /// Payouts V2.
        Payouts = "payouts",
        /// Secure ID.
        SecureId = "secure_id",
        /// PPI wallets.
        Ppi = "ppi",
        /// BaaS accounts.
        Baas = "baas",
        /// Partner onboarding, signed over its sorted values.
        PartnerLegacy = "partner_legacy",
        /// Payouts V1 and Cashgram.
        PayoutsV1 = "payouts_v1",
        /// Auto Collect.
        AutoCollect = "auto_collect",
        /// Global Collections, as sent to a merchant.
        GlobalCollections = "global_collections",
        /// Subscriptions v1, and the post to a subscription's return URL.
        SubscriptionsV1 = "subscriptions_v1",
        /// The legacy Gateway's notify and return URLs.
        PaymentsLegacy = "payments_legacy",
        /// Secure ID, signed over the values of `data`.
        SecureIdLegacy = "secure_id_legacy",
    }
}

/// Where the older schemes put the signature.
pub(crate) const SIGNATURE_FIELD: &str = "signature";

/// A scheme that signs a body's values rather than its bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum BodyScheme {
    /// Scheme 3: every value, depth first in key order.
    NestedValues,
    /// Scheme 4: the top-level values in key order.
    SortedValues,
    /// Scheme 5: name then value of each `cf_` field, in key order.
    PrefixedPairs,
    /// Scheme 6: seven values in a fixed order.
    FixedOrder,
    /// Scheme 7: the values of `data` in key order.
    DataValues,
}

impl Source {
    /// `None` where the signature is in the headers, over the timestamp and the raw body.
    pub(crate) const fn body_scheme(self) -> Option<BodyScheme> {
        match self {
            Self::Payments
            | Self::Partner
            | Self::Payouts
            | Self::SecureId
            | Self::Ppi
            | Self::Baas => None,
            Self::PartnerLegacy => Some(BodyScheme::NestedValues),
            Self::PayoutsV1 | Self::AutoCollect | Self::GlobalCollections => {
                Some(BodyScheme::SortedValues)
            }
            Self::SubscriptionsV1 => Some(BodyScheme::PrefixedPairs),
            Self::PaymentsLegacy => Some(BodyScheme::FixedOrder),
            Self::SecureIdLegacy => Some(BodyScheme::DataValues),
        }
    }

    #[doc(hidden)]
    pub const fn signs_values(self) -> bool {
        self.body_scheme().is_some()
    }

    #[doc(hidden)]
    pub const fn families(self) -> &'static [Family] {
        use Family as F;
        match self {
            Self::Payments => &[F::Payments, F::Ping],
            Self::Partner => &[F::Onboarding, F::GlobalCollections, F::Payments, F::Ping],
            Self::Payouts => &[F::Payouts, F::PayoutsBalance, F::Ping],
            Self::SecureId => &[F::SecureId, F::VideoKyc, F::Ping],
            Self::Ppi => &[F::Ppi, F::VideoKyc, F::Ping],
            Self::Baas => &[F::Baas, F::Ping],
            Self::PartnerLegacy => &[F::Onboarding, F::Ping],
            Self::PayoutsV1 => &[F::PayoutsV1],
            Self::AutoCollect => &[F::AutoCollect],
            Self::GlobalCollections => &[F::GlobalCollections],
            Self::SubscriptionsV1 => &[F::SubscriptionsV1],
            Self::PaymentsLegacy => &[F::PaymentsLegacy],
            Self::SecureIdLegacy => &[F::SecureId, F::VideoKyc],
        }
    }
}

impl FromStr for Source {
    type Err = ConfigurationError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let known = Self::ALL.iter().copied();
        known.clone().find(|source| source.as_str() == name).ok_or_else(|| {
            let names: Vec<_> = known.map(Self::as_str).collect();
            ConfigurationError::invalid_option("source", &format!("one of {}", names.join(", ")))
        })
    }
}

pub(crate) fn name_sources(sources: &[Source]) -> String {
    let names: Vec<_> = sources.iter().map(|source| source.as_str()).collect();
    format!("source \"{}\"", names.join("\" or \""))
}
