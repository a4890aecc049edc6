//! HMAC-SHA256 keys, and the constant-time check of a signature against them.

use crate::error::{ConfigurationError, ErrorCode, VerificationError};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;
use subtle::ConstantTimeEq;

/// What an unset variable becomes once a program has turned it into text.
const UNSET: [&str; 3] = ["undefined", "null", "None"];

/// A secret's key schedule. The secret itself is not kept, and the state is zeroed on drop.
/// It is boxed so that moving a key leaves no copy behind.
#[derive(Clone)]
pub(crate) struct Key(Box<Hmac<Sha256>>);

impl Key {
    pub fn new(secret: &str) -> Result<Self, ConfigurationError> {
        let secret = secret.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        if secret.is_empty() {
            return Err(ConfigurationError::invalid_secret("is empty"));
        }
        if UNSET.contains(&secret) {
            return Err(ConfigurationError::invalid_secret("is the text of an unset variable"));
        }
        // HMAC pads with NULs, so a key of NULs is the empty key.
        if secret.as_bytes().contains(&0) || secret.contains(char::REPLACEMENT_CHARACTER) {
            return Err(ConfigurationError::invalid_secret("was read in the wrong text encoding"));
        }
        Hmac::new_from_slice(secret.as_bytes())
            .map(|mac| Self(Box::new(mac)))
            .map_err(|_| ConfigurationError::invalid_secret("cannot be an HMAC key"))
    }

    /// The MAC of `parts` joined with nothing between.
    pub fn mac(&self, parts: &[&[u8]]) -> [u8; 32] {
        let mut mac = Hmac::clone(&self.0);
        for part in parts {
            mac.update(part);
        }
        mac.finalize().into_bytes().into()
    }
}

/// A signature as received.
pub(crate) struct Signature([u8; 32]);

impl Signature {
    /// Accepts the one canonical spelling, so that no byte of it can change unnoticed.
    pub fn parse(text: &[u8]) -> Result<Self, VerificationError> {
        let mut decoded = [0; 33];
        match (STANDARD.decode_slice(text, &mut decoded), decoded) {
            (Ok(32), [bytes @ .., _]) => Ok(Self(bytes)),
            _ => Err(malformed(text)),
        }
    }

    /// The index of the first key that made this signature over `parts`.
    pub fn signer(&self, keys: &[Key], parts: &[&[u8]]) -> Option<usize> {
        keys.iter().position(|key| words(&key.mac(parts)).ct_eq(&words(&self.0)).into())
    }
}

/// `subtle` puts a barrier after each item that it compares, so fewer items are faster.
fn words(bytes: &[u8; 32]) -> [u64; 4] {
    let mut words = bytes.as_chunks().0.iter().copied().map(u64::from_le_bytes);
    std::array::from_fn(|_| words.next().unwrap_or_default())
}

fn malformed(text: &[u8]) -> VerificationError {
    let hint = if text.len() == 64 && text.iter().all(u8::is_ascii_hexdigit) {
        "It looks like a hex digest. Cashfree sends Base64, so fix the code that signed it."
    } else {
        "Cashfree sends 44 characters of standard Base64 that end in \"=\". Check that nothing \
         cut, quoted or URL-decoded the value."
    };
    VerificationError::new(ErrorCode::MalformedSignature, "The signature is malformed.", hint)
}
