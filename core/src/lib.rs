//! Turns a Cashfree Payments webhook request into a trusted, typed event.
//!
//! This library is independent of Cashfree. It does no I/O and reads no clock.
//!
//! ```
//! use cashfree_webhooks::{Data, Verifier};
//! use std::time::{Duration, UNIX_EPOCH};
//!
//! let body = concat!(
//!     r#"{"type":"PAYMENT_SUCCESS_WEBHOOK","data":{"order":{"order_id":"order_1042"},"#,
//!     r#""payment":{"cf_payment_id":7100000001,"payment_amount":170}}}"#,
//! );
//! let headers = [
//!     ("x-webhook-timestamp", "1790000000000"),
//!     ("x-webhook-signature", "b390Mv9d19RA/CZzKKzEtAIkM/mUuVJFgF580IvcgR0="),
//! ];
//! let now = UNIX_EPOCH + Duration::from_secs(1_790_000_002); // SystemTime::now() in a server
//!
//! let event = Verifier::new("test-secret")?.verify(body.as_bytes(), headers, now)?;
//! let Data::PaymentSuccess(paid) = event.data() else { unreachable!() };
//! assert_eq!(paid.order().order_id(), "order_1042");
//! assert_eq!(paid.payment().payment_amount().to_minor_units("INR")?, 17_000);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]
#![deny(
    missing_docs,
    clippy::unwrap_used,
    clippy::expect_used,
    clippy::panic,
    clippy::unreachable,
    clippy::indexing_slicing,
    clippy::string_slice
)]

// In the order of their imports: each uses only those above it.
mod error;

mod body;

mod value;

mod catalogue;

mod event;

mod read;

mod verify;

mod receive;

pub mod incident;
#[cfg(feature = "orders")]
mod orders;
#[cfg(feature = "reconcile")]
mod reconcile;
#[cfg(feature = "testing")]
pub mod testing;

pub use catalogue::source::Source;
pub use catalogue::{Data, types};
pub use error::{ConfigurationCode, ConfigurationError, ErrorCode, VerificationError};
pub use event::{Delivery, Event, Origin};
pub use value::amount::{Amount, AmountError, to_minor_units};
pub use value::time::Time;
pub use value::{List, Object, Value};
pub use verify::ip;
pub use verify::options::VerifierBuilder;
pub use verify::verifier::Verifier;

/// What the bindings, the command and the code generator need. Not part of the public API.
#[doc(hidden)]
pub mod internal {
    pub use crate::catalogue::declaration::{Basis, Key, Status};
    pub use crate::catalogue::family::Family;
    #[cfg(feature = "testing")]
    pub use crate::catalogue::listing::{all_choices, all_shapes, pascal_case};
    pub use crate::catalogue::{EVENTS, EventType, UNKNOWN, events_of, resolve};
    pub use crate::read::read_record;
    pub use crate::value::shape::{Choices, Field, Kind, Shape};
    pub use crate::value::tree::{Slots, Tree};
    pub use crate::verify::freshness::parse_timestamp;
    pub use crate::verify::headers::{HEADER_INITIALS, header_names, is_wanted_header};
    pub use crate::verify::options::{DEFAULT_MAX_BODY_BYTES, DEFAULT_TOLERANCE, HostOptions};
    pub use crate::verify::restore::restore;
    #[cfg(feature = "orders")]
    pub mod orders {
        pub use crate::orders::*;
    }
    pub mod receive {
        pub use crate::receive::*;
    }
    #[cfg(feature = "reconcile")]
    pub mod reconcile {
        pub use crate::reconcile::*;
    }
}
