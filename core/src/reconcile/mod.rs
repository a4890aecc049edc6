//! Every decision of the Python and JavaScript `Reconciler`.
//!
//! A host calls [`Api::begin`] with an order id, sends the request in the [`Step`], and gives the
//! result to [`Api::advance`], until no request is left. It takes the events of a paid order down
//! the receiver's path, and [`conclude`] makes one outcome of the replies.

#![allow(missing_docs)]

mod error;
mod exchange;
mod json;
mod lookup;
mod memo;
mod order_id;
mod outcome;
mod pace;
mod replies;
mod settings;
mod webhook;

pub use error::{ApiCode, ApiError};
pub use exchange::{Exchange, MAX_REPLY_BYTES};
pub use lookup::{Next, Payment, Step};
pub use outcome::{Outcome, conclude};
pub use settings::{Api, ApiOptions, DEFAULT_TIMEOUT_SECONDS, request_headers};
