//! Every event, each declared once. The Python and TypeScript types, the samples and the event
//! reference are generated from these declarations.

#[macro_use]
mod macros;

pub(crate) mod declaration;
pub(crate) mod family;
pub(crate) mod source;

mod collections;
mod disputes;
mod events;
mod imports;
mod incidents;
mod keys;
mod legacy;
mod links;
#[cfg(feature = "testing")]
pub(crate) mod listing;
mod partners;
mod payments;
mod payouts;
mod refunds;
mod secure_id;
mod settlements;
mod subscriptions;
mod terminals;
mod vault;
mod wallets;

pub use declaration::EventType;
pub use events::{Data, EVENTS};

use events::Index;
use source::Source;

/// The objects and enums inside [`Data`]. An accessor gives `None` for a field that is null,
/// missing or unreadable.
pub mod types {
    pub use super::RecordOrText;
    pub use super::{
        collections::*, disputes::*, imports::*, incidents::*, legacy::*, links::*, partners::*,
        payments::*, payouts::*, refunds::*, secure_id::*, settlements::*, subscriptions::*,
        terminals::*, vault::*, wallets::*,
    };
}

/// A field that is an object in some API versions and a name in others.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum RecordOrText<'a, R> {
    /// The object.
    Record(R),
    /// The name.
    Text(&'a str),
}

/// The type of an event that has no declaration.
pub const UNKNOWN: &str = "UNKNOWN";

/// The events that a source sends.
pub fn events_of(source: Source) -> impl Iterator<Item = &'static EventType> + Clone {
    EVENTS.iter().filter(move |event| source.families().contains(&event.family))
}

/// The event of a source that a type string names, in any of its spellings. With no type, this
/// is the post that the source sends without one.
pub fn resolve(source: Source, sent: Option<&str>) -> Option<&'static EventType> {
    let name = match (sent, source) {
        (Some(name), _) => name,
        (None, Source::SubscriptionsV1) => "SUBSCRIPTION_RETURN",
        (None, Source::PaymentsLegacy) => "PAYMENT_NOTIFICATION",
        (None, _) => return None,
    };
    events_of(source).find(|event| {
        [event.name].iter().chain(event.other_names).any(|known| known.eq_ignore_ascii_case(name))
    })
}

/// As `resolve`, where the type came under `key`. Products reuse each other's type strings.
pub(crate) fn find(source: Source, key: &str, name: &str) -> Option<&'static EventType> {
    resolve(source, Some(name))
        .filter(|event| event.family.type_keys().contains(&key) && !event.is_pending_payment())
}

impl EventType {
    fn is_pending_payment(&self) -> bool {
        self.index == Index::PaymentPending as usize
    }

    /// The type that Cashfree sends for this event. Only `PAYMENT_PENDING` is a name of ours.
    pub fn sent_name(&self) -> &'static str {
        if self.is_pending_payment() { "PAYMENT_SUCCESS_WEBHOOK" } else { self.name }
    }

    /// The event that this one is while its status is `PENDING` or `FLAGGED`.
    pub(crate) fn while_pending(&self) -> Option<&'static Self> {
        let is_payment = self.index == Index::PaymentSuccess as usize;
        EVENTS.get(Index::PaymentPending as usize).filter(|_| is_payment)
    }

    /// For a type that is rebuilt from the API: what a webhook means by leaving out the last part
    /// of its id. It is empty where that part is never left out.
    pub(crate) fn last_part_in_api(&self) -> Option<&'static str> {
        let rebuilt = [
            (Index::PaymentSuccess, "SUCCESS"),
            (Index::SubscriptionPaymentSuccess, "0"),
            (Index::RefundStatus, ""),
            (Index::AutoRefundStatus, ""),
        ];
        rebuilt.into_iter().find_map(|(index, part)| (index as usize == self.index).then_some(part))
    }

    /// Whether the first release read this spelling as `UNKNOWN`, and so marked it by its hash.
    pub(crate) fn was_unknown(&self, spelling: &str) -> bool {
        let controlled = Index::SubscriptionControlledNotificationStatus as usize
            ..=Index::SubscriptionControlledExecutionStatus as usize;
        self.family == family::Family::PayoutsBalance
            || (controlled.contains(&self.index) && !spelling.eq_ignore_ascii_case(self.name))
    }
}
