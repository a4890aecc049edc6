//! Every decision of the Python and JavaScript `Receiver`.
//!
//! A [`Gate`] admits or refuses a request. An event from there, from the API or from the inbox
//! then takes one path: the host tells [`next_step`] what has happened and does what the [`Step`]
//! says, until that is a reply.

#![allow(missing_docs)]

mod flow;
mod lines;
mod marks;
mod state;
mod step;
pub mod store;
mod types;

pub use crate::verify::gate::{DEFAULT_LEASE, Gate, GateOptions};
pub use crate::verify::proxies::TrustedProxies;
pub use flow::{WAIT_SECONDS, next_step, refusal_step};
pub use lines::{QUIET_SECONDS, Words};
pub use marks::{event_flags, marks};
pub use state::flag;
pub use step::{Action, Happened, Level, Line, Step};
pub use types::{intended_type, main_spelling};
