//! Finds the headers that matter, however a framework spells and repeats them.

use crate::error::{ErrorCode, VerificationError};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Header {
    WebhookSignature,
    WebhookTimestamp,
    CashfreeSignature,
    CashfreeTimestamp,
    Attempt,
    Version,
    IdempotencyKey,
    ForwardedFor,
    /// As a WSGI environ spells it.
    EnvironForwardedFor,
}

const FORWARDED_FOR: &str = "x-forwarded-for";

const NAMES: [(&str, Header); 8] = [
    ("x-webhook-signature", Header::WebhookSignature),
    ("x-webhook-timestamp", Header::WebhookTimestamp),
    ("x-cashfree-signature", Header::CashfreeSignature),
    ("x-cashfree-timestamp", Header::CashfreeTimestamp),
    ("x-webhook-attempt", Header::Attempt),
    ("x-webhook-version", Header::Version),
    ("x-idempotency-key", Header::IdempotencyKey),
    ("x-idempotency-header", Header::IdempotencyKey),
];

/// The usual spelling of each wanted name, for a binding that asks for headers one by one.
pub fn header_names() -> impl Iterator<Item = &'static str> {
    NAMES.iter().map(|(name, _)| *name).chain([FORWARDED_FOR])
}

/// Every wanted name starts with one of these, so a binding can skip the rest cheaply.
pub const HEADER_INITIALS: &str = "xXhH";

impl Header {
    #[inline]
    fn named(name: &[u8]) -> Option<Self> {
        let initial = name.first()?;
        HEADER_INITIALS
            .as_bytes()
            .iter()
            .any(|known| known == initial)
            .then(|| Self::search(name))?
    }

    fn search(name: &[u8]) -> Option<Self> {
        if let Some((_, header)) = NAMES.iter().find(|(known, _)| name == known.as_bytes()) {
            return Some(*header);
        }
        // A proxy overwrites only the dashed name, so `X_Forwarded_For` is the client's own text.
        if name.eq_ignore_ascii_case(FORWARDED_FOR.as_bytes()) {
            return Some(Self::ForwardedFor);
        }
        if name == b"HTTP_X_FORWARDED_FOR" {
            return Some(Self::EnvironForwardedFor);
        }
        let name = match name.split_at_checked(5) {
            Some((prefix, rest)) if is_spelling_of(prefix, "http-") => rest,
            _ => name,
        };
        NAMES.iter().find(|(known, _)| is_spelling_of(name, known)).map(|(_, header)| *header)
    }
}

fn is_spelling_of(name: &[u8], known: &str) -> bool {
    let folded = |byte: &u8| if *byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
    name.len() == known.len() && name.iter().map(folded).eq(known.bytes())
}

/// Whether the core reads this header. A binding need not convert the value of any other.
#[inline]
pub fn is_wanted_header(name: &[u8]) -> bool {
    Header::named(name).is_some()
}

/// Keeps the wanted headers of a request.
pub(crate) fn wanted<N: AsRef<[u8]>, V>(
    headers: impl IntoIterator<Item = (N, V)>,
) -> Vec<(Header, V)> {
    let mut kept = Vec::with_capacity(8);
    for (name, value) in headers {
        kept.extend(Header::named(name.as_ref()).map(|header| (header, value)));
    }
    kept
}

/// The wanted headers of a request, in the order received.
pub(crate) struct Headers<'a>(Vec<(Header, &'a [u8])>);

/// The two values of one header pair.
pub(crate) struct SignedPair<'a> {
    pub signature: &'a [u8],
    pub timestamp: &'a [u8],
}

impl<'a> Headers<'a> {
    pub fn new<V: AsRef<[u8]>>(wanted: &'a [(Header, V)]) -> Self {
        Self(wanted.iter().map(|(header, value)| (*header, value.as_ref())).collect())
    }

    /// Each value of a header. Servers join repeats with commas, which no wanted value contains.
    pub fn values(&self, header: Header) -> impl Iterator<Item = &'a [u8]> {
        self.0.iter().filter(move |(name, _)| *name == header).flat_map(|(_, joined)| {
            joined.split(|byte| *byte == b',').enumerate().map(|(position, value)| {
                if position == 0 { value } else { value.trim_ascii_start() }
            })
        })
    }

    /// The value on which all repeats agree. An empty header counts as missing.
    pub fn agreed(&self, header: Header) -> Result<Option<&'a [u8]>, VerificationError> {
        let mut sent = self.0.iter().filter(|(name, _)| *name == header);
        match (sent.next(), sent.next()) {
            (None, _) => Ok(None),
            (Some((_, value)), None) if !value.is_empty() && !value.contains(&b',') => {
                Ok(Some(value))
            }
            _ => self.agreed_repeats(header),
        }
    }

    #[cold]
    fn agreed_repeats(&self, header: Header) -> Result<Option<&'a [u8]>, VerificationError> {
        let mut values = self.values(header);
        let first = values.next();
        if values.any(|value| Some(value) != first) {
            return Err(VerificationError::new(
                ErrorCode::ConflictingHeaders,
                "A signature or timestamp header is repeated with different values.",
                "Cashfree sends each once. Look for a proxy or middleware that adds or merges headers.",
            ));
        }
        Ok(first.filter(|value| !value.is_empty()))
    }

    /// An unsigned header's value, if it is short, printable and undisputed.
    pub fn unsigned(&self, header: Header) -> Option<&'a str> {
        let value = self.agreed(header).ok()??;
        // `fold` has no early exit, so the compiler checks many bytes at once.
        let is_plain = value.len() <= 256
            && value.iter().fold(true, |all, byte| all & byte.is_ascii_graphic());
        str::from_utf8(value).ok().filter(|_| is_plain)
    }

    pub fn has(&self, header: Header) -> bool {
        self.values(header).any(|value| !value.is_empty())
    }

    /// The first complete pair: `x-webhook-*`, then `x-cashfree-*`.
    pub fn signed_pair(&self) -> Result<SignedPair<'a>, VerificationError> {
        let webhook =
            (self.agreed(Header::WebhookSignature)?, self.agreed(Header::WebhookTimestamp)?);
        let cashfree =
            (self.agreed(Header::CashfreeSignature)?, self.agreed(Header::CashfreeTimestamp)?);
        match (webhook, cashfree) {
            ((Some(signature), Some(timestamp)), _) | (_, (Some(signature), Some(timestamp))) => {
                Ok(SignedPair { signature, timestamp })
            }
            ((None, _), (None, _)) => Err(VerificationError::new(
                ErrorCode::MissingSignature,
                "The request has no x-webhook-signature or x-cashfree-signature header.",
                "Pass all of the request's headers, and check that no proxy removes them.",
            )),
            _ => Err(VerificationError::new(
                ErrorCode::MissingTimestamp,
                "The signature header has no timestamp header.",
                "x-webhook-signature needs x-webhook-timestamp, and x-cashfree-signature needs \
                 x-cashfree-timestamp. Pass all of the request's headers.",
            )),
        }
    }
}
