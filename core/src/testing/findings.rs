//! What a diagnosis says. Every sentence is fixed, so none can hold a secret or a signature.

use crate::error::{VerificationError, codes};
use std::fmt;

codes! {
    /// A mistake under which the signature matches.
    FindingCode {
        /// The body was parsed, and written out again.
        BodyReserialized = "body_reserialized",
        /// The body gained or lost a final line break.
        TrailingNewline = "trailing_newline",
        /// LF became CRLF, or the reverse.
        LineEndings = "line_endings",
        /// The body is still in Base64.
        BodyBase64 = "body_base64",
        /// The body is the printed form of a value, such as Python's `b'...'`.
        BodyRepr = "body_repr",
        /// The body was decoded or saved in another text encoding.
        TextEncoding = "text_encoding",
        /// The signer put a dot between the timestamp and the body.
        DotSeparator = "dot_separator",
        /// The signer wrote the digest in hex.
        HexSignature = "hex_signature",
        /// One side has quotation marks around the secret.
        SecretQuoted = "secret_quoted",
        /// The delivery is signed under another source's scheme.
        WrongSource = "wrong_source",
    }
}

codes! {
    /// How a diagnosis ended.
    Verdict {
        /// The delivery verifies as it is.
        Valid = "valid",
        /// The signature is valid, but its timestamp is outside the default window.
        Stale = "stale",
        /// The signature is valid, but the timestamp or the body is refused for its form or size.
        Malformed = "malformed",
        /// The signature matches once the findings are undone.
        Explained = "explained",
        /// The signature matches under none of the mistakes that were tried.
        Unmatched = "unmatched",
    }
}

/// One proved mistake.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The stable code.
    pub code: FindingCode,
    /// What happened, and the fix.
    pub message: String,
}

impl Finding {
    pub(super) fn new(code: FindingCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }
}

/// The result of [`diagnose`](super::diagnose()). `Display` writes the summary, then each finding.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// How it ended.
    pub verdict: Verdict,
    /// The verdict in words. When nothing matched, its further lines list what is left to check.
    pub summary: String,
    /// Mistakes that together explain the signature. Empty unless the verdict is `Explained`.
    pub findings: Vec<Finding>,
}

impl Diagnosis {
    fn new(verdict: Verdict, summary: String) -> Self {
        Self { verdict, summary, findings: Vec::new() }
    }

    pub(super) fn valid(note: &str) -> Self {
        Self::new(Verdict::Valid, format!("The signature is valid.{note}"))
    }

    pub(super) fn stale(refusal: &VerificationError) -> Self {
        Self::new(Verdict::Stale, format!("The signature is valid but stale. {refusal}"))
    }

    pub(super) fn malformed(refusal: &VerificationError) -> Self {
        let summary = format!("The signature is valid, but the delivery is refused. {refusal}");
        Self::new(Verdict::Malformed, summary)
    }

    pub(super) fn explained(findings: Vec<Finding>) -> Self {
        let these = if findings.len() == 1 { "this mistake is" } else { "these mistakes are" };
        let summary = format!("The signature matches once {these} undone.");
        Self { findings, ..Self::new(Verdict::Explained, summary) }
    }

    pub(super) fn unmatched(refusal: Option<&VerificationError>, is_cut_short: bool) -> Self {
        let mut summary = String::from("Nothing matched, so no cause is proved.");
        if is_cut_short {
            summary += " The search stopped at its limit of work.";
        }
        if let Some(refusal) = refusal {
            summary += &format!("\nThe verifier says {}: {refusal}", refusal.code());
        }
        summary += "\nLeft to check:\n\
            - Environment: sandbox and production have different keys.\n\
            - Product: each has its own secret key, and the app id is not a key.\n\
            - Rotation: an older key may have signed this. Pass every active key, as a list.\n\
            - The request: the body and headers must be from one delivery, with no value changed.";
        Self::new(Verdict::Unmatched, summary)
    }
}

impl fmt::Display for Diagnosis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary)?;
        self.findings
            .iter()
            .try_for_each(|found| write!(f, "\n- {}: {}", found.code, found.message))
    }
}
