//! Groups of events that share an envelope and a namespace of ids.

/// A group of events. Type strings are unique within one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Family {
    Payments,
    Ping,
    Onboarding,
    GlobalCollections,
    Payouts,
    PayoutsBalance,
    PayoutsV1,
    SecureId,
    VideoKyc,
    Ppi,
    Baas,
    AutoCollect,
    SubscriptionsV1,
    PaymentsLegacy,
}

/// Every key under which some family sends its type.
pub(crate) const TYPE_KEYS: [&str; 4] = ["type", "event_type", "event", "cf_event"];

impl Family {
    /// Starts each `event.id`. People store those, so these never change.
    pub const fn id_prefix(self) -> &'static str {
        match self {
            Self::Payments => "payments",
            Self::Ping => "ping",
            Self::Onboarding => "partner",
            Self::GlobalCollections => "global_collections",
            Self::Payouts | Self::PayoutsBalance => "payouts",
            Self::PayoutsV1 => "payouts_v1",
            Self::SecureId => "secure_id",
            Self::VideoKyc => "vkyc",
            Self::Ppi => "ppi",
            Self::Baas => "baas",
            Self::AutoCollect => "auto_collect",
            Self::SubscriptionsV1 => "subscriptions_v1",
            Self::PaymentsLegacy => "payments_legacy",
        }
    }

    /// The keys that may hold the type, the usual one first.
    pub const fn type_keys(self) -> &'static [&'static str] {
        match self {
            Self::Payments | Self::Payouts | Self::Baas => &["type"],
            Self::Ping => &["type", "event_type"],
            Self::Onboarding | Self::PayoutsBalance => &["type", "event"],
            Self::SecureId | Self::VideoKyc | Self::Ppi => &["event_type"],
            Self::GlobalCollections | Self::PayoutsV1 | Self::AutoCollect => &["event"],
            Self::SubscriptionsV1 => &["cf_event"],
            Self::PaymentsLegacy => &[],
        }
    }

    /// Whether the fields sit beside the type, with no `data` around them.
    pub const fn is_flat(self) -> bool {
        !self.time_fields().is_empty() && !matches!(self, Self::PayoutsBalance)
    }

    /// The fields that give `event_time` where the envelope has none, best first.
    pub(crate) const fn time_fields(self) -> &'static [&'static str] {
        match self {
            Self::GlobalCollections => &["updated_status_time", "payment_time"],
            Self::PayoutsBalance => &["alert_time"],
            Self::PayoutsV1 => &["event_time", "alert_time"],
            Self::AutoCollect => &["payment_time"],
            Self::SubscriptionsV1 => &["cf_event_time"],
            Self::PaymentsLegacy => &["tx_time"],
            _ => &[],
        }
    }

    /// Where in `data` the merchant's id is, for families that have it there.
    pub(crate) const fn merchant_path(self) -> Option<&'static str> {
        match self {
            Self::Onboarding => Some("merchant_id"),
            Self::GlobalCollections => Some("merchant.merchant_id"),
            Self::SubscriptionsV1 => Some("cf_merchant_id"),
            _ => None,
        }
    }
}
