//! Gives a form the shape of its JSON twin.
//!
//! No form with nested fields is published, so the three usual encodings are all read:
//! `data[order][order_id]=1`, `data.order.order_id=1` and `data={"order":{"order_id":1}}`.

use super::{
    Document, Item, MAX_DEPTH, Position, Span, Tape, Token, json, sorted, too_many_fields,
};
use crate::error::VerificationError;

/// The members of an envelope that are objects.
const NESTED: [&[u8]; 2] = [b"data", b"merchant"];

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Field<'a> {
    /// Each segment after its length, so that index 10 sorts after index 9.
    path: Vec<(usize, &'a [u8])>,
    position: Position,
    value: &'a [u8],
}

impl Field<'_> {
    fn segment(&self, depth: usize) -> &[u8] {
        self.path.get(depth).map_or(b"", |(_, segment)| segment)
    }
}

/// Each step of a name counts as a field. JSON in a value is left as text if it has too many.
pub(crate) fn nest(document: &mut Document, max_fields: usize) -> Result<(), VerificationError> {
    if !document.is_flat_form {
        return Ok(());
    }
    let flat = &*document;
    let (mut fields, mut steps) = (Vec::new(), 0);
    for (position, item) in flat.tape.children(Tape::ROOT) {
        let path = path(flat.bytes(item.key));
        steps += path.len();
        if steps > max_fields {
            return Err(too_many_fields());
        }
        let path = path.into_iter().map(|segment| (segment.len(), segment)).collect();
        fields.push(Field { path, position, value: flat.bytes(item.text) });
    }
    let mut nested = Document::new(b"", flat.content_size(), max_fields);
    write_container(&mut nested, Span::default(), &sorted(fields), 0);
    *document = nested;
    Ok(())
}

/// A name such as `data..a` or `data[[a` is no path, and would cost an object for each byte.
fn path(name: &[u8]) -> Vec<&[u8]> {
    let has = |pair: &[u8]| name.windows(2).any(|window| window == pair);
    match NESTED.iter().find_map(|root| name.strip_prefix(*root)?.first()) {
        Some(b'.') if !has(b"..") => name.splitn(MAX_DEPTH, |byte| *byte == b'.').collect(),
        Some(b'[') if !has(b"[[") => (name.splitn(MAX_DEPTH, |byte| *byte == b'['))
            .map(|segment| segment.strip_suffix(b"]").unwrap_or(segment))
            .collect(),
        _ => vec![name],
    }
}

fn write_container(out: &mut Document, key: Span, fields: &[Field<'_>], depth: usize) {
    let is_list = fields.first().is_some_and(|first| matches!(first.segment(depth), b"" | b"0"))
        && fields.iter().all(|field| field.segment(depth).iter().all(u8::is_ascii_digit));
    let token = if is_list && depth > 1 { Token::Array } else { Token::Object };
    let position = out.tape.push(Item::new(token, key, Span::default()));
    let is_branch = |field: &Field<'_>| field.path.len() > depth + 1;
    for group in
        fields.chunk_by(|a, b| is_branch(a) && is_branch(b) && a.segment(depth) == b.segment(depth))
    {
        let Some(first) = group.first() else { continue };
        let name = first.segment(depth);
        let key = out.store(|bytes| bytes.extend_from_slice(name));
        if is_branch(first) {
            write_container(out, key, group, depth + 1);
        } else if let Some(inner) = embedded_json(name, first.value, depth, out.max_fields) {
            write_json(out, key, &inner);
        } else {
            let text = out.store(|bytes| bytes.extend_from_slice(first.value));
            out.tape.push(Item::new(Token::String, key, text));
        }
    }
    out.tape.close(position);
}

fn embedded_json(name: &[u8], value: &[u8], depth: usize, max_fields: usize) -> Option<Document> {
    let is_object = depth == 0 && NESTED.contains(&name) && value.starts_with(b"{");
    is_object.then(|| json::parse(value, 0, max_fields).ok())?
}

fn write_json(out: &mut Document, key: Span, inner: &Document) {
    for position in 0..inner.tape.len() {
        let item = inner.tape.item(position);
        let mut copy = |span| out.store(|bytes| bytes.extend_from_slice(inner.bytes(span)));
        let key = if position == Tape::ROOT { key } else { copy(item.key) };
        let text = if item.is_container() { item.text } else { copy(item.text) };
        out.tape.push(Item::new(item.token, key, text));
    }
}
