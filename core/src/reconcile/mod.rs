//! Every decision of the Python and JavaScript `Reconciler`.
//!
//! A host calls [`Api::begin`] with a task and an id. It does what each [`Step`] asks, and reports
//! to [`Api::advance`], until a step has the results or an error.

#![allow(missing_docs)]

mod call;
mod charges;
mod error;
mod exchange;
mod json;
mod lookup;
mod memo;
mod outcome;
mod pace;
mod payments;
mod refunds;
mod replies;
mod script;
mod segment;
mod settings;
mod task;
mod webhook;

pub use error::{ApiCode, ApiError};
pub use exchange::{Exchange, MAX_REPLY_BYTES};
pub use lookup::{Next, Report, Step};
pub use outcome::{Confirmation, Outcome};
pub use settings::{Api, ApiOptions, DEFAULT_TIMEOUT_SECONDS};
pub use task::Task;
