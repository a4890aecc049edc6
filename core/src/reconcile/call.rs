//! The API's endpoints, and their rate limits.

use crate::error::codes;

codes! {
    Call {
        Payments = "/orders/{}/payments",
        Order = "/orders/{}",
        Refunds = "/orders/{}/refunds",
        LinkOrders = "/links/{}/orders",
        Charges = "/subscriptions/{}/payments",
    }
}

impl Call {
    pub(super) fn path(self, segment: &str) -> String {
        self.as_str().replace("{}", segment)
    }

    /// Calls a minute. Where Cashfree's pages give a range, this is its lower end.
    pub(super) fn limit(self, is_sandbox: bool) -> i64 {
        match (self, is_sandbox) {
            (Self::Order, false) => 400,
            (Self::Payments, false) => 100,
            (Self::Order, true) | (Self::Charges, _) => 60,
            (Self::Payments, true) | (Self::Refunds | Self::LinkOrders, _) => 30,
        }
    }
}
