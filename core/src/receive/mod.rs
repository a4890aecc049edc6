//! Every decision of the Python and JavaScript `Receiver`.
//!
//! A receiver's options become a [`Setup`], whose [`Gate`] admits or refuses a request.
//! An event from there, from the API or from the inbox then makes one attempt: the host gives the
//! [`Facts`] to [`first_step`], does what the [`Step`] says, and tells [`next_step`] what happened,
//! until a step is the reply.

#![allow(missing_docs)]

mod drain;
mod entry;
mod facts;
mod flow;
mod lines;
mod marks;
mod setup;
mod state;
mod step;
pub mod store;
mod types;
mod values;

pub use crate::verify::gate::{DEFAULT_LEASE, Gate, GateOptions};
pub use crate::verify::proxies::TrustedProxies;
pub use drain::{AUTO_DRAIN_SECONDS, DRAINED_WITH_A_REQUEST, Drain};
pub use entry::{ENTRY_COLUMNS, Entry, Row, SUMMARY_COLUMNS, Summary};
pub use facts::{
    Database, EventKind, Facts, Handlers, InboxMode, Nesting, Routing, StoreKind, Via, named,
};
pub use flow::{first_step, next_step, refusal_step, unread_step};
pub use lines::{Notice, QUIET_SECONDS, Words};
pub use marks::{event_kind, marks};
pub use setup::{Setup, SetupOptions, Spelling};
pub use state::{Code, Stage, State};
pub use step::{Action, Happened, Level, Line, Patience, REASON_PATTERN, REASON_RULE, Step};
pub use types::{intended_type, main_spelling};
pub use values::{Parameter, Particulars, Values};
