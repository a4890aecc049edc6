//! Makes deliveries for tests, and explains a signature that does not match.
//!
//! ```
//! use cashfree_webhooks::testing::{sample, sign};
//! use cashfree_webhooks::{Source, Verifier};
//! use std::time::SystemTime;
//!
//! let mut paid = sample("PAYMENT_SUCCESS_WEBHOOK", None)?;
//! paid.set("order.order_id", "order_7")?;
//! let now = SystemTime::now();
//! let signed = sign(paid.body().as_bytes(), "test-secret", Source::Payments, now)?;
//!
//! let event = Verifier::new("test-secret")?.verify(&signed.body, signed.headers, now)?;
//! assert!(event.warnings().is_empty());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod diagnose;
mod dialect;
mod entities;
#[doc(hidden)]
pub mod fake;
mod findings;
mod input;
mod json;
#[doc(hidden)]
pub mod orders;
mod overrides;
mod proof;
mod rebuild;
mod repairs;
mod sample;
mod sign;
mod tokens;

pub use diagnose::diagnose;
#[doc(hidden)]
pub use diagnose::{Suspect, diagnose_at_ms};
pub use findings::{Diagnosis, Finding, FindingCode, Verdict};
pub use input::Input;
pub use sample::{Sample, sample};
#[doc(hidden)]
pub use sign::sign_at_ms;
pub use sign::{Signed, sign};
