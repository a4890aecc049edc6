//! Searches for the mistakes under which a signature matches.

use super::findings::{Diagnosis, Finding, FindingCode};
use super::proof::{Prover, senders};
use super::rebuild::Pieces;
use super::repairs::REPAIRS;
use crate::Verifier;
use crate::catalogue::source::{Source, name_sources};
use crate::error::{ConfigurationError, ErrorCode};
use crate::event::Event;
use crate::verify::freshness;
use crate::verify::headers::{self, Headers};
use crate::verify::options::VerifierBuilder;
use std::collections::BTreeSet;
use std::time::SystemTime;

/// How many repairs are tried on top of each other.
const MOST_REPAIRS: usize = 3;

/// A larger body is tried only as it is.
const LARGEST_REPAIRED: usize = 2 << 20;

const RESERIALIZED: &str = "The body was parsed and written out again, which changes spaces, \
    escapes and numbers (5.00 becomes 5 or 5.0). Pass the request's bytes, before any JSON parser \
    reads them.";
const PARSED: &str = "The body is a parsed object, and the signature covers the bytes that it was \
    parsed from. Pass the request's bytes, before any JSON parser reads them.";

/// A body to diagnose.
#[derive(Debug, Clone, Copy)]
pub struct Suspect<'a> {
    /// The bytes.
    pub body: &'a [u8],
    /// Whether a binding made them from a parsed object, which a verifier would refuse.
    pub was_parsed: bool,
}

/// Tries the usual mistakes, and reports those under which the signature matches.
///
/// It does thousands of times the work of a verification, and accepts what a verifier must refuse.
/// It is for a developer at a terminal, never for the request path.
///
/// ```
/// use cashfree_webhooks::Source;
/// use cashfree_webhooks::testing::{FindingCode, diagnose, sign};
/// use std::time::SystemTime;
///
/// let (source, now) = (Source::Payments, SystemTime::now());
/// let signed = sign(br#"{"amount":5.00}"#, "test-secret", source, now)?;
/// let diagnosis = diagnose(br#"{"amount": 5.0}"#, signed.headers, &["test-secret"], source, now)?;
/// assert_eq!(diagnosis.findings[0].code, FindingCode::BodyReserialized);
/// # Ok::<(), cashfree_webhooks::ConfigurationError>(())
/// ```
pub fn diagnose<N: AsRef<[u8]>, V: AsRef<[u8]>>(
    body: &[u8],
    headers: impl IntoIterator<Item = (N, V)>,
    secrets: &[&str],
    source: Source,
    now: SystemTime,
) -> Result<Diagnosis, ConfigurationError> {
    let suspect = Suspect { body, was_parsed: false };
    diagnose_at_ms(suspect, headers, secrets, source, freshness::epoch_ms(now))
}

/// As [`diagnose`], with the time in epoch milliseconds.
pub fn diagnose_at_ms<N: AsRef<[u8]>, V: AsRef<[u8]>>(
    Suspect { body, was_parsed }: Suspect<'_>,
    headers: impl IntoIterator<Item = (N, V)>,
    secrets: &[&str],
    source: Source,
    now_ms: i64,
) -> Result<Diagnosis, ConfigurationError> {
    let builder = secrets.iter().copied().fold(Verifier::builder(), VerifierBuilder::secret);
    let verifier = builder.source(source).build()?;
    let wanted = headers::wanted(headers);
    let headers = Headers::new(&wanted);
    let refusal = match verifier.check(body, &headers, now_ms) {
        _ if was_parsed => None,
        Ok(event) => return Ok(Diagnosis::valid(&note_on_type(&event, source, body))),
        Err(refusal) => match refusal.code() {
            ErrorCode::TimestampTooOld | ErrorCode::TimestampInFuture => {
                return Ok(Diagnosis::stale(&refusal));
            }
            _ => Some(refusal),
        },
    };
    let mut prover = Prover::new(secrets, source, &headers)?;
    Ok(match (search(&mut prover, body), refusal) {
        (None, refusal) => {
            let is_cut_short = prover.is_spent() || body.len() > LARGEST_REPAIRED;
            Diagnosis::unmatched(refusal.as_ref(), is_cut_short)
        }
        (Some(findings), Some(refusal)) if findings.is_empty() => Diagnosis::malformed(&refusal),
        (Some(mut findings), _) => {
            if was_parsed {
                findings.insert(0, Finding::new(FindingCode::BodyReserialized, PARSED));
            }
            let mut seen = BTreeSet::new();
            findings.retain(|finding| seen.insert(finding.code.as_str()));
            Diagnosis::explained(findings)
        }
    })
}

/// Products that share a scheme can verify each other's events, but cannot read them.
fn note_on_type(event: &Event, source: Source, body: &[u8]) -> String {
    let signs_alike = |other: &Source| other.body_scheme() == source.body_scheme();
    let alike: Vec<_> = Source::ALL.iter().copied().filter(signs_alike).collect();
    match senders(&alike, body) {
        senders if event.declaration.is_some() || senders.is_empty() => String::new(),
        senders => {
            format!(" The event is UNKNOWN here, and typed under {}.", name_sources(&senders))
        }
    }
}

/// A body that may be the signed one, and the mistakes that were undone to get it.
struct Candidate {
    body: Vec<u8>,
    undone: Vec<Finding>,
}

impl Candidate {
    fn findings(&self, more: impl IntoIterator<Item = Finding>) -> Vec<Finding> {
        self.undone.iter().cloned().chain(more).collect()
    }
}

/// Tries the fewest mistakes first, so that none is reported that the match does not need.
fn search(prover: &mut Prover<'_>, body: &[u8]) -> Option<Vec<Finding>> {
    if let Some(findings) = prover.prove(body) {
        return Some(findings);
    }
    if body.len() > LARGEST_REPAIRED {
        return None;
    }
    let mut candidates = vec![Candidate { body: body.to_vec(), undone: Vec::new() }];
    repair(prover, &mut candidates).or_else(|| rebuild(prover, &candidates))
}

/// Adds each repair of each candidate, until one matches.
fn repair(prover: &mut Prover<'_>, candidates: &mut Vec<Candidate>) -> Option<Vec<Finding>> {
    let mut next = 0;
    while candidates.get(next)?.undone.len() < MOST_REPAIRS {
        for repair in &REPAIRS {
            let parent = candidates.get(next)?;
            let Some(body) = (repair.undo)(&parent.body) else { continue };
            prover.afford(body.len()).then_some(())?;
            if candidates.iter().any(|known| known.body == body) {
                continue;
            }
            let undone = parent.findings([Finding::new(repair.code, repair.message)]);
            let candidate = Candidate { body, undone };
            if let Some(findings) = prover.prove(&candidate.body) {
                return Some(candidate.findings(findings));
            }
            candidates.push(candidate);
        }
        next += 1;
    }
    None
}

/// Writes each distinct JSON object among the candidates in other styles, until one matches.
fn rebuild(prover: &mut Prover<'_>, candidates: &[Candidate]) -> Option<Vec<Finding>> {
    let mut seen = BTreeSet::new();
    for candidate in candidates {
        prover.afford(candidate.body.len()).then_some(())?;
        let Some(pieces) = Pieces::of(&candidate.body) else { continue };
        let usual = Pieces::usual_styles().map(|style| (style, true));
        let styles = usual.chain(pieces.rarer_styles().map(|style| (style, false)));
        for (index, (style, is_usual)) in styles.enumerate() {
            // Writing is several times slower than hashing.
            prover.afford(candidate.body.len() * 4).then_some(())?;
            let Some(body) = pieces.write(style, LARGEST_REPAIRED) else { continue };
            if is_usual && !seen.insert(body.clone()) {
                // An earlier candidate differs from this one only in style.
                if index == 0 {
                    break;
                }
                continue;
            }
            let proved = if is_usual { prover.prove(&body) } else { prover.prove_quickly(&body) };
            if let Some(findings) = proved {
                let rewritten = Finding::new(FindingCode::BodyReserialized, RESERIALIZED);
                return Some(candidate.findings([rewritten].into_iter().chain(findings)));
            }
        }
    }
    None
}
