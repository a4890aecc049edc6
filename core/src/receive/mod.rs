//! Every decision of the Python and JavaScript `Receiver`.
//!
//! A [`Gate`] admits or refuses a request. An event from there, from the API or from the inbox
//! then makes one attempt: the host gives the [`Facts`] to [`first_step`], does what the [`Step`]
//! says, and tells [`next_step`] what happened, until a step is the reply.

#![allow(missing_docs)]

mod drain;
mod facts;
mod flow;
mod lines;
mod marks;
mod state;
mod step;
pub mod store;
mod types;

pub use crate::verify::gate::{DEFAULT_LEASE, Gate, GateOptions};
pub use crate::verify::proxies::TrustedProxies;
pub use drain::{AUTO_DRAIN_SECONDS, DRAINED_WITH_A_REQUEST, Drain};
pub use facts::{Database, EventKind, Facts, InboxMode, Nesting, Routing, StoreKind, Via, named};
pub use flow::{WAIT_SECONDS, first_step, next_step, refusal_step, unread_step};
pub use lines::{Notice, QUIET_SECONDS, Words};
pub use marks::{event_kind, marks};
pub use state::{Code, Stage, State};
pub use step::{Action, Happened, Level, Line, REASON_PATTERN, REASON_RULE, Step};
pub use types::{intended_type, main_spelling};
