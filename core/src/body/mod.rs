//! Parses a body, JSON or form, without changing a digit.

mod document;
mod form;
mod json;
mod nest;

pub(crate) use document::{Document, Item, Position, Span, Tape, Token};
pub(crate) use nest::nest;

use crate::error::{ErrorCode, VerificationError};
use std::collections::BinaryHeap;

pub(crate) const MAX_DEPTH: usize = 64;

/// How many values, at any depth, a body may have if it is parsed before its signature is checked.
pub(crate) const MAX_FIELDS: usize = 1000;

/// The limit on fields for a body that is known to be authentic.
pub(crate) const UNLIMITED: usize = usize::MAX;

const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// The body without a byte-order mark or leading whitespace.
fn content(body: &[u8]) -> &[u8] {
    body.strip_prefix(BYTE_ORDER_MARK).unwrap_or(body).trim_ascii_start()
}

/// Parses a JSON object or a form, told apart by the first byte.
pub(crate) fn parse(body: &[u8]) -> Result<Document, VerificationError> {
    parse_within(body, UNLIMITED)
}

pub(crate) fn parse_within(body: &[u8], max_fields: usize) -> Result<Document, VerificationError> {
    let start = body.len() - content(body).len();
    match body.get(start) {
        Some(b'{') => json::parse(body, start, max_fields),
        Some(first) if first.is_ascii_alphabetic() && body.contains(&b'=') => {
            form::parse(body, start, max_fields)
        }
        _ => Err(invalid("The body is neither a JSON object nor a form.".into())),
    }
}

/// A heap sort, because each use of a slice's own adds some 3 kB to the gzipped WebAssembly.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}

fn too_many_fields() -> VerificationError {
    invalid(format!("The body has more than {MAX_FIELDS} fields."))
}

pub(crate) fn invalid(message: String) -> VerificationError {
    VerificationError::new(
        ErrorCode::InvalidBody,
        message,
        "Cashfree sends one JSON object, or a URL-encoded form. Check that the body is whole and \
         is not compressed or encoded.",
    )
}
