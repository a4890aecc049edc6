//! A verifier's settings, checked once at construction.

use super::freshness::{USE_A_RECEIVER, Window};
use super::signature::Key;
use super::verifier::Verifier;
use crate::catalogue::source::Source;
use crate::error::ConfigurationError;
use std::time::Duration;

/// Cashfree's recommended window.
pub const DEFAULT_TOLERANCE: Duration = Duration::from_secs(300);

/// One mebibyte.
pub const DEFAULT_MAX_BODY_BYTES: usize = 1 << 20;

/// Keeps every offset into a parsed body within 32 bits.
const LARGEST_BODY_LIMIT: usize = 1 << 28;

/// Builds a [`Verifier`].
///
/// ```
/// use cashfree_webhooks::{Source, Verifier};
/// use std::time::Duration;
///
/// let verifier = Verifier::builder()
///     .secret("new-secret")
///     .secret("old-secret")
///     .source(Source::Payouts)
///     .tolerance(Some(Duration::from_secs(900)))
///     .build()?;
/// assert_eq!(verifier.source(), Source::Payouts);
/// # Ok::<(), cashfree_webhooks::ConfigurationError>(())
/// ```
#[must_use]
pub struct VerifierBuilder {
    keys: Result<Vec<Key>, ConfigurationError>,
    source: Source,
    tolerance: Option<Duration>,
    max_body_bytes: usize,
}

impl VerifierBuilder {
    pub(crate) fn new() -> Self {
        Self {
            keys: Ok(Vec::new()),
            source: Source::Payments,
            tolerance: Some(DEFAULT_TOLERANCE),
            max_body_bytes: DEFAULT_MAX_BODY_BYTES,
        }
    }

    /// Adds a secret. Add several while rotating keys; whitespace around each is trimmed.
    pub fn secret(mut self, secret: &str) -> Self {
        self.keys = self.keys.and_then(|mut keys| {
            keys.push(Key::new(secret)?);
            Ok(keys)
        });
        self
    }

    /// The product that sends to this endpoint. The default is [`Source::Payments`].
    pub fn source(self, source: Source) -> Self {
        Self { source, ..self }
    }

    /// How far a signed timestamp may be from now, either way. The default is five minutes, and
    /// `None` turns the check off.
    pub fn tolerance(self, tolerance: Option<Duration>) -> Self {
        Self { tolerance, ..self }
    }

    /// The largest body accepted, up to 256 MiB. The default is 1 MiB.
    pub fn max_body_bytes(self, max_body_bytes: usize) -> Self {
        Self { max_body_bytes, ..self }
    }

    /// Checks the settings.
    pub fn build(self) -> Result<Verifier, ConfigurationError> {
        let Self { keys, source, tolerance, max_body_bytes } = self;
        let keys = keys?;
        if keys.is_empty() {
            return Err(ConfigurationError::invalid_secret("is missing"));
        }
        if !(1..=LARGEST_BODY_LIMIT).contains(&max_body_bytes) {
            let expected = format!("a whole number of bytes from 1 to {LARGEST_BODY_LIMIT}");
            return Err(ConfigurationError::invalid_option("the body size limit", &expected));
        }
        Ok(Verifier {
            keys,
            source,
            window: Window { past: tolerance, future: tolerance, if_old: USE_A_RECEIVER },
            max_body_bytes,
        })
    }
}

/// Options as Python and JavaScript give them. A binding passes NaN for what is not a number.
#[derive(Debug, Clone, Copy)]
#[allow(missing_docs)]
pub struct HostOptions<'a> {
    pub source: &'a str,
    pub tolerance_seconds: Option<f64>,
    pub max_body_bytes: f64,
}

impl HostOptions<'_> {
    /// Checks the options and the secrets.
    pub fn verifier<'s>(
        self,
        secrets: impl IntoIterator<Item = &'s str>,
    ) -> Result<Verifier, ConfigurationError> {
        let tolerance =
            self.tolerance_seconds.map(Duration::try_from_secs_f64).transpose().map_err(|_| {
                ConfigurationError::invalid_option(
                    "tolerance",
                    "a number of seconds, zero or more, or None or null for no limit",
                )
            })?;
        let is_whole = self.max_body_bytes.fract() == 0.0;
        (secrets.into_iter().fold(Verifier::builder(), VerifierBuilder::secret))
            .source(self.source.parse()?)
            .tolerance(tolerance)
            .max_body_bytes(if is_whole { self.max_body_bytes as usize } else { 0 })
            .build()
    }
}
