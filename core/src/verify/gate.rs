//! A receiver's settings, and the checks that come before any handler.

#![allow(missing_docs)]

use super::freshness::Window;
use super::headers::{self, Headers};
use super::ip::AllowList;
use super::options::{DEFAULT_TOLERANCE, HostOptions};
use super::proxies::{Proxies, TrustedProxies};
use super::restore::restore;
use super::verifier::Verifier;
use crate::catalogue::family::Family;
use crate::error::{ConfigurationError, ErrorCode, VerificationError};
use crate::event::{Delivery, Event};
use sha2::{Digest, Sha256};
use std::net::IpAddr;
use std::time::Duration;

pub const DEFAULT_LEASE: Duration = Duration::from_secs(60);

/// A delivery can be dated 300 s ahead, and the store's clock can differ from ours by as much.
const MARGIN_SECONDS: u32 = 600;

/// Fifty years stand in for ever, because every store can count that far.
const FOREVER_SECONDS: u32 = 50 * 365 * 86_400;

/// A verifier's own hint for an old delivery is to use a receiver.
const TOO_OLD: &str = "a late retry, a replay or a wrong clock. The limit is \
    tolerance if that is set, or else the store's retention.";

const MIXED_KEYS: &str = "Cashfree webhook secrets include both a sandbox and a production key, so a \
    sandbox payment, which costs nothing, is handled as a real one. Give each environment its own \
    receiver.";

/// Options as Python and JavaScript give them. A binding passes NaN for what is not a number.
#[derive(Debug, Clone, Copy)]
pub struct GateOptions<'a> {
    pub verifier: HostOptions<'a>,
    /// If not, the store's retention is the window.
    pub is_tolerance_given: bool,
    pub retention_seconds: f64,
    pub lease_seconds: f64,
    pub allowed_ips: Option<&'a [&'a str]>,
    pub trusted_proxies: TrustedProxies<'a>,
}

/// Lets in the authentic deliveries from allowed addresses.
pub struct Gate {
    verifier: Verifier,
    allowed: Option<AllowList>,
    proxies: Proxies,
    ttl_seconds: u32,
    mixes_environments: bool,
    fingerprints: Vec<String>,
}

#[derive(Debug)]
pub struct Refusal {
    pub error: VerificationError,
    pub sender: Option<IpAddr>,
    /// An authentic test from the dashboard, which is reported to reuse an old timestamp.
    pub is_old_ping: bool,
}

fn period(name: &str, seconds: f64) -> Result<Duration, ConfigurationError> {
    Duration::try_from_secs_f64(seconds)
        .ok()
        .filter(|period| !period.is_zero() && period.as_secs() <= FOREVER_SECONDS.into())
        .ok_or_else(|| {
            ConfigurationError::invalid_option(
                name,
                "a number of seconds above zero, up to 50 years",
            )
        })
}

/// The third word of a key such as `cfsk_ma_test_...`.
fn environment(secret: &str) -> Option<&str> {
    secret.split_once("cfsk_")?.1.split('_').nth(1)
}

/// Enough of a hash to tell two secrets apart, and far too little to find either.
fn fingerprint(secret: &str) -> String {
    let hash = Sha256::digest(secret.trim());
    hash.iter().take(4).fold(0, |number, byte| number << 8 | u32::from(*byte)).to_string()
}

impl GateOptions<'_> {
    /// Checks the options and the secrets.
    pub fn gate<'s>(
        self,
        secrets: impl IntoIterator<Item = &'s str>,
    ) -> Result<Gate, ConfigurationError> {
        let secrets: Vec<_> = secrets.into_iter().collect();
        let has_key_of = |name| secrets.iter().any(|secret| environment(secret) == Some(name));
        let mut verifier = self.verifier.verifier(secrets.iter().copied())?;
        period("lease", self.lease_seconds)?;
        let retention = period("the store's retention", self.retention_seconds)?;
        let past = if self.is_tolerance_given { verifier.window.past } else { Some(retention) };
        verifier.window = Window { past, future: Some(DEFAULT_TOLERANCE), if_old: TOO_OLD };
        // What the clock no longer refuses, the store must remember.
        let remembered = past.unwrap_or(Duration::MAX).max(retention).as_secs_f64().ceil() as u32;
        Ok(Gate {
            verifier,
            allowed: self
                .allowed_ips
                .map(|list| AllowList::new(list.iter().copied()))
                .transpose()?,
            proxies: Proxies::new(self.trusted_proxies)?,
            ttl_seconds: remembered.min(FOREVER_SECONDS) + MARGIN_SECONDS,
            mixes_environments: has_key_of("test") && has_key_of("prod"),
            fingerprints: secrets.iter().map(|secret| fingerprint(secret)).collect(),
        })
    }
}

impl Gate {
    pub fn verifier(&self) -> &Verifier {
        &self.verifier
    }

    /// A line to log once, about settings that are allowed and probably a mistake.
    pub fn warning(&self) -> Option<&'static str> {
        self.mixes_environments.then_some(MIXED_KEYS)
    }

    /// One for each secret. Receivers with none in common serve different accounts.
    pub fn fingerprints(&self) -> &[String] {
        &self.fingerprints
    }

    /// How long the store must keep the mark of a handled event.
    pub fn ttl_seconds(&self) -> u32 {
        self.ttl_seconds
    }

    /// `peer` is the socket's other end.
    pub fn admit<N: AsRef<[u8]>, V: AsRef<[u8]>>(
        &self,
        body: &[u8],
        headers: impl IntoIterator<Item = (N, V)>,
        peer: Option<&str>,
        now_ms: i64,
    ) -> Result<Event, Refusal> {
        let wanted = headers::wanted(headers);
        let headers = Headers::new(&wanted);
        let sender = self.proxies.sender(peer, &headers);
        (self.check_sender(sender).and_then(|()| self.verifier.check(body, &headers, now_ms)))
            .map_err(|error| {
                let is_old_ping = error.code() == ErrorCode::TimestampTooOld && self.is_ping(body);
                Refusal { error, sender, is_old_ping }
            })
    }

    /// Only for a body whose signature has matched.
    fn is_ping(&self, body: &[u8]) -> bool {
        restore(self.verifier.source, body, Delivery::default()).is_ok_and(|event| {
            event.declaration().is_some_and(|declared| declared.family == Family::Ping)
        })
    }

    fn check_sender(&self, sender: Option<IpAddr>) -> Result<(), VerificationError> {
        let (message, hint) = match (&self.allowed, sender) {
            (None, _) => return Ok(()),
            (Some(allowed), Some(sender)) if allowed.contains(sender) => return Ok(()),
            (Some(_), Some(_)) => (
                "The address is not on the allow-list.",
                "If it is your own proxy, set trusted_proxies (trustedProxies in JavaScript). \
                 Sandbox and production have different lists, and Cashfree may change them.",
            ),
            (Some(_), None) => (
                "There is an allow-list, and the sender's address is missing or unreadable.",
                "Pass remote_addr (remoteAddress in JavaScript). Behind proxies, set \
                 trusted_proxies (trustedProxies), and have each append to X-Forwarded-For.",
            ),
        };
        Err(VerificationError::new(ErrorCode::IpNotAllowed, message, hint))
    }
}
