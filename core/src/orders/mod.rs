//! Decides when an order is paid.
//!
//! An event is a [`Change`] to one order. A host locks and reads that order's [`Record`], asks
//! [`decide`], writes the new record, and makes the calls. `rules.rs` has the rules.

#![allow(missing_docs)]

mod change;
pub mod host;
mod lines;
mod money;
mod record;
mod rules;

pub use change::{Change, EVENT_TYPES};
pub use money::{Money, Price};
pub use record::{Kind, MAX_ITEMS, Payment, Record, Refund, State};
pub use rules::{Call, Decision, Reason, decide};
