//! Reads a URL-encoded form as one flat object of strings.

use super::{Document, Item, Span, Token, too_many_fields};
use crate::error::VerificationError;
use percent_encoding::percent_decode;

pub(super) fn parse(
    body: &[u8],
    start: usize,
    max_fields: usize,
) -> Result<Document, VerificationError> {
    let mut document = Document::new(b"", body.len(), max_fields);
    document.is_flat_form = true;
    let root = document.tape.push(Item::new(Token::Object, Span::default(), Span::default()));
    // A form encodes its own whitespace, so any at the end came from a file or a terminal.
    let fields = body.get(start..).unwrap_or_default().trim_ascii_end();
    for field in fields.split(|byte| *byte == b'&').filter(|field| !field.is_empty()) {
        if document.is_full() {
            return Err(too_many_fields());
        }
        let mut halves = field.splitn(2, |byte| *byte == b'=');
        let mut next_half = || document.store(|out| decode(halves.next().unwrap_or_default(), out));
        let (name, value) = (next_half(), next_half());
        document.tape.push(Item::new(Token::String, name, value));
    }
    document.tape.close(root);
    Ok(document)
}

fn decode(encoded: &[u8], out: &mut Vec<u8>) {
    for (index, word) in encoded.split(|byte| *byte == b'+').enumerate() {
        if index > 0 {
            out.push(b' ');
        }
        out.extend(percent_decode(word));
    }
}
