//! The order of checks: size, headers, signature, freshness, parse.

use super::freshness::{self, Window};
use super::headers::{self, Header, Headers};
use super::hints;
use super::options::VerifierBuilder;
use super::scheme;
use super::signature::{Key, Signature};
use crate::body;
use crate::catalogue::source::{BodyScheme, Source};
use crate::error::{ConfigurationError, ErrorCode, VerificationError};
use crate::event::{Delivery, Event, Origin};
use crate::read::{self, Authentic};
use std::fmt;
use std::time::SystemTime;

/// Checks that a request came from Cashfree, and reads it. One can serve many threads.
#[derive(Clone)]
pub struct Verifier {
    pub(crate) keys: Vec<Key>,
    pub(crate) source: Source,
    pub(crate) window: Window,
    pub(crate) max_body_bytes: usize,
}

impl Verifier {
    /// A verifier for the Payment Gateway, with a five-minute window and a 1 MiB limit.
    pub fn new(secret: &str) -> Result<Self, ConfigurationError> {
        Self::builder().secret(secret).build()
    }

    /// Starts a verifier with several secrets or other settings.
    pub fn builder() -> VerifierBuilder {
        VerifierBuilder::new()
    }

    /// The product whose deliveries this accepts.
    pub fn source(&self) -> Source {
        self.source
    }

    /// The size at which a server can stop reading a body.
    pub fn max_body_bytes(&self) -> usize {
        self.max_body_bytes
    }

    /// Verifies the bytes of a request's body against its headers, given as name and value pairs
    /// in any letter case. `now` is the time of receipt.
    ///
    /// ```
    /// use cashfree_webhooks::{ErrorCode, Verifier};
    /// use std::time::SystemTime;
    ///
    /// let verifier = Verifier::new("test-secret")?;
    /// let refusal = verifier.verify(b"{}", [("Host", "shop.example")], SystemTime::now());
    /// assert_eq!(refusal.unwrap_err().code(), ErrorCode::MissingSignature);
    /// # Ok::<(), cashfree_webhooks::ConfigurationError>(())
    /// ```
    pub fn verify<N: AsRef<[u8]>, V: AsRef<[u8]>>(
        &self,
        body: &[u8],
        headers: impl IntoIterator<Item = (N, V)>,
        now: SystemTime,
    ) -> Result<Event, VerificationError> {
        self.verify_at_ms(body, headers, freshness::epoch_ms(now))
    }

    #[doc(hidden)]
    pub fn verify_at_ms<N: AsRef<[u8]>, V: AsRef<[u8]>>(
        &self,
        body: &[u8],
        headers: impl IntoIterator<Item = (N, V)>,
        now_ms: i64,
    ) -> Result<Event, VerificationError> {
        self.check(body, &Headers::new(&headers::wanted(headers)), now_ms)
    }

    pub(crate) fn check(
        &self,
        body: &[u8],
        headers: &Headers<'_>,
        now_ms: i64,
    ) -> Result<Event, VerificationError> {
        if body.len() > self.max_body_bytes {
            return Err(self.too_large());
        }
        match self.source.body_scheme() {
            None => self.check_headers(body, headers, now_ms),
            Some(scheme) => self.check_values(scheme, body, headers),
        }
        .map_err(|error| hints::sharpen(error, self.source, body, headers))
    }

    fn too_large(&self) -> VerificationError {
        VerificationError::new(
            ErrorCode::BodyTooLarge,
            format!("The body is larger than {} bytes.", self.max_body_bytes),
            "Cashfree's bodies are a few kilobytes. If this one is real, raise max_body_bytes \
             (maxBodyBytes in JavaScript).",
        )
    }

    fn check_headers(
        &self,
        body: &[u8],
        headers: &Headers<'_>,
        now_ms: i64,
    ) -> Result<Event, VerificationError> {
        let pair = headers.signed_pair()?;
        let signature = Signature::parse(pair.signature)?;
        let timestamp_ms = freshness::parse_timestamp(pair.timestamp)?;
        let secret_index = self.signer(&signature, &[pair.timestamp, body])?;
        self.window.check(pair.timestamp, timestamp_ms, now_ms)?;
        let authentic =
            Authentic { source: self.source, body, document: body::parse(body)?, message: None };
        Ok(read::event(authentic, delivery(headers, Some(timestamp_ms), secret_index)))
    }

    fn check_values(
        &self,
        scheme: BodyScheme,
        body: &[u8],
        headers: &Headers<'_>,
    ) -> Result<Event, VerificationError> {
        let in_header = match scheme {
            BodyScheme::NestedValues => headers.agreed(Header::CashfreeSignature)?,
            _ => None,
        };
        if body.is_empty() && in_header.is_none() {
            return Err(scheme::missing_signature_field());
        }
        let mut document = body::parse_within(body, body::MAX_FIELDS)?;
        let signature = match in_header {
            Some(text) => text.to_vec(),
            None => scheme::signature_field(&document)?,
        };
        let message = scheme.signed_message(&mut document)?;
        let secret_index = self.signer(&Signature::parse(&signature)?, &[&message])?;
        let authentic = Authentic { source: self.source, body, document, message: Some(message) };
        Ok(read::event(authentic, delivery(headers, None, secret_index)))
    }

    fn signer(&self, signature: &Signature, message: &[&[u8]]) -> Result<usize, VerificationError> {
        signature.signer(&self.keys, message).ok_or_else(|| hints::mismatch(self.source))
    }
}

fn delivery(headers: &Headers<'_>, timestamp_ms: Option<i64>, secret_index: usize) -> Delivery {
    Delivery {
        timestamp_ms,
        secret_index,
        attempt: headers.unsigned(Header::Attempt).and_then(|text| text.parse().ok()),
        version: headers.unsigned(Header::Version).map(str::to_owned),
        idempotency_key: headers.unsigned(Header::IdempotencyKey).map(str::to_owned),
        origin: Origin::Webhook,
    }
}

impl fmt::Debug for Verifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Verifier")
            .field("source", &self.source)
            .field("tolerance", &self.window.past)
            .field("max_body_bytes", &self.max_body_bytes)
            .finish_non_exhaustive()
    }
}
