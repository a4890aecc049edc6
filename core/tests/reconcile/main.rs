//! A reconciler's decisions, on a simulated clock. Nothing here is sent.

#![cfg(feature = "reconcile")]

mod charges;
mod host;
mod pacing;
mod payments;
mod refunds;
mod requests;
