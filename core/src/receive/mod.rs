//! Every decision of the Python and JavaScript `Receiver`.
//!
//! A [`Gate`] admits or refuses a request. From then on the host tells [`next_step`] what has
//! happened and does what the [`Step`] says, until that is a reply.

#![allow(missing_docs)]

mod steps;
pub mod store_format;
mod types;

pub use crate::verify::gate::{DEFAULT_LEASE, Gate, GateOptions};
pub use crate::verify::proxies::TrustedProxies;
pub use steps::{Action, Facts, Happened, Level, Step, next_step};
pub use types::{intended_type, main_spelling};
