//! What a `Reconciler` can be asked to do about one id.

use crate::error::codes;

codes! {
    #[derive(Default)]
    Task {
        #[default]
        Confirm = "confirm",
        /// One order of a sweep.
        Sweep = "sweep",
        SweepRefunds = "sweep_refunds",
        /// Lists a link's orders. Each is then a `LinkOrder`.
        Link = "link",
        LinkOrder = "link_order",
        Subscription = "subscription",
    }
}

impl Task {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|task| task.as_str() == name)
    }

    /// Only the return URL is never held back: the others leave room for it.
    pub(super) fn is_paced(self) -> bool {
        self != Self::Confirm
    }

    /// Whether it runs from cron, so that no customer sits through its pauses.
    pub(super) fn is_sweep(self) -> bool {
        matches!(self, Self::Sweep | Self::SweepRefunds)
    }

    /// Whether a failure is a result, so that the other orders still get their turn.
    pub(super) fn is_one_of_many(self) -> bool {
        self.is_sweep() || self == Self::LinkOrder
    }
}
