//! The protocol between the npm package's TypeScript and its two engines.
//!
//! Crossing into JavaScript costs more than the work, so a call is one string each way and
//! JavaScript holds no handle: there is nothing to free. A request is an operation and its arguments,
//! joined by NUL. `reply` describes the answer.

#![forbid(unsafe_code)]

#[cfg(feature = "testing")]
mod cli;
#[cfg(feature = "testing")]
mod fake;
mod helpers;
mod inbox;
#[cfg(feature = "orders")]
mod orders;
mod receive;
#[cfg(feature = "reconcile")]
mod reconcile;
mod reply;
mod request;
mod settings;
mod state;
mod steps;
#[cfg(feature = "testing")]
mod testing;
mod verify;

use cashfree_webhooks::ConfigurationError;
use reply::{Failure, Reply};
use request::Request;
use zeroize::Zeroizing;

/// Runs one operation. `body` and `now_ms` are for those that need them.
pub fn run(request: String, body: &[u8], now_ms: f64) -> String {
    let text = Zeroizing::new(request);
    let mut request = Request::new(&text, body, now_ms);
    let result = match request.text() {
        "verify" => verify::verify(&mut request),
        "check" => verify::check(&mut request),
        "check_receiver" => receive::check(&mut request),
        "receive" => receive::receive(&mut request),
        "first" => steps::first(&mut request),
        "next" => steps::next(&mut request),
        "unread" => steps::unread(&mut request),
        "notice" => steps::notice(&mut request),
        "values" => steps::values(&mut request),
        "inbox" => inbox::run(&mut request),
        "event_type" => receive::event_type(&mut request),
        "is_ip_allowed" => receive::is_ip_allowed(&mut request),
        #[cfg(feature = "testing")]
        "cli" => cli::step(&mut request),
        "minor_units" => helpers::minor_units(&mut request),
        "affects" => helpers::affects(&mut request),
        "mistake" => Err(helpers::mistake(&mut request)),
        #[cfg(feature = "testing")]
        "sign" => testing::sign(&mut request),
        #[cfg(feature = "testing")]
        "sample" => testing::sample(&mut request),
        #[cfg(feature = "testing")]
        "sample_for_order" => testing::sample_for_order(&mut request),
        #[cfg(feature = "orders")]
        "orders" => orders::run(&mut request),
        #[cfg(feature = "testing")]
        "diagnose" => testing::diagnose(&mut request),
        #[cfg(feature = "testing")]
        "fake" => fake::run(&mut request),
        #[cfg(feature = "reconcile")]
        "reconcile" => reconcile::run(&mut request),
        // Lets the tests show that a panic becomes an exception.
        "panic" => panic!("a panic was asked for"),
        _ => {
            Err(ConfigurationError::invalid_option("the operation", "one that this engine has")
                .into())
        }
    };
    result.unwrap_or_else(Failure::into_reply).finish()
}

type Answer = Result<Reply, Failure>;
