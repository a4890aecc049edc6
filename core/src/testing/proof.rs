//! Tries one candidate body against the signature, in each way that a signer can go wrong.

use super::findings::{Finding, FindingCode};
use crate::body;
use crate::catalogue::source::{BodyScheme, Source, name_sources};
use crate::error::ConfigurationError;
use crate::event::Delivery;
use crate::verify::headers::{Header, Headers};
use crate::verify::restore::restore;
use crate::verify::scheme;
use crate::verify::signature::{Key, Signature};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

/// The bytes that one diagnosis may hash, parse or rewrite.
const WORK_BYTES: usize = 48 << 20;

/// The least that a step costs, which bounds their number too.
const SMALLEST_STEP: usize = 1024;

const QUOTES: [(char, char); 5] = [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’')];

const SECRET_HAS_QUOTES: &str = "The secret has quotation marks around it, and the signer's does \
    not. Docker's --env-file and most dashboards keep quotes as part of a value. Remove them.";
const SIGNER_HAS_QUOTES: &str = "The signer's secret has quotation marks around it, and this one \
    does not. Remove them from the signer's settings.";
const DOT: &str = "The signer put a dot between the timestamp and the body. Cashfree joins them \
    with nothing: the dot in its pseudo-code is PHP's concatenation. Fix the signer, or use sign.";
const HEX: &str = "The signer wrote the digest in hex. Cashfree sends the Base64 of its 32 bytes. \
    Fix the signer, or use sign.";

pub(super) struct Prover<'a> {
    source: Source,
    headers: &'a Headers<'a>,
    /// Each key, and what is wrong if it is the one that signed.
    keys: Vec<(Key, Option<&'static str>)>,
    work_left: usize,
}

impl<'a> Prover<'a> {
    pub fn new(
        secrets: &[&str],
        source: Source,
        headers: &'a Headers<'a>,
    ) -> Result<Self, ConfigurationError> {
        let mut keys = Vec::new();
        for secret in secrets {
            keys.push((Key::new(secret)?, None));
        }
        for secret in secrets.iter().map(|secret| secret.trim()) {
            let inside =
                |(open, close): &(char, char)| secret.strip_prefix(*open)?.strip_suffix(*close);
            match QUOTES.iter().find_map(inside) {
                Some(bare) => keys.extend(Key::new(bare).map(|key| (key, Some(SECRET_HAS_QUOTES)))),
                None => {
                    for quote in ["\"", "'"] {
                        let quoted = [quote, secret, quote].concat();
                        keys.push((Key::new(&quoted)?, Some(SIGNER_HAS_QUOTES)));
                    }
                }
            }
        }
        Ok(Self { source, headers, keys, work_left: WORK_BYTES })
    }

    /// Pays for a step over `bytes`, or says that the search must stop.
    pub fn afford(&mut self, bytes: usize) -> bool {
        self.work_left = self.work_left.saturating_sub(bytes.max(SMALLEST_STEP));
        !self.is_spent()
    }

    pub fn is_spent(&self) -> bool {
        self.work_left == 0
    }

    /// The mistakes, perhaps none, under which `body` is what was signed, by any source.
    pub fn prove(&mut self, body: &[u8]) -> Option<Vec<Finding>> {
        let own = self.source.body_scheme();
        if let Some(findings) = self.prove_under(own, body, true) {
            return Some(findings);
        }
        let mut tried = vec![own];
        let mut matches = Vec::new();
        for scheme in Source::ALL.iter().map(|source| source.body_scheme()) {
            if !tried.contains(&scheme) {
                tried.push(scheme);
                matches.extend(self.prove_under(scheme, body, true).map(|found| (scheme, found)));
            }
        }
        let signs_so =
            |source: &Source| matches.iter().any(|(scheme, _)| *scheme == source.body_scheme());
        let signers: Vec<_> = Source::ALL.iter().copied().filter(signs_so).collect();
        let (_, mut findings) = matches.into_iter().next()?;
        let senders = senders(&signers, body);
        let message = format!(
            "This is signed as {} signs, and the verifier is set to \"{}\". Give each product its \
             own endpoint and source.",
            name_sources(if senders.is_empty() { &signers } else { &senders }),
            self.source
        );
        findings.push(Finding::new(FindingCode::WrongSource, message));
        Some(findings)
    }

    /// As `prove`, for the long searches: only the configured source, and a correct signer.
    pub fn prove_quickly(&mut self, body: &[u8]) -> Option<Vec<Finding>> {
        self.prove_under(self.source.body_scheme(), body, false)
    }

    fn prove_under(
        &mut self,
        scheme: Option<BodyScheme>,
        body: &[u8],
        doubts_signer: bool,
    ) -> Option<Vec<Finding>> {
        let Some(scheme) = scheme else {
            let pair = self.headers.signed_pair().ok()?;
            let plain = self.signed(pair.signature, &[pair.timestamp, body], doubts_signer);
            if plain.is_some() || !doubts_signer {
                return plain;
            }
            let mut findings = self.signed(pair.signature, &[pair.timestamp, b".", body], true)?;
            findings.push(Finding::new(FindingCode::DotSeparator, DOT));
            return Some(findings);
        };
        let in_header = match scheme {
            BodyScheme::NestedValues => self.headers.agreed(Header::CashfreeSignature).ok()?,
            _ => None,
        };
        let mut document = self.afford(body.len()).then(|| body::parse(body).ok())??;
        let signature = match in_header {
            Some(text) => text.to_vec(),
            None => scheme::signature_field(&document).ok()?,
        };
        self.signed(&signature, &[&scheme.signed_message(&mut document).ok()?], doubts_signer)
    }

    fn signed(
        &mut self,
        signature: &[u8],
        message: &[&[u8]],
        doubts_signer: bool,
    ) -> Option<Vec<Finding>> {
        let (signature, is_hex) = match Signature::parse(signature) {
            Ok(signature) => (signature, false),
            Err(_) => (from_hex(signature)?, true),
        };
        let cost = message.iter().map(|part| part.len()).sum();
        for index in 0..self.keys.len() {
            let (key, fault) = self.keys.get(index)?.clone();
            if fault == Some(SIGNER_HAS_QUOTES) && !doubts_signer {
                continue;
            }
            if self.afford(cost).then(|| signature.signer(&[key], message))?.is_some() {
                let quoted = fault.map(|fault| Finding::new(FindingCode::SecretQuoted, fault));
                let hex = is_hex.then(|| Finding::new(FindingCode::HexSignature, HEX));
                return Some(quoted.into_iter().chain(hex).collect());
            }
        }
        None
    }
}

/// Those of `sources` that have a typed event for this body.
pub(super) fn senders(sources: &[Source], body: &[u8]) -> Vec<Source> {
    let is_typed = |source: &Source| {
        restore(*source, body, Delivery::default()).is_ok_and(|event| event.declaration.is_some())
    };
    sources.iter().copied().filter(is_typed).collect()
}

/// A hex digest, or the Base64 of one.
fn from_hex(text: &[u8]) -> Option<Signature> {
    let hex = if text.len() == 64 { text.to_vec() } else { STANDARD.decode(text).ok()? };
    let digest: Option<Vec<u8>> = hex.chunks(2).map(super::repairs::hex_byte).collect();
    Signature::parse(STANDARD.encode(digest?).as_bytes()).ok()
}
